//! rustc memoization.rs && ./memoization X Y

use std::collections::HashMap;

type Memo = HashMap<(usize, usize), usize>;

fn solve(x: &[char], y: &[char], i: usize, j: usize, memo: &mut Memo) -> usize {
    if i == 0 || j == 0 {
        // A base case
        return 0;
    }
    if let Some(&known) = memo.get(&(i, j)) {
        // A memo hit
        return known;
    }
    let best = if x[i - 1] == y[j - 1] {
        // A match
        solve(x, y, i - 1, j - 1, memo) + 1
    } else {
        // A mismatch
        solve(x, y, i - 1, j, memo).max(solve(x, y, i, j - 1, memo))
    };
    // Remember it
    memo.insert((i, j), best);
    best
}

fn main() {
    let argument = |place, or: &str| std::env::args().nth(place).unwrap_or(or.into());
    let x: Vec<char> = argument(1, "AGGTAB").chars().collect();
    let y: Vec<char> = argument(2, "GXTXAYB").chars().collect();
    let (m, n) = (x.len(), y.len());
    let mut memo = Memo::new();
    let mut lcs = |i, j| solve(&x, &y, i, j, &mut memo);

    // The whole problem
    let length = lcs(m, n);

    let (mut i, mut j, mut kept) = (m, n, String::new());
    while i > 0 && j > 0 {
        if x[i - 1] == y[j - 1] {
            // Keep the match
            kept.insert(0, x[i - 1]);
            i -= 1;
            j -= 1;
        } else if lcs(i - 1, j) >= lcs(i, j - 1) {
            // Go up
            i -= 1;
        } else {
            // Go left
            j -= 1;
        }
    }
    println!("{length} {kept}");
    // To print it for Check my table:
    // println!("{memo:?}");
}
