//! What a dynamic-programming table is, and the two that several lessons share. A learner's rule is
//! the third, in `views/recurrence/`.

pub mod answer;
mod fillable;
mod lcs;
pub mod question;
pub mod quote;
pub mod scores;

use std::any::Any;

pub use fillable::{Fillable, Typing};
pub use lcs::{LcsTable, lengths};
pub use lcs_lab_core::memo::{Read, Reads};
pub use question::Prompt;

use self::question::{About, Kind, MultipleChoice, Nature};
use crate::cell::{Cell, CellExt};
use crate::picture::{Board, CellState};
use crate::text::{Notation, Text};

/// A filled table. Tabulation, memoization, Compare, the way back, the quiz and Fill it yourself are
/// written against this. Its shape, and the cells that a cell reads, are in [`Reads`].
pub trait DpTable: Reads + Any + Send + Sync {
    /// The table with its heads, ready to be marked and drawn.
    fn board<'a>(&'a self, name: &'static str, state: &'a dyn Fn(Cell) -> CellState) -> Board<'a>;

    fn value(&self, cell: Cell) -> i64;

    /// The cell that the value of `cell` came from, if it came from just one.
    fn source(&self, cell: Cell) -> Option<Cell>;

    /// How many moves the way back from the answer makes.
    fn moves(&self) -> usize;

    /// What a sentence calls `cell`.
    fn name(&self, cell: Cell, notation: Notation) -> Text {
        notation.cell(cell)
    }

    /// How many cells are no base cases. Unless a table has an order of its own, those are the ones
    /// outside row 0 and column 0, and they are filled row by row.
    fn cells(&self) -> u64 {
        (self.corner().i * self.corner().j) as u64
    }

    /// The cell that tabulation writes at `step`, from 1 on.
    fn filled_at(&self, step: u64) -> Cell {
        Cell::ranked(step as usize - 1, self.corner().j)
    }

    /// The step at which tabulation writes `cell`. A base case needs none, and has 0.
    fn step_of(&self, cell: Cell) -> u64 {
        cell.step(self.corner().j)
    }

    /// What sets a step apart from others, if a learner can be asked about it.
    fn nature(&self, about: About) -> Option<Nature>;

    /// The question about a step that has a nature, of the `wanted` kind if it can be.
    fn question(&self, about: About, wanted: Kind, notation: Notation) -> MultipleChoice;

    /// The table as a learner fills it, or why they cannot.
    fn fillable(&self) -> Result<&dyn Fillable, &'static str> {
        Err("This table cannot be filled by hand.")
    }
}

impl dyn DpTable {
    /// For what works on only one kind of table.
    pub fn downcast<T: DpTable>(&self) -> Option<&T> {
        (self as &dyn Any).downcast_ref()
    }
}
