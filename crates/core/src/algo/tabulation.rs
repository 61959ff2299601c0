//! Tabulation: solve every pair of prefixes from the bottom up, then follow the arrows back.
//!
//! Time O(mn), space O(mn).

use crate::{Symbol, Tie};

/// The table: `dp[i][j]` is the LCS length of the first `i` symbols of `x` and first `j` of `y`.
pub fn table(x: &[Symbol], y: &[Symbol]) -> Vec<Vec<usize>> {
    let (m, n) = (x.len(), y.len());
    let mut dp = vec![vec![0; n + 1]; m + 1];
    for i in 1..=m {
        for j in 1..=n {
            dp[i][j] = if x[i - 1] == y[j - 1] {
                dp[i - 1][j - 1] + 1
            } else {
                dp[i - 1][j].max(dp[i][j - 1])
            };
        }
    }
    dp
}

/// The longest common subsequence that backtracking finds when ties go the way of `tie`.
pub fn lcs(x: &[Symbol], y: &[Symbol], tie: Tie) -> Vec<Symbol> {
    let dp = table(x, y);
    let (mut i, mut j) = (x.len(), y.len());
    let mut kept = Vec::new();
    while i > 0 && j > 0 {
        let (up, left) = (dp[i - 1][j], dp[i][j - 1]);
        if x[i - 1] == y[j - 1] {
            kept.push(x[i - 1]);
            i -= 1;
            j -= 1;
        } else if up > left || (up == left && tie == Tie::Up) {
            i -= 1;
        } else {
            j -= 1;
        }
    }
    kept.reverse();
    kept
}
