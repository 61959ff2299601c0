//! The engine's own WebAssembly module, and the page's way to it.

#[cfg(feature = "web")]
mod client;
#[cfg(feature = "worker")]
mod engine;
pub mod requests;
#[cfg(feature = "worker")]
mod server;

#[cfg(all(feature = "web", not(feature = "coursework")))]
pub use client::not_loaded;
#[cfg(feature = "web")]
pub use client::{InWorker, call};
