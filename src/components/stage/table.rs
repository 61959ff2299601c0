use lcs_lab_lessons::picture::Grid;
use leptos::prelude::*;

use super::drawing::Drawing;
use super::table_cell::cell_id;
use super::table_head::TableHead;
use super::table_row::TableRow;
use crate::browser::dom;
use crate::components::widgets::{Index, Keyed};
use crate::state::Stage;

/// A readable table, or a window on a large one, by its `place` among the picture's tables.
#[component]
pub fn Table(place: usize) -> impl IntoView {
    let stage = expect_context::<Stage>();
    let text =
        move |read: fn(&Grid) -> String| move || stage.with_grid(place, read).unwrap_or_default();
    let rows = move || stage.with_grid(place, Grid::row_range).unwrap_or_default();
    let columns = move || stage.with_grid(place, Grid::column_range).unwrap_or_default();
    let cursor = move || {
        let cursor = stage.picture.read().active_cell()?;
        stage.with_grid(place, |grid| grid.shows(cursor).then(|| cell_id(place, cursor)))?
    };
    let head = move |j: Index| {
        let head = Memo::new(move |_| {
            let j = j.get();
            stage.with_grid(place, |grid| {
                Some((grid.columns.get(j.wrapping_sub(grid.first.j))?.clone(), grid.is_window()))
            })?
        });
        view! { <TableHead role="columnheader" head /> }
    };
    view! {
        <div class=text(class) data-grid=place prop:style=text(style)>
            <div
                role="grid"
                tabindex="0"
                aria-label=text(|grid| grid.name.into())
                aria-rowcount=text(|grid| (grid.corner.i + 2).to_string())
                aria-colcount=text(|grid| (grid.corner.j + 2).to_string())
                aria-readonly=move || stage.picture.read().cursor.is_none().then_some("true")
                aria-activedescendant=cursor
            >
                <div role="row" aria-rowindex="1">
                    <div role="columnheader">
                        <span class="unseen">"Symbols"</span>
                    </div>
                    <Keyed range=columns children=head />
                </div>
                <Keyed range=rows let:i>
                    <TableRow table=place i />
                </Keyed>
            </div>
            {move || stage.with_grid(place, |grid| view! { <Drawing pen=grid.pen.clone() /> })}
        </div>
    }
}

fn class(grid: &Grid) -> String {
    let size = match grid.rows.len() * grid.columns.len() {
        _ if grid.is_window() => " window",
        ..=100 => " few",
        _ => "",
    };
    let pan = match (grid.pan, grid.pen.odd) {
        (None, _) => "",
        (_, false) => " panning",
        (_, true) => " panning odd",
    };
    format!("board{size}{pan}{}", if grid.arrows_inside { " inside" } else { "" })
}

fn style(grid: &Grid) -> String {
    let Grid { at, pitch, head_width, head_height, value_size, symbol_size, number_size, .. } =
        grid;
    let pan =
        grid.pan.map(|(x, y, time)| format!(";--pan-x:{x}px;--pan-y:{y}px;--duration:{time}ms"));
    format!(
        "{}--pitch:{pitch}px;--head-width:{head_width}px;--head-height:{head_height}px;\
         --value:{value_size}px;--symbol:{symbol_size}px;--number:{number_size}px;\
         --split:{}px{}",
        dom::place(*at),
        grid.split_size,
        pan.unwrap_or_default()
    )
}
