use lcs_lab_core::problems::{PROBLEMS, Problem};
use leptos::prelude::*;

use crate::components::widgets::{Menu, MenuEntry};
use crate::state::{Address, SettingsState};

/// In Your recurrence, the problems take the place of the examples.
#[component]
pub fn ProblemsMenu() -> impl IntoView {
    let settings = expect_context::<SettingsState>();
    let address = expect_context::<Address>();
    let entry = move |problem: Option<&'static Problem>| {
        let choose = move || address.navigate(|| settings.editor.write().choose_problem(problem));
        let is_current = move || settings.question.read().assignment.problem() == problem;
        let (label, purpose) = match problem {
            Some(problem) => (problem.title, problem.statement),
            None => ("Your own rule", "Any recurrence, with nothing to check it against."),
        };
        view! { <MenuEntry label purpose on_press=choose attr:aria-current=move || is_current().then_some("true") /> }
    };
    view! {
        <Menu class="problems" label="Problems" purpose="Other recurrences, to watch or to write">
            {PROBLEMS.into_iter().map(Some).chain([None]).map(entry).collect_view()}
        </Menu>
    }
}
