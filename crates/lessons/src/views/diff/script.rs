//! An LCS as stretches that are kept and changes between them, which is also a path.

use std::ops::Range;

use crate::cell::{Arrow, Cell, CellExt, Symbol, Tie};
use crate::work::Scheduler;

/// `count` symbols kept after the first `from.i` of X and `from.j` of Y.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MatchingBlock {
    pub from: Cell,
    pub count: usize,
    /// How many are kept before it, which is the value of the cell `from`.
    pub before: usize,
}

impl MatchingBlock {
    pub fn to(&self) -> Cell {
        Cell::new(self.from.i + self.count, self.from.j + self.count)
    }
}

/// A cell's coordinate along X (side 0) or along Y (side 1).
pub fn along(cell: Cell, side: usize) -> usize {
    [cell.i, cell.j][side]
}

pub struct Script {
    /// The first starts at the first cell and the last ends at the last, so those two may be
    /// empty. Change k, counting from 1, lies between runs k - 1 and k.
    pub runs: Vec<MatchingBlock>,
    tie: Tie,
}

impl Script {
    /// From any LCS, as a flat list of (i, j, count).
    ///
    /// It is walked again from the last cell as backtracking would, taking every match that it
    /// meets. Such a match shares its row or its column with the last of the LCS that remains, or
    /// the LCS would not be longest, so it can stand in for that one.
    pub async fn new(
        [x, y]: [&[Symbol]; 2],
        mut lcs: Vec<u32>,
        tie: Tie,
        scheduler: &Scheduler,
    ) -> Self {
        let mut at = Cell::new(x.len(), y.len());
        let mut left: usize = lcs.chunks(3).map(|run| run[2] as usize).sum();
        let mut runs = vec![MatchingBlock { from: at, count: 0, before: left }];
        scheduler
            .in_slices("Following the path", x.len() + y.len(), |moves| {
                for _ in moves {
                    let [.., i, j, count] = &mut lcs[..] else { return };
                    if x[at.i - 1] != y[at.j - 1] {
                        let goal = Cell::new((*i + *count) as usize, (*j + *count) as usize);
                        let up = if tie == Tie::Up { at.i > goal.i } else { at.j == goal.j };
                        at = at.follow(if up { Arrow::Up } else { Arrow::Left });
                        continue;
                    }
                    let so_far = runs.pop_if(|run| run.from == at).map_or(0, |run| run.count);
                    at = at.follow(Arrow::Diagonal);
                    left -= 1;
                    *count -= 1;
                    runs.push(MatchingBlock { from: at, count: so_far + 1, before: left });
                    if *count == 0 {
                        lcs.truncate(lcs.len() - 3);
                    }
                }
            })
            .await;
        if at != Cell::default() {
            runs.push(MatchingBlock { from: Cell::default(), count: 0, before: 0 });
        }
        runs.reverse();
        Self { runs, tie }
    }

    /// From the very cells to keep.
    pub fn keeping(kept: &[Cell], corner: Cell, tie: Tie) -> Self {
        let mut runs = vec![MatchingBlock { from: Cell::default(), count: 0, before: 0 }];
        for (before, cell) in kept.iter().enumerate() {
            let from = cell.follow(Arrow::Diagonal);
            let run = runs.pop_if(|run| run.to() == from).unwrap_or(MatchingBlock {
                from,
                count: 0,
                before,
            });
            runs.push(MatchingBlock { count: run.count + 1, ..run });
        }
        if runs[runs.len() - 1].to() != corner {
            runs.push(MatchingBlock { from: corner, count: 0, before: kept.len() });
        }
        Self { runs, tie }
    }

    pub fn kept(&self) -> impl Iterator<Item = Cell> {
        let cells = |run: &MatchingBlock| {
            let MatchingBlock { from, count, .. } = *run;
            (1..=count).map(move |moves| Cell::new(from.i + moves, from.j + moves))
        };
        self.runs.iter().flat_map(cells)
    }

    pub fn changes(&self) -> usize {
        self.runs.len() - 1
    }

    /// The number of symbols kept.
    pub fn length(&self) -> usize {
        self.runs[self.changes()].before + self.runs[self.changes()].count
    }

    /// The cells where change `number` starts and ends.
    pub fn change(&self, number: usize) -> Range<Cell> {
        self.runs[number - 1].to()..self.runs[number].from
    }

    /// The change that removes or adds the symbol after the first `place` of a side, if one does.
    pub fn change_of(&self, side: usize, place: usize) -> Option<usize> {
        let next = self.runs.partition_point(|run| along(run.from, side) <= place);
        (place >= along(self.runs[next - 1].to(), side)).then_some(next)
    }

    /// The last cell of the path with i + j no greater than `distance`.
    pub fn at(&self, distance: usize) -> Cell {
        let next = self.runs.partition_point(|run| run.from.i + run.from.j <= distance);
        let MatchingBlock { from, count, .. } = self.runs[next - 1];
        let kept = count.min((distance - from.i - from.j) / 2);
        let cell = Cell::new(from.i + kept, from.j + kept);
        let Some(end) = self.runs.get(next).filter(|_| kept == count).map(|run| run.from) else {
            return cell;
        };
        // Backtracking makes the tie's moves first, so going forwards they come last.
        let (i, j) = match self.tie {
            Tie::Up => (distance - end.j.min(distance - cell.i), end.j.min(distance - cell.i)),
            Tie::Left => (end.i.min(distance - cell.j), distance - end.i.min(distance - cell.j)),
        };
        Cell::new(i, j)
    }

    /// The way back from `cell`, if it is on the path and not its first.
    pub fn arrow(&self, cell: Cell) -> Option<Arrow> {
        let distance = cell.i + cell.j;
        let before = (distance > 0 && self.at(distance) == cell).then(|| self.at(distance - 1))?;
        Arrow::between(cell, before)
    }
}
