//! Fill it yourself: the learner writes the table in any order, and then traces a path.

use std::sync::Arc;

use super::ask::wrong_way;
use super::history::History;
use super::work::{LONGEST, Mark, Work};
use super::{ARROW_KEYS, Activity, Response, button, with_bar};
use crate::cell::{Arrow, Cell, CellExt};
use crate::lesson::{Explanation, Lesson, Table, quote};
use crate::picture::{Action, Aside, CellState, Input, Line, Picture, Style, Viewport};
use crate::settings::{Check, Settings, Size};
use crate::text::{Text, Tone, chip, count, strong};

pub struct Practice {
    lesson: Arc<dyn Lesson>,
    work: Work,
    cursor: Cell,
    /// Whether a digit has been typed since the cursor moved, so that another may follow it.
    typing: bool,
    /// Whether cells are marked as they are written, and whether the learner has asked for marks.
    live: bool,
    checked: bool,
    /// Why the last move was refused.
    refusal: &'static str,
    /// The work as `fill` spells it, with the cursor.
    history: History<(String, Cell)>,
}

fn exercises() -> [Line; 3] {
    [("Small", Size::Small), ("Medium", Size::Medium), ("Large", Size::Large)]
        .map(|(name, size)| button(name, Input::Exercise(size)))
}

/// The lesson's table, if it has a size that can be filled by hand.
fn fitting(lesson: &dyn Lesson) -> Option<&Table> {
    lesson.table().filter(|table| table.cells() > 0 && table.x.len().max(table.y.len()) <= LONGEST)
}

impl Practice {
    pub fn new(lesson: Arc<dyn Lesson>, settings: &Settings) -> Self {
        let (mut work, mut cursor) = (Work::default(), Cell::new(1, 1));
        if let Some(table) = fitting(&*lesson) {
            work = Work::parse(settings.fill.as_deref().unwrap_or_default(), table);
            cursor = table
                .written_at(work.values.iter().position(Option::is_none).unwrap_or(0) as u64 + 1);
        }
        let (live, checked) = (settings.check == Check::Live, !work.moves.is_empty());
        Self {
            lesson,
            work,
            cursor,
            typing: false,
            live,
            checked,
            refusal: "",
            history: History::default(),
        }
    }

    fn is_marked(&self) -> bool {
        self.live || self.checked
    }

    fn is_tracing(&self, table: &Table) -> bool {
        self.is_marked() && self.work.marks(table).iter().all(|mark| *mark == Mark::Right)
    }

    fn change(&mut self, table: &Table, input: Input) -> Response {
        match input {
            Input::Restart => {
                (self.work, self.cursor) = (Work::parse("", table), Cell::new(1, 1));
                self.checked = false;
                Response::Save(String::new())
            }
            _ if self.is_tracing(table) => self.trace(table, input),
            _ => self.fill(table, input),
        }
    }

    fn fill(&mut self, table: &Table, input: Input) -> Response {
        let (rank, cells, corner) =
            (table.rank(self.cursor), self.work.values.len(), table.corner());
        let (old, typing, most) = (self.work.values[rank], self.typing, corner.i.min(corner.j));
        let ranked = |rank: usize| Cell::ranked(rank % cells, corner.j);
        let within = |place: usize, by: i32, last: usize| {
            place.saturating_add_signed(by as isize).max(1).min(last)
        };
        let Cell { i, j } = self.cursor;
        let (value, cursor) = match input {
            Input::Type(digit @ '0'..='9') => {
                let digit = digit as u8 - b'0';
                let joined = old.filter(|_| typing).map(|tens| 10 * tens + digit);
                (
                    Some(joined.filter(|&value| usize::from(value) <= most).unwrap_or(digit)),
                    self.cursor,
                )
            }
            Input::Choose(value) => (Some(value as u8), ranked(rank + 1)),
            Input::Erase => (None, self.cursor),
            // Tab leaves the table at either end.
            Input::Tab(true) if rank + 1 < cells => (old, ranked(rank + 1)),
            Input::Tab(false) if rank > 0 => (old, ranked(rank - 1)),
            Input::Type(' ') => (old, ranked(rank + 1)),
            Input::Enter if i == corner.i => (old, Cell::new(1, j % corner.j + 1)),
            Input::Enter => (old, Cell::new(i + 1, j)),
            Input::Move(down, right) => {
                (old, Cell::new(within(i, down, corner.i), within(j, right, corner.j)))
            }
            Input::Cell(cell) if !cell.is_base() => (old, cell),
            Input::Cell(_) | Input::Forward => return Response::Done,
            _ => return Response::Unused,
        };
        (self.work.values[rank], self.cursor) = (value, cursor);
        self.typing =
            matches!(input, Input::Type('1' | '2')) && value.is_some_and(|value| value < 3);
        if value != old {
            (self.checked, self.work.moves) = Default::default();
        }
        Response::Save(self.work.print())
    }

