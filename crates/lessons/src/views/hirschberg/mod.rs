//! Hirschberg's method. A rectangle takes a step for each of its rows, one for each column of
//! its middle row and one for the crossing; a leaf takes one. A last step sums up.

mod draw;
mod splits;

use std::sync::Arc;

use splits::Split;

use crate::cell::{Cell, Path};
use crate::input::Sequence;
use crate::lesson::{Explanation, Lesson, Operation, Outcome, Outline, Phase};
use crate::picture::{Picture, Viewport};
use crate::table::{Prompt, quote};
use crate::text::{Notation, Text, Tone, chip, count, strong};
use crate::work::Scheduler;

const LISTING: &str = "\
def solve(A, B):   # parts of X and of Y
  if A has one symbol, or A or B has none:
    return that symbol if B has it, else ε
  F = last row of: top half of A, forward
  G = last row of: bottom half, backward
  for each column j: sum[j] = F[j] + G[j]
  cut B at the first j with the best sum
  solve top left, then bottom right; join";

pub struct Hirschberg {
    x: Sequence,
    y: Sequence,
    splits: Vec<Split>,
    path: Arc<Path>,
    kept: Vec<Cell>,
}

#[derive(Clone, Copy, PartialEq)]
enum SplitStep {
    Start,
    /// This row is computed from the one above it.
    Forward(usize),
    /// This row is computed from the one below it.
    Backward(usize),
    /// The two middle rows are added in this column.
    Add(usize),
    Cross,
    Leaf,
    Done,
}

impl Hirschberg {
    pub async fn new(x: Sequence, y: Sequence, scheduler: &Scheduler) -> Self {
        let splits = splits::record(&x.symbols, &y.symbols, scheduler).await;
        let path = splits::path(&splits);
        Self { x, y, splits, kept: path.diagonals(path.moves), path: Arc::new(path) }
    }

    /// The place in `splits` of the rectangle at work in `step`, and what it is doing.
    fn stage(&self, step: u64) -> (usize, SplitStep) {
        let Some(place) = self.splits.partition_point(|split| split.start <= step).checked_sub(1)
        else {
            return (0, SplitStep::Start);
        };
        let split = &self.splits[place];
        let done = (step - split.start) as usize;
        let above = split.height() / 2;
        let stage = match done {
            _ if done as u64 >= split.steps() => SplitStep::Done,
            _ if split.is_leaf() => SplitStep::Leaf,
            _ if done < above => SplitStep::Forward(split.from.i + done + 1),
            _ if done < split.height() => SplitStep::Backward(split.to.i - 1 - (done - above)),
            _ if done <= split.height() + split.width() => {
                SplitStep::Add(split.from.j + done - split.height())
            }
            _ => SplitStep::Cross,
        };
        (place, stage)
    }

    fn cells(&self) -> u64 {
        self.x.len() as u64 * self.y.len() as u64
    }

    /// The cells computed by the end of `step`.
    fn computed(&self, step: u64) -> u64 {
        let split = &self.splits[self.stage(step).0];
        split.computed + (step + 1 - split.start).min(split.height() as u64) * split.width() as u64
    }

    /// The cells held at a stage, and those of the full table.
    fn memory(&self, split: &Split, stage: SplitStep) -> (u64, u64) {
        let rows = match stage {
            SplitStep::Start | SplitStep::Leaf => 0,
            SplitStep::Forward(_) | SplitStep::Add(_) | SplitStep::Cross => 2,
            SplitStep::Backward(_) => 3,
            // The most that was ever held.
            SplitStep::Done => {
                return self.memory(
                    &self.splits[0],
                    if self.splits[0].is_leaf() { SplitStep::Leaf } else { SplitStep::Backward(0) },
                );
            }
        };
        (rows * (split.width() as u64 + 1), (self.x.len() as u64 + 1) * (self.y.len() as u64 + 1))
    }

    fn places(&self) -> Vec<usize> {
        self.kept.iter().map(|cell| cell.i).collect()
    }

