//! The element's style sheet, which exports read too, so that they have the screen's colours.

/// The files in style/, joined by build.rs.
pub static SHEET: &str = include_str!(concat!(env!("OUT_DIR"), "/element.css"));
