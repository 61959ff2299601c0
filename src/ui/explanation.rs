//! The cards with a step's sentence and its pseudocode.

use super::lab::{Lab, Topic};
use super::node::{Node, el};
use super::widgets::{line, styled};
use crate::lesson::Explanation;

/// Past these numbers of characters a sentence is set smaller, so that its card keeps its height.
const SIZES: [(usize, &str); 2] = [(165, "sentence longest"), (100, "sentence long")];

pub fn cards(lab: Lab) -> Vec<Node> {
    let core = lab.watch(Topic::Frame);
    let player = core.player.borrow();
    let (words, listings) = match player.lesson() {
        Some(lesson) => (lesson.explain(player.step()), lesson.listings()),
        None => Default::default(),
    };
    vec![explanation(lab, &words, player.playing), code(&listings, words.code)]
}

fn explanation(lab: Lab, words: &Explanation, playing: bool) -> Node {
    let length = words.sentence.length()
        + words.formula.length().saturating_sub(36)
        + words.next.as_ref().map_or(0, |_| 40);
    let class =
        SIZES.iter().find(|(least, _)| length > *least).map_or("sentence", |(_, class)| class);
    let sentence = styled("p", class, &words.sentence)
        .attr("aria-atomic", "true")
        .attr("aria-live", if playing { "off" } else { "polite" });
    let card = el("section", "card explanation").attr("aria-label", "Explanation").children(vec![
        styled("h2", "", &words.title),
        sentence,
        styled("p", "formula", &words.formula),
    ]);
    match &words.next {
        Some(next) => card.child(line(lab, next)),
        None => card,
    }
}

fn code(listings: &[String], (running, lit): (usize, usize)) -> Node {
    // Every listing takes the room of the longest, so that nothing moves between phases.
    let height = listings.iter().map(|listing| listing.split('\n').count()).max().unwrap_or(0);
    let mut lines = listings.get(running).map_or("", String::as_str).split('\n');
    let mut list = el("ol", "");
    for place in 0..height {
        list = list.child(
            el("li", "")
                .attr_if(place == lit, "aria-current", "step")
                .text(lines.next().unwrap_or_default()),
        );
    }
    el("section", "card code")
        .attr("aria-label", "Pseudocode")
        .child(el("h2", "").text("Pseudocode"))
        .child(list)
}
