//! The worksheet on the longest common subsequence.

use lcs_lab_core::algo::all;

use super::{Entry, Sheet, entries, middle};
use crate::cell::{Arrow, CellExt};
use crate::table::{DpTable, LcsTable, Reads, quote};
use crate::text::{Notation, Text, count};

/// The most answers that a key lists, and the characters that they may take.
const FEW: usize = 8;
const ROOM: usize = 170;

pub fn sheet(table: &LcsTable, notation: Notation) -> Sheet {
    let rule = say!(
        "Cell {} is the LCS length of the first i {}s of X and the first j of Y. On a match it is the diagonal plus 1. Otherwise it is the larger of above and left, and a tie goes {}.",
        notation.entry("dp", "i", "j"),
        table.noun(),
        table.tie_way()
    );
    let rows = entries(table.corner(), |cell| {
        let arrow = (!cell.is_base()).then(|| table.arrow(cell));
        Entry {
            value: table.value(cell).to_string(),
            is_given: cell.is_base(),
            arrow: arrow.map_or("", Arrow::glyph).into(),
            pair: String::new(),
            on_path: table.path.leaving(cell).is_some(),
            kept: arrow == Some(Arrow::Diagonal),
        }
    });
    let blank =
        Sheet::on_strings("the longest common subsequence (LCS)", [&table.x, &table.y], notation);
    Sheet { rule, rows, questions: questions(table, notation).into(), ..blank }
}

/// The answers that the arrows do not give.
fn others(table: &LcsTable) -> Text {
    let x = &table.x;
    let total = table.answers().unwrap_or("1");
    if total == "1" {
        return say!(" It is the only one.");
    }
    let kept: Vec<_> = table.kept(usize::MAX).iter().map(|place| x.symbols[place - 1]).collect();
    let place = |symbol| x.symbols.iter().position(|other| other == symbol).map_or(1, |at| at + 1);
    let mut listed = Text::default();
    if total.parse().is_ok_and(|total: usize| total <= FEW) {
        for answer in
            all::answers(&x.symbols, &table.y.symbols).iter().filter(|other| **other != kept)
        {
            let answer =
                quote::symbols(x, &answer.iter().map(place).collect::<Vec<_>>(), usize::MAX);
            listed.push(&say!("{}{}", if listed.length() > 0 { "; " } else { "" }, answer));
        }
    }
    match (1..=ROOM).contains(&listed.length()) {
        true => say!(" Other paths give the rest: {}.", listed),
        false => say!(" Other paths give others: there are {} in all.", total),
    }
}

fn questions(table: &LcsTable, notation: Notation) -> [(Text, Text); 4] {
    let corner = table.corner();
    let middle = middle(corner);
    let ties: Vec<_> = (1..=table.cells())
        .map(|step| table.filled_at(step))
        .filter(|&cell| table.is_tie(cell))
        .collect();
    let tie = match ties.last() {
        Some(&cell) => say!(
            "{}, where both neighbours are {}. The table has {}.",
            notation.cell(cell),
            table.value(cell),
            count(ties.len() as u64, "tie")
        ),
        None => say!("There is none."),
    };
    [
        (
            say!("How long is an LCS, and which cell says so?"),
            say!("{}, in {}.", table.length(), notation.cell(corner)),
        ),
        (
            say!(
                "Follow the arrows back from the last cell, and ring each match on the way. Which LCS do you get?"
            ),
            say!("{}.{}", quote::symbols(&table.x, &table.kept(usize::MAX), 300), others(table)),
        ),
        (
            say!("Say in words what {} means for these strings.", notation.cell(middle)),
            say!(
                "An LCS of {} has length {}.",
                table.prefixes(middle, notation),
                table.value(middle)
            ),
        ),
        (say!("Name a tie: a mismatch where above and left are equal."), tie),
    ]
}
