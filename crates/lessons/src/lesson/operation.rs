//! What a step works out, for a learner to predict before it is shown.

use super::Table;
use crate::cell::{Arrow, Cell};
use crate::text::Text;
use crate::views::align::ScoreTable;

pub enum Operation<'a> {
    /// Writes a cell of the LCS table.
    Fill(&'a Table, Cell),
    /// The same, after calls that have already shown which cells it reads.
    Return(&'a Table, Cell),
    /// Backtracks out of a cell.
    Move(&'a Table, Cell),
    /// Calls for a cell, which the memo has or has not.
    Call(Cell, bool),
    /// Writes a cell of an alignment's table.
    Score(&'a ScoreTable, Cell),
    /// Traces back out of one, by this column.
    Trace(&'a ScoreTable, Cell, Arrow),
    Number(Prompt, i64),
    Whether(Prompt, bool),
}

/// A question in a lesson's own words.
pub struct Prompt {
    pub words: Text,
    /// The rule that settles it.
    pub hint: &'static str,
    /// The cell of the table that it is about.
    pub cell: Option<Cell>,
}
