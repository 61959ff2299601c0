//! For strings that are nearly equal: time that grows with their differences, not their area.
//!
//! E. Myers, "An O(ND) difference algorithm and its variations" (1986), in linear space. D counts
//! the symbols removed and added. After d rounds, each diagonal i - j holds the furthest i that d
//! of those reach from the start, and the least that d reach from the end. Where the two meet,
//! an optimal path passes.

use super::{Runs, common_ends};
use crate::Symbol;

/// A point on an optimal path, with half of the path's `differences` on each side.
#[derive(Clone, Copy)]
pub struct Middle {
    pub differences: usize,
    i: usize,
    j: usize,
}

pub struct Myers {
    forward: Vec<i32>,
    backward: Vec<i32>,
}

impl Myers {
    /// For strings whose lengths add up to `size` at most.
    pub fn new(size: usize) -> Self {
        Self { forward: vec![0; size + 3], backward: vec![0; size + 3] }
    }

    /// The strings must not be empty, and must differ at both ends. Gives up once the work, in
    /// diagonals and symbols, passes `budget` or is clearly going to.
    pub fn middle(&mut self, x: &[Symbol], y: &[Symbol], budget: u64) -> Option<Middle> {
        let (m, n) = (x.len() as i32, y.len() as i32);
        let (forward, backward, at) =
            (&mut self.forward[..], &mut self.backward[..], |k: i32| (k + n + 1) as usize);
        let (mut ahead, mut behind, odd) = ((0, 0), (m - n, m - n), (m - n) % 2 != 0);
        (forward[at(0)], backward[at(m - n)]) = (0, m);
        // One more diagonal on each side, unless the table ends there.
        let widen = |(low, high): (i32, i32), reach: &mut [i32], nowhere: i32| {
            let wider = (
                if low > -n { low - 1 } else { low + 1 },
                if high < m { high + 1 } else { high - 1 },
            );
            for (k, grew) in [(wider.0 - 1, wider.0 < low), (wider.1 + 1, wider.1 > high)] {
                reach[at(k)] = if grew { nowhere } else { reach[at(k)] };
            }
            wider
        };
        let (mut work, mut covered) = (0, (1, 1));
        for round in 1.. {
            ahead = widen(ahead, forward, -1);
            for k in (ahead.0..ahead.1 + 1).step_by(2) {
                let start = (forward[at(k - 1)] + 1).max(forward[at(k + 1)]);
                let (mut i, mut j) = (start as usize, (start - k) as usize);
                while i < x.len() && j < y.len() && x[i] == y[j] {
                    (i, j) = (i + 1, j + 1);
                }
                (forward[at(k)], covered.0) = (i as i32, covered.0.max(i + j));
                work += 1 + (i - start as usize) as u64 / 4;
                if odd && (behind.0..=behind.1).contains(&k) && backward[at(k)] <= i as i32 {
                    return Some(Middle { differences: 2 * round - 1, i, j });
                }
            }
            behind = widen(behind, backward, i32::MAX);
            for k in (behind.0..behind.1 + 1).step_by(2) {
                let start = backward[at(k - 1)].min(backward[at(k + 1)] - 1);
                let (mut i, mut j) = (start, start - k);
                while i > 0 && j > 0 && x[i as usize - 1] == y[j as usize - 1] {
                    (i, j) = (i - 1, j - 1);
                }
                (backward[at(k)], covered.1) = (i, covered.1.max((m + n - i - j) as usize));
                work += 1 + (start - i) as u64 / 4;
                if !odd && (ahead.0..=ahead.1).contains(&k) && i <= forward[at(k)] {
                    return Some(Middle { differences: 2 * round, i: i as usize, j: j as usize });
                }
            }
            // The work grows as the square of the ground covered. A short trial comes first.
            let share = (covered.0 + covered.1) as f64 / f64::from(m + n);
            if work > budget || (work > budget / 64 && work as f64 > budget as f64 * share * share)
            {
                break;
            }
        }
        None
    }

    /// Adds an LCS of `x` and `y`, which start at `origin`, from its end back.
    pub fn trace(
        &mut self,
        x: &[Symbol],
        y: &[Symbol],
        origin: (usize, usize),
        middle: Middle,
        runs: &mut Runs,
    ) {
        let Middle { i, j, .. } = middle;
        // Each level halves the differences, so this goes about twenty calls deep at most.
        for (x, y, (left, top)) in
            [(&x[i..], &y[j..], (origin.0 + i, origin.1 + j)), (&x[..i], &y[..j], origin)]
        {
            let (start, end) = common_ends(x, y);
            runs.keep(left + x.len() - end, top + y.len() - end, end);
            let (x, y) = (&x[start..x.len() - end], &y[start..y.len() - end]);
            if !x.is_empty()
                && !y.is_empty()
                && let Some(middle) = self.middle(x, y, u64::MAX)
            {
                self.trace(x, y, (left + start, top + start), middle, runs);
            }
            runs.keep(left, top, start);
        }
    }
}
