use leptos::prelude::*;

use crate::components::widgets::{Icon, IconButton};
use crate::state::{Toast, Toasts};

/// Where a passing message appears. A dialog hides the page's, and so has one of its own.
#[component]
pub fn ToastRegion() -> impl IntoView {
    let toasts = expect_context::<Toasts>();
    let toast = move |Toast { message, text }| {
        view! {
            <p>
                <span>{message}</span>
                <samp>{text}</samp>
            </p>
            <IconButton class="bare square" icon=Icon::Close label="Dismiss" on_press=move || toasts.dismiss() />
        }
    };
    view! {
        <div class="toasts" role="status">
            {move || toasts.current.get().map(toast)}
        </div>
    }
}
