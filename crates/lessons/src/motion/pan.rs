//! A window that slides to another part of its table.

use super::Transition;
use crate::picture::{DisplayList, Grid, ShapeStyle, TextStyle};
use crate::text::Tone;

#[derive(Clone, Debug, PartialEq)]
pub struct Pan {
    /// How many pixels right and down the cells slide in from.
    pub from: (i32, i32),
    pub transition: Transition,
    /// The cells that leave. They are drawn beside the window, where they end up clipped.
    pub leaving: DisplayList,
}

/// Slides `grid` in from where `last` was.
pub fn pan(grid: &Grid, last: &Grid, transition: Transition) -> Pan {
    // From far away it comes as if from just outside the window.
    let by = |now: usize, was: usize, shown: usize| {
        (now as i64 - was as i64).clamp(-(shown as i64), shown as i64) as i32
    };
    let down = by(grid.first.i, last.first.i, grid.rows.len());
    let right = by(grid.first.j, last.first.j, grid.columns.len());
    let (x, y) = (right * grid.pitch, down * grid.pitch);
    let mut leaving = DisplayList::default();

    let side = grid.side();
    let size = grid.value_size;
    for tile in last.rows.iter().flat_map(|(_, tiles)| tiles) {
        if !grid.shows(tile.cell) {
            let (left, top) = last.centre(tile.cell);
            let at = (left - x as f32, top - y as f32);
            let is_empty = tile.tone == Tone::Empty;
            let style = if is_empty { ShapeStyle::RULE } else { ShapeStyle::cell(tile.tone) };
            leaving.rounded_rect(style, at, (side, side), side / 8.0);
            leaving.text(TextStyle::mono(tile.tone, size), at, &tile.text);
        }
    }
    Pan { from: (x, y), transition, leaving }
}
