//! Strings that come from files or are pasted, and the unit that suits them.

use std::rc::Rc;

use super::{Player, STRING_NAMES};
use crate::errand::reading::{Found, Reading};
use crate::errand::{Awaited, Parcel, Task};
use crate::lesson::catalog;
use crate::lesson::examples::{self, Example};
use crate::settings::{Choice, Shared, Unit, View};
use crate::text::Text;

/// A file, and how it was read.
#[derive(Clone, Default)]
pub struct Source {
    /// Pasted text has none.
    pub name: String,
    pub reading: Reading,
    pub found: Found,
    bytes: Rc<Vec<u8>>,
    /// What it gave. The source holds for as long as its string is still this.
    text: Shared,
}

impl Source {
    pub fn title(&self) -> &str {
        if self.name.is_empty() { "Pasted text" } else { &self.name }
    }

    /// Why it could not be read, with its name.
    pub fn complaint(&self) -> Text {
        match self.name.is_empty() {
            true => say!(
                "{} It is compared as plain text.",
                self.found.fault.replace("The file", "The pasted text")
            ),
            false => {
                say!("“{}” was not opened. {}", Text::quote(self.name.clone()), self.found.fault)
            }
        }
    }
}

/// A file on its way. It has no errand until its bytes have come.
struct Incoming {
    source: Source,
    ticket: u32,
    errand: Option<Awaited<Found>>,
}

#[derive(Default)]
pub struct Side {
    pub source: Option<Source>,
    /// The last file, if it could not be read.
    pub refused: Option<Source>,
    incoming: Option<Incoming>,
}

#[derive(Default)]
pub struct Files {
    pub sides: [Side; 2],
    /// The unit that the user asked for, which a text file leaves alone.
    pub chosen_unit: Option<Unit>,
    /// Goes up whenever anything here changes.
    pub revision: u32,
    /// Whether a file has replaced a string since this was last taken.
    pub arrived: bool,
}

impl Files {
    /// Stops waiting for a side's file, and takes back any complaint about the last.
    pub fn abandon(&mut self, side: usize) {
        (self.sides[side].incoming, self.sides[side].refused) = (None, None);
        self.revision += 1;
    }

    /// The name of a file that is being read.
    pub fn awaited(&self) -> Option<&str> {
        self.sides.iter().find_map(|side| Some(side.incoming.as_ref()?.source.title()))
    }

    /// Forgets each file whose string has changed.
    pub(super) fn prune(&mut self, strings: &[Option<Shared>]) {
        for (side, text) in self.sides.iter_mut().zip(strings) {
            if side.source.take_if(|source| text.as_ref() != Some(&source.text)).is_some() {
                self.revision += 1;
            }
        }
    }

    fn has_sequence(&self) -> bool {
        self.sides
            .iter()
            .any(|side| side.source.as_ref().is_some_and(|source| source.found.is_sequence()))
    }
}

impl Player {
    /// Says that a file is coming, and returns the ticket to give its bytes with.
    pub fn expect_file(&mut self, side: usize, name: &str) -> u32 {
        self.files.abandon(side);
        let (source, ticket) =
            (Source { name: name.into(), ..Source::default() }, self.files.revision);
        self.files.sides[side].incoming = Some(Incoming { source, ticket, errand: None });
        ticket
    }

    /// Reads the bytes, unless something newer has come for that side since.
    pub fn give_file(&mut self, side: usize, ticket: u32, bytes: Result<Vec<u8>, &str>) {
        let incoming = &mut self.files.sides[side].incoming;
        let Some(mut incoming) = incoming.take_if(|incoming| incoming.ticket == ticket) else {
            return;
        };
        match bytes {
            Ok(bytes) => self.read_file(side, Source { bytes: Rc::new(bytes), ..incoming.source }),
            Err(fault) => {
                incoming.errand = Some(Awaited::Failed(fault.into()));
                self.files.sides[side].incoming = Some(incoming);
            }
        }
    }

    /// Reads a file for a side, as its `reading` says.
    pub fn read_file(&mut self, side: usize, source: Source) {
        let ticket = self.expect_file(side, "");
        let parcel =
            source.reading.pack(&source.bytes, self.files.chosen_unit.unwrap_or(Unit::Line));
        let errand = Some(Awaited::Running((self.runner)(Task::Read, &parcel), 0));
        self.files.sides[side].incoming = Some(Incoming { source, ticket, errand });
    }

