//! For a presenter: one press asks the class about the next step, and another shows it.

use std::sync::Arc;

use super::ask::Ask;
use super::{Activity, Response};
use crate::lesson::{Explanation, Lesson};
use crate::picture::{Input, Picture, Viewport};
use crate::settings::Settings;
use crate::table::question::Kind;
use crate::text::Notation;

pub struct AskFirst {
    lesson: Arc<dyn Lesson>,
    ask: Option<Ask>,
}

impl AskFirst {
    pub fn new(lesson: Arc<dyn Lesson>, settings: &Settings) -> Self {
        let step = settings.step.within(lesson.steps());
        let mut activity = Self { lesson, ask: None };
        activity.respond(step, Input::Forward);
        activity
    }

    fn pending(&self, step: u64) -> Option<&Ask> {
        self.ask.as_ref().filter(|ask| ask.step == step + 1)
    }
}

impl Activity for AskFirst {
    fn draw(&self, step: u64, viewport: &Viewport) -> Picture {
        match self.pending(step) {
            Some(ask) => ask.draw(&*self.lesson, viewport, "", [false; 3]),
            None => self.lesson.draw(step, viewport),
        }
    }

    fn explain(&self, step: u64, notation: Notation) -> Explanation {
        let Some(ask) = self.pending(step) else { return self.lesson.explain(step, notation) };
        Explanation {
            title: say!("Your turn"),
            sentence: ask.words(&*self.lesson, notation),
            ..Explanation::default()
        }
    }

    fn respond(&mut self, step: u64, input: Input) -> Response {
        if input != Input::Forward {
            return Response::Unused;
        }
        let is_due = self.pending(step).is_none() && step < self.lesson.steps();
        self.ask = is_due.then(|| Ask::new(&*self.lesson, step + 1, Kind::Value)).flatten();
        if self.ask.is_some() { Response::Done } else { Response::Unused }
    }

    fn stop(&self, _: u64) -> Option<u64> {
        None
    }
}
