//! Watching an element's size and whether it is on screen, until the current component goes.
//!
//! leptos-use has both, but the signals and watchers that come with them are a larger download.

use js_sys::Array;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{Element, IntersectionObserver, IntersectionObserverEntry, ResizeObserver};

/// An observer's callback, and the means to stop it before the callback is freed.
struct Observing {
    _callback: Closure<dyn Fn(Array)>,
    disconnect: Box<dyn Fn()>,
}

impl Drop for Observing {
    fn drop(&mut self) {
        (self.disconnect)();
    }
}

pub fn on_resize(element: &Element, handle: impl Fn() + 'static) {
    let _callback = Closure::new(move |_| handle());
    if let Ok(observer) = ResizeObserver::new(_callback.as_ref().unchecked_ref()) {
        observer.observe(element);
        let disconnect = Box::new(move || observer.disconnect());
        StoredValue::new_local(Observing { _callback, disconnect });
    }
}

/// Tells `handle` whether any of the element is on screen.
pub fn on_sight(element: &Element, handle: impl Fn(bool) + 'static) {
    let _callback = Closure::new(move |entries: Array| {
        handle(entries.at(-1).unchecked_into::<IntersectionObserverEntry>().is_intersecting());
    });
    if let Ok(observer) = IntersectionObserver::new(_callback.as_ref().unchecked_ref()) {
        observer.observe(element);
        let disconnect = Box::new(move || observer.disconnect());
        StoredValue::new_local(Observing { _callback, disconnect });
    }
}
