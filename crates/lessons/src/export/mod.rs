//! What is on screen, in forms that stand alone. In each of them the user's text stays text.

pub mod alignment;
pub mod animation;
mod canvas;
pub mod embed;
mod exporter;
pub mod frame;
mod grid;
mod listing;
mod palette;
mod printout;
mod sheet;
pub mod slides;
pub mod tables;
pub mod tikz;
mod words;
pub mod worksheet;

pub use exporter::{ExportError, Exporter, Format};
pub use palette::Palette;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
