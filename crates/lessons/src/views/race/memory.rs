//! The order in which each method writes to memory, on a small table.

use super::NAMES;
use crate::cell::{Cell, CellExt};
use crate::picture::{Figure, Rect, ShapeStyle, TextStyle};
use crate::text::Tone;

const X: &[u8; SIDE] = b"GATCA";
const Y: &[u8; SIDE] = b"ACTGA";
const SIDE: usize = 5;
const PITCH: f32 = 22.0;

/// The cells that memoization solves on the way to `cell`, in order.
fn memoize(cell: Cell, solved: &mut Vec<Cell>) {
    if cell.is_base() || solved.contains(&cell) {
        return;
    }
    if X[cell.i - 1] == Y[cell.j - 1] {
        memoize(Cell::new(cell.i - 1, cell.j - 1), solved);
    } else {
        memoize(Cell::new(cell.i - 1, cell.j), solved);
        memoize(Cell::new(cell.i, cell.j - 1), solved);
    }
    solved.push(cell);
}

/// The cells of memory that a method writes, in order.
fn order(method: usize) -> Vec<Cell> {
    let mut cells: Vec<_> = (0..SIDE * SIDE).map(|rank| Cell::ranked(rank, SIDE)).collect();
    match method {
        0 => {
            cells.clear();
            memoize(Cell::new(SIDE, SIDE), &mut cells);
        }
        1 => {}
        2 => cells.iter_mut().for_each(|cell| *cell = Cell::new(cell.j, cell.i)),
        3 => cells.truncate(2 * SIDE),
        _ => cells.truncate(1),
    }
    cells
}

/// A picture for each method. Memory runs along the rows, so a step across is to a neighbour.
pub fn orders() -> Vec<Figure> {
    let notes = [
        "skips and jumps",
        "in order",
        "jumps every time",
        "the same two, again",
        "a row in one word",
    ];
    let centre = |cell: Cell| (cell.j as f32 * PITCH + 2.0, cell.i as f32 * PITCH + 12.0);
    let draw = |method: usize| {
        let mut figure =
            Figure::new(Rect::sized(136, 158), &say!("{}: {}", NAMES[method], notes[method]));
        let drawing = &mut figure.drawing;
        let cells = order(method);
        drawing.text(TextStyle::sans(Tone::Plain, 12).bold(), (68.0, 9.0), NAMES[method]);
        drawing.text(TextStyle::sans(Tone::Quiet, 11), (68.0, 147.0), notes[method]);
        for cell in (0..SIDE * SIDE).map(|rank| Cell::ranked(rank, SIDE)) {
            let tone = if !cells.contains(&cell) {
                Tone::Empty
            } else if method == 0 {
                Tone::Shared
            } else {
                Tone::Plain
            };
            drawing.rounded_rect(
                ShapeStyle::boxed(tone),
                centre(cell),
                (PITCH - 2.0, PITCH - 2.0),
                3.0,
            );
        }
        for (place, &cell) in cells.iter().enumerate() {
            let jumped = place > 0 && cell.rank(SIDE).abs_diff(cells[place - 1].rank(SIDE)) > 1;
            if jumped {
                drawing.rounded_rect(
                    ShapeStyle::boxed(Tone::Write),
                    centre(cell),
                    (PITCH - 4.0, PITCH - 4.0),
                    3.0,
                );
            }
            let tone = if jumped { Tone::Write } else { Tone::Plain };
            drawing.text(TextStyle::mono(tone, 10), centre(cell), &(place + 1).to_string());
        }
        figure
    };
    (0..NAMES.len()).map(draw).collect()
}
