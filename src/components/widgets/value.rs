use leptos::html::ElementType;
use leptos::prelude::*;
use wasm_bindgen::JsCast;

use crate::browser::dom;

/// Keeps a text field's value at `value`, and leaves the field alone while that is what it holds.
pub fn bind_value<E>(value: impl Fn() -> String + 'static) -> NodeRef<E>
where
    E: ElementType<Output: JsCast + Clone + 'static> + 'static,
{
    let field = NodeRef::<E>::new();
    Effect::new(move || {
        if let Some(field) = field.get() {
            dom::set_value(field.unchecked_ref(), &value());
        }
    });
    field
}
