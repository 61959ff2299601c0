//! Which dialog is open. What is typed or measured in one lives in its component.

use leptos::prelude::*;

use super::{Playback, SettingsState};

#[derive(Clone, Copy, PartialEq)]
pub enum Dialog {
    Keys,
    Share,
    Export,
    Race,
    Texts,
    Alignment,
    Paste,
    OwnProblem,
}

#[derive(Clone, Copy)]
pub struct Dialogs {
    playback: Playback,
    settings: SettingsState,
    open: RwSignal<Option<Dialog>>,
}

impl Dialogs {
    pub fn new() -> Self {
        Self { playback: expect_context(), settings: expect_context(), open: RwSignal::new(None) }
    }

    pub fn current(self) -> Option<Dialog> {
        self.open.get()
    }

    pub fn open(self, dialog: Dialog) {
        self.playback.pause();
        self.settings.editor.maybe_update(|editor| std::mem::take(&mut editor.settings.gallery));
        if self.current() != Some(dialog) {
            self.open.set(Some(dialog));
        }
    }

    pub fn close(self) {
        self.open.set(None);
        self.settings.editor.maybe_update(|editor| std::mem::take(&mut editor.settings.gallery));
    }
}
