//! The readable part of a table: all of it if it fits, or else a window.

use super::pen::{Pen, Point, Stroke};
use super::{Board, Lens, Rect};
use crate::cell::{Arrow, Cell};
use crate::text::{Tone, number};

const LARGEST_PITCH: i32 = 72;
const WINDOW_PITCH: i32 = 36;
/// Smaller cells do without the row and column numbers.
const NUMBERED_PITCH: i32 = 30;

/// A symbol at the head of a row or a column.
#[derive(Debug)]
pub struct Head {
    pub place: usize,
    pub label: String,
    pub tone: Tone,
    /// Whether its number is shown.
    pub numbered: bool,
}

#[derive(Debug)]
pub struct Tile {
    pub cell: Cell,
    pub text: String,
    pub tone: Tone,
}

pub struct Grid {
    pub name: &'static str,
    pub at: Rect,
    /// The distance from one cell to the next.
    pub pitch: i32,
    pub head_width: i32,
    pub head_height: i32,
    /// The type sizes of the values and of the symbols.
    pub value_size: i32,
    pub symbol_size: i32,
    /// Whether the columns' symbols are too long to lie flat.
    pub upright: bool,
    /// The first cell shown, the current one, and the last of the whole table.
    pub first: Cell,
    pub current: Cell,
    pub corner: Cell,
    pub columns: Vec<Head>,
    pub rows: Vec<(Head, Vec<Tile>)>,
    pub strokes: Vec<Stroke>,
}

/// The sizes that follow from a pitch.
struct Measures {
    pitch: i32,
    symbol_size: i32,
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
        let badge = symbol_size * 8 / 5;
        let length = |widest: i32| badge.max(widest * symbol_size * 61 / 100 + 10);
        let upright = top > 2 && length(top) > pitch + 4;
        let numbers = |size| if pitch >= NUMBERED_PITCH { size } else { 0 };
        Self {
            pitch,
            symbol_size,
            head_width: length(left) + 4 + numbers(digits(board.corner().i as i64) * 7 + 5),
            head_height: if upright { length(top) } else { badge } + 4 + numbers(15),
            upright,
        }
    }

    /// How many rows and columns `room` holds.
    fn capacity(&self, room: Rect) -> Cell {
        let count = |pixels: i32| (pixels / self.pitch).max(0) as usize;
        Cell::new(count(room.h - self.head_height), count(room.w - self.head_width))
    }
}

fn digits(value: i64) -> i32 {
    number(value).len() as i32
}

fn smallest_pitch(board: &Board) -> i32 {
    (8 + 8 * digits(board.largest)).max(20)
}

fn whole(board: &Board, room: Rect) -> Option<Measures> {
    let needed = board.corner().against(Arrow::Diagonal);
    let smallest = smallest_pitch(board);
    let mut sizes =
        (smallest..=LARGEST_PITCH.max(smallest)).rev().map(|pitch| Measures::new(board, pitch));
    sizes.find(|measures| measures.capacity(room).covers(needed))
}

/// Whether all of a table is readable in `room`.
pub fn fits(board: &Board, room: Rect) -> bool {
    whole(board, room).is_some()
}

/// The first of the `shown` places of `0..=last` in the window. It turns a page at a time, so
/// that the cells keep still and the current one's neighbours are in sight.
fn window(wanted: Option<usize>, current: usize, shown: usize, last: usize) -> usize {
    let page = shown.saturating_sub(2).max(1);
    wanted.unwrap_or(current.saturating_sub(1) / page * page).min(last + 1 - shown)
}

