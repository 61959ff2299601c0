//! Long work in slices, so that the page stays alive while a lesson is prepared.
//!
//! Work is an `async fn` that calls [`Scheduler::yield_now`] between short slices. It is cancelled
//! by dropping it, so an answer to an old input can never arrive.

use std::ops::Range;

use futures::FutureExt;
use futures::future::LocalBoxFuture;

/// About how many simple operations make one slice: a millisecond or less.
pub const SLICE: usize = 1 << 15;

/// What is being done, and how far along that is.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Progress {
    pub task: &'static str,
    pub percent: u8,
}

/// What to wait for before the next slice, if anything.
pub type Pause = Option<LocalBoxFuture<'static, ()>>;

pub struct Scheduler {
    report: Box<dyn Fn(Progress)>,
    pause: Box<dyn Fn() -> Pause>,
}

impl Scheduler {
    pub fn new(report: impl Fn(Progress) + 'static, pause: impl Fn() -> Pause + 'static) -> Self {
        Self { report: Box::new(report), pause: Box::new(pause) }
    }

    pub fn report(&self, task: &'static str, percent: u8) {
        (self.report)(Progress { task, percent });
    }

    /// Reports that `done` of `total` parts of `task` are finished, and gives way if it is time to.
    pub async fn yield_now(&self, task: &'static str, done: usize, total: usize) {
        self.report(task, (100 * done as u64 / total.max(1) as u64).min(100) as u8);
        if let Some(pause) = (self.pause)() {
            pause.await;
        }
    }

    /// Calls `work` on each slice of `0..total` in order, yielding in between.
    pub async fn in_slices(
        &self,
        task: &'static str,
        total: usize,
        mut work: impl FnMut(Range<usize>),
    ) {
        for start in (0..total).step_by(SLICE) {
            if start > 0 {
                self.yield_now(task, start, total).await;
            }
            work(start..total.min(start + SLICE));
        }
    }
}

/// Does all of some work at once. It must be short, and wait for nothing but its scheduler.
pub fn at_once<T>(work: impl AsyncFnOnce(&Scheduler) -> T) -> T {
    let scheduler = Scheduler::new(|_| {}, || None);
    work(&scheduler).now_or_never().expect("work that never pauses is ready at once")
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;
    use std::rc::Rc;

    use super::*;

    #[test]
    fn work_reports_its_progress_and_stops_at_a_pause() {
        let reported = Rc::new(Cell::new(0));
        let mut sum = 0;
        let report = reported.clone();
        let pause = reported.clone();
        let scheduler = Scheduler::new(
            move |progress| report.set(progress.percent),
            move || (pause.get() > 25).then(|| std::future::pending().boxed_local()),
        );
        let work = scheduler.in_slices("Adding", 4 * SLICE, |part| sum += part.len());
        assert_eq!(work.now_or_never(), None);
        assert_eq!((reported.get(), sum), (50, 2 * SLICE));
    }
}
