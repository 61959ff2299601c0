//! Alignment: one step for each cell, row by row; unless it is global, one to find the best cell; and
//! then one for each column.

mod affine;
mod draw;
mod listings;
pub mod questions;
mod rows;
mod scores;
pub mod whole;
mod words;

use std::sync::Arc;

pub use self::scores::{ScoreTable, TABLES};
use self::whole::{Totals, WholeAlignment};
use crate::cell::{Arrow, Cell, CellExt, Path};
use crate::input::Sequence;
use crate::lesson::table::Table;
use crate::lesson::{Explanation, Lesson, Listing, Operation, Outcome, Phase, Refusal, quote};
use crate::picture::{Action, Line, Picture, Viewport};
use crate::settings::scoring::{self, MODES, Matrix, Mode, Preset, Scoring};
use crate::settings::{Decimal, Question};
use crate::text::Text;
use crate::work::Scheduler;

/// The most cells of a table that is also scored in the other two modes.
const COMPARED: u64 = 40_000;

pub struct Align {
    table: ScoreTable,
    path: Arc<Path>,
    totals: Totals,
    preset: Option<Preset>,
    /// The LCS table, to stand beside this one when their scores are the same.
    twin: Option<Table>,
    /// The score in each mode, once a learner has gone past the basics.
    modes: Vec<(Mode, i64)>,
}

/// Where a run stands at a step.
#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Open,
    Fill(Cell),
    Best,
    /// So many moves back have been made.
    Move(usize),
}

pub fn spell(score: i64) -> String {
    if score == scores::IMPOSSIBLE { "−∞".into() } else { Decimal(score).print() }
}

/// "+1", "-0.5".
fn signed(score: i64) -> String {
    format!("{}{}", if score > 0 { "+" } else { "" }, spell(score))
}

/// Numbers the symbols of `string` by their rows in `matrix`.
fn look_up(string: &mut Sequence, matrix: Matrix) -> Result<(), Refusal> {
    for place in 1..=string.len() {
        let row = if let &[letter] = string.spelling(place).as_bytes() {
            matrix.row(letter.into())
        } else {
            None
        };
        let Some(row) = row else {
            let message = say!(
                "{} has no score for “{}”, which is {} {} of {}. Its letters are {}. Change that one, or choose another matrix.",
                scoring::describe(matrix).0,
                quote::symbol(string, place),
                string.unit.noun(),
                place as u64,
                string.name,
                matrix.letters()
            );
            return Err(Refusal::new(message.plain(), None));
        };
        string.symbols[place - 1] = row as u32;
    }
    Ok(())
}

impl Align {
    pub async fn new(
        mut x: Sequence,
        mut y: Sequence,
        question: &Question,
        scheduler: &Scheduler,
    ) -> Result<Self, Refusal> {
        let scoring = question.scoring;
        let tie = question.tie;
        if let Some(matrix) = scoring.matrix {
            look_up(&mut x, matrix)?;
            look_up(&mut y, matrix)?;
        }
        let preset = scoring.preset().filter(|_| scoring.mode == Mode::Global);
        let mut twin = None;
        if preset == Some(Preset::Lcs) {
            twin = Some(Table::fill(x.clone(), y.clone(), tie, scheduler).await);
        }
        let table = ScoreTable::fill(x, y, scoring, tie, scheduler).await;
        let mut modes = Vec::new();
        if !scoring.is_basic() && (1..=COMPARED).contains(&table.cells()) {
            for (mode, _) in MODES {
                let mut other = scoring;
                other.mode = mode;
                modes.push((
                    mode,
                    ScoreTable::fill(table.x.clone(), table.y.clone(), other, tie, scheduler)
                        .await
                        .score(),
                ));
            }
        }
        let path = table.traceback(scheduler).await;
        Ok(Self {
            totals: Totals::count(&table, &path),
            path: Arc::new(path),
            table,
            preset,
            twin,
            modes,
        })
    }

    fn scoring(&self) -> &Scoring {
        &self.table.scoring
    }

    fn searches(&self) -> u64 {
        (self.scoring().mode != Mode::Global).into()
    }

