//! Which way up a printed table is, and what is wrong in it.

use lcs_lab_core::symbols::uncoloured;

use super::bugs::{self, Bug};
use super::heads;
use super::rows::{self, Form};
use super::shape::{self, Cut};
use crate::cell::{Arrow, Cell, CellExt, Symbol};
use crate::input::Sequence;
use crate::text::Text;

/// The most symbols on a side.
pub const LONGEST: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Layout {
    /// Whether Y runs down the rows.
    pub transposed: bool,
    pub suffixes: bool,
    /// Whether it has the row and the column of the empty string.
    pub has_zeros: bool,
}

impl Layout {
    /// The usual one comes first, and so wins a tie.
    fn all() -> Vec<Self> {
        let mut layouts = Vec::new();
        for suffixes in [false, true] {
            for has_zeros in [true, false] {
                for transposed in [false, true] {
                    layouts.push(Self { transposed, suffixes, has_zeros });
                }
            }
        }
        layouts
    }
}

/// A table of suffixes is kept turned round, as the table of prefixes of the reversed strings. Its
/// cells are then in the order in which they were filled.
pub struct PastedTable {
    pub layout: Layout,
    form: &'static str,
    repair: Option<&'static str>,
    strings: [Vec<Symbol>; 2],
    cells: Vec<Vec<Option<i64>>>,
    right: Vec<Vec<i64>>,
    /// The cells that memoization solves.
    needed: Vec<Vec<bool>>,
    /// The wrong cells, in the order of filling.
    pub wrong: Vec<Cell>,
    pub bugs: Vec<Bug>,
}

/// The way to read `text` that makes the most sense of it, or why there is none.
pub fn read(text: &str, [x, y]: [&Sequence; 2]) -> Result<PastedTable, Text> {
    if x.len().min(y.len()) == 0 || x.len().max(y.len()) > LONGEST {
        return Err(say!("This takes 1 to {} symbols in each string.", LONGEST));
    }
    let text = if text.len() <= 4 * rows::LONGEST { uncoloured(text) } else { text.into() };
    let forms = rows::read(&text).map_err(|why| say!("{}", why.to_string()))?;
    let mut readings = forms.iter().map(|(rows, form)| read_rows(rows, *form, [x, y]));
    let first = readings.next().expect("there is a form");
    let best = readings.fold(first, |best, next| match (best, next) {
        (Ok(best), Ok(next)) if next.oddness() < best.oddness() => Ok(next),
        (Err(_), Ok(next)) => Ok(next),
        (best, _) => best,
    });
    let has_costs = |(rows, _): &(Vec<rows::Row>, Form)| {
        heads::variants(rows, [x, y]).iter().any(|rows| has_edges_of_costs(rows, [x, y]))
    };
    if !best.as_ref().is_ok_and(|table| table.is_explained() && table.repair.is_none())
        && forms.iter().any(has_costs)
    {
        return Err(say!(
            "Row 0 and column 0 count up, as in a table of edit distances. This checks a table of LCS lengths. Choose Edit distance under Lessons, Problems, and check it there."
        ));
    }
    let is_doubtful = best.as_ref().map_or(true, |table| table.repair.is_some());
    match rows::odd_cell(&text).filter(|_| is_doubtful) {
        Some((word, line)) => Err(rows::not_a_number(word, line)),
        None => best,
    }
}

fn read_rows(rows: &[rows::Row], form: Form, [x, y]: [&Sequence; 2]) -> Result<PastedTable, Text> {
    let variants =
        if form == Form::Cells { vec![rows.to_vec()] } else { heads::variants(rows, [x, y]) };
    let mut readings = Vec::new();
    for rows in &variants {
        for layout in Layout::all() {
            let strings = if layout.transposed { [y, x] } else { [x, y] };
            let [height, width] =
                strings.map(|string| string.len() + usize::from(layout.has_zeros));
            let cuts = if form == Form::Cells {
                shape::padded(rows, height, width)
            } else {
                shape::cuts(rows, height, width)
            };
            for cut in cuts {
                let reading = PastedTable::new(cut, layout, form.words(), strings);
                // A repair that explains nothing may be what hides a wrong shape.
                if reading.repair.is_none() || reading.is_explained() {
                    readings.push(reading);
                }
            }
        }
    }
    let misfit = || {
        let even = variants.iter().find(|rows| rows.iter().all(|row| row.len() == rows[0].len()));
        shape::misfit(even.filter(|rows| !rows.is_empty()).map_or(rows, |even| even), [x, y])
    };
    let best = readings.into_iter().min_by_key(PastedTable::oddness);
    best.ok_or_else(misfit)
}

/// Whether the rows make a whole table whose row 0 and column 0 are 0, 1, 2 and so on.
fn has_edges_of_costs(rows: &[rows::Row], [x, y]: [&Sequence; 2]) -> bool {
    let counts_up = |edge: &[&str]| {
        (0..).zip(edge).all(|(place, token)| rows::value(token) == Some(Some(place)))
    };
    let column: Vec<_> = rows.iter().filter_map(|row| row.first().copied()).collect();
    let Some(row) = rows.first() else { return false };
    let sides = [column.len(), row.len()];
    let is_whole = sides == [x.len() + 1, y.len() + 1] || sides == [y.len() + 1, x.len() + 1];
    is_whole && counts_up(row) && counts_up(&column)
}

