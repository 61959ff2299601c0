//! The steps so far, one a row. Rows are asked of the lesson, never collected.

use leptos::prelude::*;
use web_sys::{Element, MouseEvent};

use super::dom;
use super::lab::{Lab, Topic};
use super::widgets::{button, styled};
use crate::picture::Action;
use crate::settings::Part;
use crate::text::grouped;

/// A run of up to this many steps is listed whole. A longer one starts with its latest rows.
const SHORT_RUN: u64 = 200;
const ROWS: u64 = 24;

pub fn log(lab: Lab) -> AnyView {
    let core = lab.watch(Topic::Frame);
    let (player, step) = (core.player.borrow(), core.player.borrow().step());
    let (extended_at, extra) = core.log_extra.get();
    let extra = if extended_at == step { extra } else { 0 };
    let rows = if player.steps() <= SHORT_RUN && !player.playing { SHORT_RUN } else { ROWS + extra };
    let first = step.saturating_sub(rows) + 1;
    let mut entries = Vec::new();
    if let Some(lesson) = player.lesson().filter(|_| core.shows(Part::Log)) {
        for number in first..=step {
            let cells = lesson.log(number).map(|text| view! { <td>{styled(&text)}</td> });
            entries.push(view! {
                <tr data-step=number.to_string()>
                    <td>{grouped(number)}</td>
                    {Vec::from(cells)}
                </tr>
            });
        }
    }
    let earlier = Box::new(move || {
        lab.core().log_extra.set((step, extra + SHORT_RUN));
        lab.redraw(Topic::Frame);
    });
    let go = move |event: MouseEvent| {
        if let Some(step) = dom::closest(&event, "tr").and_then(|row| dom::number_in(&row, "data-step")) {
            lab.act(&Action::Seek(step));
        }
    };
    let heads = ["Step", "Subproblem", "Condition", "Transition choice"].map(|name| view! { <th>{name}</th> });
    // The list is anchored at its end, so offset 0 shows the latest row.
    let rewind = |list: Element, stay: bool| {
        if !stay && list.has_attribute("data-scrolled") {
            _ = list.remove_attribute("data-scrolled");
            list.set_scroll_top(0);
        }
    };
    let scrolled = |event: web_sys::Event| _ = dom::closest(&event, "div").map(|list| list.set_attribute("data-scrolled", ""));
    view! {
        <section class="card log" aria-label="Log">
            <div tabindex="0" use:rewind={extra > 0} on:scroll=scrolled>
                <p class="note">{if step == 0 { "Each step adds a row here. Click a row to go back to it." } else { "" }}</p>
                <table>
                    <thead><tr>{Vec::from(heads)}</tr></thead>
                    <tbody on:click=go>{entries}</tbody>
                </table>
                {(first > 1).then(|| button("link", None, "Earlier steps", earlier))}
            </div>
        </section>
    }
    .into_any()
}
