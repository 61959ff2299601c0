//! A table that a learner can fill by hand, and then trace a path through.

use super::DpTable;
use crate::cell::{Arrow, Cell, CellExt, Path};
use crate::text::{Notation, Text};

/// What a learner types in a cell.
#[derive(Clone, Copy, PartialEq)]
pub enum Typing {
    /// Whole numbers from 0, none larger than the table's shorter side.
    Lengths,
    /// Decimals, which the table holds in millionths.
    Scores,
}

pub trait Fillable: DpTable {
    fn typing(&self) -> Typing;

    /// What a learner is asked at `cell`.
    fn prompt(&self, cell: Cell, notation: Notation) -> Text;

    /// The mistake that gives `value` for a cell, if its neighbours hold these and it is wrong.
    fn mistake(&self, cell: Cell, neighbours: [i64; 3], value: i64) -> Option<&'static str>;

    /// Where the path starts.
    fn start(&self) -> Cell;

    fn is_end(&self, cell: Cell) -> bool;

    /// Why the path may not leave `cell` by `arrow`, if it may not.
    fn wrong_way(&self, cell: Cell, arrow: Arrow) -> Option<&'static str>;

    /// How far a learner's own path has come.
    fn progress(&self, path: &Path, notation: Notation) -> Text;
}

impl dyn Fillable {
    /// The cell that comes after `rank` others, row by row.
    pub fn cell(&self, rank: usize) -> Cell {
        self.filled_at(rank as u64 + 1)
    }

    pub fn rank(&self, cell: Cell) -> usize {
        cell.rank(self.corner().j)
    }
}
