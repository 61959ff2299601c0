//! The card with a step's sentence.

use super::code;
use super::lab::{Lab, Topic};
use super::node::{Node, el};
use super::widgets::{card, line, styled};
use crate::lesson::{Explanation, catalog};
use crate::picture::{Action, Line};
use crate::settings::{Part, View};

/// Past these numbers of characters a sentence is set smaller, so that its card keeps its height.
const SIZES: [(usize, &str); 2] = [(165, "sentence longest"), (100, "sentence long")];

pub fn cards(lab: Lab) -> Vec<Node> {
    let core = lab.watch(Topic::Frame);
    let player = core.player.borrow();
    let words = player.explanation().unwrap_or_default();
    let tag = if words.title.length() > 0 { "h2" } else { "span" };
    let mut heading = el("div", "heading").child(styled(tag, "", &words.title));
    if player.lesson().is_some()
        && player.step() == player.steps()
        && core.shows(Part::Views)
        && !player.is_asking()
    {
        let link = match catalog::next(player.settings.question.view) {
            Some(next) => Line::button(say!("Next: {}", catalog::title(next)), Action::Open(next)),
            None => Line::button(say!("Back to the table"), Action::Open(View::Tabulation)),
        };
        heading = heading.child(line(lab, &link));
    }
    let aside =
        player.lesson().and_then(|lesson| lesson.aside(player.step())).map(|link| line(lab, &link));
    // A page has its name for a heading, even without the bar that shows it.
    let needs_name = core.address.is_some() && !core.shows(Part::Views);
    vec![
        el("h1", "unseen").attr_if(!needs_name, "hidden", "").text("LCS Lab"),
        explanation(
            card(lab, "explanation", "Explanation"),
            heading,
            &words,
            aside,
            player.playing,
        ),
        code::card(lab, &player, words.code),
    ]
}

fn explanation(
    card: Node,
    heading: Node,
    words: &Explanation,
    aside: Option<Node>,
    playing: bool,
) -> Node {
    let length = words.sentence.length()
        + words.formula.length().saturating_sub(36)
        + if aside.is_some() { 34 } else { 0 };
    let class =
        SIZES.iter().find(|(least, _)| length > *least).map_or("sentence", |(_, class)| class);
    let spoken = styled("span", "", &words.sentence)
        .attr("aria-atomic", "true")
        .attr("aria-live", if playing { "off" } else { "polite" });
    let sentence = el("p", class).child(spoken).children(aside.into_iter().collect());
    // A long sentence in a narrow column scrolls, which the keys must be able to do.
    card.attr("tabindex", "0").children(vec![
        heading,
        sentence,
        styled("p", "formula", &words.formula),
    ])
}
