//! Cells of the table, the arrows between them, and paths along those.

mod path;

pub use lcs_lab_core::{Cell, Symbol, Tie};
pub use path::Path;

/// Finding one's way from a cell. These stand in a trait to keep them out of the public API.
pub trait CellExt: Sized {
    /// The cell that comes after `rank` others, row by row, among those outside row 0 and column 0.
    fn ranked(rank: usize, columns: usize) -> Self;

    /// How many cells come before this one in that order.
    fn rank(self, columns: usize) -> usize;

    /// The step, counting from 1, that writes this cell in that order. Base cells need none.
    fn step(self, columns: usize) -> u64;

    /// Whether one of the two prefixes is empty.
    fn is_base(&self) -> bool;

    /// The neighbour that `arrow` points to.
    fn follow(self, arrow: Arrow) -> Self;

    /// The cell that `moves` moves along `arrow` lead to.
    fn travel(self, arrow: Arrow, moves: usize) -> Self;

    /// The neighbour whose `arrow` points here.
    fn against(self, arrow: Arrow) -> Self;

    /// Whether `other` is this cell or one of its subproblems.
    fn covers(self, other: Self) -> bool;
}

impl CellExt for Cell {
    fn ranked(rank: usize, columns: usize) -> Self {
        Self::new(rank / columns + 1, rank % columns + 1)
    }

    fn rank(self, columns: usize) -> usize {
        (self.i - 1) * columns + self.j - 1
    }

    fn step(self, columns: usize) -> u64 {
        if self.is_base() { 0 } else { self.rank(columns) as u64 + 1 }
    }

    fn is_base(&self) -> bool {
        self.i == 0 || self.j == 0
    }

    fn follow(self, arrow: Arrow) -> Self {
        self.travel(arrow, 1)
    }

    fn travel(self, arrow: Arrow, moves: usize) -> Self {
        let (up, left) = arrow.offset();
        Self::new(self.i - up * moves, self.j - left * moves)
    }

    fn against(self, arrow: Arrow) -> Self {
        let (up, left) = arrow.offset();
        Self::new(self.i + up, self.j + left)
    }

    fn covers(self, other: Self) -> bool {
        other.i <= self.i && other.j <= self.j
    }
}

/// Where a cell's value came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arrow {
    Diagonal,
    Up,
    Left,
}

impl Arrow {
    pub const ALL: [Self; 3] = [Self::Diagonal, Self::Up, Self::Left];

    /// The neighbours that the LCS rule reads, where a cell's two symbols match or do not.
    pub fn read_by_lcs(matches: bool) -> &'static [Self] {
        if matches { &[Self::Diagonal] } else { &[Self::Up, Self::Left] }
    }

    /// The arrow towards the larger of two neighbours.
    pub fn towards_larger(up: i64, left: i64, tie: Tie) -> Self {
        if up > left || (up == left && tie == Tie::Up) { Self::Up } else { Self::Left }
    }

    /// The arrow that leads from one cell to the other, if any does.
    pub fn between(from: Cell, to: Cell) -> Option<Self> {
        Self::ALL.into_iter().find(|&arrow| to.against(arrow) == from)
    }

    /// How many rows up and columns left it points.
    pub fn offset(self) -> (usize, usize) {
        match self {
            Self::Diagonal => (1, 1),
            Self::Up => (1, 0),
            Self::Left => (0, 1),
        }
    }

    /// As a button has it.
    pub fn label(self) -> &'static str {
        match self {
            Self::Diagonal => "↖\u{fe0e} Diagonal",
            Self::Up => "↑ Up",
            Self::Left => "← Left",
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

/// The arrow that points about the way from one place to another, in or outside a table.
pub fn pointer(from: [i64; 2], to: [i64; 2]) -> &'static str {
    const GLYPHS: [[&str; 3]; 3] =
        [["↖\u{fe0e}", "↑", "↗\u{fe0e}"], ["←", "↺", "→"], ["↙\u{fe0e}", "↓", "↘\u{fe0e}"]];
    let [down, right] = [0, 1].map(|axis| (to[axis].cmp(&from[axis]) as i8 + 1) as usize);
    GLYPHS[down][right]
}

/// A cell as a rule's calls name it.
pub fn coordinates(cell: Cell) -> [i64; 2] {
    [cell.i as i64, cell.j as i64]
}
