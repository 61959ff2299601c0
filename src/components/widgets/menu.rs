use leptos::prelude::*;
use leptos::{ev, html};

use crate::browser::dom;
use crate::state::Host;

/// A button that opens its children below itself. A press anywhere else closes it.
#[component]
pub fn Menu(
    class: &'static str,
    #[prop(into)] label: Signal<String>,
    children: Children,
) -> impl IntoView {
    let (host, menu) = (expect_context::<Host>(), NodeRef::<html::Details>::new());
    dom::listen(&window(), ev::pointerdown, move |event| {
        let open = menu.get().filter(|menu| menu.open());
        if open.is_some_and(|menu| !event.composed_path().includes(&menu, 0)) {
            host.close_menu();
        }
    });
    view! {
        <details class=class node_ref=menu>
            <summary>{move || label.get()}</summary>
            <div class="menu">{children()}</div>
        </details>
    }
}
