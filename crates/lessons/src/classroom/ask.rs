//! A step as a question, and the picture that goes with it.

use crate::lesson::{Lesson, Operation};
use crate::picture::{Asked, Picture, Viewport};
use crate::table::question::{Kind, MultipleChoice};
use crate::text::{Notation, Text, Tone};

pub struct Ask {
    pub step: u64,
    wanted: Kind,
    pub question: MultipleChoice,
}

fn question(
    lesson: &dyn Lesson,
    step: u64,
    wanted: Kind,
    notation: Notation,
) -> Option<MultipleChoice> {
    Some(match lesson.operation(step)? {
        Operation::Table(table, about) => table.question(about, wanted, notation),
        Operation::Number(prompt, value) => MultipleChoice::number(prompt, value, step),
        Operation::Whether(prompt, yes) => MultipleChoice::whether(prompt, yes),
    })
}

impl Ask {
    /// The question about `step`. One that writes a cell can be of any of three kinds.
    pub fn new(lesson: &dyn Lesson, step: u64, wanted: Kind) -> Option<Self> {
        Some(Self { step, wanted, question: question(lesson, step, wanted, Notation::Dp)? })
    }

    /// The notation may change in the middle of a quiz.
    pub fn words(&self, lesson: &dyn Lesson, notation: Notation) -> Text {
        question(lesson, self.step, self.wanted, notation)
            .map_or_else(Text::default, |it| it.prompt.words)
    }

    /// The frame of the step before, with the cell in question marked.
    pub fn draw(
        &self,
        lesson: &dyn Lesson,
        viewport: &Viewport,
        typed: &str,
        chosen: [bool; 3],
    ) -> Picture {
        let mut viewport = viewport.clone();
        let text = if typed.is_empty() { "?" } else { typed };
        viewport.follow();
        viewport.asked =
            self.question.prompt.cell.map(|cell| Asked { cell, text: text.into(), chosen });
        let mut picture = lesson.draw(self.step - 1, &viewport);
        if viewport.asked.is_some() {
            picture.legend.retain(|(tone, _)| matches!(tone, Tone::Path | Tone::Match));
            picture.legend.insert(0, (Tone::Write, "In question"));
            for panel in &mut picture.panels {
                panel.lines.retain(|line| !line.invites_pointing());
            }
        }
        if self.question.is_bare {
            picture.figures.clear();
            // The three tables of affine gaps keep their names.
            picture.panels.retain(|_| self.question.kind == Kind::Table);
        }
        picture
    }
}
