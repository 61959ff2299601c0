use lcs_lab_lessons::settings::View;
use leptos::prelude::*;

use super::examples_menu::ExamplesMenu;
use super::options_menu::OptionsMenu;
use super::problems_menu::ProblemsMenu;
use crate::state::SettingsState;

/// The two menus that go with the strings.
#[component]
pub fn InputMenus() -> impl IntoView {
    let view = expect_context::<SettingsState>().view;
    view! {
        <Show when=move || view.get() == View::Recurrence fallback=ExamplesMenu>
            <ProblemsMenu />
        </Show>
        <OptionsMenu />
    }
    .into_any()
}
