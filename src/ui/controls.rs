//! The player's buttons, slider and speed.

use leptos::prelude::*;
use web_sys::{Event, PointerEvent};

use super::dom;
use super::lab::{Lab, Topic};
use super::widgets::{button, icons, live, select};
use crate::player::{Player, track};
use crate::settings::Step;
use crate::text::{group_digits, grouped};

pub fn controls(lab: Lab) -> impl IntoView {
    let key = |outline, name, change: fn(&mut Player)| button("square", Some(outline), name, Box::new(move || lab.change(&change)));
    let scrub = move |event: PointerEvent| {
        let core = lab.core();
        match event.type_().as_str() {
            "pointerdown" => core.scrubbing.set(event.button() == 0),
            _ if event.buttons() == 0 => core.scrubbing.set(false),
            _ => {}
        }
        if let Some(slider) = core.find(".track input").filter(|_| core.scrubbing.get()) {
            _ = slider.set_pointer_capture(event.pointer_id());
            let bounds = slider.get_bounding_client_rect();
            let fraction = (f64::from(event.client_x()) - bounds.x()) / bounds.width();
            lab.change(&|player| {
                let phases = player.lesson().map(|lesson| lesson.phases()).unwrap_or_default();
                player.stop_at(Step::At(track::step_at(&phases, fraction)));
            });
        }
    };
    // The pointer follows the phases as drawn. The slider's own value serves keys and screen readers.
    let slide = move |event: Event| {
        let step = Step::parse(&dom::value(&event)).filter(|_| !lab.core().scrubbing.get());
        lab.change(&|player| step.into_iter().for_each(|step| player.stop_at(step)));
    };
    view! {
        <div class="controls" role="group" aria-label="Player">
            <div class="transport">
                {key(icons::FIRST, "First step", |player| player.stop_at(Step::At(0)))}
                {key(icons::BACK, "Step back", |player| player.step_by(-1))}
                {live(lab, play)}
                {key(icons::PLAY, "Step forward", |player| player.step_by(1))}
                {key(icons::LAST, "Last step", |player| player.stop_at(Step::End))}
            </div>
            <div class="timeline" on:pointerdown=scrub on:pointermove=scrub on:pointerup=scrub on:input=slide>
                {live(lab, timeline)}
            </div>
            {live(lab, speed)}
        </div>
    }
}

fn play(lab: Lab) -> AnyView {
    let playing = lab.watch(Topic::Frame).player.borrow().playing;
    let (outline, name) = if playing { (icons::PAUSE, "Pause") } else { (icons::PLAY, "Play") };
    button("play", Some(outline), name, Box::new(move || lab.change(&Player::toggle))).into_any()
}

fn timeline(lab: Lab) -> AnyView {
    let core = lab.watch(Topic::Frame);
    let player = core.player.borrow();
    let (step, steps) = (player.step(), player.steps());
    let stretches = track::stretches(&player.lesson().map(|lesson| lesson.phases()).unwrap_or_default(), step);
    let phase = stretches.iter().rfind(|stretch| stretch.done > 0).or(stretches.first()).map_or("", |stretch| stretch.name);
    let stretch = |stretch: &track::Stretch| {
        view! { <li prop:style=format!("flex:{};--done:{}e-2%", stretch.width, stretch.done)>{stretch.name}</li> }
    };
    let (at, of) = (grouped(step), grouped(steps));
    view! {
        <div class="track">
            <ul aria-hidden="true">{stretches.iter().map(stretch).collect::<Vec<_>>()}</ul>
            <input
                type="range"
                aria-label="Step"
                min="0"
                max=steps.to_string()
                aria-valuetext=[&at, " of ", &of, ". ", phase].concat()
                prop:value=step.to_string()
            />
        </div>
        <p class="position" prop:style=format!("min-width:{}ch", 2 * of.len() + 3)>{[&at, " / ", &of].concat()}</p>
    }
    .into_any()
}

fn speed(lab: Lab) -> AnyView {
    let chosen = lab.watch(Topic::Form).player.borrow().settings.speed.print();
    let mut speeds: Vec<&str> = track::SPEEDS.into();
    if !speeds.contains(&chosen.as_str()) {
        speeds.insert(0, &chosen);
    }
    let label = |speed: &str| match speed {
        _ if speed.contains('.') => [speed, "/s"].concat(),
        _ if speed.ends_with("000000") => [&speed[..speed.len() - 6], "M/s"].concat(),
        _ if speed.ends_with("000") => [&speed[..speed.len() - 3], "k/s"].concat(),
        _ => group_digits(speed) + "/s",
    };
    select(lab, "speed", "Speed, in steps a second", speeds.into_iter().map(|speed| (speed.into(), label(speed))).collect())
}
