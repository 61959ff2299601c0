//! Copies the tab's work to the browser's storage. An embed leaves that alone.

use gloo_timers::future::TimeoutFuture;
use leptos::prelude::*;

use super::{Host, SettingsState, Task};
use crate::browser::storage;

/// How long a change waits for the next, in milliseconds.
const DELAY: u32 = 300;

#[derive(Clone, Copy)]
pub struct Storage {
    settings: SettingsState,
    is_on: bool,
    delayed: StoredValue<Option<Task>>,
}

impl Storage {
    pub fn new() -> Self {
        let is_on = !expect_context::<Host>().is_guest;
        Self { settings: expect_context(), is_on, delayed: StoredValue::new(None) }
    }

    pub fn save_soon(self) {
        if self.is_on && self.settings.editor.read_untracked().store.has_changes() {
            self.delayed.write_value().get_or_insert_with(|| {
                Task::spawn(async move {
                    TimeoutFuture::new(DELAY).await;
                    self.save();
                })
            });
        }
    }

    pub fn save(self) {
        self.delayed.set_value(None);
        let changes = self.settings.editor.write_untracked().store.take_changes();
        if self.is_on && !changes.is_empty() {
            storage::save(changes.iter().map(|(key, value)| (key, value.as_ref())));
        }
    }

    /// Saves at once, and says whether a large file is still on its way there.
    pub fn is_busy(self) -> bool {
        self.save();
        self.is_on && storage::is_saving()
    }

    pub fn clear(self) {
        storage::clear();
    }
}
