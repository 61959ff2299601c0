//! The filled table that several lessons reveal in their own orders.

mod questions;
mod words;

use std::sync::{Arc, OnceLock};

use super::question::{About, Kind, MultipleChoice, Nature};
use super::{DpTable, Fillable, Read, Reads, quote};
use crate::cell::{Arrow, Cell, CellExt, Path, Symbol, Tie};
use crate::input::Sequence;
use crate::picture::{Board, CellState};
use crate::text::{Notation, Text, Tone};
use crate::work::{SLICE, Scheduler};

pub struct LcsTable {
    pub x: Sequence,
    pub y: Sequence,
    pub tie: Tie,
    /// The path back from the last cell.
    pub path: Arc<Path>,
    values: Vec<u16>,
    answers: OnceLock<Option<String>>,
    on_best_paths: OnceLock<Vec<Cell>>,
}

/// The table of `x` against `y`, row by row, without row 0 and column 0. The limits keep the
/// shorter string, and so every value, far below 2^16.
pub async fn lengths(x: &[Symbol], y: &[Symbol], scheduler: &Scheduler) -> Vec<u16> {
    let n = y.len();
    let mut values = vec![0_u16; x.len() * y.len()];
    let mut i = 0;
    let mut j = 0;
    let mut diagonal = 0;
    let mut left = 0;
    scheduler
        .in_slices("Filling the table", values.len(), |part| {
            for at in part {
                let up = if i == 0 { 0 } else { values[at - n] };
                left = if x[i] == y[j] { diagonal + 1 } else { up.max(left) };
                values[at] = left;
                diagonal = up;
                j += 1;
                if j == n {
                    i += 1;
                    j = 0;
                    diagonal = 0;
                    left = 0;
                }
            }
        })
        .await;
    values
}

impl LcsTable {
    /// The longest strings whose answers are counted.
    pub const MOST_COUNTED: usize = 200;

    pub async fn fill(x: Sequence, y: Sequence, tie: Tie, scheduler: &Scheduler) -> Self {
        let n = y.len();
        let mut path = Path::new(Cell::new(x.len(), y.len()));
        let values = lengths(&x.symbols, &y.symbols, scheduler).await;
        let mut table = Self {
            x,
            y,
            tie,
            path: Arc::new(path.clone()),
            values,
            answers: OnceLock::new(),
            on_best_paths: OnceLock::new(),
        };
        while !table.follow(&mut path, SLICE) {
            scheduler.yield_now("Following the arrows", path.moves, table.x.len() + n).await;
        }
        table.path = Arc::new(path);
        table
    }

    /// [`Path::follow`] along the arrows, which end at row 0 or column 0.
    pub fn follow(&self, path: &mut Path, moves: usize) -> bool {
        path.follow(moves, |cell| (!cell.is_base()).then(|| self.arrow(cell)))
    }

    /// How many cells come before `cell`, row by row.
    pub fn rank(&self, cell: Cell) -> usize {
        cell.rank(self.y.len())
    }

    pub fn length(&self) -> i64 {
        self.value(self.corner())
    }

    #[inline(always)]
    pub fn matches(&self, cell: Cell) -> bool {
        self.x.symbols[cell.i - 1] == self.y.symbols[cell.j - 1]
    }

    /// The values above and to the left.
    pub fn neighbours(&self, cell: Cell) -> (i64, i64) {
        (self.value(cell.follow(Arrow::Up)), self.value(cell.follow(Arrow::Left)))
    }

    pub fn arrow(&self, cell: Cell) -> Arrow {
        if self.matches(cell) {
            return Arrow::Diagonal;
        }
        let (up, left) = self.neighbours(cell);
        Arrow::towards_larger(up, left, self.tie)
    }

    pub fn is_tie(&self, cell: Cell) -> bool {
        let (up, left) = self.neighbours(cell);
        up == left && !self.matches(cell)
    }

