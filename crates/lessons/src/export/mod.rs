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

/// `text` for HTML or XML, between tags or in a quoted attribute. Line ends become references so
/// that a parser keeps them, and braces and backticks so that Markdown and templates leave them.
pub fn markup(text: &str) -> String {
    let mut safe = String::new();
    for c in text.chars() {
        match c {
            '&' => safe.push_str("&amp;"),
            '<' => safe.push_str("&lt;"),
            '>' => safe.push_str("&gt;"),
            '"' => safe.push_str("&quot;"),
            '\'' | '{' | '}' | '`' | '\t' | '\n' | '\r' => safe += &format!("&#{};", u32::from(c)),
            // XML has no way to write these.
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => safe.push('\u{fffd}'),
            _ => safe.push(c),
        }
    }
    safe
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
