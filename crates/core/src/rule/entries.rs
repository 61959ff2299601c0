//! The cells of a rule's table, as far as they are known.

use foldhash::HashMap;

use super::Value;

pub const MOST_CELLS: u64 = 250_000;

/// Stands for a call that lies outside the table, or for none.
pub const OUTSIDE: u32 = u32::MAX;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum State {
    #[default]
    Unknown,
    /// It waits for a cell that it has called.
    Waiting,
    Base,
    Solved,
    /// The rule fails here, or in a cell that this one calls.
    Undefined,
}

#[derive(Clone, Copy, Default)]
pub struct Entry {
    pub state: State,
    pub value: Value,
    /// The one cell that the value comes from, or the undefined one that it failed on.
    pub source: u32,
    /// Its calls, among those of the whole run.
    pub reads: [u32; 2],
}

/// The first and the last arguments of a table, along its rows and along its columns.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Bounds {
    pub first: [i64; 2],
    pub last: [i64; 2],
}

impl Bounds {
    pub fn including(self, cell: [i64; 2]) -> Self {
        let first = [0, 1].map(|axis| self.first[axis].min(cell[axis]));
        Self { first, last: [0, 1].map(|axis| self.last[axis].max(cell[axis])) }
    }

    pub fn holds(self, axis: usize, argument: i64) -> bool {
        (self.first[axis]..=self.last[axis]).contains(&argument)
    }

    /// The first row and the first column are not counted, unless one of them is all there is.
    pub fn is_within_limit(self) -> bool {
        let side = |axis: usize| self.last[axis].abs_diff(self.first[axis]).max(1);
        side(0).saturating_mul(side(1)) <= MOST_CELLS
    }

    fn side(self, axis: usize) -> usize {
        (self.last[axis] - self.first[axis]) as usize + 1
    }
}

#[derive(Clone, Default)]
pub struct Entries {
    pub bounds: Bounds,
    /// Whether the rule has set each side, which then never grows.
    pub is_set: [bool; 2],
    /// Those of the table, row by row, and then those of the cells beyond it.
    pub entries: Vec<Entry>,
    /// The entries that each one calls, one after another.
    pub reads: Vec<u32>,
    /// Whether the answer's calls are being followed beyond the table, to see how far they go.
    pub is_exploring: bool,
    beyond: Vec<[i64; 2]>,
    indexes_beyond: HashMap<[i64; 2], usize>,
}

impl Entries {
    pub fn new(bounds: Bounds, is_set: [bool; 2]) -> Self {
        let entries = vec![Entry::default(); bounds.side(0) * bounds.side(1)];
        Self { bounds, is_set, entries, ..Self::default() }
    }

    pub fn columns(&self) -> usize {
        self.bounds.side(1)
    }

    #[inline]
    pub fn index(&self, cell @ [i, j]: [i64; 2]) -> Option<usize> {
        let Bounds { first, .. } = self.bounds;
        match self.bounds.holds(0, i) && self.bounds.holds(1, j) {
            true => Some((i - first[0]) as usize * self.columns() + (j - first[1]) as usize),
            false if self.is_exploring => self.indexes_beyond.get(&cell).copied(),
            false => None,
        }
    }

    pub fn place(&self, cell: [i64; 2]) -> u32 {
        self.index(cell).map_or(OUTSIDE, |index| index as u32)
    }

    /// The arguments of the cell at `index`.
    pub fn coordinates(&self, index: usize) -> [i64; 2] {
        if let Some(place) = (index + self.beyond.len()).checked_sub(self.entries.len()) {
            return self.beyond[place];
        }
        let [i, j] = self.bounds.first;
        [i + (index / self.columns()) as i64, j + (index % self.columns()) as i64]
    }

    /// The side that keeps the table from growing to hold `cell`, if one does.
    pub fn side_in_the_way(&self, cell: [i64; 2]) -> Option<usize> {
        (0..2).find(|&axis| self.is_set[axis] && !self.bounds.holds(axis, cell[axis]))
    }

    /// The index of `cell`. While exploring, one that the table could grow to hold is given one.
    pub fn reach(&mut self, cell: [i64; 2]) -> Option<usize> {
        let index = self.index(cell);
        if index.is_some() || !self.is_exploring || self.side_in_the_way(cell).is_some() {
            return index;
        }
        self.indexes_beyond.insert(cell, self.entries.len());
        self.beyond.push(cell);
        self.entries.push(Entry::default());
        Some(self.entries.len() - 1)
    }

    pub fn reads(&self, index: usize) -> &[u32] {
        let [first, end] = self.entries[index].reads;
        &self.reads[first as usize..end as usize]
    }
}
