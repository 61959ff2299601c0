//! What an input event in a text area was: typing, a paste, or several lines at once.

use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlTextAreaElement, InputEvent};

/// Key codes.
pub const BACKSPACE: u32 = 8;
pub const ENTER: u32 = 13;

pub fn is_all_selected(field: &HtmlTextAreaElement) -> bool {
    (field.selection_start(), field.selection_end()) == (Ok(Some(0)), Ok(Some(field.text_length())))
}

/// A phone's clipboard may come as plain text, but more of it at once than a key gives.
pub fn is_paste(event: &Event) -> bool {
    event.dyn_ref::<InputEvent>().is_some_and(|event| match &*event.input_type() {
        "insertText" => event.data().is_none_or(|data| data.chars().count() > 2),
        other => other.starts_with("insertFrom") && other != "insertFromComposition",
    })
}

/// Pasting, dropping and dictating all put in several lines at once, which typing never does.
pub fn inserts_lines(event: &Event, text: &str) -> bool {
    event.dyn_ref::<InputEvent>().is_some_and(|event| match event.data() {
        Some(data) => data.len() > 2 && data.contains(['\n', '\r']),
        None => event.input_type().starts_with("insertFrom") && text.contains('\n'),
    })
}

/// What `field` would hold with `text` put in at its caret.
pub fn with_insertion(field: &HtmlTextAreaElement, text: &str) -> String {
    let old = js_sys::JsString::from(field.value());
    let [start, end] =
        [field.selection_start(), field.selection_end()].map(|at| at.ok().flatten().unwrap_or(0));
    let (before, after) = (old.slice(0, start), old.slice(end, old.length()));
    String::from(before) + text + &String::from(after)
}
