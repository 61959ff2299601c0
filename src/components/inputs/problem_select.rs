use lcs_lab_core::problems::{COURSE, Problem};
use lcs_lab_lessons::settings::Goal;
use leptos::prelude::*;

use crate::components::widgets::{Select, options};
use crate::state::{Address, SettingsState};

/// The problem by which Check judges a program.
#[component]
pub fn ProblemSelect() -> impl IntoView {
    let settings = expect_context::<SettingsState>();
    let address = expect_context::<Address>();
    let goal = Memo::new(move |_| settings.question.read().goal());
    let select = move || {
        let problems =
            COURSE.iter().flat_map(|(_, names)| *names).filter_map(|name| Problem::named(name));
        let (value, given) = match goal.get() {
            None => ("", None),
            Some(Goal::Problem(problem)) => (problem.name, None),
            Some(Goal::Solution(_)) => ("given", Some(("given", "Your teacher’s"))),
        };
        let options = options(
            given
                .into_iter()
                .chain([("", "None")])
                .chain(problems.map(|problem| (problem.name, problem.title))),
        );
        let choose = move |name: String| {
            address.navigate(|| settings.editor.write().judge_by(Problem::named(&name)))
        };
        view! { <Select id="problem" options value on_change=choose /> }
    };
    view! {
        <div class="choice problem">
            <label for="problem">"Problem"</label>
            {select}
        </div>
    }
}
