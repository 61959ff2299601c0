//! What is on screen, for whatever makes a file or a printout of it.

use lcs_lab_lessons::export::{Exporter, Palette};
use leptos::prelude::*;

use super::{Classroom, SettingsState, Stage};
use crate::browser::browser;

#[derive(Clone, Copy)]
pub struct OnScreen {
    settings: SettingsState,
    classroom: Classroom,
    stage: Stage,
}

impl OnScreen {
    pub fn new() -> Self {
        Self { settings: expect_context(), classroom: expect_context(), stage: expect_context() }
    }

    /// Gives nothing without a lesson.
    pub fn export<T>(self, dark: bool, make: impl FnOnce(Exporter) -> T) -> Option<T> {
        let settings = &self.settings.snapshot();
        let viewport = &self.stage.viewport.get_untracked();
        let palette = Palette { theme: include_str!("../../style/theme.css"), dark };
        let image = |columns, pixels: &[u8]| browser().png(columns, pixels);
        untrack(|| {
            self.classroom
                .with_scene(|scene| make(Exporter { scene, settings, viewport, palette, image }))
        })
    }
}
