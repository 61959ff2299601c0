//! Text to symbols: letters as a reader sees them, words, lines or the items of a list.

pub mod bulk;
mod choice;
mod fold;
pub mod items;
pub mod split;
pub mod unicode;

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

pub use choice::{Choice, Side};
use fold::fold;
use items::Items;

use crate::choice;

choice! {
    /// What one symbol is.
    #[derive(Serialize, Deserialize)]
    Unit { Char = "char", Word = "word", Line = "line", Item = "item" }
}

choice! {
    /// Whether `a` and `A` are the same symbol.
    Case { Keep = "keep", Ignore = "ignore" }
}

choice! {
    /// Whether white space counts, by letter and by line.
    Space { Keep = "keep", Ignore = "ignore" }
}

/// How text becomes symbols.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rules {
    pub unit: Unit,
    pub case: Case,
    pub space: Space,
}

impl Rules {
    /// The symbols of `text`, each as it is spelled there.
    pub fn split(self, text: &str) -> impl Iterator<Item = &str> {
        let mut rest = text;
        let mut items = (self.unit == Unit::Item).then(|| Items::new(text));
        let drops_space = (self.unit, self.space) == (Unit::Char, Space::Ignore);
        std::iter::from_fn(move || match &mut items {
            Some(items) => items.next(),
            None => {
                if drops_space {
                    rest = rest.trim_start();
                }
                split::next(&mut rest, self.unit)
            }
        })
    }

    /// The form in which two spellings of one symbol are equal.
    pub fn key(self, spelling: &str) -> String {
        match (self.unit, self.space) {
            (Unit::Line, Space::Ignore) => {
                fold(&spelling.split_whitespace().collect::<Vec<_>>().join(" "), self.case)
            }
            _ => fold(spelling, self.case),
        }
    }

    /// Whether each byte of `text` is a symbol.
    pub fn is_bytewise(self, text: &str) -> bool {
        (self.unit, self.space) == (Unit::Char, Space::Keep)
            && text.is_ascii()
            && !text.contains('\r')
    }
}

impl From<Unit> for Rules {
    fn from(unit: Unit) -> Self {
        Self { unit, ..Self::default() }
    }
}

impl Unit {
    /// What a sentence calls one symbol.
    pub fn noun(self) -> &'static str {
        match self {
            Self::Char => "letter",
            Self::Word => "word",
            Self::Line => "line",
            Self::Item => "item",
        }
    }

    /// What stands between the symbols of an answer.
    pub fn separator(self) -> &'static str {
        match self {
            Self::Char => "",
            Self::Word => " ",
            Self::Line => "\n",
            Self::Item => ", ",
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

/// `text` without the codes that colour it in a terminal.
pub fn uncoloured(text: &str) -> Cow<'_, str> {
    let Some((first, rest)) = text.split_once("\u{1b}[") else { return text.into() };
    let parts = rest.split("\u{1b}[").map(|part| {
        let code = part.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';');
        code.strip_prefix(['m', 'K']).unwrap_or(part)
    });
    [first].into_iter().chain(parts).collect::<String>().into()
}

/// The blocks that Unicode sets aside for right-to-left scripts.
fn may_run_right_to_left(c: char) -> bool {
    matches!(
        u32::from(c),
        0x590..=0x8ff | 0xfb1d..=0xfdff | 0xfe70..=0xfeff | 0x10800..=0x10fff | 0x1e800..=0x1efff
    )
}
