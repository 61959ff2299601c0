//! One step of a lesson, as any activity lets it be seen, and in the notation that is set.

use super::Session;
use crate::lesson::{Explanation, Lesson};
use crate::picture::{Picture, Viewport};
use crate::text::{Notation, Text};

#[derive(Clone, Copy)]
pub struct Scene<'a> {
    pub lesson: &'a dyn Lesson,
    pub session: Option<&'a Session>,
    pub step: u64,
    pub notation: Notation,
}

impl Scene<'_> {
    /// Another step, with no activity.
    pub fn at(self, step: u64) -> Self {
        Self { session: None, step, ..self }
    }

    pub fn draw(self, viewport: &Viewport) -> Picture {
        let mut viewport = viewport.clone();
        viewport.notation = self.notation;
        match self.session {
            Some(session) => session.activity.draw(self.step, &viewport),
            None => self.lesson.draw(self.step, &viewport),
        }
    }

    pub fn explain(self) -> Explanation {
        match self.session {
            Some(session) => session.activity.explain(self.step, self.notation),
            None => self.lesson.explain(self.step, self.notation),
        }
    }

    /// The step's row of the log.
    pub fn log(self) -> [Text; 3] {
        self.lesson.log(self.step, self.notation)
    }

    /// The step that play must not pass, because the learner has to answer there.
    pub fn stop(self) -> Option<u64> {
        self.session?.activity.stop(self.step)
    }
}
