//! Your program: a learner's own Python, with a step for each write to the table that it fills.

mod answer;
mod cells;
pub mod check;
mod draw;
mod fields;
pub mod guess;
mod layout;
mod recording;
mod replay;
mod rows;
mod surprises;
mod tables;
mod trail;
mod words;

use std::sync::Arc;

use lcs_lab_core::rule::State;

pub use self::fields::Plan;
use self::layout::Layout;
use self::recording::{Ending, Job, Recording};
use self::replay::{Deed, Replay, Step};
use self::tables::{Containers, Table};
pub use self::words::explain_waiting;
use crate::cell::Cell;
use crate::input::Sequence;
use crate::lesson::{
    self, Datum, Explanation, Lesson, NamedTable, Operation, Outcome, Outline, Phase,
    ProgramOutcome, Refusal,
};
use crate::picture::{Picture, Viewport};
use crate::settings::{Question, View};
use crate::table::{Prompt, Reads};
use crate::text::{Notation, Text};
use crate::work::{Python, Scheduler};

/// The largest table that is set beside the solution's.
const REVIEWED: usize = 10_000;

struct Program {
    plan: Plan,
    strings: [Sequence; 2],
    recording: Recording,
    ending: Ending,
    containers: Containers,
    tables: Vec<Table>,
    shown: Option<Shown>,
}

/// The table that is on screen.
struct Shown {
    name: String,
    /// As it ends.
    last: Datum,
    replay: Replay,
    layout: Layout,
    /// The first wrong cell, the step that leaves it so, and its right value.
    wrong: Option<(Cell, u64, i64)>,
}

pub async fn prepare(
    question: &Question,
    python: &impl Python,
    scheduler: &Scheduler,
) -> Result<Arc<dyn Lesson>, Refusal> {
    let plainly = |why| Refusal::new(why, None);
    let plan = Plan::of(question).map_err(plainly)?;
    let [x, y, _] = lesson::read(question, scheduler).await?;
    let strings = [x, y];
    let fields = plan.on_screen(question, &strings).map_err(plainly)?;
    let inputs = [&fields.x, &fields.y]
        .map(|field| layout::symbols(&serde::Deserialize::deserialize(field).ok()?));
    let job = Job {
        program: &plan.program,
        call: plan.call.as_deref(),
        cases: &[fields],
        records: true,
        continues: false,
        turns: 0,
    };
    let mut recording = Recording::of(job, python, scheduler)
        .await
        .map_err(|why| Refusal::new(why, Some(View::Program)))?;
    let ending = recording.endings.pop().unwrap_or_default();
    let (containers, tables) = tables::find(&recording, scheduler).await;
    let wanted = question
        .program
        .table
        .as_ref()
        .and_then(|name| tables.iter().find(|table| table.name == **name));
    let mut shown = None;
    if let Some(table) = wanted.or(tables.first()) {
        let replay = Replay::new(&recording, &containers, table, scheduler).await;
        let mut layout = Layout::new(&replay);
        scheduler.yield_now("Making the steps", 1, 1).await;
        layout.head(&replay, &recording, &containers, inputs);
        shown = Some(Shown {
            name: table.name.clone(),
            last: table.last(&recording, &containers),
            replay,
            layout,
            wrong: None,
        });
    }
    let mut shown = shown.filter(|shown| !shown.replay.steps.is_empty());
    let is_small = |corner: Cell| (corner.i + 1).saturating_mul(corner.j + 1) <= REVIEWED;
    if let Some(shown) =
        shown.as_mut().filter(|shown| is_small(shown.layout.corner) && plan.takes_input())
    {
        shown.wrong = first_wrong(
            shown,
            answer::answer_of(&ending, &recording.output),
            question,
            &strings,
            scheduler,
        )
        .await;
    }
    Ok(Arc::new(Program { plan, strings, recording, ending, containers, tables, shown }))
}

