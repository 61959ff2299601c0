use lcs_lab_lessons::classroom::Mode;
use lcs_lab_lessons::lesson::catalog::{self, TABLE_VIEWS};
use lcs_lab_lessons::settings::{Choice, View};
use leptos::prelude::*;

use crate::components::widgets::Button;
use crate::state::{Address, Classroom, SettingsState};

/// Switches between the three views of the table. Other views have their idea in its place.
#[component]
pub fn MethodToggle() -> impl IntoView {
    let (settings, address) = (expect_context::<SettingsState>(), expect_context::<Address>());
    let mode = expect_context::<Classroom>().mode;
    let idea = move || match settings.view.get() {
        _ if mode.get() == Some(Mode::Practice) => Some("Fill it yourself"),
        // A diff's picture has a toggle of its own.
        view if view == View::Diff || TABLE_VIEWS.contains(&view) => None,
        view => Some(catalog::describe(view).1),
    };
    let button = move |view: View| {
        let open = move || address.navigate(|| settings.edit("view", view.name()));
        view! { <Button label=catalog::title(view) pressed=move || settings.view.get() == view on_press=open /> }
    };
    view! {
        {move || idea().map(|idea| view! { <h2 class="idea">{idea}</h2> })}
        <Show when=move || idea().is_none() && settings.view.get() != View::Diff>
            <div class="toggle" role="group" aria-label="Method">
                {TABLE_VIEWS.map(button)}
            </div>
        </Show>
    }
}
