//! The browser's own Unicode tables, which spare the page a download of ours.

use js_sys::JsString;
use lcs_lab_core::symbols::unicode::Tables;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = Intl)]
    type Segmenter;
    type Segments;
    type Segment;

    #[wasm_bindgen(constructor, js_namespace = Intl)]
    fn new() -> Segmenter;

    #[wasm_bindgen(method, js_name = segment)]
    fn split(this: &Segmenter, text: &str) -> Segments;

    #[wasm_bindgen(method)]
    fn containing(this: &Segments, index: u32) -> Segment;

    #[wasm_bindgen(method, getter)]
    fn segment(this: &Segment) -> String;
}

thread_local! {
    static SEGMENTER: Segmenter = Segmenter::new();
}

pub struct BrowserTables;

impl Tables for BrowserTables {
    /// A cluster's end depends on one character after it at most, so a short piece will do.
    fn first_cluster(&self, text: &str) -> usize {
        let mut bytes = 32;
        loop {
            let piece = &text[..text.floor_char_boundary(bytes)];
            let cluster =
                SEGMENTER.with(|segmenter| segmenter.split(piece).containing(0).segment().len());
            if cluster < piece.len() || piece.len() == text.len() {
                return cluster;
            }
            bytes *= 4;
        }
    }

    fn nfc(&self, text: &str) -> String {
        JsString::from(text).normalize("NFC").into()
    }

    fn caseless(&self, text: &str) -> String {
        JsString::from(text).to_lower_case().to_upper_case().to_lower_case().into()
    }
}
