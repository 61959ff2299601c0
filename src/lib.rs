//! LCS Lab: see why the longest common subsequence (LCS) algorithm works.
//!
//! The crate is the `<lcs-lab>` element. With `default-features = false` it is a plain library
//! of the textbook methods in [`algo`].
//!
//! ```
//! use lcs_lab::{Tie, algo};
//!
//! let (x, y) = (algo::symbols("AGGTAB"), algo::symbols("GXTXAYB"));
//! assert_eq!(algo::tabulation::lcs(&x, &y, Tie::Up), algo::symbols("GTAB"));
//! ```

// Lessons are private and only the element shows them, but they are tested without it.
#![cfg_attr(not(feature = "web"), allow(dead_code, unused_imports))]

#[macro_use]
mod text;

pub mod algo;
mod cell;
mod engine;
mod errand;
mod input;
mod lesson;
mod natural;
mod pace;
mod path;
mod picture;
mod player;
mod settings;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod testing;
#[cfg(feature = "web")]
mod ui;
#[cfg(feature = "worker")]
mod worker;

pub use cell::{Cell, Symbol, Tie};
#[cfg(feature = "web")]
#[doc(hidden)]
pub use ui::Instance;
