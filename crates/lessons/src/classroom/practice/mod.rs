//! Fill it yourself: the learner writes the table in any order, and then traces a path.

mod draw;
mod keys;

use std::sync::Arc;

use crate::cell::{Cell, CellExt, Path};
use crate::classroom::history::History;
use crate::classroom::work::{Mark, Work};
use crate::classroom::{ARROW_KEYS, Achievement, Activity, Response, button, with_bar};
use crate::lesson::{Explanation, Lesson};
use crate::picture::{Input, Line, Picture, Viewport};
use crate::settings::{Check, Decimal, Settings, Size};
use crate::table::{DpTable, Fillable, Typing};
use crate::text::{Notation, Text, Tone, chip, count};

pub struct Practice {
    lesson: Arc<dyn Lesson>,
    work: Work,
    cursor: Cell,
    /// What has been typed since the cursor moved.
    typed: String,
    /// Whether cells are marked as they are written, and whether the learner has asked for marks.
    live: bool,
    checked: bool,
    /// Why the last move was refused.
    refusal: Option<&'static str>,
    /// The work as `fill` spells it, with the cursor.
    history: History<(String, Cell)>,
}

/// The most symbols on a side.
const LONGEST: usize = 20;

/// The lesson's table, or why it cannot be filled by hand.
fn table_of(lesson: &dyn Lesson) -> Result<&dyn Fillable, Text> {
    let table = lesson.table().map(DpTable::fillable).transpose().map_err(|why| say!(why))?;
    let table = table.ok_or_else(|| say!("There is no table to fill."))?;
    let is_of_strings = matches!(table.typing(), Typing::Lengths | Typing::Scores);
    let cells = (1..=(LONGEST * LONGEST) as u64).contains(&table.cells());
    match (cells, is_of_strings) {
        (true, false) => Ok(table),
        (true, true) if Cell::new(LONGEST, LONGEST).covers(table.corner()) => Ok(table),
        (_, true) => Err(say!(
            "This takes 1 to {} symbols in each string. Change the strings, or choose an exercise.",
            LONGEST
        )),
        (false, false) => Err(say!(
            "This takes a table with 1 to {} cells to fill, and this one has {}. Change the input, or choose an exercise.",
            LONGEST * LONGEST,
            table.cells()
        )),
    }
}

/// How far the learner's own path has come.
fn progress(table: &dyn Fillable, path: &Path, notation: Notation) -> Text {
    if path.moves > 0 || table.is_end(path.end) {
        return table.progress(path, notation);
    }
    let start = match table.start() == table.corner() {
        true => say!("the last one"),
        false => say!("the best one, {}", table.name(table.start(), notation)),
    };
    say!("Every cell is right. Now trace a path back from {}: choose a neighbour.", start)
}

/// What is wrong with a table as the settings spell it, if anything, unless it cannot be marked.
pub fn mark_work(lesson: &dyn Lesson, work: &str) -> Result<Option<Text>, Text> {
    let table = table_of(lesson)?;
    let work = Work::parse(work, table);
    let mut cells = (0..work.values.len()).map(|rank| table.cell(rank));
    let filled = work.values.iter().flatten().count();
    Ok(
        match cells.find(|&cell| matches!(work.mark(table, cell), Mark::Mistake(_) | Mark::Carried))
        {
            Some(cell) => Some(say!("The first wrong cell is {}.", table.name(cell, Notation::Dp))),
            None => (filled < work.values.len())
                .then(|| say!("Only {} of {} are filled.", filled, count(table.cells(), "cell"))),
        },
    )
}

fn exercises() -> [Line; 3] {
    [("Small", Size::Small), ("Medium", Size::Medium), ("Large", Size::Large)]
        .map(|(name, size)| button(name, Input::Exercise(size)))
}

impl Practice {
    pub fn new(lesson: Arc<dyn Lesson>, settings: &Settings) -> Self {
        let mut work = Work::default();
        let mut cursor = Cell::new(1, 1);
        if let Ok(table) = table_of(&*lesson) {
            work = Work::parse(settings.work().map_or("", String::as_str), table);
            cursor = table.cell(work.values.iter().position(Option::is_none).unwrap_or(0));
        }
        let live = settings.check == Check::Live;
        let checked = !work.moves.is_empty();
        Self {
            lesson,
            work,
            cursor,
            typed: String::new(),
            live,
            checked,
            refusal: None,
            history: History::default(),
        }
    }

    fn is_marked(&self) -> bool {
        self.live || self.checked
    }

    fn is_tracing(&self, table: &dyn Fillable) -> bool {
        self.is_marked()
            && (0..self.work.values.len())
                .all(|rank| self.work.mark(table, table.cell(rank)) == Mark::Right)
    }

    /// A number that is still being typed, and right so far, is no mistake yet.
    fn mark(&self, table: &dyn Fillable, cell: Cell) -> Mark {
        let right = match table.typing() {
            Typing::Scores => Decimal(table.value(cell)).print(),
            Typing::Values => table.value(cell).to_string(),
            Typing::Lengths | Typing::Truths => String::new(),
        };
        let is_under_way =
            cell == self.cursor && !self.typed.is_empty() && right.starts_with(&self.typed);
        if is_under_way { Mark::Right } else { self.work.mark(table, cell) }
    }

