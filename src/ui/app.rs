//! The parts of the screen, in their places.

use leptos::prelude::*;

use super::lab::{Lab, Topic};
use super::node::{Node, el, live};
use super::widgets::{button, dismiss, progress, toast};
use super::{controls, dialogs, dom, explanation, files, header, inputs, log, stage};
use crate::classroom::code;
use crate::errand::Awaited;
use crate::lesson::Lesson;
use crate::settings::{Choice, Language, Part, View, scoring};

pub fn app(lab: Lab) -> impl IntoView {
    let role = |role| lab.core().landmark(role);
    view! {
        <div class=move || classes(lab) prop:style=move || heights(lab)>
            <header role=role("banner")>{live(lab, "live", header::header)}</header>
            <section class="live" role=role("region") aria-label="Input">
                {live(lab, "inputs", inputs::inputs)}
            </section>
            {live(lab, "live", messages)}
            {live(lab, "live", chore)}
            <div class="main" role=role("main")>
                <section class="card stage" role=role("region") aria-label="Picture" tabindex="-1">
                    {live(lab, "live", stage::toggle)}
                    {live(lab, "picture", stage::picture)}
                </section>
                {live(lab, "live", explanation::cards)}
                {live(lab, "live", log::log)}
            </div>
            <section class="controls" role=role("region") aria-label="Player">
                {live(lab, "live", controls::player)}
                {live(lab, "live", controls::speed)}
            </section>
            {live(lab, "live", dialog)}
        </div>
    }
}

fn heights(lab: Lab) -> String {
    let core = lab.watch(Topic::Frame);
    let (least, parts) =
        (core.player.borrow().lesson().map_or(0, Lesson::least_height), core.parts());
    let (wide, narrow) = (parts.height(true), parts.height(false) + (least - 300).max(0));
    dom::pixels(&[("--least", least), ("--wide", wide), ("--narrow", narrow)])
}

/// The classes that choose the theme and leave parts out.
fn classes(lab: Lab) -> String {
    let core = lab.watch(Topic::Form);
    let player = core.player.borrow();
    let settings = &player.settings;
    let mut classes =
        ["lab ", settings.theme.name(), " view-", settings.question.view.name()].concat();
    for &(part, name) in Part::NAMES {
        if !core.shows(part) {
            classes = classes + " no-" + name;
        }
    }
    let has_code = !matches!(settings.question.view, View::Compare | View::Diff);
    for (holds, class) in [
        (core.is_guest, " guest"),
        (settings.present, " present"),
        (player.mode().is_some(), " active"),
        (
            settings.language != Language::Pseudocode && code::is_offered(settings.question.view),
            " program",
        ),
        (!(has_code && (core.shows(Part::Code) || core.shows(Part::Log))), " no-side"),
    ] {
        classes.push_str(if holds { class } else { "" });
    }
    classes
}

/// Notices about the settings, and the toast. Their regions are always there, so that a screen
/// reader announces what appears in them.
fn messages(lab: Lab) -> Vec<Node> {
    let core = lab.watch(Topic::Form);
    let mut notices = el("div", "notices").attr("role", "status");
    let (player, mut words) = (core.player.borrow(), String::new());
    let at_fields = player.settings.question.view == View::Align && core.shows(Part::Inputs);
    for notice in
        player.notices.iter().filter(|notice| !(at_fields && scoring::NAMES.contains(&notice.name)))
    {
        words = words + &notice.message + " ";
    }
    if !words.is_empty() {
        let words = el("p", "").text(&words);
        notices = notices
            .child(words)
            .child(dismiss(Box::new(move |_| lab.change(&|player| player.notices.clear()))));
    }
    vec![notices, files::complaints(lab, &player), toast(lab)]
}

/// A file that is being read or a patch that is being made, with the means to stop it.
fn chore(lab: Lab) -> Vec<Node> {
    let core = lab.watch(Topic::Frame);
    let player = core.player.borrow();
    let note = el("div", "toasts waiting");
    let note = match (player.files.awaited(), &player.patch) {
        (Some(name), _) => note.child(el("p", "").text("Reading ").text(name).text("…")),
        (_, Some((_, Awaited::Running(_, percent)))) => {
            note.child(el("p", "").text("Making the patch…")).child(progress(*percent))
        }
        _ if player.needs_rest() && !player.has_rest() => note.child(el("p", "").text("Loading…")),
        _ => return Vec::new(),
    };
    let cancel = move |_: &_| {
        lab.change(&|player| {
            player.patch = None;
            if !player.has_rest() {
                player.do_without_rest();
            }
            (0..2).for_each(|side| player.files.abandon(side));
        });
    };
    vec![note.child(button("link", None, "Cancel", Box::new(cancel)))]
}

fn dialog(lab: Lab) -> Vec<Node> {
    let core = lab.watch(Topic::Frame);
    let player = core.player.borrow();
    match &player.dialog {
        Some(which) if player.has_rest() => vec![later!(dialogs::open, lab, which)],
        _ => Vec::new(),
    }
}
