use lcs_lab_lessons::settings::{Language, View};
use lcs_lab_lessons::views::lcs::code::print_line;
use lcs_lab_lessons::views::program::guess;
use lcs_lab_lessons::views::recurrence::verdict::note;
use leptos::prelude::*;

use crate::components::widgets::{Button, ProgressBar, panel_lines};
use crate::state::{Actions, LessonState, SettingsState, Verdict};

/// What is wrong with a rule or a program, and the verdict once it has been asked for.
#[component]
pub fn Message() -> impl IntoView {
    let lesson = expect_context::<LessonState>();
    let verdict = expect_context::<Verdict>();
    let shown = Memo::new(move |_| verdict.feedback().filter(|_| verdict.is_asked_for()));
    let SettingsState { view, .. } = expect_context();
    let actions = expect_context::<Actions>();
    let fault = move || {
        let message = match view.get() {
            View::Program => lesson.get()?.outline().fault?.1,
            _ => lesson.refusal()?.message,
        };
        shown
            .read()
            .is_none()
            .then(|| view! { <p class="removed" id="rule-fault" role="alert">{message}</p> })
    };
    let question = expect_context::<SettingsState>().question;
    let note = move || {
        let own =
            (view.get() == View::Recurrence).then(|| note(&question.read().assignment)).flatten();
        let words = own.or_else(|| lesson.get()?.outline().note);
        words.map(|words| view! { <p class="write">{words}</p> })
    };
    // What was pasted may belong somewhere else.
    let way_on = move || {
        let is_rule = view.get() == View::Recurrence;
        let text = question.with(|question| {
            if is_rule { question.assignment.text() } else { question.program_text() }
        });
        let is_stuck = !is_rule || lesson.refusal().is_some();
        let (words, label) =
            match guess::language(&text).filter(|_| is_stuck && actions.has_way_back()) {
                Some(Language::Python) if is_rule => {
                    ("This looks like a whole program.".into(), "Run it in Your program")
                }
                None if is_rule && lesson.error()?.contains(" support") => {
                    ("Your program takes all of Python.".into(), "Open Your program")
                }
                Some(Language::Python) | None => return None,
                Some(language) => (
                    format!(
                        "Only Python runs here. Have your program print its table with {}",
                        print_line(language)?
                    ),
                    "Check my table",
                ),
            };
        let press = move || {
            if label == "Check my table" {
                actions.check_table()
            } else {
                actions.take_as_program(&text)
            }
        };
        Some(
            view! { <p class="write">{words} " " <Button class="link" label on_press=press /></p> },
        )
    };
    let feedback = move || {
        let class = if shown.read().as_ref()?.passed { "match" } else { "removed" };
        Some(view! { <div class=class>{panel_lines(&shown.read().as_ref()?.lines)}</div> })
    };
    let progress = move || {
        (verdict.is_asked_for() && verdict.is_running()).then(|| {
            view! {
                <div class="checking waiting">
                    {move || view! { <ProgressBar percent=verdict.check.get().progress.get().percent /> }}
                    <Button class="link" label="Cancel" on_press=move || verdict.cancel() />
                </div>
            }
        })
    };
    view! {
        <div class="said">{fault} {progress}</div>
        <div class="said" role="status">{note} {way_on} {feedback}</div>
    }
}
