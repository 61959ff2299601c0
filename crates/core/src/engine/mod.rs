//! The fast exact paths for large input.

mod bits;
mod found;
mod lcs;
mod myers;
pub mod patch;
pub mod race;
mod reduced;
mod seaweed;
pub(crate) mod slices;

pub use bits::{Borders, borders};
pub use found::Found;
pub use lcs::{find, length, runs};
pub use myers::common_ends;
pub use seaweed::lengths as rotation_lengths;

use std::hash::Hash;

use foldhash::HashMap;

use crate::Symbol;

/// The most symbols on a side that the page and its engine take.
pub const MOST_SYMBOLS: usize = 1_000_000;

#[derive(Debug, PartialEq, thiserror::Error)]
#[error("{subject} has more than the limit of 1,000,000 {noun}s.")]
pub struct TooLong {
    pub subject: &'static str,
    /// What one symbol is called.
    pub noun: &'static str,
}

/// Numbers the items from 0, equal ones alike.
pub fn symbols<T: Hash + Eq>(slices: [&[T]; 2]) -> [Vec<Symbol>; 2] {
    let mut numbers: HashMap<&T, Symbol> = HashMap::default();
    slices.map(|items| {
        let number = |item| {
            let unused = numbers.len() as Symbol;
            *numbers.entry(item).or_insert(unused)
        };
        items.iter().map(number).collect()
    })
}

/// The LCS length at every rotation of X, and an LCS at the first of the best.
#[derive(Clone, Debug, PartialEq)]
pub struct Rotations {
    pub lengths: Vec<u32>,
    /// The places that it keeps of the rotated X, counting from 1.
    pub kept: Vec<u32>,
}

/// Passes on each new percent of some work.
pub struct Progress<'a> {
    listener: &'a mut dyn FnMut(u8),
    told: u8,
}

impl<'a> Progress<'a> {
    pub fn new(listener: &'a mut dyn FnMut(u8)) -> Self {
        Self { listener, told: 0 }
    }

    fn tell(&mut self, done: usize, total: usize) {
        let percent = (100 * done as u64 / total as u64) as u8;
        if percent > self.told {
            self.told = percent;
            (self.listener)(percent);
        }
    }
}

/// Gathered from the last to the first.
#[derive(Default)]
struct Runs(Vec<found::Snake>);

impl Runs {
    fn keep(&mut self, i: usize, j: usize, count: usize) {
        let [i, j, count] = [i, j, count].map(|part| part as u32);
        match self.0.last_mut() {
            Some([later_i, later_j, later_count])
                if (*later_i, *later_j) == (i + count, j + count) =>
            {
                *later_i = i;
                *later_j = j;
                *later_count += count;
            }
            _ if count > 0 => self.0.push([i, j, count]),
            _ => {}
        }
    }
}

/// Finds all rotations in O(mn) time.
pub fn rotations(x: &[Symbol], y: &[Symbol], progress: &mut Progress) -> Rotations {
    let lengths = seaweed::lengths(x, y, progress);
    let best =
        (0..lengths.len()).fold(0, |best, at| if lengths[at] > lengths[best] { at } else { best });
    let runs = runs(&[&x[best..], &x[..best]].concat(), y, progress);
    Rotations {
        lengths,
        kept: runs.into_iter().flat_map(|[i, _, count]| i + 1..=i + count).collect(),
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
