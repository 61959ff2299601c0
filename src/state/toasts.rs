//! A passing message, such as the one that follows copying.

use gloo_timers::future::TimeoutFuture;
use leptos::prelude::*;

use super::Task;
use crate::browser::clipboard;

#[derive(Clone, Default)]
pub struct Toast {
    pub message: String,
    /// Text for the user to copy by hand.
    pub text: String,
}

#[derive(Clone, Copy)]
pub struct Toasts {
    pub current: RwSignal<Option<Toast>>,
    copying: StoredValue<Option<Task>>,
}

impl Toasts {
    pub fn new() -> Self {
        Self { current: RwSignal::new(None), copying: StoredValue::new(None) }
    }

    /// It stays until it is dismissed.
    pub fn show(self, message: impl Into<String>) {
        self.copying.set_value(None);
        self.current.set(Some(Toast { message: message.into(), ..Toast::default() }));
    }

    pub fn dismiss(self) {
        self.current.set(None);
    }

    /// Copies `text` and says so for a while, or else shows it for the user to copy.
    pub fn copy(self, text: String) {
        self.copy_and_say(text, "Copied.");
    }

    /// A long `message` stays longer.
    pub fn copy_and_say(self, text: String, message: &'static str) {
        let copied = clipboard::copy(&text);
        self.copying.set_value(Some(Task::spawn(async move {
            if copied.await {
                self.current.set(Some(Toast { message: message.into(), ..Toast::default() }));
                TimeoutFuture::new(5000.max(150 * message.len() as u32)).await;
                self.dismiss();
            } else {
                let message = "The browser would not copy it. Select it here:".into();
                self.current.set(Some(Toast { message, text }));
            }
        })));
    }
}
