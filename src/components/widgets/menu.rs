use leptos::prelude::*;
use leptos::{ev, html};

use crate::browser::dom;

/// A button that opens its children below itself. A press anywhere else closes it.
#[component]
pub fn Menu(class: &'static str, label: &'static str, children: Children) -> impl IntoView {
    let menu = NodeRef::<html::Details>::new();
    dom::listen(&window(), ev::pointerdown, move |event| {
        let open = menu.get().filter(|menu| menu.open());
        if let Some(menu) = open.filter(|menu| !event.composed_path().includes(menu, 0)) {
            menu.set_open(false);
        }
    });
    view! {
        <details class=class node_ref=menu>
            <summary>{label}</summary>
            <div class="menu">{children()}</div>
        </details>
    }
}
