//! A solved cell as a whole problem of its own: its two prefixes, their LCS and its path.

use std::sync::Arc;

use super::quote;
use super::table::Table;
use crate::cell::Cell;
use crate::cell::Path;
use crate::picture::{Action, Board, Line, Style, Viewport};
use crate::text::{Tone, chip};

pub const HINT: &str = "Point at or tap a solved cell to see its own LCS.";

pub const LEGEND: &[(Tone, &str)] = &[(Tone::Path, "Its path"), (Tone::Match, "Its LCS")];

const ROOM: usize = 16;

/// Draws the subproblem of `cell`, which step `written` solved, and returns the words for it.
pub fn inspect(
    table: &Table,
    board: &mut Board,
    cell: Cell,
    written: u64,
    viewport: &Viewport,
) -> Vec<Line> {
    let mut path = Path::new(cell);
    table.follow(&mut path, usize::MAX);
    let path = Arc::new(path);
    board.clear();
    board.trace(&path, 0..path.moves);
    board.blocks.push((Cell::default(), cell, Tone::Read));

    let kept = path.diagonals(path.moves);
    let rows: Vec<_> = kept.iter().map(|cell| cell.i).collect();
    let [x, y] = quote::kept_in_both(&table.x, &table.y, cell, &kept, ROOM);
    let lcs = chip(Tone::Match, &quote::symbols(&table.x, &rows, ROOM));
    vec![
        Line::new(Style::Label, say!("{} = {}", cell, table.value(cell))),
        x,
        y,
        Line::new(Style::Symbols("LCS"), lcs),
        Line::button(say!("Go to step {}", written), Action::Seek(written)),
        Line::hint(match viewport.picked == Some(cell) {
            true => {
                "That step wrote it; Enter goes there. The arrow keys now move from cell to cell, until Escape."
            }
            false => "That step wrote it. Click to hold this cell, or double-click to go there.",
        }),
    ]
}
