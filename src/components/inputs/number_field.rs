use lcs_lab_lessons::settings::{Choice, Name};
use leptos::html;
use leptos::prelude::*;

use crate::components::widgets::bind_value;
use crate::state::SettingsState;

/// The setting `name` as it is typed, and what is wrong with it.
#[component]
pub fn NumberField(
    name: Name,
    label: &'static str,
    /// A problem's word for it, which is shown before the label.
    #[prop(optional, into)]
    purpose: Signal<Option<&'static str>>,
) -> impl IntoView {
    let settings = expect_context::<SettingsState>();
    let field = bind_value::<html::Input>(move || settings.editor.read().number_text(name));
    let fault = move || Some(settings.editor.read().notice(name)?.message.clone());
    let id = name.name();
    view! {
        <div class="field number">
            <label for=id data-purpose=purpose>{label}</label>
            <input
                id=id
                aria-label=label
                node_ref=field
                maxlength="100"
                autocomplete="off"
                autocapitalize="off"
                aria-describedby=format!("{id}-fault")
                aria-invalid=move || fault().is_some().then_some("true")
                on:input=move |event| settings.edit(name, &event_target_value(&event))
            />
            <p class="fault" id=format!("{id}-fault") role="status">
                {move || fault().unwrap_or_default()}
            </p>
        </div>
    }
}
