//! Your recurrence: a learner's rule, run by tabulation or by memoization. Each has one step for
//! the last line, and then one for each move back along the arrows.

mod compare;
mod draw;
pub mod feedback;
pub mod source;
mod table;
mod words;

use std::sync::Arc;

use lcs_lab_core::problems::Problem;
use lcs_lab_core::rule::memo::{Event, Memo, Moment};
use lcs_lab_core::rule::order::{Filling, Order};
use lcs_lab_core::rule::{self, RuleError, State, Trace};

pub use self::draw::FailedRun;
use self::feedback::Review;
use self::table::RuleTable;
pub use self::words::explain_refusal;
use crate::cell::Cell;
use crate::input::Sequence;
use crate::lesson::{
    Explanation, Lesson, MemoCounts, Operation, Outcome, Phase, Prompt, Refusal, calls,
};
use crate::picture::{Picture, Viewport};
use crate::settings::{Method, Question};
use crate::text::Text;
use crate::work::Scheduler;

struct Recurrence {
    table: RuleTable,
    /// The last line's evaluation.
    answer: Trace,
    method: Method,
    filling: Filling,
    memo: Memo,
    /// From the answer's cell back, and for each cell of the table its place in that, from 1.
    path: Vec<Cell>,
    places: Vec<u32>,
    problem: Option<&'static Problem>,
    review: Review,
}

/// Where a run stands at a step.
#[derive(Clone, Copy)]
enum Stage {
    Open,
    Fill(Cell),
    /// The cell that is due reads another, which has yet to be filled.
    Stuck {
        cell: Cell,
        unfilled: Cell,
    },
    Call(Moment),
    Answer,
    /// A move back, counting from 1.
    Move(usize),
}

pub async fn prepare(
    strings: [Sequence; 2],
    question: &Question,
    scheduler: &Scheduler,
) -> Result<Arc<dyn Lesson>, Refusal> {
    let assignment = &question.assignment;
    let text = question.assignment.text();
    let refuse = |error: RuleError| Refusal {
        span: error.span,
        ..Refusal::new(error.describe(&text), None)
    };
    // A solution is not to blame for an input that its problem does not take.
    if let (Some(problem), None) = (assignment.problem(), &assignment.rule) {
        let [x, y] = strings.each_ref().map(|string| {
            (1..=string.len()).map(|place| string.spelling(place)).collect::<Vec<_>>()
        });
        if let Some(objection) = problem.shape.objection(&x, &y) {
            return Err(Refusal::new(objection, None));
        }
    }
    let rule = rule::parse(&text).map_err(refuse)?;
    let table = RuleTable::fill(rule, strings, question, scheduler).await.map_err(refuse)?;
    let run = &table.run;
    let method = assignment.method;
    let answer = match run.answer() {
        Ok(answer) => answer,
        Err(failure) => {
            let refusal = refuse(failure.error.clone());
            return Err(Refusal {
                failed_run: Some(Arc::new(FailedRun { table, failure })),
                ..refusal
            });
        }
    };
    scheduler.yield_now("Putting the cells in order", 0, 2).await;
    let mut filling = Filling::new(run, assignment.order);
    if method != Method::Tabulation && filling.stuck.is_some() {
        filling = Filling::new(run, Order::Auto);
    }
    scheduler.yield_now("Putting the cells in order", 1, 2).await;
    let memo = Memo::record(run, &answer);
    let path = run.path(&answer);
    let mut places = vec![0; run.cells()];
    (1..).zip(&path).for_each(|(place, &cell)| places[run.index(cell)] = place);
    let problem = assignment.problem();
    let review = Review::default();
    let mut lesson =
        Recurrence { table, answer, method, filling, memo, path, places, problem, review };
    lesson.review = Review::new(&lesson, question, scheduler).await;
    Ok(if method == Method::Compare {
        Arc::new(compare::Compare(lesson))
    } else {
        Arc::new(lesson)
    })
}

impl Recurrence {
    /// The cells that are no base cases.
    fn cells(&self) -> u64 {
        self.filling.cells.len() as u64
    }

    /// The steps before the last line's.
    fn working(&self) -> u64 {
        match (self.method, self.filling.stuck) {
            (Method::Memoization, _) => self.memo.steps(),
            (_, Some((place, _))) => place as u64 + 1,
            (_, None) => self.cells(),
        }
    }

