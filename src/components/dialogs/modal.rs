use leptos::html;
use leptos::prelude::*;

use crate::components::messages::ToastRegion;
use crate::components::widgets::{Icon, IconButton};
use crate::state::Dialogs;

/// A modal dialog that is open for as long as it is mounted.
#[component]
pub fn Modal(class: &'static str, title: &'static str, children: Children) -> impl IntoView {
    let dialogs = expect_context::<Dialogs>();
    let dialog = NodeRef::<html::Dialog>::new();
    Effect::new(move || {
        if let Some(dialog) = dialog.get() {
            _ = dialog.show_modal();
            // One dialog that leads to another hands on its element.
            dialog.set_scroll_top(0);
        }
    });
    // Closing the element, and not just removing it, gives the focus back to where it was.
    let close = move || _ = dialog.get().inspect(|dialog| dialog.close());
    view! {
        <dialog class=format!("card {class}") aria-label=title node_ref=dialog on:close=move |_| dialogs.close()>
            <div class="heading">
                <h2>{title}</h2>
                <IconButton class="bare square" icon=Icon::Close label="Close" on_press=close />
            </div>
            {children()}
            <ToastRegion />
        </dialog>
    }
    .into_any()
}
