//! The cards with a step's sentence and its pseudocode.

use super::lab::{Lab, Topic};
use super::node::{Node, el};
use super::widgets::{line, styled};
use crate::lesson::{Explanation, catalog};
use crate::picture::{Action, Line};
use crate::settings::{Part, View};

/// Past these numbers of characters a sentence is set smaller, so that its card keeps its height.
const SIZES: [(usize, &str); 2] = [(165, "sentence longest"), (100, "sentence long")];

pub fn cards(lab: Lab) -> Vec<Node> {
    let core = lab.watch(Topic::Frame);
    let player = core.player.borrow();
    let (words, listings) = match player.lesson() {
        Some(lesson) => (lesson.explain(player.step()), lesson.listings()),
        None => Default::default(),
    };
    let mut heading = el("div", "heading").child(styled("h2", "", &words.title));
    if player.lesson().is_some() && player.step() == player.steps() && core.shows(Part::Views) {
        let link = match catalog::next(player.settings.question.view) {
            Some(next) => Line::button(say!("Next: {}", catalog::title(next)), Action::Open(next)),
            None => Line::button(say!("Back to the table"), Action::Open(View::Tabulation)),
        };
        heading = heading.child(line(lab, &link));
    }
    let aside =
        player.lesson().and_then(|lesson| lesson.aside(player.step())).map(|link| line(lab, &link));
    vec![explanation(heading, &words, aside, player.playing), code(&listings, words.code)]
}

fn explanation(heading: Node, words: &Explanation, aside: Option<Node>, playing: bool) -> Node {
    let length = words.sentence.length()
        + words.formula.length().saturating_sub(36)
        + if aside.is_some() { 34 } else { 0 };
    let class =
        SIZES.iter().find(|(least, _)| length > *least).map_or("sentence", |(_, class)| class);
    let spoken = styled("span", "", &words.sentence)
        .attr("aria-atomic", "true")
        .attr("aria-live", if playing { "off" } else { "polite" });
    let sentence = el("p", class).child(spoken).children(aside.into_iter().collect());
    el("section", "card explanation").attr("aria-label", "Explanation").children(vec![
        heading,
        sentence,
        styled("p", "formula", &words.formula),
    ])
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
