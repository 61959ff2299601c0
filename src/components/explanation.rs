use lcs_lab_lessons::picture::Line;
use lcs_lab_lessons::settings::catalog::Onward;
use lcs_lab_lessons::settings::{Part, View};
use leptos::either::Either;
use leptos::prelude::*;

use super::widgets::{PanelLine, StyledText};
use crate::state::{Actions, Classroom, Host, LessonState, Playback, SettingsState, Verdict};

/// The card with a step's title, sentence and formula.
#[component]
pub fn Explanation() -> impl IntoView {
    let host = expect_context::<Host>();
    let lesson = expect_context::<LessonState>();
    let classroom = expect_context::<Classroom>();
    let view = expect_context::<SettingsState>().view;
    let playing = expect_context::<Playback>().playing;
    let actions = expect_context::<Actions>();
    let words = classroom.explanation;
    let question = expect_context::<SettingsState>().question;
    let verdict = expect_context::<Verdict>();
    let title = move || {
        let text = words.read().title.clone();
        match text.length() {
            0 => Either::Left(view! { <span></span> }),
            _ => Either::Right(view! { <h2><StyledText text /></h2> }),
        }
    };
    let next = move || {
        let is_done = lesson.is_ready() && lesson.step.get() == lesson.steps.get();
        let is_task_open = view.get() == View::Recurrence
            && question.read().assignment.task
            && !verdict.feedback().is_some_and(|feedback| feedback.passed);
        let is_offered =
            is_done && !is_task_open && classroom.shows(Part::Views) && !classroom.is_asking.get();
        let (first, rest, next) = match is_offered.then(|| Onward::of(&question.read()))? {
            Some(next) => ("Next", format!(": {}", next.title()), next),
            None => ("Back", " to the table".into(), Onward::View(View::Tabulation)),
        };
        let label = format!("{first}{rest}");
        // A phone has room for only the first word beside the result.
        Some(view! {
            <button class="link onwards" role="link" aria-label=label on:click=move |_| actions.go_on(next)>
                {first}
                <span>{rest}</span>
            </button>
        })
    };
    // A long sentence is set smaller, so that its card keeps its height.
    let size = move || match words.read().length() {
        ..=100 => "sentence",
        101..=165 => "sentence long",
        _ => "sentence longest",
    };
    let link = |line: Option<Line>| line.map(|line| view! { <PanelLine line /> });
    view! {
        // A long sentence in a narrow column scrolls, which the keys must be able to do.
        <section
            class="card explanation"
            role=host.landmark("region")
            aria-label="Explanation"
            tabindex="0"
        >
            <div class="heading">{title} {next}</div>
            <p class=size>
                <span aria-atomic="true" aria-live=move || if playing.get() { "off" } else { "polite" }>
                    {move || view! { <StyledText text=words.read().sentence.clone() /> }}
                </span>
                <span class="key-hint">{move || words.read().keys}</span>
                {move || link(words.read().aside.clone())}
            </p>
            <p class="formula">{move || view! { <StyledText text=words.read().formula.clone() /> }}</p>
        </section>
    }
    .into_any()
}
