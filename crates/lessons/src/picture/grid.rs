//! The readable part of a table: all of it if it fits, or else a window.

use std::ops::Range;

use super::{Board, CellState, Pen, Point, Rect, Viewport};
use crate::cell::{Arrow, Cell, CellExt};
use crate::input::columns;
use crate::text::Tone;

const LARGEST_PITCH: i32 = 72;
/// Smaller cells do without the row and column numbers.
const NUMBERED_PITCH: i32 = 22;

/// A symbol at the head of a row or a column.
#[derive(Clone, Debug, PartialEq)]
pub struct Head {
    pub place: usize,
    pub label: String,
    pub tone: Tone,
    /// Whether its number is shown.
    pub numbered: bool,
    /// Whether it is too long to lie flat over its column.
    pub upright: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Tile {
    pub cell: Cell,
    pub text: String,
    pub tone: Tone,
    /// For exports and screen readers. The screen has them from the pen.
    pub arrows: [Option<Tone>; 3],
}

impl Tile {
    /// Its arrows and its part in the step, for a screen reader. The part is named as in `legend`.
    pub fn description(&self, legend: &[(Tone, &'static str)]) -> String {
        let arrows = ["Arrow up and left", "Arrow up", "Arrow left"].into_iter().zip(self.arrows);
        let mut words: Vec<_> = arrows.filter_map(|(words, tone)| tone.map(|_| words)).collect();
        let named = legend.iter().find(|(tone, _)| *tone == self.tone).map(|(_, name)| *name);
        words.extend(named.or(self.tone.meaning()));
        words.join(". ")
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Grid {
    pub name: &'static str,
    pub at: Rect,
    /// The distance from one cell to the next.
    pub pitch: i32,
    pub head_width: i32,
    pub head_height: i32,
    /// The type sizes of the values, the symbols, and the row and column numbers.
    pub value_size: i32,
    pub symbol_size: i32,
    pub number_size: i32,
    /// Whether each cell has its candidates in three corners, and its value in the fourth.
    pub split: bool,
    /// Whether Y runs down the rows and X along the columns.
    pub transposed: bool,
    /// The first cell shown, the current one, and the last of the whole table.
    pub first: Cell,
    pub current: Cell,
    pub corner: Cell,
    pub columns: Vec<Head>,
    pub rows: Vec<(Head, Vec<Tile>)>,
    pub pen: Pen,
}

/// The sizes that follow from a pitch.
#[derive(Clone, Copy)]
struct Measures {
    pitch: i32,
    symbol_size: i32,
    number_size: i32,
    head_width: i32,
    head_height: i32,
    upright: bool,
}

impl Measures {
    fn new(board: &Board, pitch: i32) -> Self {
        let [left, top] = board.axes.map(|axis| axis.widest as i32);
        let symbol_size = match left.max(top) {
            ..=2 => (pitch * 43 / 100).max(12),
            _ => (pitch * 28 / 100).clamp(12, 17),
        };
        let number_size = if pitch >= NUMBERED_PITCH { (pitch / 3).clamp(9, 11) } else { 0 };
        let badge = symbol_size * 8 / 5;
        let length = |widest: i32| badge.max(widest * symbol_size * 61 / 100 + 10);
        let upright = top > 2 && length(top) > pitch + 4;
        Self {
            pitch,
            symbol_size,
            number_size,
            head_width: length(left) + 4 + (2 * digits(board.corner().i) + 1) * number_size / 3,
            head_height: if upright { length(top) } else { badge } + 4 + number_size * 4 / 3,
            upright,
        }
    }

    /// How many rows and columns `room` holds.
    fn capacity(&self, room: Rect) -> Cell {
        let count = |pixels: i32| (pixels / self.pitch).max(0) as usize;
        Cell::new(count(room.h - self.head_height), count(room.w - self.head_width))
    }
}

fn digits(value: usize) -> i32 {
    value.to_string().len() as i32
}

fn smallest_pitch(board: &Board) -> i32 {
    (6 + 8 * board.digits).max(18)
}

/// The least pitch at which a cell has room for its candidates.
fn split_pitch(board: &Board) -> i32 {
    15 + 12 * board.digits
}

/// The pitch at which all of a table fits in `room`, or 0 if that would not be readable.
pub fn pitch(board: &Board, room: Rect) -> i32 {
    let (needed, smallest) = (board.corner().against(Arrow::Diagonal), smallest_pitch(board));
    let mut pitches = (smallest..=LARGEST_PITCH.max(smallest)).rev();
    pitches.find(|&pitch| Measures::new(board, pitch).capacity(room).covers(needed)).unwrap_or(0)
}

pub fn fits_whole(board: &Board, room: Rect) -> bool {
    pitch(board, room) > 0
}

/// The first of the `shown` places of `0..=last` in the window. It turns a page at a time, so
/// that the cells keep still and the current one's neighbours are in sight.
fn window(wanted: Option<usize>, current: usize, shown: usize, last: usize) -> usize {
    let page = shown.saturating_sub(2).max(1);
    wanted.unwrap_or(current.saturating_sub(1) / page * page).min(last + 1 - shown)
}

impl Grid {
    pub fn new(board: &Board, room: Rect, viewport: &Viewport) -> Self {
        let asking = viewport.asked.as_ref().map(|asked| board.asking(asked));
        let (board, asked) = (
            asking.as_ref().unwrap_or(board),
            viewport.asked.as_ref().filter(|_| !board.is_second),
        );
        let pitch = match pitch(board, room) {
            0 if board.candidates.is_some() && room.h.min(room.w) >= 5 * split_pitch(board) => {
                split_pitch(board) + 4
            }
            0 => (room.h.min(room.w) / 11).clamp(24, 36).max(smallest_pitch(board) + 4),
            whole => whole,
        };
        let measures = Measures::new(board, pitch);
        let Measures { symbol_size, number_size, head_width, head_height, upright, .. } = measures;
        let (corner, current) = (board.corner(), board.current);
        let capacity =
            if viewport.whole { corner.against(Arrow::Diagonal) } else { measures.capacity(room) };
        let shown =
            Cell::new(capacity.i.max(2).min(corner.i + 1), capacity.j.max(2).min(corner.j + 1));
        let wanted = viewport.window();
        let first = Cell::new(
            window(wanted.map(|cell| cell.i), current.i, shown.i, corner.i),
            window(wanted.map(|cell| cell.j), current.j, shown.j, corner.j),
        );
        // Where long column numbers would touch, only some are shown.
        let stride = (digits(corner.j) * number_size * 2 / 3 / pitch + 1) as usize;
        let head = |axis: usize, place: usize| {
            let label = match place {
                0 => "ε".into(),
                _ if viewport.whole => board.axes[axis].long_label(place),
                _ => board.axes[axis].label(place),
            };
            Head {
                place,
                tone: board.symbol_tone(axis, place),
                numbered: number_size > 0 && (axis == 0 || place.is_multiple_of(stride)),
                upright: upright && axis == 1 && (columns(&label) > 2 || board.axes[1].has_words()),
                label,
            }
        };
        let split = board.candidates.is_some() && pitch >= split_pitch(board);
        let value_size = (pitch * 40 / 100).min(pitch * 11 / 10 / board.digits);
        let mut grid = Self {
            name: board.name,
            at: room
                .centre(head_width + shown.j as i32 * pitch, head_height + shown.i as i32 * pitch),
            pitch,
            head_width,
            head_height,
            value_size: if split {
                (value_size * 3 / 4).min(pitch * 3 / 4 / board.digits)
            } else {
                value_size
            }
            .max(11),
            symbol_size,
            number_size,
            split,
            transposed: board.transposed,
            first,
            current,
            corner,
            columns: (first.j..first.j + shown.j).map(|j| head(1, j)).collect(),
            rows: Vec::new(),
            pen: Pen::default(),
        };
        grid.pen.with("faint", Tone::Quiet);
        for i in first.i..first.i + shown.i {
            let mut tiles = Vec::new();
            for j in first.j..first.j + shown.j {
                let (cell, mut state) = (Cell::new(i, j), board.finished(Cell::new(i, j)));
                let mut text = state.value.map(board.spell);
                match asked.filter(|asked| asked.cell == cell) {
                    Some(asked) => {
                        (text, state.arrows) = (text.or(Some(asked.text.clone())), [None; 3])
                    }
                    None => grid.decorate(board, cell, state),
                }
                tiles.push(Tile {
                    cell,
                    text: text.unwrap_or_default(),
                    tone: state.tone,
                    arrows: state.arrows,
                });
            }
            grid.rows.push((head(0, i), tiles));
        }
        for &(from, to, tone) in &board.blocks {
            grid.draw_block(from, to, tone);
        }
        grid
    }

    pub fn row_range(&self) -> Range<usize> {
        self.first.i..self.first.i + self.rows.len()
    }

    pub fn column_range(&self) -> Range<usize> {
        self.first.j..self.first.j + self.columns.len()
    }

    /// The head and the tiles of row `i` of the table, if it is shown.
    pub fn row(&self, i: usize) -> Option<&(Head, Vec<Tile>)> {
        self.rows.get(i.checked_sub(self.first.i)?)
    }

    pub fn shows(&self, cell: Cell) -> bool {
        cell.covers(self.first) && self.last().covers(cell)
    }

    /// The last cell shown.
    pub fn last(&self) -> Cell {
        Cell::new(self.first.i + self.rows.len() - 1, self.first.j + self.columns.len() - 1)
    }

    pub fn is_window(&self) -> bool {
        self.first != Cell::default() || self.last() != self.corner
    }

    /// A cell as the page names it, with `i` along X, or the other way about.
    pub fn oriented(&self, cell: Cell) -> Cell {
        if self.transposed { Cell::new(cell.j, cell.i) } else { cell }
    }

    /// The cell `down` rows and `right` columns from `from`, or the nearest that the table has.
    pub fn offset(&self, from: Cell, down: i32, right: i32) -> Cell {
        Cell::new(
            from.i.saturating_add_signed(down as isize).min(self.corner.i),
            from.j.saturating_add_signed(right as isize).min(self.corner.j),
        )
    }

    /// A point in a cell of the window, in fractions of the cell from its top left corner.
    fn place(&self, cell: Cell, (x, y): Point) -> Point {
        let along = |head: i32, cells: usize, part: f32| {
            head as f32 + (cells as f32 + part) * self.pitch as f32
        };
        (
            along(self.head_width, cell.j - self.first.j, x),
            along(self.head_height, cell.i - self.first.i, y),
        )
    }

    /// Draws what lies over a cell: its arrows, its fork and its candidates.
    fn decorate(&mut self, board: &Board, cell: Cell, state: CellState) {
        let pitch = self.pitch as f32;
        let candidates =
            board.candidates.filter(|_| self.split && state.value.is_some() && !cell.is_base());
        for arrow in Arrow::ALL {
            let (up, left) = arrow.offset();
            let (up, left, tone) = (up as f32, left as f32, state.arrows[arrow as usize]);
            if let Some(tone) = tone {
                // A bold arrow is longer, where it would not then run into the numbers.
                let long = tone != Tone::Quiet
                    && !self.split
                    && self.value_size * board.digits < self.pitch;
                let reach = if long {
                    0.21
                } else if board.digits > 1 && self.pitch < 16 * board.digits {
                    0.09
                } else {
                    0.125
                } * (1.0 - 0.1 * up * left);
                let end = |side: f32| {
                    self.place(
                        cell,
                        (0.5 + left * (side * reach - 0.5), 0.5 + up * (side * reach - 0.5)),
                    )
                };
                let (from, to, kind) =
                    (end(1.0), end(-1.0), if tone == Tone::Quiet { "faint" } else { "bold" });
                self.pen.with(kind, tone).arrow(from, to, (pitch * reach * 0.55).max(2.0));
            }
            if let Some(candidates) = candidates {
                let at = self.place(cell, (0.72 - 0.43 * left, 0.73 - 0.46 * up));
                let text = candidates(cell, arrow).map_or("−∞".into(), board.spell);
                let (kind, tone) =
                    if tone.is_some() { ("winner", Tone::Plain) } else { ("", Tone::Quiet) };
                self.pen.write(kind, tone, at, (self.value_size * 3 / 4).max(9), &text);
            }
        }
        if state.fork {
            let ((x, y), size) = (self.place(cell, (0.2, 0.2)), (pitch * 0.11).max(3.0));
            self.pen.with("solid", Tone::Plain).polygon(&[
                (x, y - size),
                (x + size, y),
                (x, y + size),
                (x - size, y),
            ]);
        }
    }

    fn draw_block(&mut self, from: Cell, to: Cell, tone: Tone) {
        let last = self.last();
        let from = Cell::new(from.i.max(self.first.i), from.j.max(self.first.j));
        let to = Cell::new(to.i.min(last.i), to.j.min(last.j));
        if to.covers(from) {
            let (from, to) = (self.place(from, (0.0, 0.0)), self.place(to, (1.0, 1.0)));
            self.pen.with("block", tone).rectangle(from, to);
        }
    }
}
