use leptos::prelude::*;

use crate::components::widgets::{Button, Icon, IconButton};

/// A slim line about the strings, with a button unless its label is empty. Once dismissed, it stays
/// away until it has something else to say.
#[component]
pub fn Remark(
    #[prop(into)] words: Callback<(), Option<(String, &'static str)>>,
    #[prop(into)] on_press: Callback<()>,
    /// For a caller that may have the same words to say about something new.
    #[prop(optional)]
    dismissed: RwSignal<bool>,
) -> impl IntoView {
    let words = Memo::new(move |_| words.run(()));
    Effect::new(move || {
        words.track();
        dismissed.set(false);
    });
    let line = move |(text, label): (String, &'static str)| {
        view! {
            <p>{text}</p>
            {(!label.is_empty()).then(|| view! { <Button class="link" label on_press /> })}
            <IconButton class="bare square" icon=Icon::Close label="Hide this note" on_press=move || dismissed.set(true) />
        }
    };
    view! {
        <div class="notices remark" aria-live="polite">
            {move || words.get().filter(|_| !dismissed.get()).map(line)}
        </div>
    }
    .into_any()
}
