use leptos::prelude::*;

use crate::state::Host;

/// A command in a menu, with a line on what it is for.
#[component]
pub fn MenuEntry(
    #[prop(into)] label: String,
    purpose: &'static str,
    /// Whether the label means little alone, as an example's strings do. The line is then part of its name.
    #[prop(optional)]
    is_cryptic: bool,
    #[prop(into)] on_press: Callback<()>,
) -> impl IntoView {
    let host = expect_context::<Host>();
    // The menu closes first, so that the command can move the focus.
    let press = move |_| {
        host.close_menu();
        on_press.run(());
    };
    view! {
        <button class="entry" aria-description=(!is_cryptic).then_some(purpose) on:click=press>
            <b>{label}</b>
            <span aria-hidden=(!is_cryptic).then_some("true")>{purpose}</span>
        </button>
    }
    .into_any()
}
