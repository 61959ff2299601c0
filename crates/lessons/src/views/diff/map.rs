//! The map: the whole table with the path across it, down to single cells.

use std::ops::Range;

use super::Diff;
use super::script::along;
use super::values::Wait;
use crate::cell::{Arrow, Cell, CellExt};
use crate::picture::{
    Action, Board, CellState, DisplayList, Figure, Grid, Line, Map, MapView, Picture, Point, Rect,
    ShapeStyle, TextStyle, Viewport, fits_whole,
};
use crate::settings::Unit;
use crate::text::{Tone, brief, grouped};

/// The most samples along a side of the image, and the most points of the path.
const SAMPLES: usize = 150;
const POINTS: usize = 500;
/// The shades of grey, whose edges are the table's contours.
const SHADES: u32 = 12;
/// The room for the numbers to the left of the image and above it.
const MARGIN: (i32, i32) = (52, 18);

/// Up to `most` of the `count` places from `first`, evenly spread.
fn spread(first: usize, count: usize, most: usize) -> Vec<usize> {
    let taken = count.min(most) as u64;
    (0..taken)
        .map(|place| first + ((2 * place + 1) * count as u64 / (2 * taken)) as usize)
        .collect()
}

/// What the map is drawn for.
pub struct Focus {
    /// Where it centres when zoomed in.
    pub centre: Point,
    /// The part of the table that the text shows, unless that is all of it.
    pub in_text: Option<Range<Cell>>,
    pub change: Option<Range<Cell>>,
}

impl Diff {
    fn matches(&self, cell: Cell) -> bool {
        !cell.is_base() && self.x.symbols[cell.i - 1] == self.y.symbols[cell.j - 1]
    }

    fn board<'a>(&'a self, state: &'a dyn Fn(Cell) -> CellState) -> Board<'a> {
        Board::new("The table", [&self.x, &self.y], self.script.length() as i64, state)
    }

    /// Draws the map in `room`, and says whether it can zoom.
    pub(super) fn draw_map(
        &self,
        picture: &mut Picture,
        room: Rect,
        focus: &Focus,
        viewport: &Viewport,
    ) -> bool {
        let whole = fits_whole(&self.board(&|_| CellState::EMPTY), room);
        let image = room.cut_left(MARGIN.0, 0).1.cut_top(MARGIN.1, 0).1;
        let view = MapView::new(image, self.corner(), focus.centre, viewport.zoom);
        picture.shows_map_cells = whole || view.readable;
        let map = match picture.shows_map_cells {
            true => self.cells(picture, room, view, focus, viewport),
            false => {
                picture.figures.push(self.axes(&view));
                Some(self.image(view, focus, viewport))
            }
        };
        picture.map = map.filter(|_| !whole);
        !whole
    }

    fn name(&self, view: &MapView) -> String {
        let [first, last] = [view.first, view.last()];
        let [top, bottom, left, right] =
            [first.i, last.i, first.j, last.j].map(|place| grouped(place as u64));
        format!("Map of rows {top} to {bottom} and columns {left} to {right}")
    }

