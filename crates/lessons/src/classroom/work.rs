//! A learner's own table and path, and their spelling in the settings.

use lcs_lab_core::rule::INFINITY;

use crate::cell::{Arrow, Cell, Path};
use crate::settings::Decimal;
use crate::settings::work::MOVES;
use crate::table::{Fillable, Typing, answer};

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
    /// In the order of filling.
    pub values: Vec<Option<i64>>,
    pub moves: Vec<Arrow>,
}

fn before_path(table: &dyn Fillable) -> char {
    if table.typing() == Typing::Lengths { '.' } else { '*' }
}

/// A score as it is typed. No table that is filled by hand gets to a billion.
pub fn score(text: &str) -> Option<i64> {
    Some(Decimal::parse(text)?.0).filter(|score| score.abs() < Decimal::whole(1_000_000_000).0)
}

/// The ranks of the cells row by row, which is how the settings list them.
fn by_rows(table: &dyn Fillable) -> Vec<usize> {
    let mut ranks = Vec::from_iter(0..table.cells() as usize);
    ranks.sort_by_key(|&rank| (table.cell(rank).i, table.cell(rank).j));
    ranks
}

impl Work {
    /// Whatever does not fit `table` is dropped.
    pub fn parse(text: &str, table: &dyn Fillable) -> Self {
        let (cells, moves) = text.split_once(before_path(table)).unwrap_or((text, ""));
        let listed: Vec<_> = match table.typing() {
            Typing::Lengths => cells.chars().map(|c| Some(c.to_digit(21)?.into())).collect(),
            Typing::Scores => cells.split('_').map(score).collect(),
            Typing::Values | Typing::Truths => cells.split('_').map(answer::number).collect(),
        };
        let mut values = vec![None; table.cells() as usize];
        by_rows(table).into_iter().zip(listed).for_each(|(rank, value)| values[rank] = value);
        let mut work = Self { values, moves: Vec::new() };
        for letter in moves.chars() {
            let arrow = Arrow::ALL[MOVES.iter().position(|known| *known == letter).unwrap_or(0)];
            let at = work.path(table).end;
            if table.is_end(at) || table.wrong_way(at, arrow).is_some() {
                break;
            }
            work.moves.push(arrow);
        }
        work
    }

    pub fn print(&self, table: &dyn Fillable) -> String {
        let cell = |value: &Option<i64>| match table.typing() {
            Typing::Lengths => {
                value.and_then(|value| char::from_digit(value as u32, 21)).unwrap_or('_').into()
            }
            Typing::Scores => value.map_or(String::new(), |value| Decimal(value).print()) + "_",
            Typing::Values | Typing::Truths => match *value {
                Some(INFINITY) => "inf_".into(),
                Some(value) if value == -INFINITY => "-inf_".into(),
                _ => value.map_or(String::new(), |value| value.to_string()) + "_",
            },
        };
        let cells: String =
            by_rows(table).into_iter().map(|rank| cell(&self.values[rank])).collect();
        let mut text = String::from(cells.trim_end_matches('_'));
        if !self.moves.is_empty() {
            text.push(before_path(table));
        }
        text.extend(self.moves.iter().map(|&arrow| MOVES[arrow as usize]));
        text
    }

    pub fn value(&self, table: &dyn Fillable, cell: Cell) -> Option<i64> {
        table.rank(cell).map_or(Some(table.value(cell)), |rank| self.values[rank])
    }

    pub fn mark(&self, table: &dyn Fillable, cell: Cell) -> Mark {
        // Where there is no way, -1 may stand for infinity.
        let meant = |cell| match (self.value(table, cell)?, table.value(cell)) {
            (-1, INFINITY) => Some(INFINITY),
            (value, _) => Some(value),
        };
        let Some(value) = meant(cell) else { return Mark::Empty };
        if value == table.value(cell) {
            return Mark::Right;
        }
        // A neighbour that is still empty is taken to have been worked out correctly.
        let own = |cell| meant(cell).unwrap_or(table.value(cell));
        match table.mistake(cell, &own, value) {
            None => Mark::Carried,
            Some(why) => Mark::Mistake(why),
        }
    }

    pub fn path(&self, table: &dyn Fillable) -> Path {
        let mut path = Path::new(table.start());
        self.moves.iter().for_each(|&arrow| path.extend(arrow, 1));
        path
    }
}
