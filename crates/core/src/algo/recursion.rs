//! Plain recursion: the recurrence as it stands, solving a subproblem every time it comes up.
//!
//! Time O(2^(m + n)), space O(m + n).

use crate::Symbol;

/// What a run found, and the work it took.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Run {
    /// The LCS length.
    pub length: usize,
    /// Every call, base cases too.
    pub calls: u64,
}

/// Solves `x` against `y`.
pub fn run(x: &[Symbol], y: &[Symbol]) -> Run {
    let mut calls = 0;
    let length = lcs(x, y, x.len(), y.len(), &mut calls);
    Run { length, calls }
}

fn lcs(x: &[Symbol], y: &[Symbol], i: usize, j: usize, calls: &mut u64) -> usize {
    *calls += 1;
    if i == 0 || j == 0 {
        0
    } else if x[i - 1] == y[j - 1] {
        lcs(x, y, i - 1, j - 1, calls) + 1
    } else {
        lcs(x, y, i - 1, j, calls).max(lcs(x, y, i, j - 1, calls))
    }
}
