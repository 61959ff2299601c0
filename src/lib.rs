//! LCS Lab: see why the longest common subsequence (LCS) algorithm works.
//!
//! [`lcs`] and [`lcs_length`] take slices of anything that can be hashed, and are exact and fast.
//!
//! ```
//! let before = ["open", "read", "write", "close"];
//! let after = ["open", "write", "sync", "close"];
//! assert_eq!(lcs_lab::lcs(&before, &after), [(0, 0), (2, 1), (3, 3)]);
//! ```
//!
//! [`algo`] has the textbook methods, written to be read.
//!
//! ```
//! use lcs_lab::{Tie, algo};
//!
//! let (x, y) = (algo::symbols("AGGTAB"), algo::symbols("GXTXAYB"));
//! assert_eq!(algo::tabulation::lcs(&x, &y, Tie::Up), algo::symbols("GTAB"));
//! ```
//!
//! The features `web` and `worker` build the web page, and add nothing to the API.

// Lessons are private and only the element shows them, but they are tested without it.
#![cfg_attr(not(feature = "web"), allow(dead_code, unused_imports, unused_macros))]

#[macro_use]
mod later;
#[macro_use]
mod text;

pub mod algo;
mod cell;
mod classroom;
mod engine;
mod errand;
mod export;
#[cfg(any(fuzzing, all(test, not(target_arch = "wasm32"))))]
pub mod fuzz;
mod input;
mod lesson;
mod natural;
mod path;
mod picture;
mod player;
mod scheduler;
mod settings;
mod slices;
mod style;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod testing;
#[cfg(feature = "web")]
mod ui;
#[cfg(feature = "worker")]
mod worker;

pub use cell::{Cell, Symbol, Tie};
pub use slices::{lcs, lcs_length};
#[cfg(feature = "web")]
#[doc(hidden)]
pub use ui::{Instance, provide};
