//! The whole of a large table as a small image, with the path and the window drawn on it.

use super::{Board, CellState, DisplayList, Grid, Point, Rect, ShapeStyle, Viewport};
use crate::cell::{Arrow, Cell, CellExt};
use crate::text::Tone;

/// The most samples along a side. Their number, not the table's size, sets the cost of a step.
const SAMPLES: usize = 150;
/// The most corners of a path that are drawn.
const CORNERS: usize = 300;
/// The room under the image for its caption or its button.
pub const FOOT: i32 = 26;

#[derive(Clone, Debug, PartialEq)]
pub struct Overview {
    /// Where the image is. Its caption stands below.
    pub at: Rect,
    pub columns: usize,
    /// Red, green, blue and alpha for each sample, row by row.
    pub pixels: Vec<u8>,
    pub drawing: DisplayList,
    /// Whether the window was moved by hand and has stopped following.
    pub moved: bool,
    corner: Cell,
    /// The rows and columns that the window holds.
    window: Cell,
}

/// The width of an overview with this much height, its caption included, and at most `most`.
pub fn width(board: &Board, height: i32, most: i32) -> i32 {
    let size = board.corner.against(Arrow::Diagonal);
    let in_proportion = i64::from((height - FOOT).max(1)) * size.j as i64 / size.i as i64;
    in_proportion.max(40).min(most.into()) as i32
}

/// The height that an overview `width` wide needs. A thin table is stretched to stay visible.
pub fn height(board: &Board, width: i32, most: i32) -> i32 {
    let size = board.corner.against(Arrow::Diagonal);
    let in_proportion = (i64::from(width) * size.i as i64 / size.j as i64).min(most.into());
    (in_proportion as i32 + FOOT).min(most).max(40 + FOOT)
}

/// No more cells of a way than are drawn.
pub fn thinned(cells: &[Cell]) -> Vec<Cell> {
    cells
        .iter()
        .step_by(cells.len().div_ceil(CORNERS).max(1))
        .chain(cells.last())
        .copied()
        .collect()
}

/// Mid-tones with alpha, which show on a light card and a dark one alike.
fn colour(state: CellState, largest: i64) -> [u8; 4] {
    // An infinite value is left pale.
    let size = state.value.map(i64::abs).filter(|&size| size <= largest).unwrap_or(0);
    let depth = (130.0 * size as f32 / largest.max(1) as f32).min(130.0) as u8;
    match state.tone {
        Tone::Empty | Tone::Unused => [0; 4],
        Tone::Path | Tone::Shared => [150, 105, 245, 90 + depth],
        Tone::Write => [235, 150, 30, 230],
        Tone::Removed => [220, 50, 60, 230],
        Tone::Read | Tone::Hit => [70, 135, 240, 200],
        Tone::Skipped | Tone::Undefined => [135, 135, 130, 70],
        Tone::Forgotten => [115, 130, 155, 35],
        _ => [115, 130, 155, 45 + depth],
    }
}

impl Overview {
    pub fn new(board: &Board, grid: &Grid, room: Rect, viewport: &Viewport) -> Self {
        let size = board.corner.against(Arrow::Diagonal);
        let h = (room.h - FOOT).max(1);
        let w = width(board, room.h, room.w);
        let (rows, columns) = (size.i.min(SAMPLES), size.j.min(SAMPLES));
        let sample = |place: usize, of: usize, size: usize| (2 * place + 1) * size / (2 * of);
        let mut pixels = Vec::with_capacity(4 * rows * columns);
        for row in 0..rows {
            for column in 0..columns {
                let cell = Cell::new(sample(row, rows, size.i), sample(column, columns, size.j));
                pixels.extend_from_slice(&colour((board.state)(cell), board.largest));
            }
        }

        let place = |cell: Cell, inset: f32| -> Point {
            (
                (cell.j as f32 + inset) * w as f32 / size.j as f32,
                (cell.i as f32 + inset) * h as f32 / size.i as f32,
            )
        };
        let mut drawing = DisplayList::default();
        for &(from, to, tone) in &board.blocks {
            drawing.outline("block", ShapeStyle::line(tone, 2.0), place(from, 0.0), place(to, 1.0));
        }
        for trail in &board.trails {
            let corners = trail.path.corners(trail.moves.clone());
            let points: Vec<_> =
                thinned(&corners).into_iter().map(|cell| place(cell, 0.5)).collect();
            drawing.line(ShapeStyle::line(trail.tone, 2.0), &points);
        }
        if let Some((cells, tone)) = &board.route {
            let points: Vec<_> = thinned(cells).into_iter().map(|cell| place(cell, 0.5)).collect();
            drawing.line(ShapeStyle::line(*tone, 2.0), &points);
        }
        let (from, to) = (place(grid.first, 0.0), place(grid.last(), 1.0));
        let dx = (5.0 - (to.0 - from.0) / 2.0).max(0.0);
        let dy = (5.0 - (to.1 - from.1) / 2.0).max(0.0);
        let (from, to) = ((from.0 - dx, from.1 - dy), (to.0 + dx, to.1 + dy));
        drawing.outline("window", ShapeStyle::line(Tone::Plain, 1.5), from, to);
        // Two lines lead from the window to its magnified cells, where those stand alongside.
        if board.is_large() && (room.x + w..room.x + w + 60).contains(&grid.at.x) {
            let x = (grid.at.x - room.x - 4) as f32;
            let top = (grid.at.y - room.y) as f32;
            for (y, edge) in
                [(from.1, top + grid.head_height as f32), (to.1, top + grid.at.h as f32)]
            {
                drawing.line(ShapeStyle::RULE, &[(to.0, y), (x, edge)]);
            }
        }
        drawing.line(ShapeStyle::line(Tone::Write, 6.0), &[place(board.current, 0.5); 2]);

        Self {
            at: Rect { w, h, ..room },
            columns,
            pixels,
            drawing,
            moved: viewport.pan.is_some(),
            corner: board.corner,
            window: Cell::new(grid.rows.len(), grid.columns.len()),
        }
    }

    /// The first cell of a window centred on a point of the picture.
    pub fn window_at(&self, x: f64, y: f64) -> Cell {
        let along = |offset: f64, pixels: i32, last: usize, shown: usize| {
            let place = (offset / f64::from(pixels) * (last + 1) as f64) as usize;
            place.min(last).saturating_sub(shown / 2)
        };
        Cell::new(
            along(y - f64::from(self.at.y), self.at.h, self.corner.i, self.window.i),
            along(x - f64::from(self.at.x), self.at.w, self.corner.j, self.window.j),
        )
    }
}
