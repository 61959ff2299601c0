use lcs_lab_lessons::motion::Pan;
use lcs_lab_lessons::picture::Grid;
use leptos::prelude::*;

use super::drawing::{self, Drawing};
use super::table_cell::cell_id;
use super::table_head::TableHead;
use super::table_row::{Row, TableRow};
use crate::browser::dom;
use crate::components::widgets::Recycler;
use crate::state::Stage;

/// A readable table, or a window on a large one, with its place among the picture's tables.
#[component]
pub fn Table(grid: ReadSignal<(usize, Grid)>) -> impl IntoView {
    let stage = expect_context::<Stage>();
    let place = grid.read_untracked().0;
    let legend = stage.part(|picture| picture.legend.clone());
    let active = stage.part(|picture| picture.active_cell());
    let is_read_only = stage.part(|picture| picture.cursor.is_none());
    let pan = stage.motion(move |it| Some(it.pans.iter().find(|pan| pan.0 == place)?.1.clone()));
    let style = Memo::new(move |_| style(&grid.read().1, pan.read().as_ref()));
    let cursor = move || {
        let cell = active.get().filter(|&cell| grid.read().1.shows(cell))?;
        Some(cell_id(place, cell))
    };
    let columns = move || {
        let grid = &grid.read().1;
        grid.columns.iter().map(|head| (head.clone(), grid.is_window())).collect()
    };
    let rows = move || Row::all(place, &grid.read().1, &legend.read(), active.get());
    view! {
        <div class=move || class(&grid.read().1, pan.read().as_ref()) data-grid=place prop:style=style>
            <div
                role="grid"
                tabindex="0"
                aria-label=move || grid.read().1.name
                aria-rowcount=move || grid.read().1.corner.i + 2
                aria-colcount=move || grid.read().1.corner.j + 2
                aria-readonly=move || is_read_only.get().then_some("true")
                aria-activedescendant=cursor
            >
                <div role="row" aria-rowindex="1">
                    <div role="columnheader">
                        <span class="unseen">"Symbols"</span>
                    </div>
                    <Recycler each=columns first=Signal::derive(move || grid.read().1.first.j) let:head>
                        <TableHead role="columnheader" head />
                    </Recycler>
                </div>
                <Recycler each=rows first=Signal::derive(move || grid.read().1.first.i) let:row>
                    <TableRow row />
                </Recycler>
            </div>
            <div class="overlay">
                <Drawing list=Memo::new(move |_| grid.read().1.drawing.clone()) />
                {move || pan.read().as_ref().map(|pan| drawing::still(&pan.leaving))}
            </div>
        </div>
    }
}

fn class(grid: &Grid, pan: Option<&Pan>) -> String {
    let size = match grid.rows.len() * grid.columns.len() {
        _ if grid.is_window() => " window",
        ..=100 => " few",
        _ => "",
    };
    let pan = match pan {
        None => "",
        Some(pan) if pan.transition.odd => " panning odd",
        Some(_) => " panning",
    };
    let form = match grid.wrap {
        Some(_) => " wrapped",
        None if grid.arrows_inside => " inside",
        None => "",
    };
    format!("board{size}{pan}{form}")
}

fn style(grid: &Grid, pan: Option<&Pan>) -> String {
    let Grid { at, pitch, head_width, head_height, value_size, symbol_size, number_size, .. } =
        grid;
    let wrap = grid.wrap.map(|wrap| format!(";--arcs:{}px;--foot:{}px", wrap.arcs, wrap.foot));
    let pan = pan.map(|Pan { from: (x, y), transition, .. }| {
        format!(";--pan-x:{x}px;--pan-y:{y}px;--duration:{}ms", transition.milliseconds)
    });
    format!(
        "{}--pitch:{pitch}px;--head-width:{head_width}px;--head-height:{head_height}px;\
         --value:{value_size}px;--symbol:{symbol_size}px;--number:{number_size}px;\
         --split:{}px{}{}",
        dom::place(*at),
        grid.split_size,
        pan.unwrap_or_default(),
        wrap.unwrap_or_default()
    )
}
