//! Gotoh's alignment with affine gaps, where a long gap costs less than as many short ones.
//!
//! What a gap costs depends on the column before it, so there is a table for each kind of last
//! column. Time O(mn), space O(mn).

use super::alignment::Alignment;
use super::local::Part;
use crate::{Cell, Symbol};

/// A gap of k symbols scores `open` + (k − 1) · `extend`. One in X may directly follow one in Y.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Gaps {
    /// Its first symbol.
    pub open: i64,
    /// Each further one.
    pub extend: i64,
}

/// How much of the strings is aligned.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    /// All of both.
    #[default]
    Global,
    /// The best part of each.
    Local,
    /// All of both, but the gaps at their ends are free.
    Overlap,
}

/// The three tables, by an alignment's last column.
#[derive(Clone, Copy, PartialEq)]
enum Table {
    /// A pair of symbols.
    M,
    /// A symbol of X over a gap.
    Ix,
    /// A gap over a symbol of Y.
    Iy,
}

const TABLES: [Table; 3] = [Table::M, Table::Ix, Table::Iy];

struct Gotoh<'a, Pair> {
    x: &'a [Symbol],
    y: &'a [Symbol],
    pair: Pair,
    gaps: Gaps,
    mode: Mode,
    /// Each cell's value in each table. `None` is minus infinity: no alignment ends so.
    dp: Vec<Vec<[Option<i64>; 3]>>,
}

impl<Pair: Fn(Symbol, Symbol) -> Option<i64>> Gotoh<'_, Pair> {
    fn value(&self, table: Table, i: usize, j: usize) -> Option<i64> {
        self.dp[i][j][table as usize]
    }

    /// The recurrence: what cell (i, j) of `table` gets from the table `from`.
    fn candidate(&self, table: Table, i: usize, j: usize, from: Table) -> Option<i64> {
        let Self { x, y, pair, .. } = self;
        let gap = |is_at_an_end| match self.mode {
            Mode::Overlap if is_at_an_end => 0,
            _ if from == table => self.gaps.extend,
            _ => self.gaps.open,
        };
        match table {
            Table::M if i > 0 && j > 0 => {
                Some(self.value(from, i - 1, j - 1)? + pair(x[i - 1], y[j - 1])?)
            }
            Table::Ix if i > 0 => Some(self.value(from, i - 1, j)? + gap(j == 0 || j == y.len())),
            Table::Iy if j > 0 => Some(self.value(from, i, j - 1)? + gap(i == 0 || i == x.len())),
            _ => None,
        }
    }

    /// Whether an alignment may start here, with a score of 0.
    fn may_start(&self, table: Table, i: usize, j: usize) -> bool {
        table == Table::M && (self.mode == Mode::Local || (i, j) == (0, 0))
    }

    /// Fills the tables, and gives the place where the best alignment ends.
    fn fill(&mut self) -> (Table, Cell) {
        let corner = Cell::new(self.x.len(), self.y.len());
        let mut end = (Table::M, corner);
        let mut best = None;
        for i in 0..=corner.i {
            for j in 0..=corner.j {
                for table in TABLES {
                    let mut value = self.may_start(table, i, j).then_some(0);
                    for from in TABLES {
                        value = value.max(self.candidate(table, i, j, from));
                    }
                    self.dp[i][j][table as usize] = value;
                    let may_end = self.mode == Mode::Local || Cell::new(i, j) == corner;
                    if may_end && value > best {
                        best = value;
                        end = (table, Cell::new(i, j));
                    }
                }
            }
        }
        end
    }

    fn trace_back(&self, mut table: Table, Cell { mut i, mut j }: Cell) -> Part {
        let score = self.value(table, i, j).expect("gaps alone make an alignment");
        let mut columns = Vec::new();
        while !(self.may_start(table, i, j) && self.value(table, i, j) == Some(0)) {
            let is_source =
                |&from: &Table| self.candidate(table, i, j, from) == self.value(table, i, j);
            let from = TABLES.into_iter().find(is_source).expect("a value comes from somewhere");
            match table {
                Table::M => {
                    columns.push((Some(self.x[i - 1]), Some(self.y[j - 1])));
                    (i, j) = (i - 1, j - 1);
                }
                Table::Ix => {
                    columns.push((Some(self.x[i - 1]), None));
                    i -= 1;
                }
                Table::Iy => {
                    columns.push((None, Some(self.y[j - 1])));
                    j -= 1;
                }
            }
            table = from;
        }
        columns.reverse();
        Part { start: Cell::new(i, j), alignment: Alignment { score, columns } }
    }
}

/// `pair` scores two symbols, or forbids pairing them.
pub fn align(
    x: &[Symbol],
    y: &[Symbol],
    pair: impl Fn(Symbol, Symbol) -> Option<i64>,
    gaps: Gaps,
    mode: Mode,
) -> Part {
    let dp = vec![vec![[None; 3]; y.len() + 1]; x.len() + 1];
    let mut gotoh = Gotoh { x, y, pair, gaps, mode, dp };
    let (table, end) = gotoh.fill();
    gotoh.trace_back(table, end)
}
