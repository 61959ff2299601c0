//! Reading a paste as it was meant, saying so, and taking that back.

use std::sync::Arc;

use lcs_lab_core::choice;
use lcs_lab_core::file::bare::{self, Verdict};
use lcs_lab_core::file::{Format, Kind, Overrides};

use super::{Slots, Source};
use crate::readings::lists::List;
use crate::readings::{self, Offer, has_lines, strands};
use crate::settings::{Editor, Name, Rules, Shared, Side, Unit, View, catalog};

choice! {
    /// What the page has done to a string.
    Change {
        Unwrapped = "unwrapped",
        Trimmed = "trimmed",
        Unmarked = "unmarked",
        Filled = "filled",
        Spelled = "spelled",
        Sequence = "sequence",
        Turned = "turned",
        Dna = "dna",
        OtherStrand = "other-strand",
    }
}

impl Change {
    /// To follow the string's name.
    fn words(self) -> &'static str {
        match self {
            Self::Unwrapped => "was read without the name, quotes or words round it",
            Self::Trimmed => "was read without the white space at its ends",
            Self::Unmarked => "was read without its brackets, quotes and =",
            Self::Filled => "was filled from that one text",
            Self::Spelled => "was split into its letters",
            Self::Sequence => "was read as a sequence: only its residues are compared, in capitals",
            Self::Turned => "was turned to its best rotation, and is numbered from there",
            Self::Dna => "has T in the place of U",
            Self::OtherStrand => "was replaced by its reverse complement",
        }
    }
}

/// A string that the page has changed. It holds for as long as that string is unchanged.
#[derive(Clone, Debug, PartialEq)]
pub struct Guess {
    pub(super) place: usize,
    pub(super) literal: Shared,
    pub(super) text: Shared,
    pub(super) change: Change,
}

impl Guess {
    pub(super) fn holds(&self, editor: &Editor) -> bool {
        editor.settings.question.strings[self.place].as_ref() == Some(&self.text)
    }
}

pub(super) fn string(editor: &Editor, place: usize) -> Shared {
    catalog::strings(&editor.settings.question)[place].clone()
}

/// Whether the unit is `item` only because the page took the strings for lists.
fn is_list_guessed(editor: &Editor) -> bool {
    editor.settings.question.unit == Unit::Item && editor.chosen_unit != Some(Unit::Item)
}

fn likeliest_list(editor: &Editor) -> List {
    let question = &editor.settings.question;
    let lists = question.strings.iter().flatten().map(|text| readings::list(question, text));
    lists.fold(List::No, |best, list| if list > best { list } else { best })
}

impl<Task> Slots<Task> {
    /// Puts `text` in the place of a string, and remembers how to go back.
    pub(super) fn rewrite(
        &mut self,
        editor: &mut Editor,
        place: usize,
        text: &str,
        change: Change,
    ) {
        let earlier = self.guesses.iter().find(|guess| guess.place == place);
        let literal = earlier.map_or_else(|| string(editor, place), |guess| guess.literal.clone());
        self.change(editor, place, text, change != Change::Filled);
        self.guesses.retain(|guess| guess.place != place);
        self.guesses.push(Guess { place, literal, text: string(editor, place), change });
    }

    /// Puts X's best rotation in its place.
    pub fn turn(&mut self, editor: &mut Editor, turned: &str) {
        self.rewrite(editor, 0, turned, Change::Turned);
    }

    /// Takes a string out of the words round it, or else out of the white space.
    /// Several in one text go to X, Y and Z.
    pub(super) fn unwrap(&mut self, editor: &mut Editor, place: usize, must_be_sure: bool) {
        let text = string(editor, place);
        let found = readings::homework(&editor.settings.question, &text);
        let Some(found) = found.filter(|found| found.is_sure || !must_be_sure) else {
            readings::trimmed(&text)
                .inspect(|line| self.rewrite(editor, place, line, Change::Trimmed));
            return;
        };
        match &found.values[..] {
            [value] => self.rewrite(editor, place, value, Change::Unwrapped),
            values => (0..)
                .zip(values)
                .for_each(|(place, value)| self.rewrite(editor, place, value, Change::Filled)),
        }
        if let Some(k) = found.k.filter(|_| editor.has_field(Name::K)) {
            self.earlier_k = Some(editor.settings.question.k());
            editor.edit(Name::K, k);
        }
    }

