//! Why a file could not be read. Each is a sentence about "the file", for the caller to name it.

use thiserror::Error;

use super::{Format, LARGEST_FILE};
use crate::engine::TooLong;
use crate::symbols::isolated;

#[derive(Debug, Error, PartialEq)]
pub enum FileError {
    #[error("The file is larger than the limit of {} MB.", LARGEST_FILE / 1_000_000)]
    TooLarge,
    #[error("The file unpacks to more than the limit of {} MB.", LARGEST_FILE / 1_000_000)]
    TooLargeUnpacked,
    #[error("The file has more than the limit of 4,000,000 lines.")]
    TooManyLines,
    #[error("The file is gzipped, but it is damaged or cut off.")]
    DamagedGzip,
    #[error("The file is {0}. Save it as plain UTF-8 text first.")]
    Document(&'static str),
    #[error("The file is not text in that encoding.")]
    WrongEncoding,
    #[error("The file is marked as {}, but it is damaged or cut off.", .0.to_ascii_uppercase())]
    DamagedText(&'static str),
    #[error("The file is binary, not text.")]
    Binary,
    #[error("The file is {}, but its record “{}” {fault}.", format.title(), isolated(name))]
    Record { format: Format, name: String, fault: RecordFault },
    #[error("The file cannot be read as a sequence: it {0}.")]
    NoSequence(RecordFault),
    #[error(
        "The file is PHYLIP, but it does not hold the {0} rows of {1} columns that it announces."
    )]
    Dimensions(usize, usize),
    #[error("The file is {0}, whose sequences LCS Lab does not read. Save them as FASTA first.")]
    Foreign(&'static str),
    #[error(transparent)]
    TooLong(#[from] TooLong),
}

#[derive(Debug, Error, PartialEq)]
pub enum RecordFault {
    #[error("has {} on line {line}, which is no residue", quoted(*.0), line = .1)]
    Stray(char, usize),
    #[error("has a line of words in its sequence, on line {0}")]
    Words(usize),
    #[error("is cut off: it is shorter than it should be")]
    Short,
    #[error("is followed by a line that starts no record")]
    StrayLine,
    #[error("is cut off or damaged: it needs one quality for each base")]
    Qualities,
    #[error("is cut off: it does not end with //")]
    Unterminated,
    #[error("has no sequence. Download the full record")]
    NoSequence,
}

/// A character that may not show is given by its number.
fn quoted(c: char) -> String {
    match c.is_ascii_graphic() || c.is_alphanumeric() {
        true => format!("“{}”", isolated(&c.to_string())),
        false => format!("the character U+{:04X}", u32::from(c)),
    }
}
