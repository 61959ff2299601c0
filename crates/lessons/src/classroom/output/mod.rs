//! Check my table: what a student's own program printed, marked, with its likely bug.

mod any;
mod bugs;
mod heads;
mod lcs;
mod reading;
mod rows;
mod shape;
mod suffixes;
mod values;

use std::sync::Arc;

use self::reading::PastedTable;
use self::values::Overlay;
use super::{Activity, Response, button, with_bar};
use crate::cell::Cell;
use crate::lesson::{Explanation, Lesson};
use crate::picture::{Action, CellState, Input, Line, Picture, Viewport};
use crate::settings::Settings;
use crate::table::{Fillable, LcsTable, answer};
use crate::text::{Notation, Text};

const TITLE: &str = "Check my table";
/// The most bytes of a line that is taken for an answer.
const LONGEST_ANSWER: usize = 2000;

/// What the paste was found to be.
enum Reading {
    Lcs(PastedTable),
    /// Another table or a single row, and its cells that are wrong only by inheritance.
    Values(Overlay, Vec<Cell>),
    /// An answer, or a table that cannot be laid over ours: a title and a sentence.
    Words(&'static str, Text),
}

pub struct Output {
    lesson: Arc<dyn Lesson>,
    reading: Result<Reading, Text>,
}

fn lcs_table(lesson: &dyn Lesson) -> Option<&LcsTable> {
    lesson.table()?.downcast()
}

fn fillable(lesson: &dyn Lesson) -> Result<&dyn Fillable, Text> {
    lesson
        .table()
        .ok_or("There is no table to check.")
        .and_then(|table| table.fillable())
        .map_err(|why| say!(why))
}

/// The words for a line such as `Best: 20` under a table, if that is not the answer.
fn wrong_last_line(text: &str, table: &dyn Fillable) -> Option<Text> {
    let line = text.trim().rsplit_once('\n')?.1;
    let given = answer::in_line(line);
    let label = line.strip_suffix(given)?;
    let is_label =
        label.trim().len() > 4 && !label.contains(|c: char| c.is_ascii_digit() || c == '[');
    let (is_right, words) =
        table.judge_answer(given).filter(|_| is_label && answer::number(given).is_some())?;
    (!is_right).then_some(words)
}

fn read(text: &str, lesson: &dyn Lesson) -> Result<Reading, Text> {
    let table = fillable(lesson)?;
    let is_one_line = text.trim().lines().count() == 1 && text.len() <= LONGEST_ANSWER;
    let as_lcs = lcs_table(lesson).map(|table| reading::read(text, [&table.x, &table.y]));
    let failure = match as_lcs {
        Some(Ok(pasted)) => return Ok(Reading::Lcs(pasted)),
        Some(Err(why))
            if !is_one_line || table.corner().i.max(table.corner().j) > reading::LONGEST =>
        {
            return Err(why);
        }
        other => other.and_then(Result::err),
    };
    let overlay = values::read(text, table, failure.is_some());
    let wrong = overlay.as_ref().map_or(1, |overlay| overlay.wrong.len().div_ceil(2));
    if let Some((title, sentence)) =
        (wrong > 0).then(|| suffixes::verdict(text, table, wrong)).flatten()
    {
        return Ok(Reading::Words(title, sentence));
    }
    // A list of numbers may be a row or an answer, and is whichever is right.
    let line = answer::in_line(text.trim());
    let is_table = line.contains("[[")
        || failure.is_none() && rows::odd_cell(line).is_some()
        || line.contains("[I@")
        || failure.is_some() && line.contains(['[', ' ']) && line.contains(char::is_numeric);
    match (overlay, is_one_line.then(|| table.judge_answer(line)).flatten()) {
        (Ok(mut overlay), judged)
            if overlay.wrong.is_empty()
                || judged.as_ref().is_none_or(|(is_right, _)| !is_right) =>
        {
            if let Some(words) = wrong_last_line(text, table) {
                overlay.how.push(&say!(" The last line is not right. {}", words));
            }
            let carried = any::carried(table, &overlay);
            Ok(Reading::Values(overlay, carried))
        }
        (_, Some((is_right, words))) if is_right || !is_table => Ok(Reading::Words(
            if is_right { "Your answer is right" } else { "Your answer is not right" },
            words,
        )),
        (overlay, _) => Err(failure.or(overlay.err()).unwrap_or_default()),
    }
}

impl Output {
    pub fn new(lesson: Arc<dyn Lesson>, settings: &Settings) -> Self {
        let reading = match settings.pasted().filter(|text| !text.trim().is_empty()) {
            Some(text) => read(text, &*lesson),
            None => Err(say!(
                "Run your own program on this input, and paste the table that it prints, or its last row, or its answer. Any language will do."
            )),
        };
        Self { lesson, reading }
    }
}

impl Activity for Output {
    fn draw(&self, _: u64, viewport: &Viewport) -> Picture {
        let paste = say!(if self.reading.is_ok() { "Paste another" } else { "Paste a table" });
        let bar =
            vec![Line::button(paste, Action::Paste), button("Back to the lesson", Input::Leave)];
        let lesson = &*self.lesson;
        with_bar(viewport, bar, false, |viewport| {
            match (&self.reading, lcs_table(lesson), fillable(lesson)) {
                (Ok(Reading::Lcs(pasted)), Some(table), _) => lcs::draw(table, pasted, viewport),
                (Ok(Reading::Values(overlay, carried)), _, Ok(table)) => {
                    any::draw(table, overlay, carried, viewport)
                }
                _ => {
                    let mut picture = Picture::default();
                    if let Some(table) = lesson.table() {
                        picture.table_alone(
                            viewport.room,
                            &table.board("The table", &|_| CellState::EMPTY),
                            viewport,
                        );
                    }
                    picture
                }
            }
        })
    }

    fn explain(&self, _: u64, notation: Notation) -> Explanation {
        let words = |title, sentence: &Text| Explanation {
            title: say!(title),
            sentence: sentence.clone(),
            ..Explanation::default()
        };
        match (&self.reading, &fillable(&*self.lesson)) {
            (Ok(Reading::Lcs(pasted)), _) => lcs::verdict(pasted, notation),
            (Ok(Reading::Values(overlay, _)), Ok(table)) => any::verdict(*table, overlay, notation),
            (Ok(Reading::Words(title, sentence)), _) => words(title, sentence),
            (Err(why), _) | (_, Err(why)) => words(TITLE, why),
        }
    }

    fn respond(&mut self, _: u64, input: Input) -> Response {
        match input {
            Input::Leave => Response::Leave,
            Input::Type(' ') | Input::Forward => Response::Done,
            _ => Response::Unused,
        }
    }

    fn stop(&self, step: u64) -> Option<u64> {
        Some(step)
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
