//! Needleman and Wunsch's global alignment: the LCS table with a score for each kind of column.
//!
//! Time O(mn), space O(mn).

use crate::{Symbol, Tie};

/// What each kind of column adds. For decimals, scale all three to whole numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scores {
    /// Two equal symbols.
    pub matched: i64,
    /// Two different symbols, or `None` to forbid pairing them.
    pub mismatched: Option<i64>,
    /// A symbol against a gap.
    pub gap: i64,
}

impl Scores {
    pub(crate) fn pair(self, a: Symbol, b: Symbol) -> Option<i64> {
        if a == b { Some(self.matched) } else { self.mismatched }
    }
}

/// The best way to write two strings one over the other.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Alignment {
    /// The sum of its columns' scores.
    pub score: i64,
    /// A symbol of X over a symbol of Y, with `None` for a gap.
    pub columns: Vec<(Option<Symbol>, Option<Symbol>)>,
}

/// Aligns `x` with `y`. A tie goes diagonally if it can, and otherwise the way of `tie`.
pub fn align(x: &[Symbol], y: &[Symbol], scores: Scores, tie: Tie) -> Alignment {
    let (m, n) = (x.len(), y.len());
    let mut dp = vec![vec![0; n + 1]; m + 1];
    // Each candidate is `None` where that move is not possible.
    let candidates = |dp: &[Vec<i64>], i: usize, j: usize| {
        let pair = if i > 0 && j > 0 { scores.pair(x[i - 1], y[j - 1]) } else { None };
        let diagonal = pair.map(|score| dp[i - 1][j - 1] + score);
        let up = (i > 0).then(|| dp[i - 1][j] + scores.gap);
        let left = (j > 0).then(|| dp[i][j - 1] + scores.gap);
        (diagonal, up, left)
    };
    for i in 0..=m {
        for j in 0..=n {
            let (diagonal, up, left) = candidates(&dp, i, j);
            dp[i][j] = diagonal.max(up).max(left).unwrap_or(0);
        }
    }

    let (mut i, mut j) = (m, n);
    let mut columns = Vec::new();
    while i > 0 || j > 0 {
        let (diagonal, up, left) = candidates(&dp, i, j);
        if diagonal == Some(dp[i][j]) {
            columns.push((Some(x[i - 1]), Some(y[j - 1])));
            (i, j) = (i - 1, j - 1);
        } else if up > left || (up == left && tie == Tie::Up) {
            columns.push((Some(x[i - 1]), None));
            i -= 1;
        } else {
            columns.push((None, Some(y[j - 1])));
            j -= 1;
        }
    }
    columns.reverse();
    Alignment { score: dp[m][n], columns }
}
