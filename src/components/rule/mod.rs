mod editor;
mod help;
mod message;

use lcs_lab_lessons::settings::Editor;
use leptos::prelude::*;

use self::editor::RuleEditor;
use self::help::{HINTS, Help, HelpPanel};
use self::message::Message;
use super::widgets::{Button, aria_bool};
use crate::state::{Address, Host, SettingsState, Verdict};

/// The card with a problem's statement, the learner's rule, and what is said of it.
#[component]
pub fn RuleCard() -> impl IntoView {
    let host = expect_context::<Host>();
    let settings = expect_context::<SettingsState>();
    let address = expect_context::<Address>();
    let verdict = expect_context::<Verdict>();
    let problem = Memo::new(move |_| settings.question.read().assignment.problem());
    let is_task = Memo::new(move |_| settings.question.read().assignment.task);
    let is_own =
        Memo::new(move |_| is_task.get() || settings.question.read().assignment.rule.is_some());
    let has_draft = Memo::new(move |_| settings.editor.read().has_draft());

    let help = RwSignal::new(None::<Help>);
    let hints = RwSignal::new(0);
    Effect::new(move || {
        problem.track();
        is_task.track();
        help.set(None);
        hints.set(0);
    });
    let offer = move |wanted: Help, label: &'static str, class: &'static str| {
        let press = move |_| {
            let has_more = wanted == Help::Hints && hints.get() < HINTS.len();
            let is_open = help.get() == Some(wanted);
            if has_more && (is_open || hints.get() == 0) {
                *hints.write() += 1;
            }
            help.set((has_more || !is_open).then_some(wanted));
            verdict.dismiss();
        };
        view! {
            <button class=class aria-expanded=move || aria_bool(help.get() == Some(wanted)) on:click=press>
                {label}
            </button>
        }
    };
    let turn = move |change: fn(&mut Editor)| {
        move || {
            address.navigate(|| change(&mut settings.editor.write()));
            help.set(None);
            host.focus(".recurrence");
        }
    };
    let check = move || {
        help.set(None);
        verdict.ask();
    };

    let title = move || match (problem.get(), is_task.get()) {
        (Some(problem), true) => format!("Your turn: {}", problem.title),
        (Some(problem), false) => problem.title.into(),
        (None, _) => "Your own rule".into(),
    };
    let statement = move || {
        let Some(problem) = problem.get() else { return "The table follows what you type.".into() };
        match is_own.get() {
            true => format!("{} {}", problem.statement, problem.shape.describe()),
            false => format!(
                "{} Here f(i,\u{a0}j) is {}. {}",
                problem.statement,
                problem.meaning,
                problem.shape.describe()
            ),
        }
    };
    let buttons = move || {
        match (problem.get(), is_own.get()) {
        (None, _) => ().into_any(),
        (_, true) => view! {
            <Button class="primary" label="Check" on_press=check />
            <Show when=move || has_draft.get()>
                <Button label="Back to my rule" on_press=turn(Editor::resume_draft) />
            </Show>
            <Show when=move || is_task.get() || !has_draft.get()>{offer(Help::Hints, "Hint", "")}</Show>
            {offer(Help::Solution, "Show a solution", "")}
        }
        .into_any(),
        (_, false) if has_draft.get() => {
            view! { <Button class="primary" label="Back to my rule" on_press=turn(Editor::resume_draft) /> }.into_any()
        }
        (_, false) => {
            view! { <Button class="primary" label="Write it yourself" on_press=turn(Editor::begin_task) /> }.into_any()
        }
    }
    };
    view! {
        <section class="card code recurrence" role=host.landmark("region") aria-label="Your recurrence" tabindex="-1">
            <div class="heading">
                <h2>{title}</h2>
            </div>
            <p class="statement">{statement}</p>
            <RuleEditor />
            <Message />
            <HelpPanel help hints problem on_run=turn(Editor::run_solution) />
            <div class="actions">{buttons} {offer(Help::Guide, "What can I write?", "link")}</div>
        </section>
    }
}