    /// The parts of X and Y between two corners.
    fn parts(&self, from: Cell, to: Cell) -> Text {
        say!("{} and {}", quote::part(&self.x, from.i, to.i), quote::part(&self.y, from.j, to.j))
    }

    fn explain_leaf(&self, split: &Split) -> Text {
        match split.found {
            _ if split.height() == 0 || split.width() == 0 => {
                say!(
                    "One side of this rectangle is empty, so it keeps nothing and the path runs straight along it."
                )
            }
            Some(cell) => say!(
                "One row is left, so no split is needed. {} is in this part of Y: keep it.",
                quote::symbol(&self.x, cell.i).toned(Tone::Match)
            ),
            None => say!(
                "One row is left, so no split is needed. {} is not in this part of Y, so nothing is kept.",
                quote::symbol(&self.x, split.to.i).toned(Tone::Write)
            ),
        }
    }
}

impl Lesson for Hirschberg {
    fn phases(&self) -> Vec<Phase> {
        let last = &self.splits[self.splits.len() - 1];
        let first = self.splits[0].steps();
        let end = last.start + last.steps();
        let lower =
            self.splits.iter().rfind(|split| split.depth == 1).map_or(end, |split| split.start);
        vec![
            Phase { name: "First split", steps: first },
            Phase { name: "Top left", steps: lower - first - 1 },
            Phase {
                name: if self.splits.len() > 1 { "Bottom right" } else { "Result" },
                steps: end - lower + 1,
            },
        ]
    }

    fn outline(&self) -> Outline {
        Outline { log_heads: ["Rows", "Action", "Result"], least_height: 385, ..Outline::default() }
    }

    fn listings(&self, _: Notation) -> Vec<String> {
        vec![LISTING.into()]
    }

    fn explain(&self, step: u64, _: Notation) -> Explanation {
        let (place, stage) = self.stage(step);
        let split = &self.splits[place];
        let from = split.from;
        let to = split.to;
        let middle = split.middle();
        let mut title = say!("Solving {}", self.parts(split.from, split.to));
        let sum = |j| {
            let cell = Cell::new(middle, j);
            let [before, after] =
                [split.before(cell), split.after(cell)].map(|value| chip(Tone::Read, &value));
            say!(
                "F[{}] + G[{}] = {} + {} = {}",
                j,
                j,
                before,
                after,
                chip(Tone::Write, &split.through(j))
            )
        };
        let (sentence, formula, line) = match stage {
            SplitStep::Start => {
                title = say!("Divide and conquer");
                let sentence = say!(
                    "Two rows give a length but no path. Yet every path crosses the middle row somewhere. Find where, and two smaller problems of the same kind remain."
                );
                (sentence, say!("Start with solve(X, Y)"), 0)
            }
            SplitStep::Forward(row) => {
                let cell = Cell::new(row, to.j);
                let next = if row == middle {
                    "Keep this middle row as F"
                } else {
                    "The pass goes on down"
                };
                let sentence = say!(
                    "Forward: row {} comes from the row above, as in the table. Its cells compare {} with the part of Y up to each column. {}.",
                    row,
                    quote::part(&self.x, from.i, row),
                    next
                );
                (
                    sentence,
                    say!(
                        "length for {} = {}",
                        self.parts(from, cell),
                        chip(Tone::Write, &split.before(cell))
                    ),
                    3,
                )
            }
            SplitStep::Backward(row) => {
                let cell = Cell::new(row, from.j);
                let next = if row == middle { "Keep this row as G" } else { "The pass goes on up" };
                let sentence = say!(
                    "Backward: row {} comes from the row below. Its cells look ahead: they compare {}, after this row, with the part of Y after each column. {}.",
                    row,
                    quote::part(&self.x, row, to.i),
                    next
                );
                (
                    sentence,
                    say!(
                        "length for {} = {}",
                        self.parts(cell, to),
                        chip(Tone::Write, &split.after(cell))
                    ),
                    4,
                )
            }
            SplitStep::Add(j) => {
                let cell = Cell::new(middle, j);
                let sentence = say!(
                    "Suppose the path crosses at column {}. Before that, {} share {}; after it, {} share {}. The middle row shows the sum.",
                    j,
                    self.parts(from, cell),
                    split.before(cell),
                    self.parts(cell, to),
                    split.after(cell)
                );
                (sentence, sum(j), 5)
            }
            SplitStep::Cross => {
                let cell = split.found.unwrap_or(from);
                let sentence = say!(
                    "No column beats the {} of column {}, so an optimal path passes through that cell. It stays in the two rectangles that meet there, and the rest is ruled out.",
                    split.through(cell.j),
                    cell.j
                );
                (sentence, sum(cell.j), 6)
            }
            SplitStep::Leaf => {
                let kept: Vec<_> = split.found.iter().map(|cell| cell.i).collect();
                (
                    self.explain_leaf(split),
                    say!("LCS of {} = {}", self.parts(from, to), quote::answer(&self.x, &kept)),
                    2,
                )
            }
            SplitStep::Done => {
                title = say!("Done: the LCS has length {}", self.kept.len());
                let (held, whole) = self.memory(split, stage);
                let work = say!(
                    "It computed {} to the table’s {}; each level halves the area, so it never takes much over twice as many.",
                    strong(&count(self.computed(step), "cell")),
                    self.cells()
                );
                let sentence = match held < whole {
                    _ if self.splits.len() == 1 => say!(
                        "The path is whole, and needed no split. A longer X shows what splitting saves."
                    ),
                    true => say!(
                        "The path is whole. {} In return it held at most {} of {}.",
                        work,
                        strong(&held),
                        whole
                    ),
                    false => say!(
                        "The path is whole. {} It holds three rows, which saves memory only on a taller table.",
                        work
                    ),
                };
                (sentence, say!("An LCS is {}", quote::answer(&self.x, &self.places())), 7)
            }
        };
        Explanation::new(title, sentence, formula, (0, line))
    }

