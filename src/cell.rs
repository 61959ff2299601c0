//! The words every part of the crate shares: symbols, cells, arrows and ties.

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

    /// The cell that comes after `rank` others, row by row, among those outside row 0 and column 0.
    pub(crate) fn ranked(rank: usize, columns: usize) -> Self {
        Self::new(rank / columns + 1, rank % columns + 1)
    }

    /// How many cells come before this one in that order.
    pub(crate) fn rank(self, columns: usize) -> usize {
        (self.i - 1) * columns + self.j - 1
    }

    /// The step, counting from 1, that writes this cell in that order. Base cells need none.
    pub(crate) fn step(self, columns: usize) -> u64 {
        if self.is_base() { 0 } else { self.rank(columns) as u64 + 1 }
    }

    /// Whether one of the two prefixes is empty.
    pub(crate) fn is_base(self) -> bool {
        self.i == 0 || self.j == 0
    }

    /// The neighbour that `arrow` points to.
    pub(crate) fn follow(self, arrow: Arrow) -> Self {
        self.travel(arrow, 1)
    }

    /// The cell that `moves` moves along `arrow` lead to.
    pub(crate) fn travel(self, arrow: Arrow, moves: usize) -> Self {
        let (up, left) = arrow.offset();
        Self::new(self.i - up * moves, self.j - left * moves)
    }

    /// The neighbour whose `arrow` points here.
    pub(crate) fn against(self, arrow: Arrow) -> Self {
        let (up, left) = arrow.offset();
        Self::new(self.i + up, self.j + left)
    }

    /// Whether `other` is this cell or one of its subproblems.
    pub(crate) fn covers(self, other: Self) -> bool {
        other.i <= self.i && other.j <= self.j
    }
}

/// Where a cell's value came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Arrow {
    Diagonal,
    Up,
    Left,
}

impl Arrow {
    pub const ALL: [Self; 3] = [Self::Diagonal, Self::Up, Self::Left];

    /// How many rows up and columns left it points.
    pub fn offset(self) -> (usize, usize) {
        match self {
            Self::Diagonal => (1, 1),
            Self::Up => (1, 0),
            Self::Left => (0, 1),
        }
    }

    pub fn glyph(self) -> &'static str {
        match self {
            // The variation selector keeps phones from drawing this one as an emoji.
            Self::Diagonal => "↖\u{fe0e}",
            Self::Up => "↑",
            Self::Left => "←",
        }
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

impl Tie {
    /// The arrow towards the larger of two neighbours.
    pub(crate) fn choose(self, up: i64, left: i64) -> Arrow {
        if up > left || (up == left && self == Self::Up) { Arrow::Up } else { Arrow::Left }
    }
}
