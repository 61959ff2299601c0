use leptos::prelude::*;

#[component]
pub fn Checkbox(
    label: &'static str,
    checked: bool,
    #[prop(into)] on_toggle: Callback<()>,
) -> impl IntoView {
    view! {
        <label class="check">
            <input type="checkbox" checked=checked on:change=move |_| on_toggle.run(()) />
            <span>{label}</span>
        </label>
    }
}
