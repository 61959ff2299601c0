//! The readable part of a table: all of it if it fits, or else a window.

use super::{Board, DisplayList, Link, Numbering, Point, Rect, Viewport, Wrap, bounded};
use crate::cell::{Arrow, Cell, CellExt};
use crate::input::columns;
use crate::picture::Flow;
use crate::text::{Notation, Tone};

const LARGEST_PITCH: i32 = 72;
/// Smaller cells do without the row and column numbers.
const NUMBERED_PITCH: i32 = 22;

/// A symbol at the head of a row or a column.
#[derive(Clone, Debug, PartialEq)]
pub struct Head {
    pub place: usize,
    /// What the screen calls that place.
    pub number: i64,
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
    /// For exports and screen readers. The screen has them from the drawing.
    pub arrows: [Option<Tone>; 3],
    /// Its arrows to any other cell than those three.
    pub links: Vec<Link>,
    /// Whether its value stands in one corner, to leave room for its candidates or its arrow.
    pub split: bool,
}

impl Tile {
    /// Each of its arrows, by the cell that it leads to.
    pub fn all_links(&self) -> impl Iterator<Item = Link> {
        let arrows = Arrow::ALL.into_iter().zip(self.arrows);
        let near =
            arrows.filter_map(|(arrow, tone)| tone.map(|tone| (self.cell.follow(arrow), tone)));
        near.chain(self.links.iter().copied())
    }

