use lcs_lab_lessons::picture::{Grid, Head, Picture, Tile};
use leptos::prelude::*;

use super::table_cell::{CellFacts, TableCell, cell_id};
use super::table_head::TableHead;
use crate::components::widgets::{Index, Keyed};
use crate::state::Stage;

#[derive(Default, PartialEq)]
struct Row {
    head: Option<Head>,
    first_column: usize,
    cells: Vec<CellFacts>,
}

impl Row {
    fn new(picture: &Picture, table: usize, i: usize) -> Option<Self> {
        let grid: &Grid = picture.grids.get(table)?;
        let (head, tiles) = grid.row(i)?;
        let facts = |tile: &Tile| CellFacts {
            named: grid.oriented(tile.cell),
            text: tile.text.clone(),
            tone: tile.tone,
            split: tile.split,
            description: tile.description(&picture.legend),
            column: grid.is_window().then_some(tile.cell.j),
            id: (picture.active_cell() == Some(tile.cell)).then(|| cell_id(table, tile.cell)),
        };
        let cells = tiles.iter().map(facts).collect();
        Some(Self { head: Some(head.clone()), first_column: grid.first.j, cells })
    }
}

/// One row of the picture's table at the place `table`.
#[component]
pub fn TableRow(table: usize, i: Index) -> impl IntoView {
    let picture = expect_context::<Stage>().picture;
    // A step changes few of a table's rows, and this leaves the cells of the others alone.
    let row = Memo::new(move |_| {
        let i = i.get();
        Row::new(&picture.read(), table, i).unwrap_or_default()
    });
    let columns = move || row.with(|row| row.first_column..row.first_column + row.cells.len());
    let head = Memo::new(move |_| Some((row.read().head.clone()?, false)));
    let cell = move |j: Index| {
        let facts = move || {
            // The row before the number that follows from it: see `SharedMemo`.
            let row = row.read();
            row.cells.get(j.get().wrapping_sub(row.first_column)).cloned()
        };
        view! { <TableCell facts /> }
    };
    view! {
        <div role="row" aria-rowindex=move || (i.get() + 2).to_string()>
            <TableHead role="rowheader" head />
            <Keyed range=columns children=cell />
        </div>
    }
}