    /// The arrows to the cells that `cell` is computed from.
    pub fn reads(&self, cell: Cell) -> &'static [Arrow] {
        Arrow::read_by_lcs(self.matches(cell))
    }

    /// The arrows out of a cell that lead to an answer.
    pub fn ways(&self, cell: Cell) -> &'static [Arrow] {
        match self.arrow(cell) {
            _ if self.is_tie(cell) => &[Arrow::Up, Arrow::Left],
            Arrow::Diagonal => &[Arrow::Diagonal],
            Arrow::Up => &[Arrow::Up],
            Arrow::Left => &[Arrow::Left],
        }
    }

    /// The cells that those arrows reach from the last one, row by row from the end.
    pub fn on_best_paths(&self) -> &[Cell] {
        self.on_best_paths.get_or_init(|| {
            let mut is_reached = vec![false; self.values.len()];
            is_reached.last_mut().into_iter().for_each(|last| *last = true);
            let mut reached = Vec::new();
            for rank in (0..is_reached.len()).rev() {
                if is_reached[rank] {
                    let cell = Cell::ranked(rank, self.y.len());
                    reached.push(cell);
                    let onwards = self.ways(cell).iter().map(|&arrow| cell.follow(arrow));
                    onwards
                        .filter(|next| !next.is_base())
                        .for_each(|next| is_reached[self.rank(next)] = true);
                }
            }
            reached
        })
    }

    /// The places in X that the first `moves` of the path keep.
    pub fn kept(&self, moves: usize) -> Vec<usize> {
        self.path.diagonals(moves).iter().map(|cell| cell.i).collect()
    }

    /// The LCS, as a sentence quotes it.
    pub fn answer(&self) -> Text {
        quote::answer(&self.x, &self.kept(usize::MAX))
    }

    /// The number of distinct answers, if the strings are short enough to list them.
    pub fn answers(&self) -> Option<&str> {
        let short = self.x.len().max(self.y.len()) <= Self::MOST_COUNTED;
        self.answers
            .get_or_init(|| {
                short.then(|| lcs_lab_core::algo::all::count(&self.x.symbols, &self.y.symbols))
            })
            .as_deref()
    }

    /// What to call the answer: there may be others as long, and past a size they are not counted.
    pub fn an_lcs(&self) -> &'static str {
        match self.answers() {
            Some("1") => "The LCS",
            Some(_) => "One LCS",
            None => "An LCS",
        }
    }

    /// A solved cell with its arrow. A match is tinted unless the path needs that colour.
    pub fn solved(&self, cell: Cell, tint_matches: bool) -> CellState {
        if cell.is_base() {
            return CellState::new(0, Tone::Quiet);
        }
        let arrow = self.arrow(cell);
        let tone = if tint_matches && arrow == Arrow::Diagonal { Tone::Match } else { Tone::Plain };
        CellState::new(self.value(cell), tone).pointing(arrow)
    }

    /// Shows `cell` being written from the cells that it reads.
    pub fn show_writing(&self, board: &mut Board, cell: Cell) {
        board.write(cell, self.reads(cell), self.arrow(cell));
    }
}

impl Reads for LcsTable {
    fn first_caller(&self) -> Cell {
        Cell::new(1, 1)
    }

    fn corner(&self) -> Cell {
        Cell::new(self.x.len(), self.y.len())
    }

    #[inline(always)]
    fn read(&self, cell: Cell, number: usize) -> Option<Read> {
        let (i, j) = match (number, self.matches(cell)) {
            (0, true) => (cell.i - 1, cell.j - 1),
            (0, false) => (cell.i - 1, cell.j),
            (1, false) => (cell.i, cell.j - 1),
            _ => return None,
        };
        Some(if i == 0 || j == 0 { Read::Base(Cell { i, j }) } else { Read::Cell(Cell { i, j }) })
    }
}

impl DpTable for LcsTable {
    fn board<'a>(&'a self, name: &'static str, state: &'a dyn Fn(Cell) -> CellState) -> Board<'a> {
        Board::new(name, [&self.x, &self.y], self.length(), state)
    }

    fn value(&self, cell: Cell) -> i64 {
        if cell.is_base() { 0 } else { self.values[self.rank(cell)].into() }
    }

    fn source(&self, cell: Cell) -> Option<Cell> {
        (!cell.is_base()).then(|| cell.follow(self.arrow(cell)))
    }

    fn moves(&self) -> usize {
        self.path.moves
    }

    fn nature(&self, about: About) -> Option<Nature> {
        Some(questions::nature(self, about))
    }

    fn question(&self, about: About, wanted: Kind, notation: Notation) -> MultipleChoice {
        questions::question(self, about, wanted, notation)
    }

    fn fillable(&self) -> Result<&dyn Fillable, &'static str> {
        Ok(self)
    }
}
