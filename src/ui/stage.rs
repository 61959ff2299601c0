//! The card that holds the picture, with the toggle and the legend above it.

use std::rc::Rc;

use super::lab::{Lab, Topic};
use super::node::{Node, each, el};
use super::widgets::{self, button, line};
use super::{diff, dom, figure, grid, overview};
use crate::classroom::Mode;
use crate::lesson::catalog;
use crate::picture::{Action, Picture};
use crate::player::{Player, Run};
use crate::settings::{Choice, View};

pub fn toggle(lab: Lab) -> Vec<Node> {
    let shown = lab.watch(Topic::Form).player.borrow().settings.question.view;
    if lab.core().player.borrow().mode() == Some(Mode::Practice) {
        return vec![el("h2", "idea").text("Fill it yourself")];
    }
    if shown == View::Diff {
        // Its picture has a toggle of its own.
        return Vec::new();
    }
    if !catalog::TABLE_VIEWS.contains(&shown) {
        return vec![el("h2", "idea").text(catalog::describe(shown).1)];
    }
    let choices = each(&catalog::TABLE_VIEWS, &|&view| {
        button(
            "",
            None,
            catalog::title(view),
            Box::new(move |_| lab.navigate(&|player| player.edit("view", view.name()))),
        )
        .pressed(view == shown)
    });
    vec![el("div", "toggle").attr("role", "group").attr("aria-label", "Method").children(choices)]
}

pub fn picture(lab: Lab) -> Vec<Node> {
    let core = lab.watch(Topic::Picture);
    let player = core.player.borrow();
    let picture: Rc<Picture> = Rc::new(player.picture().unwrap_or_default());
    core.picture.replace(picture.clone());
    // Drawing may have sent for something.
    lab.keep_working(&player);
    if player.lesson().is_none() {
        return vec![stand_in(lab, &player)];
    }
    let keys = each(&picture.legend, &|(tone, name)| {
        el("li", "")
            .child(el("i", &["tile ", tone.class()].concat()))
            .child(el("span", "").text(name))
    });
    let mut parts = vec![el("ul", "legend").children(keys)];
    // These hold the focus, so they come before the parts whose number varies.
    if let Some((at, bar)) = &picture.bar {
        let bar = el("div", "bar").children(each(bar, &|one| line(lab, one)));
        parts.push(
            bar.attr("role", "group")
                .attr("aria-label", "Your answer")
                .attr("style", &dom::place(*at)),
        );
    }
    if !picture.choices.is_empty() {
        parts.extend(later!(diff::parts, lab, &*picture));
    }
    for (place, one) in picture.grids.iter().enumerate() {
        parts.push(grid::grid(
            one,
            place,
            picture.cursor.or(player.viewport.picked),
            picture.cursor.is_some(),
        ));
    }
    for (place, one) in picture.overviews.iter().enumerate() {
        parts.push(overview::overview(lab, one, place));
    }
    parts.extend(each(&picture.figures, &|one| figure::figure(lab, one)));
    for panel in &picture.panels {
        let lines = each(&panel.lines, &|one| line(lab, one));
        parts.push(
            el("div", if panel.strip { "panel strip" } else { "panel" })
                .attr("style", &dom::place(panel.at))
                .children(lines),
        );
    }
    if player.viewport.pan.is_some() && picture.overviews.is_empty() {
        parts.push(button(
            "follow",
            None,
            "Follow the step",
            Box::new(move |_| lab.act(&Action::Follow)),
        ));
    }
    parts
}

/// What stands in the picture's place while there is no lesson.
fn stand_in(lab: Lab, player: &Player) -> Node {
    let message = el("div", "stand-in")
        .attr("role", "alert")
        .child(el("p", "").text(player.error().unwrap_or_default()));
    let again = button("", None, "Start again", Box::new(move |_| lab.change(&Player::retry)));
    match &player.run {
        Run::Preparing(_, progress) => el("div", "stand-in waiting")
            .child(el("p", "").text(progress.task).text("…"))
            .child(widgets::progress(progress.percent))
            .child(button("", None, "Cancel", Box::new(move |_| lab.change(&Player::cancel)))),
        Run::Refused(refusal) => match refusal.offer {
            Some(view) if view == player.settings.question.view => message.child(again),
            Some(view) => message.child(button(
                "",
                None,
                &["Open ", catalog::title(view)].concat(),
                Box::new(move |_| lab.act(&Action::Open(view))),
            )),
            None => message,
        },
        _ => message.child(again),
    }
}
