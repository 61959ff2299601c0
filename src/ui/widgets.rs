//! Small pieces that several parts of the screen use.

use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlDialogElement, HtmlInputElement};

use super::dom;
use super::lab::{Lab, Topic};
use super::node::{Handler, Node, each, el};
use crate::picture::{Action, Line, Style};
use crate::text::{Span, Text};

/// Outlines in a box of 16 by 16.
pub mod icons {
    pub const LOGO: &str = "M13 13 3.5 3.5M3 10V3h7";
    pub const FIRST: &str = "M3 3v10M13 3v10L5.5 8z";
    pub const BACK: &str = "M10.5 3 5 8M5 8l5.5 5";
    pub const FORWARD: &str = "M5.5 3 11 8M11 8l-5.5 5";
    pub const PLAY: &str = "M4.5 3v10L12 8z";
    pub const PAUSE: &str = "M4 3h2v10H4zM10 3h2v10h-2z";
    pub const LAST: &str = "M13 3v10M3 3v10l7.5-5z";
    pub const SWAP: &str = "M2.5 5h11M11 2.5 13.5 5 11 7.5M13.5 11h-11M5 8.5 2.5 11 5 13.5";
    pub const FILE: &str = "M2 12.5v-9h4L7.5 5H13v2M2 12.5 4 7h10.5l-2 5.5z";
    pub const CLOSE: &str = "m4 4 8 8M12 4l-8 8";
}

pub fn icon(outline: &str) -> Node {
    el("svg", "icon")
        .attr("viewBox", "0 0 16 16")
        .attr("aria-hidden", "true")
        .child(el("path", "").attr("d", outline))
}

/// A button with an optional icon. The class `square` shows the icon alone.
pub fn button(class: &str, outline: Option<&str>, name: &str, press: Handler) -> Node {
    let mut button =
        el("button", class).on("click", press).attr_if(class.ends_with("square"), "title", name);
    if let Some(outline) = outline {
        button = button.child(icon(outline));
    }
    button.child(el("span", "").text(name))
}

/// An element that holds `text`.
pub fn styled(tag: &'static str, class: &str, text: &Text) -> Node {
    if let [Span { text, tone: None, quoted: false }] = &text.0[..] {
        return el(tag, class).text(text);
    }
    el(tag, class).children(each(&text.0, &|span| {
        let mut class = String::from(if span.quoted { "quoted" } else { "" });
        if let Some(tone) = span.tone {
            class = class + " chip " + tone.class();
        }
        el("span", &class).text(&span.text)
    }))
}

pub fn line(lab: Lab, line: &Line) -> Node {
    let act = |class, action: &Action| {
        let action = action.clone();
        styled("button", class, &line.text).on("click", Box::new(move |_| lab.act(&action)))
    };
    let (class, name) = match &line.style {
        Style::Button(action) => {
            return act("link", action).attr_if(
                matches!(action, Action::Open(_) | Action::Carry(_)),
                "role",
                "link",
            );
        }
        Style::Switch(action, on) => {
            return act("switch", action)
                .attr("role", "switch")
                .attr("aria-checked", if *on { "true" } else { "false" });
        }
        Style::Meter(tone, full) => {
            let style = say!("--full:{}e-1%", *full as i64).plain();
            return styled("p", &["meter ", tone.class()].concat(), &line.text)
                .attr("style", &style);
        }
        Style::Label => ("label", ""),
        Style::Big => ("big", ""),
        Style::Symbols("") if line.text.length() <= 10 => ("symbols answer short", ""),
        Style::Symbols("") => ("symbols answer", ""),
        Style::Symbols(name) => ("symbols", *name),
        Style::Item => ("item", ""),
        Style::Choice => ("option", ""),
        Style::Note => ("note", ""),
        Style::Hint => ("note hint", ""),
    };
    el("p", class).attr("data-name", name).child(styled("bdi", "", &line.text))
}

/// A button that opens `content` below itself.
pub fn menu(class: &str, name: &str, content: Vec<Node>) -> Node {
    el("details", class)
        .child(el("summary", "").text(name))
        .child(el("div", "menu").children(content))
}

