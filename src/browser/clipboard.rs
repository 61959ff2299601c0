//! The clipboard.

use js_sys::Promise;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

#[wasm_bindgen]
extern "C" {
    /// Throws where the clipboard is not offered, as on a page served without HTTPS.
    #[wasm_bindgen(catch, js_namespace = ["navigator", "clipboard"], js_name = writeText)]
    fn write_text(text: &str) -> Result<Promise, JsValue>;
}

/// Starts to copy at once, while the click still counts. The future says whether it worked.
pub fn copy(text: &str) -> impl Future<Output = bool> + use<> {
    let started = write_text(text).map(JsFuture::from);
    async move {
        match started {
            Ok(copying) => copying.await.is_ok(),
            Err(_) => false,
        }
    }
}
