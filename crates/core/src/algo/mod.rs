//! The textbook methods, one a file, written to be read beside the textbook.
//!
//! X has `m` symbols and Y has `n`. The table counts symbols from 1 and slices count from 0, so
//! row `i` belongs to `x[i - 1]`.
//!
//! | You want | Use | Time | Space |
//! |---|---|---|---|
//! | an LCS, or the whole table | [`tabulation`] | O(mn) | O(mn) |
//! | to solve only the cells needed | [`memoization`] | O(mn) | O(mn) |
//! | only the length | [`two_rows`] | O(mn) | O(min(m, n)) |
//! | an LCS in little memory | [`hirschberg`] | O(mn) | O(m + n) |
//! | every LCS, or their number | [`all`] | O(mn) additions to count | O(mn) |
//! | scores for mismatches and gaps | [`alignment`] | O(mn) | O(mn) |
//! | the best part of each, or free gaps at the ends | [`local`], [`overlap`] | O(mn) | O(mn) |
//! | long gaps that cost less, or [`substitution`] matrices | [`affine`] | O(mn) | O(mn) |
//! | three strings | [`three`] | O(mnp) | O(mnp) |
//! | every rotation of X | [`circular`] | O(m²n) | O(m + n) |
//! | to see why the table is needed | [`brute_force`], [`recursion`] | exponential | O(m + n) |

pub mod affine;
pub mod alignment;
pub mod all;
pub mod brute_force;
pub mod circular;
pub mod hirschberg;
pub mod local;
pub mod memoization;
pub mod overlap;
pub mod recursion;
pub mod substitution;
pub mod tabulation;
pub mod three;
pub mod two_rows;

use crate::Symbol;

/// One symbol for each `char` of `text`.
pub fn symbols(text: &str) -> Vec<Symbol> {
    text.chars().map(Symbol::from).collect()
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
