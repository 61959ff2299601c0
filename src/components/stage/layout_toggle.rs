use lcs_lab_lessons::picture::{Line, Style};
use leptos::prelude::*;

use crate::components::widgets::aria_bool;
use crate::state::{Actions, Stage};

/// The ways to set a picture out, if it has several.
#[component]
pub fn LayoutToggle() -> impl IntoView {
    let actions = expect_context::<Actions>();
    let choices = expect_context::<Stage>().part(|picture| picture.choices.clone());
    let button = move |Line { style, text }| {
        let Style::Switch(action, on) = style else { return None };
        Some(view! {
            <button aria-pressed=aria_bool(on) on:click=move |_| actions.run(&action)>
                {text.plain()}
            </button>
        })
    };
    move || {
        let buttons: Vec<_> = choices.get().into_iter().filter_map(button).collect();
        (!buttons.is_empty())
            .then(|| view! { <div class="toggle" role="group" aria-label="Layout">{buttons}</div> })
    }
}
