//! Long work in slices, so that the page stays alive while a lesson is prepared.
//!
//! Work is written as an `async fn` that calls [`Scheduler::yield_now`] between short stretches. Whoever
//! holds the [`Job`] advances it while there is time, and cancels it by dropping it, so an answer
//! to an old input can never arrive.

use std::cell::Cell;
use std::future::poll_fn;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

/// About how many simple operations make one stretch: a millisecond or less.
pub const SLICE: usize = 1 << 15;

/// What a job is doing and how far along that is.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Progress {
    pub task: &'static str,
    pub percent: u8,
    /// The work is being done elsewhere, so there is no hurry to advance the job.
    pub waiting: bool,
}

/// The work's end of a [`Job`].
#[derive(Clone, Default)]
pub struct Scheduler(Rc<Cell<Progress>>);

impl Scheduler {
    /// Reports that `done` of `total` parts of `task` are finished, and gives way.
    pub async fn yield_now(&self, task: &'static str, done: usize, total: usize) {
        let percent = (100 * done as u64 / total.max(1) as u64).min(100) as u8;
        self.pause(Progress { task, percent, waiting: false }).await;
    }

    /// Reports on work that is being done elsewhere, and gives up the rest of its time.
    pub async fn wait(&self, task: &'static str, percent: u8) {
        self.pause(Progress { task, percent, waiting: true }).await;
    }

    async fn pause(&self, progress: Progress) {
        self.0.set(progress);
        let mut rested = false;
        poll_fn(|_| match std::mem::replace(&mut rested, true) {
            true => Poll::Ready(()),
            false => Poll::Pending,
        })
        .await;
    }

    /// Calls `work` on each stretch of `0..total` in order, resting in between.
    pub async fn in_slices(
        &self,
        task: &'static str,
        total: usize,
        work: &mut dyn FnMut(std::ops::Range<usize>),
    ) {
        for start in (0..total).step_by(SLICE) {
            if start > 0 {
                self.yield_now(task, start, total).await;
            }
            work(start..total.min(start + SLICE));
        }
    }
}

/// Work that is under way.
pub struct Job<T> {
    work: Pin<Box<dyn Future<Output = T>>>,
    scheduler: Scheduler,
}

impl<T> Job<T> {
    pub fn new<F: Future<Output = T> + 'static>(start: impl FnOnce(Scheduler) -> F) -> Self {
        let scheduler = Scheduler::default();
        Self { work: Box::pin(start(scheduler.clone())), scheduler }
    }

    /// Works for one stretch, and then for as long as `has_time` says.
    pub fn advance(&mut self, has_time: impl Fn() -> bool) -> Result<T, Progress> {
        let mut context = Context::from_waker(Waker::noop());
        loop {
            match self.work.as_mut().poll(&mut context) {
                Poll::Ready(result) => return Ok(result),
                Poll::Pending if !self.scheduler.0.get().waiting && has_time() => {}
                Poll::Pending => return Err(self.scheduler.0.get()),
            }
        }
    }
}

/// Does all of some work at once. It must be short, and wait for nothing.
pub fn at_once<T, F: Future<Output = T> + 'static>(start: impl FnOnce(Scheduler) -> F) -> T {
    let mut job = Job::new(start);
    loop {
        if let Ok(result) = job.advance(|| true) {
            return result;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_job_without_time_stops_after_each_stretch_and_reports_progress() {
        let mut job = Job::new(|scheduler| async move {
            let mut sum = 0;
            scheduler.in_slices("Adding", 4 * SLICE, &mut |part| sum += part.len()).await;
            sum
        });
        for percent in [25, 50, 75] {
            let task = "Adding";
            assert_eq!(job.advance(|| false), Err(Progress { task, percent, waiting: false }));
        }
        assert_eq!(job.advance(|| false), Ok(4 * SLICE));
    }
}
