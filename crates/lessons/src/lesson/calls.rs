//! The words for a call of the recurrence, which recursion and memoization share.

use crate::cell::{Arrow, Cell, CellExt};
use crate::table::{DpTable, LcsTable, quote};
use crate::text::{Notation, Text, Tone};

/// "lcs(4, 3)".
pub fn call(cell: Cell) -> Text {
    say!("lcs({}, {})", cell.i, cell.j)
}

/// What becomes of a value. The first call has no caller.
pub fn handover(caller: Option<Cell>) -> Text {
    caller.map_or(say!("as the answer"), |caller| say!("to {}", call(caller)))
}

pub fn base_case(cell: Cell, caller: Option<Cell>) -> Text {
    say!(
        "The prefix of {} is empty, and an empty string shares nothing. The call returns 0 {} at once.{}",
        if cell.i == 0 { "X" } else { "Y" },
        handover(caller),
        if caller.is_none() { " The LCS is empty, and it took just this one call." } else { "" }
    )
}

/// Which calls `cell` will make, and why.
pub fn plan(table: &LcsTable, cell: Cell, notation: Notation) -> Text {
    let comparison = table.comparison(cell, Tone::Write);
    if table.matches(cell) {
        return say!(
            "{}, so it needs just one call, for {}",
            comparison,
            table.prefixes(cell.follow(Arrow::Diagonal), notation)
        );
    }
    let [x, y] = [(&table.x, cell.i), (&table.y, cell.j)]
        .map(|(string, place)| quote::symbol(string, place).toned(Tone::Plain));
    say!("{}, so it tries first without {} (↑), then without {} (←)", comparison, x, y)
}

/// "max(lcs(1, 2), lcs(2, 1))".
pub fn expansion(table: &LcsTable, cell: Cell) -> Text {
    match table.matches(cell) {
        true => say!("{} + 1", call(cell.follow(Arrow::Diagonal))),
        false => say!("max({}, {})", call(cell.follow(Arrow::Up)), call(cell.follow(Arrow::Left))),
    }
}

/// What `cell` makes of the values that came back.
pub fn outcome(table: &LcsTable, cell: Cell, notation: Notation) -> Text {
    match table.matches(cell) {
        true => say!(
            "{}, which adds one to the {} that came back",
            table.comparison(cell, Tone::Write),
            table.value(cell) - 1
        ),
        false => say!("Both calls are back. {}", table.better_cut(cell, notation)),
    }
}

/// The log's row for making a call.
pub fn log(table: &LcsTable, cell: Cell) -> [Text; 3] {
    if cell.is_base() {
        return [call(cell), say!(if cell.i == 0 { "i = 0" } else { "j = 0" }), say!("return 0")];
    }
    let choice = if table.matches(cell) {
        say!("call {}", Arrow::Diagonal)
    } else {
        say!("call ↑, then ←")
    };
    [call(cell), table.condition(cell), choice]
}
