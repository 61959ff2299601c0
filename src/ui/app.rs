//! The parts of the screen, in their places.

use leptos::prelude::*;

use super::lab::{Lab, Topic};
use super::widgets::{icon, icons, live};
use super::{controls, explanation, header, inputs, keys, log, stage};
use crate::settings::{Choice, Part};

pub fn app(lab: Lab) -> impl IntoView {
    view! {
        <div class=move || classes(lab)>
            {header::header(lab)}
            {inputs::inputs(lab)}
            <div class="notices" role="status">{live(lab, notices)}</div>
            <div class="main">
                {stage::stage(lab)}
                {live(lab, explanation::explanation)}
                {live(lab, explanation::code)}
                {live(lab, log::log)}
            </div>
            {controls::controls(lab)}
            <div class="toasts" role="status">{live(lab, toast)}</div>
            {keys::help()}
        </div>
    }
}

/// The classes that choose the theme and leave parts out.
fn classes(lab: Lab) -> String {
    let core = lab.watch(Topic::Form);
    let settings = &core.player.borrow().settings;
    let mut classes = ["lab ", settings.theme.name(), " view-", settings.question.view.name()].concat();
    for &(part, name) in Part::NAMES {
        if !core.shows(part) {
            classes.extend([" no-", name]);
        }
    }
    let has_code = settings.question.view != crate::settings::View::Compare;
    if !(has_code && (core.shows(Part::Code) || core.shows(Part::Log))) {
        classes.push_str(" no-side");
    }
    classes
}

fn notices(lab: Lab) -> AnyView {
    let core = lab.watch(Topic::Form);
    let messages: Vec<_> = core.player.borrow().notices.iter().map(|notice| notice.message.clone()).collect();
    if messages.is_empty() {
        return ().into_any();
    }
    let dismiss = move |_| lab.change(&|player| player.notices.clear());
    view! {
        <p>{messages.join(" ")}</p>
        <button class="bare" aria-label="Dismiss" on:click=dismiss>{icon(icons::CLOSE)}</button>
    }
    .into_any()
}

fn toast(lab: Lab) -> AnyView {
    let Some((message, text)) = lab.watch(Topic::Form).toast.borrow().clone() else {
        return ().into_any();
    };
    view! {
        <p>{message}<samp>{text}</samp></p>
        <button class="bare" aria-label="Dismiss" on:click=move |_| lab.toast(None)>{icon(icons::CLOSE)}</button>
    }
    .into_any()
}
