//! The `<lcs-lab>` element itself, and where it stands.

use leptos::prelude::*;
use web_sys::{Element, HtmlElement, ShadowRoot};

use crate::browser::{dom, observers};

#[derive(Clone, Copy)]
pub struct Host {
    parts: StoredValue<(HtmlElement, ShadowRoot), LocalStorage>,
    /// Whether it is the whole page, with the address and all keys.
    pub is_page: bool,
    /// Whether it is on someone else's page, as a tag or in a frame.
    pub is_guest: bool,
    /// Whether any of it is on screen.
    pub in_sight: RwSignal<bool>,
}

impl Host {
    pub fn new(element: HtmlElement, root: ShadowRoot) -> Self {
        let is_page = element.has_attribute("page");
        let is_guest = !is_page || window().top().ok().flatten() != Some(window());
        let in_sight = RwSignal::new(true);
        observers::on_sight(&element, move |seen| in_sight.set(seen));
        Self { parts: StoredValue::new_local((element, root)), is_page, is_guest, in_sight }
    }

    pub fn element(self) -> HtmlElement {
        self.parts.read_value().0.clone()
    }

    /// Finds nothing once the element is gone, which a timer may outlive.
    pub fn find(self, selector: &str) -> Option<Element> {
        self.parts.try_read_value()?.1.query_selector(selector).ok()?
    }

    pub fn focus(self, selector: &str) {
        dom::focus(self.find(selector));
    }

    /// The landmarks of a host's page are its own, so there a part is only a group.
    pub fn landmark(self, role: &'static str) -> &'static str {
        if self.is_page { role } else { "group" }
    }

    /// `command` for an entry of a menu. The menu closes first, so that the command can move the focus.
    pub fn after_closing_menu(self, command: impl Fn() + Copy) -> impl Fn() + Copy {
        move || {
            self.close_menu();
            command();
        }
    }

    /// Closes the menu that is open, and says whether there was one.
    pub fn close_menu(self) -> bool {
        let Some(open) = self.find("details[open]") else { return false };
        let summary = self.find("details[open]:focus-within summary");
        _ = open.remove_attribute("open");
        dom::focus(summary);
        true
    }
}
