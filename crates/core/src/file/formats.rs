//! FASTA, FASTQ and GenBank, as people really save them.
//!
//! A format is recognised by its first record. After that a fault is an error, not a reason to
//! read the file as text, which would be a silent misreading.

use serde::{Deserialize, Serialize};

use super::residues::{Likeness, clean, is_sentence, likeness, stray};
use super::{FileError, Kind, Record, RecordFault};
use crate::symbols::{Unit, split};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Format {
    Text,
    Fasta,
    Fastq,
    GenBank,
    /// In no format, but the user says that it is a sequence.
    Letters,
}

impl Format {
    pub fn kind(self) -> Kind {
        if self == Self::Text { Kind::Text } else { Kind::Sequence }
    }

    /// What the page calls a sequence in this format.
    pub fn title(self) -> &'static str {
        match self {
            Self::Fasta => "FASTA",
            Self::Fastq => "FASTQ",
            Self::GenBank => "GenBank",
            Self::Text | Self::Letters => "Sequence",
        }
    }

    /// Its name in the engine's `readInput`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Text => "text",
            Self::Fasta => "fasta",
            Self::Fastq => "fastq",
            Self::GenBank => "genbank",
            Self::Letters => "letters",
        }
    }
}

/// The most lines of title that may stand above the first record.
const TITLE: usize = 12;

type Records = Result<Option<Vec<Record>>, FileError>;

/// The file's sequences, or `None` if it is ordinary text.
pub fn sequences(text: &str) -> Result<Option<(Format, Vec<Record>)>, FileError> {
    // Blank lines mean nothing in these formats, nor does the mark that ended a file under DOS.
    let mut rest = text.trim_end_matches('\u{1a}');
    let mut lines = std::iter::from_fn(|| split::next(&mut rest, Unit::Line))
        .map(|line| line.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}'))
        .filter(|line| !line.is_empty());
    let mut title = 0;
    while let Some(line) = lines.next().filter(|_| title <= TITLE) {
        let (format, read): (_, fn(&[&str], bool) -> Records) = match line.as_bytes() {
            // Python's prompt, or a quotation within a quotation.
            [b'>', b'>', b'>', ..] => return Ok(None),
            [b'>', ..] => (Format::Fasta, fasta),
            [b'@', ..] => (Format::Fastq, fastq),
            _ if line.starts_with("LOCUS") => (Format::GenBank, genbank),
            _ => {
                title += usize::from(!line.starts_with(';'));
                continue;
            }
        };
        let lines: Vec<_> = [line].into_iter().chain(lines).collect();
        return Ok(read(&lines, title > 0)?.map(|records| (format, records)));
    }
    Ok(None)
}

/// Any text as one sequence: the letters of the lines that are no header and no comment.
pub fn letters(text: &str) -> Vec<Record> {
    let lines: Vec<_> =
        text.split(['\n', '\r']).filter(|line| !line.starts_with(['>', ';'])).collect();
    vec![Record { name: String::new(), text: clean(&lines) }]
}

fn fault(format: Format, name: &str, fault: RecordFault) -> FileError {
    let name = &name[..name.floor_char_boundary(40)];
    FileError::Record { format, name: name.into(), fault }
}

fn record(format: Format, name: &str, lines: &[&str]) -> Result<Record, FileError> {
    if let Some(c) = lines.iter().find_map(|line| stray(line)) {
        return Err(fault(format, name, RecordFault::Stray(c)));
    }
    if lines.iter().any(|line| is_sentence(line)) {
        return Err(fault(format, name, RecordFault::Words));
    }
    Ok(Record { name: name.into(), text: clean(lines) })
}

fn fasta(lines: &[&str], titled: bool) -> Records {
    let lines: Vec<_> = lines.iter().copied().filter(|line| !line.starts_with(';')).collect();
    let parts: Vec<_> = lines.chunk_by(|_, next| !next.starts_with('>')).collect();
    // The start is enough to judge by, and lets a fault further on be reported as one.
    let Some(first) = parts.iter().take(2).find(|part| part.len() > 1) else { return Ok(None) };
    // In an alignment, whole lines may be gaps.
    let gaps = first[1..]
        .iter()
        .take_while(|line| line.len() >= 10 && line.trim_matches(['-', '.', '~']).is_empty());
    let body = &first[(1 + gaps.count()).min(first.len() - 1)..];
    let start = &body[..body.len().min(if body[0].len() < 50 { 5 } else { 1 })];
    // A quotation has a space after its mark, and a header seldom does.
    let plain_header = !titled && !first[0][1..].starts_with([' ', '>']);
    if likeness(start) < if plain_header { Likeness::Unclear } else { Likeness::Sequence } {
        return Ok(None);
    }
    if let Some([header]) = parts.last() {
        return Err(fault(Format::Fasta, header[1..].trim(), RecordFault::CutOff));
    }
    parts
        .iter()
        .map(|part| record(Format::Fasta, part[0][1..].trim(), &part[1..]))
        .collect::<Result<_, _>>()
        .map(Some)
}

fn fastq(mut lines: &[&str], _titled: bool) -> Records {
    let (mut records, mut is_known) = (Vec::<Record>::new(), false);
    while let [header, rest @ ..] = lines {
        let Some(name) = header.strip_prefix('@') else {
            if !is_known {
                return Ok(None);
            }
            let last = records.last().map_or("", |record| &record.name);
            return Err(fault(Format::Fastq, last, RecordFault::StrayLine));
        };
        let (bases, rest) =
            rest.split_at(rest.iter().position(|line| line.starts_with('+')).unwrap_or(rest.len()));
        let length: usize = bases.iter().map(|line| line.len()).sum();
        // A line of qualities can start with @ or +, so only their number tells where they end.
        let (mut qualities, mut used) = (0, 1);
        while qualities < length && used < rest.len() {
            (qualities, used) = (qualities + rest[used].len(), used + 1);
        }
        let whole = !rest.is_empty() && qualities == length;
        let start = &bases[..bases.len().min(5)];
        // Trimming can leave a read empty. Then the next one decides.
        let is_put_off = whole && bases.is_empty() && used < rest.len();
        if !(is_known || is_put_off)
            && likeness(start) < if whole { Likeness::Unclear } else { Likeness::Sequence }
        {
            return Ok(None);
        }
        if !whole {
            return Err(fault(Format::Fastq, name, RecordFault::Qualities));
        }
        records.push(record(Format::Fastq, name, bases)?);
        (lines, is_known) = (&rest[used..], is_known || !bases.is_empty());
    }
    Ok(Some(records))
}

fn genbank(lines: &[&str], _titled: bool) -> Records {
    let locus = |line: &str| {
        let words: Vec<_> = line.strip_prefix("LOCUS")?.split_whitespace().collect();
        let unit = words.iter().position(|word| ["bp", "aa"].contains(word))?;
        words
            .get(unit.checked_sub(1)?)?
            .ends_with(|c: char| c.is_ascii_digit())
            .then(|| words[0].to_owned())
    };
    let mut records = Vec::new();
    for part in lines.chunk_by(|_, next| locus(next).is_none()) {
        let Some(name) = locus(part[0]) else { return Ok(None) };
        let Some(end) = part.iter().position(|line| *line == "//") else {
            return Err(fault(Format::GenBank, &name, RecordFault::Unterminated));
        };
        let Some(origin) = part[..end].iter().rposition(|line| line.starts_with("ORIGIN")) else {
            return Err(fault(Format::GenBank, &name, RecordFault::NoSequence));
        };
        records.push(record(Format::GenBank, &name, &part[origin + 1..end])?);
    }
    Ok(Some(records))
}
