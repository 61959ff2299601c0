//! The part of the table that can hold an optimal path.
//!
//! A path's *cost* is the symbols that it removes and adds. Through cell (i, j), whose value is v, it
//! is at least i + j − 2v so far, plus the difference in length of what is left. A pass with a
//! `limit` computes only the cells where that is within the limit (Ukkonen, 1985; narrowed by the
//! values reached, as in Groot Koerkamp's A*PA2, 2024). It either reaches the corner, and is exact, or
//! runs out of cells, and a larger limit is tried.
//!
//! A cell that is left out keeps the value of its neighbour above or to the left. That is never too
//! high, so each value is the length of some common subsequence.

use std::ops::Range;

use super::stripe::{Masks, State, WIDTH};
use crate::Symbol;
use crate::engine::Progress;

/// A table of fewer rows is done before a band would be found.
const SMALL: usize = 3000;

/// No path is within a pass's limit.
pub struct TooCostly {
    /// The column where none was left.
    reached: usize,
}

/// Goes through the stripes from left to right, and knows the column where the last one ended.
pub struct Sweep<'a> {
    x: &'a [Symbol],
    pub masks: Masks,
    /// Entry j is how much that column rises from row j − 1 to row j.
    pub carries: Vec<u8>,
    /// The rows that the last stripe computed.
    top: usize,
    bottom: usize,
}

/// Runs the ticks of one stripe, whose masks are loaded, from a state.
pub trait StripePass: FnMut(&Masks, State, Range<usize>, &mut [u8]) {}
impl<F: FnMut(&Masks, State, Range<usize>, &mut [u8])> StripePass for F {}

/// With nothing saved.
pub fn plainly(masks: &Masks, state: State, ticks: Range<usize>, carries: &mut [u8]) {
    masks.run(state, ticks.clone(), &mut carries[ticks.start..], |_| {});
}

fn sum(bits: &[u8]) -> usize {
    let (words, rest) = bits.as_chunks();
    let ones: u32 = words.iter().map(|word| u64::from_le_bytes(*word).count_ones()).sum();
    ones as usize + rest.iter().map(|&bit| usize::from(bit)).sum::<usize>()
}

impl<'a> Sweep<'a> {
    /// `x` runs along the stripes and `y` through them. Symbols must be below `alphabet`.
    pub fn new(x: &'a [Symbol], y: &[Symbol], alphabet: usize) -> Self {
        // Some to spare, for reading eight at a time.
        Self {
            x,
            masks: Masks::new(y, alphabet),
            carries: vec![0; y.len() + 10],
            top: 0,
            bottom: 0,
        }
    }

    fn rows(&self) -> usize {
        self.masks.ticks() - 1
    }

    fn start_over(&mut self) {
        self.carries[..=self.bottom].fill(0);
        (self.top, self.bottom) = (0, 0);
    }

    /// Computes a stripe from `self.top` down to `bottom`.
    fn stripe(&mut self, columns: &[Symbol], bottom: usize, run: &mut impl StripePass) {
        self.carries[bottom.min(self.bottom) + 1..=self.bottom].fill(0);
        self.bottom = bottom;
        self.masks.load(columns);
        let state = State::entering(self.carries[self.top]);
        run(&self.masks, state, self.top..bottom + 1, &mut self.carries);
    }

    /// The cost of some path, found in a narrow band that follows the most promising cell.
    fn estimate(&mut self) -> usize {
        self.start_over();
        let (m, n) = (self.x.len(), self.rows());
        let reach = 400 + m / 2000;
        let mut best = 0_usize;
        for (number, columns) in self.x.chunks(WIDTH).enumerate() {
            let is_last = (number + 1) * WIDTH >= m;
            self.top = self.top.max(best.saturating_sub(reach));
            self.stripe(
                columns,
                if is_last { n } else { n.min(best + WIDTH + reach) },
                &mut plainly,
            );
            // Down a column of unrelated DNA the values rise by about a third a row. Above the path
            // they rise faster, and below it slower.
            let mut lead = 0;
            let mut highest = 0;
            best = self.top;
            for (row, &rise) in (self.top + 1..).zip(&self.carries[self.top + 1..=self.bottom]) {
                lead += 3 * isize::from(rise) - 1;
                if lead > highest {
                    best = row;
                    highest = lead;
                }
            }
        }
        m + n - 2 * sum(&self.carries)
    }

    /// The LCS length if some path costs `limit` at most.
    /// The limit must be at least the difference in length.
    pub fn pass(
        &mut self,
        limit: usize,
        progress: &mut Progress,
        run: &mut impl StripePass,
    ) -> Result<usize, TooCostly> {
        self.start_over();
        let (m, n) = (self.x.len(), self.rows());
        // The values in the first and the last row of the column that are within the limit.
        let (mut first, mut last) = (0, 0);
        for (number, columns) in self.x.chunks(WIDTH).enumerate() {
            let i = number * WIDTH + columns.len();
            // Each row further down would have to be added, and paid for again before the corner.
            let bottom = n.min(columns.len() + last + (limit + n - m) / 2);
            first -= usize::from(self.carries[self.top]);
            self.stripe(columns, bottom, run);
            first += usize::from(self.carries[self.top]);
            last = first + sum(&self.carries[self.top + 1..=bottom]);
            if i == m && m + n - 2 * last <= limit {
                return Ok(last);
            }

            let is_out =
                |j: usize, value: usize| i + j - 2 * value + (m - i).abs_diff(n - j) > limit;
            while is_out(self.top, first) {
                if self.top == bottom {
                    return Err(TooCostly { reached: i });
                }
                self.top += 1;
                first += usize::from(self.carries[self.top]);
            }
            let mut j = bottom;
            while is_out(j, last) {
                (j, last) = (j - 1, last - usize::from(self.carries[j]));
            }
            progress.tell(i, m + 1);
        }
        Err(TooCostly { reached: m })
    }

    /// Has `attempt` make passes with larger and larger limits, until one gives the length.
    pub fn search(
        &mut self,
        mut attempt: impl FnMut(&mut Self, usize) -> Result<usize, TooCostly>,
    ) -> usize {
        let (m, n) = (self.x.len(), self.rows());
        let enough = if n < SMALL || m < SMALL { m + n } else { self.estimate() };
        // The estimate is poor if its band lost the path. A pass that fails costs as the square of
        // its limit, so smaller limits are cheap to try first.
        let (least, most) = (m.abs_diff(n), enough - m.abs_diff(n));
        let mut slack = (most / 16).max(WIDTH);
        loop {
            let is_last = enough == m + n || 3 * slack >= 2 * most;
            match attempt(self, if is_last { enough } else { least + slack }) {
                Ok(length) => return length,
                Err(_) if is_last => unreachable!("a path of that cost has been found"),
                // As if the rest of the strings differed at the same rate, and a little more.
                Err(TooCostly { reached }) => {
                    let likely = slack as u64 * m as u64 / reached as u64 * 9 / 8;
                    slack = likely.clamp(slack as u64 * 3 / 2, slack as u64 * 4) as usize;
                }
            }
        }
    }
}
