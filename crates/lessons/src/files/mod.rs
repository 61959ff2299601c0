//! Strings that come from files or are pasted, and the unit that suits them.

mod edits;
mod guess;
mod patch;
mod record;
mod source;

use std::sync::Arc;

use lcs_lab_core::file::bare::{self, Verdict};
use lcs_lab_core::file::{ENCODINGS, Format, Kind, Summary, Unreadable};

use guess::{Change, string};
pub use patch::PatchInput;
pub use source::{Loaded, Origin, Refused, Source};

use crate::readings::{has_lines, strands};
use crate::settings::examples::{self, Example};
use crate::settings::{Choice, Editor, Name, Question, Shared, Side, Unit, View, catalog};

/// How a source was read, and the text that it gave.
pub type Reading = Result<(Summary, String), Unreadable>;

/// The files of X and Y. `Task` is whatever reads one, and stops when it is dropped.
pub struct Slots<Task> {
    sides: [Slot<Task>; 2],
    guesses: Vec<guess::Guess>,
    /// What K was, if one of those has set it.
    earlier_k: Option<i64>,
    /// Where a file goes that is given to neither field, while both have one.
    next_side: Side,
}

struct Slot<Task> {
    loaded: Option<Loaded>,
    /// The last that was replaced, in case its string is brought back.
    replaced: Option<Loaded>,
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

impl<Task> Default for Slots<Task> {
    fn default() -> Self {
        let empty = |_| Slot {
            loaded: None,
            replaced: None,
            pasted: None,
            refused: None,
            incoming: None,
            revision: 0,
        };
        Self {
            sides: Side::BOTH.map(empty),
            guesses: Vec::new(),
            earlier_k: None,
            next_side: Side::X,
        }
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

    /// Where a file goes that was given to neither field: to a side with none, or else to each in turn.
    pub fn free_side(&self) -> Side {
        let is_free = |&side: &Side| {
            self.loaded(side).is_none() && self.sides[side as usize].incoming.is_none()
        };
        Side::BOTH.into_iter().find(is_free).unwrap_or(self.next_side)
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
            let is_back =
                |loaded: &mut Loaded| text.is_some_and(|text| Arc::ptr_eq(text, &loaded.text));
            let back = slot.replaced.take_if(is_back);
            slot.replaced =
                slot.loaded.take_if(|loaded| text != Some(&loaded.text)).or(slot.replaced.take());
            slot.loaded = slot.loaded.take().or(back);
            slot.pasted.take_if(|pasted| text != Some(pasted));
        }
        self.guesses.retain(|guess| guess.holds(editor));
        self.earlier_k.take_if(|_| self.guesses.is_empty());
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
        self.next_side = side.other();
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
                        true => self.rewrite(editor, side as usize, &text, Change::Sequence),
                        false => editor.edit(Name::STRINGS[side as usize], &text),
                    }
                    let may_be_list = source.name.is_some() && !has_lines(&text);
                    self.reconcile(editor);
                    let text = catalog::strings(&editor.settings.question)[side as usize].clone();
                    self.sides[side as usize].loaded =
                        Some(Loaded { source, summary, original: text.clone(), text });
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
        if self.edit(editor, place, text, how) && how.whole {
            return None;
        }
        self.end_guessed_words(editor, how);
        if how.whole && editor.chosen_unit != Some(Unit::Line) {
            self.unwrap(editor, place, true);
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

    /// Sets a string. With `keeps_source`, it still counts as its file's.
    fn change(&mut self, editor: &mut Editor, place: usize, text: &str, keeps_source: bool) {
        let loaded = self.sides.get_mut(place).and_then(|slot| slot.loaded.take());
        editor.edit(Name::STRINGS[place], text);
        self.reconcile(editor);
        if let Some(loaded) = loaded.filter(|_| keeps_source) {
            self.sides[place].loaded = Some(Loaded { text: string(editor, place), ..loaded });
        }
    }

    /// Sets a string from its field, and says whether that was an edit of a file. An edit keeps the
    /// line ends, which a field does not, and the strand.
    fn edit(&mut self, editor: &mut Editor, place: usize, typed: &str, how: Insertion) -> bool {
        let file = Side::BOTH.get(place).and_then(|&side| self.loaded(side));
        let has_file = file.is_some();
        let may_be_edit = !how.whole || file.is_some_and(Loaded::is_text_file);
        let edited =
            may_be_edit.then(|| edits::edited(&string(editor, place), typed, how.whole)).flatten();
        let is_reversed = self.is_reversed(place) && edited.is_some() && typed.is_ascii();
        self.change(editor, place, edited.as_deref().unwrap_or(typed), edited.is_some());
        if is_reversed {
            let text = string(editor, place);
            let literal = Shared::new(strands::reverse_complement(&text));
            self.guesses.retain(|guess| guess.place != place);
            self.guesses.push(guess::Guess { place, literal, text, change: Change::OtherStrand });
        }
        has_file && edited.is_some()
    }

    /// Whether a string is the reverse complement of what was given.
    fn is_reversed(&self, place: usize) -> bool {
        self.guesses.iter().any(|guess| guess.place == place && guess.change == Change::OtherStrand)
    }

    /// An example's words end with its text.
    fn end_guessed_words(&self, editor: &mut Editor, how: Insertion) {
        let has_words =
            (0..2).any(|place| string(editor, place).trim().contains(char::is_whitespace));
        if (editor.settings.question.unit, editor.chosen_unit) == (Unit::Word, None)
            && (how.whole || !has_words)
        {
            editor.suggest_unit(Unit::Char);
        }
    }

    pub fn origins(&self) -> [Origin; 2] {
        let name = |side| {
            let Summary { listed, record, .. } = &self.loaded(side)?.summary;
            Some(listed.get(*record)?.0.clone())
        };
        Side::BOTH.map(|side| Origin {
            name: name(side).unwrap_or_default(),
            is_reversed: self.is_reversed(side as usize),
        })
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
        let (x, y) = x
            .zip(y)
            .filter(|(x, y)| x.text == y.text && !x.is_edited() && !y.is_edited())
            .map(|(x, y)| (&x.summary, &y.summary))?;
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
        self.guesses
            .iter_mut()
            .filter(|guess| guess.place < 2)
            .for_each(|guess| guess.place = 1 - guess.place);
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
                Some(loaded) => {
                    example.fetched && loaded.source.title() == wanted && !loaded.is_edited()
                }
                None => *strings[side as usize] == wanted,
            }
        };
        let mut titled = examples::of(question.view).iter().filter(|one| !one.title.is_empty());
        titled.find(|example| Side::BOTH.into_iter().all(|side| is_shown(example, side)))
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
