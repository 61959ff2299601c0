//! Two rows: a row depends only on the one before it, so the rest can be forgotten.
//!
//! Time O(mn), space O(min(m, n)). It gives the length, but no path.

use crate::Symbol;

/// The LCS length.
pub fn length(x: &[Symbol], y: &[Symbol]) -> usize {
    let (long, short) = if x.len() >= y.len() { (x, y) } else { (y, x) };
    last_row(long, short)[short.len()]
}

/// The table's last row: the LCS length of `x` and each prefix of `y`.
pub(crate) fn last_row(x: &[Symbol], y: &[Symbol]) -> Vec<usize> {
    let mut prev = vec![0; y.len() + 1];
    let mut row = vec![0; y.len() + 1];
    for &symbol in x {
        std::mem::swap(&mut prev, &mut row);
        for j in 1..=y.len() {
            row[j] = if symbol == y[j - 1] { prev[j - 1] + 1 } else { prev[j].max(row[j - 1]) };
        }
    }
    row
}
