//! The dialog that runs the race and shows what it measured.

use super::figure::figure;
use super::lab::Lab;
use super::node::{Node, each, el};
use super::widgets::{button, progress, styled};
use crate::errand::Awaited;
use crate::lesson::race::{self, Race};
use crate::picture::Action;

pub fn race(lab: Lab, race: &Awaited<Race>) -> Vec<Node> {
    let again = || button("", None, "Run again", Box::new(move |_| lab.act(&Action::Race)));
    let row =
        |class, figures: Vec<_>| el("div", class).children(each(&figures, &|one| figure(lab, one)));
    let mut content = vec![styled("p", "note", &Race::method())];
    content.extend(match race {
        Awaited::Running(_, percent) => vec![
            el("div", "racing").children(vec![
                el("p", "").text("Racing… Other work on this computer will disturb the times."),
                progress(*percent),
                button("", None, "Cancel", Box::new(move |_| lab.change(&|player| player.dialog = None))),
            ]),
        ],
        Awaited::Failed(message) => vec![el("p", "").attr("role", "alert").text(message), again()],
        Awaited::Done(race) => vec![
            row("figures", race.charts()),
            el("div", "findings").children(each(&race.findings(), &|words| styled("p", "", words))),
            el("p", "note").text("The order in which each writes to memory, which runs along the rows. An outlined cell is a jump from the one before."),
            row("figures", race::orders()),
            again(),
        ],
    });
    content
}
