//! All answers: follow both ways out of every tie, or count the answers without listing them.
//!
//! Listing can take exponential time. Counting takes O(mn) additions of long numbers.

use std::collections::BTreeSet;

use num_bigint::BigUint;

use super::tabulation::table;
use crate::Symbol;

/// Every distinct longest common subsequence.
pub fn answers(x: &[Symbol], y: &[Symbol]) -> BTreeSet<Vec<Symbol>> {
    collect(&table(x, y), x, y, x.len(), y.len())
}

fn collect(
    dp: &[Vec<usize>],
    x: &[Symbol],
    y: &[Symbol],
    i: usize,
    j: usize,
) -> BTreeSet<Vec<Symbol>> {
    if dp[i][j] == 0 {
        return BTreeSet::from([Vec::new()]);
    }
    if x[i - 1] == y[j - 1] {
        let shorter = collect(dp, x, y, i - 1, j - 1);
        return shorter.into_iter().map(|answer| [&answer[..], &[x[i - 1]]].concat()).collect();
    }
    let mut found = BTreeSet::new();
    if dp[i - 1][j] == dp[i][j] {
        found.extend(collect(dp, x, y, i - 1, j));
    }
    if dp[i][j - 1] == dp[i][j] {
        found.extend(collect(dp, x, y, i, j - 1));
    }
    found
}

/// The number of distinct longest common subsequences, in decimal: it can pass any integer type.
pub fn count(x: &[Symbol], y: &[Symbol]) -> String {
    counts(x, y)[x.len()][y.len()].to_string()
}

/// The number of distinct answers for each pair of prefixes.
pub(crate) fn counts(x: &[Symbol], y: &[Symbol]) -> Vec<Vec<BigUint>> {
    let dp = table(x, y);
    let mut count = vec![vec![BigUint::from(1_u8); y.len() + 1]; x.len() + 1];
    for i in 1..=x.len() {
        for j in 1..=y.len() {
            if x[i - 1] == y[j - 1] {
                count[i][j] = count[i - 1][j - 1].clone();
                continue;
            }
            let mut sum = BigUint::ZERO;
            if dp[i - 1][j] == dp[i][j] {
                sum += &count[i - 1][j];
            }
            if dp[i][j - 1] == dp[i][j] {
                sum += &count[i][j - 1];
            }
            // An answer that needs neither last symbol was counted both above and to the left.
            if dp[i - 1][j - 1] == dp[i][j] {
                sum -= &count[i - 1][j - 1];
            }
            count[i][j] = sum;
        }
    }
    count
}
