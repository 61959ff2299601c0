mod help;

use lcs_lab_lessons::settings::{self, Editor, Name, catalog};
use leptos::prelude::*;

use self::help::{HINTS, Help, HelpPanel};
use super::code_editor::CodeEditor;
use super::code_message::Message;
use super::widgets::{Button, aria_bool};
use crate::state::{Address, Host, Results, SettingsState, Verdict};

/// The card with a problem's statement, the learner's rule, and what is said of it.
#[component]
pub fn RuleCard() -> impl IntoView {
    let host = expect_context::<Host>();
    let settings = expect_context::<SettingsState>();
    let address = expect_context::<Address>();
    let verdict = expect_context::<Verdict>();
    let results = expect_context::<Results>();
    let goal = Memo::new(move |_| settings.question.read().assignment.goal());
    let gives_help =
        Memo::new(move |_| settings.question.read().assignment.help == settings::Help::All);
    let is_task = Memo::new(move |_| settings.question.read().assignment.task);
    let is_own =
        Memo::new(move |_| is_task.get() || settings.question.read().assignment.rule.is_some());
    let has_draft = Memo::new(move |_| settings.editor.read().has_draft());

    let help = RwSignal::new(None::<Help>);
    let hints = RwSignal::new(0);
    Effect::new(move || {
        goal.track();
        gives_help.track();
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

    let title = move || {
        let turn = if is_task.get() && goal.read().is_some() { "Your turn: " } else { "" };
        format!("{turn}{}", catalog::heading(&settings.question.read()))
    };
    let statement = move || catalog::statement(&settings.question.read().assignment);
    let has_hints = move || {
        gives_help.get()
            && goal.get().is_some_and(|goal| goal.problem().is_some())
            && (is_task.get() || !has_draft.get())
    };
    let buttons = move || {
        match (goal.get(), is_own.get()) {
        (None, _) => ().into_any(),
        (_, true) => view! {
            <Button class="primary" label="Check" on_press=check />
            <Show when=move || is_task.get() && host.is_page>
                <Button label="Hand in" on_press=move || results.hand_in() />
            </Show>
            <Show when=move || has_draft.get()>
                <Button label="Back to my rule" on_press=turn(Editor::resume_draft) />
            </Show>
            <Show when=has_hints>{offer(Help::Hints, "Hint", "")}</Show>
            <Show when=move || gives_help.get()>{offer(Help::Solution, "Show a solution", "")}</Show>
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
            <p class="statement" tabindex=move || settings.question.read().assignment.statement.is_some().then_some("0")>{statement}</p>
            <CodeEditor
                label="Rule"
                name=Name::Rule
                longest=lcs_lab_core::rule::LONGEST
                read=|question| question.assignment.text()
                write=Editor::type_rule
                take_out=Editor::drop_long_rule
            />
            <Message />
            <HelpPanel help hints goal on_run=turn(Editor::run_solution) />
            <div class="actions">{buttons} {offer(Help::Guide, "What can I write?", "link")}</div>
        </section>
    }
}
