//! Everything that LCS Lab shows, and every rule of how it behaves, as plain Rust with no browser
//! in it. None of this is public API.

#[macro_use]
pub mod text;

pub mod cell;
pub mod classroom;
pub mod export;
pub mod files;
pub mod input;
pub mod lesson;
pub mod marking;
pub mod motion;
pub mod picture;
pub mod playback;
pub mod readings;
pub mod settings;
pub mod table;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod testing;
pub mod views;
pub mod work;
