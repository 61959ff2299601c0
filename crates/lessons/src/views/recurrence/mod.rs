//! Your recurrence: a learner's rule, run by tabulation or by memoization. Each has one step for
//! the last line, and then one for each move back along the arrows.

mod compare;
mod dp_table;
mod draw;
pub mod feedback;
pub mod source;
mod table;
mod words;

use std::sync::Arc;

use lcs_lab_core::memo::Memo;
use lcs_lab_core::problems::Problem;
use lcs_lab_core::rule::order::{Filling, Order};
use lcs_lab_core::rule::{self, RuleError, Trace};

use self::draw::FailedRun;
use self::feedback::Review;
use self::table::RuleTable;
pub use self::words::explain_refusal;
use crate::cell::Cell;
use crate::input::Sequence;
use crate::lesson::{
    self, Compare, Explanation, Lesson, Narrator, Outcome, Outline, Plan, Refusal, StepState,
    memoize,
};
use crate::picture::{Picture, Viewport};
use crate::settings::{Method, Question};
use crate::table::{DpTable, Reads};
use crate::text::{Notation, Text};
use crate::work::Scheduler;

/// A rule that gives an answer, with the order of its cells and its way back.
struct Recurrence {
    table: RuleTable,
    /// The last line's evaluation.
    answer: Trace,
    filling: Filling,
    /// Every method's result gives memoization's counts.
    memo: Arc<Memo>,
    /// From the answer's cell back, and for each cell of the table its place in that, from 1.
    path: Vec<Cell>,
    places: Vec<u32>,
    problem: Option<&'static Problem>,
    review: Review,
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
                partial: Some(Arc::new(FailedRun { table, failure })),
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
    let memo = memoize(run, run.roots(&answer), scheduler).await;
    let path = run.path(&answer);
    let mut places = vec![0; run.cells()];
    (1..).zip(&path).for_each(|(place, &cell)| places[run.index(cell)] = place);
    let problem = assignment.problem();
    let review = Review::default();
    let mut rule =
        Recurrence { table, answer, filling, memo: memo.clone(), path, places, problem, review };
    rule.review = Review::new(&rule, question, scheduler).await;
    Ok(match method {
        Method::Tabulation => Arc::new(lesson::Method::tabulation(rule)),
        Method::Memoization => Arc::new(lesson::Method::memoization(rule, memo)),
        Method::Compare => Arc::new(Compare::new(rule, memo)),
    })
}

impl Narrator for Recurrence {
    fn table(&self) -> &dyn DpTable {
        self
    }

    fn plan(&self) -> Plan {
        Plan {
            filling: "Fill the table",
            way_back: if self.moves() > 0 { "Trace back" } else { "Answer" },
            has_answer_step: true,
            stuck: self.filling.stuck.map(|(place, unfilled)| (place as u64 + 1, unfilled)),
        }
    }

    fn outline(&self) -> Outline {
        Outline {
            log_heads: ["Subproblem", "Line", "Value"],
            least_height: 250,
            row: (self.filling.cells.len() / self.corner().i.max(1)).max(1),
            needs_listing: true,
            ..Outline::default()
        }
    }

    fn listings(&self, _: Notation) -> Vec<String> {
        vec![self.table.run.rule.text.clone()]
    }

    fn explain(&self, now: StepState) -> Explanation {
        self.words(now)
    }

    fn draw(&self, now: StepState, viewport: &Viewport) -> Picture {
        self.picture(now, viewport)
    }

    fn log(&self, now: StepState) -> [Text; 3] {
        self.log_row(now.kind)
    }

    fn result(&self) -> Outcome {
        Outcome {
            value: self.answer.value.map(Into::into),
            cells: Some(self.cells()),
            memo: Some(self.memo.as_ref().into()),
            verdict: Some(None),
            ..Outcome::default()
        }
    }
}
