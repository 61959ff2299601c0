//! Async work that is cancelled by dropping it.

use std::cell::Cell;

use futures::FutureExt;
use futures::future::{AbortHandle, abortable};
use lcs_lab_lessons::work::{Progress, Scheduler};
use leptos::prelude::*;

use crate::browser::time::{now, yield_now};

/// How long work may hold the page at a time, in milliseconds.
const TIME_SLICE: f64 = 8.0;

/// Lets the page have its turn after each slice of time, from now on.
pub fn scheduler(progress: RwSignal<Progress>) -> Scheduler {
    let deadline = Cell::new(Some(now() + TIME_SLICE));
    let pause = move || {
        let until = deadline.take().unwrap_or_else(|| now() + TIME_SLICE);
        if now() >= until {
            return Some(yield_now().boxed_local());
        }
        deadline.set(Some(until));
        None
    };
    Scheduler::new(move |now| progress.set(now), pause)
}

#[must_use = "dropping a task cancels it"]
pub struct Task(AbortHandle);

impl Task {
    pub fn spawn(work: impl Future<Output = ()> + 'static) -> Self {
        let (work, handle) = abortable(work.boxed_local());
        wasm_bindgen_futures::spawn_local(work.map(drop));
        Self(handle)
    }

    /// Lets it run until the current effect runs again, or the current component goes.
    pub fn until_cleanup(self) {
        on_cleanup(move || drop(self));
    }
}

impl Drop for Task {
    fn drop(&mut self) {
        self.0.abort();
    }
}
