//! Three strings: the table gains a dimension and becomes a cube.
//!
//! Time O(mnp), space O(mnp), where Z has p symbols.

use crate::Symbol;

/// A longest subsequence common to all three.
pub fn lcs(x: &[Symbol], y: &[Symbol], z: &[Symbol]) -> Vec<Symbol> {
    let agree = |i: usize, j: usize, k: usize| x[i - 1] == y[j - 1] && y[j - 1] == z[k - 1];
    let mut dp = vec![vec![vec![0_usize; z.len() + 1]; y.len() + 1]; x.len() + 1];
    for k in 1..=z.len() {
        for i in 1..=x.len() {
            for j in 1..=y.len() {
                dp[i][j][k] = if agree(i, j, k) {
                    dp[i - 1][j - 1][k - 1] + 1
                } else {
                    dp[i - 1][j][k].max(dp[i][j - 1][k]).max(dp[i][j][k - 1])
                };
            }
        }
    }

    let (mut i, mut j, mut k) = (x.len(), y.len(), z.len());
    let mut kept = Vec::new();
    while i > 0 && j > 0 && k > 0 {
        if agree(i, j, k) {
            kept.push(x[i - 1]);
            (i, j, k) = (i - 1, j - 1, k - 1);
        } else if dp[i - 1][j][k] == dp[i][j][k] {
            i -= 1;
        } else if dp[i][j - 1][k] == dp[i][j][k] {
            j -= 1;
        } else {
            k -= 1;
        }
    }
    kept.reverse();
    kept
}
