//! Lessons: each method as a run of steps, where everything on screen is a function of the step.
//!
//! No lesson replays its run or keeps a copy for each step, so any step costs the same to show.

mod backtrack;
pub mod catalog;
mod compare;
pub mod examples;
mod inspect;
mod limit;
mod memo_trace;
mod memoization;
mod quote;
mod table;
mod tabulation;

pub use catalog::prepare;

use crate::picture::{Lens, Line, Picture};
use crate::settings::View;
use crate::text::Text;

pub trait Lesson {
    /// The parts of the run in order. Step 0 comes before the first.
    fn phases(&self) -> Vec<Phase>;

    /// Each piece of pseudocode that the run goes through.
    fn listings(&self) -> Vec<String>;

    fn explain(&self, step: u64) -> Explanation;

    fn draw(&self, step: u64, lens: &Lens) -> Picture;

    /// The subproblem, the condition and the choice of a step from 1 on.
    fn log(&self, step: u64) -> [Text; 3];

    /// The final answer, as the element's `state.result` gives it.
    fn result(&self) -> Data;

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
    /// Where to go from here.
    pub next: Option<Line>,
}

/// Why there is no lesson for the input.
#[derive(Clone, Debug, PartialEq)]
pub struct Refusal {
    pub message: String,
    /// A view that can take the input.
    pub offer: Option<View>,
}

/// Plain data, in the shapes that JSON has.
#[derive(Clone, Debug, PartialEq)]
pub enum Data {
    Null,
    Flag(bool),
    Number(f64),
    Text(String),
    Record(Vec<(&'static str, Data)>),
}

impl Data {
    pub fn count(number: u64) -> Self {
        Self::Number(number as f64)
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
