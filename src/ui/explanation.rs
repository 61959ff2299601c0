//! The cards with a step's sentence and its pseudocode.

use leptos::prelude::*;

use super::lab::{Lab, Topic};
use super::widgets::{line, styled};
use crate::lesson::Explanation;

/// Past these numbers of characters a sentence is set smaller, so that its card keeps its height.
const SIZES: [(usize, &str); 2] = [(190, "sentence longest"), (120, "sentence long")];

pub fn explanation(lab: Lab) -> AnyView {
    let core = lab.watch(Topic::Frame);
    let player = core.player.borrow();
    let words = player.lesson().map_or_else(Explanation::default, |lesson| lesson.explain(player.step()));
    let length = words.sentence.plain().chars().count() + words.formula.plain().chars().count().saturating_sub(36);
    let class = SIZES.iter().find(|(least, _)| length > *least).map_or("sentence", |(_, class)| class);
    view! {
        <section class="card explanation" aria-label="Explanation">
            <h2>{styled(&words.title)}</h2>
            <p class=class aria-atomic="true" aria-live=if player.playing { "off" } else { "polite" }>{styled(&words.sentence)}</p>
            <p class="formula">{styled(&words.formula)}</p>
            {words.next.map(|next| line(lab, &next))}
        </section>
    }
    .into_any()
}

pub fn code(lab: Lab) -> AnyView {
    let core = lab.watch(Topic::Frame);
    let player = core.player.borrow();
    let (listings, (running, lit)) = match player.lesson() {
        Some(lesson) => (lesson.listings(), lesson.explain(player.step()).code),
        None => Default::default(),
    };
    // Every listing takes the room of the longest, so that nothing moves between phases.
    let height = listings.iter().map(|listing| listing.split('\n').count()).max().unwrap_or(0);
    let mut lines = listings.get(running).map_or("", String::as_str).split('\n');
    let row = |place| view! { <li aria-current=(place == lit).then_some("step")>{lines.next().unwrap_or_default().to_owned()}</li> };
    view! {
        <section class="card code" aria-label="Pseudocode">
            <h2>"Pseudocode"</h2>
            <ol>{(0..height).map(row).collect::<Vec<_>>()}</ol>
        </section>
    }
    .into_any()
}
