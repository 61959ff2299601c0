//! A learner's own table and path, and their spelling in the setting `fill`.
//!
//! There is a character for each cell, row by row: `0` to `9`, `a` to `k` for 10 to 20, or `_` if it
//! is empty. Empty cells at the end are left out. After a `.` comes the path from the last cell,
//! with `d`, `u` or `l` for each move. Links hold this, so it never changes.

use super::ask::{mistake, wrong_way};
use crate::cell::Path;
use crate::cell::{Arrow, Cell, CellExt};
use crate::lesson::Table;

/// The most symbols on a side.
pub const LONGEST: usize = 20;
const MOVES: [char; 3] = ['d', 'u', 'l'];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mark {
    Empty,
    Right,
    /// It is wrong, though it follows the rule from the learner's own neighbours.
    Carried,
    Mistake(&'static str),
}

#[derive(Default)]
pub struct Work {
    pub values: Vec<Option<u8>>,
    pub moves: Vec<Arrow>,
}

impl Work {
    /// Whatever does not fit `table` is dropped.
    pub fn parse(text: &str, table: &Table) -> Self {
        let (cells, moves) = text.split_once('.').unwrap_or((text, ""));
        let mut values: Vec<_> = cells.chars().map(|c| Some(c.to_digit(21)? as u8)).collect();
        values.resize(table.cells() as usize, None);
        let mut work = Self { values, moves: Vec::new() };
        for letter in moves.chars() {
            let arrow = Arrow::ALL[MOVES.iter().position(|known| *known == letter).unwrap_or(0)];
            let at = work.path(table).end;
            if at.is_base() || !wrong_way(table, at, arrow).is_empty() {
                break;
            }
            work.moves.push(arrow);
        }
        work
    }

    pub fn print(&self) -> String {
        let digit = |value: &Option<u8>| value.and_then(|value| char::from_digit(value.into(), 21));
        let cells: String = self.values.iter().map(|value| digit(value).unwrap_or('_')).collect();
        let mut text = String::from(cells.trim_end_matches('_'));
        text.extend((!self.moves.is_empty()).then_some('.'));
        text.extend(self.moves.iter().map(|&arrow| MOVES[arrow as usize]));
        text
    }

    pub fn value(&self, table: &Table, cell: Cell) -> Option<i64> {
        if cell.is_base() { Some(0) } else { self.values[table.rank(cell)].map(i64::from) }
    }

    pub fn mark(&self, table: &Table, cell: Cell) -> Mark {
        let Some(value) = self.value(table, cell) else { return Mark::Empty };
        if value == table.value(cell) {
            return Mark::Right;
        }
        // A neighbour that is still empty is taken to have been worked out correctly.
        let own = |arrow| {
            self.value(table, cell.follow(arrow)).unwrap_or(table.value(cell.follow(arrow)))
        };
        match mistake(table.matches(cell), Arrow::ALL.map(own), value) {
            "" => Mark::Carried,
            why => Mark::Mistake(why),
        }
    }

    /// The mark of each cell, row by row.
    pub fn marks(&self, table: &Table) -> Vec<Mark> {
        (1..=table.cells()).map(|step| self.mark(table, table.written_at(step))).collect()
    }

    pub fn path(&self, table: &Table) -> Path {
        let mut path = Path::new(table.corner());
        self.moves.iter().for_each(|&arrow| path.extend(arrow, 1));
        path
    }
}
