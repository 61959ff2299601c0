use leptos::prelude::*;
use leptos::{ev, html};
use wasm_bindgen::JsCast;

use crate::browser::dom;

/// A button that opens its children below itself, until a press or the focus goes elsewhere. Inside
/// another menu it is an entry, whose children take that menu's place.
#[component]
pub fn Menu(
    class: &'static str,
    label: &'static str,
    /// What it holds, which shows where it is an entry.
    #[prop(optional)]
    purpose: &'static str,
    children: Children,
) -> impl IntoView {
    let menu = NodeRef::<html::Details>::new();
    dom::listen(&window(), ev::pointerdown, move |event| {
        let open = menu.get().filter(|menu| menu.open());
        if let Some(menu) = open.filter(|menu| !event.composed_path().includes(menu, 0)) {
            menu.set_open(false);
        }
    });
    // Safari gives a pressed button no focus, so a focus that goes nowhere must leave the menu open.
    let focus_out = move |event: ev::FocusEvent| {
        if let Some((menu, next)) = menu.get().zip(event.related_target())
            && !menu.contains(Some(next.unchecked_ref()))
        {
            menu.set_open(false);
        }
    };
    view! {
        <details class=class node_ref=menu on:focusout=focus_out>
            <summary>
                <b>{label}</b>
                <span aria-hidden="true">{purpose}</span>
            </summary>
            <div class="menu">{children()}</div>
        </details>
    }
    .into_any()
}
