use leptos::prelude::*;

use crate::components::widgets::Button;
use crate::state::Toasts;

/// Text to take away, with a button that copies it.
#[component]
pub fn Snippet(name: &'static str, purpose: &'static str, rows: u8, text: String) -> impl IntoView {
    let toasts = expect_context::<Toasts>();
    let copied = text.clone();
    view! {
        <div class="snippet">
            <p>
                <b>{name}</b>
                <span class="note">{purpose}</span>
            </p>
            <Button class="link" label=format!("Copy {}", name.to_ascii_lowercase()) on_press=move || toasts.copy(copied.clone()) />
            <textarea readonly aria-label=name rows=rows prop:value=text></textarea>
        </div>
    }
}
