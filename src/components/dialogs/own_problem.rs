use lcs_lab_lessons::settings::catalog::{LONGEST_HEADING, LONGEST_STATEMENT};
use lcs_lab_lessons::settings::{Choice, Help, Name, Parts, link};
use lcs_lab_lessons::views::recurrence::verdict::try_solution;
use leptos::prelude::*;

use super::checkbox::Checkbox;
use super::modal::Modal;
use super::preview::Preview;
use super::snippet::Snippet;
use crate::state::{Address, SettingsState, Task, task};

/// The form in which a teacher sets a problem of their own, with what a student will see.
#[component]
pub fn OwnProblemDialog() -> impl IntoView {
    let editor = expect_context::<SettingsState>().editor;
    let page = expect_context::<Address>().link().0;
    let form = RwSignal::new(editor.read_untracked().form());
    let fill_in = move |name, text: &str| {
        form.write().fill_in(name, text);
        editor.write().keep_form(&form.read());
    };
    let field = move |name: Name, label: &'static str, rows: u8, longest: usize| {
        view! {
            <label data-field=name.name()>
                <b>{label}</b>
                <textarea
                    rows=rows
                    maxlength=longest
                    placeholder=(name == Name::Statement).then_some("What is asked. If they are to fill its table, also say what a cell means.")
                    spellcheck=if matches!(name, Name::Heading | Name::Statement) { "true" } else { "false" }
                    prop:value=form.read_untracked().get(name).unwrap_or_default()
                    on:input=move |event| fill_in(name, &event_target_value(&event))
                ></textarea>
            </label>
        }
    };
    let gives_help = move || form.read().question.assignment.help == Help::All;
    let toggle_help = move || fill_in(Name::Help, if gives_help() { "none" } else { "all" });

    let figure = RwSignal::new(form.get_untracked());
    let outcome = RwSignal::new(Ok(String::new()));
    Effect::new(move || {
        let mut shown = form.get();
        shown.show = Parts::parse("inputs,code");
        let question = shown.question.clone();
        figure.set(shown);
        let scheduler = task::scheduler(RwSignal::default());
        Task::spawn(async move { outcome.set(try_solution(&question, &scheduler).await) })
            .until_cleanup();
    });
    let overrun = move || {
        let limits = [(Name::Heading, LONGEST_HEADING), (Name::Statement, LONGEST_STATEMENT)];
        let is_over = |&(name, longest): &(Name, usize)| {
            form.read().get(name).is_some_and(|text| text.chars().count() > longest)
        };
        let (name, longest) = limits.into_iter().find(is_over)?;
        Some(format!("Students see only the first {longest} characters of the {}.", name.name()))
    };
    let status = move || match overrun().map_or(outcome.get(), Err) {
        Ok(words) => view! { <p class="match">{words}</p> },
        Err(words) => view! { <p class="removed">{words}</p> },
    };
    let link = move || {
        let text = format!("{page}#{}", link::print(&form.read(), page.len()));
        outcome
            .read()
            .is_ok()
            .then(|| view! { <Snippet name="Link" purpose="For your students." rows=2 text /> })
    };

    view! {
        <Modal class="own-problem" title="Set a problem for a class">
            <div class="columns">
                <div class="form">
                    {field(Name::Heading, "Heading", 1, LONGEST_HEADING + 1)}
                    {field(Name::Statement, "Statement", 3, 4 * LONGEST_STATEMENT)}
                    {field(Name::X, "Example for X", 1, 1000)}
                    {field(Name::Y, "Example for Y", 1, 1000)}
                    {field(Name::K, "K", 1, 20)}
                    {field(Name::Solution, "Solution, as a rule", 7, lcs_lab_core::rule::LONGEST + 1)}
                    <div class="said" role="status">{status}</div>
                    <Checkbox label="Offer students the solution" checked=untrack(gives_help) on_toggle=toggle_help />
                    <p class="note">
                        "The solution travels in the link, and a student who looks can read it there. This is for practice, and not for an exam."
                    </p>
                    {link}
                </div>
                <Preview figure />
            </div>
        </Modal>
    }
}
