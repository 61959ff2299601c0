//! A printed table of any values, or one row of it, laid over the right one.

use lcs_lab_core::rule::INFINITY;

use super::rows;
use crate::cell::Cell;
use crate::table::{Fillable, Typing, answer};
use crate::text::{Text, count};

/// A printed cell may have been left empty.
type Printed = Vec<Vec<Option<i64>>>;

/// Where a table's cells stand in what was printed.
#[derive(Clone, Copy)]
struct Placing {
    transposed: bool,
    /// What is added to a row and to a column.
    shift: [isize; 2],
    /// Whether only one line of the table was printed.
    is_one_line: bool,
}

pub struct Overlay {
    /// Each cell that was printed.
    pub cells: Vec<(Cell, Option<i64>)>,
    /// The wrong ones, in the order of filling.
    pub wrong: Vec<Cell>,
    pub how: Text,
}

impl Overlay {
    pub fn value(&self, cell: Cell) -> Option<i64> {
        let place =
            self.cells.binary_search_by_key(&(cell.i, cell.j), |(cell, _)| (cell.i, cell.j));
        self.cells[place.ok()?].1
    }
}

/// True and False as 1 and 0, which the rows are read as.
fn as_digits(text: &str) -> String {
    let piece = |piece: &str| {
        let word = piece.trim_end_matches(|c: char| !c.is_alphanumeric());
        match word {
            "True" | "true" | "T" => piece.replacen(word, "1", 1),
            "False" | "false" | "F" => piece.replacen(word, "0", 1),
            _ => piece.into(),
        }
    };
    text.split_inclusive(|c: char| !c.is_alphanumeric()).map(piece).collect()
}

fn value(token: &str) -> Option<i64> {
    answer::number(rows::bare(token)).or_else(|| Some(rows::value(token)??.max(-INFINITY)))
}

/// A row of one index, printed as `dp[3] = 2` or as a dictionary.
fn pairs(text: &str, length: usize) -> Option<Printed> {
    let mut row = vec![None; length];
    let parts: Vec<_> = text.split([':', '=']).collect();
    for pair in parts.windows(2) {
        let key = pair[0].trim_end_matches([' ', ']', ')', ',', '\'', '"']);
        let index =
            key[key.trim_end_matches(|c: char| c.is_ascii_digit()).len()..].parse::<usize>();
        let token = pair[1].split([' ', ',', '}', '\n', '\r', '>']).find(|token| !token.is_empty());
        if let Some(cell) = index.ok().and_then(|index| row.get_mut(index)) {
            *cell = token.and_then(value);
        }
    }
    (row.iter().flatten().count() > 1).then(|| vec![row])
}

/// Each way to find a table or a row in `text`.
pub fn candidates(text: &str, table: &dyn Fillable) -> Result<Vec<Printed>, Text> {
    let is_logical = table.typing() == Typing::Truths && text.len() <= rows::LONGEST;
    let text = &if is_logical { as_digits(text) } else { text.into() };
    let corner = table.corner();
    let forms = rows::read(text);
    let mut all: Vec<Printed> = Vec::new();
    for (rows, form) in forms.iter().flatten() {
        let mut printed: Printed =
            rows.iter().map(|row| row.iter().map(|token| value(token)).collect()).collect();
        if *form == rows::Form::Cells {
            printed.resize(printed.len().max(corner.i + 1), Vec::new());
            printed.iter_mut().for_each(|row| row.resize(row.len().max(corner.j + 1), None));
        }
        // A program with one row or two may print it at every turn, and a long row may be wrapped.
        let last = printed.last().cloned().into_iter().collect();
        let whole = vec![printed.concat()];
        all.extend([printed].into_iter().chain((corner.i == 0).then_some(whole)).chain([last]));
    }
    if corner.i == 0 && text.len() <= rows::LONGEST {
        all.extend(pairs(text, corner.j + 1));
        all.extend(
            text.split_whitespace()
                .map(|word| value(word).map(Some))
                .collect::<Option<_>>()
                .map(|row| vec![row]),
        );
    }
    match forms {
        Err(why) if all.is_empty() => Err(say!("{}", why.to_string())),
        _ => Ok(all),
    }
}

impl Placing {
    /// The plainest first, which so wins a tie.
    fn all(printed: &Printed, table: &dyn Fillable) -> Vec<Self> {
        const SHIFTS: [isize; 3] = [0, -1, 1];
        let is_one_line = printed.len() == 1 && table.corner().i > 0;
        let last = if table.cells() > 0 { table.filled_at(table.cells()) } else { table.corner() };
        let mut all = Vec::new();
        for (down, right) in SHIFTS.into_iter().flat_map(|down| SHIFTS.map(|right| (down, right))) {
            for transposed in [false, true] {
                let line = if transposed { last.j } else { last.i } as isize;
                all.push(Self {
                    transposed,
                    shift: [if is_one_line { -line } else { down }, right],
                    is_one_line,
                });
            }
        }
        all
    }

