//! What the readers of all formats share: lines, faults, notes, and the residues of a record.

use super::{Format, Sequences};
use crate::file::residues::{self, clean, is_sentence};
use crate::file::{FileError, Record, RecordFault};
use crate::symbols::{Unit, split};

#[derive(Clone, Copy)]
pub struct Line<'a> {
    /// Counting from 1, with the blank ones.
    pub number: usize,
    pub text: &'a str,
}

/// The lines that are not blank, trimmed. The mark that ended a file under DOS means nothing either.
pub fn lines(text: &str) -> impl Iterator<Item = Line<'_>> {
    let mut rest = text.trim_end_matches('\u{1a}');
    let texts = std::iter::from_fn(move || split::next(&mut rest, Unit::Line));
    let trimmed =
        texts.map(|line| line.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}'));
    (1..)
        .zip(trimmed)
        .filter(|(_, text)| !text.is_empty())
        .map(|(number, text)| Line { number, text })
}

pub fn texts<'a>(lines: &[Line<'a>]) -> Vec<&'a str> {
    lines.iter().map(|line| line.text).collect()
}

pub struct Reader {
    pub format: Format,
    /// Whether other lines stand above the first record.
    pub titled: bool,
    /// Each kind of thing that was dropped, with the first line that had it.
    dropped: Vec<(&'static str, usize)>,
}

impl Reader {
    pub fn new(format: Format, titled: bool) -> Self {
        Self { format, titled, dropped: Vec::new() }
    }

    pub fn fault(&self, name: &str, fault: RecordFault) -> FileError {
        if self.format == Format::Letters {
            return FileError::NoSequence(fault);
        }
        FileError::Record {
            format: self.format,
            name: name[..name.floor_char_boundary(40)].into(),
            fault,
        }
    }

    /// Notes that `what` happened, from `line` on.
    pub fn note(&mut self, what: &'static str, line: Line) {
        if self.dropped.iter().all(|(known, _)| *known != what) {
            self.dropped.push((what, line.number));
        }
    }

    /// The residues of `lines`, none of which may hold words or a stray character.
    pub fn record(&mut self, name: &str, lines: &[Line]) -> Result<Record, FileError> {
        let is_aligned = matches!(
            self.format,
            Format::Phylip | Format::Clustal | Format::Msf | Format::Stockholm
        );
        let mut kept = Vec::new();
        for &line in lines {
            if residues::is_structure(line.text) {
                self.note("A secondary structure is no sequence, and is left out", line);
                continue;
            }
            for c in residues::strays(line.text) {
                match c {
                    '/' | ':' => {
                        self.note("The chains are joined, without the chain marks / and :", line)
                    }
                    '?' if is_aligned => self.note("Each ?, for missing data, is left out", line),
                    _ => return Err(self.fault(name, RecordFault::Stray(c, line.number))),
                }
            }
            kept.push(line);
        }
        let texts = texts(&kept);
        let first = kept.first().map_or("", |line| line.text);
        let is_nucleic =
            residues::share_of_bases(&[first]) >= 95 && residues::share_of_bases(&texts) >= 80;
        let is_words = |line: &&Line| {
            is_sentence(line.text) || residues::is_name(line.text, first, is_nucleic)
        };
        match kept.iter().find(is_words).filter(|_| !is_aligned) {
            Some(line) => Err(self.fault(name, RecordFault::Words(line.number))),
            None => Ok(Record { name: name.into(), text: clean(&texts) }),
        }
    }

    pub fn finish(self, records: Vec<Record>) -> Sequences {
        let note = |(what, line)| format!("{what} (line {line}).");
        Sequences {
            format: self.format,
            records,
            notes: self.dropped.into_iter().map(note).collect(),
        }
    }
}