    fn cells(
        &self,
        picture: &mut Picture,
        room: Rect,
        mut view: MapView,
        focus: &Focus,
        viewport: &Viewport,
    ) -> Option<Map> {
        let blank = Grid::new(&self.board(&|_| CellState::EMPTY), room, viewport);
        let shown = Cell::new(blank.rows.len(), blank.columns.len());
        view.show(focus.centre, shown);
        let first = if viewport.window().is_some() { blank.first } else { view.first };
        // The arrows at the window's edge depend on the row and the column before it.
        let from = Cell::new(first.i.saturating_sub(1), first.j.saturating_sub(1));
        let width = first.j + shown.j - from.j;
        let places = [(from.i..first.i + shown.i).collect(), (from.j..from.j + width).collect()];
        let values = match self.values.get(self.symbols(), &viewport.borders, places) {
            Ok(values) => values,
            Err(wait) => {
                picture.panel(room.centre(room.w.min(240), room.h.min(110)), false, waiting(wait));
                return None;
            }
        };
        let value = |cell: Cell| i64::from(values[(cell.i - from.i) * width + cell.j - from.j]);
        let state = |cell: Cell| {
            if cell.is_base() {
                return CellState::new(0, Tone::Quiet);
            }
            let up = value(cell.follow(Arrow::Up));
            let left = value(cell.follow(Arrow::Left));
            let arrow = if self.matches(cell) {
                Arrow::Diagonal
            } else {
                Arrow::towards_larger(up, left, self.tie)
            };
            match self.script.arrow(cell) {
                Some(_) => CellState::new(value(cell), Tone::Plain),
                None => CellState::new(value(cell), Tone::Plain).pointing(arrow),
            }
        };
        let mut board = self.board(&state);
        board.current = Cell::new(first.i + shown.i / 2, first.j + shown.j / 2);
        let start = first.i + first.j;
        for cell in (start..start + shown.i + shown.j).map(|distance| self.script.at(distance)) {
            let Some(arrow) = self.script.arrow(cell) else { continue };
            let here = |change: &Range<Cell>| {
                cell.follow(arrow).covers(change.start) && change.end.covers(cell)
            };
            let tone =
                if focus.change.as_ref().is_some_and(here) { Tone::Write } else { Tone::Path };
            board.point(cell, arrow, tone);
            board.mark(cell, if arrow == Arrow::Diagonal { Tone::Match } else { tone });
        }
        for (side, tone) in [Tone::Removed, Tone::Added].into_iter().enumerate() {
            for place in along(first, side).max(1)..along(first, side) + along(shown, side) {
                let changed = self.script.change_of(side, place - 1).is_some();
                let cell = [Cell::new(place, 0), Cell::new(0, place)][side];
                board.light(cell, if changed { tone } else { Tone::Match });
            }
        }
        let mut held = viewport.clone();
        held.pan = Some(first);
        let grid = Grid::new(&board, room, &held);
        view.cover(&grid);
        picture.grids.push(grid);
        Some(Map {
            view,
            columns: 0,
            pixels: Vec::new(),
            drawing: DisplayList::default(),
            name: self.name(&view),
        })
    }

    fn image(&self, view: MapView, focus: &Focus, viewport: &Viewport) -> Map {
        let rows = spread(view.first.i, view.shown.i, SAMPLES);
        let columns = spread(view.first.j, view.shown.j, SAMPLES);
        let values = self
            .values
            .get(self.symbols(), &viewport.borders, [rows.clone(), columns.clone()])
            .unwrap_or_default();
        let (least, most) = (*values.first().unwrap_or(&0), *values.last().unwrap_or(&0));
        let every_cell = Cell::new(rows.len(), columns.len()) == view.shown;
        let mut pixels = Vec::with_capacity(4 * rows.len() * columns.len());
        for &i in &rows {
            for &j in &columns {
                let value = values.get(pixels.len() / 4).map_or(0, |value| value - least);
                let shade = 14 + 9 * (value * SHADES / (most - least + 1)) as u8;
                let matched = every_cell && self.matches(Cell::new(i, j));
                pixels.extend_from_slice(&if matched {
                    [20, 165, 120, 150]
                } else {
                    [115, 130, 155, shade]
                });
            }
        }

        let mut drawing = DisplayList::default();
        // Far outside the image, a corner is as good as one just outside it.
        let near = |cell: Cell| {
            let (x, y) = view.place(cell);
            let limit = (view.at.w + view.at.h) as f32;
            (x.min(limit).max(-limit), y.min(limit).max(-limit))
        };
        let outline = |drawing: &mut DisplayList, style, cells: &Range<Cell>, least: f32| {
            let (from, to) = (near(cells.start), near(cells.end));
            let pad = |size: f32, scale: f32| ((least - size) / 2.0).max(scale / 2.0);
            let dx = pad(to.0 - from.0, view.scale().0);
            let dy = pad(to.1 - from.1, view.scale().1);
            drawing.rect(style, (from.0 - dx, from.1 - dy), (to.0 + dx, to.1 + dy));
        };
        if let Some(band) = &self.band {
            let corners = band.outline(view.first.i, view.last().i, SAMPLES).into_iter();
            let corners: Vec<_> = corners.map(|cell| view.place(cell)).collect();
            drawing.polygon(ShapeStyle::tint(Tone::Shared, 0.26), &corners);
        }
        if let Some(cells) = &focus.in_text {
            outline(&mut drawing, ShapeStyle::line(Tone::Plain, 1.5), cells, 16.0);
        }
        let start = (view.first.i + view.first.j).saturating_sub(1);
        let distances = spread(start, view.shown.i + view.shown.j + 2, POINTS);
        let points: Vec<_> =
            distances.iter().map(|&distance| near(self.script.at(distance))).collect();
        drawing.line(ShapeStyle::line(Tone::Path, 2.0), &points);
        if let Some(cells) = &focus.change {
            outline(&mut drawing, ShapeStyle::wash(Tone::Write, 2.0), cells, 8.0);
        }
        Map { view, columns: columns.len(), pixels, drawing, name: self.name(&view) }
    }

