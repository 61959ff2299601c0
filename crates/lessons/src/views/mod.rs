//! One file or folder for each view: its steps, its words, its pseudocode and what it draws.

mod align;
mod all;
mod brute_force;
mod circular;
pub(crate) mod diff;
mod hirschberg;
pub mod lcs;
pub mod program;
pub mod race;
pub mod recurrence;
mod recursion;
mod three;
mod two_rows;

use std::cell::Cell;
use std::future::pending;
use std::sync::Arc;

use futures::FutureExt;

use crate::lesson;
use crate::lesson::{Lesson, Method, Refusal};
use crate::settings::{Question, View};
use crate::table::LcsTable;
use crate::work::{Engine, Scheduler};

/// The same as [`prepare`], for the views that the first module of the page leaves out.
pub async fn prepare_coursework(
    question: &Question,
    scheduler: &Scheduler,
) -> Result<Arc<dyn Lesson>, Refusal> {
    let [x, y, _] = lesson::read(question, scheduler).await?;
    recurrence::prepare([x, y], question, scheduler).await
}

/// A rule's lesson at once, unless it takes more work than a table that fits on a page could.
pub fn prepare_small_rule(question: &Question) -> Option<Arc<dyn Lesson>> {
    const MOST_PAUSES: u32 = 1000;
    let pauses = Cell::new(0);
    let pause =
        move || (pauses.replace(pauses.get() + 1) > MOST_PAUSES).then(|| pending().boxed_local());
    prepare_coursework(question, &Scheduler::new(|_| {}, pause)).now_or_never()?.ok()
}

/// Reads the strings, checks their size, and computes what the lesson needs in order to seek.
pub async fn prepare(
    question: &Question,
    engine: &impl Engine,
    scheduler: &Scheduler,
) -> Result<Arc<dyn Lesson>, Refusal> {
    let [x, y, z] = lesson::read(question, scheduler).await?;
    let tie = question.tie;
    let table = |x, y| LcsTable::fill(x, y, tie, scheduler);
    Ok(match question.view {
        View::BruteForce => Arc::new(brute_force::BruteForce::new(x, y, scheduler).await),
        View::Recursion => Arc::new(recursion::Recursion::new(table(x, y).await, scheduler).await),
        View::Tabulation | View::Memoization | View::Compare => {
            lcs::lesson(table(x, y).await, question.view, scheduler).await
        }
        View::All => Arc::new(all::All::new(table(x, y).await, scheduler).await),
        View::TwoRows => {
            // The rows run along the shorter string.
            let (x, y) = if x.len() < y.len() { (y, x) } else { (x, y) };
            Arc::new(two_rows::TwoRows(table(x, y).await))
        }
        View::Hirschberg => Arc::new(hirschberg::Hirschberg::new(x, y, scheduler).await),
        View::Align => {
            Arc::new(Method::tabulation(align::Align::new(x, y, question, scheduler).await?))
        }
        View::Three => Arc::new(three::Three::new([x, y, z], tie, scheduler).await),
        View::Circular => Arc::new(circular::Circular::new(x, y, tie, engine, scheduler).await?),
        View::Recurrence | View::Program | View::Marking => unreachable!("that is coursework"),
        View::Diff => Arc::new(diff::Diff::new(x, y, tie, engine, scheduler).await?),
    })
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
