use lcs_lab_core::Cell;
use lcs_lab_lessons::picture::{Grid, Head, Tile};
use lcs_lab_lessons::text::Tone;
use leptos::prelude::*;

use super::table_cell::{CellFacts, TableCell, cell_id};
use super::table_head::TableHead;
use crate::components::widgets::Recycler;

#[derive(PartialEq)]
pub struct Row {
    head: Head,
    first_column: usize,
    cells: Vec<CellFacts>,
}

impl Row {
    /// The rows of the picture's table at `place`. The keys act on the `active` cell.
    pub fn all(
        place: usize,
        grid: &Grid,
        legend: &[(Tone, &'static str)],
        active: Option<Cell>,
    ) -> Vec<Self> {
        let is_window = grid.is_window();
        let facts = |tile: &Tile| CellFacts {
            tile: tile.clone(),
            named: grid.name_of(tile.cell),
            origin: grid.origin,
            meaning: tile.meaning(legend),
            is_in_window: is_window,
            id: (active == Some(tile.cell)).then(|| cell_id(place, tile.cell)),
        };
        let row = |(head, tiles): &(Head, Vec<Tile>)| Self {
            head: head.clone(),
            first_column: grid.first.j,
            cells: tiles.iter().map(facts).collect(),
        };
        grid.rows.iter().map(row).collect()
    }
}

#[component]
pub fn TableRow(row: ReadSignal<Row>) -> impl IntoView {
    view! {
        <div role="row" aria-rowindex=move || row.read().head.place + 2>
            <TableHead role="rowheader" head=Memo::new(move |_| (row.read().head.clone(), false)) />
            <Recycler each=move || row.read().cells.clone() first=Signal::derive(move || row.read().first_column) let:facts>
                <TableCell facts />
            </Recycler>
        </div>
    }
}
