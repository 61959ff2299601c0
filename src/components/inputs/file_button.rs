use lcs_lab_lessons::settings::{Choice, Side};
use leptos::prelude::*;
use web_sys::HtmlInputElement;

use crate::components::widgets::{Icon, IconView};
use crate::state::Files;

/// The button in a field that opens a file.
#[component]
pub fn FileButton(side: Side) -> impl IntoView {
    let files = expect_context::<Files>();
    let open = move |event| {
        let input = event_target::<HtmlInputElement>(&event);
        input.files().inspect(|chosen| files.open(side, chosen));
        // So that choosing the same file again reads it again.
        input.set_value("");
    };
    let label = format!("File for {}", side.name());
    view! {
        <div class="file">
            <IconView icon=Icon::File />
            <input type="file" multiple aria-label=label.clone() title=label on:change=open />
        </div>
    }
}
