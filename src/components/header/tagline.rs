use lcs_lab_lessons::classroom::Mode;
use lcs_lab_lessons::settings::catalog::{self, TABLE_VIEWS};
use leptos::either::EitherOf3;
use leptos::prelude::*;

use crate::components::widgets::Button;
use crate::state::{Actions, Classroom, SettingsState};

/// One line on what the page is, or on which lesson this is, or the way out of an activity.
#[component]
pub fn Tagline() -> impl IntoView {
    let view = expect_context::<SettingsState>().view;
    let mode = expect_context::<Classroom>().mode;
    let actions = expect_context::<Actions>();
    let leave = move |label: &'static str, toggle: fn(Actions)| {
        EitherOf3::A(view! { <Button class="link" label on_press=move || toggle(actions) /> })
    };
    let words = move || {
        match (mode.get(), view.get()) {
        (Some(Mode::Quiz), _) => leave("Leave the quiz", Actions::toggle_quiz),
        (Some(Mode::Practice), _) => leave("Back to the lesson", Actions::toggle_practice),
        (_, view) if TABLE_VIEWS.contains(&view) => EitherOf3::B(view! {
            "See dynamic programming "
            <span class="long">"find the longest common subsequence of two strings"</span>
            <span class="short">"work"</span>
        }),
        (_, view) if !catalog::COURSE.contains(&view) => EitherOf3::C(view! {
            <span class="long">{catalog::describe(view).1} ": "</span>
            <b>{catalog::title(view)}</b>
        }.into_any()),
        (_, view) => EitherOf3::C(view! {
            <span class="long">"Dynamic programming, lesson " {catalog::number(view)} ": "</span>
            <b>{catalog::title(view)}</b>
        }.into_any()),
    }
    };
    view! { <p class="tagline">{words}</p> }
}
