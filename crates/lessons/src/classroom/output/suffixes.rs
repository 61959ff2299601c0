//! A printed table whose cells stand for the ends of the input, where the rule's stand for its starts.

use super::values;
use crate::cell::Cell;
use crate::table::Fillable;
use crate::text::Text;

/// Which sides may run backwards. One that counts a capacity does not.
const FLIPS: [[bool; 2]; 3] = [[true, true], [true, false], [false, true]];

/// The title and the sentence for `text` as such a table, if that leaves fewer than `most` cells wrong.
pub fn verdict(text: &str, table: &dyn Fillable, most: usize) -> Option<(&'static str, Text)> {
    let (corner, reversed) = (table.corner(), table.reversed()?);
    let candidates = values::candidates(text, table).ok()?;
    let fitting = candidates.iter().filter(|rows| {
        rows.len() == corner.i + 1
            && rows.iter().all(|row| (corner.j + 1..=corner.j + 2).contains(&row.len()))
    });
    let readings = fitting.flat_map(|rows| FLIPS.map(|flips| (rows, flips)));
    let wrong = readings.map(|(rows, [down, across])| {
        // In the order of filling, so that the first is no consequence of another.
        let cells = reversed.iter().filter_map(|&(cell, right)| {
            let own = Cell::new(
                if down { corner.i - cell.i } else { cell.i },
                if across { corner.j - cell.j } else { cell.j },
            );
            rows[own.i][own.j].filter(|&value| value != right).map(|value| (own, value, right))
        });
        cells.collect::<Vec<_>>()
    });
    let how = "It is on suffixes, and so fills from the other end than ours.";
    Some(match wrong.min_by_key(Vec::len).filter(|wrong| wrong.len() < most)?.first() {
        None => ("Your table is right", say!("{} Every value is right.", how)),
        Some(&(Cell { i, j }, value, right)) => {
            let place = if corner.i == 0 { format!("[{j}]") } else { format!("[{i}][{j}]") };
            (
                "Your table has a wrong cell",
                say!(
                    "{} The first wrong cell is {}, which is {} and should be {}.",
                    how,
                    place,
                    value,
                    right
                ),
            )
        }
    })
}
