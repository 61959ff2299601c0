use leptos::prelude::*;

use super::modal::Modal;

const KEYS: [(&str, &str); 13] = [
    ("Space", "Play or pause"),
    ("← →", "Step back or forward, as do Page Up and Page Down"),
    ("Home End", "Go to the first or the last step"),
    ("Tab", "Reach a table, where the arrows move from cell to cell, or the cube, which they turn"),
    ("Enter", "In the table: go to the step that wrote the cell"),
    ("+ − 0", "On a diff’s map: zoom in, zoom out, show the whole. The arrows move it"),
    ("Escape", "Leave the table, close a menu, or stop presenting"),
    ("↑ ← D", "In a quiz, or tracing your own path: up, left or diagonal"),
    ("Ctrl+Z", "In your own table: undo. With Shift, redo"),
    ("↓ ↑  ] [", "Presenting: jump a row, or a phase"),
    ("H", "Presenting: hide each value until the class has answered"),
    ("F", "Presenting: full screen"),
    ("?", "Show this list"),
];

#[component]
pub fn KeysDialog() -> impl IntoView {
    let entry = |(key, does)| view! { <dt>{key}</dt> <dd>{does}</dd> };
    view! {
        <Modal class="keys" title="Keys">
            <dl>{KEYS.into_iter().map(entry).collect_view()}</dl>
        </Modal>
    }
}
