use leptos::prelude::*;

use crate::state::Stage;

#[derive(Clone, Copy, PartialEq)]
pub enum Axis {
    Row,
    Column,
}

/// The symbol at the head of a row or a column, of the picture's table at the place `table`.
#[component]
pub fn TableHead(table: usize, axis: Axis, index: usize) -> impl IntoView {
    let picture = expect_context::<Stage>().picture;
    move || {
        let picture = picture.read();
        let grid = picture.grids.get(table)?;
        let (role, head) = match axis {
            Axis::Row => ("rowheader", &grid.row(index)?.0),
            Axis::Column => ("columnheader", grid.columns.get(index.checked_sub(grid.first.j)?)?),
        };
        Some(view! {
            <div
                role=role
                class=if head.upright { "upright" } else { "" }
                data-place=head.numbered.then_some(index)
                aria-colindex=(axis == Axis::Column && grid.is_window()).then_some(index + 2)
            >
                <bdi class=head.tone.class()>{head.label.clone()}</bdi>
            </div>
        })
    }
}
