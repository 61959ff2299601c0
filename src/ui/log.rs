//! The steps so far, one a row. Rows are asked of the lesson, never collected.

use web_sys::Event;

use super::dom;
use super::lab::{Lab, Topic};
use super::node::{Node, each, el};
use super::widgets::{button, card, styled};
use crate::picture::Action;
use crate::settings::Part;
use crate::text::{grouped, number};

/// A paused run of up to this many steps is listed whole. Any other starts with its latest rows.
const SHORT_RUN: u64 = 200;
const ROWS: u64 = 16;

/// A step's number, with only its end if it would crowd out the other columns.
fn numbered(step: u64) -> String {
    let digits = grouped(step);
    if digits.len() > 10 { ["…", &digits[digits.len() - 7..]].concat() } else { digits }
}

pub fn log(lab: Lab) -> Vec<Node> {
    let core = lab.watch(Topic::Frame);
    let player = core.player.borrow();
    let (step, (extended_at, extra)) = (player.step(), core.log_extra.get());
    let extra = if extended_at == step { extra } else { 0 };
    let rows =
        if player.steps() <= SHORT_RUN && !player.playing { SHORT_RUN } else { ROWS + extra };
    let first = step.saturating_sub(rows) + 1;

    let go = move |event: &Event| {
        if let Some(step) =
            dom::closest(event, "tr").and_then(|row| dom::number_in(&row, "data-step"))
        {
            lab.act(&Action::Seek(step));
        }
    };
    let mut body = el("tbody", "").on("click", Box::new(go));
    if let Some(lesson) = player.lesson().filter(|_| core.shows(Part::Log) && !player.is_asking()) {
        for step in first..=step {
            let row = el("tr", "")
                .attr("data-step", &number(step as i64))
                .child(el("td", "").text(&numbered(step)));
            body =
                body.child(row.children(each(&lesson.log(step), &|text| styled("td", "", text))));
        }
    }
    let [first_head, second, third] = player.lesson().map_or([""; 3], |lesson| lesson.log_heads());
    let heads = each(&["Step", first_head, second, third], &|name| el("th", "").text(name));
    let hint = if player.is_asking() {
        "The log is hidden until you have answered."
    } else if step == 0 && player.steps() > 0 {
        "Each step adds a row. Click a row to go back to it."
    } else {
        ""
    };
    // Setting the offset forces a layout, so it is done only if the list has left its end.
    let scrolled = move |event: &Event| {
        lab.core()
            .log_scrolled
            .set(dom::closest(event, "div").is_some_and(|list| list.scroll_top() != 0));
    };
    let mut list = el("div", "")
        .attr("tabindex", "0")
        .child(el("p", "note").text(hint))
        .child(
            el("table", "").child(el("thead", "").child(el("tr", "").children(heads))).child(body),
        )
        .on("scroll", Box::new(scrolled));
    // The list is anchored at its end, so offset 0 shows the latest row.
    if extra == 0 && core.log_scrolled.take() {
        list = list.then(Box::new(|list| list.set_scroll_top(0)));
    }
    if first > 1 && !player.is_asking() {
        let earlier = move |_: &_| {
            lab.core().log_extra.set((step, extra + SHORT_RUN));
            lab.redraw(Topic::Frame);
        };
        list = list.child(button("link", None, "Earlier steps", Box::new(earlier)));
    }
    vec![card(lab, "log", "Log").child(list)]
}
