//! The cells of one table, each with every value that it has had.

use foldhash::HashMap;

use crate::lesson::Datum;

const PARTS: usize = 4;
/// A key that is no whole number is the place of its label, counted from here.
const FIRST_LABEL: i64 = 1 << 60;

/// The keys that lead to a cell, with those of a tuple one by one.
#[derive(Clone, Copy, Debug, Default, Eq, Hash, Ord, PartialEq, PartialOrd)]
pub struct Address {
    parts: [i64; PARTS],
    length: usize,
}

impl Address {
    pub fn parts(&self) -> &[i64] {
        &self.parts[..self.length]
    }

    pub fn is_numeric(&self) -> bool {
        self.parts().iter().all(|&part| part < FIRST_LABEL)
    }

    /// Parts past the fourth take its place.
    pub fn with(mut self, part: i64) -> Self {
        self.length = (self.length + 1).min(PARTS);
        self.parts[self.length - 1] = part;
        self
    }
}

#[derive(Default)]
pub struct Cells {
    pub addresses: Vec<Address>,
    numbers: HashMap<Address, u32>,
    /// For each cell, the steps that gave it a value, and those values.
    history: Vec<Vec<(u32, Datum)>>,
    labels: Vec<Datum>,
    label_numbers: HashMap<String, usize>,
}

impl Cells {
    /// Where `key` leads from `address`.
    pub fn follow(&mut self, address: Address, key: &Datum) -> Address {
        match key {
            Datum::Whole(part) => address.with(*part),
            Datum::Back(_, part) => address.with((*part).into()),
            Datum::Items(items) if !items.is_empty() && address.length + items.len() <= PARTS => {
                items.iter().fold(address, |address, item| self.follow(address, item))
            }
            _ => {
                let number =
                    *self.label_numbers.entry(key.spelled(4000)).or_insert(self.labels.len());
                self.labels.extend((number == self.labels.len()).then(|| key.clone()));
                address.with(FIRST_LABEL + number as i64)
            }
        }
    }

    /// The key that a part of an address stands for.
    pub fn key(&self, part: i64) -> Datum {
        usize::try_from(part - FIRST_LABEL)
            .map_or(Datum::Whole(part), |label| self.labels[label].clone())
    }

    pub fn find(&self, address: Address) -> Option<u32> {
        self.numbers.get(&address).copied()
    }

    /// Gives a cell a value from `step` on. Returns its number, and whether that is another value.
    pub fn set(&mut self, address: Address, step: u32, value: &Datum) -> (u32, bool) {
        let number = *self.numbers.entry(address).or_insert(self.addresses.len() as u32);
        if number as usize == self.addresses.len() {
            self.addresses.push(address);
            self.history.push(Vec::with_capacity(2));
        }
        let history = &mut self.history[number as usize];
        let is_new = history.last().is_none_or(|(_, old)| old != value);
        history.push((step, value.clone()));
        (number, is_new)
    }

    /// The step that last gave `cell` a value by `step`, and that value.
    pub fn at(&self, cell: u32, step: u64) -> Option<&(u32, Datum)> {
        let history = &self.history[cell as usize];
        history[..history.partition_point(|(from, _)| u64::from(*from) <= step)].last()
    }

    pub fn values(&self) -> impl Iterator<Item = &Datum> {
        self.history.iter().flatten().map(|(_, value)| value)
    }
}
