//! Lessons: each method as a run of steps, where everything on screen is a function of the step.
//!
//! No lesson replays its run or keeps a copy for each step, so any step costs the same to show.

mod align;
mod all;
mod backtrack;
mod brute_force;
mod calls;
pub mod catalog;
mod circular;
mod compare;
mod diff;
pub mod examples;
pub mod exercise;
mod hirschberg;
mod inspect;
mod later;
mod limit;
mod memo_trace;
mod memoization;
mod operation;
pub mod quote;
pub mod race;
mod recursion;
mod table;
mod tabulation;
mod three;
mod two_rows;

pub use align::ScoreTable;
pub use catalog::prepare;
pub use operation::{Operation, Prompt};
pub use table::Table;

use crate::input::Sequence;
use crate::picture::{Line, Picture, Viewport};
use crate::settings::View;
use crate::text::Text;

pub trait Lesson {
    /// The parts of the run in order. Step 0 comes before the first.
    fn phases(&self) -> Vec<Phase>;

    /// Each piece of pseudocode that the run goes through.
    fn listings(&self) -> Vec<String>;

    fn explain(&self, step: u64) -> Explanation;

    fn draw(&self, step: u64, viewport: &Viewport) -> Picture;

    /// The row of a step from 1 on, under [`Lesson::log_heads`].
    fn log(&self, step: u64) -> [Text; 3];

    /// The final answer, as the element's `state.result` gives it.
    fn result(&self) -> Data;

    fn log_heads(&self) -> [&'static str; 3] {
        ["Subproblem", "Condition", "Transition choice"]
    }

    /// The pixels that the picture needs on a phone, even if the page must then scroll.
    fn least_height(&self) -> i32 {
        230
    }

    /// Catches up with any work that the picture has sent to the worker.
    fn poll(&self) {}

    /// Whether there is such work.
    fn is_busy(&self) -> bool {
        false
    }

    /// A link to go after the sentence of `step`.
    fn aside(&self, _step: u64) -> Option<Line> {
        None
    }

    /// What a step from 1 on works out, if that is worth predicting.
    fn operation(&self, step: u64) -> Option<Operation<'_>>;

    /// The steps that make one row of the table, for a presenter to jump by.
    fn row(&self) -> usize {
        10
    }

    /// The table, if a learner can fill it in this view.
    fn table(&self) -> Option<&Table> {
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

/// The words of one step.
#[derive(Debug, Default)]
pub struct Explanation {
    pub title: Text,
    pub sentence: Text,
    /// The recurrence with this step's values.
    pub formula: Text,
    /// Which listing is running, and which of its lines.
    pub code: (usize, usize),
}

impl Explanation {
    pub fn new(title: Text, sentence: Text, formula: Text, code: (usize, usize)) -> Self {
        Self { title, sentence, formula, code }
    }
}

/// Why there is no lesson for the input.
#[derive(Clone, Debug, PartialEq)]
pub struct Refusal {
    pub message: String,
    /// A view that can take the input: the same one, if trying again may help.
    pub offer: Option<View>,
}

impl Refusal {
    /// An errand failed, so `view` offers to try again.
    fn failed(message: &str, view: View) -> Self {
        Self {
            message: [message, " Your strings are as you left them."].concat(),
            offer: Some(view),
        }
    }
}

/// Plain data, in the shapes that JSON has.
#[derive(Clone, Debug, PartialEq)]
pub enum Data {
    Null,
    Flag(bool),
    Number(f64),
    Text(String),
    List(Vec<Data>),
    Record(Vec<(&'static str, Data)>),
}

impl Data {
    /// The fields that most results start with.
    pub fn lcs(string: &Sequence, kept: &[usize]) -> Vec<(&'static str, Self)> {
        vec![("length", Self::count(kept.len() as u64)), ("lcs", Self::Text(string.join(kept)))]
    }

    pub fn count(number: u64) -> Self {
        Self::Number(number as f64)
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
