//! Fill it yourself: the learner writes the table in any order, and then traces a path.

use std::sync::Arc;

use super::Achievement;
use super::history::History;
use super::work::{self, Mark, Work};
use super::{ARROW_KEYS, Activity, Response, button, with_bar};
use crate::cell::{Arrow, Cell, CellExt, Path};
use crate::lesson::{Explanation, Lesson};
use crate::picture::{Action, Aside, Asked, CellState, Input, Line, Picture, Style, Viewport};
use crate::settings::work::MOVES;
use crate::settings::{Check, Decimal, Settings, Size};
use crate::table::answer;
use crate::table::{DpTable, Fillable, Typing};
use crate::text::{Notation, Text, Tone, chip, count, strong};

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

/// The nearest cell that is to be filled, so far down and right from `from` at a time.
fn nearest(table: &dyn Fillable, from: Cell, down: i32, right: i32) -> Cell {
    let next = |cell: &Cell| {
        let next = Cell::new(
            cell.i.checked_add_signed(down as isize)?,
            cell.j.checked_add_signed(right as isize)?,
        );
        table.corner().covers(next).then_some(next)
    };
    std::iter::successors(next(&from), next)
        .find(|&cell| table.rank(cell).is_some())
        .unwrap_or(from)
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

    fn change(&mut self, table: &dyn Fillable, input: Input) -> Response {
        match input {
            Input::Restart => {
                self.work = Work::parse("", table);
                self.cursor = table.cell(0);
                self.checked = false;
                self.typed.clear();
                self.refusal = None;
                Response::Save(String::new())
            }
            _ if self.is_tracing(table) => self.trace(table, input),
            _ => self.fill(table, input),
        }
    }

    /// Gives the cursor's value after one more key.
    fn type_in(&mut self, table: &dyn Fillable, key: char) -> Option<i64> {
        let read = |text: &str| match table.typing() {
            Typing::Lengths => text.parse().ok().filter(|&length| {
                (0..=table.corner().i.min(table.corner().j) as i64).contains(&length)
            }),
            Typing::Scores => work::score(text),
            Typing::Values => answer::number(&text.replace('i', "inf")),
            Typing::Truths => ["0fF", "1tT"]
                .iter()
                .position(|keys| text.len() == 1 && keys.contains(text))
                .map(|truth| truth as i64),
        };
        self.typed.push(key);
        // A key that cannot go on from the last starts another number.
        if read(&self.typed).is_none() && !matches!(&*self.typed, "-." | "-,") {
            self.typed = key.into();
        }
        match table.typing() {
            Typing::Lengths => self.typed.parse().ok(),
            _ => read(&self.typed),
        }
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

    fn fill(&mut self, table: &dyn Fillable, input: Input) -> Response {
        let rank = table.rank(self.cursor).unwrap_or(0);
        let cells = self.work.values.len();
        let corner = table.corner();
        let old = self.work.values[rank];
        let ranked = |rank: usize| table.cell(rank % cells);
        let letters = match table.typing() {
            Typing::Values => "i",
            Typing::Truths => "tTfF",
            _ => "",
        };
        let is_of_strings = letters.is_empty();
        let Cell { i, j } = self.cursor;
        let (value, cursor) = match input {
            Input::Type(key)
                if key.is_ascii_digit() || "-.,".contains(key) || letters.contains(key) =>
            {
                (self.type_in(table, key), self.cursor)
            }
            Input::Choose(value) => (Some(value as i64), ranked(rank + 1)),
            Input::Erase => (None, self.cursor),
            // Tab leaves the table at either end.
            Input::Tab(true) if rank + 1 < cells => (old, ranked(rank + 1)),
            Input::Tab(false) if rank > 0 => (old, ranked(rank - 1)),
            Input::Type(' ') => (old, ranked(rank + 1)),
            Input::Enter if !is_of_strings => (old, ranked(rank + 1)),
            Input::Enter if i == corner.i => (old, Cell::new(1, j % corner.j + 1)),
            Input::Enter => (old, Cell::new(i + 1, j)),
            Input::Move(down, right) => (old, nearest(table, self.cursor, down, right)),
            Input::Cell(cell) if table.rank(cell).is_some() => (old, cell),
            Input::Cell(_) | Input::Forward => return Response::Done,
            _ => return Response::Unused,
        };
        self.work.values[rank] = value;
        self.cursor = cursor;
        if !matches!(input, Input::Type(key) if key != ' ') {
            self.typed.clear();
        }
        if value != old {
            self.checked = false;
            self.work.moves.clear();
        }
        Response::Save(self.work.print(table))
    }

    fn trace(&mut self, table: &dyn Fillable, input: Input) -> Response {
        let at = self.work.path(table).end;
        let arrow = match input {
            Input::Erase => {
                self.work.moves.pop();
                self.refusal = None;
                return Response::Save(self.work.print(table));
            }
            _ if table.is_end(at) => return Response::Unused,
            Input::Type('d' | 'D') => Some(Arrow::Diagonal),
            Input::Move(-1, _) | Input::Type('u' | 'U') => Some(Arrow::Up),
            Input::Move(_, -1) | Input::Type('l' | 'L') => Some(Arrow::Left),
            Input::Cell(cell) if cell != at => Arrow::between(at, cell),
            Input::Cell(_) | Input::Move(..) | Input::Type(' ') | Input::Forward => {
                return Response::Done;
            }
            _ => return Response::Unused,
        };
        self.refusal = match arrow {
            Some(arrow) => table.wrong_way(at, arrow),
            None => Some("Move one cell at a time: diagonally, up or left."),
        };
        if self.refusal.is_none() {
            self.work.moves.extend(arrow);
        }
        Response::Save(self.work.print(table))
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

    fn draw_table(&self, table: &dyn Fillable, viewport: &Viewport) -> Picture {
        let tracing = self.is_tracing(table);
        let path = Arc::new(self.work.path(table));
        let state = |cell: Cell| match (self.work.value(table, cell), self.mark(table, cell)) {
            (None, _) => CellState::EMPTY,
            _ if !table.is_meaningful(cell) => CellState::blank(Tone::Unused),
            (_, _) if table.rank(cell).is_none() => CellState::new(table.value(cell), Tone::Quiet),
            (Some(value), Mark::Mistake(_)) if self.is_marked() => {
                CellState::new(value, Tone::Removed)
            }
            (Some(value), Mark::Carried) if self.is_marked() => {
                CellState::new(value, Tone::Skipped)
            }
            (Some(value), _) => CellState::new(value, Tone::Plain),
        };
        let mut board = table.board("Your table", &state);
        if table.typing() == Typing::Lengths {
            // The size of its cells must not tell how large the values get.
            board.digits = if table.corner().i.min(table.corner().j) > 9 { 2 } else { 1 };
        }
        board.notation = viewport.notation;
        let has_path = !table.is_end(table.start());
        let cursor = if tracing && has_path { path.end } else { self.cursor };
        board.current = cursor;
        board.trace(&path, 0..if tracing { path.moves } else { 0 });
        if table.rank(cursor).is_some() {
            board.light(cursor, Tone::Write);
        }
        let mut picture = Picture::new(match tracing {
            true if has_path => &[(Tone::Path, "Path"), (Tone::Match, "Kept")],
            true => &[],
            false => &[(Tone::Removed, "Mistake"), (Tone::Skipped, "Inherited mistake")],
        });
        let marking = if self.live { Check::End } else { Check::Live };
        let mut lines = Vec::new();
        if !tracing {
            lines.push(Line::new(
                Style::Switch(Action::Respond(Input::Marking(marking)), self.live),
                say!("Check as I go"),
            ));
        }
        lines.extend([button("Undo", Input::Undo), button("Redo", Input::Redo)]);
        lines.extend([
            button("Clear", Input::Restart),
            Line::button(say!("Hand in"), Action::HandIn),
            Line::label("New exercise"),
        ]);
        lines.extend(exercises());
        if table.typing() == Typing::Lengths && viewport.room.is_wide() {
            lines.extend([
                Line::label("Wrote a program?"),
                Line::button(say!("Check its table"), Action::Paste),
            ]);
        }
        let mut viewport = viewport.clone();
        viewport.follow();
        // A minus sign or a point is no number yet, and must still be seen.
        if !self.typed.is_empty() && self.work.value(table, cursor).is_none() {
            viewport.asked =
                Some(Asked { cell: cursor, text: self.typed.clone(), chosen: [false; 3] });
        }
        picture.table_and_panel(
            viewport.room,
            &board,
            Aside { height: 58, ..Aside::LIST },
            lines,
            &viewport,
        );
        picture.cursor = Some(cursor).filter(|&cell| table.rank(cell).is_some());
        picture
    }
}

impl Activity for Practice {
    fn draw(&self, _: u64, viewport: &Viewport) -> Picture {
        let Ok(table) = table_of(&*self.lesson) else {
            return with_bar(viewport, exercises().into(), false, |viewport| {
                self.lesson.draw(0, viewport)
            });
        };
        let at = self.work.path(table).end;
        let mut bar = Vec::new();
        let key = |label: &dyn crate::text::Say, input| {
            Line::button(strong(label), Action::Respond(input))
        };
        if self.is_tracing(table) {
            if !table.is_end(at) {
                for (arrow, letter) in Arrow::ALL.into_iter().zip(MOVES) {
                    bar.push(key(&arrow.label(), Input::Type(letter)));
                }
            }
            bar.extend(
                (!table.is_end(table.start())).then(|| button("Back one move", Input::Erase)),
            );
        } else if table.typing() == Typing::Truths {
            bar.extend([
                key(&"True", Input::Choose(1)),
                key(&"False", Input::Choose(0)),
                button("Erase", Input::Erase),
            ]);
            bar.extend((!self.live).then(|| button("Check", Input::Show)));
        } else if table.typing() != Typing::Lengths {
            let last = if table.typing() == Typing::Scores { (".", '.') } else { ("∞", 'i') };
            let keys = "-0123456789".chars().map(|c| key(&c.to_string(), Input::Type(c)));
            let keys = keys.chain([key(&last.0, Input::Type(last.1))]);
            bar.extend(
                keys.chain([button("Erase", Input::Erase), button("Next", Input::Type(' '))]),
            );
            if !self.live {
                bar.push(button("Check", Input::Show));
            }
        } else {
            // A value is at most 1 more than any before it, so the keys need go no further.
            let top = self.work.values.iter().flatten().max().copied().unwrap_or(0) as usize + 1;
            let top = top.max(9).min(table.corner().i.min(table.corner().j));
            bar.extend(
                (top.saturating_sub(9)..=top).map(|value| key(&value, Input::Choose(value))),
            );
            bar.push(button("Erase", Input::Erase));
            if !self.live {
                bar.push(button("Check", Input::Show));
            }
        }
        with_bar(viewport, bar, true, |viewport| self.draw_table(table, viewport))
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
