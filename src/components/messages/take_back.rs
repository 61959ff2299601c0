use leptos::prelude::*;

use crate::components::widgets::{Button, Icon, IconButton};
use crate::state::{Address, Host, SettingsState};

/// Offers back the strings or the work that something has replaced.
#[component]
pub fn TakeBack() -> impl IntoView {
    let (editor, address) = (expect_context::<SettingsState>().editor, expect_context::<Address>());
    let host = expect_context::<Host>();
    let message =
        Memo::new(move |_| editor.read().replaced.as_ref().map(|replaced| replaced.message()));
    let take_back = move || {
        address.navigate(|| editor.write().take_back());
        host.focus(".stage");
    };
    let offer = move |message| {
        let dismiss = move || editor.write().replaced = None;
        view! {
            <p>{message}</p>
            <Button class="link" label="Bring them back" on_press=take_back />
            <IconButton class="bare square" icon=Icon::Close label="Let them go" on_press=dismiss />
        }
    };
    view! { <div class="notices replaced" aria-live="polite">{move || message.get().map(offer)}</div> }
}
