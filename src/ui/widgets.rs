//! Small pieces that several parts of the screen use.

use leptos::prelude::*;
use web_sys::Event;

use super::dom;
use super::lab::Lab;
use crate::picture::{Line, Stroke, Style};
use crate::text::Text;

/// A part of the screen that is drawn again when a topic that it watches changes. Going through
/// this one function keeps the download small: Leptos compiles a copy of itself for each closure.
pub fn live(lab: Lab, draw: fn(Lab) -> AnyView) -> AnyView {
    (move || draw(lab)).into_any()
}

/// Outlines in a box of 16 by 16.
pub mod icons {
    pub const LOGO: &str = "M13 13 3.5 3.5M3 10V3h7";
    pub const FIRST: &str = "M3 3v10M13 3v10L5.5 8z";
    pub const BACK: &str = "M11.5 3v10L4 8z";
    pub const PLAY: &str = "M4.5 3v10L12 8z";
    pub const PAUSE: &str = "M4 3h2v10H4zM10 3h2v10h-2z";
    pub const LAST: &str = "M13 3v10M3 3v10l7.5-5z";
    pub const SWAP: &str = "M2.5 5h11M11 2.5 13.5 5 11 7.5M13.5 11h-11M5 8.5 2.5 11 5 13.5";
    pub const CLOSE: &str = "m4 4 8 8M12 4l-8 8";
}

pub fn icon(outline: &'static str) -> impl IntoView {
    view! { <svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=outline /></svg> }
}

/// A button with an optional icon. `name` is its accessible name, which `class` may hide.
pub fn button(class: &'static str, outline: Option<&'static str>, name: &'static str, press: Box<dyn Fn()>) -> impl IntoView {
    view! {
        <button class=class title=name on:click=move |_| press()>{outline.map(icon)}<span>{name}</span></button>
    }
}

pub fn styled(text: &Text) -> impl IntoView + use<> {
    let span = |span: &crate::text::Span| {
        let tone = span.tone.map_or("", |tone| tone.class());
        let class = [if span.quoted { "quoted " } else { "" }, if tone.is_empty() { "" } else { "chip " }, tone].concat();
        view! { <span class=class>{span.text.clone()}</span> }
    };
    text.0.iter().map(span).collect::<Vec<_>>()
}

pub fn line(lab: Lab, line: &Line) -> AnyView {
    let (class, name) = match &line.style {
        Style::Button(action) => {
            let action = action.clone();
            return view! { <button class="link" on:click=move |_| lab.act(&action)>{styled(&line.text)}</button> }.into_any();
        }
        Style::Label => ("label", ""),
        Style::Big => ("big", ""),
        Style::Symbols("") if line.text.plain().len() <= 12 => ("symbols answer short", ""),
        Style::Symbols("") => ("symbols answer", ""),
        Style::Symbols(name) => ("symbols", *name),
        Style::Item => ("item", ""),
        Style::Note => ("note", ""),
        Style::Hint => ("note hint", ""),
    };
    view! { <p class=class data-name=name><bdi>{styled(&line.text)}</bdi></p> }.into_any()
}

pub fn strokes(strokes: &[Stroke]) -> impl IntoView + use<> {
    let path = |stroke: &Stroke| {
        view! { <path class=[stroke.kind, " ", stroke.tone.class()].concat() d=stroke.data.clone() /> }
    };
    view! { <svg class="strokes" aria-hidden="true">{strokes.iter().map(path).collect::<Vec<_>>()}</svg> }
}

/// A button that opens `content` below itself.
pub fn menu(class: &'static str, name: &'static str, content: AnyView) -> impl IntoView {
    view! {
        <details class=class><summary>{name}</summary><div class="menu">{content}</div></details>
    }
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

/// A drop-down list of `(value, label)` pairs that sets the setting `name`.
pub fn select(lab: Lab, name: &'static str, label: &'static str, options: Vec<(String, String)>) -> AnyView {
    let chosen = lab.core().player.borrow().settings.get(name).unwrap_or_default();
    let option = |(value, label): (String, String)| {
        let selected = value == chosen;
        view! { <option value=value prop:selected=selected>{label}</option> }
    };
    let choose = move |event: Event| lab.change(&|player| player.edit(name, &dom::value(&event)));
    view! {
        <div class="choice">
            <label for=name>{label}</label>
            <select id=name on:change=choose>{options.into_iter().map(option).collect::<Vec<_>>()}</select>
        </div>
    }
    .into_any()
}
