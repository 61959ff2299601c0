//! The browser's own Unicode tables, which spare the page a download of ours.

use std::cell::RefCell;
use std::collections::HashSet;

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
    /// Clusters that have been met, each with the character that ended it. A script has few, and
    /// asking the browser takes a hundred times as long.
    static KNOWN: RefCell<HashSet<String>> = RefCell::default();
}

const LONGEST_KNOWN: usize = 8;
const MOST_KNOWN: usize = 100_000;

/// The browser is given a short piece, and a longer one only if the cluster fills that.
fn ask_first_cluster(text: &str) -> usize {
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

pub struct BrowserTables;

impl Tables for BrowserTables {
    /// A cluster's end depends on one character after it at most.
    fn first_cluster(&self, text: &str) -> usize {
        let with_next = |end: usize| &text[..text.ceil_char_boundary(end + 1)];
        KNOWN.with_borrow_mut(|known| {
            let mut ends = text.char_indices().skip(1).take(LONGEST_KNOWN).map(|(end, _)| end);
            ends.find(|&end| known.contains(with_next(end))).unwrap_or_else(|| {
                let end = ask_first_cluster(text);
                if end < text.len().min(4 * LONGEST_KNOWN) && known.len() < MOST_KNOWN {
                    known.insert(with_next(end).into());
                }
                end
            })
        })
    }

    fn nfc(&self, text: &str) -> String {
        JsString::from(text).normalize("NFC").into()
    }

    fn caseless(&self, text: &str) -> String {
        JsString::from(text).to_lower_case().to_upper_case().to_lower_case().into()
    }
}
