//! Tabulation and memoization of any table, each followed by the way back. This decides what each
//! step does and what is known by then, and a [`Narrator`] puts that into words and a picture.

use std::sync::Arc;

use lcs_lab_core::memo::{Event, Memo, Moment};

use super::{Cases, CodeLine, Explanation, Lesson, Listing, Operation, Outcome, Outline, Phase};
use crate::cell::Cell;
use crate::picture::{Board, Flow, Line, Picture, Viewport};
use crate::table::question::About;
use crate::table::{DpTable, Read, Reads};
use crate::text::{Notation, Text, Tone, count};
use crate::work::{SLICE, Scheduler};

/// What a step does.
#[derive(Clone, Copy, PartialEq)]
pub enum TableStep {
    /// Step 0.
    Open,
    Fill(Cell),
    /// The cell that is due reads another, which has yet to be filled.
    Stuck {
        cell: Cell,
        unfilled: Cell,
    },
    Call(Moment),
    /// Takes the answer from the table.
    Answer,
    /// A move back, counting from 1.
    Move(usize),
}

/// The steps around the cells' own.
pub struct Plan {
    /// The names of the two phases.
    pub filling: &'static str,
    pub way_back: &'static str,
    /// Whether taking the answer from the table is a step.
    pub has_answer_step: bool,
    /// The step at which tabulation's order fails, and the cell that it lacks there.
    pub stuck: Option<(u64, Cell)>,
}

/// One table's own words and pictures.
pub trait Narrator: Send + Sync {
    fn table(&self) -> &dyn DpTable;

    fn plan(&self) -> Plan;

    fn outline(&self) -> Outline;

    fn listings(&self, notation: Notation) -> Vec<String>;

    fn explain(&self, now: StepState) -> Explanation;

    fn draw(&self, now: StepState, viewport: &Viewport) -> Picture;

    fn log(&self, now: StepState) -> [Text; 3];

    fn result(&self) -> Outcome;

    /// See [`Cases`].
    fn cases(&self, _now: StepState, _running: CodeLine) -> Option<Listing> {
        None
    }
}

/// Where a run stands.
#[derive(Clone, Copy)]
pub struct StepState<'a> {
    pub table: &'a dyn DpTable,
    /// Tabulation has none.
    pub memo: Option<&'a Memo>,
    pub step: u64,
    pub kind: TableStep,
    pub is_last: bool,
    pub notation: Notation,
}

impl StepState<'_> {
    pub const CALL_LEGEND: &'static [(Tone, &'static str)] = &[
        (Tone::Write, "This call"),
        (Tone::Path, "Call stack"),
        (Tone::Read, "Reading"),
        (Tone::Hit, "Memo hit"),
    ];

    /// The step that gave `cell` its value, if one has by now.
    pub fn known_from(&self, cell: Cell) -> Option<u64> {
        let from = match self.memo {
            Some(memo) => memo.known_from(cell)?,
            None => self.table.step_of(cell),
        };
        let is_stuck = matches!(self.kind, TableStep::Stuck { .. });
        Some(from).filter(|&from| from + u64::from(is_stuck) <= self.step)
    }

    /// The solved cell that is pointed at or held, and the step that solved it.
    pub fn inspected(&self, viewport: &Viewport) -> Option<(Cell, u64)> {
        let cell = viewport.focus(self.table.corner())?;
        Some((cell, self.known_from(cell)?))
    }

    /// Memoization's cells so far, and under them its calls and hits.
    pub fn memo_counters(&self, memo: &Memo) -> Vec<Line> {
        let moment = memo.at(self.table, self.step);
        vec![
            Line::counter(
                Tone::Plain,
                moment.cells,
                say!("of {}", count(self.table.cells(), "cell")),
            ),
            Line::note(calls_and_hits(moment)),
        ]
    }

    /// Has a call go out or its `value` come back, and returns the tone of its cell.
    pub fn send_call(board: &mut Board, moment: Moment, value: String) -> Tone {
        let tone = if moment.event == Event::Hit { Tone::Hit } else { Tone::Write };
        let flow = |(cell, caller)| match moment.event {
            Event::Enter => Flow::Call { caller, cell, answer: None },
            Event::Base | Event::Hit => Flow::Call { caller, cell, answer: Some((value, tone)) },
            Event::Solve => Flow::Return { cell, caller, value },
        };
        board.flows.extend(moment.cell.zip(moment.caller).map(flow));
        tone
    }
}

/// The legend while a path is traced, or once it is `done`.
pub fn way_back_legend(done: bool) -> &'static [(Tone, &'static str)] {
    &[(Tone::Write, "Here"), (Tone::Path, "Path"), (Tone::Match, "Kept")][usize::from(done)..]
}

