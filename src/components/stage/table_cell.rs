use lcs_lab_core::Cell;
use lcs_lab_lessons::text::Tone;
use leptos::prelude::*;

use crate::state::Stage;

/// `cell` is as the page names it, with `i` along X.
pub fn cell_id(table: usize, cell: Cell) -> String {
    format!("cell-{table}-{}-{}", cell.i, cell.j)
}

#[derive(Clone, PartialEq)]
struct Shown {
    named: Cell,
    text: String,
    tone: Tone,
    description: String,
    in_window: bool,
    has_cursor: bool,
}

/// One cell of the picture's table at the place `table`.
#[component]
pub fn TableCell(table: usize, cell: Cell) -> impl IntoView {
    let Stage { picture, cursor, .. } = expect_context();
    // A step changes few of a table's hundreds of cells, and this leaves the others alone.
    let shown = Memo::new(move |_| {
        let (has_cursor, picture) = (cursor.get() == Some(cell), picture.read());
        let grid = picture.grids.get(table)?;
        let tile = grid.tile(cell)?;
        Some(Shown {
            named: grid.oriented(cell),
            text: tile.text.clone(),
            tone: tile.tone,
            description: tile.description(&picture.legend),
            in_window: grid.is_window(),
            has_cursor,
        })
    });
    move || {
        let Shown { named, text, tone, description, in_window, has_cursor } = shown.get()?;
        Some(view! {
            <div
                role="gridcell"
                id=cell_id(table, named)
                class=tone.class()
                data-i=named.i
                data-j=named.j
                // A window leaves columns out, so each of its cells must say which it is in.
                aria-colindex=in_window.then_some(cell.j + 2)
                aria-selected=has_cursor.then_some("true")
                aria-description=Some(description).filter(|words| !words.is_empty())
            >
                {text}
            </div>
        })
    }
}
