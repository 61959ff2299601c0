//! The alignment's three scores, and their presets.

use super::dom;
use super::lab::Lab;
use super::node::{Node, el};
use super::widgets::button;
use crate::player::Player;
use crate::settings::scoring::{NAMES, PRESETS};

pub fn scores(lab: Lab, player: &Player) -> Node {
    let mut row = el("div", "scores");
    for (place, label) in ["Match", "Mismatch", "Gap"].into_iter().enumerate() {
        let (name, text) = (NAMES[place], player.score_text(place));
        let (fault, fault_id) =
            (player.notices.iter().find(|notice| notice.name == name), [name, "-fault"].concat());
        let input = el("input", "")
            .attr("id", name)
            .attr("autocomplete", "off")
            .attr("autocapitalize", "off")
            .attr("aria-describedby", &fault_id)
            .attr_if(fault.is_some(), "aria-invalid", "true")
            .then(Box::new(move |input| dom::set_value(input, &text)))
            .on(
                "input",
                Box::new(move |event| lab.change(&|player| player.edit(name, &dom::value(event)))),
            );
        let message = el("p", "fault")
            .attr("id", &fault_id)
            .attr("role", "status")
            .text(fault.map_or("", |notice| &notice.message));
        row = row.child(el("div", "field").children(vec![
            el("label", "").attr("for", name).text(label),
            input,
            message,
        ]));
    }
    let mut presets = el("div", "toggle").attr("role", "group").attr("aria-label", "Presets");
    for (place, (name, values)) in PRESETS.into_iter().enumerate() {
        let choose = move |_: &_| {
            lab.navigate(&|player| {
                NAMES.into_iter().zip(values).for_each(|(name, value)| player.edit(name, value))
            });
        };
        let chosen = player.settings.question.scoring.preset() == Some(place);
        presets = presets.child(button("", None, name, Box::new(choose)).pressed(chosen));
    }
    row.child(presets)
}
