//! The core of LCS Lab: the textbook methods, the fast engine, and reading text and files.
//!
//! Only what the crate `lcs-lab` re-exports is public API. The rest serves the lessons and the
//! page, and may change in any release.

#[deny(missing_docs)]
pub mod algo;
pub mod engine;
#[cfg(feature = "text")]
pub mod file;
#[cfg(feature = "text")]
pub mod memo;
#[cfg(feature = "text")]
pub mod problems;
#[cfg(feature = "text")]
pub mod rule;
#[cfg(feature = "text")]
pub mod symbols;
#[cfg(feature = "testing")]
pub mod testing;
#[deny(missing_docs)]
mod types;

pub use engine::slices::{lcs, lcs_length};
pub use types::{Cell, Symbol, Tie};

/// The number of distinct answers for each pair of prefixes. It stands here because all of
/// [`algo`] is public API, which a dependency's type should stay out of.
pub fn answer_counts(x: &[Symbol], y: &[Symbol]) -> Vec<Vec<num_bigint::BigUint>> {
    algo::all::counts(x, y)
}
