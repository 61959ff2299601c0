use lcs_lab_lessons::picture::{Action, Line, Panel, Style};
use leptos::prelude::*;

use super::diff_text::DiffText;
use super::figure::FigureView;
use super::legend::Legend;
use super::map::MapImage;
use super::overview::OverviewImage;
use super::table::Table;
use crate::browser::dom::place;
use crate::components::widgets::{Button, Index, Keyed, aria_bool, panel_lines};
use crate::state::{Actions, Stage};

/// Every part of the picture, each where its lesson has placed it.
#[component]
pub fn PictureParts() -> impl IntoView {
    let Stage { picture, viewport, .. } = expect_context();
    let actions = expect_context::<Actions>();
    let answers = move || {
        picture.read().bar.as_ref().map(|(at, lines)| {
            view! {
                <div class="bar" role="group" aria-label="Your answer" prop:style=place(*at)>
                    {panel_lines(lines)}
                </div>
            }
        })
    };
    let layout = move |Line { style, text }| {
        let Style::Switch(action, on) = style else { return None };
        Some(view! {
            <button aria-pressed=aria_bool(on) on:click=move |_| actions.run(&action)>
                {text.plain()}
            </button>
        })
    };
    let layouts = move || {
        let buttons: Vec<_> = picture.read().choices.iter().cloned().filter_map(layout).collect();
        (!buttons.is_empty())
            .then(|| view! { <div class="toggle" role="group" aria-label="Layout">{buttons}</div> })
    };
    let tools = move || {
        picture.read().tools.as_ref().map(|(at, lines)| {
            view! { <div class="tools" prop:style=place(*at)>{panel_lines(lines)}</div> }
        })
    };
    let panel = move |index: Index| {
        picture.read().panels.get(index.get()).map(|Panel { at, strip, lines }| {
            let class = if *strip { "panel strip" } else { "panel" };
            view! { <div class=class prop:style=place(*at)>{panel_lines(lines)}</div> }
        })
    };
    let follow = move || {
        (viewport.read().pan.is_some() && picture.read().overviews.is_empty()).then(|| {
            view! { <Button class="follow" label="Follow the step" on_press=move || actions.run(&Action::Follow) /> }
        })
    };
    view! {
        <Legend />
        {answers}
        {layouts}
        <Show when=move || picture.read().sheet.is_some()>
            <DiffText />
        </Show>
        <Show when=move || picture.read().map.is_some()>
            <MapImage />
        </Show>
        {tools}
        <Keyed range=move || 0..picture.read().grids.len() let:index>
            <Table place=untrack(|| index.get()) />
        </Keyed>
        <Keyed range=move || 0..picture.read().overviews.len() let:index>
            <OverviewImage place=untrack(|| index.get()) />
        </Keyed>
        <Keyed range=move || 0..picture.read().figures.len() let:index>
            <FigureView place=untrack(|| index.get()) />
        </Keyed>
        <Keyed range=move || 0..picture.read().panels.len() children=move |index| move || panel(index) />
        {follow}
    }
}
