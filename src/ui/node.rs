//! Markup that is drawn again from data, as values of one type.
//!
//! Leptos compiles separate code to build, update and drop every `view!`. That suits the page's
//! fixed frame, but for all of the rest it made the download a third larger. So what changes
//! is described as [`Node`]s, and one Leptos effect for each [`live`] part applies the difference.

use std::cell::RefCell;
use std::rc::Rc;

use leptos::prelude::*;
use wasm_bindgen::{JsCast, UnwrapThrowExt};
use web_sys::{Element, Event, HtmlElement};

use super::dom::Listener;
use super::lab::Lab;
use crate::text::number;

pub type Handler = Box<dyn Fn(&Event)>;
type Finish = Box<dyn FnOnce(&Element)>;

/// An element. Its content is either text or children, and text is never parsed as markup.
/// It is boxed so that each step of building one passes a pointer, not a copy.
pub struct Node(Box<Parts>);

#[derive(Default)]
struct Parts {
    tag: &'static str,
    attributes: Vec<(&'static str, String)>,
    text: String,
    children: Vec<Node>,
    handlers: Vec<(&'static str, Handler)>,
    finish: Option<Finish>,
}

/// An element with a class, which may be empty.
pub fn el(tag: &'static str, class: &str) -> Node {
    Node(Box::new(Parts { tag, ..Parts::default() })).attr_if(!class.is_empty(), "class", class)
}

impl Node {
    pub fn attr(mut self, name: &'static str, value: &str) -> Self {
        self.0.attributes.push((name, value.into()));
        self
    }

    pub fn attr_if(self, wanted: bool, name: &'static str, value: &str) -> Self {
        if wanted { self.attr(name, value) } else { self }
    }

    pub fn number(self, name: &'static str, value: usize) -> Self {
        self.attr(name, &number(value as i64))
    }

    pub fn pressed(self, pressed: bool) -> Self {
        self.attr("aria-pressed", if pressed { "true" } else { "false" })
    }

    pub fn text(mut self, text: &str) -> Self {
        self.0.text.push_str(text);
        self
    }

    pub fn child(mut self, child: Node) -> Self {
        self.0.children.push(child);
        self
    }

    pub fn children(mut self, mut children: Vec<Node>) -> Self {
        self.0.children.append(&mut children);
        self
    }

    pub fn on(mut self, event: &'static str, handler: Handler) -> Self {
        self.0.handlers.push((event, handler));
        self
    }

    /// Runs `finish` on the element after each drawing, for what no attribute can say.
    pub fn then(mut self, finish: Finish) -> Self {
        self.0.finish = Some(finish);
        self
    }
}

/// A node for each of `items`.
pub fn each<T>(items: &[T], draw: &dyn Fn(&T) -> Node) -> Vec<Node> {
    let mut nodes = Vec::with_capacity(items.len());
    for item in items {
        nodes.push(draw(item));
    }
    nodes
}

/// A part of the screen that is drawn again whenever a topic that `draw` watches changes.
pub fn live(lab: Lab, class: &'static str, draw: fn(Lab) -> Vec<Node>) -> impl IntoView {
    let keep_drawn = move |parent: Element| {
        let effect = RenderEffect::new(move |drawn: Option<Vec<Drawn>>| {
            let mut drawn = drawn.unwrap_or_default();
            update(&parent, &mut drawn, draw(lab));
            drawn
        });
        lab.core().effects.borrow_mut().push(effect);
    };
    view! { <div class=class use:keep_drawn></div> }
}

/// An element on screen, with what it was last drawn from.
pub struct Drawn {
    element: Element,
    tag: &'static str,
    attributes: Vec<(&'static str, String)>,
    text: String,
    children: Vec<Drawn>,
    handlers: Vec<(Listener, Rc<RefCell<Rc<Handler>>>)>,
}

/// Matches nodes to elements by position, so an element that stays keeps its focus and scroll.
fn update(parent: &Element, drawn: &mut Vec<Drawn>, nodes: Vec<Node>) {
    while drawn.len() > nodes.len() {
        drawn.pop().inspect(|gone| gone.element.remove());
    }
    for (place, Node(node)) in nodes.into_iter().enumerate() {
        if drawn.get(place).is_some_and(|old| old.can_become(&node)) {
            drawn[place].redraw(*node);
            continue;
        }
        let fresh = Drawn::new(node.tag);
        if let Some(old) = drawn.get_mut(place) {
            _ = old.element.replace_with_with_node_1(&fresh.element);
            *old = fresh;
        } else {
            _ = parent.append_child(&fresh.element);
            drawn.push(fresh);
        }
        // Once it is in its place, it can be measured and scrolled.
        drawn[place].redraw(*node);
    }
}

impl Drawn {
    fn new(tag: &'static str) -> Self {
        let element = match tag {
            "svg" | "g" | "path" | "text" => {
                document().create_element_ns(Some("http://www.w3.org/2000/svg"), tag)
            }
            _ => document().create_element(tag),
        };
        Self {
            element: element.unwrap_throw(),
            tag,
            attributes: Vec::new(),
            text: String::new(),
            children: Vec::new(),
            handlers: Vec::new(),
        }
    }

    fn can_become(&self, node: &Parts) -> bool {
        let events = self.handlers.iter().map(|(listener, _)| listener.name);
        self.tag == node.tag && events.eq(node.handlers.iter().map(|(name, _)| *name))
    }

    fn redraw(&mut self, node: Parts) {
        let element = &self.element;
        for (name, _) in &self.attributes {
            if !node.attributes.iter().any(|(kept, _)| kept == name) {
                _ = element.remove_attribute(name);
            }
        }
        for attribute @ (name, value) in &node.attributes {
            match *name {
                _ if self.attributes.contains(attribute) => {}
                // A strict security policy forbids the attribute, and allows this.
                "style" => HtmlElement::style(element.unchecked_ref()).set_css_text(value),
                _ => _ = element.set_attribute(name, value),
            }
        }
        self.attributes = node.attributes;
        if self.text != node.text {
            // Changing a text node costs less layout than replacing it.
            match element.first_child().filter(|_| !self.text.is_empty() && !node.text.is_empty()) {
                Some(text) => text.set_node_value(Some(&node.text)),
                None => element.set_text_content(Some(&node.text)),
            }
            (self.text, self.children) = (node.text, Vec::new());
        }
        update(element, &mut self.children, node.children);
        for (place, (name, handler)) in node.handlers.into_iter().enumerate() {
            if let Some((_, slot)) = self.handlers.get(place) {
                slot.replace(Rc::new(handler));
                continue;
            }
            let slot = Rc::new(RefCell::new(Rc::new(handler)));
            let current = slot.clone();
            let call = move |event| {
                let handler = current.borrow().clone();
                handler(&event);
            };
            self.handlers.push((Listener::new(element, name, Box::new(call)), slot));
        }
        if let Some(finish) = node.finish {
            finish(element);
        }
    }
}
