use lcs_lab_lessons::settings::View;
use leptos::prelude::*;

use super::examples_menu::ExamplesMenu;
use super::options_menu::OptionsMenu;
use crate::components::widgets::MenuEntry;
use crate::state::{Actions, SettingsState};

/// The two menus that go with the strings.
#[component]
pub fn InputMenus() -> impl IntoView {
    let view = expect_context::<SettingsState>().view;
    let actions = expect_context::<Actions>();
    view! {
        <Show when=move || view.get() == View::Recurrence fallback=ExamplesMenu>
            <MenuEntry label="Problems" purpose="Other recurrences, to watch or to write" on_press=move || actions.open_gallery() />
        </Show>
        <OptionsMenu />
    }
    .into_any()
}
