use lcs_lab_core::Cell;
use lcs_lab_lessons::picture::Tile;
use leptos::prelude::*;

pub fn cell_id(table: usize, cell: Cell) -> String {
    format!("cell-{table}-{}-{}", cell.i, cell.j)
}

#[derive(Clone, PartialEq)]
pub struct CellFacts {
    pub tile: Tile,
    /// As the page names it, with `i` along X.
    pub named: [i64; 2],
    pub origin: [i64; 2],
    /// Its part in the step.
    pub meaning: Option<&'static str>,
    /// A window leaves columns out, so each of its cells must say which it is in.
    pub is_in_window: bool,
    /// The cell with the cursor has one, for its table to name it by.
    pub id: Option<String>,
}

/// One cell of a table. A jump changes hundreds at once, so each has one effect, and not one for
/// each attribute.
#[component]
pub fn TableCell(facts: ReadSignal<CellFacts>) -> impl IntoView {
    move || {
        let CellFacts { tile, named, origin, meaning, is_in_window, id } = &*facts.read();
        let description = tile.description(*meaning, *origin);
        view! {
            <div
                role="gridcell"
                id=id.clone()
                class=[tile.tone.class(), if tile.split { " split" } else { "" }].concat()
                data-i=named[0]
                data-j=named[1]
                aria-colindex=is_in_window.then_some(tile.cell.j + 2)
                aria-description=(!description.is_empty()).then_some(description)
            >
                {tile.text.clone()}
            </div>
        }
    }
}
