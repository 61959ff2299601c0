//! The card that holds the picture, with the toggle and the legend above it.

use std::rc::Rc;

use leptos::prelude::*;

use super::lab::{Lab, Topic};
use super::widgets::{button, line, live};
use super::{dom, grid, overview};
use crate::lesson::catalog;
use crate::picture::{Action, Line, Panel, Picture};
use crate::player::{Player, Run};

pub fn stage(lab: Lab) -> impl IntoView {
    view! {
        <section class="card stage" aria-label="Picture">
            <div class="toggle" role="group" aria-label="Method">{live(lab, toggle)}</div>
            <div class="picture">{live(lab, picture)}</div>
        </section>
    }
}

fn toggle(lab: Lab) -> AnyView {
    let shown = lab.watch(Topic::Form).player.borrow().settings.question.view;
    let choice = |view| {
        view! {
            <button aria-pressed=if view == shown { "true" } else { "false" } on:click=move |_| lab.act(&Action::Open(view))>
                {catalog::title(view)}
            </button>
        }
    };
    Vec::from(catalog::TABLE_VIEWS.map(choice)).into_any()
}

fn picture(lab: Lab) -> AnyView {
    let core = lab.watch(Topic::Picture);
    let player = core.player.borrow();
    let picture = Rc::new(player.lesson().map_or_else(Picture::default, |lesson| lesson.draw(player.step(), &player.lens)));
    core.picture.replace(picture.clone());
    if player.lesson().is_none() {
        return stand_in(lab, &player);
    }
    let key = |&(tone, name): &(crate::text::Tone, &'static str)| view! { <li><i class=["tile ", tone.class()].concat()></i>{name}</li> };
    let grids = picture.grids.iter().enumerate().map(|(place, one)| grid::grid(one, place, player.lens.picked));
    view! {
        <ul class="legend">{picture.legend.iter().map(key).collect::<Vec<_>>()}</ul>
        {grids.collect::<Vec<_>>()}
        {picture.overviews.iter().enumerate().map(|(place, one)| overview::overview(lab, one, place)).collect::<Vec<_>>()}
        {picture.panels.iter().map(|one| panel(lab, one)).collect::<Vec<_>>()}
    }
    .into_any()
}

fn panel(lab: Lab, panel: &Panel) -> impl IntoView + use<> {
    view! {
        <div class=if panel.strip { "panel strip" } else { "panel" } prop:style=dom::place(panel.at)>
            {panel.lines.iter().map(|one| line(lab, one)).collect::<Vec<_>>()}
        </div>
    }
}

/// What stands in the picture's place while there is no lesson.
fn stand_in(lab: Lab, player: &Player) -> AnyView {
    let action = match &player.run {
        Run::Preparing(_, progress) => {
            return view! {
                <div class="stand-in waiting">
                    <p>{progress.task}"…"</p>
                    <progress max="100" aria-label="Progress" value=progress.percent.to_string()></progress>
                    {button("", None, "Cancel", Box::new(move || lab.change(&Player::cancel)))}
                </div>
            }
            .into_any();
        }
        Run::Refused(refusal) => refusal.offer.map(|view| {
            line(lab, &Line::button(say!("Open {}", catalog::title(view)), Action::Open(view)))
        }),
        _ => Some(button("", None, "Start again", Box::new(move || lab.change(&Player::retry))).into_any()),
    };
    let message = player.error().unwrap_or_default().to_owned();
    view! { <div class="stand-in" role="alert"><p>{message}</p>{action}</div> }.into_any()
}

