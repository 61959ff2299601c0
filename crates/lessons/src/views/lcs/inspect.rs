//! A solved cell as a whole problem of its own: its two prefixes, their LCS and its path.

use std::sync::Arc;

use crate::cell::{Cell, Path};
use crate::lesson::beside::{self, Subject};
use crate::picture::{Action, Board, Line, Picture, Style, Viewport};
use crate::table::{DpTable, LcsTable, quote};
use crate::text::{Tone, chip};

pub const HINT: &str = "Point at a solved cell.";

const LEGEND: &[(Tone, &str)] = &[(Tone::Path, "Its path"), (Tone::Match, "Its LCS")];

/// The height of [`Inspection::lines`].
const HEIGHT: i32 = 112;

const ROOM: usize = 16;

/// The picture of the `cell` that step `written` solved, in place of the step's own.
pub fn picture(
    table: &LcsTable,
    mut board: Board,
    cell: Cell,
    written: u64,
    viewport: &Viewport,
) -> Picture {
    let lines = Inspection::draw(table, &mut board, cell).lines(written, viewport);
    let subject = Subject::Solved { cell, reads: true };
    let mut picture = Picture::new(LEGEND);
    beside::arrange(&mut picture, table, &board, subject, (lines, HEIGHT), viewport);
    picture
}

pub struct Inspection<'a> {
    table: &'a LcsTable,
    cell: Cell,
    kept: Vec<Cell>,
}

impl<'a> Inspection<'a> {
    /// Draws the subproblem of `cell` in place of the step's own marks.
    pub fn draw(table: &'a LcsTable, board: &mut Board, cell: Cell) -> Self {
        let mut path = Path::new(cell);
        table.follow(&mut path, usize::MAX);
        let path = Arc::new(path);
        board.clear();
        board.trace(&path, 0..path.moves);
        board.blocks.push((Cell::default(), cell, Tone::Read));
        Self { table, cell, kept: path.diagonals(path.moves) }
    }

    /// The words for the cell, which step `written` solved.
    pub fn lines(&self, written: u64, viewport: &Viewport) -> Vec<Line> {
        let Self { table, cell, .. } = *self;
        let rows: Vec<_> = self.kept.iter().map(|cell| cell.i).collect();
        let lcs = chip(Tone::Match, &quote::symbols(&table.x, &rows, ROOM));
        vec![
            Line::new(
                Style::Label,
                say!("{} = {}", viewport.notation.cell(cell), table.value(cell)),
            ),
            Line::new(Style::Symbols("LCS"), lcs),
            Line::button(say!("Go to step {}", written), Action::Seek(written)),
            Line::keys(match viewport.picked == Some(cell) {
                true => "Enter goes there. The arrow keys move, until Escape.",
                false => "Double-click to go there, or click to hold this cell.",
            }),
        ]
    }
}
