//! A table that a learner can fill, by hand or with a program of their own.

use super::DpTable;
use crate::cell::{Arrow, Cell, Path};
use crate::text::{Notation, Text};

/// What a learner types in a cell.
#[derive(Clone, Copy, PartialEq)]
pub enum Typing {
    /// Whole numbers from 0, none larger than the table's shorter side.
    Lengths,
    /// Decimals, which the table holds in millionths.
    Scores,
    /// Whole numbers and the infinities.
    Values,
    /// True and False, which the table holds as 1 and 0.
    Truths,
}

pub trait Fillable: DpTable {
    fn typing(&self) -> Typing;

    /// What a learner is asked at `cell`.
    fn prompt(&self, cell: Cell, notation: Notation) -> Text;

    /// The mistake that gives `value` for a cell, if it is wrong and the others hold what `held` says.
    fn mistake(&self, cell: Cell, held: &dyn Fn(Cell) -> i64, value: i64) -> Option<&'static str>;

    /// Whether `cell` stands for a subproblem that has a value.
    fn is_meaningful(&self, _cell: Cell) -> bool {
        true
    }

    /// Whether a memo would hold `cell`.
    fn is_needed(&self, _cell: Cell) -> bool {
        true
    }

    /// Whether `text` is a right answer, and the words for that, unless it could be no answer at all.
    fn judge_answer(&self, _text: &str) -> Option<(bool, Text)> {
        None
    }

    /// Each cell with its value for the input reversed, base cases first, if that can be had at once.
    fn reversed(&self) -> Option<Vec<(Cell, i64)>> {
        None
    }

    /// Where the path starts. A table whose arrows may lead anywhere has none to trace, and keeps
    /// this method and the next two as they are.
    fn start(&self) -> Cell {
        self.corner()
    }

    fn is_end(&self, _cell: Cell) -> bool {
        true
    }

    /// Why the path may not leave `cell` by `arrow`, if it may not.
    fn wrong_way(&self, _cell: Cell, _arrow: Arrow) -> Option<&'static str> {
        None
    }

    /// How far a learner has come, whose table is right and who has traced `path`.
    fn progress(&self, path: &Path, notation: Notation) -> Text;
}

impl dyn Fillable {
    /// The cell that is filled after `rank` others.
    pub fn cell(&self, rank: usize) -> Cell {
        self.filled_at(rank as u64 + 1)
    }

    /// A cell that is given has none.
    pub fn rank(&self, cell: Cell) -> Option<usize> {
        (self.step_of(cell) as usize).checked_sub(1)
    }
}