/// The table means what the solution's does if it has the same shape, and the same cell gives the answer.
async fn first_wrong(
    shown: &Shown,
    got: Datum,
    question: &Question,
    strings: &[Sequence; 2],
    scheduler: &Scheduler,
) -> Option<(Cell, u64, i64)> {
    let (right, answer) = super::recurrence::solve(strings.clone(), question, scheduler).await?;
    let Shown { replay, layout, .. } = shown;
    let last = |place| replay.cells.at(layout.cell(place)?, u64::MAX);
    let [source] = answer.sources[..] else { return None };
    let source = right.inside(source.cell)?;
    let (got, want) = (got.whole()?, answer.value?.number);
    let is_wrong = !lcs_lab_core::problems::accepts(question.problem(), got, want)
        && right.value(source).number == want;
    let turn =
        |cell: Cell| if right.corner() == layout.corner { cell } else { Cell::new(cell.j, cell.i) };
    (is_wrong
        && turn(right.corner()) == layout.corner
        && last(turn(source))?.1.whole() == Some(got))
    .then_some(())?;
    let cells = (0..right.cells())
        .map(|index| right.cell(index))
        .filter(|&cell| right.state(cell) != State::Undefined);
    let wrong = cells.filter_map(|cell| {
        let (value, cell, place) = (right.value(cell), layout.cell(turn(cell))?, turn(cell));
        // A cell counts as the last write that was meant for it left it.
        let meant = replay.steps[..replay.writes].iter().rposition(|step| step.cell == Some(cell));
        let step = meant.map_or(1, |place| place as u64 + 1);
        let held = replay.cells.at(cell, step)?.1.whole()?;
        (held != value.number && !value.is_infinite()).then_some((place, step, value.number))
    });
    wrong.min_by_key(|(_, step, _)| *step)
}

impl Program {
    /// The table's part of a step. The last step, which tells how the run ended, has none.
    fn step(&self, step: u64) -> Option<(&Shown, &Step)> {
        let shown = self.shown.as_ref()?;
        Some((shown, shown.replay.steps.get(usize::try_from(step).ok()?.checked_sub(1)?)?))
    }
}

impl Lesson for Program {
    fn phases(&self) -> Vec<Phase> {
        let (writes, all) = self
            .shown
            .as_ref()
            .map_or((0, 0), |shown| (shown.replay.writes, shown.replay.steps.len()));
        let ending = if all > writes { "Reads" } else { "End" };
        vec![
            Phase { name: "Writes", steps: writes as u64 },
            Phase { name: ending, steps: (all - writes + usize::from(all > 0)) as u64 },
        ]
    }

    fn outline(&self) -> Outline {
        Outline {
            log_heads: ["Cell", "Line", "Value"],
            least_height: 250,
            row: self
                .shown
                .as_ref()
                .filter(|shown| !shown.layout.is_row)
                .map_or(10, |shown| shown.layout.corner.j.max(1)),
            needs_listing: true,
            fault: self
                .ending
                .exception
                .as_ref()
                .map(|exception| (exception.line, words::fault(exception))),
            ..Outline::default()
        }
    }

    fn listings(&self, _: Notation) -> Vec<String> {
        vec![self.plan.program.clone()]
    }

    fn explain(&self, step: u64, _: Notation) -> Explanation {
        self.words(step)
    }

    fn draw(&self, step: u64, viewport: &Viewport) -> Picture {
        self.picture(step, viewport)
    }

    fn log(&self, step: u64, _: Notation) -> [Text; 3] {
        self.log_row(step)
    }

    fn operation(&self, step: u64) -> Option<Operation<'_>> {
        let (shown, now) = self.step(step).filter(|(_, now)| now.deed == Deed::Write)?;
        let Datum::Whole(value @ 0..) = self.recording.events[now.event].value else { return None };
        let words = say!("What does line {} write to {}?", self.line(now), self.target(shown, now));
        Some(Operation::Number(
            Prompt {
                words,
                hint: "Work the line out with the values that the table has now.",
                cell: None,
            },
            value,
        ))
    }

    fn result(&self) -> Outcome {
        let program = ProgramOutcome {
            call: self.plan.call.clone(),
            value: self.ending.value.clone(),
            output: self.recording.output.clone(),
            exception: self.ending.exception.clone(),
            tables: self.tables.iter().map(|table| table.name.clone()).collect(),
            table: self
                .shown
                .as_ref()
                .map(|shown| NamedTable { name: shown.name.clone(), values: shown.last.clone() }),
            verdict: None,
        };
        Outcome { program: Some(program), ..Outcome::default() }
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
