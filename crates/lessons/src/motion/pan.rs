//! A window that slides to another part of its table.

use super::Transition;
use crate::picture::Grid;
use crate::text::Tone;

/// Slides `grid` in from where `last` was. The cells that leave are drawn beside it, and so end
/// outside the window, where they are clipped.
pub fn pan(grid: &mut Grid, last: &Grid, transition: Transition) {
    // From far away it comes as if from just outside the window.
    let by = |now: usize, was: usize, shown: usize| {
        (now as i64 - was as i64).clamp(-(shown as i64), shown as i64) as i32
    };
    let down = by(grid.first.i, last.first.i, grid.rows.len());
    let right = by(grid.first.j, last.first.j, grid.columns.len());
    let (x, y) = (right * grid.pitch, down * grid.pitch);
    grid.pan = Some((x, y, transition.milliseconds));

    let side = grid.side();
    let size = grid.value_size;
    for tile in last.rows.iter().flat_map(|(_, tiles)| tiles) {
        if !grid.shows(tile.cell) {
            let (left, top) = last.centre(tile.cell);
            let at = (left - x as f32, top - y as f32);
            let kind = if tile.tone == Tone::Empty { "rule" } else { "cell" };
            grid.pen.with(kind, tile.tone).tile(at, (side, side), side / 8.0);
            if !tile.text.is_empty() {
                grid.pen.write("", tile.tone, at, size, &tile.text);
            }
        }
    }
}
