use lcs_lab_lessons::readings::Offer;
use leptos::prelude::*;

use super::remark::Remark;
use crate::state::{Classroom, Files, Host, SettingsState};

/// What the page made of the strings, what else they could mean, and what the files held besides.
#[component]
pub fn Readings() -> impl IntoView {
    let host = expect_context::<Host>();
    let files = expect_context::<Files>();
    let editor = expect_context::<SettingsState>().editor;
    let classroom = expect_context::<Classroom>();
    // The files change with the question, which spares this every other change to the settings.
    let offer = Memo::new(move |_| {
        let is_teaching = classroom.presenting.get() || classroom.mode.get().is_some();
        let is_early = |offer| offer == Offer::Trim && files.is_between_words.get();
        files
            .with(|slots| slots.offer(&editor.read_untracked()))
            .filter(|&offer| !is_teaching && !is_early(offer))
    });
    let guesses = move || files.with(|slots| slots.guesses(&editor.read()));
    let then_focus = move |act: fn(Files)| {
        move || {
            act(files);
            host.focus(".stage");
        }
    };
    let accept = move || {
        offer.get().inspect(|&offer| files.accept(offer));
        host.focus(".stage");
    };
    view! {
        <Remark words=move || Some((guesses()?, "Take it literally")) on_press=then_focus(Files::take_literally) />
        <Remark words=move || offer.get().map(|offer| (offer.words().0.into(), offer.words().1)) on_press=accept />
        <Remark words=move || Some((files.with(|slots| slots.notes())?, "")) on_press=|| () />
        <Remark
            words=move || Some((files.with(|slots| slots.difference())?, "Download patch"))
            on_press=move || files.download_patch()
        />
    }
}