    /// Takes up the files once all that are on their way have been read, so that a pair is
    /// compared once.
    pub(super) fn poll_files(&mut self) {
        let mut waiting = false;
        for incoming in self.files.sides.iter_mut().filter_map(|side| side.incoming.as_mut()) {
            waiting |= incoming.errand.as_mut().is_none_or(|errand| errand.poll(&Found::unpack));
        }
        for side in (0..2).filter(|_| !waiting) {
            let Some(Incoming { mut source, errand, .. }) = self.files.sides[side].incoming.take()
            else {
                continue;
            };
            self.files.revision += 1;
            source.found = match errand {
                Some(Awaited::Done(found)) => found,
                Some(Awaited::Failed(fault)) => Found { fault, ..Found::default() },
                _ => continue,
            };
            // Pasted text is in its field already. Unless it is a sequence, there is no more to say.
            let unasked = source.name.is_empty() && source.reading.kind.is_none();
            if !source.found.fault.is_empty() {
                self.files.sides[side].refused =
                    (!unasked || source.found.could_be_text).then_some(source);
            } else if !unasked || source.found.is_sequence() {
                self.edit(STRING_NAMES[side], &std::mem::take(&mut source.found.text));
                source.text = self.settings.question.strings[side].clone().unwrap_or_default();
                (self.files.sides[side].source, self.files.arrived) = (Some(source), true);
                self.suggest_unit(Unit::Line);
            }
        }
    }

    /// Sets the unit without making it the user's choice. Sequences go residue by residue.
    fn suggest_unit(&mut self, unit: Unit) {
        self.files.prune(&self.settings.question.strings);
        let chosen = self.files.chosen_unit;
        self.edit(
            "unit",
            if self.files.has_sequence() { Unit::Char } else { chosen.unwrap_or(unit) }.name(),
        );
        self.files.chosen_unit = chosen;
    }

    /// Takes what a field now holds. If several lines were just pasted, they may be a whole file.
    pub fn type_in(&mut self, side: usize, text: &str, pasted_lines: bool) {
        self.edit(STRING_NAMES[side], text);
        let question = &self.settings.question;
        let strings = &question.strings[..2];
        if pasted_lines && question.view == View::Diff {
            self.suggest_unit(Unit::Line);
        } else if question.unit == Unit::Line
            && !strings.iter().flatten().any(|text| text.contains(['\n', '\r']))
        {
            self.suggest_unit(Unit::Char);
        }
        let start = &text[..text.floor_char_boundary(4096)];
        if pasted_lines && side < 2 && (start.contains(['>', '@']) || start.contains("LOCUS")) {
            self.read_file(side, Source { bytes: Rc::new(text.into()), ..Source::default() });
        }
    }

    /// The example that is on screen, if it is one with something to say.
    pub fn example(&self) -> Option<&'static Example> {
        let strings = catalog::strings(&self.settings.question);
        examples::of(self.settings.question.view)
            .iter()
            .filter(|example| !example.title.is_empty())
            .find(|example| {
                (0..2).all(|side| match (example.fetched, &self.files.sides[side].source) {
                    (true, Some(source)) => source.name == example.strings[side],
                    _ => *strings[side] == *example.strings[side],
                })
            })
    }

    /// Starts on a patch. It is of the files' own bytes, where the strings are whole files.
    pub fn make_patch(&mut self) {
        let (strings, mut bytes, mut name) =
            (catalog::strings(&self.settings.question), Vec::new(), "x.txt");
        for (side, text) in strings[..2].iter().enumerate() {
            let file = self.files.sides[side].source.as_ref();
            let file = file.filter(|source| !source.found.is_sequence() && !source.name.is_empty());
            bytes.push(file.map_or(text.as_bytes(), |source| &source.bytes).to_vec());
            name = file
                .filter(|_| side == 0)
                .map_or(name, |source| source.name.trim_end_matches(".gz"));
        }
        bytes.push(name.into());
        let errand = (self.runner)(Task::Patch, &Parcel::of_bytes(bytes));
        self.patch = Some(([name, ".patch"].concat(), Awaited::Running(errand, 0)));
    }
}
