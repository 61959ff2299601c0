//! The whole table, a bit for each cell and many cells for each instruction.
//!
//! Allison and Dix (1986); Crochemore, Iliopoulos, Pinzon and Reid (2001); Hyyrö (2004).
//! Time O(mn / 126). The length takes O(m + n) space. For the path, each stripe saves its carries
//! in and its state now and then, and only the tiles that the path crosses are computed again.

mod lanes;
mod stripe;

use super::{Borders, Progress};
use crate::Symbol;
pub use stripe::{BITS, WIDTH};
use stripe::{Masks, State};

/// `x` runs along the stripes and `y` through them. Symbols must be below `alphabet`.
pub fn length(x: &[Symbol], y: &[Symbol], alphabet: usize, progress: &mut Progress) -> usize {
    let mut masks = Masks::new(y, alphabet);
    let (mut carries, mut length) = (vec![0; masks.ticks() + 1], 0);
    for (done, columns) in x.chunks(WIDTH).enumerate() {
        masks.load(columns);
        length += masks.run(State::START, 0..masks.ticks(), &mut carries, |_| {}).rises();
        progress.tell(done * WIDTH, x.len());
    }
    length
}

/// Tells `keep` the places in `x` and `y` of each symbol of one LCS, from the last to the first.
pub fn trace(
    x: &[Symbol],
    y: &[Symbol],
    alphabet: usize,
    progress: &mut Progress,
    keep: &mut impl FnMut(usize, usize),
) {
    let mut masks = Masks::new(y, alphabet);
    let ticks = masks.ticks();
    // Taller tiles take less memory and more time to compute again. Both stay small this way.
    let height = (ticks / 256).clamp(128, 4096);
    let (tiles, bytes, stripes) = (ticks.div_ceil(height), ticks / 8 + 1, x.len().div_ceil(WIDTH));
    let (mut states, mut saved) =
        (Vec::with_capacity(stripes * tiles), Vec::with_capacity(stripes * bytes));
    let mut carries = vec![0; 8 * bytes];
    for (done, columns) in x.chunks(WIDTH).enumerate() {
        // The product gathers the low bits of eight bytes into its top byte.
        let pack = |eight: &[u8; 8]| {
            (u64::from_le_bytes(*eight).wrapping_mul(0x0102_0408_1020_4080) >> 56) as u8
        };
        saved.extend(carries.as_chunks().0.iter().map(pack));
        masks.load(columns);
        let mut state = State::START;
        for start in (0..ticks).step_by(height) {
            states.push(state);
            state =
                masks.run(state, start..ticks.min(start + height), &mut carries[start..], |_| {});
        }
        progress.tell(done * WIDTH, x.len());
    }

    let (mut i, mut j, mut loaded, mut words) =
        (x.len(), y.len(), (usize::MAX, 0), Vec::with_capacity(height));
    while i > 0 && j > 0 {
        if x[i - 1] == y[j - 1] {
            (i, j) = (i - 1, j - 1);
            keep(i, j);
            continue;
        }
        let (stripe, column) = ((i - 1) / WIDTH, (i - 1) % WIDTH);
        let tick = stripe::tick(j - 1, column);
        // The path only goes back, so a tile is needed only as far as where the path enters it.
        if loaded.0 != stripe || tick < loaded.1 {
            if loaded.0 != stripe {
                masks.load(&x[stripe * WIDTH..x.len().min((stripe + 1) * WIDTH)]);
            }
            let start = tick / height * height;
            for (carry, at) in carries.iter_mut().zip(start..tick + 2) {
                *carry = saved[stripe * bytes + at / 8] >> (at % 8) & 1;
            }
            words.clear();
            masks.run(
                states[stripe * tiles + tick / height],
                start..tick + 1,
                &mut carries,
                |row| words.push(*row),
            );
            loaded = (stripe, start);
        }
        if stripe::is_level(&words[tick - loaded.1], column) { i -= 1 } else { j -= 1 }
    }
}

/// One pass over the whole table, with `y` along the stripes, that keeps its borders.
pub fn borders(x: &[Symbol], y: &[Symbol], progress: &mut Progress) -> Borders {
    let alphabet = x.iter().chain(y).fold(0, |size, &symbol| size.max(symbol as usize + 1));
    let (mut borders, mut masks) = (Borders::blank(x.len(), y.len()), Masks::new(x, alphabet));
    let mut carries = vec![0; masks.ticks() + 1];
    for (done, columns) in y.chunks(WIDTH).enumerate() {
        borders.keep_column(done * WIDTH, &carries[1..=x.len()]);
        masks.load(columns);
        let (mut state, mut tick) = (State::START, 0);
        for row in (borders.row_gap..=x.len()).step_by(borders.row_gap) {
            // The second half of the stripe reaches the row one tick after the first.
            for half in 0..2 {
                state = masks.run(state, tick..row + half, &mut carries[tick..], |_| {});
                tick = row + half;
                borders.keep_words(row, done * WIDTH + half * WIDTH / 2, &state.half(half));
            }
        }
        masks.run(state, tick..masks.ticks(), &mut carries[tick..], |_| {});
        progress.tell(done * WIDTH, y.len());
    }
    borders
}