    fn trace(&mut self, table: &Table, input: Input) -> Response {
        let at = self.work.path(table).end;
        let arrow = match input {
            Input::Erase => {
                (_, self.refusal) = (self.work.moves.pop(), "");
                return Response::Save(self.work.print());
            }
            _ if at.is_base() => return Response::Unused,
            Input::Type('d' | 'D') => Some(Arrow::Diagonal),
            Input::Move(-1, _) | Input::Type('u' | 'U') => Some(Arrow::Up),
            Input::Move(_, -1) | Input::Type('l' | 'L') => Some(Arrow::Left),
            Input::Cell(cell) if cell != at => {
                Arrow::ALL.into_iter().find(|&arrow| cell.against(arrow) == at)
            }
            Input::Cell(_) | Input::Move(..) | Input::Type(' ') | Input::Forward => {
                return Response::Done;
            }
            _ => return Response::Unused,
        };
        self.refusal = arrow.map_or("Move one cell at a time: diagonally, up or left.", |arrow| {
            wrong_way(table, at, arrow)
        });
        self.work.moves.extend(arrow.filter(|_| self.refusal.is_empty()));
        Response::Save(self.work.print())
    }

    /// How the table stands, and what is wrong at the cursor or else at the first mistake.
    fn verdict(&self, table: &Table) -> Text {
        let marks = self.work.marks(table);
        let first = marks
            .iter()
            .position(|mark| matches!(mark, Mark::Mistake(_)))
            .map(|rank| table.written_at(rank as u64 + 1));
        let wrong = |cell: Cell| chip(Tone::Removed, &cell);
        match (self.work.mark(table, self.cursor), first.filter(|_| self.is_marked())) {
            (Mark::Carried, Some(first)) => say!(
                "{} follows the rule, but from a wrong neighbour. The first mistake is in {}.",
                self.cursor,
                wrong(first)
            ),
            (Mark::Mistake(why), Some(_)) => say!("{}: {}", wrong(self.cursor), why),
            (_, Some(first)) => match marks[table.rank(first)] {
                Mark::Mistake(why) => say!("The first mistake is in {}. {}", wrong(first), why),
                _ => Text::default(),
            },
            _ if !marks.contains(&Mark::Empty) => {
                say!("Every cell has a value. Check them when you are ready.")
            }
            _ if self.checked => say!("All right so far. Fill in the rest."),
            _ => say!("What is the LCS length of {}?", table.prefixes(self.cursor)),
        }
    }

    fn draw_table(&self, table: &Table, viewport: &Viewport) -> Picture {
        let (tracing, path) = (self.is_tracing(table), Arc::new(self.work.path(table)));
        let state = |cell: Cell| match (self.work.value(table, cell), self.work.mark(table, cell)) {
            (None, _) => CellState::EMPTY,
            (_, _) if cell.is_base() => CellState::new(0, Tone::Quiet),
            (Some(value), Mark::Mistake(_)) if self.is_marked() => {
                CellState::new(value, Tone::Removed)
            }
            (Some(value), Mark::Carried) if self.is_marked() => {
                CellState::new(value, Tone::Skipped)
            }
            (Some(value), _) => CellState::new(value, Tone::Plain),
        };
        // The size of the cells must not tell how large the values get.
        let mut board = table.board("Your table", &state);
        board.digits = if table.x.len().min(table.y.len()) > 9 { 2 } else { 1 };
        let cursor = if tracing { path.end } else { self.cursor };
        board.current = cursor;
        board.trace(&path, 0..if tracing { path.moves } else { 0 });
        if !cursor.is_base() {
            board.light(cursor, Tone::Write);
        }
        let mut picture = Picture::new(match tracing {
            true => &[(Tone::Path, "Path"), (Tone::Match, "Kept")],
            false => &[(Tone::Removed, "Mistake"), (Tone::Skipped, "Follows from one")],
        });
        let (marking, mut lines) = (if self.live { Check::End } else { Check::Live }, Vec::new());
        if !tracing {
            lines.push(Line::new(
                Style::Switch(Action::Respond(Input::Marking(marking)), self.live),
                say!("Check as I go"),
            ));
        }
        lines.extend([button("Undo", Input::Undo), button("Redo", Input::Redo)]);
        lines.extend([button("Clear", Input::Restart), Line::label("New exercise")]);
        lines.extend(exercises());
        let mut viewport = viewport.clone();
        viewport.follow();
        picture.table_and_panel(
            viewport.room,
            &board,
            Aside { height: 58, ..Aside::LIST },
            lines,
            &viewport,
        );
        picture.cursor = Some(cursor).filter(|cell| !cell.is_base());
        picture
    }
}

