//! Strings that come from files or are pasted, and the unit that suits them.

mod guess;
mod source;

use std::sync::Arc;

use lcs_lab_core::file::bare::{self, Verdict};
use lcs_lab_core::file::{ENCODINGS, Format, Kind, Summary, Unreadable};

pub use source::{Loaded, Refused, Source};

use crate::readings::has_lines;
use crate::settings::examples::{self, Example};
use crate::settings::{Choice, Editor, Name, Question, Shared, Side, Unit, View, catalog};

/// How a source was read, and the text that it gave.
pub type Reading = Result<(Summary, String), Unreadable>;

/// The files of X and Y. `Task` is whatever reads one, and stops when it is dropped.
pub struct Slots<Task> {
    sides: [Slot<Task>; 2],
    guesses: Vec<guess::Guess>,
}

struct Slot<Task> {
    loaded: Option<Loaded>,
    /// The last paste, which may yet prove to be a sequence.
    pasted: Option<Shared>,
    refused: Option<Refused>,
    incoming: Option<Incoming<Task>>,
    /// The revision of the string that `refused` and `incoming` belong to.
    revision: u64,
}

enum Incoming<Task> {
    Reading {
        title: String,
        _task: Task,
    },
    /// It waits for the other side's, so that a pair is compared once.
    Read(Source, Reading),
}

/// How text came into a field. Typing is neither.
#[derive(Clone, Copy, Default)]
pub struct Insertion {
    /// All that the field holds came at once.
    pub whole: bool,
    /// Several lines came at once.
    pub lines: bool,
}

/// The name of a patch's file, and the bytes that it turns into one another.
pub struct PatchInput {
    pub name: String,
    pub texts: [Arc<Vec<u8>>; 2],
}

impl<Task> Default for Slots<Task> {
    fn default() -> Self {
        let empty =
            |_| Slot { loaded: None, pasted: None, refused: None, incoming: None, revision: 0 };
        Self { sides: Side::BOTH.map(empty), guesses: Vec::new() }
    }
}

impl<Task> Slots<Task> {
    pub fn loaded(&self, side: Side) -> Option<&Loaded> {
        self.sides[side as usize].loaded.as_ref()
    }

    pub fn refused(&self, side: Side) -> Option<&Refused> {
        self.sides[side as usize].refused.as_ref()
    }

    /// The name of a file that is on its way.
    pub fn awaited(&self) -> Option<&str> {
        self.sides.iter().find_map(|slot| match slot.incoming.as_ref()? {
            Incoming::Reading { title, .. } => Some(title.as_str()),
            Incoming::Read(source, _) => Some(source.title()),
        })
    }

    /// Where a file goes that was given to neither field: to X, unless only X has one already.
    pub fn free_side(&self) -> Side {
        match Side::BOTH.map(|side| self.loaded(side)) {
            [Some(_), None] => Side::Y,
            _ => Side::X,
        }
    }

    /// Forgets whatever a change to the strings has overtaken.
    pub fn reconcile(&mut self, editor: &Editor) {
        for side in Side::BOTH {
            if self.sides[side as usize].revision != editor.revision(side) {
                self.abandon(side);
            }
            let slot = &mut self.sides[side as usize];
            let text = editor.settings.question.strings[side as usize].as_ref();
            slot.revision = editor.revision(side);
            slot.loaded.take_if(|loaded| text != Some(&loaded.text));
            slot.pasted.take_if(|pasted| text != Some(pasted));
        }
        self.guesses.retain(|guess| guess.holds(editor));
    }

    /// Stops waiting for a side's file, and takes back any complaint about the last.
    pub fn abandon(&mut self, side: Side) {
        let slot = &mut self.sides[side as usize];
        slot.incoming = None;
        slot.refused = None;
    }

    /// Says that `task` is reading a file for a side.
    pub fn expect(&mut self, side: Side, title: &str, task: Task) {
        self.abandon(side);
        self.sides[side as usize].incoming =
            Some(Incoming::Reading { title: title.into(), _task: task });
    }

