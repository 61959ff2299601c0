//! The player's buttons, slider and speed.

use wasm_bindgen::JsCast;
use web_sys::{Event, PointerEvent};

use super::browser::browser;
use super::dom;
use super::lab::{Lab, Topic};
use super::node::{Node, each, el};
use super::widgets::{button, icons, option, select};
use crate::player::{Player, track};
use crate::settings::Step;
use crate::text::number;

pub fn player(lab: Lab) -> Vec<Node> {
    let core = lab.watch(Topic::Frame);
    let player = core.player.borrow();
    let key = |class, outline, name, change: fn(&mut Player)| {
        button(class, Some(outline), name, Box::new(move |_| lab.change(&change)))
    };
    let (outline, name) =
        if player.playing { (icons::PAUSE, "Pause") } else { (icons::PLAY, "Play") };
    let transport = el("div", "transport").children(vec![
        key("square", icons::FIRST, "First step", |player| player.stop_at(Step::At(0))),
        key("square", icons::BACK, "Step back", |player| player.step_by(-1)),
        key("play", outline, name, Player::toggle),
        key("square", icons::FORWARD, "Step forward", |player| player.step_by(1)),
        key("square", icons::LAST, "Last step", |player| player.stop_at(Step::End)),
    ]);
    vec![transport, timeline(lab, &player)]
}

fn timeline(lab: Lab, player: &Player) -> Node {
    let (step, steps) = (player.step(), player.steps());
    let stretches = track::stretches(&player.phases(), step);
    let phase = stretches.iter().rfind(|stretch| stretch.done > 0).or(stretches.first());
    let drawn = each(&stretches, &|stretch| {
        let style = say!("flex:{};--done:{}e-2%", stretch.width as i64, stretch.done as i64);
        let here = phase.is_some_and(|phase| phase.name == stretch.name);
        el("li", if here { "here" } else { "" })
            .attr("style", &style.plain())
            .child(el("span", "").text(stretch.name))
    });
    // The pointer follows the phases as drawn. The slider's own value serves keys and screen readers.
    let slide = move |event: &Event| {
        let step = Step::parse(&dom::value(event)).filter(|_| !lab.core().scrubbing.get());
        lab.change(&|player| step.into_iter().for_each(|step| player.stop_at(step)));
    };
    let mut slider = el("input", "")
        .attr("type", "range")
        .attr("aria-label", "Step")
        .attr("min", "0")
        .attr("max", &number(steps as i64))
        .attr(
            "aria-valuetext",
            &say!("{} of {}. {}", step, steps, phase.map_or("", |phase| phase.name)).plain(),
        )
        .then(Box::new(move |slider| dom::set_value(slider, &number(step as i64))))
        .on("input", Box::new(slide));
    for name in ["pointerdown", "pointermove", "pointerup"] {
        slider = slider.on(
            name,
            Box::new(move |event| scrub(lab, event.unchecked_ref(), name == "pointerdown")),
        );
    }
    let widest = say!("{} / {}", steps, steps).length();
    el("div", "timeline")
        .child(
            el("div", "track")
                .child(el("ul", "").attr("aria-hidden", "true").children(drawn))
                .child(slider),
        )
        .child(
            el("p", if steps < 1000 { "position" } else { "position long" })
                .attr("style", &say!("width:{}.5ch", widest).plain())
                .text(&say!("{} / {}", step, steps).plain()),
        )
}

fn scrub(lab: Lab, event: &PointerEvent, pressed: bool) {
    let scrubbing = &lab.core().scrubbing;
    scrubbing.set(event.buttons() == 1 && (pressed || scrubbing.get()));
    if let Some(slider) = dom::closest(event, "input").filter(|_| scrubbing.get()) {
        _ = slider.set_pointer_capture(event.pointer_id());
        let bounds = slider.get_bounding_client_rect();
        let fraction = (f64::from(event.client_x()) - bounds.x()) / bounds.width();
        lab.change(&|player| player.stop_at(Step::At(track::step_at(&player.phases(), fraction))));
    }
}

pub fn speed(lab: Lab) -> Vec<Node> {
    let core = lab.watch(Topic::Form);
    let player = core.player.borrow();
    let chosen = player.settings.speed.print();
    let offer = |speed: &str, label: &str| option(speed, label).text("/s");
    let mut options = each(&track::SPEEDS, &|(speed, label)| offer(speed, label));
    if !track::SPEEDS.iter().any(|(speed, _)| *speed == chosen) {
        options.push(offer(&chosen, &chosen));
    }
    let mut parts = vec![select(lab, "speed", "Speed, in steps a second", options)];
    if player.settings.present {
        let tool = |name, key, press: fn(Lab)| {
            button("tool", None, name, Box::new(move |_| press(lab))).attr("title", key)
        };
        parts.extend([
            tool("Ask first", "Hide each value until the class has answered (H)", |lab| {
                lab.change(&|player| player.asks_first ^= true)
            })
            .pressed(player.asks_first),
            tool("Full screen", "F", |lab| browser().fullscreen(&lab.core().host, true)),
            tool("Leave", "Escape", |lab| lab.present(false)),
        ]);
    }
    parts
}
