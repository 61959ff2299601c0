//! What is said and drawn of any other printed table.

use super::values::Overlay;
use crate::cell::Cell;
use crate::lesson::Explanation;
use crate::picture::{Aside, CellState, Line, Picture, Viewport};
use crate::table::Fillable;
use crate::text::{Notation, Text, Tone, chip};

/// Why a wrong cell is wrong, unless it only follows from the learner's own.
fn mistake(table: &dyn Fillable, overlay: &Overlay, cell: Cell) -> Option<&'static str> {
    let held = |cell| {
        overlay.value(cell).filter(|_| overlay.wrong.contains(&cell)).unwrap_or(table.value(cell))
    };
    match (overlay.value(cell), table.rank(cell)) {
        (None, _) => Some("The answer needs this cell, and it is empty."),
        (_, None) => Some("This is a base case, so check what the table starts with."),
        // No rule gives a number past 2^53, and sums of such would overflow.
        (Some(value), _) => table.mistake(cell, &|cell| held(cell).clamp(-1 << 53, 1 << 53), value),
    }
}

/// "f(2, 3) = 0, should be 1".
fn finding(table: &dyn Fillable, overlay: &Overlay, cell: Cell, notation: Notation) -> Text {
    let spell = table.board("", &|_| CellState::EMPTY).spell;
    let (name, right) = (table.name(cell, notation), chip(Tone::Match, &spell(table.value(cell))));
    match overlay.value(cell) {
        _ if !table.is_meaningful(cell) => say!("{} is not used", name),
        Some(value) if overlay.wrong.contains(&cell) => {
            say!("{} = {}, should be {}", name, chip(Tone::Removed, &spell(value)), right)
        }
        Some(_) => say!("{} = {}", name, right),
        None => say!("{} is not there, and would be {}", name, right),
    }
}

pub fn verdict(table: &dyn Fillable, overlay: &Overlay, notation: Notation) -> Explanation {
    let Some(&first) = overlay.wrong.first() else {
        let sentence = say!(
            "Every value that you printed is right. If your answer is still wrong, look at which cell you return, and at the way back."
        );
        let last =
            overlay.cells.iter().map(|(cell, _)| *cell).max_by_key(|&cell| table.step_of(cell));
        return Explanation::new(
            say!("Your table is right"),
            sentence,
            finding(table, overlay, last.unwrap_or_default(), notation),
            (0, 0),
        );
    };
    let is_whole =
        (0..table.cells() as usize).all(|rank| overlay.value(table.cell(rank)).is_some());
    let why = match is_whole || table.corner().i == 0 {
        true => mistake(table, overlay, first).unwrap_or_default(),
        false => {
            "The mistake may lie in a cell that was not printed. If your program keeps one row, check that it reads nothing that it has just overwritten."
        }
    };
    let title = say!("The first wrong cell is {}", table.name(first, notation));
    Explanation::new(title, say!("{}", why), finding(table, overlay, first, notation), (0, 0))
}

pub fn draw(
    table: &dyn Fillable,
    overlay: &Overlay,
    carried: &[Cell],
    viewport: &Viewport,
) -> Picture {
    let state = |cell| {
        let tone = match overlay.value(cell) {
            _ if !table.is_meaningful(cell) => Tone::Unused,
            _ if carried.contains(&cell) => Tone::Skipped,
            _ if overlay.wrong.contains(&cell) => Tone::Removed,
            None => Tone::Empty,
            Some(_) if table.rank(cell).is_none() => Tone::Quiet,
            Some(_) => Tone::Plain,
        };
        // What stands for infinity is shown as that, and any other giant would not fit.
        let shown = |value: i64| {
            if overlay.wrong.contains(&cell) || table.value(cell).abs() < i64::MAX {
                value
            } else {
                table.value(cell)
            }
        };
        CellState { value: overlay.value(cell).map(shown), ..CellState::blank(tone) }
    };
    let mut board = table.board("Your program’s table", &state);
    let widths = overlay
        .cells
        .iter()
        .filter_map(|(cell, _)| state(*cell).value)
        .map(|value| (board.spell)(value).chars().count());
    board.digits = widths.fold(board.digits as usize, usize::max) as i32;
    board.notation = viewport.notation;
    board.current = overlay.wrong.first().copied().unwrap_or(table.corner());
    overlay.wrong.first().inspect(|&&first| board.mark(first, Tone::Write));
    let mut picture = Picture::new(&[
        (Tone::Write, "First wrong"),
        (Tone::Removed, "Breaks the rule"),
        (Tone::Skipped, "Inherited"),
    ]);
    let pointed = viewport
        .focus(table.corner())
        .map(|cell| Line::note(finding(table, overlay, cell, viewport.notation)));
    let lines = vec![
        Line::note(overlay.how.clone()),
        pointed.unwrap_or(Line::hint("Point at a cell to see its right value.")),
    ];
    picture.table_and_panel(
        viewport.room,
        &board,
        Aside { height: 74, ..Aside::PANEL },
        lines,
        viewport,
    );
    picture
}

/// Of the first wrong cells, those that follow the rule from the learner's own.
pub fn carried(table: &dyn Fillable, overlay: &Overlay) -> Vec<Cell> {
    overlay
        .wrong
        .iter()
        .copied()
        .take(400)
        .filter(|&cell| mistake(table, overlay, cell).is_none())
        .collect()
}
