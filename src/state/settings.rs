//! The settings, from which all else follows.

use lcs_lab_lessons::settings::{Editor, Name, Question, Setting, Settings, Step, View};
use lcs_lab_lessons::text::Notation;
use leptos::prelude::*;

use super::shared_memo::SharedMemo;
#[derive(Clone, Copy)]
pub struct SettingsState {
    /// The one place where a setting changes. Views read the memos below.
    pub editor: RwSignal<Editor>,
    /// Tells of a change to the step alone, which most of the screen need not even hear of.
    stepped: Trigger,
    /// All but the step, which is left at 0.
    pub options: SharedMemo<Settings>,
    pub question: SharedMemo<Question>,
    /// The question with its strings and its unit, even if those are an example's.
    pub spelled_out: SharedMemo<Question>,
    /// The question that the lesson is about.
    pub taught: SharedMemo<Question>,
    /// Whether the learner has agreed to run the program that is set.
    pub may_run: SharedMemo<bool>,
    pub view: SharedMemo<View>,
    pub notation: SharedMemo<Notation>,
}

impl SettingsState {
    pub fn new(editor: Editor) -> Self {
        let editor = RwSignal::new(editor);
        let options = SharedMemo::new(move || Settings {
            step: Step::At(0),
            ..editor.read().settings.clone()
        });
        let question = SharedMemo::new(move || options.read().question.clone());
        Self {
            editor,
            stepped: Trigger::new(),
            options,
            question,
            spelled_out: SharedMemo::new(move || options.read().spelled_out().question),
            taught: SharedMemo::new(move || options.read().taught()),
            may_run: SharedMemo::new(move || {
                editor.with(|editor| {
                    editor.settings.question.view == View::Program && editor.is_approved()
                })
            }),
            view: SharedMemo::new(move || question.read().view),
            notation: SharedMemo::new(move || options.read().notation()),
        }
    }

    /// All settings as they stand, without subscribing to them.
    pub fn snapshot(self) -> Settings {
        self.editor.read_untracked().settings.clone()
    }

    /// Subscribes to every setting, the step included.
    pub fn track(self) {
        self.stepped.track();
        self.editor.track();
    }

    pub fn step(self) -> Step {
        self.track();
        self.editor.read_untracked().settings.step
    }

    pub fn set_step(self, step: Step) {
        self.editor.write_untracked().settings.step = step;
        self.stepped.notify();
    }

    /// Changes a setting as the user does.
    pub fn edit(self, name: Name, value: &str) {
        self.editor.write().edit(name, value);
    }

    pub fn choose(self, value: impl Setting) {
        self.editor.write().choose(value);
    }
}
