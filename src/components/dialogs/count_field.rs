use leptos::html;
use leptos::prelude::*;

use crate::components::widgets::bind_value;

/// A labelled field for a whole number, which is kept as it is typed.
#[component]
pub fn CountField(label: &'static str, text: RwSignal<String>) -> impl IntoView {
    let field = bind_value::<html::Input>(move || text.get());
    view! {
        <label>
            <span>{label}</span>
            <input inputmode="numeric" maxlength="100" node_ref=field on:input=move |event| text.set(event_target_value(&event)) />
        </label>
    }
}
