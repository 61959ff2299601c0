//! Which dialog is open. What is typed or measured in one lives in its component.

use leptos::prelude::*;

use super::Playback;

#[derive(Clone, Copy, PartialEq)]
pub enum Dialog {
    Keys,
    Share,
    Export,
    Race,
    Texts,
    Alignment,
    Paste,
}

#[derive(Clone, Copy)]
pub struct Dialogs {
    playback: Playback,
    open: RwSignal<Option<Dialog>>,
}

impl Dialogs {
    pub fn new() -> Self {
        Self { playback: expect_context(), open: RwSignal::new(None) }
    }

    pub fn current(self) -> Option<Dialog> {
        self.open.get()
    }

    pub fn open(self, dialog: Dialog) {
        self.playback.pause();
        if self.current() != Some(dialog) {
            self.open.set(Some(dialog));
        }
    }

    pub fn close(self) {
        self.open.set(None);
    }
}
