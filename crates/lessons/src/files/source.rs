//! A file or a paste, before and after it has been read.

use std::sync::Arc;

use lcs_lab_core::file::{Kind, Overrides, Summary, Unreadable};

use crate::settings::Shared;
use crate::text::Text;

/// What there is to read, and what the user has said about it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Source {
    /// Pasted text has none.
    pub name: Option<String>,
    pub bytes: Arc<Vec<u8>>,
    pub overrides: Overrides,
}

impl Source {
    pub fn title(&self) -> &str {
        self.name.as_deref().unwrap_or("Pasted text")
    }

    /// A paste that the page looks into of its own accord.
    pub(super) fn is_unasked(&self) -> bool {
        self.name.is_none() && self.overrides.kind.is_none()
    }
}

/// A source that gave a string. It holds through edits, until that string is replaced.
#[derive(Clone, Debug, PartialEq)]
pub struct Loaded {
    pub source: Source,
    pub summary: Summary,
    /// The string as it was read, and as it is now.
    pub(super) original: Shared,
    pub(super) text: Shared,
}

impl Loaded {
    pub fn is_edited(&self) -> bool {
        self.text != self.original
    }

    pub fn kind(&self) -> Kind {
        self.summary.format.kind()
    }

    /// Whether it is a file of text, whose encoding can be chosen and whose bytes a patch is of.
    pub fn is_text_file(&self) -> bool {
        self.kind() == Kind::Text && self.source.name.is_some()
    }

    /// Windows-1252 is what remains when the bytes are nothing else.
    pub fn is_encoding_guessed(&self) -> bool {
        self.source.overrides.encoding.is_none() && self.summary.encoding == "windows-1252"
    }
}

/// The record that a string came from.
#[derive(Debug, Default)]
pub struct Origin {
    /// It is empty if there is none.
    pub name: String,
    /// Whether the string is its reverse complement.
    pub is_reversed: bool,
}

/// A source that could not be read.
#[derive(Clone, Debug, PartialEq)]
pub struct Refused {
    pub source: Source,
    pub error: Unreadable,
}

impl Refused {
    pub fn complaint(&self) -> Text {
        let message = &self.error.message;
        match &self.source.name {
            Some(name) => say!("“{}” was not opened. {}", Text::quote(name.clone()), *message),
            None => {
                let message = message.replace("The file", "The pasted text");
                say!("{} It is compared as plain text.", message)
            }
        }
    }
}
