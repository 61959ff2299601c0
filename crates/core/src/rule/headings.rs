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
        let strings = [Side::X, if self.rule.uses_y { Side::Y } else { Side::X }];
        // For suffixes if above 0.
        let mut votes = [0_i32; 2];
        for cell in self.samples() {
            // Where both sides are X, a symbol next to the diagonal could belong to either.
            let is_clear = self.rule.uses_y || cell.i.abs_diff(cell.j) > 1 || self.cells() < 16;
            for (side, index) in self.trace(cell).symbols {
                for (axis, place) in [cell.i, cell.j].into_iter().enumerate() {
                    if side == strings[axis] && is_clear {
                        votes[axis] += i32::from(index == place) - i32::from(index + 1 == place);
                    }
                }
            }
        }
        [(0, "rows"), (1, "columns")].map(|(axis, size)| match votes[axis] {
            _ if self.sets(size) => Heading::Numbers,
            1.. => Heading::Suffixes(strings[axis]),
            _ => Heading::Prefixes(strings[axis]),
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
        let affordable = OPERATIONS / (self.operations / count as u64 + 1);
        scattered.filter(is_light).take(affordable.max(1) as usize)
    }
}
