use lcs_lab_lessons::picture::Action;
use leptos::prelude::*;

use super::answer_bar::AnswerBar;
use super::diff_text::DiffText;
use super::figure::FigureView;
use super::map::MapImage;
use super::overview::OverviewImage;
use super::panel::PanelView;
use super::sprites::Sprites;
use super::table::Table;
use crate::browser::dom::place;
use crate::components::widgets::{Button, Recycler, panel_lines};
use crate::state::{Actions, Stage};

/// Every part of the picture, each where its lesson has placed it.
#[component]
pub fn PictureParts() -> impl IntoView {
    let stage = expect_context::<Stage>();
    let Stage { picture, viewport, .. } = stage;
    let actions = expect_context::<Actions>();
    let tools = stage.part(|picture| picture.tools.clone());
    let tools = move || {
        tools.get().map(|(at, lines)| {
            view! { <div class="tools" prop:style=place(at)>{panel_lines(&lines)}</div> }
        })
    };
    let printed = stage.part(|picture| picture.printed.clone());
    let has_overview = stage.part(|picture| !picture.overviews.is_empty());
    let grids = move || numbered(&picture.read().grids);
    let overviews = move || numbered(&picture.read().overviews);
    view! {
        <AnswerBar />
        <Recycler each=move || Vec::from_iter(picture.read().sheet.clone()) let:sheet>
            <DiffText sheet />
        </Recycler>
        <Recycler each=move || Vec::from_iter(picture.read().map.clone()) let:map>
            <MapImage map />
        </Recycler>
        {tools}
        {move || printed.get().map(|text| view! { <pre class="printed" role="group" aria-label="Output" tabindex="0">{text}</pre> })}
        <Recycler each=grids let:grid>
            <Table grid />
        </Recycler>
        <Recycler each=overviews let:overview>
            <OverviewImage overview />
        </Recycler>
        <Recycler each=move || picture.read().figures.clone() let:figure>
            <FigureView figure />
        </Recycler>
        <Recycler each=move || picture.read().panels.clone() let:panel>
            <PanelView panel />
        </Recycler>
        <Show when=move || !has_overview.get() && viewport.read().pan.is_some()>
            <Button class="follow" label="Follow the step" on_press=move || actions.run(&Action::Follow) />
        </Show>
        <Sprites />
    }
}

/// Gestures and keys name a table or an overview by its place among the picture's.
fn numbered<T: Clone>(parts: &[T]) -> Vec<(usize, T)> {
    parts.iter().cloned().enumerate().collect()
}
