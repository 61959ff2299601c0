use leptos::prelude::*;

use super::select::{Options, Select};
use crate::state::SettingsState;

/// A labelled list that shows and sets the setting `name`. A value that only a link can give joins
/// the options for as long as it is set.
#[component]
pub fn SettingSelect(
    name: &'static str,
    /// By default the name.
    #[prop(optional)]
    id: Option<&'static str>,
    label: &'static str,
    options: Options,
    /// Follows each option's label.
    #[prop(optional)]
    suffix: &'static str,
) -> impl IntoView {
    let settings = expect_context::<SettingsState>();
    let id = id.unwrap_or(name);
    let list = move || {
        let value = settings.options.read().spelled_out().get(name).unwrap_or_default();
        let mut options = options.clone();
        if options.iter().all(|(known, _)| *known != value) {
            options.push((value.clone(), value.clone()));
        }
        options.iter_mut().for_each(|(_, label)| label.push_str(suffix));
        view! { <Select id options value on_change=move |value: String| settings.edit(name, &value) /> }
    };
    view! {
        <div class="choice">
            <label for=id>{label}</label>
            {list}
        </div>
    }
}
