//! Strings from a seed. Links name seeds, so the strings of one never change.

use lcs_lab_core::algo::{symbols, tabulation};

use crate::settings::Size;

/// X, Y and Z. The table of X and Y has a match, a tie above 0, and a mismatch that is no tie.
/// Their LCS is at least half of X.
pub fn strings(size: Size, seed: u32) -> [String; 3] {
    let (m, n, letters) = match size {
        Size::Small => (4, 4, 3),
        Size::Medium => (6, 6, 4),
        Size::Large => (8, 9, 4),
    };
    // Knuth's linear congruential generator, whose high bits are the good ones.
    let mut state = u64::from(seed);
    let mut letter = || {
        state =
            state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        char::from(b'A' + ((state >> 33) % letters) as u8)
    };
    loop {
        let strings: [String; 3] = [m, n, 3].map(|length| (0..length).map(|_| letter()).collect());
        if is_instructive(&strings[0], &strings[1]) {
            return strings;
        }
    }
}

/// A tie above 0 implies a match.
fn is_instructive(x: &str, y: &str) -> bool {
    let (x, y) = (symbols(x), symbols(y));
    let dp = tabulation::table(&x, &y);
    let mut tie = false;
    let mut clear = false;
    for i in 1..=x.len() {
        for j in (1..=y.len()).filter(|j| x[i - 1] != y[j - 1]) {
            tie |= dp[i - 1][j] == dp[i][j - 1] && dp[i][j] > 0;
            clear |= dp[i - 1][j] != dp[i][j - 1];
        }
    }
    tie && clear && x != y && dp[x.len()][y.len()] >= x.len() / 2
}
