//! Which activity is on, and what that does to the settings and the screen.

use super::Response;
use crate::settings::{Editor, Name, Part, Parts, Settings, Step, View};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mode {
    Quiz,
    /// Fill it yourself.
    Practice,
    /// Check my table.
    Output,
    /// Cross out letters.
    Puzzle,
    /// A presenter hides each value until the class has answered.
    AskFirst,
}

impl Mode {
    pub fn of(settings: &Settings, asks_first: bool) -> Option<Self> {
        let is_table = settings.question.view == View::Tabulation;
        if settings.pasted().is_some() {
            Some(Self::Output)
        } else if settings.puzzle && is_table {
            Some(Self::Puzzle)
        } else if settings.work().is_some() {
            Some(Self::Practice)
        } else if settings.quiz {
            Some(Self::Quiz)
        } else {
            (settings.present && asks_first).then_some(Self::AskFirst)
        }
    }

    /// Where the store keeps the learner's progress in a quiz or a puzzle on this question.
    pub(super) fn key(self, settings: &Settings) -> String {
        match self {
            Self::Quiz => settings.key("quiz", Name::of_question().chain([Name::From, Name::To])),
            _ => settings.key("puzzle", Name::of_question()),
        }
    }

    /// Its name, if it takes the place of the run, which then has no player and no log.
    pub fn standalone(self) -> Option<&'static str> {
        match self {
            Self::Practice => Some("Fill it yourself"),
            Self::Output => Some("Check my table"),
            Self::Puzzle => Some("Cross out letters"),
            Self::Quiz | Self::AskFirst => None,
        }
    }
}

/// Those of the `chosen` parts that presenting and the activity leave on screen.
pub fn visible_parts(chosen: Parts, presenting: bool, mode: Option<Mode>) -> Parts {
    let has_no_run = mode.and_then(Mode::standalone).is_some();
    Parts::from_fn(|part| match part {
        Part::Views | Part::Inputs => chosen.has(part) && !presenting,
        Part::Code => chosen.has(part) && mode != Some(Mode::Puzzle),
        Part::Log => chosen.has(part) && !presenting && !has_no_run,
        Part::Controls => chosen.has(part) && (presenting || !has_no_run),
        // A question needs its words.
        Part::Explanation => chosen.has(part) || mode.is_some(),
    })
}

impl Response {
    /// Makes its change to the settings. `seed` is for a new exercise.
    pub fn apply(&self, editor: &mut Editor, seed: u32) {
        match self {
            Self::Unused | Self::Done => {}
            Self::Seek(step) => editor.settings.step = Step::At(*step),
            Self::Save(work) => editor.set_work(work),
            Self::Marking(check) => editor.settings.check = *check,
            Self::Exercise(size) => editor.choose_exercise(*size, seed),
            Self::Leave => leave(editor),
        }
    }
}

pub(super) fn leave(editor: &mut Editor) {
    editor.keep_output();
    editor.settings.output = None;
    editor.settings.printed = None;
    editor.settings.puzzle = false;
}
