//! The browser's facilities, one a file. This one has those that src/js/browser.js provides.

pub mod clipboard;
pub mod dom;
pub mod observers;
pub mod python;
pub mod storage;
pub mod text_input;
pub mod time;
mod unicode;

use std::cell::RefCell;

use js_sys::Promise;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Worker};

#[wasm_bindgen]
extern "C" {
    #[derive(Clone, Default)]
    pub type Browser;

    /// Whether the app is a folder of files, and not the single file.
    #[wasm_bindgen(method, getter)]
    pub fn hosted(this: &Browser) -> bool;

    /// Whether a newer build has replaced this one on its host.
    #[wasm_bindgen(method, js_name = isOutdated)]
    pub async fn is_outdated(this: &Browser) -> JsValue;

    /// The address of the whole page that goes with this script.
    #[wasm_bindgen(method, getter)]
    pub fn page(this: &Browser) -> String;

    #[wasm_bindgen(method, getter)]
    pub fn python(this: &Browser) -> python::Sandbox;

    #[wasm_bindgen(method, getter)]
    fn storage(this: &Browser) -> storage::WorkStorage;

    /// Loads the module that has every view. An instance that is made after that is one of its own.
    #[wasm_bindgen(method, catch, js_name = loadCoursework)]
    pub async fn load_coursework(this: &Browser) -> Result<JsValue, JsValue>;

    /// Starts a worker, which waits for its WebAssembly and a request.
    #[wasm_bindgen(method, catch)]
    pub fn worker(this: &Browser) -> Result<Worker, JsValue>;

    /// The bytes of that WebAssembly.
    #[wasm_bindgen(method, catch)]
    pub async fn engine(this: &Browser) -> Result<JsValue, JsValue>;

    /// A promise of the bytes of an example's file.
    #[wasm_bindgen(method)]
    pub fn example(this: &Browser, name: &str) -> Promise;

    #[wasm_bindgen(method, js_name = toggleFullscreen)]
    pub fn toggle_fullscreen(this: &Browser, element: &Element);

    /// Does nothing unless this element has the screen.
    #[wasm_bindgen(method, js_name = exitFullscreen)]
    pub fn exit_fullscreen(this: &Browser, element: &Element);

    #[wasm_bindgen(method, js_name = prefersDark)]
    pub fn prefers_dark(this: &Browser) -> bool;

    /// A `data:` address of a PNG of these samples.
    #[wasm_bindgen(method)]
    pub fn png(this: &Browser, columns: usize, pixels: &[u8]) -> String;

    /// Paints an SVG at `scale` times its size, and gives the buffer of its pixels.
    #[wasm_bindgen(method, catch, js_name = paintPixels)]
    pub async fn paint_pixels(this: &Browser, svg: &str, scale: i32) -> Result<JsValue, JsValue>;

    /// The same, as a PNG.
    #[wasm_bindgen(method, catch, js_name = paintPng)]
    pub async fn paint_png(this: &Browser, svg: &str, scale: i32) -> Result<JsValue, JsValue>;

    /// Gives a buffer in zlib's format.
    #[wasm_bindgen(method, catch)]
    pub async fn deflate(this: &Browser, bytes: &[u8]) -> Result<JsValue, JsValue>;

    #[wasm_bindgen(method)]
    pub fn print(this: &Browser, html: &str);

    /// Says that the code has panicked, and must not be called again.
    #[wasm_bindgen(method)]
    fn crash(this: &Browser);

    /// Offers the user a file.
    #[wasm_bindgen(method)]
    pub fn save(this: &Browser, name: &str, bytes: &[u8]);
}

thread_local! {
    static BROWSER: RefCell<Browser> = RefCell::default();
}

/// Not public API: src/js/start.js calls it before the first element.
#[wasm_bindgen]
pub fn provide(browser: Browser) {
    BROWSER.set(browser);
    lcs_lab_core::symbols::unicode::install(&unicode::BrowserTables);
    std::panic::set_hook(Box::new(|panic| {
        console_error_panic_hook::hook(panic);
        self::browser().crash();
    }));
}

pub fn browser() -> Browser {
    BROWSER.with_borrow(Browser::clone)
}

/// A random seed that is short enough to read out to a class.
pub fn random_seed() -> u32 {
    (js_sys::Math::random() * 100_000.0) as u32
}

/// Plain data, as JSON would have it.
pub fn to_js(value: &impl serde::Serialize) -> JsValue {
    let serializer = serde_wasm_bindgen::Serializer::json_compatible();
    value.serialize(&serializer).expect("no count passes 2^53")
}
