//! Async work that is cancelled by dropping it.

use futures::FutureExt;
use futures::future::{AbortHandle, abortable};
use leptos::prelude::on_cleanup;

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