    /// Compares by item if what has just come to `place` is surely a list, and stops once no string
    /// is one any more. Says whether it now does.
    pub(super) fn follow_lists(&self, editor: &mut Editor, place: Option<usize>) -> bool {
        let is_sure =
            |place| readings::list(&editor.settings.question, &string(editor, place)) == List::Sure;
        let has_numbers = catalog::takes_numbers(&editor.settings.question)
            && string(editor, 0).contains(char::is_numeric);
        if editor.chosen_unit.is_none() && (has_numbers || place.is_some_and(is_sure)) {
            editor.suggest_unit(Unit::Item);
        } else if is_list_guessed(editor) && likeliest_list(editor) == List::No {
            editor.suggest_unit(editor.chosen_unit.unwrap_or(Unit::Char));
        }
        is_list_guessed(editor)
    }

    /// A paste or a file that could be a sequence is one, if the other side is.
    pub(super) fn weigh_evidence(&mut self, editor: &mut Editor) {
        for side in Side::BOTH {
            let text = string(editor, side as usize);
            let other = string(editor, side.other() as usize);
            let slot = &self.sides[side as usize];
            let is_open = match &slot.loaded {
                Some(loaded) => {
                    loaded.kind() == Kind::Text && loaded.source.overrides.kind.is_none()
                }
                None => slot.pasted.as_ref() == Some(&text),
            };
            let is_capitals = || other.bytes().all(|byte| byte.is_ascii_uppercase());
            let is_beside_one = || match self.loaded(side.other()) {
                Some(loaded) => loaded.kind() == Kind::Sequence,
                None => bare::judge(&other) == Verdict::Sequence && is_capitals(),
            };
            if !(is_open
                && bare::judge(&text) >= Verdict::Possible
                && is_beside_one()
                && bare::is_clean(&text))
            {
                continue;
            }
            let residues = bare::residues(&text);
            if self.loaded(side).is_some() {
                self.change(editor, side as usize, &residues, true);
                if let Some(loaded) = &mut self.sides[side as usize].loaded {
                    loaded.summary.format = Format::Letters;
                    loaded.original = loaded.text.clone();
                }
            } else if residues != *text {
                self.rewrite(editor, side as usize, &residues, Change::Sequence);
            }
            editor.suggest_unit(Unit::Char);
        }
    }

    /// What the page has made of the strings, if anything.
    pub fn guesses(&self, editor: &Editor) -> Option<String> {
        let guesses: Vec<_> = (0..3)
            .filter_map(|place| self.guesses.iter().find(|guess| guess.place == place))
            .collect();
        let mut sentences = Vec::new();
        for same in guesses.chunk_by(|one, next| one.change == next.change) {
            let names: Vec<_> = same.iter().map(|guess| ["X", "Y", "Z"][guess.place]).collect();
            let each = if names.len() > 1 { "Each of " } else { "" };
            sentences.push(format!("{each}{} {}.", names.join(" and "), same[0].change.words()));
        }
        let question = &editor.settings.question;
        let was_exercise =
            guesses.iter().any(|guess| matches!(guess.change, Change::Unwrapped | Change::Filled));
        if was_exercise && question.uses(2) && editor.has_field(Name::K) {
            let how =
                if self.earlier_k.is_some() { "was taken from it too, and is" } else { "is still" };
            sentences.push(format!("K {how} {}.", question.k()));
        }
        if is_list_guessed(editor) && !catalog::takes_numbers(&editor.settings.question) {
            sentences.push("The strings are read as lists, item by item.".into());
        }
        (!sentences.is_empty()).then(|| sentences.join(" "))
    }

