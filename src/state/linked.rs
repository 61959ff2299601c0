//! A signal that is reset when other signals change, like `linkedSignal` in Angular.
//!
//! An effect would reset it only a moment later. That would undo what a script had done in
//! between, as in `lab.x = "AB"; lab.play()`.

use leptos::prelude::*;

use super::shared_memo::SharedMemo;
pub struct Linked<T: Send + Sync + 'static>(SharedMemo<ArcRwSignal<T>>);

impl<T: Send + Sync> Clone for Linked<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: Send + Sync> Copy for Linked<T> {}

impl<T: Default + Send + Sync> Linked<T> {
    /// `reset` gives the next value from the last, whenever a signal that it reads has changed.
    pub fn new(reset: impl Fn(T) -> T + Send + Sync + 'static) -> Self {
        Self(SharedMemo::new_owning(move |last: Option<ArcRwSignal<T>>| {
            let last = last.map(|last| std::mem::take(&mut *last.write_untracked()));
            (ArcRwSignal::new(reset(last.unwrap_or_default())), true)
        }))
    }

    pub fn with<U>(self, read: impl FnOnce(&T) -> U) -> U {
        self.0.get().with(read)
    }

    pub fn update<U>(self, change: impl FnOnce(&mut T) -> U) -> U {
        change(&mut self.current().write())
    }

    pub fn set(self, value: T) {
        self.current().set(value);
    }

    /// The signal until the next reset. What is written to it after that goes unseen.
    pub fn current(self) -> ArcRwSignal<T> {
        self.0.get_untracked()
    }
}

#[cfg(all(test, target_arch = "wasm32"))]
mod tests {
    use wasm_bindgen_test::wasm_bindgen_test;

    use super::*;

    #[wasm_bindgen_test]
    fn a_reset_comes_before_the_next_write_and_cuts_off_late_ones() {
        Owner::new().with(|| {
            let source = RwSignal::new(10);
            let linked = Linked::new(move |last: i32| last + source.get());
            let early = linked.current();
            source.set(100);
            linked.update(|value| *value *= 2);
            early.set(0);
            assert_eq!(linked.current().get_untracked(), 220);
        });
    }
}
