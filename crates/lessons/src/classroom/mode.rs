//! Which activity is on, and what that does to the settings and the screen.

use super::Response;
use crate::settings::{Editor, Part, Parts, Question, Settings, Shared, Step, View};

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
        if settings.output.is_some() && is_table {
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
            Self::Save(work) => *editor.settings.work_mut() = Some(work.clone()),
            Self::Marking(check) => editor.settings.check = *check,
            Self::Exercise(size) => editor.choose_exercise(*size, seed),
            Self::Leave => leave(&mut editor.settings),
        }
    }
}

fn leave(settings: &mut Settings) {
    (settings.output, settings.puzzle) = (None, false);
}

/// The view whose table a learner fills, when they ask to from `view`.
fn practised(view: View) -> View {
    if view == View::Align { view } else { View::Tabulation }
}

/// The learner's own tables while they look at something else, each with what it is the table of.
/// There is at most one for each view.
#[derive(Default)]
pub struct SavedWork(Vec<(Question, String)>);

impl SavedWork {
    pub fn toggle_quiz(&mut self, editor: &mut Editor) {
        editor.settings.quiz ^= true;
        if editor.settings.quiz {
            leave(&mut editor.settings);
            self.save(&mut editor.settings);
            editor.settings.step = Step::At(0);
        }
    }

    pub fn toggle_practice(&mut self, editor: &mut Editor) {
        if Mode::of(&editor.settings, false) == Some(Mode::Practice) {
            return self.save(&mut editor.settings);
        }
        leave(&mut editor.settings);
        editor.open_view(practised(editor.settings.question.view));
        let settings = &mut editor.settings;
        let question = settings.spelled_out().question;
        let saved = self.0.iter().find(|(of, _)| *of == question).map(|(_, work)| work.clone());
        self.forget(question.view);
        settings.work_mut().get_or_insert(saved.unwrap_or_default());
        settings.quiz = false;
    }

    /// Turns to the table of the strings on screen, with no activity.
    fn open_table(&mut self, editor: &mut Editor) {
        self.save(&mut editor.settings);
        editor.spell_out();
        editor.open_view(View::Tabulation);
        self.save(&mut editor.settings);
        editor.settings.quiz = false;
    }

    pub fn begin_check(&mut self, editor: &mut Editor, last_paste: Shared) {
        self.open_table(editor);
        editor.settings.output.get_or_insert(last_paste);
    }

    pub fn begin_puzzle(&mut self, editor: &mut Editor) {
        self.open_table(editor);
        (editor.settings.output, editor.settings.puzzle) = (None, true);
    }

    fn save(&mut self, settings: &mut Settings) {
        if let Some(work) = settings.work_mut().take() {
            let question = Question {
                view: practised(settings.question.view),
                ..settings.spelled_out().question
            };
            self.forget(question.view);
            self.0.push((question, work));
        }
    }

    fn forget(&mut self, view: View) {
        self.0.retain(|(of, _)| of.view != view);
    }
}
