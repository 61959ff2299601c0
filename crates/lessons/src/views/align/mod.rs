//! Alignment: one step for each cell, row by row; unless it is global, one to find the best cell; and
//! then one for each column.

mod affine;
mod draw;
mod listings;
mod rows;
mod words;

use std::sync::Arc;

use crate::cell::{Arrow, Cell, Path};
use crate::input::Sequence;
use crate::lesson::{
    CodeLine, Explanation, Listing, Narrator, Outcome, Outline, Plan, Refusal, StepState, TableStep,
};
use crate::picture::{Action, Line, Picture, Viewport};
use crate::settings::scoring::{MODES, Mode, Preset, Scoring};
use crate::settings::{Decimal, Question};
use crate::table::scores::ScoreTable;
use crate::table::scores::whole::Totals;
use crate::table::{DpTable, LcsTable};
use crate::text::{Notation, Text};
use crate::work::Scheduler;

/// The most cells of a table that is also scored in the other two modes.
const COMPARED: u64 = 40_000;

pub struct Align {
    table: ScoreTable,
    path: Arc<Path>,
    totals: Totals,
    preset: Option<Preset>,
    /// The LCS table, to stand beside this one when their scores are the same.
    twin: Option<LcsTable>,
    /// The score in each mode, once a learner has gone past the basics.
    modes: Vec<(Mode, i64)>,
}

impl Align {
    pub async fn new(
        x: Sequence,
        y: Sequence,
        question: &Question,
        scheduler: &Scheduler,
    ) -> Result<Self, Refusal> {
        let scoring = question.scoring;
        let tie = question.tie;
        let preset = scoring.preset().filter(|_| scoring.mode == Mode::Global);
        let mut twin = None;
        if preset == Some(Preset::Lcs) {
            twin = Some(LcsTable::fill(x.clone(), y.clone(), tie, scheduler).await);
        }
        let table = ScoreTable::new([x, y], scoring, tie, scheduler).await;
        let table = table.map_err(|message| Refusal::new(message, None))?;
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
        Ok(Self {
            totals: table.whole().totals,
            path: table.path.clone(),
            table,
            preset,
            twin,
            modes,
        })
    }

    fn scoring(&self) -> &Scoring {
        &self.table.scoring
    }

    /// The cell that a step writes, finds or leaves.
    fn cell(&self, stage: TableStep) -> Cell {
        match stage {
            TableStep::Fill(cell) => cell,
            TableStep::Answer => self.table.best,
            TableStep::Move(moves) => self.path.nth(moves - 1).0,
            _ => Cell::default(),
        }
    }
}

impl Narrator for Align {
    fn table(&self) -> &dyn DpTable {
        &self.table
    }

    fn plan(&self) -> Plan {
        Plan {
            filling: "Score every cell",
            way_back: "Trace back",
            has_answer_step: self.table.has_search(),
            stuck: None,
        }
    }

    fn outline(&self) -> Outline {
        let least_height = if self.twin.is_some() { 460 } else { 300 };
        Outline { least_height, row: self.table.y.len(), ..Outline::default() }
    }

    fn listings(&self, _: Notation) -> Vec<String> {
        listings::pseudocode(self.scoring())
    }

    fn cases(&self, _: StepState, running: CodeLine) -> Option<Listing> {
        Some(listings::cases(self.scoring(), running))
    }

    fn explain(&self, now: StepState) -> Explanation {
        let has_link = self.preset == Some(Preset::EditDistance) && (now.step == 0 || now.is_last);
        let aside = has_link
            .then(|| Line::button(say!("See it as costs"), Action::Problem("edit-distance")));
        Explanation { aside, ..self.words(now.kind, now.is_last) }
    }

    fn draw(&self, now: StepState, viewport: &Viewport) -> Picture {
        self.picture(now, viewport)
    }

    fn log(&self, now: StepState) -> [Text; 3] {
        self.log_row(now.kind)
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
