//! Going from one activity to another, without losing a table that the learner has filled.

use super::Mode;
use super::mode::leave;
use crate::settings::scoring::Scoring;
use crate::settings::{Editor, Rules, Settings, Shared, Step, View, catalog};

/// All that decides the values of a learner's table.
#[derive(PartialEq)]
struct TableKey {
    view: View,
    strings: [Shared; 2],
    rules: Rules,
    scoring: Option<Scoring>,
}

impl TableKey {
    fn of(settings: &Settings) -> Self {
        let question = settings.spelled_out().question;
        let view = practised(question.view);
        let [x, y, _] = catalog::strings(&question);
        let scoring = (view == View::Align).then_some(question.scoring);
        Self { view, strings: [x, y], rules: question.rules(), scoring }
    }
}

/// The view whose table a learner fills, when they ask to from `view`.
fn practised(view: View) -> View {
    if view == View::Align { view } else { View::Tabulation }
}

/// The learner's own tables while they look at something else, each with what it is the table of.
/// There is at most one for each view.
#[derive(Default)]
pub struct SavedWork(Vec<(TableKey, String)>);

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
        let key = TableKey::of(settings);
        let saved = self.0.iter().find(|(of, _)| *of == key).map(|(_, work)| work.clone());
        self.forget(key.view);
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
        editor.settings.output = None;
        editor.settings.puzzle = true;
    }

    fn save(&mut self, settings: &mut Settings) {
        if let Some(work) = settings.work_mut().take() {
            let key = TableKey::of(settings);
            self.forget(key.view);
            self.0.push((key, work));
        }
    }

    fn forget(&mut self, view: View) {
        self.0.retain(|(of, _)| of.view != view);
    }
}