/// Closes any open menu, unless `event` happened inside it. Says whether one was open.
pub fn close_menus(lab: Lab, event: Option<&Event>) -> bool {
    let Some(open) = lab.core().find("details[open]") else { return false };
    if event.and_then(|event| dom::closest(event, "details")).as_ref() != Some(&open) {
        let summary = lab.core().find("details[open]:focus-within summary");
        _ = open.remove_attribute("open");
        dom::focus(summary);
    }
    true
}

pub fn option(value: &str, label: &str) -> Node {
    el("option", "").attr("value", value).text(label)
}

/// A drop-down list that shows `chosen`.
pub fn list(chosen: &str, options: Vec<Node>, choose: Box<dyn Fn(&str)>) -> Node {
    let chosen = String::from(chosen);
    el("select", "")
        .children(options)
        .then(Box::new(move |list| dom::set_value(list, &chosen)))
        .on("change", Box::new(move |event| choose(&dom::value(event))))
}

/// A list that shows and sets the setting `name`.
pub fn select(lab: Lab, name: &'static str, label: &str, options: Vec<Node>) -> Node {
    let chosen = lab.core().player.borrow().spelled_out().get(name).unwrap_or_default();
    let choose = move |value: &str| lab.change(&|player| player.edit(name, value));
    let list = list(&chosen, options, Box::new(choose)).attr("id", name);
    el("div", "choice").child(el("label", "").attr("for", name).text(label)).child(list)
}

pub fn check(name: &str, on: bool, toggle: Handler) -> Node {
    let set = move |input: &Element| input.unchecked_ref::<HtmlInputElement>().set_checked(on);
    let input = el("input", "").attr("type", "checkbox").on("change", toggle).then(Box::new(set));
    el("label", "check").child(input).child(el("span", "").text(name))
}

/// A button that puts `text` on the clipboard.
pub fn copier(lab: Lab, name: &str, text: String) -> Node {
    button("link", None, name, Box::new(move |_| lab.copy(&text, "Copied.")))
}

pub fn dismiss(press: Handler) -> Node {
    button("bare square", Some(icons::CLOSE), "Dismiss", press)
}

/// The region for a passing message. A dialog hides the page's, and so has one of its own.
pub fn toast(lab: Lab) -> Node {
    let (core, region) = (lab.watch(Topic::Form), el("div", "toasts").attr("role", "status"));
    let Some((message, text)) = &*core.toast.borrow() else { return region };
    let words = el("p", "").child(el("span", "").text(message)).child(el("samp", "").text(text));
    region.child(words).child(dismiss(Box::new(move |_| lab.toast(None))))
}

pub fn progress(percent: u8) -> Node {
    el("progress", "")
        .attr("aria-label", "Progress")
        .attr("max", "100")
        .number("value", percent.into())
}

/// A modal dialog that is open for as long as it is drawn. `closed` must stop it being drawn.
/// A card of the screen, which a screen reader lists by `name`.
pub fn card(lab: Lab, class: &str, name: &str) -> Node {
    el("section", &["card ", class].concat())
        .attr("role", lab.core().landmark("region"))
        .attr("aria-label", name)
}

pub fn dialog(class: &str, title: &str, content: Vec<Node>, closed: Handler) -> Node {
    let close = |event: &Event| {
        dom::closest(event, "dialog")
            .inspect(|dialog| dialog.unchecked_ref::<HtmlDialogElement>().close());
    };
    let open = |dialog: &Element| {
        // Its `close` event comes some time after it has closed, and it must not open again in between.
        if dialog.is_connected() && !dialog.has_attribute("data-shown") {
            _ = dialog.set_attribute("data-shown", "");
            _ = dialog.unchecked_ref::<HtmlDialogElement>().show_modal();
        }
    };
    let heading = el("div", "heading").child(el("h2", "").text(title)).child(button(
        "bare square",
        Some(icons::CLOSE),
        "Close",
        Box::new(close),
    ));
    el("dialog", &["card ", class].concat())
        .attr("aria-label", title)
        .child(heading)
        .children(content)
        .on("close", closed)
        .then(Box::new(open))
}
