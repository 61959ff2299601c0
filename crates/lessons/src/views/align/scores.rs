//! The filled table of an alignment. Scores are in millionths, so sums and ties are exact.

use crate::cell::Path;
use crate::cell::{Arrow, Cell, CellExt, Symbol, Tie};
use crate::input::Sequence;
use crate::work::{SLICE, Scheduler};
use lcs_lab_core::algo::alignment::Scores;

pub struct ScoreTable {
    pub x: Sequence,
    pub y: Sequence,
    pub scores: Scores,
    pub tie: Tie,
    /// The lowest and the highest value.
    pub range: (i64, i64),
    /// Rows 1 to m, without column 0.
    values: Vec<i64>,
}

/// The score of `a` over `b`, unless they may not stand so.
fn pair_score(scores: Scores, a: Symbol, b: Symbol) -> Option<i64> {
    if a == b { Some(scores.matched) } else { scores.mismatched }
}

impl ScoreTable {
    pub async fn fill(
        x: Sequence,
        y: Sequence,
        scores: Scores,
        tie: Tie,
        scheduler: &Scheduler,
    ) -> Self {
        let (n, gap, edge) = (y.len(), scores.gap, scores.gap * x.len().max(y.len()) as i64);
        let (mut values, mut range) = (vec![0; x.len() * n], (edge.min(0), edge.max(0)));
        let (mut i, mut j, mut diagonal, mut left) = (0, 0, 0, gap);
        scheduler
            .in_slices("Filling the table", values.len(), |part| {
                for at in part {
                    let up = if i == 0 { gap * (j as i64 + 1) } else { values[at - n] };
                    let paired = pair_score(scores, x.symbols[i], y.symbols[j])
                        .map_or(i64::MIN, |score| diagonal + score);
                    left = paired.max(up.max(left) + gap);
                    range = (range.0.min(left), range.1.max(left));
                    (values[at], diagonal, j) = (left, up, j + 1);
                    if j == n {
                        (i, j) = (i + 1, 0);
                        (diagonal, left) = (gap * i as i64, gap * (i as i64 + 1));
                    }
                }
            })
            .await;
        Self { x, y, scores, tie, range, values }
    }

    pub fn corner(&self) -> Cell {
        Cell::new(self.x.len(), self.y.len())
    }

    pub fn cells(&self) -> u64 {
        self.values.len() as u64
    }

    pub fn value(&self, cell: Cell) -> i64 {
        if cell.is_base() {
            self.scores.gap * (cell.i + cell.j) as i64
        } else {
            self.values[cell.rank(self.y.len())]
        }
    }

    pub fn matches(&self, cell: Cell) -> bool {
        self.x.symbols[cell.i - 1] == self.y.symbols[cell.j - 1]
    }

    /// What the column that `arrow` stands for adds, unless it is forbidden.
    pub fn gain(&self, cell: Cell, arrow: Arrow) -> Option<i64> {
        match arrow {
            Arrow::Diagonal => {
                pair_score(self.scores, self.x.symbols[cell.i - 1], self.y.symbols[cell.j - 1])
            }
            Arrow::Up | Arrow::Left => Some(self.scores.gap),
        }
    }

    pub fn candidate(&self, cell: Cell, arrow: Arrow) -> Option<i64> {
        Some(self.value(cell.follow(arrow)) + self.gain(cell, arrow)?)
    }

    /// Where the value of any cell but the first came from.
    pub fn arrow(&self, cell: Cell) -> Arrow {
        match cell {
            Cell { i: 0, .. } => Arrow::Left,
            Cell { j: 0, .. } => Arrow::Up,
            _ if self.candidate(cell, Arrow::Diagonal) == Some(self.value(cell)) => Arrow::Diagonal,
            _ => {
                let [up, left] = [Arrow::Up, Arrow::Left].map(|way| self.value(cell.follow(way)));
                Arrow::towards_larger(up, left, self.tie)
            }
        }
    }

    /// [`Path::follow`] along the arrows, which go on to the first cell.
    pub fn follow(&self, path: &mut Path, moves: usize) -> bool {
        path.follow(moves, |cell| (cell != Cell::default()).then(|| self.arrow(cell)))
    }

    pub async fn traceback(&self, scheduler: &Scheduler) -> Path {
        let mut path = Path::new(self.corner());
        while !self.follow(&mut path, SLICE / 8) {
            scheduler
                .yield_now("Following the arrows", path.moves, self.x.len() + self.y.len())
                .await;
        }
        path
    }
}
