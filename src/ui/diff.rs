//! The parts of a picture that only a diff has.

use super::lab::Lab;
use super::node::{Node, each, el};
use super::widgets::{button, line};
use super::{dom, map, sheet};
use crate::picture::{Picture, Style};

pub fn parts(lab: Lab, picture: &Picture) -> [Node; 4] {
    let choices = each(&picture.choices, &|choice| {
        let Style::Switch(action, on) = choice.style.clone() else { return line(lab, choice) };
        button("", None, &choice.text.plain(), Box::new(move |_| lab.act(&action))).pressed(on)
    });
    let absent = || el("template", "");
    [
        el("div", "toggle").attr("role", "group").attr("aria-label", "Layout").children(choices),
        picture.sheet.as_ref().map_or_else(absent, |one| sheet::sheet(lab, one)),
        picture.map.as_ref().map_or_else(absent, |one| map::map(lab, one)),
        picture.tools.as_ref().map_or_else(absent, |(at, tools)| {
            el("div", "tools")
                .attr("style", &dom::place(*at))
                .children(each(tools, &|one| line(lab, one)))
        }),
    ]
}
