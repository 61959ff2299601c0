//! Which of the printed rows are the table, and what to say if none have its shape.

use super::rows::{self, Row};
use crate::input::Sequence;
use crate::settings::Unit;
use crate::text::{Text, count};

/// A table's values, row by row.
pub struct Cut {
    pub values: Vec<Option<i64>>,
    /// What was done to get them, if they are not simply all that was printed.
    pub repair: Option<&'static str>,
}

/// Each way to get a table of `height` rows and `width` columns out of `rows`.
pub fn cuts(rows: &[Row], height: usize, width: usize) -> Vec<Cut> {
    let value = |token: &&str| rows::value(token).flatten();
    let values =
        |rows: &[Row]| rows.iter().flat_map(|row| row[..width].iter().map(value)).collect();
    let repaired = |values, repair| Cut { values, repair: Some(repair) };
    let is_even = rows.iter().all(|row| row.len() == width);
    let is_blank = |tokens: &[&str]| tokens.iter().all(|token| value(token).unwrap_or(0) == 0);
    match rows {
        // A table may also be printed as one long row.
        [all] if all.len() == height * width => {
            vec![Cut { values: all.iter().map(value).collect(), repair: None }]
        }
        _ if is_even && rows.len() == height => vec![Cut { values: values(rows), repair: None }],
        _ if is_even && rows.len() + 1 == height => {
            vec![repaired([vec![None; width], values(rows)].concat(), "Row 0 was not printed.")]
        }
        _ if is_even && rows.len().is_multiple_of(height) => {
            let ends = [
                (rows.chunks(height).next_back(), "It is the last of several."),
                (rows.chunks(height).next(), "It is the first of several."),
            ];
            let filled = |table: &&[Row]| !table.iter().all(|row| is_blank(row));
            ends.into_iter()
                .filter_map(|(table, words)| Some(repaired(values(table.filter(filled)?), words)))
                .collect()
        }
        _ if rows.len() > height
            && rows.iter().all(|row| row.len() > width && is_blank(&row[width..]))
            && rows[height..].iter().all(|row| is_blank(row)) =>
        {
            vec![repaired(values(&rows[..height]), "The unused cells round it are left out.")]
        }
        _ => Vec::new(),
    }
}

/// The table that a memo's cells are part of, if they fit in it.
pub fn padded(rows: &[Row], height: usize, width: usize) -> Vec<Cut> {
    let value = |place: usize| rows::value(rows.get(place / width)?.get(place % width)?)?;
    let fits = rows.len() <= height && rows.iter().all(|row| row.len() <= width);
    Vec::from_iter(
        fits.then(|| Cut { values: (0..height * width).map(value).collect(), repair: None }),
    )
}

/// Names both shapes, and the likeliest reason why they differ.
pub fn misfit(rows: &[Row], [x, y]: [&Sequence; 2]) -> Text {
    let m = x.len();
    let n = y.len();
    let widths = rows.iter().map(Vec::len).collect::<Vec<_>>();
    let (height, width) = (rows.len(), rows::usual(&widths).unwrap_or(0));
    let theirs = match widths.iter().position(|&other| other != width) {
        Some(odd) => say!(
            "Row {} of your {} has {}, where most have {}",
            odd + 1,
            height,
            count(widths[odd] as u64, "number"),
            width
        ),
        None => say!("Your table has {} of {}", count(height as u64, "row"), width),
    };
    let words = [x, y].map(|string| string.text.split_whitespace().count() + 1);
    let reason = match [height, width] {
        shape if x.unit == Unit::Char && shape == words => {
            "To compare words, choose that unit under Options."
        }
        shape if shape == [m + 2, n + 2] => "Do your program’s strings still have their line ends?",
        _ if width == n + 1 && height > m + 2 => {
            "If it printed several tables, paste only the last."
        }
        _ => "Are X and Y the strings that your program ran on?",
    };
    say!(
        "{}. These strings need {} rows of {}, or {} of {} without the zeros. {}",
        theirs,
        m + 1,
        n + 1,
        m,
        n,
        reason
    )
}
