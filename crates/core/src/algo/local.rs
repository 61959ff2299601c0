//! Smith and Waterman's local alignment: the best alignment of any part of X with any part of Y.
//!
//! Time O(mn), space O(mn).

use super::alignment::Alignment;
use crate::{Cell, Symbol};

/// An alignment of a part of each string.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Part {
    /// How many symbols of X, and of Y, come before it.
    pub start: Cell,
    /// Its score and its columns.
    pub alignment: Alignment,
}

/// `pair` scores two symbols, or forbids pairing them. `gap` scores a symbol against a gap.
pub fn align(
    x: &[Symbol],
    y: &[Symbol],
    pair: impl Fn(Symbol, Symbol) -> Option<i64>,
    gap: i64,
) -> Part {
    let mut dp = vec![vec![0; y.len() + 1]; x.len() + 1];
    let mut best = Cell::new(0, 0);
    for i in 1..=x.len() {
        for j in 1..=y.len() {
            let diagonal = pair(x[i - 1], y[j - 1]).map_or(0, |score| dp[i - 1][j - 1] + score);
            // The fourth candidate is to start afresh.
            dp[i][j] = diagonal.max(dp[i - 1][j] + gap).max(dp[i][j - 1] + gap).max(0);
            if dp[i][j] > dp[best.i][best.j] {
                best = Cell::new(i, j);
            }
        }
    }

    let mut i = best.i;
    let mut j = best.j;
    let mut columns = Vec::new();
    while dp[i][j] > 0 {
        if pair(x[i - 1], y[j - 1]) == Some(dp[i][j] - dp[i - 1][j - 1]) {
            columns.push((Some(x[i - 1]), Some(y[j - 1])));
            (i, j) = (i - 1, j - 1);
        } else if dp[i][j] == dp[i - 1][j] + gap {
            columns.push((Some(x[i - 1]), None));
            i -= 1;
        } else {
            columns.push((None, Some(y[j - 1])));
            j -= 1;
        }
    }
    columns.reverse();
    Part { start: Cell::new(i, j), alignment: Alignment { score: dp[best.i][best.j], columns } }
}
