//! What each key and button does to a learner's table and path.

use super::Practice;
use crate::cell::{Arrow, Cell, CellExt};
use crate::classroom::Response;
use crate::classroom::work::{self, Work};
use crate::picture::Input;
use crate::table::{Fillable, Typing, answer};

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

impl Practice {
    pub(super) fn change(&mut self, table: &dyn Fillable, input: Input) -> Response {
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
}
