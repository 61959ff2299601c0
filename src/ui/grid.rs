//! A readable table.

use leptos::prelude::*;

use super::dom;
use super::widgets::strokes;
use crate::Cell;
use crate::picture::{Grid, Head, Tile};
use crate::text::number;

fn digits(value: usize) -> String {
    number(value as i64)
}

pub fn grid(grid: &Grid, place: usize, picked: Option<Cell>) -> impl IntoView + use<> {
    let cursor = ["cursor-0", "cursor-1", "cursor-2"][place];
    let tile = |tile: &Tile| {
        view! {
            <div
                role="gridcell"
                class=[tile.tone.class(), if tile.text.is_empty() { " blank" } else { "" }].concat()
                id=(picked == Some(tile.cell)).then_some(cursor)
                data-i=digits(tile.cell.i)
                data-j=digits(tile.cell.j)
            >
                {tile.text.clone()}
            </div>
        }
    };
    let row = |(symbol, tiles): &(Head, Vec<Tile>)| {
        view! {
            <div role="row" aria-rowindex=digits(symbol.place + 2)>
                {head("rowheader", symbol)}
                {tiles.iter().map(tile).collect::<Vec<_>>()}
            </div>
        }
    };
    let style = format!(
        "{};--pitch:{}px;--head-width:{}px;--head-height:{}px;--value:{}px;--symbol:{}px",
        dom::place(grid.at), grid.pitch, grid.head_width, grid.head_height, grid.value_size, grid.symbol_size
    );
    let class = ["board", if grid.upright { " upright" } else { "" }, if grid.is_window() { " window" } else { "" }].concat();
    view! {
        <div class=class data-grid=digits(place) prop:style=style>
            <div
                role="grid"
                tabindex="0"
                aria-label=grid.name
                aria-rowcount=digits(grid.corner.i + 2)
                aria-activedescendant=picked.map(|_| cursor)
            >
                <div role="row" aria-rowindex="1">
                    <div role="columnheader" aria-label="X down, Y across"></div>
                    {grid.columns.iter().map(|symbol| head("columnheader", symbol)).collect::<Vec<_>>()}
                </div>
                {grid.rows.iter().map(row).collect::<Vec<_>>()}
            </div>
            {strokes(&grid.strokes)}
        </div>
    }
}

fn head(role: &'static str, head: &Head) -> impl IntoView + use<> {
    view! {
        <div role=role data-place=head.numbered.then(|| digits(head.place))>
            <bdi class=head.tone.class()>{head.label.clone()}</bdi>
        </div>
    }
}
