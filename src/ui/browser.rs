//! The helpers in public/browser.js, which the script hands over before the first element.

use std::cell::RefCell;

use js_sys::{Array, Function};
use wasm_bindgen::prelude::*;
use web_sys::Worker;

#[wasm_bindgen]
extern "C" {
    #[derive(Clone, Default)]
    pub type Browser;

    /// Whether the app is a folder of files, and not the single file.
    #[wasm_bindgen(method, getter)]
    pub fn hosted(this: &Browser) -> bool;

    /// Loads the rest of the code. `done` gets an argument if that fails.
    #[wasm_bindgen(method)]
    pub fn rest(this: &Browser, done: &Function);

    /// Starts a worker on a task and its parcel.
    #[wasm_bindgen(method, catch)]
    pub fn worker(this: &Browser, message: &Array) -> Result<Worker, JsValue>;

    /// A promise of a file.
    #[wasm_bindgen(method)]
    pub fn example(this: &Browser, name: &str) -> JsValue;

    #[wasm_bindgen(method)]
    pub fn read(this: &Browser, file: &JsValue, done: &Function);

    /// Takes an element out of full screen, or with `toggle` also into it.
    #[wasm_bindgen(method)]
    pub fn fullscreen(this: &Browser, element: &JsValue, toggle: bool);

    #[wasm_bindgen(method, js_name = prefersDark)]
    pub fn prefers_dark(this: &Browser) -> bool;

    /// A `data:` address of a PNG of these samples.
    #[wasm_bindgen(method)]
    pub fn png(this: &Browser, columns: usize, pixels: &[u8]) -> String;

    /// Paints an SVG. `done` gets its pixels, or a PNG at twice the size, or nothing on failure.
    #[wasm_bindgen(method)]
    pub fn paint(this: &Browser, svg: &str, as_png: bool, done: &Function);

    #[wasm_bindgen(method)]
    pub fn print(this: &Browser, html: &str);

    /// Gives a shadow root its style sheet.
    #[wasm_bindgen(method)]
    pub fn dress(this: &Browser, root: &JsValue, css: &str);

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

/// Not public API: public/start.js calls it.
#[wasm_bindgen]
pub fn provide(browser: Browser) {
    BROWSER.set(browser);
    std::panic::set_hook(Box::new(|panic| {
        console_error_panic_hook::hook(panic);
        self::browser().crash();
    }));
}

pub fn browser() -> Browser {
    BROWSER.with_borrow(Browser::clone)
}
