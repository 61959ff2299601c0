use lcs_lab_lessons::classroom::Mode;
use lcs_lab_lessons::settings::catalog::{self, TABLE_VIEWS};
use lcs_lab_lessons::settings::{Choice, Name, View};
use leptos::prelude::*;

use crate::components::widgets::Button;
use crate::state::{Address, Classroom, SettingsState};

/// In the order in which a course comes to them. Each has the name of one of the LCS views.
const RULE_METHODS: [View; 4] =
    [View::Recursion, View::Memoization, View::Tabulation, View::Compare];

/// Switches between the three views of the table, or a rule's four methods. Other views have their idea in its place.
#[component]
pub fn MethodToggle() -> impl IntoView {
    let settings = expect_context::<SettingsState>();
    let address = expect_context::<Address>();
    let mode = expect_context::<Classroom>().mode;
    let button = move |view: View| {
        let name = if settings.view.get() == View::Recurrence { Name::Method } else { Name::View };
        let open = move || address.navigate(|| settings.editor.write().switch_method(view));
        let is_on = settings.options.read().get(name).as_deref() == Some(view.name());
        view! { <Button label=catalog::title(view) pressed=is_on on_press=open /> }
    };
    let idea = |idea: &'static str| Some(view! { <h2 class="idea">{idea}</h2> }.into_any());
    let activity = move || mode.get().and_then(Mode::standalone);
    move || match settings.view.get() {
        _ if activity().is_some() => activity().and_then(idea),
        // These pictures have a toggle of their own.
        View::Diff | View::Program => None,
        View::Align if settings.question.read().scoring.is_affine() => None,
        view if !TABLE_VIEWS.contains(&view) && view != View::Recurrence => {
            idea(catalog::describe(view).1)
        }
        _ => {
            let methods = if settings.view.get() == View::Recurrence {
                &RULE_METHODS[..]
            } else {
                &TABLE_VIEWS
            };
            let buttons = methods.iter().copied().map(button).collect_view();
            Some(
                view! { <div class="toggle methods" role="group" aria-label="Method">{buttons}</div> }
                    .into_any(),
            )
        }
    }
}
