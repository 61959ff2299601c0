use lcs_lab_lessons::settings::{Choice, Name};
use leptos::prelude::*;

use super::select::{Options, Select};
use crate::state::SettingsState;

/// A labelled list that shows and sets the setting `name`.
#[component]
pub fn SettingSelect(
    name: Name,
    /// By default the name.
    #[prop(optional)]
    id: Option<&'static str>,
    label: &'static str,
    options: Options,
) -> impl IntoView {
    let settings = expect_context::<SettingsState>();
    let id = id.unwrap_or(name.name());
    let list = move || {
        let value = settings.options.read().spelled_out().get(name).unwrap_or_default();
        let options = options.clone();
        view! { <Select id options value on_change=move |value: String| settings.edit(name, &value) /> }
    };
    view! {
        <div class="choice">
            <label for=id>{label}</label>
            {list}
        </div>
    }
    .into_any()
}
