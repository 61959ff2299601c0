use leptos::prelude::*;

use super::aria_bool;

#[component]
pub fn Button(
    #[prop(into)] label: String,
    #[prop(optional)] class: Option<&'static str>,
    #[prop(optional)] title: Option<&'static str>,
    /// Makes it a toggle.
    #[prop(optional)]
    pressed: Option<bool>,
    #[prop(into)] on_press: Callback<()>,
) -> impl IntoView {
    view! {
        <button class=class title=title aria-pressed=pressed.map(aria_bool) on:click=move |_| on_press.run(())>
            {label}
        </button>
    }
}
