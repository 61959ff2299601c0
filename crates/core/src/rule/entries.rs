//! The cells of a rule's table, as far as they are known.

use super::Value;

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

#[derive(Default)]
pub struct Entries {
    pub last: [i64; 2],
    pub entries: Vec<Entry>,
}

impl Entries {
    pub fn index(&self, [i, j]: [i64; 2]) -> Option<usize> {
        let is_inside = (0..=self.last[0]).contains(&i) && (0..=self.last[1]).contains(&j);
        is_inside.then(|| (i * (self.last[1] + 1) + j) as usize)
    }

    pub fn place(&self, cell: [i64; 2]) -> u32 {
        self.index(cell).map_or(OUTSIDE, |index| index as u32)
    }

    pub fn coordinates(&self, index: usize) -> [i64; 2] {
        let width = self.last[1] as usize + 1;
        [(index / width) as i64, (index % width) as i64]
    }
}
