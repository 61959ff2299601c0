//! What the views share. A lesson is a run of steps, where all on screen is a function of the step.
//!
//! No lesson replays its run or keeps a copy for each step, so any step costs the same to show.

pub(crate) mod beside;
pub(crate) mod call_tree;
pub(crate) mod calls;
mod compare;
mod datum;
pub(crate) mod limit;
mod listing;
pub mod log;
mod method;
mod operation;
mod outcome;
mod read;

use std::fmt::Debug;
use std::sync::Arc;

pub use compare::{Both, Comparable, Compare, Heading};
pub use datum::{Container, Datum};
pub use listing::Listing;
pub use method::{
    Method, Narrator, Plan, StepState, TableStep, calls_and_hits, memoize, way_back_legend,
};
pub use operation::Operation;
pub use outcome::{
    Answer, Earlier, Exception, Judgement, MemoCounts, NamedTable, Outcome, ProgramOutcome,
};
pub use read::read;

use crate::cell::Symbol;
use crate::picture::{Line, Picture, Viewport};
use crate::settings::View;
use crate::table::DpTable;
use crate::text::{Notation, Text};
use crate::work::WorkerError;

pub trait Lesson: Send + Sync {
    /// The parts of the run in order. Step 0 comes before the first.
    fn phases(&self) -> Vec<Phase>;

    fn outline(&self) -> Outline;

    /// Each piece of pseudocode that the run goes through.
    fn listings(&self, notation: Notation) -> Vec<String>;

    fn explain(&self, step: u64, notation: Notation) -> Explanation;

    fn draw(&self, step: u64, viewport: &Viewport) -> Picture;

    /// The log's row for a step from 1 on.
    fn log(&self, step: u64, notation: Notation) -> [Text; 3];

    /// What a step from 1 on works out, if that is worth predicting.
    fn operation(&self, step: u64) -> Option<Operation<'_>>;

    /// The final answer, as the element's `state.result` gives it.
    fn result(&self) -> Outcome;

    /// The number of the last step.
    fn steps(&self) -> u64 {
        self.phases().iter().map(|phase| phase.steps).sum()
    }

    // A lesson offers each of these three, or does not.

    fn table(&self) -> Option<&dyn DpTable> {
        None
    }

    fn cases(&self) -> Option<&dyn Cases> {
        None
    }

    fn huge_table(&self) -> Option<&dyn HugeTable> {
        None
    }
}

/// A rule case by case, which a presenter shows in place of the pseudocode.
pub trait Cases {
    /// `running` is the line of the pseudocode.
    fn listing(&self, step: u64, running: CodeLine, notation: Notation) -> Option<Listing>;
}

/// A table too large to hold, whose cells are worked out from borders that a worker finds.
pub trait HugeTable {
    /// Its strings, if the borders are wanted. That depends on whether the picture shows true cells.
    fn border_request(&self, shows_cells: bool) -> Option<[&[Symbol]; 2]>;
}

/// What the page and the exports need to know of a whole run.
pub struct Outline {
    pub log_heads: [&'static str; 3],
    /// The pixels that a narrow embed keeps for the picture, so as to show all of its parts.
    pub least_height: i32,
    /// The steps that make one row of the table, for a presenter to jump by.
    pub row: usize,
    /// Whether its table counts something, and would pass for a wrong table of lengths.
    pub holds_counts: bool,
    /// Whether its listing is the user's own, without which the picture means nothing.
    pub needs_listing: bool,
    /// A remark on that listing.
    pub note: Option<String>,
    /// What went wrong in it, with the line that is to blame.
    pub fault: Option<(Option<u32>, String)>,
}

impl Default for Outline {
    fn default() -> Self {
        let log_heads = ["Subproblem", "Condition", "Transition choice"];
        Self {
            log_heads,
            least_height: 230,
            row: 10,
            holds_counts: false,
            needs_listing: false,
            note: None,
            fault: None,
        }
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
    /// A link to go after the sentence.
    pub aside: Option<Line>,
}

impl Explanation {
    pub fn new(title: Text, sentence: Text, formula: Text, code: CodeLine) -> Self {
        Self { title, sentence, formula, code, ..Self::default() }
    }

    /// About the characters that its card must hold under the title. A formula has a line of its
    /// own.
    pub fn length(&self) -> usize {
        const FORMULA_LINE: usize = 36;
        const LINK: usize = 34;
        let overflow = self.formula.length().saturating_sub(FORMULA_LINE);
        self.sentence.length()
            + self.keys.len()
            + overflow
            + if self.aside.is_some() { LINK } else { 0 }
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
    /// As much as could be worked out.
    pub partial: Option<Arc<dyn Partial>>,
}

/// A run that failed, but has a picture of where.
pub trait Partial: Debug + Send + Sync {
    fn draw(&self, viewport: &Viewport) -> Picture;
}

impl Refusal {
    pub(crate) fn new(message: String, offer: Option<View>) -> Self {
        Self { message, offer, span: None, partial: None }
    }

    /// The worker failed, so `view` offers to try again.
    pub fn failed(error: WorkerError, view: View) -> Self {
        Self::new(format!("{error} Your strings are as you left them."), Some(view))
    }
}
