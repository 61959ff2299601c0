//! What an input event in a text area was: typing, a paste, or several lines at once.

use lcs_lab_lessons::input::stand_in;
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlTextAreaElement, InputEvent};

/// The most bytes that a field edits. A browser takes too long to lay out more.
pub const EDITABLE: usize = 100_000;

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

/// Stops a paste that the browser would take too long to put in, and gives what the field would
/// then have held. Thousands of lines take it seconds, where setting the value does not.
pub fn intercept(event: &InputEvent, most: usize) -> Option<String> {
    let text = event
        .data()
        .filter(|text| stand_in(text, most).is_some() || text.matches('\n').nth(500).is_some())?;
    let field: HtmlTextAreaElement = event.target()?.unchecked_into();
    event.prevent_default();
    let old = js_sys::JsString::from(field.value());
    let [start, end] =
        [field.selection_start(), field.selection_end()].map(|at| at.ok().flatten().unwrap_or(0));
    let (before, after) = (old.slice(0, start), old.slice(end, old.length()));
    Some(String::from(before) + &text + &String::from(after))
}
