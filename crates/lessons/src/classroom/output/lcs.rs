//! What is said and drawn of a printed table of LCS lengths, whose usual bugs are known.

use super::reading::PastedTable;
use crate::cell::{Cell, CellExt};
use crate::lesson::Explanation;
use crate::picture::{Aside, Board, CellState, Line, Numbering, Picture, Viewport};
use crate::table::LcsTable;
use crate::text::{Notation, Text, Tone, chip, count, strong};

fn spell(value: i64) -> String {
    match value {
        i64::MAX => "∞".into(),
        i64::MIN => "-∞".into(),
        _ => value.to_string(),
    }
}

/// "dp[2][3] = 0, and should be 1".
fn finding(reading: &PastedTable, cell: Cell, notation: Notation) -> Text {
    let name = notation.cell(reading.turned(cell));
    let right = chip(Tone::Match, &reading.right(cell));
    match reading.value(cell) {
        Some(_) if !reading.is_wrong(cell) => say!("{} = {}", name, right),
        Some(value) => {
            say!("{} = {}, should be {}", name, chip(Tone::Removed, &spell(value)), right)
        }
        None => say!("{} is empty, and would be {}", name, right),
    }
}

/// What a wrong cell should have done. One cell is too little to name the cause by.
fn expectation(reading: &PastedTable, cell: Cell) -> Text {
    let is_at_edge = cell.i == 1 || cell.j == 1;
    if cell.is_base() || is_at_edge && reading.lacks_base() {
        return say!(
            "An empty string shares nothing. Set its row and its column to 0, before any cell reads them."
        );
    }
    let rule = match (reading.matches(cell), reading.layout.suffixes) {
        (true, _) => "match, so it is the diagonal plus 1",
        (false, false) => "differ, so it is the larger of above and left",
        (false, true) => "differ, so it is the larger of below and right",
    };
    say!(
        "Its two symbols {}. No usual bug gives the whole table. Does your program compare these two, and did it run on just these strings?",
        rule
    )
}

pub fn verdict(reading: &PastedTable, notation: Notation) -> Explanation {
    let words = |title, sentence, cell| {
        Explanation::new(title, sentence, finding(reading, cell, notation), (0, 0))
    };
    let Some(&first) = reading.wrong.first() else {
        let blanks = match reading.blanks() {
            0 => Text::default(),
            blanks => say!(
                " It leaves {} empty that the answer does not need, as a memo does.",
                count(blanks as u64, "cell")
            ),
        };
        let sentence = say!(
            "Every value is right.{} If your answer is still wrong, look at which cell you return, and at the way back.",
            blanks
        );
        return words(say!("Your table is right"), sentence, reading.corner());
    };
    let sentence = match &reading.bugs[..] {
        bugs if reading.is_memo() => say!(
            "If your program is memoized, this is right: each marked cell is a 0 that no call asks for. If it fills every cell, {}.",
            bugs.first().map_or(say!("those are wrong"), |bug| say!(
                "the likely bug is {}",
                strong(&bug.name)
            ))
        ),
        [] => expectation(reading, first),
        [bug] => say!("The whole table fits one bug: {}. {}", strong(&bug.name), bug.advice),
        [one, other, ..] => say!(
            "More than one bug gives this table: {}, or {}. Longer strings, with letters that repeat, may tell them apart.",
            strong(&one.name),
            strong(&other.name)
        ),
    };
    let title = if reading.is_memo() {
        "Right for a memo; otherwise see"
    } else {
        "The first wrong cell is"
    };
    words(say!("{} {}", title, notation.cell(reading.turned(first))), sentence, first)
}

fn notes(reading: &PastedTable, viewport: &Viewport) -> Vec<Line> {
    let focus = viewport.focus(reading.corner());
    let pointed =
        focus.map(|cell| Line::note(finding(reading, reading.turned(cell), viewport.notation)));
    vec![
        Line::note(reading.describe()),
        pointed.unwrap_or(Line::hint("Point at a cell to see its right value.")),
    ]
}

pub fn draw(table: &LcsTable, reading: &PastedTable, viewport: &Viewport) -> Picture {
    let state = |shown| {
        let cell = reading.turned(shown);
        let tone = match reading.value(cell) {
            _ if reading.is_wrong(cell) && reading.is_carried(cell) => Tone::Skipped,
            _ if reading.is_wrong(cell) => Tone::Removed,
            None => Tone::Empty,
            Some(_) if cell.is_base() => Tone::Quiet,
            Some(_) => Tone::Plain,
        };
        CellState { value: reading.value(cell), ..CellState::blank(tone) }
    };
    let x = &table.x;
    let y = &table.y;
    let layout = reading.layout;
    let largest =
        reading.wrong.iter().filter_map(|&cell| reading.value(cell)).fold(table.length(), i64::max);
    let axes = if layout.transposed { [y, x] } else { [x, y] };
    let mut board = Board::new("Your program’s table", axes, largest.min(999), &state);
    board.spell =
        |value| Some(spell(value)).filter(|text| text.chars().count() <= 3).unwrap_or("#".into());
    board.transposed = layout.transposed;
    board.notation = viewport.notation;
    board.numbering = [if layout.suffixes { Numbering::Suffixes } else { Numbering::Prefixes }; 2];
    board.current = reading.turned(reading.wrong.first().copied().unwrap_or(reading.corner()));
    if !reading.wrong.is_empty() {
        board.visit(board.current, Tone::Write);
    }
    let mut picture = Picture::new(&[
        (Tone::Write, "First wrong"),
        (Tone::Removed, "Breaks the rule"),
        (Tone::Skipped, "Inherited"),
    ]);
    let lines = notes(reading, viewport);
    picture.table_and_panel(
        viewport.room,
        &board,
        Aside { height: 74, ..Aside::PANEL },
        lines,
        viewport,
    );
    picture
}
