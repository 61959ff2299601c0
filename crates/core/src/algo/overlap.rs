//! Overlap alignment: a global one in which the gaps at the ends of either string are free.
//!
//! Time O(mn), space O(mn).

use super::alignment::Alignment;
use crate::Symbol;

/// `pair` scores two symbols, or forbids pairing them. `gap` scores a symbol against an inner gap.
pub fn align(
    x: &[Symbol],
    y: &[Symbol],
    pair: impl Fn(Symbol, Symbol) -> Option<i64>,
    gap: i64,
) -> Alignment {
    let (m, n) = (x.len(), y.len());
    // A move along an edge of the table is a gap at an end.
    let down = |j| if j == 0 || j == n { 0 } else { gap };
    let across = |i| if i == 0 || i == m { 0 } else { gap };
    let mut dp = vec![vec![0; n + 1]; m + 1];
    for i in 1..=m {
        for j in 1..=n {
            let gapped = (dp[i - 1][j] + down(j)).max(dp[i][j - 1] + across(i));
            dp[i][j] = pair(x[i - 1], y[j - 1])
                .map_or(gapped, |score| gapped.max(dp[i - 1][j - 1] + score));
        }
    }

    let mut i = m;
    let mut j = n;
    let mut columns = Vec::new();
    while i > 0 || j > 0 {
        if i > 0 && j > 0 && pair(x[i - 1], y[j - 1]) == Some(dp[i][j] - dp[i - 1][j - 1]) {
            columns.push((Some(x[i - 1]), Some(y[j - 1])));
            (i, j) = (i - 1, j - 1);
        } else if i > 0 && dp[i][j] == dp[i - 1][j] + down(j) {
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
