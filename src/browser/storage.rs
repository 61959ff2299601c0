//! The browser's storage, as src/js/storage.js offers it.

use std::sync::Arc;

use js_sys::{Array, Uint8Array};
use lcs_lab_lessons::settings::store::{Store, Stored};
use wasm_bindgen::prelude::*;

use super::browser;

#[wasm_bindgen]
extern "C" {
    pub type WorkStorage;

    #[wasm_bindgen(method)]
    fn take(this: &WorkStorage) -> Array;

    #[wasm_bindgen(method)]
    fn save(this: &WorkStorage, changes: Array);

    #[wasm_bindgen(method, js_name = isSaving)]
    fn is_saving(this: &WorkStorage) -> bool;

    #[wasm_bindgen(method)]
    fn clear(this: &WorkStorage);
}

/// Pairs of a key and a string, bytes or null.
pub fn to_js<'a>(entries: impl Iterator<Item = (&'a String, Option<&'a Stored>)>) -> Array {
    let value = |value: Option<&Stored>| match value {
        Some(Stored::Text(text)) => text.as_str().into(),
        Some(Stored::Bytes(bytes)) => Uint8Array::from(&bytes[..]).into(),
        None => JsValue::NULL,
    };
    entries.map(|(key, stored)| Array::of2(&key.into(), &value(stored))).collect()
}

pub fn from_js(pairs: &Array) -> Store {
    let entry = |pair: JsValue| {
        let pair: Array = pair.unchecked_into();
        let bytes = || Stored::Bytes(Arc::new(Uint8Array::new(&pair.get(1)).to_vec()));
        Some((
            pair.get(0).as_string()?,
            pair.get(1).as_string().map_or_else(bytes, |text| Stored::Text(Arc::new(text))),
        ))
    };
    Store::new(pairs.iter().filter_map(entry).collect())
}

/// What the tab had kept when the page opened.
pub fn take() -> Store {
    from_js(&browser().storage().take())
}

pub fn save<'a>(changes: impl Iterator<Item = (&'a String, Option<&'a Stored>)>) {
    browser().storage().save(to_js(changes));
}

pub fn is_saving() -> bool {
    browser().storage().is_saving()
}

pub fn clear() {
    browser().storage().clear();
}