impl Grid {
    pub fn new(board: &Board, room: Rect, lens: &Lens) -> Self {
        let windowed = || {
            Measures::new(
                board,
                (room.h / 8).clamp(NUMBERED_PITCH, WINDOW_PITCH).max(smallest_pitch(board) + 2),
            )
        };
        let measures = whole(board, room).unwrap_or_else(windowed);
        let Measures { pitch, symbol_size, head_width, head_height, upright } = measures;
        let (corner, current, capacity) = (board.corner(), board.current, measures.capacity(room));
        let shown =
            Cell::new(capacity.i.max(2).min(corner.i + 1), capacity.j.max(2).min(corner.j + 1));
        let wanted = lens.window();
        let first = Cell::new(
            window(wanted.map(|cell| cell.i), current.i, shown.i, corner.i),
            window(wanted.map(|cell| cell.j), current.j, shown.j, corner.j),
        );
        // Long column numbers would touch, so only every other one is shown.
        let crowded = digits(corner.j as i64) * 7 > pitch;
        let head = |axis: usize, place: usize| Head {
            place,
            label: if place == 0 { "ε".into() } else { board.axes[axis].label(place) },
            tone: board.symbol_tone(axis, place),
            numbered: pitch >= NUMBERED_PITCH && !(axis == 1 && crowded && place % 2 == 1),
        };
        let mut grid = Self {
            name: board.name,
            at: room
                .centre(head_width + shown.j as i32 * pitch, head_height + shown.i as i32 * pitch),
            pitch,
            head_width,
            head_height,
            value_size: (pitch * 37 / 100).min(pitch * 11 / 10 / digits(board.largest)).max(11),
            symbol_size,
            upright,
            first,
            current,
            corner,
            columns: (first.j..first.j + shown.j).map(|j| head(1, j)).collect(),
            rows: Vec::new(),
            strokes: Vec::new(),
        };
        let mut pen = Pen::default();
        pen.with("faint", Tone::Quiet);
        for i in first.i..first.i + shown.i {
            let mut tiles = Vec::new();
            for j in first.j..first.j + shown.j {
                let cell = Cell::new(i, j);
                let look = board.finished(cell);
                for arrow in Arrow::ALL {
                    if let Some(tone) = look.arrows[arrow as usize] {
                        grid.draw_arrow(&mut pen, cell, arrow, tone);
                    }
                }
                tiles.push(Tile {
                    cell,
                    text: look.value.map(number).unwrap_or_default(),
                    tone: look.tone,
                });
            }
            grid.rows.push((head(0, i), tiles));
        }
        for &(from, to, tone) in &board.blocks {
            grid.draw_block(&mut pen, from, to, tone);
        }
        grid.strokes = pen.0;
        grid
    }

    /// The last cell shown.
    pub fn last(&self) -> Cell {
        Cell::new(self.first.i + self.rows.len() - 1, self.first.j + self.columns.len() - 1)
    }

    pub fn is_window(&self) -> bool {
        self.first != Cell::default() || self.last() != self.corner
    }

    /// The cell `down` rows and `right` columns from `from`, or the nearest that the table has.
    pub fn offset(&self, from: Cell, down: i32, right: i32) -> Cell {
        Cell::new(
            from.i.saturating_add_signed(down as isize).min(self.corner.i),
            from.j.saturating_add_signed(right as isize).min(self.corner.j),
        )
    }

    /// The top left corner of a cell in the window.
    fn place(&self, cell: Cell) -> Point {
        let along = |head: i32, cells: usize| (head + cells as i32 * self.pitch) as f32;
        (
            along(self.head_width, cell.j - self.first.j),
            along(self.head_height, cell.i - self.first.i),
        )
    }

    fn draw_arrow(&self, pen: &mut Pen, cell: Cell, arrow: Arrow, tone: Tone) {
        let (pitch, (x, y)) = (self.pitch as f32, self.place(cell));
        let (up, left) = arrow.offset();
        let (up, left) = (up as f32, left as f32);
        let middle = (x + (1.0 - left) * pitch / 2.0, y + (1.0 - up) * pitch / 2.0);
        let (kind, reach) = if tone == Tone::Quiet { ("faint", 0.125) } else { ("bold", 0.21) };
        let reach = pitch * reach * if arrow == Arrow::Diagonal { 0.9 } else { 1.0 };
        let end = |side: f32| (middle.0 + side * left * reach, middle.1 + side * up * reach);
        pen.with(kind, tone).arrow(end(1.0), end(-1.0), (reach * 0.55).max(2.0));
    }

    fn draw_block(&self, pen: &mut Pen, from: Cell, to: Cell, tone: Tone) {
        let last = self.last();
        let from = Cell::new(from.i.max(self.first.i), from.j.max(self.first.j));
        let to = Cell::new(to.i.min(last.i), to.j.min(last.j));
        if to.covers(from) {
            pen.with("block", tone)
                .rectangle(self.place(from), self.place(to.against(Arrow::Diagonal)));
        }
    }
}
