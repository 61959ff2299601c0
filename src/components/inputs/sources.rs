use lcs_lab_lessons::settings::Side;
use leptos::either::Either;
use leptos::prelude::*;

use super::source_line::SourceLine;
use crate::state::{Files, SettingsState};

/// What the example on screen is, or else what each file was taken for.
#[component]
pub fn Sources() -> impl IntoView {
    let settings = expect_context::<SettingsState>();
    let files = expect_context::<Files>();
    let line = move |side| {
        let loaded = files.with(|slots| slots.loaded(side).cloned())?;
        Some(view! { <SourceLine side loaded /> })
    };
    let content = move || match files.with(|slots| slots.example(&settings.question.read())) {
        Some(example) => Either::Left(view! {
            <p class="about">
                <b>{format!("{}. ", example.title)}</b>
                <span>{example.shows}</span>
            </p>
        }),
        None => Either::Right(Side::BOTH.into_iter().map(line).collect_view()),
    };
    view! { <div class="sources">{content}</div> }
}
