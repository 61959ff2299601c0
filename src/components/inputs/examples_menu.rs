use lcs_lab_lessons::settings::View;
use lcs_lab_lessons::settings::examples::{self, Example};
use leptos::prelude::*;

use crate::components::widgets::{Menu, MenuEntry};
use crate::state::{Address, Files, SettingsState};

#[component]
pub fn ExamplesMenu() -> impl IntoView {
    let settings = expect_context::<SettingsState>();
    let address = expect_context::<Address>();
    let files = expect_context::<Files>();
    // Without an example, the strings are random.
    let choose = move |example: Option<&Example>| match example {
        Some(example) if example.fetched => files.fetch_example(example),
        Some(example) => address.navigate(|| settings.editor.write().choose_example(example)),
        None => address.navigate(|| settings.editor.write().choose_at_random(js_sys::Math::random)),
    };
    let entry = move |example: Option<&'static Example>| {
        let view = settings.view.get();
        let random = if view == View::Three { "Random strings" } else { "Random pair" };
        let label = example.map_or(random.into(), |example| example.heading(view));
        let purpose = example.map_or("New strings each time, for practice", |it| it.shows);
        view! { <MenuEntry label purpose is_cryptic=true on_press=move || choose(example) /> }
    };
    view! {
        <Menu class="examples" label="Examples" purpose="Strings that each show one thing">
            {move || examples::of(settings.view.get()).iter().map(Some).chain([None]).map(entry).collect_view()}
        </Menu>
    }
}
