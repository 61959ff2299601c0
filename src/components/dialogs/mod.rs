mod alignment;
mod checkbox;
mod count_field;
mod export;
mod gallery;
mod keys;
mod modal;
mod own_problem;
mod paste;
mod preview;
mod race;
mod share;
mod snippet;
mod texts;

use leptos::prelude::*;

use crate::HAS_COURSEWORK;
use crate::state::{Dialog, Dialogs, SettingsState};

/// Whichever dialog is open.
#[component]
pub fn OpenDialog() -> impl IntoView {
    let dialogs = expect_context::<Dialogs>();
    let options = expect_context::<SettingsState>().options;
    let has_gallery = Memo::new(move |_| options.read().gallery);
    move || {
        if HAS_COURSEWORK && has_gallery.get() {
            return Some(gallery::GalleryDialog().into_any());
        }
        dialogs.current().map(|dialog| match dialog {
            Dialog::OwnProblem if HAS_COURSEWORK => own_problem::OwnProblemDialog().into_any(),
            Dialog::Paste if HAS_COURSEWORK => paste::PasteDialog().into_any(),
            Dialog::OwnProblem | Dialog::Paste => ().into_any(),
            Dialog::Keys => keys::KeysDialog().into_any(),
            Dialog::Share => share::ShareDialog().into_any(),
            Dialog::Export => export::ExportDialog().into_any(),
            Dialog::Texts => texts::TextsDialog().into_any(),
            Dialog::Alignment => alignment::AlignmentDialog().into_any(),

            Dialog::Race => race::RaceDialog().into_any(),
        })
    }
}
