use leptos::prelude::*;

use crate::components::widgets::Button;
use crate::state::Toasts;

/// Text to take away, with a button that copies it.
#[component]
pub fn Snippet(
    name: &'static str,
    purpose: &'static str,
    rows: u8,
    #[prop(into)] text: Signal<String>,
) -> impl IntoView {
    let toasts = expect_context::<Toasts>();
    view! {
        <div class="snippet">
            <p>
                <b>{name}</b>
                <span class="note">{purpose}</span>
            </p>
            <Button class="link" label=format!("Copy {}", name.to_ascii_lowercase()) on_press=move || toasts.copy(text.get()) />
            <textarea readonly aria-label=name rows=rows prop:value=move || text.get()></textarea>
        </div>
    }
}
