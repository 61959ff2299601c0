//! Lines of code, of which one is running.

use super::{CodeLine, Lesson};
use crate::text::Notation;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Listing {
    pub lines: Vec<String>,
    /// The line that is running.
    pub lit: usize,
}

impl Listing {
    pub fn pseudocode(lesson: &dyn Lesson, running: CodeLine, notation: Notation) -> Self {
        let listings = lesson.listings(notation);
        let text = listings.get(running.0).map_or("", String::as_str);
        let mut lines: Vec<_> = text.lines().map(String::from).collect();
        // Every listing takes the room of the longest, so that nothing moves between phases.
        let longest = listings.iter().map(|listing| listing.lines().count()).max();
        lines.resize(longest.unwrap_or(0), String::new());
        Self { lines, lit: running.1 }
    }
}