    /// There is none unless `printed` has about the table's shape, and every cell that is to be filled.
    fn overlay(self, printed: &Printed, table: &dyn Fillable) -> Option<Overlay> {
        let corner = table.corner();
        let [height, width] =
            if self.transposed { [corner.j, corner.i] } else { [corner.i, corner.j] }
                .map(|last| last + 1);
        let is_about = |length: usize, wanted: usize, shift: isize| {
            length.abs_diff(wanted) <= 1 && length as isize <= wanted as isize + shift
        };
        let fits = printed.iter().all(|row| is_about(row.len(), width, self.shift[1]))
            && (self.is_one_line || is_about(printed.len(), height, self.shift[0]));
        fits.then_some(())?;
        let mut cells = Vec::new();
        for cell in (0..=corner.i).flat_map(|i| (0..=corner.j).map(move |j| Cell::new(i, j))) {
            let [row, column] = if self.transposed { [cell.j, cell.i] } else { [cell.i, cell.j] };
            let row = row.checked_add_signed(self.shift[0]).and_then(|row| printed.get(row));
            match row.and_then(|row| row.get(column.checked_add_signed(self.shift[1])?)) {
                Some(&value) if table.is_meaningful(cell) => cells.push((cell, value)),
                // A loop that ends one early leaves out a row's last cell.
                None if corner.i == 0 && cell == corner && row.is_some() && self.shift[1] == 0 => {
                    cells.push((cell, None))
                }
                None if table.rank(cell).is_some() && (row.is_some() || !self.is_one_line) => {
                    return None;
                }
                _ => {}
            }
        }
        let wrong = wrong_cells(&cells, table);
        (!cells.is_empty()).then(|| Overlay { cells, wrong, how: self.describe(table) })
    }

    fn describe(self, table: &dyn Fillable) -> Text {
        let what = match (self.is_one_line, self.transposed) {
            _ if table.corner().i == 0 => "one row",
            (true, false) => "the row that is filled last",
            (true, true) => "the column that is filled last",
            (false, false) => "the whole table",
            (false, true) => "the whole table, with rows and columns swapped",
        };
        let is_shifted = self.shift[1] != 0 || self.shift[0] != 0 && !self.is_one_line;
        say!(
            "Read as {}{}.",
            what,
            if is_shifted { ", with an index that is one off from ours" } else { "" }
        )
    }
}

/// A large number or -1 may stand for infinity, and a memo may leave out what is not needed.
fn wrong_cells(cells: &[(Cell, Option<i64>)], table: &dyn Fillable) -> Vec<Cell> {
    let largest = cells
        .iter()
        .map(|(cell, _)| table.value(*cell).abs())
        .filter(|&size| size != INFINITY)
        // A count of coins can be as large as its amount, so that is no infinity yet.
        .fold(table.corner().i.max(table.corner().j) as i64, i64::max);
    let is_blank = |value: Option<i64>| matches!(value, None | Some(0 | -1));
    let is_spare = |cell: Cell| !table.is_needed(cell) && table.rank(cell).is_some();
    let is_memo = cells.iter().all(|&(cell, value)| !is_spare(cell) || is_blank(value));
    let is_right = |&(cell, value): &(Cell, Option<i64>)| match (value, table.value(cell)) {
        (Some(value), right) if value == right => true,
        (None | Some(-1), right) if right.abs() == INFINITY => true,
        (Some(value), right)
            if right.abs() == INFINITY && value.saturating_mul(right.signum()) > largest =>
        {
            true
        }
        (None | Some(-1), _) => !table.is_needed(cell),
        _ => is_memo && is_spare(cell),
    };
    let mut wrong: Vec<_> =
        cells.iter().filter(|cell| !is_right(cell)).map(|(cell, _)| *cell).collect();
    wrong.sort_by_key(|&cell| table.step_of(cell));
    wrong
}

/// The way to lay `text` over the table that leaves the fewest cells wrong, or why there is none.
pub fn read(text: &str, table: &dyn Fillable, only_one_line: bool) -> Result<Overlay, Text> {
    let candidates = candidates(text, table)?;
    let corner = table.corner();
    let is_whole =
        |printed: &Printed| printed.len() > 1 && printed.len().abs_diff(corner.i + 1) <= 1;
    let overlays = |wants_whole: bool| {
        let fitting = candidates
            .iter()
            .filter(move |printed| corner.i == 0 || (printed.len() > 1) == wants_whole);
        let overlays = fitting.flat_map(|printed| {
            Placing::all(printed, table)
                .into_iter()
                .filter_map(|placing| placing.overlay(printed, table))
        });
        overlays.min_by_key(|overlay| {
            (
                !overlay.wrong.is_empty(),
                overlay.wrong.len() + (corner.i + 1) * (corner.j + 1) - overlay.cells.len(),
            )
        })
    };
    let whole = (!only_one_line).then(|| overlays(true)).flatten();
    let line = || (!candidates.iter().any(is_whole)).then(|| overlays(false)).flatten();
    whole.or_else(line).ok_or_else(|| match (rows::odd_cell(text), candidates.first()) {
        (Some((word, line)), _) => rows::not_a_number(word, line),
        (None, printed) => {
            let [height, width] = printed.map_or([0, 0], |rows| [rows.len(), rows.first().map_or(0, Vec::len)]);
            say!(
                "Your table has {} of {}. This input needs {} of {}. Did your program run on the same input, and does a cell mean the same in it?",
                count(height as u64, "row"), width, count(corner.i as u64 + 1, "row"), corner.j + 1
            )
        }
    })
}
