//! A memo that both other memos and views may read.
//!
//! With a plain `Memo`, Leptos 0.8 can lose an update. A view reads memo A and then memo B, and A
//! is made from B. When B changes, checking A brings B up to date without telling the view, and if
//! A is unchanged the view never runs. So this one also tells its readers through a trigger.

use std::panic::Location;

use leptos::prelude::*;

pub struct SharedMemo<T: Send + Sync + 'static> {
    memo: Memo<T>,
    changed: Trigger,
}

impl<T: Send + Sync> Clone for SharedMemo<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: Send + Sync> Copy for SharedMemo<T> {}

impl<T: Send + Sync> SharedMemo<T> {
    pub fn new(compute: impl Fn() -> T + Send + Sync + 'static) -> Self
    where
        T: PartialEq,
    {
        Self::new_owning(move |last| {
            let next = compute();
            let has_changed = last.as_ref() != Some(&next);
            (next, has_changed)
        })
    }

    /// `compute` takes the last value, and gives the next with whether that is a change.
    pub fn new_owning(compute: impl Fn(Option<T>) -> (T, bool) + Send + Sync + 'static) -> Self {
        let changed = Trigger::new();
        let memo = Memo::new_owning(move |last| {
            let (next, has_changed) = compute(last);
            if has_changed {
                changed.notify();
            }
            (next, has_changed)
        });
        Self { memo, changed }
    }
}

// These three give it `get`, `read` and `with`.

impl<T: Send + Sync> DefinedAt for SharedMemo<T> {
    fn defined_at(&self) -> Option<&'static Location<'static>> {
        self.memo.defined_at()
    }
}

impl<T: Send + Sync> Track for SharedMemo<T> {
    #[track_caller]
    fn track(&self) {
        // Up to date first, so that this very reading does not set off the trigger for its reader.
        drop(self.memo.try_read());
        self.changed.track();
    }
}

impl<T: Send + Sync> ReadUntracked for SharedMemo<T> {
    type Value = <Memo<T> as ReadUntracked>::Value;

    fn try_read_untracked(&self) -> Option<Self::Value> {
        self.memo.try_read_untracked()
    }
}

#[cfg(all(test, target_arch = "wasm32"))]
mod tests {
    use wasm_bindgen_test::wasm_bindgen_test;

    use super::*;

    #[wasm_bindgen_test]
    async fn a_view_that_reads_an_unchanged_memo_first_still_sees_the_change() {
        _ = any_spawner::Executor::init_wasm_bindgen();
        let owner = Owner::new();
        let view = owner.with(|| {
            let source = RwSignal::new(1);
            let step = SharedMemo::new(move || source.get());
            let is_large = SharedMemo::new(move || step.get() > 100);
            let view = RenderEffect::new(move |_| (is_large.get(), step.get()));
            source.set(2);
            view
        });
        gloo_timers::future::TimeoutFuture::new(0).await;
        assert_eq!(view.take_value(), Some((false, 2)));
    }
}
