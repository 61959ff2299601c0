use leptos::prelude::*;

use super::{Icon, IconView};

/// With the class `square` it shows the icon alone, and its label is only read aloud.
#[component]
pub fn IconButton(
    icon: Icon,
    label: &'static str,
    #[prop(default = "square")] class: &'static str,
    #[prop(into)] on_press: Callback<()>,
) -> impl IntoView {
    let title = class.contains("square").then_some(label);
    view! {
        <button class=class title=title on:click=move |_| on_press.run(())>
            <IconView icon />
            <span>{label}</span>
        </button>
    }
}