    /// Keeps what was read, unless the side has stopped waiting for it.
    pub fn finish(&mut self, side: Side, source: Source, reading: Reading) {
        if let Some(incoming) = &mut self.sides[side as usize].incoming {
            *incoming = Incoming::Read(source, reading);
        }
    }

    /// Whether there are files to take up, and no more are being read.
    pub fn have_arrived(&self) -> bool {
        let mut incoming = self.sides.iter().flat_map(|slot| &slot.incoming);
        self.awaited().is_some() && incoming.all(|one| matches!(one, Incoming::Read(..)))
    }

    /// Makes strings of the files that have arrived, and says whether any replaced one.
    pub fn take_up(&mut self, editor: &mut Editor) -> bool {
        // What was pasted only gives way to its own reading.
        let is_file = |slot: &Slot<Task>| matches!(&slot.incoming, Some(Incoming::Read(source, _)) if source.name.is_some());
        if !self.sides.iter().any(is_file) {
            return self.put_in(editor);
        }
        let mut replaced = false;
        editor.replace(|editor| replaced = self.put_in(editor));
        replaced
    }

    fn put_in(&mut self, editor: &mut Editor) -> bool {
        let mut replaced = false;
        for side in Side::BOTH {
            let slot = &mut self.sides[side as usize];
            let is_read = |incoming: &mut _| matches!(incoming, Incoming::Read(..));
            let Some(Incoming::Read(source, reading)) = slot.incoming.take_if(is_read) else {
                continue;
            };
            // Pasted text is in its field already. Unless it is a sequence, there is no more to say.
            match reading {
                Err(error) if source.is_unasked() && !error.could_be_text => {}
                Err(error) => slot.refused = Some(Refused { source, error }),
                Ok((summary, _)) if source.is_unasked() && summary.format == Format::Text => {}
                Ok((summary, text)) => {
                    match source.is_unasked() {
                        true => self.rewrite(editor, side as usize, &text, guess::AS_SEQUENCE),
                        false => editor.edit(Name::STRINGS[side as usize], &text),
                    }
                    let may_be_list = source.name.is_some() && !has_lines(&text);
                    self.reconcile(editor);
                    let text = catalog::strings(&editor.settings.question)[side as usize].clone();
                    self.sides[side as usize].loaded = Some(Loaded { source, summary, text });
                    self.suggest_unit(editor, Unit::Line);
                    self.follow_lists(editor, may_be_list.then_some(side as usize));
                    replaced = true;
                }
            }
        }
        self.weigh_evidence(editor);
        replaced
    }

    /// Sequences go residue by residue, and text by the user's unit or else by `unit`.
    fn suggest_unit(&self, editor: &mut Editor, unit: Unit) {
        let mut loaded = self.sides.iter().flat_map(|slot| &slot.loaded);
        let has_sequence = loaded.any(|loaded| loaded.kind() == Kind::Sequence);
        editor.suggest_unit(if has_sequence {
            Unit::Char
        } else {
            editor.chosen_unit.unwrap_or(unit)
        });
    }

    /// Takes what the field at `place` now holds. A paste that may be a whole file or a sequence is
    /// returned, to be read as one.
    pub fn type_in(
        &mut self,
        editor: &mut Editor,
        place: usize,
        text: &str,
        how: Insertion,
    ) -> Option<Source> {
        editor.edit(Name::STRINGS[place], text);
        self.reconcile(editor);
        if how.whole && editor.chosen_unit != Some(Unit::Line) {
            self.unwrap(editor, place);
        }
        let text = catalog::strings(&editor.settings.question)[place].clone();
        if self.follow_lists(editor, how.whole.then_some(place)) && !has_lines(&text) {
            return None;
        }
        let question = &editor.settings.question;
        let mut strings = question.strings[..2].iter().flatten();
        let is_document = how.lines && has_lines(&text);
        if is_document && question.view == View::Diff {
            self.suggest_unit(editor, Unit::Line);
        } else if question.unit == Unit::Line && !strings.any(|text| text.contains(['\n', '\r'])) {
            self.suggest_unit(editor, Unit::Char);
        }
        if let Some(slot) = self.sides.get_mut(place).filter(|_| how.whole) {
            slot.pasted = Some(text.clone());
        }
        let is_spaced = || text.contains(' ') && bare::judge(&text) == Verdict::Sequence;
        if is_document || (how.whole && is_spaced()) {
            return Some(Source { bytes: Arc::new(text.as_bytes().into()), ..Source::default() });
        }
        if how.whole {
            self.weigh_evidence(editor);
        }
        None
    }

