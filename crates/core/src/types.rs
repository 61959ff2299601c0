//! The words that every method shares.

/// A letter, word or line as a number. Equal symbols have equal numbers.
pub type Symbol = u32;

/// A place in the table: the subproblem of the first `i` symbols of X and the first `j` of Y.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Cell {
    /// The row, from 0 to the length of X.
    pub i: usize,
    /// The column, from 0 to the length of Y.
    pub j: usize,
}

impl Cell {
    /// The cell in row `i` and column `j`.
    pub const fn new(i: usize, j: usize) -> Self {
        Self { i, j }
    }
}

/// Which way to go when the cells above and to the left are equally good.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tie {
    /// Drop the last symbol of X, as Cormen, Leiserson, Rivest and Stein do.
    #[default]
    Up,
    /// Drop the last symbol of Y.
    Left,
}
