use leptos::prelude::*;

use crate::components::widgets::{Button, ProgressBar};
use crate::state::Files;

/// A file that is being read or a patch that is being made, with the means to stop it.
#[component]
pub fn Working() -> impl IntoView {
    let files = expect_context::<Files>();
    move || {
        let (words, percent) = match files.with(|slots| slots.awaited().map(String::from)) {
            Some(name) => (format!("Reading {name}…"), None),
            None => ("Making the patch…".into(), Some(files.patch_percent.get()?)),
        };
        Some(view! {
            <div class="toasts waiting">
                <p>{words}</p>
                {percent.map(|percent| view! { <ProgressBar percent /> })}
                <Button class="link" label="Cancel" on_press=move || files.cancel() />
            </div>
        })
    }
}
