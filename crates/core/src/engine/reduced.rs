//! Two strings without what needs no search, and the way back to their own places.
//!
//! Symbols that only one string has are dropped, and the common ends trimmed. Neither changes the
//! length of an LCS.

use std::borrow::Cow;

use super::found::{BandRow, Snake};
use super::{Runs, common_ends};
use crate::Symbol;

/// A string without the symbols that the other lacks.
struct Side<'a> {
    symbols: Cow<'a, [Symbol]>,
    /// Where each stood before, if any were dropped.
    places: Option<Vec<u32>>,
    whole_length: usize,
}

impl<'a> Side<'a> {
    /// `own` and `other` say which symbols each string has.
    fn new(string: &'a [Symbol], own: &[bool], other: &[bool]) -> Self {
        let whole_length = string.len();
        if own.iter().zip(other).all(|(&own, &other)| other || !own) {
            return Self { symbols: string.into(), places: None, whole_length };
        }
        let places: Vec<_> =
            (0..string.len() as u32).filter(|&at| other[string[at as usize] as usize]).collect();
        let symbols = places.iter().map(|&at| string[at as usize]).collect();
        Self { symbols, places: Some(places), whole_length }
    }

    /// Where place `at` is in the whole string.
    fn place(&self, at: usize) -> usize {
        match &self.places {
            Some(places) => places.get(at).map_or(self.whole_length, |&place| place as usize),
            None => at,
        }
    }
}

pub struct Reduced<'a> {
    sides: [Side<'a>; 2],
    /// For each symbol that both have, its number among those.
    numbers: Vec<Symbol>,
    /// How many such symbols there are.
    pub alphabet: usize,
    /// The lengths of the common ends.
    pub prefix: usize,
    pub suffix: usize,
}

impl<'a> Reduced<'a> {
    /// Memory follows the largest symbol, so symbols should be numbered densely.
    pub fn new(x: &'a [Symbol], y: &'a [Symbol]) -> Self {
        let largest = x.iter().chain(y).fold(0, |largest, &symbol| largest.max(symbol));
        let [in_x, in_y] = [x, y].map(|string| {
            let mut seen = vec![false; largest as usize + 1];
            string.iter().for_each(|&symbol| seen[symbol as usize] = true);
            seen
        });
        let mut numbers = Vec::with_capacity(in_x.len());
        let mut alphabet = 0;
        for (&in_x, &in_y) in in_x.iter().zip(&in_y) {
            numbers.push(alphabet as Symbol);
            alphabet += usize::from(in_x && in_y);
        }
        let sides = [Side::new(x, &in_x, &in_y), Side::new(y, &in_y, &in_x)];
        let (prefix, suffix) = common_ends(&sides[0].symbols, &sides[1].symbols);
        Self { sides, numbers, alphabet, prefix, suffix }
    }

    /// What is left to search.
    pub fn middles(&self) -> [&[Symbol]; 2] {
        self.sides
            .each_ref()
            .map(|side| &side.symbols[self.prefix..side.symbols.len() - self.suffix])
    }

    /// The same, with every symbol below [`Self::alphabet`].
    pub fn numbered(&self) -> [Vec<Symbol>; 2] {
        self.middles()
            .map(|string| string.iter().map(|&symbol| self.numbers[symbol as usize]).collect())
    }

    pub fn fits_bytes(&self) -> bool {
        self.numbers.len() <= 256
    }

    /// The runs in the whole strings, from first to last. A dropped symbol splits a run.
    pub fn restore_runs(&self, mut runs: Runs) -> Vec<Snake> {
        let [x, y] = &self.sides;
        if x.places.is_some() || y.places.is_some() {
            for run in std::mem::take(&mut runs).0 {
                let [i, j, count] = run.map(|part| part as usize);
                for along in (0..count).rev() {
                    runs.keep(x.place(i + along), y.place(j + along), 1);
                }
            }
        }
        runs.0.reverse();
        runs.0
    }

    /// A band of the middles' table in the whole one, where it narrows to a line along the ends.
    pub fn restore_band(&self, band: Vec<[usize; 3]>) -> Vec<BandRow> {
        let [x, y] = &self.sides;
        let [m, n] = self.middles().map(<[_]>::len);
        let mut rows = vec![[0; 3]];
        for [i, left, right] in [[0; 3]].into_iter().chain(band).chain([[m, n, n]]) {
            let column = |j| y.place(self.prefix + j);
            rows.push([x.place(self.prefix + i), column(left), column(right)]);
        }
        rows.push([x.whole_length, y.whole_length, y.whole_length]);
        rows.into_iter().map(|row| row.map(|place| place as u32)).collect()
    }
}
