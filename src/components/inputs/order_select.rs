use lcs_lab_lessons::settings::{Method, Name, View};
use leptos::prelude::*;

use crate::components::widgets::{SettingSelect, options};
use crate::state::SettingsState;

const ORDERS: [(&str, &str); 6] = [
    ("auto", "One that works"),
    ("down", "Rows, down"),
    ("up", "Rows, up"),
    ("columns", "Columns"),
    ("diagonals", "Diagonals"),
    ("needed", "As needed"),
];

/// The order in which a learner's rule is tabulated. It stands over the table where there is room, and
/// under Options, so each needs its own `id`.
#[component]
pub fn OrderSelect(id: &'static str) -> impl IntoView {
    let question = expect_context::<SettingsState>().question;
    let is_tabulated = move || {
        let question = question.read();
        question.view == View::Recurrence && question.assignment.method == Method::Tabulation
    };
    view! {
        <Show when=is_tabulated>
            <SettingSelect id name=Name::Order label="Order" options=options(ORDERS) />
        </Show>
    }
}