    /// How the table stands, and what is wrong at the cursor or else at the first mistake.
    /// There is nothing to say while the learner is just filling it in.
    fn verdict(&self, table: &dyn Fillable, notation: Notation) -> Option<Text> {
        let marks: Vec<_> =
            (0..table.cells() as usize).map(|rank| self.mark(table, table.cell(rank))).collect();
        let first = marks
            .iter()
            .position(|mark| matches!(mark, Mark::Mistake(_)))
            .map(|rank| table.cell(rank));
        let wrong = |cell: Cell| chip(Tone::Removed, &table.name(cell, notation));
        Some(match (self.mark(table, self.cursor), first.filter(|_| self.is_marked())) {
            (Mark::Carried, Some(first)) => say!(
                "{} follows the rule, but from a wrong neighbour. The first mistake is in {}.",
                table.name(self.cursor, notation),
                wrong(first)
            ),
            (Mark::Mistake(why), Some(_)) => say!("{}: {}", wrong(self.cursor), why),
            (_, Some(first)) => match self.mark(table, first) {
                Mark::Mistake(why) => say!("The first mistake is in {}. {}", wrong(first), why),
                _ => Text::default(),
            },
            _ if !marks.contains(&Mark::Empty) => {
                say!("Every cell has a value. Check them when you are ready.")
            }
            _ if self.checked => say!("All right so far. Fill in the rest."),
            _ => return None,
        })
    }
}

impl Activity for Practice {
    fn draw(&self, _: u64, viewport: &Viewport) -> Picture {
        let Ok(table) = table_of(&*self.lesson) else {
            return with_bar(viewport, exercises().into(), false, |viewport| {
                self.lesson.draw(0, viewport)
            });
        };
        with_bar(viewport, self.keypad(table), true, |viewport| self.draw_table(table, viewport))
    }

    fn explain(&self, _: u64, notation: Notation) -> Explanation {
        let words = |title, sentence| Explanation { title, sentence, ..Explanation::default() };
        let table = match table_of(&*self.lesson) {
            Ok(table) => table,
            Err(why) => return words(say!("Fill it yourself"), why),
        };
        if !self.is_tracing(table) {
            let filled = self.work.values.iter().flatten().count();
            let title = say!("Fill it yourself: {} of {}", filled, count(table.cells(), "cell"));
            return match self.verdict(table, notation) {
                Some(verdict) => words(title, verdict),
                None => Explanation {
                    keys: "Type it or choose it. Tab, Enter and the arrows move on.",
                    ..words(title, table.prompt(self.cursor, notation))
                },
            };
        }
        let path = self.work.path(table);
        let sentence = match self.refusal {
            None => progress(table, &path, notation),
            Some(why) => say!("{} {}", chip(Tone::Removed, &"Not that way."), why),
        };
        let title = say!(if table.is_end(path.end) { "Done" } else { "Trace a path" });
        Explanation {
            keys: if path.moves == 0 && !table.is_end(path.end) { ARROW_KEYS } else { "" },
            ..words(title, sentence)
        }
    }

    fn respond(&mut self, _: u64, input: Input) -> Response {
        let lesson = self.lesson.clone();
        match (input, table_of(&*lesson).ok()) {
            (Input::Exercise(size), _) => Response::Exercise(size),
            (_, None) => Response::Unused,
            (Input::Marking(check), _) => {
                self.live = check == Check::Live;
                Response::Marking(check)
            }
            (Input::Show, _) => {
                self.checked = true;
                Response::Done
            }
            (Input::Undo | Input::Redo, Some(table)) => {
                let now = (self.work.print(table), self.cursor);
                let then = if input == Input::Undo {
                    self.history.undo(now)
                } else {
                    self.history.redo(now)
                };
                if let Some((work, cursor)) = then {
                    self.work = Work::parse(&work, table);
                    self.cursor = cursor;
                    // A path shows only on a table that has been checked.
                    self.checked =
                        !self.work.moves.is_empty() || self.checked && self.is_tracing(table);
                    self.typed.clear();
                    self.refusal = None;
                }
                Response::Save(self.work.print(table))
            }
            (_, Some(table)) => {
                let before = (self.work.print(table), self.cursor);
                let response = self.change(table, input);
                if self.work.print(table) != before.0 {
                    self.history.record(before);
                }
                response
            }
        }
    }

    /// A table is finished once it is right, or when a full one is checked.
    fn achievement(&self) -> Option<Achievement> {
        let table = table_of(&*self.lesson).ok()?;
        let (passed, cells) = (self.is_tracing(table), self.work.values.len());
        let right = (0..cells)
            .filter(|&rank| self.work.mark(table, table.cell(rank)) == Mark::Right)
            .count();
        let is_over = passed || self.checked && self.work.values.iter().all(Option::is_some);
        is_over.then_some(Achievement { activity: "fill", passed, score: Some((right, cells)) })
    }

    fn stop(&self, step: u64) -> Option<u64> {
        Some(step)
    }
}
