//! The table of a function of one index: a row that wraps, with arcs above it and heads under it.

use super::{Board, Entry, Grid, Part, Point, Pose, Rect, ShapeStyle};
use crate::cell::Cell;
use crate::text::Tone;

const LARGEST_PITCH: i32 = 68;
/// A row wraps sooner than its cells shrink below this.
const COMFORTABLE_PITCH: i32 = 34;
const NOTE_HEIGHT: i32 = 18;
/// The straight pieces of an arc.
const PIECES: u8 = 16;

/// How a row is broken into lines.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Wrap {
    pub pitch: i32,
    pub columns: usize,
    pub lines: usize,
    /// The pixels above each line of cells, and under it.
    pub arcs: i32,
    pub foot: i32,
}

impl Wrap {
    fn new(board: &Board, pitch: i32, width: i32) -> Self {
        let cells = board.corner.j + 1;
        let lines = cells.div_ceil((width / pitch).max(2) as usize);
        let heads = if board.is_numbered(1) { 38 } else { 24 };
        Self {
            pitch,
            columns: cells.div_ceil(lines),
            lines,
            arcs: (pitch * if lines == 1 && !board.has_notes { 9 } else { 5 } / 10).max(16),
            foot: heads + if board.has_notes { NOTE_HEIGHT } else { 0 },
        }
    }

    /// All of the row if it fits in `room` or must be `whole`, and otherwise the lines that do.
    pub fn fitting(board: &Board, room: Rect, whole: bool) -> Self {
        let smallest = (6 + 8 * board.digits).max(8 + 7 * board.widest(1) as i32).max(24);
        let at = |pitch| Self::new(board, pitch, room.w);
        let fits = |wrap: &Self| wrap.height() <= room.h;
        let comfortable = COMFORTABLE_PITCH.max(smallest);
        let one_line = (comfortable..=LARGEST_PITCH.max(smallest)).rev().map(at);
        let wrapped = (smallest..=comfortable + 12).rev().map(at);
        one_line.filter(|wrap| wrap.lines == 1).chain(wrapped).find(fits).unwrap_or_else(|| {
            let wrap = at(smallest + 3);
            let lines = if whole { wrap.lines } else { (room.h / wrap.line()).max(1) as usize };
            Self { lines: lines.min(wrap.lines), ..wrap }
        })
    }

    /// The distance from one line to the next.
    pub fn line(self) -> i32 {
        self.arcs + self.pitch + self.foot
    }

    pub fn width(self) -> i32 {
        self.columns as i32 * self.pitch
    }

    pub fn height(self) -> i32 {
        self.lines as i32 * self.line()
    }

    /// The first cell of a window that follows `current`. It keeps the cells before that in sight.
    pub fn first(self, current: usize) -> usize {
        let shown = self.columns * self.lines;
        let page = if self.lines > 1 { self.lines / 2 * self.columns } else { shown / 2 }.max(1);
        (current + 1).saturating_sub(shown).div_ceil(page) * page
    }

    /// The top left corner of the cell that comes after so many `others`.
    pub fn corner(self, others: usize) -> (i32, i32) {
        let (line, column) = ((others / self.columns) as i32, (others % self.columns) as i32);
        (column * self.pitch, line * self.line() + self.arcs)
    }

    /// "f(3)", or only the number if that is all that fits.
    pub(super) fn head(self, board: &Board, place: usize) -> String {
        let name = board.row_of.unwrap_or_default();
        let widest = crate::input::columns(name) + 2 + board.widest(1);
        match board.number(1, place) {
            number if 8 * widest as i32 + 4 <= self.pitch => format!("{name}({number})"),
            number => number.to_string(),
        }
    }
}

impl Grid {
    /// Where a note on a cell of a row stands.
    pub fn note_place(&self, cell: Cell) -> Point {
        let (x, y) = self.place(cell, (0.5, 1.0));
        (x, y + (self.wrap.map_or(0, |wrap| wrap.foot) - NOTE_HEIGHT / 2) as f32)
    }

    /// An arc from `cell` to one that it reads. Across the end of a line it goes in two halves, as
    /// a tie does in music. Only the way that a value came has an arrow's head.
    pub(super) fn draw_arc(&mut self, wrap: Wrap, cell: Cell, to: Cell, tone: Tone) {
        let is_back = to.j < cell.j;
        let (leaving, arriving) = if is_back { (0.4, 0.6) } else { (0.6, 0.4) };
        let from = self.place(cell, (leaving, 0.0));
        let end = self.shows(to).then(|| self.place(to, (arriving, 0.0)));
        let (near, far) = if is_back { (0, wrap.width()) } else { (wrap.width(), 0) };
        let cells = cell.j.abs_diff(to.j) as f32;
        let height = (wrap.arcs - 3) as f32 * cells / (cells + 1.2);
        // So much of a parabola, from 0 at one foot to 1 at the other.
        let curve = |(x, y): Point, right: f32, first: f32, last: f32| -> Vec<Point> {
            let point = |piece| {
                let along = f32::from(piece) / f32::from(PIECES);
                let part = first + (last - first) * along;
                (x + (right - x) * along, y - 4.0 * height * part * (1.0 - part))
            };
            (0..=PIECES).map(point).collect()
        };
        let curves = match end {
            Some(end) if end.1 == from.1 => vec![curve(from, end.0, 0.0, 1.0)],
            _ if tone == Tone::Quiet => return,
            Some(end) => vec![
                curve(from, near as f32, 0.0, 0.5),
                curve((far as f32, end.1), end.0, 0.5, 1.0),
            ],
            None => vec![curve(from, near as f32, 0.0, 0.5)],
        };
        let (style, head) = match tone {
            Tone::Quiet => (ShapeStyle::FAINT, None),
            Tone::Read => (ShapeStyle::line(tone, 1.5), None),
            _ => (ShapeStyle::line(tone, 2.5), end),
        };
        let key = ("arc", (cell.j as u64) << 32 | to.j as u64);
        let part = Part { key, pose: Pose::point(from), entry: Entry::Drawn };
        self.drawing.group((tone != Tone::Quiet).then_some(part), |drawing| {
            curves.iter().for_each(|curve| drawing.line(style, curve));
            if let Some((head, curve)) = head.zip(curves.last()) {
                drawing.arrow(ShapeStyle::arrow(tone, 1.0), curve[curve.len() - 3], head, 7.5);
            }
        });
    }
}
