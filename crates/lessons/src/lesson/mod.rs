//! What the views share. A lesson is a run of steps, where all on screen is a function of the step.
//!
//! No lesson replays its run or keeps a copy for each step, so any step costs the same to show.

pub(crate) mod backtrack;
pub(crate) mod beside;
pub(crate) mod calls;
pub(crate) mod inspect;
pub(crate) mod limit;
mod listing;
pub mod log;
mod operation;
mod outcome;
pub mod quote;
mod read;
pub(crate) mod table;

pub use listing::Listing;
pub use operation::{Operation, Prompt};
pub use outcome::{Answer, Judgement, MemoCounts, Outcome};
pub use read::read;
pub use table::Table;

use std::sync::Arc;

use crate::cell::Symbol;
use crate::picture::{Line, Picture, Viewport};
use crate::settings::View;
use crate::text::Text;
use crate::views::align::whole::WholeAlignment;
use crate::views::recurrence::FailedRun;
use crate::work::WorkerError;

pub trait Lesson: Send + Sync {
    /// The parts of the run in order. Step 0 comes before the first.
    fn phases(&self) -> Vec<Phase>;

    /// Each piece of pseudocode that the run goes through.
    fn listings(&self) -> Vec<String>;

    fn explain(&self, step: u64) -> Explanation;

    fn draw(&self, step: u64, viewport: &Viewport) -> Picture;

    /// The row of a step from 1 on, under [`Lesson::log_heads`].
    fn log(&self, step: u64) -> [Text; 3];

    /// The final answer, as the element's `state.result` gives it.
    fn result(&self) -> Outcome;

    fn log_heads(&self) -> [&'static str; 3] {
        ["Subproblem", "Condition", "Transition choice"]
    }

    /// The pixels that a narrow embed keeps for the picture, so as to show all of its parts.
    fn least_height(&self) -> i32 {
        230
    }

    /// The strings of a table too large to hold, if the worker should find its borders. That
    /// depends on whether the picture shows true cells.
    fn border_request(&self, _shows_cells: bool) -> Option<[&[Symbol]; 2]> {
        None
    }

    /// A link to go after the sentence of `step`.
    fn aside(&self, _step: u64) -> Option<Line> {
        None
    }

    /// What a step from 1 on works out, if that is worth predicting.
    fn operation(&self, step: u64) -> Option<Operation<'_>>;

    /// Where an operation is just a number: equal for steps that take the same case of the rule.
    fn branch(&self, _step: u64) -> usize {
        0
    }

    /// The steps that make one row of the table, for a presenter to jump by.
    fn row(&self) -> usize {
        10
    }

    /// The table, if a learner can fill it in this view.
    fn table(&self) -> Option<&Table> {
        None
    }

    /// The whole result of an alignment.
    fn alignment(&self) -> Option<WholeAlignment<'_>> {
        None
    }

    /// A rule of its own, for a presenter to show in place of the pseudocode's `running` line.
    fn cases(&self, _running: CodeLine) -> Option<Listing> {
        None
    }

    /// The number of the last step.
    fn steps(&self) -> u64 {
        self.phases().iter().map(|phase| phase.steps).sum()
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Phase {
    pub name: &'static str,
    pub steps: u64,
}

/// Which of a lesson's listings is running, and which of its lines. Both count from 0.
pub type CodeLine = (usize, usize);

/// The words of one step.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Explanation {
    pub title: Text,
    pub sentence: Text,
    /// How to answer by keyboard. A touch screen does without it.
    pub keys: &'static str,
    /// The recurrence with this step's values.
    pub formula: Text,
    pub code: CodeLine,
}

impl Explanation {
    pub fn new(title: Text, sentence: Text, formula: Text, code: CodeLine) -> Self {
        Self { title, sentence, keys: "", formula, code }
    }

    /// About the characters that its card must hold under the title. A formula has a line of its
    /// own.
    pub fn length(&self, has_link: bool) -> usize {
        const FORMULA_LINE: usize = 36;
        const LINK: usize = 34;
        let overflow = self.formula.length().saturating_sub(FORMULA_LINE);
        self.sentence.length() + self.keys.len() + overflow + if has_link { LINK } else { 0 }
    }
}

/// Why there is no lesson for the input.
#[derive(Clone, Debug)]
pub struct Refusal {
    pub message: String,
    /// A view that can take the input: the same one, if trying again may help.
    pub offer: Option<View>,
    /// The place in a learner's rule that is to blame.
    pub span: Option<lcs_lab_core::rule::Span>,
    /// The table in which that rule fails.
    pub failed_run: Option<Arc<FailedRun>>,
}

impl Refusal {
    pub(crate) fn new(message: String, offer: Option<View>) -> Self {
        Self { message, offer, span: None, failed_run: None }
    }

    /// The worker failed, so `view` offers to try again.
    pub(crate) fn failed(error: WorkerError, view: View) -> Self {
        Self::new(format!("{error} Your strings are as you left them."), Some(view))
    }
}
