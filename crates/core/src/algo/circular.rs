//! Circular LCS: X is a ring, so try each place to cut it open, with a table for each.
//!
//! Time O(m²n), space O(m + n).

use super::two_rows;
use crate::Symbol;

/// The LCS length of `y` and `x` rotated left by 0, 1, and so on. An empty `x` has one rotation.
pub fn lengths(x: &[Symbol], y: &[Symbol]) -> Vec<usize> {
    // Every rotation of X is a window of X written twice.
    let twice = [x, x].concat();
    let window = |rotation: usize| &twice[rotation..rotation + x.len()];
    (0..x.len().max(1)).map(|rotation| two_rows::length(window(rotation), y)).collect()
}
