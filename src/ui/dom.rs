//! Small wrappers around the browser's own interfaces.

use leptos::prelude::window;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, EventTarget, MouseEvent};

use crate::lesson::Data;
use crate::picture::Rect;
use crate::text::push_number;

/// An event listener that is removed when this is dropped.
pub struct Listener {
    target: EventTarget,
    pub name: &'static str,
    callback: Closure<dyn FnMut(Event)>,
}

impl Listener {
    pub fn new(target: &EventTarget, name: &'static str, handle: Box<dyn FnMut(Event)>) -> Self {
        let callback = Closure::wrap(handle);
        _ = target.add_event_listener_with_callback(name, callback.as_ref().unchecked_ref());
        Self { target: target.clone(), name, callback }
    }
}

impl Drop for Listener {
    fn drop(&mut self) {
        _ = self
            .target
            .remove_event_listener_with_callback(self.name, self.callback.as_ref().unchecked_ref());
    }
}

/// A function for JavaScript to call once, with one argument.
pub fn once(work: Box<dyn FnOnce(JsValue)>) -> js_sys::Function {
    Closure::once_into_js(work).unchecked_into()
}

pub fn after(milliseconds: f64, work: Box<dyn FnOnce(JsValue)>) {
    _ = window()
        .set_timeout_with_callback_and_timeout_and_arguments_0(&once(work), milliseconds as i32);
}

/// A random seed that is short enough to read out to a class.
pub fn seed() -> u32 {
    (js_sys::Math::random() * 100_000.0) as u32
}

/// Milliseconds since the page opened.
pub fn now() -> f64 {
    window().performance().map_or(0.0, |performance| performance.now())
}

/// The nearest element at or above the event's true target, inside the shadow root, that matches.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    // No `instanceof`, which fails in a frame that has adopted the element. Any other target throws.
    event.composed_path().get(0).unchecked_into::<Element>().closest(selector).ok()?
}

/// Where the pointer is in `element`, in its own pixels, even if it is scaled as slides are.
pub fn within(element: &Element, event: &MouseEvent) -> (i32, i32) {
    let bounds = element.get_bounding_client_rect();
    let scale = f64::from(element.client_width()) / bounds.width();
    let along = |pointer: i32, edge: f64| ((f64::from(pointer) - edge) * scale) as i32;
    (along(event.client_x(), bounds.x()), along(event.client_y(), bounds.y()))
}

pub fn number_in(element: &Element, attribute: &str) -> Option<u64> {
    element.get_attribute(attribute)?.parse().ok()
}

/// The `value` of the field, list or slider that an event came from.
pub fn value(event: &Event) -> String {
    event.composed_path().get(0).unchecked_into::<Field>().value()
}

/// Writing a field's own text back to it would cost the caret, the undo list and a composition.
pub fn set_value(element: &Element, value: &str) {
    let field: &Field = element.unchecked_ref();
    if field.value() != value {
        field.set_value(value);
    }
}

/// Style that places an element in the picture.
pub fn place(at: Rect) -> String {
    pixels(&[("left", at.x), ("top", at.y), ("width", at.w), ("height", at.h)])
}

pub fn pixels(properties: &[(&str, i32)]) -> String {
    let mut style = String::new();
    for &(name, value) in properties {
        style.push_str(name);
        style.push(':');
        push_number(&mut style, value.into());
        style.push_str("px;");
    }
    style
}

pub fn to_js(data: &Data) -> JsValue {
    match data {
        Data::Null => JsValue::NULL,
        Data::Flag(flag) => (*flag).into(),
        Data::Number(number) => (*number).into(),
        Data::Text(text) => text.into(),
        Data::List(items) => items.iter().map(to_js).collect::<js_sys::Array>().into(),
        Data::Record(fields) => {
            let record = js_sys::Object::new();
            for (name, value) in fields {
                _ = js_sys::Reflect::set(&record, &(*name).into(), &to_js(value));
            }
            record.into()
        }
    }
}

#[wasm_bindgen]
extern "C" {
    /// Throws where the clipboard is not offered, as on a page served without HTTPS.
    #[wasm_bindgen(catch, js_namespace = ["navigator", "clipboard"], js_name = writeText)]
    fn write_text(text: &str) -> Result<Pending, JsValue>;

    /// Any element with a `value`.
    type Field;

    #[wasm_bindgen(method, getter)]
    fn value(this: &Field) -> String;

    #[wasm_bindgen(method, setter)]
    fn set_value(this: &Field, value: &str);

    type Pending;

    #[wasm_bindgen(method)]
    fn then(this: &Pending, fulfilled: &JsValue, rejected: &JsValue);
}

/// Puts `text` on the clipboard, and tells `done` whether that worked.
pub fn copy(text: &str, done: Box<dyn FnOnce(bool)>) {
    match write_text(text) {
        Ok(pending) => {
            // It fulfils with nothing and rejects with an error, so one function serves for both.
            let settle = once(Box::new(move |error| done(error.is_undefined())));
            pending.then(&settle, &settle);
        }
        Err(_) => done(false),
    }
}

pub fn focus(element: Option<Element>) {
    if let Some(element) = element {
        let options = web_sys::FocusOptions::new();
        options.set_prevent_scroll(true);
        _ = element.unchecked_into::<web_sys::HtmlElement>().focus_with_options(&options);
    }
}
