//! Your recurrence: a learner's rule, run by tabulation or by memoization. Each has one step for
//! the last line, and then one for each move back along the arrows.

mod compare;
mod dp_table;
mod draw;
mod fillable;
pub mod gallery;
mod input;
mod recursion;
mod review;
mod slips;
pub mod source;
mod table;
mod things;
pub mod verdict;
mod way_back;
mod words;

use std::sync::Arc;

use lcs_lab_core::memo::Memo;
use lcs_lab_core::problems::Problem;
use lcs_lab_core::rule::order::{Filling, Order};
use lcs_lab_core::rule::{self, Evaluation, RuleError, Trace};

use self::draw::FailedRun;
use self::input::RuleInput;
use self::recursion::{Recursion, TOO_MANY};
use self::review::Review;
use self::table::RuleTable;
use self::way_back::WayBack;
pub use self::words::explain_refusal;

use crate::input::{Sequence, shorten};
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
    way: WayBack,
    problem: Option<&'static Problem>,
    /// Whether there is a problem or a teacher's solution that it should answer.
    has_goal: bool,
    review: Review,
    note: Option<String>,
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
    let rule = rule::parse(&text).map_err(refuse)?;
    let plainly = |why| Refusal::new(why, None);
    let input = RuleInput::read(strings, &rule, question, scheduler).await.map_err(plainly)?;
    let is_valid = check_input(question, &input).map_err(plainly)?;
    let table = RuleTable::fill(rule, &input, scheduler).await.map_err(refuse)?;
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
    let problem = assignment.problem();

    let way = WayBack::new(run, &answer, problem, scheduler).await;
    let review = Review::default();
    let note = input.doubt().or_else(|| run.swapped_sides());
    let mut rule = Recurrence {
        table: RuleTable { spells_unused: !way.branches, ..table },
        answer,
        filling,
        memo: memo.clone(),
        way,
        problem,
        has_goal: assignment.goal().is_some(),
        review,
        note,
    };
    if let Some(goal) = assignment.goal().filter(|_| is_valid) {
        rule.review = Review::new(&rule, &goal, &input, scheduler).await.unwrap_or_default();
    }
    Ok(match method {
        Method::Tabulation => Arc::new(lesson::Method::tabulation(rule)),
        Method::Memoization => Arc::new(lesson::Method::memoization(rule, memo)),
        Method::Compare => Arc::new(Compare::new(rule, memo)),
        Method::Recursion => Arc::new(
            Recursion::new(rule, &input, scheduler)
                .await
                .ok_or_else(|| plainly(TOO_MANY.into()))?,
        ),
    })
}

/// The table of the solution to this question's goal, on the input on screen, and the answer's trace.
pub(crate) async fn solve(
    strings: [Sequence; 2],
    question: &Question,
    scheduler: &Scheduler,
) -> Option<(Evaluation, Trace)> {
    let rule = rule::parse(question.goal()?.solution()).ok()?;
    let input = RuleInput::read(strings, &rule, question, scheduler).await.ok()?;
    let run = RuleTable::fill(rule, &input, scheduler).await.ok()?.run;
    let answer = run.answer().ok()?;
    Some((run, answer))
}

/// Whether the problem's statement allows the input, or why nothing can run on it. A learner's own
/// rule may try what the statement excludes.
fn check_input(question: &Question, input: &RuleInput) -> Result<bool, String> {
    let assignment = &question.assignment;
    if let Some(Err(text)) = assignment.k.as_ref().filter(|_| question.uses(2)) {
        return Err(match text.is_empty() {
            true => "K is empty. Give it a whole number.".into(),
            false => format!("K must be a whole number, and “{}” is not one.", shorten(text, 20)),
        });
    }
    let Some(&Problem { shape, .. }) = assignment.problem() else { return Ok(true) };
    if let Some(why) = shape.misreading(input.keys()) {
        return Err(why);
    }
    match shape.objection(&input.case(shape)) {
        Some(why) if assignment.rule.is_none() => Err(why),
        objection => Ok(objection.is_none()),
    }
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
            note: self.note.clone(),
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
