mod alignment;
mod checkbox;
mod count_field;
mod export;
mod keys;
mod modal;
mod paste;
mod preview;
mod race;
mod share;
mod snippet;
mod texts;

use leptos::prelude::*;

use crate::state::{Dialog, Dialogs};

/// Whichever dialog is open.
#[component]
pub fn OpenDialog() -> impl IntoView {
    let dialogs = expect_context::<Dialogs>();
    move || {
        dialogs.current().map(|dialog| match dialog {
            Dialog::Keys => keys::KeysDialog().into_any(),
            Dialog::Share => share::ShareDialog().into_any(),
            Dialog::Export => export::ExportDialog().into_any(),
            Dialog::Texts => texts::TextsDialog().into_any(),
            Dialog::Alignment => alignment::AlignmentDialog().into_any(),
            Dialog::Paste => paste::PasteDialog().into_any(),
            Dialog::Race => race::RaceDialog().into_any(),
        })
    }
}
