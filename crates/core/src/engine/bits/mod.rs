//! The table with a bit for each cell, and many cells for each instruction.
//!
//! Allison and Dix (1986); Crochemore, Iliopoulos, Pinzon and Reid (2001); Hyyrö (2004).
//! Time O(mn / 126) at worst, and O(mD / 126) for strings that differ in D symbols. The length takes
//! O(m + n) space.

pub(super) mod band;
mod borders;
mod lanes;
mod stripe;
mod trace;

use super::Progress;
use crate::Symbol;
pub use borders::Borders;
pub use stripe::{BITS, WIDTH};
use stripe::{Masks, State};
pub use trace::trace;

/// Symbols must be below `alphabet`.
pub fn length(x: &[Symbol], y: &[Symbol], alphabet: usize, progress: &mut Progress) -> usize {
    band::Sweep::new(x, y, alphabet)
        .search(|sweep, limit| sweep.pass(limit, progress, &mut band::plainly))
}

/// One pass over the whole table, with `y` along the stripes, that keeps its borders.
pub fn borders(x: &[Symbol], y: &[Symbol], progress: &mut Progress) -> Borders {
    let alphabet = x.iter().chain(y).fold(0, |size, &symbol| size.max(symbol as usize + 1));
    let mut borders = Borders::blank(x.len(), y.len());
    let mut masks = Masks::new(x, alphabet);
    let mut carries = vec![0; masks.ticks() + 1];
    for (done, columns) in y.chunks(WIDTH).enumerate() {
        borders.keep_column(done * WIDTH, &carries[1..=x.len()]);
        masks.load(columns);
        let mut state = State::START;
        let mut tick = 0;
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
