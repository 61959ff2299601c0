use lcs_lab_core::problems::{PROBLEMS, Problem};
use leptos::prelude::*;

use crate::components::widgets::Menu;
use crate::state::{Address, Host, SettingsState};

/// In Your recurrence, the problems take the place of the examples.
#[component]
pub fn ProblemsMenu() -> impl IntoView {
    let host = expect_context::<Host>();
    let settings = expect_context::<SettingsState>();
    let address = expect_context::<Address>();
    let entry = move |problem: Option<&'static Problem>| {
        let choose = move |_| {
            address.navigate(|| settings.editor.write().choose_problem(problem));
            host.close_menu();
        };
        let is_current = move || settings.question.read().assignment.problem() == problem;
        view! {
            <button aria-current=move || is_current().then_some("true") on:click=choose>
                <b>{problem.map_or("Your own rule", |problem| problem.title)}</b>
                <span>{problem.map_or("Any recurrence, with nothing to check it against.", |problem| problem.statement)}</span>
            </button>
        }
    };
    view! {
        <Menu class="examples problems" label="Problems">
            {PROBLEMS.into_iter().map(Some).chain([None]).map(entry).collect_view()}
        </Menu>
    }
}
