//! A readable table.

use super::dom;
use super::figure::drawing;
use super::node::{Node, each, el};
use crate::Cell;
use crate::picture::{Grid, Head, Tile};

pub fn grid(grid: &Grid, place: usize, picked: Option<Cell>, is_editable: bool) -> Node {
    // A window leaves columns out, so each of its cells must say which it is in.
    let in_column =
        |cell: Node, j| if grid.is_window() { cell.number("aria-colindex", j + 2) } else { cell };
    let cursor = say!("cursor-{}", place).plain();
    let tile = |tile: &Tile| {
        in_column(el("div", tile.tone.class()), tile.cell.j)
            .attr("role", "gridcell")
            .attr_if(picked == Some(tile.cell), "id", &cursor)
            .number("data-i", grid.oriented(tile.cell).i)
            .number("data-j", grid.oriented(tile.cell).j)
            .text(&tile.text)
    };
    let row = |index, first| {
        el("div", "").attr("role", "row").number("aria-rowindex", index).child(first)
    };
    let corner =
        el("div", "").attr("role", "columnheader").child(el("span", "unseen").text("Symbols"));
    let table = el("div", "")
        .attr("role", "grid")
        .attr("tabindex", "0")
        .attr("aria-label", grid.name)
        .number("aria-rowcount", grid.corner.i + 2)
        .number("aria-colcount", grid.corner.j + 2)
        .attr_if(!is_editable, "aria-readonly", "true")
        .attr_if(picked.is_some(), "aria-activedescendant", &cursor)
        .child(row(1, corner).children(each(&grid.columns, &|symbol| {
            in_column(head("columnheader", symbol), symbol.place)
        })))
        .children(each(&grid.rows, &|(symbol, tiles)| {
            row(symbol.place + 2, head("rowheader", symbol)).children(each(tiles, &tile))
        }));
    let sizes = dom::pixels(&[
        ("--pitch", grid.pitch),
        ("--head-width", grid.head_width),
        ("--head-height", grid.head_height),
        ("--value", grid.value_size),
        ("--symbol", grid.symbol_size),
        ("--number", grid.number_size),
    ]);
    let class = [
        "board",
        if grid.rows.len() * grid.columns.len() <= 100 && !grid.is_window() { " few" } else { "" },
        if grid.split { " split" } else { "" },
        if grid.is_window() { " window" } else { "" },
    ]
    .concat();
    el("div", &class)
        .number("data-grid", place)
        .attr("style", &(dom::place(grid.at) + &sizes))
        .child(table)
        .child(drawing(&grid.pen))
}

fn head(role: &str, head: &Head) -> Node {
    let cell = el("div", if head.upright { "upright" } else { "" })
        .attr("role", role)
        .child(el("bdi", head.tone.class()).text(&head.label));
    if head.numbered { cell.number("data-place", head.place) } else { cell }
}