impl Activity for Practice {
    fn draw(&self, _: u64, viewport: &Viewport) -> Picture {
        let Some(table) = fitting(&*self.lesson) else {
            return with_bar(viewport, exercises().into(), false, |viewport| {
                self.lesson.draw(0, viewport)
            });
        };
        let (at, mut bar) = (self.work.path(table).end, Vec::new());
        let key = |label: &dyn crate::text::Say, input| {
            Line::button(strong(label), Action::Respond(input))
        };
        if self.is_tracing(table) {
            for (label, letter) in [("↖\u{fe0e} Diagonal", 'd'), ("↑ Up", 'u'), ("← Left", 'l')]
            {
                bar.extend((!at.is_base()).then(|| key(&label, Input::Type(letter))));
            }
            bar.push(button("Back one move", Input::Erase));
        } else {
            // A value is at most 1 more than any before it, so the keys need go no further.
            let top =
                usize::from(self.work.values.iter().flatten().max().copied().unwrap_or(0)) + 1;
            let top = top.max(9).min(table.x.len().min(table.y.len()));
            bar.extend(
                (top.saturating_sub(9)..=top).map(|value| key(&value, Input::Choose(value))),
            );
            bar.push(button("Erase", Input::Erase));
            bar.extend((!self.live).then(|| button("Check", Input::Show)));
        }
        with_bar(viewport, bar, true, |viewport| self.draw_table(table, viewport))
    }

    fn explain(&self, _: u64) -> Explanation {
        let words = |title, sentence| Explanation { title, sentence, ..Explanation::default() };
        let Some(table) = fitting(&*self.lesson) else {
            return words(
                say!("Fill it yourself"),
                say!(
                    "This takes 1 to {} symbols in each string. Change the strings, or choose an exercise.",
                    LONGEST
                ),
            );
        };
        if !self.is_tracing(table) {
            let filled = self.work.values.iter().flatten().count();
            let title = say!("Fill it yourself: {} of {}", filled, count(table.cells(), "cell"));
            let sentence = self.verdict(table);
            let asks = sentence.plain().ends_with('?');
            let keys =
                if asks { "Type it or choose it. Tab, Enter and the arrows move on." } else { "" };
            return Explanation { keys, ..words(title, sentence) };
        }
        let path = self.work.path(table);
        let kept: Vec<_> = path.diagonals(path.moves).iter().map(|cell| cell.i).collect();
        let sentence = match self.refusal {
            _ if path.end.is_base() => say!(
                "Your path is a best one. It keeps {}, an LCS of length {}.",
                quote::answer(&table.x, &kept),
                kept.len()
            ),
            "" if path.moves == 0 => say!(
                "Every cell is right. Now trace a path back from the last one: choose a neighbour."
            ),
            "" => say!(
                "You are at {}, and have kept {}. Which way now?",
                path.end,
                quote::answer(&table.x, &kept)
            ),
            why => say!("{} {}", chip(Tone::Removed, &"Not that way."), why),
        };
        let title = say!(if path.end.is_base() { "Done" } else { "Trace a path" });
        Explanation {
            keys: if path.moves == 0 { ARROW_KEYS } else { "" },
            ..words(title, sentence)
        }
    }

    fn respond(&mut self, _: u64, input: Input) -> Response {
        let lesson = self.lesson.clone();
        match (input, fitting(&*lesson)) {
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
                let now = (self.work.print(), self.cursor);
                let then = if input == Input::Undo {
                    self.history.undo(now)
                } else {
                    self.history.redo(now)
                };
                if let Some((work, cursor)) = then {
                    (self.work, self.cursor) = (Work::parse(&work, table), cursor);
                    // A path shows only on a table that has been checked.
                    self.checked =
                        !self.work.moves.is_empty() || self.checked && self.is_tracing(table);
                    (self.typing, self.refusal) = (false, "");
                }
                Response::Save(self.work.print())
            }
            (_, Some(table)) => {
                let before = (self.work.print(), self.cursor);
                let response = self.change(table, input);
                if self.work.print() != before.0 {
                    self.history.record(before);
                }
                response
            }
        }
    }

    fn stop(&self, step: u64) -> Option<u64> {
        Some(step)
    }
}
