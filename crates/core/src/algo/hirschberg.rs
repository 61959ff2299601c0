//! Hirschberg's method: an LCS in linear space.
//!
//! Time O(mn), space O(m + n).

use super::two_rows::last_row;
use crate::Symbol;

/// A longest common subsequence.
pub fn lcs(x: &[Symbol], y: &[Symbol]) -> Vec<Symbol> {
    if x.len() <= 1 || y.is_empty() {
        return x.iter().copied().filter(|symbol| y.contains(symbol)).collect();
    }
    let middle = x.len() / 2;
    let column = crossing(x, y, middle);
    [lcs(&x[..middle], &y[..column]), lcs(&x[middle..], &y[column..])].concat()
}

/// The first column where some optimal path crosses row `middle`.
fn crossing(x: &[Symbol], y: &[Symbol], middle: usize) -> usize {
    let reversed = |symbols: &[Symbol]| symbols.iter().rev().copied().collect::<Vec<_>>();
    let forward = last_row(&x[..middle], y);
    let backward = last_row(&reversed(&x[middle..]), &reversed(y));
    let through = |j: usize| forward[j] + backward[y.len() - j];
    (0..=y.len()).fold(0, |best, j| if through(j) > through(best) { j } else { best })
}
