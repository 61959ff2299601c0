use lcs_lab_lessons::views::recurrence::verdict::note;
use leptos::prelude::*;

use crate::components::widgets::{Button, ProgressBar, panel_lines};
use crate::state::{LessonState, SettingsState, Verdict};

/// What is wrong with the rule, and the verdict once it has been asked for.
#[component]
pub fn Message() -> impl IntoView {
    let lesson = expect_context::<LessonState>();
    let verdict = expect_context::<Verdict>();
    let shown = Memo::new(move |_| verdict.feedback().filter(|_| verdict.is_asked_for()));
    let fault = move || {
        let message = lesson.refusal().filter(|_| shown.read().is_none())?.message;
        Some(view! { <p class="removed" id="rule-fault" role="alert">{message}</p> })
    };
    let question = expect_context::<SettingsState>().question;
    let note = move || {
        let words = note(&question.read().assignment).or_else(|| lesson.get()?.outline().note);
        words.map(|words| view! { <p class="write">{words}</p> })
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
        <div class="said" role="status">{note} {feedback}</div>
    }
}
