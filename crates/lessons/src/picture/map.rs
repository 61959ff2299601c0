//! A table of any size as a map that zooms and pans. Points are (across, down), as everywhere.

use super::{DisplayList, Grid, Point, Rect, Spot, Viewport, bounded};
use crate::cell::Cell;

/// The pixels a cell at which the image gives way to cells with their values.
const READABLE: f32 = 20.0;

/// The part of the table that is in sight.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MapView {
    pub at: Rect,
    pub first: Cell,
    /// How many rows and columns are in sight.
    pub shown: Cell,
    /// Whether it is so close that a grid stands in its place.
    pub readable: bool,
    pub zoom: f32,
    /// The middle, in cells. It is finer than `first`, so that small drags add up.
    centre: Point,
    size: Point,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Map {
    pub view: MapView,
    /// The width of the image, and red, green, blue and alpha for each of its samples. With a
    /// grid underneath there are none.
    pub columns: usize,
    pub pixels: Vec<u8>,
    /// It measures from the image's corner, and is clipped to it.
    pub drawing: DisplayList,
    /// What it shows, for a screen reader.
    pub name: String,
}

impl MapView {
    /// Of a table that ends at `corner`. At zoom 1 the whole of it fills `at`, whatever its shape.
    pub fn new(at: Rect, corner: Cell, centre: Point, zoom: f32) -> Self {
        let at = Rect { w: at.w.max(1), h: at.h.max(1), ..at };
        let size = ((corner.j + 1) as f32, (corner.i + 1) as f32);
        let (first, shown) = Default::default();
        let mut view = Self { at, first, shown, readable: false, zoom, centre, size };
        view.zoom = bounded(zoom, 1.0, view.closest());
        view.readable = view.zoom == view.closest();
        let (across, down) = view.span(view.zoom);
        view.show(centre, Cell::new((down as usize).max(1), (across as usize).max(1)));
        view
    }

    /// Centres a window of so many rows and columns, as nearly as the table's edges allow.
    pub fn show(&mut self, (x, y): Point, shown: Cell) {
        let middle = |at: f32, shown: usize, size: f32| {
            bounded(at, shown as f32 / 2.0, size - shown as f32 / 2.0)
        };

        self.centre = (middle(x, shown.j, self.size.0), middle(y, shown.i, self.size.1));
        let first = |middle: f32, shown: usize| (middle - shown as f32 / 2.0 + 0.5) as usize;
        self.first = Cell::new(first(self.centre.1, shown.i), first(self.centre.0, shown.j));
        self.shown = shown;
    }

    /// Takes the place and the cells of `grid`.
    pub fn cover(&mut self, grid: &Grid) {
        let (_, right) = grid.at.cut_left(grid.head_width, 0);
        self.at = right.cut_top(grid.head_height, 0).1;
        self.first = grid.first;
    }

    pub fn last(&self) -> Cell {
        Cell::new(self.first.i + self.shown.i - 1, self.first.j + self.shown.j - 1)
    }

    /// The pixels a cell along the more crowded side, at zoom 1.
    fn fit(&self) -> f32 {
        (self.at.w as f32 / self.size.0).min(self.at.h as f32 / self.size.1)
    }

    fn closest(&self) -> f32 {
        (READABLE / self.fit()).max(2.0)
    }

    /// The cells in sight at `zoom`.
    fn span(&self, zoom: f32) -> Point {
        let along = |pixels: i32, size: f32| match zoom > 1.0 {
            true => size.min(pixels as f32 / (self.fit() * zoom)),
            false => size,
        };
        (along(self.at.w, self.size.0), along(self.at.h, self.size.1))
    }

    /// The pixels that one cell takes.
    pub fn scale(&self) -> Point {
        (self.at.w as f32 / self.shown.j as f32, self.at.h as f32 / self.shown.i as f32)
    }

