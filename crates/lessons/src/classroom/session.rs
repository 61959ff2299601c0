//! An activity that is under way.

use std::sync::Arc;

use super::{Activity, Mode, Response, ask_first, output, practice, puzzle, quiz};
use crate::lesson::Lesson;
use crate::picture::Input;
use crate::settings::{Check, Settings, Shared};

/// All that an activity is started from, other than its lesson.
#[derive(Clone, Debug, PartialEq)]
pub struct Terms {
    mode: Mode,
    work: Option<String>,
    output: Option<Shared>,
    check: Check,
    presenting: bool,
}

impl Terms {
    pub fn new(mode: Mode, settings: &Settings) -> Self {
        let (work, check) = (settings.work().cloned(), settings.check);
        Self { mode, work, output: settings.output.clone(), check, presenting: settings.present }
    }
}

pub struct Session {
    lesson: Arc<dyn Lesson>,
    terms: Terms,
    pub(super) activity: Box<dyn Activity>,
}

impl Session {
    /// The `previous` session if it is still the right one, or else a new one.
    pub fn resume(
        previous: Option<Self>,
        lesson: Arc<dyn Lesson>,
        terms: Terms,
        settings: &Settings,
    ) -> Self {
        let holds =
            |session: &Self| Arc::ptr_eq(&session.lesson, &lesson) && session.terms == terms;
        previous.filter(holds).unwrap_or_else(|| {
            let activity: Box<dyn Activity> = match terms.mode {
                Mode::Quiz => Box::new(quiz::Quiz::new(lesson.clone(), settings)),
                Mode::Practice => Box::new(practice::Practice::new(lesson.clone(), settings)),
                Mode::Output => Box::new(output::Output::new(lesson.clone(), settings)),
                Mode::Puzzle => Box::new(puzzle::Puzzle::new(lesson.clone(), settings)),
                Mode::AskFirst => Box::new(ask_first::AskFirst::new(lesson.clone(), settings)),
            };
            Self { lesson, terms, activity }
        })
    }

    pub fn respond(&mut self, step: u64, input: Input) -> Response {
        let response = self.activity.respond(step, input);
        // Its own changes, once in the settings, are no reason to start it again.
        match &response {
            Response::Save(work) => self.terms.work = Some(work.clone()),
            Response::Marking(check) => self.terms.check = *check,
            _ => {}
        }
        response
    }
}
