//! What a lesson asks of the fast engine. The page runs that in a worker.

use lcs_lab_core::Symbol;
use lcs_lab_core::engine::{Found, Rotations};
use thiserror::Error;

/// Each method calls `progress` with the percent done, and is cancelled by dropping its future.
pub trait Engine {
    fn find(
        &self,
        strings: [&[Symbol]; 2],
        progress: impl Fn(u8),
    ) -> impl Future<Output = Result<Found, WorkerError>>;

    fn rotations(
        &self,
        strings: [&[Symbol]; 2],
        progress: impl Fn(u8),
    ) -> impl Future<Output = Result<Rotations, WorkerError>>;
}

#[derive(Clone, Debug, Error, PartialEq)]
pub enum WorkerError {
    #[error("The browser would not start the background worker.")]
    NotStarted,
    #[error("The background worker failed: its files could not be loaded or run.")]
    NotLoaded,
    #[error("LCS Lab has been updated since this page was opened. Reload the page.")]
    Outdated,
    #[error("The background worker failed to compile. It needs a browser with WebAssembly SIMD.")]
    NoSimd,
    #[error("The background worker failed ({0}).")]
    Crashed(String),
    /// The work itself cannot be done, for the reason in this sentence.
    #[error("{0}")]
    Refused(String),
}