    /// The name of each side's record, or nothing.
    pub fn record_names(&self) -> [String; 2] {
        let name = |side| {
            let Summary { listed, record, .. } = &self.loaded(side)?.summary;
            Some(listed.get(*record)?.0.clone())
        };
        Side::BOTH.map(|side| name(side).unwrap_or_default())
    }

    /// What the reader had to say about each file.
    pub fn notes(&self) -> Option<String> {
        let note = |side: Side| {
            let notes = &self.loaded(side)?.summary.notes;
            (!notes.is_empty()).then(|| format!("{}: {}", side.name(), notes.join(" ")))
        };
        let notes: Vec<_> = Side::BOTH.into_iter().filter_map(note).collect();
        (!notes.is_empty()).then(|| notes.join(" "))
    }

    /// How two files of the same text differ in their bytes, if they do.
    pub fn difference(&self) -> Option<String> {
        let [x, y] =
            Side::BOTH.map(|side| self.loaded(side).filter(|loaded| loaded.is_text_file()));
        let (x, y) =
            x.zip(y).filter(|(x, y)| x.text == y.text).map(|(x, y)| (&x.summary, &y.summary))?;
        let label = |summary: &Summary| {
            ENCODINGS.iter().find(|known| known.0 == summary.encoding).map_or("", |known| known.1)
        };
        let mut ways = Vec::new();
        if x.encoding != y.encoding {
            ways.push(format!("X is in {} and Y in {}", label(x), label(y)));
        }
        if x.marked != y.marked {
            ways.push(format!("{} has a byte-order mark", if x.marked { "X" } else { "Y" }));
        }
        (!ways.is_empty()).then(|| {
            format!("The text is the same, but the files differ: {}.", ways.join(", and "))
        })
    }

    /// Swaps the strings, and their files with them.
    pub fn swap(&mut self, editor: &mut Editor) {
        let [x, y] = self.sides.each_mut().map(|slot| slot.loaded.take());
        editor.swap();
        self.guesses.clear();
        self.sides[0].loaded = y;
        self.sides[1].loaded = x;
        self.reconcile(editor);
    }

    /// The example that is on screen, if it is one with something to say.
    pub fn example(&self, question: &Question) -> Option<&'static Example> {
        let strings = catalog::strings(question);
        let is_shown = |example: &Example, side: Side| {
            let wanted = example.strings[side as usize];
            match self.loaded(side) {
                Some(loaded) => example.fetched && loaded.source.title() == wanted,
                None => *strings[side as usize] == wanted,
            }
        };
        let mut titled = examples::of(question.view).iter().filter(|one| !one.title.is_empty());
        titled.find(|example| Side::BOTH.into_iter().all(|side| is_shown(example, side)))
    }

    /// A patch is of the files' own bytes, where the strings are whole files.
    pub fn patch_input(&self, question: &Question) -> PatchInput {
        let strings = catalog::strings(question);
        let file = |side| self.loaded(side).filter(|loaded| loaded.is_text_file());
        let name = file(Side::X).map_or("x.txt", |x| x.source.title().trim_end_matches(".gz"));
        let texts = Side::BOTH.map(|side| match file(side) {
            Some(loaded) => loaded.source.bytes.clone(),
            None => Arc::new(strings[side as usize].as_bytes().into()),
        });
        PatchInput { name: name.into(), texts }
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
