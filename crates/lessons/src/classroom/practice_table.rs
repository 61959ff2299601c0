//! The table that a learner fills: the LCS table, or an alignment's scores with linear gaps.

use super::ask::{mistake, wrong_way};
use crate::cell::{Arrow, Cell, CellExt, Path};
use crate::lesson::{Lesson, Table, quote};
use crate::picture::{Board, CellState};
use crate::settings::scoring::Mode;
use crate::text::{Text, strong};
use crate::views::align::{self, ScoreTable};

/// The most symbols on a side.
pub const LONGEST: usize = 20;

#[derive(Clone, Copy)]
pub enum PracticeTable<'a> {
    Lengths(&'a Table),
    Scores(&'a ScoreTable),
}

impl<'a> PracticeTable<'a> {
    /// The lesson's table, or why it cannot be filled by hand.
    pub fn of(lesson: &'a dyn Lesson) -> Result<Self, Text> {
        let scores = lesson.alignment().map(|whole| whole.table);
        if scores.is_some_and(|table| table.scoring.is_affine()) {
            return Err(say!(
                "This takes one table, and affine gaps have three. Make Extend equal to Gap."
            ));
        }
        let table = lesson.table().map(Self::Lengths).or(scores.map(Self::Scores));
        let fits =
            |table: &Self| table.cells() > 0 && Cell::new(LONGEST, LONGEST).covers(table.corner());
        table.filter(fits).ok_or_else(|| {
            say!("This takes 1 to {} symbols in each string. Change the strings, or choose an exercise.", LONGEST)
        })
    }

    pub fn corner(self) -> Cell {
        match self {
            Self::Lengths(table) => table.corner(),
            Self::Scores(table) => table.corner(),
        }
    }

    pub fn cells(self) -> usize {
        self.corner().i * self.corner().j
    }

    /// The cell that comes after `rank` others, row by row.
    pub fn cell(self, rank: usize) -> Cell {
        Cell::ranked(rank, self.corner().j)
    }

    pub fn rank(self, cell: Cell) -> usize {
        cell.rank(self.corner().j)
    }

    pub fn value(self, cell: Cell) -> i64 {
        match self {
            Self::Lengths(table) => table.value(cell),
            Self::Scores(table) => table.value(cell),
        }
    }

    /// The mistake that gives `value` for a cell, if its neighbours hold these and it is wrong.
    pub fn mistake(self, cell: Cell, neighbours: [i64; 3], value: i64) -> Option<&'static str> {
        match self {
            Self::Lengths(table) => mistake(table.matches(cell), neighbours, value),
            Self::Scores(table) => {
                let guesses = table.guesses(cell, neighbours);
                let slip = guesses.wrong.iter().find(|(guess, _)| *guess == value);
                (value != guesses.right).then(|| slip.map_or(table.hint(), |(_, why)| why))
            }
        }
    }

    /// Where the path starts.
    pub fn start(self) -> Cell {
        match self {
            Self::Lengths(table) => table.corner(),
            Self::Scores(table) => table.best,
        }
    }

    pub fn is_end(self, cell: Cell) -> bool {
        match self {
            Self::Scores(table) if table.scoring.mode != Mode::Overlap => {
                table.is_start(cell, Arrow::Diagonal)
            }
            _ => cell.is_base(),
        }
    }

    /// Why the path may not leave `cell` by `arrow`, if it may not.
    pub fn wrong_way(self, cell: Cell, arrow: Arrow) -> Option<&'static str> {
        match self {
            Self::Lengths(table) => wrong_way(table, cell, arrow),
            Self::Scores(table) => match table.candidate(cell, arrow) {
                Some(score) if score == table.value(cell) => None,
                Some(_) => Some("That neighbour plus its move gives less than this cell holds."),
                None => Some("No column can be written that way."),
            },
        }
    }

    /// The size of its cells must not tell how large the values get.
    pub fn board(self, state: &'a dyn Fn(Cell) -> CellState) -> Board<'a> {
        let Cell { i, j } = self.corner();
        let mut board = match self {
            Self::Lengths(table) => table.board("Your table", state),
            Self::Scores(table) => return table.board("Your table", state),
        };
        board.digits = if i.min(j) > 9 { 2 } else { 1 };
        board
    }

    pub fn question(self, cell: Cell) -> Text {
        match self {
            Self::Lengths(table) => say!("What is the LCS length of {}?", table.prefixes(cell)),
            Self::Scores(table) => {
                say!("{} What is the best score for {}?", table.givens(cell), cell)
            }
        }
    }

    /// How far a learner's own path has come.
    pub fn progress(self, path: &Path) -> Text {
        let is_done = self.is_end(path.end);
        match self {
            _ if path.moves == 0 && !is_done => {
                let start = if self.start() == self.corner() {
                    say!("the last one")
                } else {
                    say!("the best one, {}", self.start())
                };
                say!(
                    "Every cell is right. Now trace a path back from {}: choose a neighbour.",
                    start
                )
            }
            Self::Lengths(table) => {
                let kept: Vec<_> = path.diagonals(path.moves).iter().map(|cell| cell.i).collect();
                let answer = quote::answer(&table.x, &kept);
                match is_done {
                    true => say!(
                        "Your path is a best one. It keeps {}, an LCS of length {}.",
                        answer,
                        kept.len()
                    ),
                    false => {
                        say!("You are at {}, and have kept {}. Which way now?", path.end, answer)
                    }
                }
            }
            Self::Scores(table) if is_done => {
                say!(
                    "Your path is a best one. Its columns add up to {}.",
                    strong(&align::spell(table.score()))
                )
            }
            Self::Scores(table) => {
                say!("You are at {}. {} Which way now?", path.end, table.givens(path.end))
            }
        }
    }
}
