//! Which way up a printed table is, and what is wrong in it.

use super::bugs::{self, Bug};
use super::{heads, rows};
use crate::cell::{Arrow, Cell, CellExt, Symbol};
use crate::classroom::ask::mistake;
use crate::input::Sequence;
use crate::text::{Text, count};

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

/// A table of suffixes is kept turned round, as the table of prefixes of the reversed strings. Its
/// cells are then in the order in which they were filled.
pub struct Reading {
    pub layout: Layout,
    form: &'static str,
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
pub fn read(text: &str, [x, y]: [&Sequence; 2]) -> Result<Reading, Text> {
    if x.len().min(y.len()) == 0 || x.len().max(y.len()) > LONGEST {
        return Err(say!("This takes 1 to {} symbols in each string.", LONGEST));
    }
    let text = rows::uncoloured(text);
    let (rows, form) = rows::read(&text).map_err(|why| say!("{}", why.to_string()))?;
    let (variants, mut readings) = (heads::variants(&rows, [x, y]), Vec::new());
    for rows in &variants {
        let values: Vec<_> =
            rows.iter().flatten().map(|token| rows::value(token).flatten()).collect();
        for ways in 0..8 {
            let [transposed, bare, suffixes] = std::array::from_fn(|bit| ways >> bit & 1 == 1);
            let strings = if transposed { [y, x] } else { [x, y] };
            let [height, width] = strings.map(|string| string.len() + usize::from(!bare));
            // A table may also be printed as one long row.
            if values.len() == height * width
                && (rows.len() == 1 || rows.iter().all(|row| row.len() == width))
            {
                let layout = Layout { transposed, suffixes, has_zeros: !bare };
                readings.push(Reading::new(&values, layout, form, strings));
            }
        }
    }
    let shape = || {
        let even = variants.iter().find(|rows| rows.iter().all(|row| row.len() == rows[0].len()));
        misshapen(even.filter(|rows| !rows.is_empty()).unwrap_or(&rows), x.len(), y.len())
    };
    readings.into_iter().min_by_key(Reading::oddness).ok_or_else(shape)
}

fn misshapen(rows: &[rows::Row], m: usize, n: usize) -> Text {
    let widths: Vec<_> = rows.iter().map(Vec::len).collect();
    let width = rows::usual(&widths).unwrap_or(0);
    let theirs = match widths.iter().position(|&other| other != width) {
        Some(odd) => say!(
            "Row {} of your {} has {}, where most have {}",
            odd + 1,
            rows.len(),
            count(widths[odd] as u64, "number"),
            width
        ),
        None => say!("Your table has {} of {}", count(rows.len() as u64, "row"), width),
    };
    say!(
        "{}. These strings need {} rows of {}, or {} of {} without the zeros. Are X and Y the strings that your program ran on?",
        theirs,
        m + 1,
        n + 1,
        m,
        n
    )
}

impl Reading {
    fn new(
        values: &[Option<i64>],
        layout: Layout,
        form: &'static str,
        strings: [&Sequence; 2],
    ) -> Self {
        let (mut values, mut strings) =
            (values.to_vec(), strings.map(|string| string.symbols.clone()));
        if layout.suffixes {
            values.reverse();
            strings.iter_mut().for_each(|string| string.reverse());
        }
        let (corner, padding) =
            (Cell::new(strings[0].len(), strings[1].len()), usize::from(!layout.has_zeros));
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
                let arrows = if self.matches(cell) { &Arrow::ALL[..1] } else { &Arrow::ALL[1..] };
                calls.extend(arrows.iter().map(|&arrow| cell.follow(arrow)));
            }
        }
    }

    /// Lower for the reading that explains more.
    fn oddness(&self) -> (bool, bool, usize) {
        let is_explained = self.wrong.is_empty() || self.is_memo() || !self.bugs.is_empty();
        let slips = self.wrong.iter().filter(|&&cell| !is_explained && !self.is_carried(cell));
        (!self.wrong.is_empty(), !is_explained, slips.count())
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

    fn matches(&self, cell: Cell) -> bool {
        self.strings[0][cell.i - 1] == self.strings[1][cell.j - 1]
    }

    /// A memo may leave out what the answer does not need.
    pub fn is_wrong(&self, cell: Cell) -> bool {
        self.value(cell).map_or(self.needed[cell.i][cell.j], |value| value != self.right(cell))
    }

    pub fn blanks(&self) -> usize {
        self.all().filter(|&cell| !cell.is_base() && self.value(cell).is_none()).count()
    }

    /// Whether the only wrong cells are zeros that memoization would never have written over.
    pub fn is_memo(&self) -> bool {
        self.wrong.iter().all(|&cell| self.value(cell) == Some(0) && !self.needed[cell.i][cell.j])
    }

    /// How a cell breaks the rule, given the student's own neighbours. It is empty if it does not.
    pub fn slip(&self, cell: Cell) -> &'static str {
        // Memory that was never set can hold any number, and a rule adds to it.
        let own = |arrow| {
            let neighbour = cell.follow(arrow);
            self.value(neighbour).unwrap_or(self.right(neighbour)).min(i64::MAX - 1)
        };
        match self.value(cell) {
            None => "The answer needs it. Either it was never set, or it read a cell that was not.",
            Some(_) if cell.is_base() => {
                "An empty string shares nothing, so set its row and its column to 0."
            }
            Some(value) => mistake(self.matches(cell), Arrow::ALL.map(own), value),
        }
    }

    pub fn is_carried(&self, cell: Cell) -> bool {
        self.slip(cell).is_empty()
    }

    pub fn describe(&self) -> Text {
        let Layout { transposed, suffixes, has_zeros } = self.layout;
        say!(
            "Read as {}: {}, with {} down the side{}.",
            self.form,
            if suffixes { "suffixes" } else { "prefixes" },
            if transposed { "Y" } else { "X" },
            if has_zeros { "" } else { ", and without the row and column of zeros" }
        )
    }
}