    /// Its part in the step, as `legend` names it.
    pub fn meaning(&self, legend: &[(Tone, &'static str)]) -> Option<&'static str> {
        if self.tone == Tone::Quiet && self.text.is_empty() {
            return Some("A base case that was called");
        }
        let named = legend.iter().find(|(tone, _)| *tone == self.tone).map(|(_, name)| *name);
        named.or(self.tone.meaning())
    }

    /// Its arrows and its `meaning`, for a screen reader. The pair is its table's origin.
    pub fn description(&self, meaning: Option<&str>, [i, j]: [i64; 2]) -> String {
        let arrows = ["Arrow up and left", "Arrow up", "Arrow left"].into_iter().zip(self.arrows);
        let mut words: Vec<_> = arrows.filter_map(|(words, tone)| tone.map(|_| words)).collect();
        let link = |(to, _): &Link| {
            format!("Arrow to row {}, column {}", i + to.i as i64, j + to.j as i64)
        };
        let links: Vec<_> = self.links.iter().map(link).collect();
        words.extend(links.iter().map(String::as_str));
        words.extend(meaning);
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
    /// How a single row is broken into lines. Its heads then stand under it.
    pub wrap: Option<Wrap>,
    /// The type sizes of the values, the symbols, and the row and column numbers.
    pub value_size: i32,
    pub symbol_size: i32,
    pub number_size: i32,
    /// The type size of a value that shares its cell with its candidates.
    pub split_size: i32,
    /// Whether each arrow lies inside its cell, with the value in the far corner, as in CLRS.
    pub arrows_inside: bool,
    /// Whether Y runs down the rows and X along the columns.
    pub transposed: bool,
    /// The first cell shown, the current one, and the last of the whole table.
    pub first: Cell,
    pub current: Cell,
    pub corner: Cell,
    /// The numbers of the first row and the first column.
    pub origin: [i64; 2],
    pub columns: Vec<Head>,
    pub rows: Vec<(Head, Vec<Tile>)>,
    pub drawing: DisplayList,
    pub flows: Vec<Flow>,
    /// How many pixels to the right the table is that they start in.
    pub shift: f32,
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
        let [left, top] = [0, 1].map(|axis| board.widest(axis) as i32);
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
            head_width: length(left) + 4 + (2 * digits(board.corner.i) + 1) * number_size / 3,
            head_height: if upright { length(top) } else { badge } + 4 + number_size * 4 / 3,
            upright,
        }
    }

    fn of_row(pitch: i32) -> Self {
        Self {
            pitch,
            symbol_size: 13,
            number_size: 11,
            head_width: 0,
            head_height: 0,
            upright: false,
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
    match board.candidates.is_some() && board.split.is_none() {
        true => split_pitch(board),
        // A table with tags has no arrows to make room for.
        false if board.tags.is_some() => (4 + 7 * board.digits).max(24),
        false if board.notation == Notation::Clrs => 13 + 8 * board.digits,
        false => (6 + 8 * board.digits).max(18),
    }
}

/// The least pitch at which a cell has room for its candidates.
fn split_pitch(board: &Board) -> i32 {
    15 + 12 * board.digits
}

/// The pitch at which all of a table fits in `room`, or 0 if that would not be readable.
pub fn pitch(board: &Board, room: Rect) -> i32 {
    if board.row_of.is_some() {
        let wrap = Wrap::fitting(board, room, false);
        return if wrap.columns * wrap.lines > board.corner.j { wrap.pitch } else { 0 };
    }
    let needed = board.corner.against(Arrow::Diagonal);
    let smallest = smallest_pitch(board);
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
        let wrap = board.row_of.map(|_| Wrap::fitting(board, room, viewport.whole));
        let pitch = match wrap.map_or_else(|| pitch(board, room), |wrap| wrap.pitch) {
            0 => (room.h.min(room.w) / 11).clamp(24, 36).max(smallest_pitch(board) + 3),
            whole => whole,
        };
        let measures =
            if wrap.is_some() { Measures::of_row(pitch) } else { Measures::new(board, pitch) };
        let Measures { symbol_size, number_size, head_width, head_height, upright, .. } = measures;
        let corner = board.corner;
        let current = board.current;
        let capacity = match wrap {
            Some(wrap) => Cell::new(1, wrap.columns * wrap.lines),
            None if viewport.whole => corner.against(Arrow::Diagonal),
            None => measures.capacity(room),
        };
        let shown =
            Cell::new(capacity.i.max(2).min(corner.i + 1), capacity.j.max(2).min(corner.j + 1));
        let wanted = viewport.window().or(wrap.map(|wrap| Cell::new(0, wrap.first(current.j))));
        let first = Cell::new(
            window(wanted.map(|cell| cell.i), current.i, shown.i, corner.i),
            window(wanted.map(|cell| cell.j), current.j, shown.j, corner.j),
        );
        // Where long column numbers would touch, only some are shown.
        let stride = (digits(corner.j) * number_size * 2 / 3 / pitch + 1) as usize;
        let head = |axis: usize, place: usize| {
            let is_number = board.numbering[axis] == Numbering::Numbers;
            let label = match board.symbol_at(axis, place) {
                _ if axis == 0 && wrap.is_some() => board.row_of.unwrap_or_default().into(),
                None if is_number => wrap.map_or_else(
                    || board.number(axis, place).to_string(),
                    |wrap| wrap.head(board, place),
                ),
                None => board.notation.first_head(board.string_of(axis)).into(),
                Some(symbol) if viewport.whole => board.axes[axis].long_label(symbol),
                Some(symbol) => board.axes[axis].label(symbol),
            };
            let index =
                board.symbol_at(axis, place).map(|symbol| board.notation.after_head(symbol));
            let own = board
                .texts
                .filter(|_| axis == 1 || wrap.is_none())
                .map(|texts| (texts.head)(axis, place));
            let label = own.unwrap_or(label) + &index.unwrap_or_default();
            Head {
                place,
                number: board.number(axis, place),
                tone: board.symbol_tone(axis, place),
                numbered: number_size > 0
                    && board.is_numbered(axis)
                    && (axis == 0 || place.is_multiple_of(stride)),
                upright: upright
                    && axis == 1
                    && (columns(&label) > 2 || board.texts.is_none() && board.axes[1].has_words()),
                label,
            }
        };
        let has_room = board.candidates.is_some() && pitch >= split_pitch(board);
        let arrows_inside = board.notation == Notation::Clrs;
        let value_size = (pitch * 40 / 100).min(pitch * 11 / 10 / board.digits);
        let mut grid = Self {
            name: board.name,
            at: match wrap {
                Some(wrap) => room.centre(wrap.width(), wrap.height()),
                None => room.centre(
                    head_width + shown.j as i32 * pitch,
                    head_height + shown.i as i32 * pitch,
                ),
            },
            wrap,
            pitch,
            head_width,
            head_height,
            value_size: value_size.max(11),
            symbol_size,
            number_size,
            arrows_inside,
            split_size: (if arrows_inside { value_size } else { value_size * 3 / 4 })
                .min(pitch * 3 / 4 / board.digits)
                .max(11),
            transposed: board.transposed,
            first,
            current,
            corner,
            origin: board.origin,
            columns: (first.j..first.j + shown.j).map(|j| head(1, j)).collect(),
            rows: Vec::new(),
            drawing: DisplayList::default(),
            flows: board.flows.clone(),
            shift: 0.0,
        };

        for i in first.i..first.i + shown.i {
            let mut tiles = Vec::new();
            for j in first.j..first.j + shown.j {
                let cell = Cell::new(i, j);
                let mut state = board.finished(Cell::new(i, j));
                let spell = |value| {
                    board.texts.map_or_else(|| (board.spell)(value), |texts| (texts.value)(cell))
                };
                let mut text = state.value.filter(|_| !state.is_overlaid).map(spell);
                let split = has_room
                    && text.is_some()
                    && !cell.is_base()
                    && board.split.is_none_or(|only| only == cell && asked.is_none());
                let mut links = board.links.as_ref().map_or(Vec::new(), |links| links(cell));
                links.retain(|&(to, tone)| {
                    let arrow = Arrow::between(cell, to).filter(|_| wrap.is_none());
                    arrow.inspect(|&arrow| state.arrows[arrow as usize] = Some(tone)).is_none()
                });
                match asked.filter(|asked| asked.cell == cell) {
                    Some(asked) => {
                        text = text.or(Some(asked.text.clone()));
                        state.arrows = [None; 3];
                        links.clear();
                    }
                    None => grid.decorate(board, cell, state, split),
                }
                tiles.push(Tile {
                    cell,
                    text: text.unwrap_or_default(),
                    tone: state.tone,
                    arrows: state.arrows,
                    links,
                    split: split || arrows_inside,
                });
            }
            grid.rows.push((head(0, i), tiles));
        }
        if board.links.is_some() {
            grid.draw_links(board);
        }
        for &(from, to, tone) in &board.blocks {
            grid.draw_block(from, to, tone);
        }
        grid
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

    /// A cell as the page names it, with `i` along X.
    pub fn name_of(&self, cell: Cell) -> [i64; 2] {
        let [i, j] = [self.origin[0] + cell.i as i64, self.origin[1] + cell.j as i64];
        if self.transposed { [j, i] } else { [i, j] }
    }

    /// The cell that the page names so.
    pub fn named(&self, [i, j]: [i64; 2]) -> Cell {
        let [i, j] = if self.transposed { [j, i] } else { [i, j] };
        Cell::new((i - self.origin[0]) as usize, (j - self.origin[1]) as usize)
    }

    /// The cell `down` rows and `right` columns from `from`, or the nearest that the table has.
    pub fn offset(&self, from: Cell, down: i32, right: i32) -> Cell {
        let right = right + down * self.wrap.map_or(0, |wrap| wrap.columns as i32);
        Cell::new(
            from.i.saturating_add_signed(down as isize).min(self.corner.i),
            from.j.saturating_add_signed(right as isize).min(self.corner.j),
        )
    }

    /// The top left corner of a cell of the window.
    pub fn corner_of(&self, cell: Cell) -> (i32, i32) {
        let (down, right) = (cell.i - self.first.i, cell.j - self.first.j);
        match self.wrap {
            Some(wrap) => wrap.corner(right),
            None => (
                self.head_width + right as i32 * self.pitch,
                self.head_height + down as i32 * self.pitch,
            ),
        }
    }

    /// A point in a cell of the window, in fractions of the cell from its top left corner.
    pub(super) fn place(&self, cell: Cell, (x, y): Point) -> Point {
        let (left, top) = self.corner_of(cell);
        (left as f32 + x * self.pitch as f32, top as f32 + y * self.pitch as f32)
    }

    pub fn centre(&self, cell: Cell) -> Point {
        self.place(cell, (0.5, 0.5))
    }

    /// The width of a cell without the gap around it.
    pub fn side(&self) -> f32 {
        self.pitch as f32 - 2.0 * bounded(self.pitch as f32 / 32.0, 1.0, 2.0)
    }

    /// The centre and the radius of each of the two symbols of a cell that is a single letter.
    pub fn symbols(&self, cell: Cell) -> Vec<(Point, f32)> {
        let (x, y) = self.centre(cell);
        let radius = 0.8 * self.symbol_size as f32;
        let heads = [
            (&self.rows[cell.i - self.first.i].0, (self.head_width as f32 - 4.0 - radius, y)),
            (&self.columns[cell.j - self.first.j], (x, self.head_height as f32 - 4.0 - radius)),
        ];
        let letters = heads
            .into_iter()
            .filter(|(head, _)| columns(&head.label) <= 2 && !head.upright && self.wrap.is_none());
        letters.map(|(_, at)| (at, radius + 2.0)).collect()
    }
}