    fn draw(&self, step: u64, viewport: &Viewport) -> Picture {
        draw::draw(self, step, viewport)
    }

    fn log(&self, step: u64, _: Notation) -> [Text; 3] {
        let (place, stage) = self.stage(step);
        let split = &self.splits[if stage == SplitStep::Done { 0 } else { place }];
        let (action, result) = match (stage, split.found) {
            (SplitStep::Forward(row), _) => ("forward", say!("row {}", row)),
            (SplitStep::Backward(row), _) => ("backward", say!("row {}", row)),
            (SplitStep::Add(j), _) => ("add", say!("sum[{}] = {}", j, split.through(j))),
            (SplitStep::Cross, Some(cell)) => ("cross", say!("at ({}, {})", cell.i, cell.j)),
            (SplitStep::Leaf, Some(cell)) => {
                ("direct", say!("keep {}", quote::brief(&self.x, cell.i)))
            }
            (SplitStep::Leaf, None) => ("direct", say!("nothing")),
            _ => ("join", say!("length {}", self.kept.len())),
        };
        [say!("{}–{}", split.from.i, split.to.i), say!(action), result]
    }

    fn operation(&self, step: u64) -> Option<Operation<'_>> {
        let (place, stage) = self.stage(step);
        let (split, prompt) =
            (&self.splits[place], |words, hint| Prompt { words, hint, cell: None });
        match stage {
            SplitStep::Add(j) => Some(Operation::Number(
                prompt(
                    say!(
                        "What is the most that a path through column {} of the middle row can keep?",
                        j
                    ),
                    "Add what it keeps above that row, F, to what it keeps below, G.",
                ),
                split.through(j),
            )),
            SplitStep::Cross => Some(Operation::Number(
                prompt(
                    say!("In which column does the method cross the middle row?"),
                    "It takes the first column that has the largest sum.",
                ),
                split.found?.j as i64,
            )),
            _ => None,
        }
    }

    fn result(&self) -> Outcome {
        Outcome::of_lcs(&self.x, &self.places())
    }
}
