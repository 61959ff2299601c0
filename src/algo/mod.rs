//! The textbook methods, one a file, written to be read beside the textbook.
//!
//! X has `m` symbols and Y has `n`. The table counts symbols from 1 and slices count from 0, so
//! row `i` belongs to `x[i - 1]`.
//!
//! | You want | Use | Time | Space |
//! |---|---|---|---|
//! | an LCS, or the whole table | [`tabulation`] | O(mn) | O(mn) |
//! | to solve only the cells needed | [`memoization`] | O(mn) | O(mn) |

pub mod memoization;
pub mod tabulation;

use crate::Symbol;

/// One symbol for each `char` of `text`.
pub fn symbols(text: &str) -> Vec<Symbol> {
    text.chars().map(Symbol::from).collect()
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
