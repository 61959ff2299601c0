use lcs_lab_lessons::settings::catalog;
use leptos::prelude::*;

use super::modal::Modal;
use crate::components::inputs::StringField;
use crate::state::SettingsState;

/// Room to paste and edit long strings. They are the page's own, so there is nothing to confirm.
#[component]
pub fn TextsDialog() -> impl IntoView {
    let arity = catalog::arity(expect_context::<SettingsState>().view.get_untracked());
    view! {
        <Modal class="texts" title="Your texts">
            <div class="columns">
                {(0..arity).map(|place| view! { <StringField place large=true /> }).collect_view()}
            </div>
            <form method="dialog">
                <p class="note">"Paste, type or open a file. Changes apply as you make them."</p>
                <button>"Done"</button>
            </form>
        </Modal>
    }
}
