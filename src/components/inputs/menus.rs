use lcs_lab_lessons::settings::View;
use leptos::prelude::*;

use super::examples_menu::ExamplesMenu;
use super::options_menu::OptionsMenu;
use super::problem_select::ProblemSelect;
use crate::HAS_COURSEWORK;
use crate::components::widgets::MenuEntry;
use crate::state::{Actions, SettingsState};

/// The two menus that go with the strings.
#[component]
pub fn InputMenus() -> impl IntoView {
    let view = expect_context::<SettingsState>().view;
    let actions = expect_context::<Actions>();
    let editor = Memo::new(move |_| Some(view.get()).filter(|view| view.has_editor()));
    let first = move || {
        match editor.get() {
        None => ExamplesMenu().into_any(),
        Some(View::Program) if HAS_COURSEWORK => ProblemSelect().into_any(),
        Some(_) => view! {
            <MenuEntry label="Problems" purpose="Other recurrences, to watch or to write" on_press=move || actions.open_gallery() />
        }.into_any(),
    }
    };
    view! {
        {first}
        <OptionsMenu />
    }
    .into_any()
}