    fn stage(&self, step: u64) -> Stage {
        match step.saturating_sub(self.table.cells()) {
            _ if step == 0 => Stage::Open,
            0 => Stage::Fill(Cell::ranked(step as usize - 1, self.table.y.len())),
            after if after == self.searches() => Stage::Best,
            after => Stage::Move((after - self.searches()) as usize),
        }
    }

    /// The cell that a step writes, finds or leaves.
    fn cell(&self, stage: Stage) -> Cell {
        match stage {
            Stage::Open => Cell::default(),
            Stage::Fill(cell) => cell,
            Stage::Best => self.table.best,
            Stage::Move(moves) => self.path.nth(moves - 1).0,
        }
    }

    /// The most characters that a value takes.
    pub fn digits(table: &ScoreTable) -> i32 {
        let Scoring { scores, matrix, .. } = table.scoring;
        let (low, high) = table.range;
        let fraction = |score: i64| spell(score.abs() % Decimal::ONE).len() - 1;
        let pairs = if matrix.is_some() {
            0
        } else {
            fraction(scores.matched).max(fraction(scores.mismatched.unwrap_or(0)))
        };
        let decimals = pairs.max(fraction(scores.gap)).max(fraction(table.scoring.extend()));
        let whole = |score: i64| {
            spell(score.abs() / Decimal::ONE * Decimal::ONE).len() + usize::from(score < 0)
        };
        (whole(low).max(whole(high)) + decimals).max(1 + usize::from(table.scoring.is_affine()))
            as i32
    }
}

impl Lesson for Align {
    fn phases(&self) -> Vec<Phase> {
        vec![
            Phase { name: "Score every cell", steps: self.table.cells() },
            Phase { name: "Trace back", steps: self.searches() + self.path.moves as u64 },
        ]
    }

    fn listings(&self) -> Vec<String> {
        listings::pseudocode(self.scoring())
    }

    fn cases(&self, running: (usize, usize)) -> Option<Listing> {
        Some(listings::cases(self.scoring(), running))
    }

    fn explain(&self, step: u64) -> Explanation {
        self.words(self.stage(step), step == self.steps())
    }

    fn draw(&self, step: u64, viewport: &Viewport) -> Picture {
        self.picture(step, viewport)
    }

    fn log(&self, step: u64) -> [Text; 3] {
        self.log_row(self.stage(step))
    }

    fn aside(&self, step: u64) -> Option<Line> {
        let link = Line::button(say!("See it as costs"), Action::Problem("edit-distance"));
        (self.preset == Some(Preset::EditDistance) && (step == 0 || step == self.steps()))
            .then_some(link)
    }

    fn least_height(&self) -> i32 {
        if self.twin.is_some() { 460 } else { 300 }
    }

    fn operation(&self, step: u64) -> Option<Operation<'_>> {
        match self.stage(step) {
            Stage::Fill(cell) => Some(Operation::Score(&self.table, cell)),
            Stage::Move(moves) if moves > self.table.overhang() => {
                let (cell, arrow) = self.path.nth(moves - 1);
                (!cell.is_base()).then_some(Operation::Trace(&self.table, cell, arrow))
            }
            _ => None,
        }
    }

    fn row(&self) -> usize {
        self.table.y.len()
    }

    fn alignment(&self) -> Option<WholeAlignment<'_>> {
        let first_move = self.table.cells() + self.searches() + 1;
        Some(WholeAlignment {
            table: &self.table,
            path: &self.path,
            totals: self.totals,
            first_move,
        })
    }

    fn result(&self) -> Outcome {
        let table = &self.table;
        let mut upper = Vec::new();
        let mut lower = Vec::new();
        for (cell, arrow) in (0..self.path.moves).rev().map(|number| self.path.nth(number)) {
            upper.push((arrow != Arrow::Left).then(|| table.x.spelling(cell.i).into()));
            lower.push((arrow != Arrow::Up).then(|| table.y.spelling(cell.j).into()));
        }
        Outcome {
            score: Some(Decimal(table.score()).to_f64()),
            rows: Some([upper, lower]),
            start: table.is_local().then_some([self.path.end.i, self.path.end.j]),
            ..Outcome::default()
        }
    }
}