    /// The middle of `cell`, from the image's corner.
    pub fn place(&self, cell: Cell) -> Point {
        let along = |at: usize, first: usize, scale: f32| (at as f32 - first as f32 + 0.5) * scale;
        (along(cell.j, self.first.j, self.scale().0), along(cell.i, self.first.i, self.scale().1))
    }

    /// The point of the table that is so many pixels from the image's middle.
    pub fn point(&self, (right, down): Point) -> Point {
        (self.centre.0 + right / self.scale().0, self.centre.1 + down / self.scale().1)
    }

    pub fn pan(&self, viewport: &mut Viewport, pixels: Point) {
        viewport.release();
        viewport.spot = Spot::Point(self.point(pixels));
    }

    /// Follows a pointer that has come down at `to`, or has moved there. With an `other` one down
    /// too, the two pinch. All are in pixels from the middle.
    pub fn drag(
        &self,
        viewport: &mut Viewport,
        from: Option<Point>,
        to: Point,
        other: Option<Point>,
    ) {
        let apart = |a: Point, b: Point| (a.0 - b.0).hypot(a.1 - b.1).max(1.0);
        match (from, other) {
            (Some(from), Some(other)) => {
                let middle = (to.0.midpoint(other.0), to.1.midpoint(other.1));
                self.magnify(viewport, apart(to, other) / apart(from, other), Some(middle));
            }
            // With all of the table in sight there is nowhere to pan to, so the pointer leads the text.
            (_, None) if self.zoom == 1.0 => viewport.spot = Spot::Point(self.point(to)),
            (Some(from), None) => self.pan(viewport, (from.0 - to.0, from.1 - to.1)),
            (None, _) => {}
        }
    }

    /// Zooms by `factor`. What is `held` pixels from the middle stays there; without it, the map
    /// goes on following what it followed.
    pub fn magnify(&self, viewport: &mut Viewport, factor: f32, held: Option<Point>) {
        viewport.release();
        let zoom = (self.zoom * factor).max(1.0);
        // The closest zoom stays the closest when the room changes.
        viewport.zoom =
            if factor > 1.0 && (self.readable || zoom >= self.closest()) { f32::MAX } else { zoom };
        if let Some(held) = held.filter(|_| !(self.readable && factor > 1.0)) {
            let (x, y) = self.point(held);
            let (across, down) = self.span(zoom.min(self.closest()));
            let (w, h) = (self.at.w as f32, self.at.h as f32);
            viewport.spot = Spot::Point((x - held.0 * across / w, y - held.1 * down / h));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn seen(viewport: &Viewport, corner: Cell) -> MapView {
        let centre = if let Spot::Point(point) = viewport.spot { point } else { (0.0, 0.0) };
        MapView::new(Rect::sized(400, 300), corner, centre, viewport.zoom)
    }

    #[test]
    fn zooming_holds_the_point_under_the_pointer_all_the_way_to_single_cells() {
        let mut viewport = Viewport::default();
        let corner = Cell::new(1_000_000, 800_000);
        let held = (90.0, -40.0);
        let start = seen(&viewport, corner).point(held);
        assert_eq!(seen(&viewport, corner).last(), corner);
        while !seen(&viewport, corner).readable {
            seen(&viewport, corner).magnify(&mut viewport, 1.5, Some(held));
        }
        let view = seen(&viewport, corner);
        let end = seen(&viewport, corner).point(held);
        assert!(view.shown.j <= 20 && (end.0 - start.0).abs().max((end.1 - start.1).abs()) < 5.0);
    }

    #[test]
    fn panning_stops_at_the_edge_of_a_thin_table() {
        let mut viewport = Viewport::default();
        let corner = Cell::new(0, 1_000_000);
        viewport.zoom = 1000.0;
        seen(&viewport, corner).pan(&mut viewport, (1e9, 1e9));
        assert_eq!((seen(&viewport, corner).last(), seen(&viewport, corner).shown.i), (corner, 1));
    }
}
