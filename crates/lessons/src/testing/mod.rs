//! What the native tests share: ready lessons, and a link opened as the page opens it.

mod python;

use std::sync::Arc;

use lcs_lab_core::Symbol;
use lcs_lab_core::engine::{self, Found, Progress, Rotations};
pub use lcs_lab_core::testing::*;

pub use self::python::LocalPython;

use crate::classroom::{Mode, Response, Scene, Session};
use crate::lesson::{Lesson, Outcome, Refusal};
use crate::picture::Input;
use crate::settings::{Editor, Question, Settings, catalog, link};
use crate::views::{prepare, prepare_coursework};
use crate::work::{Engine, WorkerError, at_once};

/// Does at once what the page sends to its worker.
pub struct Here;

impl Engine for Here {
    async fn find(&self, [x, y]: [&[Symbol]; 2], _: impl Fn(u8)) -> Result<Found, WorkerError> {
        Ok(engine::find(x, y, &mut Progress::new(&mut |_| {})))
    }

    async fn rotations(
        &self,
        [x, y]: [&[Symbol]; 2],
        _: impl Fn(u8),
    ) -> Result<Rotations, WorkerError> {
        Ok(engine::rotations(x, y, &mut Progress::new(&mut |_| {})))
    }
}

pub fn prepared(question: &Question) -> Result<Arc<dyn Lesson>, Refusal> {
    at_once(async |scheduler| match catalog::is_coursework(question.view) {
        true => prepare_coursework(question, scheduler).await,
        false => prepare(question, &Here, scheduler).await,
    })
}

pub fn try_lesson(pairs: &[(&str, &str)]) -> Result<Arc<dyn Lesson>, Refusal> {
    let mut settings = Settings::default();
    for (name, value) in pairs {
        assert_eq!(settings.set(crate::settings::Name::parse(name).unwrap(), Some(value)), None);
    }
    prepared(&settings.question)
}

pub fn lesson(view: &str, x: &str, y: &str) -> Arc<dyn Lesson> {
    try_lesson(&[("view", view), ("x", x), ("y", y)]).expect("within the limit")
}

pub fn editor(fragment: &str) -> Editor {
    let mut editor = Editor::default();
    editor.open(link::parse(fragment));
    editor
}

/// A link's settings, with its lesson and any activity.
pub struct Opened {
    pub editor: Editor,
    pub lesson: Arc<dyn Lesson>,
    pub asks_first: bool,
    session: Option<Session>,
}

pub fn opened(fragment: &str) -> Opened {
    let editor = editor(fragment);
    let lesson = prepared(&editor.settings.taught()).expect("within the limit");
    let mut opened = Opened { editor, lesson, asks_first: false, session: None };
    opened.resume();
    opened
}

impl Opened {
    pub fn step(&self) -> u64 {
        self.editor.settings.step.within(self.lesson.steps())
    }

    pub fn scene(&self) -> Scene<'_> {
        Scene {
            lesson: &*self.lesson,
            session: self.session.as_ref(),
            step: self.step(),
            notation: self.editor.settings.notation(),
        }
    }

    /// Starts or ends the activity, as the settings now ask.
    pub fn resume(&mut self) {
        let settings = &self.editor.settings;
        let previous = self.session.take();
        self.session = Mode::of(settings, self.asks_first)
            .map(|mode| Session::resume::<true>(previous, self.lesson.clone(), mode, &self.editor));
    }

    /// Says whether the activity had a use for `input`.
    pub fn respond(&mut self, input: Input) -> bool {
        let step = self.step();
        let response = self.session.as_mut().expect("an activity").respond(step, input);
        self.session.iter().for_each(|session| session.keep(&mut self.editor));
        response.apply(&mut self.editor, 7);
        self.resume();
        response != Response::Unused
    }
}

/// As JavaScript sees it, where a whole score is no different from an integer.
pub fn json(outcome: &Outcome) -> serde_json::Value {
    let mut json = serde_json::to_value(outcome).unwrap();
    for name in ["score", "value", "calls"] {
        if let Some(whole) = json[name].as_f64().filter(|number| number.fract() == 0.0) {
            json[name] = (whole as i64).into();
        }
    }
    json
}

/// Compares `text` with its file in crates/lessons/snapshots. `INSTA_UPDATE=always` writes that anew.
pub fn snapshot(name: &str, text: &str) {
    insta::with_settings!({ snapshot_path => "../../snapshots", prepend_module_to_snapshot => false, omit_expression => true }, {
        insta::assert_snapshot!(name, text.replace('\u{fe0e}', ""));
    });
}
