//! Drawings, as SVG.

use super::dom;
use super::lab::Lab;
use super::node::{Node, each, el};
use crate::picture::{Figure, Motion, Pen};
use crate::text::number;

pub fn drawing(pen: &Pen) -> Node {
    let strokes = each(&pen.strokes, &|stroke| {
        el("path", &[stroke.kind, " ", stroke.tone.class()].concat()).attr("d", &stroke.data)
    });
    let labels = each(&pen.labels, &|label| {
        el("text", &[label.kind, " ", label.tone.class()].concat())
            .attr("x", &number((label.at.0 + 0.5) as i64))
            .attr("y", &number((label.at.1 + 0.5) as i64))
            .attr("font-size", &number(label.size.into()))
            .text(&label.text)
    });
    el("svg", "strokes")
        .attr("aria-hidden", "true")
        .child(el("g", "").children(strokes))
        .child(el("g", "").children(labels))
}

pub fn figure(lab: Lab, figure: &Figure) -> Node {
    let targets = each(&figure.targets, &|target| {
        let action = target.action.clone();
        el("button", "target")
            .attr("tabindex", "-1")
            .attr("title", &target.name)
            .attr("style", &dom::place(target.at))
            .on("click", Box::new(move |_| lab.act(&action)))
    });
    let (class, spin) = match figure.motion {
        Motion::Still => ("figure", 0),
        Motion::Rotatable => ("figure rotatable", 0),
        Motion::Spun(tenths) => ("figure spun", tenths),
    };
    el("div", class)
        .attr("role", "figure")
        .attr("aria-label", &figure.name)
        .attr_if(figure.motion == Motion::Rotatable, "tabindex", "0")
        .attr(
            "style",
            &[&dom::place(figure.at), "--spin:", &number(spin.into()), "e-1deg"].concat(),
        )
        .child(drawing(&figure.pen))
        .children(targets)
}
