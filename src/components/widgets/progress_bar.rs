use leptos::prelude::*;

#[component]
pub fn ProgressBar(percent: u8) -> impl IntoView {
    view! { <progress aria-label="Progress" max="100" value=percent></progress> }
}
