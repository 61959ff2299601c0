//! One step of a lesson, as any activity lets it be seen, and in the notation that is set.

use super::Session;
use crate::lesson::{Explanation, Lesson, Operation};
use crate::picture::{Picture, Viewport};
use crate::text::{Notation, Text, strong};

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
        let mut picture = match self.session {
            Some(session) => session.activity.draw(self.step, &viewport),
            None => self.lesson.draw(self.step, &viewport),
        };
        for line in picture.panels.iter_mut().flat_map(|panel| &mut panel.lines) {
            self.notation.respell(&mut line.text);
        }
        picture
    }

    pub fn explain(self) -> Explanation {
        let mut words = match self.session {
            Some(session) => session.activity.explain(self.step),
            None => self.lesson.explain(self.step),
        };
        if let Some(comparison) = self.comparison() {
            words.sentence = say!("{} {}", strong(&comparison), words.sentence);
        }
        for text in [&mut words.title, &mut words.sentence, &mut words.formula] {
            self.notation.respell(text);
        }
        words
    }

    /// The two symbols of the step by their indices, which is what a notation is chosen to teach.
    fn comparison(self) -> Option<Text> {
        let is_under_way = (1..self.lesson.steps()).contains(&self.step);
        if self.notation == Notation::Dp || self.session.is_some() || !is_under_way {
            return None;
        }
        match self.lesson.operation(self.step)? {
            Operation::Fill(table, cell)
            | Operation::Return(table, cell)
            | Operation::Move(table, cell) => Some(say!(
                "X[{}] {} Y[{}].",
                cell.i,
                if table.matches(cell) { "=" } else { "≠" },
                cell.j
            )),
            _ => None,
        }
    }

    /// The step's row of the log.
    pub fn log(self) -> [Text; 3] {
        self.lesson.log(self.step).map(|text| self.notation.respelled(text))
    }

    /// The step that play must not pass, because the learner has to answer there.
    pub fn stop(self) -> Option<u64> {
        self.session?.activity.stop(self.step)
    }
}