    pub fn take_literally(&mut self, editor: &mut Editor) {
        self.earlier_k.take().inspect(|k| editor.edit(Name::K, &k.to_string()));
        for Guess { place, literal, .. } in std::mem::take(&mut self.guesses) {
            let keeps_file = self
                .sides
                .get(place)
                .and_then(|slot| slot.loaded.as_ref())
                .is_some_and(|loaded| loaded.source.name.is_some());
            self.change(editor, place, &literal, keeps_file);
        }
        self.sides.iter_mut().for_each(|slot| slot.pasted = None);
        self.reconcile(editor);
        let is_diff = editor.settings.question.view == View::Diff;
        let by_line = is_diff && (0..2).any(|place| has_lines(&string(editor, place)));
        self.suggest_unit(editor, if by_line { Unit::Line } else { Unit::Char });
    }

    pub fn offer(&self, editor: &Editor) -> Option<Offer> {
        let is_settled = |side| {
            self.loaded(side).is_some_and(|loaded| {
                loaded.kind() == Kind::Sequence || loaded.source.overrides.kind.is_some()
            })
        };
        // A paste that is still being read may yet turn out to be something else.
        readings::offer(&editor.settings.question, Side::BOTH.map(is_settled))
            .filter(|_| self.awaited().is_none())
    }

    /// Takes up an offer. Returns what has to go to the file reader for that.
    pub fn accept(&mut self, editor: &mut Editor, offer: Offer) -> Vec<(Side, Source)> {
        match offer {
            Offer::Unwrap | Offer::Split | Offer::Trim => {
                for place in 0..catalog::arity(editor.settings.question.view) {
                    self.unwrap(editor, place, offer == Offer::Trim);
                }
                let is_list = (0..2).any(|place| self.follow_lists(editor, Some(place)));
                if !is_list && editor.settings.question.unit == Unit::Line {
                    editor.suggest_unit(Unit::Char);
                }
            }
            Offer::Unmark => {
                for place in 0..catalog::arity(editor.settings.question.view) {
                    readings::unmarked(&string(editor, place))
                        .inspect(|text| self.rewrite(editor, place, text, Change::Unmarked));
                }
            }
            Offer::Spell(side) => {
                let text = string(editor, side as usize);
                let letters: Vec<_> = Rules::default().split(text.trim()).collect();
                self.rewrite(
                    editor,
                    side as usize,
                    &format!("[{}]", letters.join(", ")),
                    Change::Spelled,
                );
            }
            Offer::ByLetter => {
                editor.choose(Unit::Char);
                editor.chosen_unit = None;
            }
            Offer::NegateGaps => {
                for name in [Name::Extend, Name::Gap] {
                    let score = editor
                        .settings
                        .get(name)
                        .filter(|score| !score.starts_with('-') && score != "0");
                    score.inspect(|score| editor.edit(name, &format!("-{score}")));
                }
            }
            Offer::List => editor.suggest_unit(Unit::Item),
            Offer::IgnoreCase => editor.choose(crate::settings::Case::Ignore),
            Offer::Scoring(matrix) => {
                editor.choose(Some(matrix));
                editor.edit(Name::Gap, "-10");
                editor.edit(Name::Extend, "-0.5");
            }
            Offer::UAsT(side) => {
                let dna = strands::as_dna(&string(editor, side as usize));
                self.rewrite(editor, side as usize, &dna, Change::Dna);
            }
            Offer::OtherStrand => {
                let other = strands::reverse_complement(&string(editor, 1));
                self.rewrite(editor, 1, &other, Change::OtherStrand);
            }
            Offer::Sequence => {
                let source = |side: Side| {
                    let text = string(editor, side as usize);
                    let typed =
                        || Source { bytes: Arc::new(text.as_bytes().into()), ..Source::default() };
                    let source =
                        self.loaded(side).map_or_else(typed, |loaded| loaded.source.clone());
                    let overrides =
                        Overrides { kind: Some(Kind::Sequence), ..source.overrides.clone() };
                    let is_one =
                        readings::may_be_sequence(&text) || bare::judge(&text) >= Verdict::Possible;
                    is_one.then_some((side, Source { overrides, ..source }))
                };
                return Side::BOTH.into_iter().filter_map(source).collect();
            }
        }
        Vec::new()
    }
}