    /// Round numbers along the image's edges, or the letters once there is room for them.
    fn axes(&self, view: &MapView) -> Figure {
        let mut figure = Figure::new(view.at, &say!("X runs down the map, and Y across it"));
        figure.drawing.text(TextStyle::sans(Tone::Quiet, 11).bold().end(), (-6.0, -10.0), "X↓ Y→");
        for (side, string) in [&self.x, &self.y].into_iter().enumerate() {
            let scale = [view.scale().1, view.scale().0][side];
            let lettered = scale >= 9.0 && string.unit == Unit::Char && string.widest <= 2;
            let apart = if lettered { 1 } else { round_gap([34.0, 62.0][side] / scale) };
            let first = along(view.first, side).max(1).next_multiple_of(apart);
            for place in (first..=along(view.last(), side)).step_by(apart) {
                let (x, y) = view.place(Cell::new(place, place));
                let text = match () {
                    _ if lettered => string.label(place),
                    _ if apart >= 10_000 => brief(place as i64),
                    _ => grouped(place as u64),
                };
                match side {
                    0 if y > 4.0 || lettered => figure.drawing.text(
                        TextStyle::mono(Tone::Quiet, 10).end(),
                        (-4.0, y),
                        &text,
                    ),
                    1 if lettered || (18.0..view.at.w as f32 - 12.0).contains(&x) => {
                        figure.drawing.text(TextStyle::mono(Tone::Quiet, 10), (x, -9.0), &text);
                    }
                    _ => {}
                }
            }
        }
        figure
    }
}

/// The first of 1, 2, 5, 10, 20 and so on that is at least `least`.
fn round_gap(least: f32) -> usize {
    let gaps = (0..27).map(|step| [1, 2, 5][step % 3] * 10_usize.pow(step as u32 / 3));
    gaps.into_iter().find(|&gap| gap as f32 >= least).unwrap_or(1 << 30)
}

fn waiting(wait: Wait) -> Vec<Line> {
    let back = |name| Line::button(say!(name), Action::Zoom(0.0));
    match wait {
        Wait::Percent(percent) => vec![
            Line::note(say!(
                "True values take one pass over the whole table. After that, any cell shows at once."
            )),
            Line::meter(Tone::Plain, percent.into(), 100, say!("{}%", usize::from(percent))),
            back("Cancel"),
        ],
        Wait::Failed(error) => {
            vec![Line::note(say!("{}", error.to_string())), back("Back to the map")]
        }
    }
}
