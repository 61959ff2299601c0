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
//! The features `web`, `coursework` and `worker` build the web page, and add nothing to the API.

#[cfg(feature = "web")]
mod browser;
#[cfg(feature = "web")]
mod components;
#[cfg(feature = "web")]
mod element;
#[cfg(feature = "web")]
mod state;
#[cfg(any(feature = "web", feature = "worker"))]
mod worker;

/// Whether this module has the views in which a learner writes code. Without them the compiler
/// leaves out all that only they use.
#[cfg(feature = "web")]
const HAS_COURSEWORK: bool = cfg!(feature = "coursework");

#[doc(inline)]
pub use lcs_lab_core::{Cell, Symbol, Tie, algo, lcs, lcs_length};
#[cfg(feature = "web")]
#[doc(hidden)]
pub use {browser::provide, element::Instance};
