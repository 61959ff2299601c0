//! Memoization: recurse from the whole problem, and remember each answer.
//!
//! Time O(mn), space O(mn). Like the textbook's, it recurses up to m + n calls deep, so it suits
//! strings of up to a few thousand symbols.

use std::collections::HashMap;

use crate::{Cell, Symbol};

/// What a memoized run found, and the work it took.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Run {
    /// The LCS length.
    pub length: usize,
    /// The cells that were solved. Base cases are not stored.
    pub memo: HashMap<Cell, usize>,
    /// Every call, base cases too.
    pub calls: u64,
    /// The calls that the memo answered.
    pub hits: u64,
}

/// Solves `x` against `y` from the top down.
pub fn run(x: &[Symbol], y: &[Symbol]) -> Run {
    let mut run = Run::default();
    run.length = lcs(x, y, x.len(), y.len(), &mut run);
    run
}

fn lcs(x: &[Symbol], y: &[Symbol], i: usize, j: usize, run: &mut Run) -> usize {
    run.calls += 1;
    if i == 0 || j == 0 {
        return 0;
    }
    if let Some(&known) = run.memo.get(&Cell { i, j }) {
        run.hits += 1;
        return known;
    }
    let best = if x[i - 1] == y[j - 1] {
        lcs(x, y, i - 1, j - 1, run) + 1
    } else {
        lcs(x, y, i - 1, j, run).max(lcs(x, y, i, j - 1, run))
    };
    run.memo.insert(Cell { i, j }, best);
    best
}
