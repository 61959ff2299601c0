//! Brute force: try every subsequence of the shorter string against the longer.
//!
//! Time O(2^k · l) for a shorter string of k symbols and a longer of l. Space O(k).

use crate::Symbol;

/// A longest common subsequence.
///
/// # Panics
/// If both strings have 64 symbols or more, which no computer would finish.
pub fn lcs(x: &[Symbol], y: &[Symbol]) -> Vec<Symbol> {
    let (short, long) = if x.len() <= y.len() { (x, y) } else { (y, x) };
    assert!(short.len() < 64, "brute force cannot try 2^{} subsequences", short.len());
    let mut best = Vec::new();
    // Each bit of `choice` says whether to pick one symbol.
    for choice in 0..1_u64 << short.len() {
        let picked = (0..short.len()).filter(|at| choice >> at & 1 == 1);
        let candidate: Vec<_> = picked.map(|at| short[at]).collect();
        if candidate.len() > best.len() && is_subsequence(&candidate, long) {
            best = candidate;
        }
    }
    best
}

/// Taking each symbol at its first chance leaves the most room for the rest.
fn is_subsequence(candidate: &[Symbol], long: &[Symbol]) -> bool {
    let mut rest = long.iter();
    candidate.iter().all(|wanted| rest.any(|symbol| symbol == wanted))
}
