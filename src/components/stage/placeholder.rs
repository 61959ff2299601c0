use lcs_lab_lessons::picture::Action;
use lcs_lab_lessons::settings::{Part, catalog};
use lcs_lab_lessons::work::Progress;
use leptos::prelude::*;

use crate::components::widgets::{Button, ProgressBar};
use crate::state::{Actions, Classroom, LessonState, SettingsState, Status};

/// What stands in the picture's place while there is no lesson: progress, or the reason.
#[component]
pub fn Placeholder() -> impl IntoView {
    let lesson = expect_context::<LessonState>();
    let actions = expect_context::<Actions>();
    let shown = expect_context::<SettingsState>().view;
    let remedy = move || {
        let offer = lesson.with_status(|status| match status {
            Status::Refused(refusal) => refusal.offer,
            _ => Some(shown.get()),
        })?;
        let is_retry = offer == shown.get();
        if !is_retry && !actions.has_way_back() {
            return None;
        }
        let label =
            if is_retry { "Start again".into() } else { format!("Open {}", catalog::title(offer)) };
        let press =
            move || if is_retry { lesson.retry() } else { actions.run(&Action::Open(offer)) };
        Some(view! { <Button label on_press=press /> })
    };
    let classroom = expect_context::<Classroom>();
    move || {
        match lesson.error() {
        None if lesson.is_idle() => view! {
            <div class="stand-in">
                <p>"Press Run to see the program’s table fill. It runs on this computer, cut off from the network."</p>
                <Show when=move || !classroom.shows(Part::Code)>
                    <Button label="Run" on_press=move || actions.run_program() />
                </Show>
            </div>
        }.into_any(),
        Some(message) => view! {
            <div class="stand-in" role="alert">
                <p>{message}</p>
                {remedy()}
            </div>
        }
        .into_any(),
        None => {
            let Progress { task, percent } = lesson.run.get().progress.get();
            view! {
                <div class="stand-in waiting">
                    <p>{format!("{task}…")}</p>
                    <ProgressBar percent />
                    <Button label="Cancel" on_press=move || lesson.cancel() />
                </div>
            }
            .into_any()
        }
    }
    }
}
