//! A way through the table, up and to the left: a backtracking path or a call stack.
//!
//! It is stored as straight legs. There are at most 2·min(m, n) + 1 of them, so a path of four
//! million moves along a thin table costs no more than a short one.

use std::ops::Range;

use crate::cell::{Arrow, Cell, CellExt};

#[derive(Clone, Copy, Debug)]
struct Leg {
    from: Cell,
    arrow: Arrow,
    /// The moves made before this leg.
    before: usize,
}

#[derive(Clone, Debug)]
pub struct Path {
    legs: Vec<Leg>,
    pub end: Cell,
    pub moves: usize,
}

impl Path {
    pub fn new(start: Cell) -> Self {
        Self { legs: Vec::new(), end: start, moves: 0 }
    }

    /// Goes on by `moves` cells in the direction of `arrow`.
    pub fn extend(&mut self, arrow: Arrow, moves: usize) {
        if moves > 0 && self.legs.last().is_none_or(|leg| leg.arrow != arrow) {
            self.legs.push(Leg { from: self.end, arrow, before: self.moves });
        }
        self.end = self.end.travel(arrow, moves);
        self.moves += moves;
    }

    /// Makes up to `moves` more moves, each the way that `arrow` gives for the cell reached, and
    /// says whether the arrows have ended.
    pub fn follow(&mut self, moves: usize, arrow: impl Fn(Cell) -> Option<Arrow>) -> bool {
        for _ in 0..moves {
            let Some(way) = arrow(self.end) else { return true };
            self.extend(way, 1);
        }
        arrow(self.end).is_none()
    }

    /// The cell that move `number` leaves, counting from 0, and the way it goes.
    pub fn nth(&self, number: usize) -> (Cell, Arrow) {
        let leg = self.legs[self.legs.partition_point(|leg| leg.before <= number) - 1];
        (leg.from.travel(leg.arrow, number - leg.before), leg.arrow)
    }

    /// Where the path stands after `moves` moves.
    pub fn after(&self, moves: usize) -> Cell {
        if moves < self.moves { self.nth(moves).0 } else { self.end }
    }

    /// The number of the move that leaves `cell`, if one does.
    pub fn leaving(&self, cell: Cell) -> Option<usize> {
        let started = self.legs.partition_point(|leg| leg.from.covers(cell));
        let leg = self.legs[..started].last()?;
        let number = leg.before + (leg.from.i - cell.i).max(leg.from.j - cell.j);
        (number < self.moves && self.nth(number).0 == cell).then_some(number)
    }

    /// The cells that the first `moves` moves leave diagonally, in the order of the strings.
    pub fn diagonals(&self, moves: usize) -> Vec<Cell> {
        let mut cells = Vec::new();
        for (place, leg) in self.legs.iter().enumerate() {
            let end = self.legs.get(place + 1).map_or(self.moves, |next| next.before);
            if leg.arrow == Arrow::Diagonal {
                for number in leg.before..end.min(moves) {
                    cells.push(leg.from.travel(leg.arrow, number - leg.before));
                }
            }
        }
        cells.reverse();
        cells
    }

    /// The start, the turns and the end of some moves.
    pub fn corners(&self, moves: Range<usize>) -> Vec<Cell> {
        let mut corners = vec![self.after(moves.start)];
        corners
            .extend(self.legs.iter().filter(|leg| moves.contains(&leg.before)).map(|leg| leg.from));
        corners.push(self.after(moves.end));
        corners
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn legs_behave_as_the_list_of_cells_they_stand_for(
            legs in prop::collection::vec((0..3_usize, 0..4_usize), 0..6),
        ) {
            let mut path = Path::new(Cell::new(16, 16));
            let mut list = Vec::new();
            for (arrow, moves) in legs {
                let mut cell = path.end;
                for _ in 0..moves {
                    list.push((cell, Arrow::ALL[arrow]));
                    cell = cell.follow(Arrow::ALL[arrow]);
                }
                path.extend(Arrow::ALL[arrow], moves);
            }
            prop_assert_eq!(&(0..path.moves).map(|n| path.nth(n)).collect::<Vec<_>>(), &list);
            for cell in (0..18 * 18).map(|n| Cell::new(n / 18, n % 18)) {
                prop_assert_eq!(path.leaving(cell), list.iter().position(|m| m.0 == cell));
            }
            for moves in 0..=list.len() {
                let diagonal = list[..moves].iter().rev().filter(|m| m.1 == Arrow::Diagonal);
                prop_assert_eq!(path.diagonals(moves), diagonal.map(|m| m.0).collect::<Vec<_>>());
            }
        }
    }
}
