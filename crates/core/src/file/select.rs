//! One record of a file, as the page takes it for a string.

use serde::{Deserialize, Serialize};

use super::{Decoder, ENCODINGS, FileError, Format, Kind, Record, read_as};
use crate::engine::TooLong;
use crate::symbols::{Unit, bulk};

/// The most records that a [`Summary`] lists.
pub const MOST_LISTED: usize = 500;

/// What the user has overruled about a file.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Overrides {
    /// One of [`ENCODINGS`].
    pub encoding: Option<String>,
    pub kind: Option<Kind>,
    /// Counting from 0.
    pub record: Option<usize>,
}

/// How a file was read.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Summary {
    pub format: Format,
    pub encoding: String,
    pub marked: bool,
    pub notes: Vec<String>,
    /// Which record was taken, and of how many.
    pub record: usize,
    pub records: usize,
    /// The start of each record's name, and its length in bytes.
    pub listed: Vec<(String, usize)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Unreadable {
    pub message: String,
    /// Whether the fault is only in reading it as a sequence.
    pub could_be_text: bool,
}

impl From<FileError> for Unreadable {
    fn from(error: FileError) -> Self {
        let could_be_text = matches!(
            error,
            FileError::Record { .. } | FileError::NoSequence(_) | FileError::Dimensions(..)
        );
        Self { message: error.to_string(), could_be_text }
    }
}

/// The record and its text, if that is within the limit. Text is counted in `unit`.
pub fn select(
    bytes: &[u8],
    overrides: &Overrides,
    unit: Unit,
    decoder: Decoder,
) -> Result<(Summary, String), FileError> {
    let mut encodings = ENCODINGS.iter().map(|(name, _)| *name);
    let encoding = encodings.find(|name| overrides.encoding.as_deref() == Some(name));
    let mut file = read_as(bytes, encoding, overrides.kind, decoder)?;
    let (unit, noun) =
        if file.format == Format::Text { (unit, unit.noun()) } else { (Unit::Char, "residue") };
    let fits = |record: &Record| bulk::fits(&record.text, unit);
    // Unasked, a plasmid is shown where the chromosome before it is too long.
    let record = overrides
        .record
        .or_else(|| file.records.iter().position(|record| !record.text.is_empty() && fits(record)))
        .unwrap_or(0);
    let records = file.records.len();
    let record = record.min(records - 1);
    if !fits(&file.records[record]) {
        let subject = if records > 1 { "That record" } else { "The file" };
        return Err(TooLong { subject, noun }.into());
    }
    let entry = |Record { name, text }: &Record| {
        // A saved alignment has the whole of the first word.
        let word = name.find(char::is_whitespace).unwrap_or(name.len());
        (name[..name.floor_char_boundary(word.clamp(60, 250))].to_owned(), text.len())
    };
    let summary = Summary {
        format: file.format,
        encoding: file.encoding.into(),
        marked: file.marked,
        notes: file.notes,
        record,
        records,
        listed: file.records.iter().take(MOST_LISTED).map(entry).collect(),
    };
    Ok((summary, file.records.swap_remove(record).text))
}
