//! Builds the lessons whose code is loaded on first use.

use std::pin::Pin;
use std::rc::Rc;

use super::table::Table;
use super::{Lesson, Refusal};
use super::{align, all, brute_force, circular, diff, hirschberg, recursion, three, two_rows};
use crate::errand::Runner;
use crate::input::Sequence;
use crate::scheduler::Scheduler;
use crate::settings::{Question, View};

type Prepared = Result<Rc<dyn Lesson>, Refusal>;

/// The box keeps this code from being inlined into its caller's, which is loaded first.
pub fn prepare<'a>(
    question: &'a Question,
    [x, y, z]: [Sequence; 3],
    runner: Runner,
    scheduler: &'a Scheduler,
) -> Pin<Box<dyn Future<Output = Prepared> + 'a>> {
    let tie = question.tie;
    Box::pin(async move {
        let lesson: Rc<dyn Lesson> = match question.view {
            View::BruteForce => Rc::new(brute_force::BruteForce::new(x, y, scheduler).await),
            View::Recursion => {
                Rc::new(recursion::Recursion::new(Table::fill(x, y, tie, scheduler).await))
            }
            View::All => {
                Rc::new(all::All::new(Table::fill(x, y, tie, scheduler).await, scheduler).await)
            }
            View::TwoRows => {
                // The rows run along the shorter string.
                let (x, y) = if x.len() < y.len() { (y, x) } else { (x, y) };
                Rc::new(two_rows::TwoRows(Table::fill(x, y, tie, scheduler).await))
            }
            View::Hirschberg => Rc::new(hirschberg::Hirschberg::new(x, y, scheduler).await),
            View::Align => Rc::new(align::Align::new(x, y, question, scheduler).await),
            View::Three => Rc::new(three::Three::new([x, y, z], tie, scheduler).await),
            View::Circular => Rc::new(circular::Circular::new(x, y, tie, runner, scheduler).await?),
            View::Diff => Rc::new(diff::Diff::new(x, y, tie, runner, scheduler).await?),
            View::Tabulation | View::Memoization | View::Compare => unreachable!(),
        };
        Ok(lesson)
    })
}