impl PastedTable {
    fn new(
        Cut { mut values, repair }: Cut,
        layout: Layout,
        form: &'static str,
        strings: [&Sequence; 2],
    ) -> Self {
        let mut strings = strings.map(|string| string.symbols.clone());
        if layout.suffixes {
            values.reverse();
            strings.iter_mut().for_each(|string| string.reverse());
        }
        let corner = Cell::new(strings[0].len(), strings[1].len());
        let padding = usize::from(!layout.has_zeros);
        let mut cells = vec![vec![None; corner.j + 1]; corner.i + 1];
        for (row, values) in cells[padding..].iter_mut().zip(values.chunks(corner.j + 1 - padding))
        {
            row[padding..].copy_from_slice(values);
        }
        let right = bugs::RIGHT.run([&strings[0], &strings[1]]);
        let needed = vec![vec![false; corner.j + 1]; corner.i + 1];
        let mut reading = Self {
            layout,
            form,
            repair,
            strings,
            cells,
            right,
            needed,
            wrong: Vec::new(),
            bugs: Vec::new(),
        };
        reading.find_needed();
        reading.wrong = reading.all().filter(|&cell| reading.is_wrong(cell)).collect();
        if reading.wrong.iter().all(|&cell| reading.value(cell).is_some())
            && !reading.wrong.is_empty()
        {
            reading.bugs = bugs::fitting(
                &reading.cells,
                [&reading.strings[0], &reading.strings[1]],
                layout.suffixes,
            );
        }
        reading
    }

    fn find_needed(&mut self) {
        let mut calls = vec![self.corner()];
        while let Some(cell) = calls.pop() {
            if !cell.is_base() && !std::mem::replace(&mut self.needed[cell.i][cell.j], true) {
                let arrows = Arrow::read_by_lcs(self.matches(cell));
                calls.extend(arrows.iter().map(|&arrow| cell.follow(arrow)));
            }
        }
    }

    fn is_explained(&self) -> bool {
        self.wrong.is_empty() || self.is_memo() || !self.bugs.is_empty()
    }

    /// Lower for the reading that explains more, with less done to the paste.
    fn oddness(&self) -> (bool, bool, bool, usize) {
        let is_odd = !self.is_explained();
        let slips = self.wrong.iter().filter(|&&cell| is_odd && !self.is_carried(cell));
        (is_odd, self.repair.is_some(), !self.wrong.is_empty(), slips.count())
    }

    pub fn corner(&self) -> Cell {
        Cell::new(self.strings[0].len(), self.strings[1].len())
    }

    fn all(&self) -> impl Iterator<Item = Cell> + use<> {
        let corner = self.corner();
        (0..=corner.i).flat_map(move |i| (0..=corner.j).map(move |j| Cell::new(i, j)))
    }

    /// A cell as the student's program numbers it, or the other way about.
    pub fn turned(&self, cell: Cell) -> Cell {
        let corner = self.corner();
        if self.layout.suffixes { Cell::new(corner.i - cell.i, corner.j - cell.j) } else { cell }
    }

    pub fn value(&self, cell: Cell) -> Option<i64> {
        self.cells[cell.i][cell.j]
    }

    pub fn right(&self, cell: Cell) -> i64 {
        self.right[cell.i][cell.j]
    }

    pub fn matches(&self, cell: Cell) -> bool {
        self.strings[0][cell.i - 1] == self.strings[1][cell.j - 1]
    }

    /// A memo may leave out what the answer does not need.
    pub fn is_wrong(&self, cell: Cell) -> bool {
        self.value(cell).map_or(self.needed[cell.i][cell.j], |value| value != self.right(cell))
    }

    pub fn blanks(&self) -> usize {
        self.all().filter(|&cell| !cell.is_base() && self.value(cell).is_none()).count()
    }

    /// Whether it is what a memo that starts as zeros would hold.
    pub fn is_memo(&self) -> bool {
        let is_as_memo = |cell: Cell| match self.needed[cell.i][cell.j] {
            true => !self.is_wrong(cell),
            false => self.value(cell).unwrap_or(0) == 0,
        };
        self.all().all(is_as_memo)
    }

    /// Whether the row and the column of the empty string were printed, but hold no numbers.
    pub fn lacks_base(&self) -> bool {
        self.layout.has_zeros
            && self.all().filter(Cell::is_base).all(|cell| self.value(cell).is_none())
    }

    /// Whether a cell follows the rule, given the student's own neighbours.
    pub fn is_carried(&self, cell: Cell) -> bool {
        let own = |arrow| self.value(cell.follow(arrow)).unwrap_or(self.right(cell.follow(arrow)));
        !cell.is_base()
            && self.value(cell)
                == match self.matches(cell) {
                    true => own(Arrow::Diagonal).checked_add(1),
                    false => Some(own(Arrow::Up).max(own(Arrow::Left))),
                }
    }

    pub fn describe(&self) -> Text {
        let Layout { transposed, suffixes, has_zeros } = self.layout;
        say!(
            "Read as {}: {}, with {} down the side{}.{}",
            self.form,
            if suffixes { "suffixes" } else { "prefixes" },
            if transposed { "Y" } else { "X" },
            if has_zeros { "" } else { ", and without the row and column of zeros" },
            self.repair.map_or(String::new(), |repair| format!(" {repair}"))
        )
    }
}
