//! An activity that is under way.

use std::sync::Arc;

use super::{Achievement, Activity, Mode, Response, ask_first, output, practice, puzzle, quiz};
use crate::lesson::Lesson;
use crate::picture::Input;
use crate::settings::{Check, Editor, Shared, Step};

/// All that an activity is started from, other than its lesson.
#[derive(PartialEq)]
struct Key {
    mode: Mode,
    work: Option<String>,
    output: Option<Shared>,
    check: Check,
    /// The steps that a quiz asks about.
    range: Option<[Step; 2]>,
}

pub struct Session {
    lesson: Arc<dyn Lesson>,
    key: Key,
    presenting: bool,
    /// Where its progress is kept, if it has any.
    progress_key: Option<String>,
    pub(super) activity: Box<dyn Activity>,
}

impl Session {
    /// The `previous` session if it is still the right one, or else a new one. Without
    /// `CHECKS_TABLES` the code of Check my table is left out, and it must not be asked for.
    pub fn resume<const CHECKS_TABLES: bool>(
        previous: Option<Self>,
        lesson: Arc<dyn Lesson>,
        mode: Mode,
        editor: &Editor,
    ) -> Self {
        let settings = &editor.settings;
        let key = Key {
            mode,
            work: settings.work().cloned(),
            output: settings.pasted().cloned(),
            check: settings.check,
            range: (mode == Mode::Quiz).then_some([settings.from, settings.to]),
        };
        let presenting = settings.present;
        if let Some(session) = previous
            && Arc::ptr_eq(&session.lesson, &lesson)
            && session.key == key
        {
            return Self { presenting, ..session };
        }
        let progress_key = matches!(mode, Mode::Quiz | Mode::Puzzle).then(|| mode.key(settings));
        let progress =
            progress_key.as_ref().and_then(|key| editor.store.text(key)).map_or("", |text| text);
        let activity: Box<dyn Activity> = match mode {
            Mode::Quiz => Box::new(quiz::Quiz::new(lesson.clone(), settings, progress)),
            Mode::Practice => Box::new(practice::Practice::new(lesson.clone(), settings)),
            Mode::Output if CHECKS_TABLES => {
                Box::new(output::Output::new(lesson.clone(), settings))
            }
            Mode::Output => unreachable!("that is coursework"),
            Mode::Puzzle => Box::new(puzzle::Puzzle::new(lesson.clone(), settings, progress)),
            Mode::AskFirst => Box::new(ask_first::AskFirst::new(lesson.clone(), settings)),
        };
        Self { lesson, key, presenting, progress_key, activity }
    }

    pub fn respond(&mut self, step: u64, input: Input) -> Response {
        // A presenter may have only a clicker, so there a step forward shows a quiz's answer.
        let is_clicker = self.presenting && self.key.mode == Mode::Quiz;
        let input = if is_clicker && input == Input::Forward { Input::Show } else { input };
        let response = self.activity.respond(step, input);
        // Its own changes, once in the settings, are no reason to start it again.
        match &response {
            Response::Save(work) => self.key.work = Some(work.clone()),
            Response::Marking(check) => self.key.check = *check,
            // Left to the browser, these would change the field that was last typed in.
            Response::Unused if matches!(input, Input::Undo | Input::Redo) => {
                return Response::Done;
            }
            _ => {}
        }
        response
    }

    pub fn achievement(&self) -> Option<Achievement> {
        self.activity.achievement()
    }

    /// Keeps what the learner has done, for a reload or another view.
    pub fn keep(&self, editor: &mut Editor) {
        self.progress_key
            .iter()
            .for_each(|key| editor.store.put_text(key, &self.activity.progress()));
    }
}
