//! What a rule's rows and columns stand for, as far as the symbols that its cells read can tell.

use super::{Evaluation, State};
use crate::Cell;
use crate::symbols::Side;

/// The most cells that are traced, and about the most operations that they may take together.
const SAMPLES: usize = 60;
const OPERATIONS: u64 = 200_000;
/// A prime, so that the samples fall in many rows and columns.
const STRIDE: usize = 7919;
/// A cell with so many calls is not traced.
const MANY_CALLS: usize = 50;

/// What stands along one side of the table.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Heading {
    /// The symbols of a string, with symbol p - 1 at place p.
    Prefixes(Side),
    /// The same, with symbol p at place p.
    Suffixes(Side),
    Numbers,
}

impl Evaluation {
    /// Those of the rows and of the columns.
    pub fn headings(&self) -> [Heading; 2] {
        if self.input.width.is_some() {
            return [Heading::Numbers; 2];
        }
        let has_one_index = self.rule.has_one_index;
        let usual = [Side::X, if !has_one_index && self.rule.uses_y { Side::Y } else { Side::X }];
        // For each axis and each string, how often a symbol was read as the last of a prefix, and
        // how often as the first of a suffix.
        let mut votes = [[[0; 2]; 2]; 2];
        for cell in self.samples() {
            let [i, j] = self.arguments(cell);
            // Where both sides are X, a symbol next to the diagonal could belong to either.
            if self.rule.uses_y || has_one_index || i.abs_diff(j) > 1 || self.cells() < 16 {
                for (side, index) in self.trace(cell).symbols {
                    for (votes, place) in votes.iter_mut().zip([i, j]) {
                        votes[side as usize][0] += usize::from(index as i64 + 1 == place);
                        votes[side as usize][1] += usize::from(index as i64 == place);
                    }
                }
            }
        }
        [0, 1].map(|axis| {
            let (first, last) = (self.table.bounds.first[axis], self.table.bounds.last[axis]);
            let support = |side: Side| votes[axis][side as usize].into_iter().max();
            let other = usual[axis].other();
            let is_swapped = self.has_grown() && support(other) > support(usual[axis]);
            let side = if is_swapped { other } else { usual[axis] };
            let length = self.input.strings.iter().map(Vec::len).max().unwrap_or(0) as i64;
            match votes[axis][side as usize] {
                _ if self.table.is_set[axis] || first < -1 || last > length + 1 => Heading::Numbers,
                [0, 0] if has_one_index => Heading::Numbers,
                [prefixes, suffixes] if suffixes > prefixes => Heading::Suffixes(side),
                _ => Heading::Prefixes(side),
            }
        })
    }

    fn samples(&self) -> impl Iterator<Item = Cell> {
        let count = self.cells();
        let scattered =
            (0..count.min(SAMPLES)).map(move |number| self.cell(number * STRIDE % count));
        let is_light = |cell: &Cell| {
            self.state(*cell) != State::Undefined
                && self.reads(self.index(*cell)).len() < MANY_CALLS
        };
        let affordable = OPERATIONS / (self.operations() / count as u64 + 1);
        scattered.filter(is_light).take(affordable.max(1) as usize)
    }
}
