//! The formats of sequences, as people really save them.
//!
//! A format is recognised by its first record. After that a fault is an error, not a reason to
//! read the file as text, which would be a silent misreading.

mod alignments;
mod annotated;
mod fasta;
mod fastq;
pub mod foreign;
mod phylip;
mod reader;

use reader::{Line, Reader};
use serde::{Deserialize, Serialize};

use super::bare::{self, Verdict};
use super::{FileError, Kind, Record};
use crate::symbols::uncoloured;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Format {
    Text,
    Fasta,
    Fastq,
    GenBank,
    Embl,
    UniProt,
    Pir,
    Gcg,
    Msf,
    Clustal,
    Phylip,
    Stockholm,
    /// A bare sequence, in no format.
    Letters,
}

impl Format {
    pub fn kind(self) -> Kind {
        if self == Self::Text { Kind::Text } else { Kind::Sequence }
    }

    /// Its name in the engine's `readInput`, and what the page calls a sequence in it.
    fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Text => ("text", "Sequence"),
            Self::Fasta => ("fasta", "FASTA"),
            Self::Fastq => ("fastq", "FASTQ"),
            Self::GenBank => ("genbank", "GenBank"),
            Self::Embl => ("embl", "EMBL"),
            Self::UniProt => ("uniprot", "UniProt"),
            Self::Pir => ("pir", "PIR"),
            Self::Gcg => ("gcg", "GCG"),
            Self::Msf => ("msf", "MSF"),
            Self::Clustal => ("clustal", "Clustal"),
            Self::Phylip => ("phylip", "PHYLIP"),
            Self::Stockholm => ("stockholm", "Stockholm"),
            Self::Letters => ("letters", "Sequence"),
        }
    }

    pub fn name(self) -> &'static str {
        self.names().0
    }

    pub fn named(name: &str) -> Option<Self> {
        use Format::*;
        let all = [
            Text, Fasta, Fastq, GenBank, Embl, UniProt, Pir, Gcg, Msf, Clustal, Phylip, Stockholm,
            Letters,
        ];
        all.into_iter().find(|format| format.name() == name)
    }

    pub fn title(self) -> &'static str {
        self.names().1
    }
}

/// The most lines of title that may stand above the first record.
const TITLE: usize = 12;
const MOST_LINES: usize = 4_000_000;

/// A reader gives `None` if the text is not in its format after all.
type Records = Result<Option<Vec<Record>>, FileError>;
type Read = fn(&mut Reader, &[Line]) -> Records;

pub struct Sequences {
    pub format: Format,
    pub records: Vec<Record>,
    pub notes: Vec<String>,
}

/// The format that a line would start.
fn opened_by(line: &str) -> Option<(Format, Read)> {
    Some(match line.as_bytes() {
        [b'>', _, _, b';', ..] => (Format::Pir, fasta::pir),
        [b'>', ..] => (Format::Fasta, fasta::fasta),
        [b'@', ..] => (Format::Fastq, fastq::fastq),
        [b'I', b'D', b' ' | b'\t', ..] => (Format::Embl, annotated::embl),
        [b'0'..=b'9', ..] if phylip::dimensions(line).is_some() => (Format::Phylip, phylip::read),
        _ if line.starts_with("LOCUS") => (Format::GenBank, annotated::genbank),
        _ if line.starts_with("# STOCKHOLM") => (Format::Stockholm, alignments::stockholm),
        _ if alignments::is_clustal_header(line) => (Format::Clustal, alignments::clustal),
        _ => return None,
    })
}

/// The file's sequences, or `None` if it is ordinary text. With `insists`, it must be a sequence.
pub fn sequences(text: &str, insists: bool) -> Result<Option<Sequences>, FileError> {
    if let Some(name) = foreign::in_text(text) {
        return if insists { Err(FileError::Foreign(name)) } else { Ok(None) };
    }
    // A program's coloured output may have been saved as it was.
    let text = &*uncoloured(text);
    let lines = || reader::lines(text);
    let above = lines().filter(|line| !line.text.starts_with(';')).take(TITLE + 1);
    let opening =
        above.enumerate().find_map(|(title, line)| Some((title, line, opened_by(line.text)?)));
    // GCG's own line comes after any amount of annotation, in any other format.
    let divider = lines().find(|line| annotated::is_gcg_divider(line.text));
    let gcg = divider.map(|line| match line.text.contains("MSF:") {
        true => (0, line, (Format::Msf, alignments::msf as Read)),
        false => (0, line, (Format::Gcg, annotated::gcg as Read)),
    });
    // Each line takes some memory, and no text or record within the limit has so many.
    if lines().nth(MOST_LINES).is_some() {
        return Err(FileError::TooManyLines);
    }
    for (title, first, (format, read)) in gcg.into_iter().chain(opening) {
        let mut reader = Reader::new(format, title > 0);
        let lines: Vec<_> = lines().skip_while(|line| line.number < first.number).collect();
        if let Some(records) = read(&mut reader, &lines)? {
            return Ok(Some(reader.finish(records)));
        }
    }
    if !insists && bare::judge(text) < Verdict::Sequence {
        return Ok(None);
    }
    let mut reader = Reader::new(Format::Letters, false);
    let lines: Vec<_> = lines()
        .filter(|line| !line.text.starts_with(['>', ';']) && !bare::is_frame(line.text))
        .collect();
    let record = reader.record("", &lines)?;
    Ok(Some(reader.finish(vec![record])))
}
