//! Unicode's tables: the browser's own in the element, where ours would add half again to the
//! download, and the `unicode-*` crates' everywhere else.

pub use tables::{first_cluster, nfc};

/// Going through upper case joins σ with ς, and ß and ẞ with ss. It would also join the Turkish ı
/// with i, which Unicode's case folding keeps apart.
pub fn caseless(text: &str) -> String {
    text.split('ı').map(tables::caseless).collect::<Vec<_>>().join("ı")
}

#[cfg(all(target_arch = "wasm32", feature = "web"))]
mod tables {
    use js_sys::JsString;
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

    /// A cluster's end depends on one character after it at most, so a short piece will do.
    pub fn first_cluster(text: &str) -> usize {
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

    pub fn nfc(text: &str) -> String {
        JsString::from(text).normalize("NFC").into()
    }

    pub fn caseless(text: &str) -> String {
        let lower = JsString::from(text).to_lower_case();
        lower.to_upper_case().to_lower_case().into()
    }
}

#[cfg(not(all(target_arch = "wasm32", feature = "web")))]
mod tables {
    use unicode_normalization::UnicodeNormalization;
    use unicode_segmentation::UnicodeSegmentation;

    pub fn first_cluster(text: &str) -> usize {
        text.graphemes(true).next().map_or(0, str::len)
    }

    pub fn nfc(text: &str) -> String {
        text.nfc().collect()
    }

    pub fn caseless(text: &str) -> String {
        text.to_lowercase().to_uppercase().to_lowercase()
    }
}
