//! A window that slides to another part of its table.

use super::{Beat, Cue, Effect};
use crate::picture::Grid;
use crate::text::Tone;

/// Slides `grid` in from where `last` was. The cells that leave are drawn as sprites beside it.
pub fn pan(grid: &mut Grid, last: &Grid, beat: Beat) {
    // From far away it comes as if from just outside the window.
    let by = |now: usize, was: usize, shown: usize| {
        (now as i64 - was as i64).clamp(-(shown as i64), shown as i64) as i32
    };
    let down = by(grid.first.i, last.first.i, grid.rows.len());
    let right = by(grid.first.j, last.first.j, grid.columns.len());
    let (x, y) = (right * grid.pitch, down * grid.pitch);
    grid.pan = Some((x, y, beat.milliseconds));

    let cue = Cue::new(Effect::Linger, (0.0, 0.0), (0.0, 1.0), Beat { forward: true, ..beat });
    for tile in last.rows.iter().flat_map(|(_, tiles)| tiles) {
        if !grid.shows(tile.cell) {
            let (left, top) = last.centre(tile.cell);
            let (at, size) = ((left - x as f32, top - y as f32), (grid.side(), grid.value_size));
            grid.pen.sprites(&cue, |pen| {
                let kind = if tile.tone == Tone::Empty { "rule" } else { "cell" };
                pen.with(kind, tile.tone).tile(at, (size.0, size.0), size.0 / 8.0);
                pen.write("", tile.tone, at, size.1, &tile.text);
            });
        }
    }
}
