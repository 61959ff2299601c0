//! Text to symbols: letters as a reader sees them, words or lines.

pub mod bulk;
mod choice;
mod fold;
pub mod split;
pub mod unicode;

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

pub use choice::Choice;
pub use fold::fold;

use crate::choice;

choice! {
    /// What one symbol is.
    #[derive(Serialize, Deserialize)]
    Unit { Char = "char", Word = "word", Line = "line" }
}

choice! {
    /// Whether `a` and `A` are the same symbol.
    Case { Keep = "keep", Ignore = "ignore" }
}

impl Unit {
    /// What a sentence calls one symbol.
    pub fn noun(self) -> &'static str {
        match self {
            Self::Char => "letter",
            Self::Word => "word",
            Self::Line => "line",
        }
    }

    /// What stands between the symbols of an answer.
    pub fn separator(self) -> &'static str {
        match self {
            Self::Char => "",
            Self::Word => " ",
            Self::Line => "\n",
        }
    }
}

/// `text` for quoting in a sentence. If it may run right to left it is wrapped in Unicode
/// isolates, so that it cannot reorder the words around it.
pub fn isolated(text: &str) -> Cow<'_, str> {
    if text.chars().any(may_run_right_to_left) {
        format!("\u{2068}{text}\u{2069}").into()
    } else {
        text.into()
    }
}

/// The blocks that Unicode sets aside for right-to-left scripts.
fn may_run_right_to_left(c: char) -> bool {
    matches!(
        u32::from(c),
        0x590..=0x8ff | 0xfb1d..=0xfdff | 0xfe70..=0xfeff | 0x10800..=0x10fff | 0x1e800..=0x1efff
    )
}
