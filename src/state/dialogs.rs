//! Which dialog is open. What is typed or measured in one lives in its component.

use leptos::prelude::*;

use super::{Playback, SettingsState};
use crate::HAS_COURSEWORK;

/// Where the store notes that the dialog for a paste is wanted, while the module that has it loads.
const PASTING: &str = "pasting";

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
        let settings = expect_context::<SettingsState>();
        let mut editor = settings.editor.write_untracked();
        let was_open = editor.store.text(PASTING).is_some() && editor.settings.pasted().is_some();
        editor.store.remove(PASTING);
        Self {
            playback: expect_context(),
            settings,
            open: RwSignal::new(was_open.then_some(Dialog::Paste)),
        }
    }

    pub fn current(self) -> Option<Dialog> {
        self.open.get()
    }

    pub fn open(self, dialog: Dialog) {
        self.playback.pause();
        self.settings.editor.maybe_update(|editor| std::mem::take(&mut editor.settings.gallery));
        if !HAS_COURSEWORK && dialog == Dialog::Paste {
            self.settings.editor.write_untracked().store.put_text(PASTING, "true");
        } else if self.current() != Some(dialog) {
            self.open.set(Some(dialog));
        }
    }

    pub fn close(self) {
        self.open.set(None);
        self.settings.editor.maybe_update(|editor| std::mem::take(&mut editor.settings.gallery));
    }
}
