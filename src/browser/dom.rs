//! Small helpers for elements and events.

use std::str::FromStr;

use gloo_events::{EventListener, EventListenerOptions};
use lcs_lab_lessons::picture::Rect;
use leptos::ev::EventDescriptor;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, EventTarget, FocusOptions, HtmlElement, MouseEvent};

/// Listens to something outside the view, until the current component goes.
pub fn listen<E>(target: &EventTarget, event: E, handle: impl Fn(&E::EventType) + 'static)
where
    E: EventDescriptor<EventType: JsCast>,
{
    let options = EventListenerOptions::enable_prevent_default();
    let handle = move |event: &Event| untrack(|| handle(event.unchecked_ref()));
    StoredValue::new_local(EventListener::new_with_options(target, event.name(), options, handle));
}

/// The nearest element at or above the event's true target, inside the shadow root, that matches.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    // No `instanceof`, which fails in a frame that has adopted the element. Any other target throws.
    event.composed_path().get(0).unchecked_into::<Element>().closest(selector).ok()?
}

/// The number in `attribute` of the nearest element at or above the event's target that has it.
pub fn closest_number<T: FromStr>(event: &Event, attribute: &str) -> Option<T> {
    closest(event, &format!("[{attribute}]"))?.get_attribute(attribute)?.parse().ok()
}

/// Where the pointer is in `element`, in its own pixels, even if it is scaled as slides are.
pub fn pointer_in(element: &Element, event: &MouseEvent) -> (i32, i32) {
    let bounds = element.get_bounding_client_rect();
    let scale = f64::from(element.client_width()) / bounds.width();
    let along = |pointer: i32, edge: f64| ((f64::from(pointer) - edge) * scale) as i32;
    (along(event.client_x(), bounds.x()), along(event.client_y(), bounds.y()))
}

#[wasm_bindgen]
extern "C" {
    /// Any element with a `value`.
    type Field;

    #[wasm_bindgen(method, getter)]
    fn value(this: &Field) -> String;

    #[wasm_bindgen(method, setter)]
    fn set_value(this: &Field, value: &str);
}

/// Whether a field with this value holds `text`. It makes each line end LF.
pub fn holds(value: &str, text: &str) -> bool {
    value == text || text.contains('\r') && value == text.replace("\r\n", "\n").replace('\r', "\n")
}

/// Writing a field's own text back to it, as `prop:value` does, would cost the undo list and a
/// composition.
pub fn set_value(element: &Element, value: &str) {
    let field: &Field = element.unchecked_ref();
    if !holds(&field.value(), value) {
        field.set_value(value);
    }
}

/// Style that places an element in the picture. It goes in `prop:style`, since a strict security
/// policy forbids the attribute.
pub fn place(Rect { x, y, w, h }: Rect) -> String {
    format!("left:{x}px;top:{y}px;width:{w}px;height:{h}px;")
}

/// Moves the focus without scrolling.
pub fn focus(element: Option<Element>) {
    if let Some(element) = element {
        let options = FocusOptions::new();
        options.set_prevent_scroll(true);
        _ = element.unchecked_into::<HtmlElement>().focus_with_options(&options);
    }
}