/// "45 calls, 11 memo hits".
pub fn calls_and_hits(moment: Moment) -> Text {
    say!("{}, {}", count(moment.calls, "call"), count(moment.hits, "memo hit"))
}

/// Makes the calls that follow from the answer's own, its `roots`.
pub async fn memoize(table: &impl Reads, roots: Vec<Read>, scheduler: &Scheduler) -> Arc<Memo> {
    let cells = table.corner().i.max(1) * table.corner().j.max(1);
    let mut memo = Memo::new(table, roots);
    while !memo.record(table, SLICE / 4) {
        scheduler.yield_now("Making the calls", memo.end.cells as usize, cells).await;
    }
    Arc::new(memo)
}

/// A lesson with a step for each cell, or with a memo one for each call and each cell solved, and
/// then one for each move back.
pub struct Method {
    narrator: Box<dyn Narrator>,
    memo: Option<Arc<Memo>>,
}

impl Method {
    pub fn tabulation(narrator: impl Narrator + 'static) -> Self {
        Self { narrator: Box::new(narrator), memo: None }
    }

    pub fn memoization(narrator: impl Narrator + 'static, memo: Arc<Memo>) -> Self {
        Self { narrator: Box::new(narrator), memo: Some(memo) }
    }

    fn at(&self, step: u64, notation: Notation) -> StepState<'_> {
        let table = self.narrator.table();
        let memo = self.memo.as_deref();
        let plan = self.narrator.plan();
        let [working, ending] = self.lengths(&plan);
        let kind = match (step.saturating_sub(working), memo, plan.stuck) {
            _ if step == 0 => TableStep::Open,
            (0, Some(memo), _) => TableStep::Call(memo.at(table, step)),
            (0, _, Some((_, unfilled))) if step == working => {
                TableStep::Stuck { cell: table.filled_at(step), unfilled }
            }
            (0, ..) => TableStep::Fill(table.filled_at(step)),
            (1, ..) if plan.has_answer_step => TableStep::Answer,
            (after, ..) => TableStep::Move(after as usize - usize::from(plan.has_answer_step)),
        };
        StepState { table, memo, step, kind, is_last: step == working + ending, notation }
    }

    /// The steps of the two phases.
    fn lengths(&self, plan: &Plan) -> [u64; 2] {
        let table = self.narrator.table();
        let ending = u64::from(plan.has_answer_step) + table.moves() as u64;
        match (&self.memo, plan.stuck) {
            (Some(memo), _) => [memo.end.step, ending],
            (None, Some((step, _))) => [step, 0],
            (None, None) => [table.cells(), ending],
        }
    }
}

impl Lesson for Method {
    fn phases(&self) -> Vec<Phase> {
        let plan = self.narrator.plan();
        let [working, ending] = self.lengths(&plan);
        let name = if self.memo.is_some() { "Call and remember" } else { plan.filling };
        vec![Phase { name, steps: working }, Phase { name: plan.way_back, steps: ending }]
    }

    fn outline(&self) -> Outline {
        self.narrator.outline()
    }

    fn listings(&self, notation: Notation) -> Vec<String> {
        self.narrator.listings(notation)
    }

    fn explain(&self, step: u64, notation: Notation) -> Explanation {
        self.narrator.explain(self.at(step, notation))
    }

    fn draw(&self, step: u64, viewport: &Viewport) -> Picture {
        self.narrator.draw(self.at(step, viewport.notation), viewport)
    }

    fn log(&self, step: u64, notation: Notation) -> [Text; 3] {
        self.narrator.log(self.at(step, notation))
    }

    fn operation(&self, step: u64) -> Option<Operation<'_>> {
        let about = match self.at(step, Notation::Dp).kind {
            TableStep::Fill(cell) => About::Fill(cell),
            TableStep::Call(Moment { event: Event::Solve, cell, .. }) => About::Return(cell?),
            // The first call can be no hit.
            TableStep::Call(Moment { event, cell, .. }) if event != Event::Base && step > 1 => {
                About::Call(cell?, event == Event::Hit)
            }
            TableStep::Move(moves) => About::Move(moves - 1),
            _ => return None,
        };
        Operation::in_table(self.narrator.table(), about)
    }

    fn result(&self) -> Outcome {
        let outcome = self.narrator.result();
        Outcome { memo: self.memo.as_deref().map(Into::into).or(outcome.memo), ..outcome }
    }

    fn table(&self) -> Option<&dyn DpTable> {
        Some(self.narrator.table())
    }

    fn cases(&self) -> Option<&dyn Cases> {
        Some(self)
    }
}

impl Cases for Method {
    fn listing(&self, step: u64, running: CodeLine, notation: Notation) -> Option<Listing> {
        self.narrator.cases(self.at(step, notation), running)
    }
}
