//! Heads that are numbers: indices, or the symbols of strings of digits. They look like cells.

use super::rows::{Row, bare};
use crate::input::Sequence;

/// The rows as they are, and then without each run of rows and columns that could be heads.
pub fn variants<'a>(rows: &[Row<'a>], strings: [&Sequence; 2]) -> Vec<Vec<Row<'a>>> {
    let is_head = |row: &&Row| {
        let row = &row[row.iter().position(|token| !token.is_empty()).unwrap_or(0)..];
        counts(row) || strings.iter().any(|string| spelling(row, string).is_some())
    };
    let mut variants = Vec::new();
    for top in 0..=rows.iter().take(2).take_while(is_head).count() {
        let narrower = |rows: &Vec<Row<'a>>| without_first_column(rows, strings);
        variants.extend(std::iter::successors(Some(rows[top..].to_vec()), narrower).take(3));
    }
    variants
}

/// Whether the tokens count up from 0 or 1.
fn counts(tokens: &[&str]) -> bool {
    let from =
        |first| (first..).zip(tokens).all(|(n, token): (usize, _)| bare(token).parse() == Ok(n));
    tokens.len() > 1 && (from(0) || from(1))
}

/// Where the tokens spell `string`: at their end, or for suffixes at their start.
fn spelling(tokens: &[&str], string: &Sequence) -> Option<usize> {
    let spells = |&start: &usize| {
        (1..=string.len()).all(|place| bare(tokens[start + place - 1]) == string.spelling(place))
    };
    [tokens.len().checked_sub(string.len())?, 0].into_iter().find(spells)
}

fn without_first_column<'a>(rows: &[Row<'a>], strings: [&Sequence; 2]) -> Option<Vec<Row<'a>>> {
    let column: Row = rows.iter().map(|row| row.first().copied()).collect::<Option<_>>()?;
    let spelled = || strings.iter().find_map(|string| spelling(&column, string));
    let headed = counts(&column).then_some(0).or_else(spelled)?;
    let width = rows[headed].len() - 1;
    Some(rows.iter().map(|row| row[usize::from(row.len() > width)..].to_vec()).collect())
}
