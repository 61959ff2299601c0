//! The `<lcs-lab>` element itself, and where it stands.

use leptos::prelude::*;
use wasm_bindgen::JsValue;
use web_sys::{CustomEvent, CustomEventInit, Element, HtmlElement, ShadowRoot};

use crate::browser::python::Sandboxed;
use crate::browser::{dom, observers};

/// How much room the element has, where that changes what is on screen and not only its look.
#[derive(Clone, Copy, PartialEq)]
pub enum Screen {
    Wide,
    /// A phone.
    Narrow,
    /// A page on a phone on its side, or at a high zoom.
    Low,
}

impl Screen {
    fn of(element: &HtmlElement, is_guest: bool) -> Self {
        let height = window().inner_height().ok().and_then(|height| height.as_f64());
        let is_low = !is_guest && height.is_some_and(|height| height < 520.0);
        match element.client_width() {
            560..1000 if is_low => Self::Low,
            // A hidden element has no width.
            1..760 => Self::Narrow,
            _ => Self::Wide,
        }
    }
}

#[derive(Clone, Copy)]
pub struct Host {
    parts: StoredValue<(HtmlElement, ShadowRoot), LocalStorage>,
    /// Whether it is the whole page, with the address and all keys.
    pub is_page: bool,
    /// Whether it is on someone else's page, as a tag or in a frame.
    pub is_guest: bool,
    /// Whether any of it is on screen.
    pub in_sight: RwSignal<bool>,
    pub screen: RwSignal<Screen>,
}

impl Host {
    pub fn new(element: HtmlElement, root: ShadowRoot) -> Self {
        let is_page = element.has_attribute("page");
        let is_guest = !is_page || window().top().ok().flatten() != Some(window());
        let in_sight = RwSignal::new(true);
        observers::on_sight(&element, move |seen| in_sight.set(seen));
        let screen = RwSignal::new(Screen::of(&element, is_guest));
        let parts = StoredValue::new_local((element, root));
        let host = Self { parts, is_page, is_guest, in_sight, screen };
        observers::on_resize(&host.element(), move || {
            let now = Screen::of(&host.element(), is_guest);
            screen.maybe_update(|screen| std::mem::replace(screen, now) != now);
        });
        host
    }

    /// Whether all menus have to share one button.
    pub fn is_compact(self) -> bool {
        self.screen.get() != Screen::Wide
    }

    pub fn python(self) -> Sandboxed {
        Sandboxed::new(self.element())
    }

    pub fn element(self) -> HtmlElement {
        self.parts.read_value().0.clone()
    }

    /// Finds nothing once the element is gone, which a timer may outlive.
    pub fn find(self, selector: &str) -> Option<Element> {
        self.parts.try_read_value()?.1.query_selector(selector).ok()?
    }

    /// Asks src/js/element.js for a new instance, which takes over from this one.
    #[cfg(not(feature = "coursework"))]
    pub fn restart(self) {
        if let Ok(event) = web_sys::Event::new("restart") {
            _ = self.parts.read_value().1.dispatch_event(&event);
        }
    }

    /// Fires an event that bubbles, and leaves any shadow root around the element.
    pub fn dispatch(self, name: &str, detail: &JsValue) {
        let init = CustomEventInit::new();
        init.set_bubbles(true);
        init.set_composed(true);
        init.set_detail(detail);
        let element = self.parts.try_read_value().map(|parts| parts.0.clone());
        if let Some((element, event)) =
            element.zip(CustomEvent::new_with_event_init_dict(name, &init).ok())
        {
            _ = element.dispatch_event(&event);
        }
    }

    pub fn focus(self, selector: &str) {
        dom::focus(self.find(selector));
    }

    /// Whether the focus is nowhere in the document.
    pub fn has_lost_focus(self) -> bool {
        let document = self.parts.try_read_value().and_then(|parts| parts.0.owner_document());
        document.is_some_and(|it| it.active_element().is_none_or(|it| it.tag_name() == "BODY"))
    }

    /// The landmarks of a host's page are its own, so there a part is only a group.
    pub fn landmark(self, role: &'static str) -> &'static str {
        if self.is_page { role } else { "group" }
    }

    /// Closes the menu that is open, with any inside it, and says whether there was one.
    pub fn close_menu(self) -> bool {
        let summary = self.find("details[open]:focus-within > summary");
        let was_open = self.find("details[open]").is_some();
        while let Some(open) = self.find("details[open]") {
            _ = open.remove_attribute("open");
        }
        dom::focus(summary);
        was_open
    }
}