    fn moves(&self) -> usize {
        self.path.len().saturating_sub(1)
    }

    fn filled_at(&self, step: u64) -> Cell {
        self.table.run.cell(self.filling.cells[step as usize - 1] as usize)
    }

    fn stage(&self, step: u64) -> Stage {
        match (step.saturating_sub(self.working()), self.filling.stuck) {
            _ if step == 0 => Stage::Open,
            (0, _) if self.method == Method::Memoization => {
                Stage::Call(self.memo.at(&self.table.run, step))
            }
            (0, Some((_, unfilled))) if step == self.working() => {
                Stage::Stuck { cell: self.filled_at(step), unfilled }
            }
            (0, _) => Stage::Fill(self.filled_at(step)),
            (1, _) => Stage::Answer,
            (after, _) => Stage::Move(after as usize - 1),
        }
    }

    /// The step from which `cell` shows its value or its failure, if it ever does.
    fn known_from(&self, cell: Cell) -> Option<u64> {
        let run = &self.table.run;
        if self.method == Method::Memoization {
            return self.memo.known_from(run, cell);
        }
        let last = self.filling.stuck.map_or(u64::MAX, |(place, _)| place as u64);
        Some(self.filling.step_of(run, cell)).filter(|&step| step <= last)
    }
}

impl Lesson for Recurrence {
    fn phases(&self) -> Vec<Phase> {
        let name = match self.method {
            Method::Memoization => "Call and remember",
            _ => "Fill the table",
        };
        let ending = self.filling.stuck.is_none().then(|| Phase {
            name: if self.moves() > 0 { "Trace back" } else { "Answer" },
            steps: 1 + self.moves() as u64,
        });
        [Phase { name, steps: self.working() }].into_iter().chain(ending).collect()
    }

    fn listings(&self) -> Vec<String> {
        vec![self.table.run.rule.text.clone()]
    }

    fn explain(&self, step: u64) -> Explanation {
        self.words(step)
    }

    fn draw(&self, step: u64, viewport: &Viewport) -> Picture {
        self.picture(step, viewport)
    }

    fn log(&self, step: u64) -> [Text; 3] {
        self.log_row(self.stage(step))
    }

    fn log_heads(&self) -> [&'static str; 3] {
        ["Subproblem", "Line", "Value"]
    }

    fn least_height(&self) -> i32 {
        250
    }

    fn operation(&self, step: u64) -> Option<Operation<'_>> {
        let table = &self.table;
        let run = &self.table.run;
        let about = |cell, template, hint| Prompt {
            words: say!(template, table.name(cell)),
            hint,
            cell: Some(cell),
        };
        let (cell, event) = match self.stage(step) {
            Stage::Fill(cell) => (cell, Event::Solve),
            Stage::Call(moment) if step > 1 => (run.inside(moment.cell)?, moment.event),
            _ => return None,
        };
        match (event, run.value(cell)) {
            (Event::Solve, value)
                if value.kind == rule::Kind::Number && (0..1 << 53).contains(&value.number) =>
            {
                let hint = "Go down the rule with this row and column, as far as its first return.";
                Some(Operation::Number(about(cell, "What is {}?", hint), value.number))
            }
            (Event::Enter | Event::Hit, _) if run.state(cell) == State::Solved => {
                let prompt = about(cell, "The next call is {}. Is it a memo hit?", calls::HIT_HINT);
                Some(Operation::Whether(prompt, event == Event::Hit))
            }
            _ => None,
        }
    }

    fn branch(&self, step: u64) -> usize {
        let run = &self.table.run;
        let cell = match self.stage(step) {
            Stage::Fill(cell) => Some(cell),
            Stage::Call(moment) => run.inside(moment.cell),
            _ => None,
        };
        // Telling the cases by their lines would take a trace of each cell.
        cell.map_or(0, |cell| run.calls(cell))
    }

    fn row(&self) -> usize {
        let rows = self.table.run.corner().i.max(1);
        (self.filling.cells.len() / rows).max(1)
    }

    fn result(&self) -> Outcome {
        let [cells, calls, hits] = self.memo.counts(u64::MAX);
        Outcome {
            value: self.answer.value.map(Into::into),
            cells: Some(self.cells()),
            memo: Some(MemoCounts { cells, calls, hits }),
            verdict: Some(None),
            ..Outcome::default()
        }
    }
}
