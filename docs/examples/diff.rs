//! Prints the lines that two files remove and add: `cargo run --example diff OLD NEW`.

use std::{env, fs, io};

fn main() -> io::Result<()> {
    let [_, old, new] = &env::args().collect::<Vec<_>>()[..] else {
        return Err(io::Error::other("give two files: the old one and the new one"));
    };
    let (old, new) = (fs::read_to_string(old)?, fs::read_to_string(new)?);
    let (x, y): (Vec<_>, Vec<_>) = (old.lines().collect(), new.lines().collect());

    // Whatever lies between two kept lines is a change. The ends close the last one.
    let (mut i, mut j) = (0, 0);
    for (next_i, next_j) in lcs_lab::lcs(&x, &y).into_iter().chain([(x.len(), y.len())]) {
        x[i..next_i].iter().for_each(|line| println!("- {line}"));
        y[j..next_j].iter().for_each(|line| println!("+ {line}"));
        (i, j) = (next_i + 1, next_j + 1);
    }
    Ok(())
}
