//! The part of the table that the engine searched.

use crate::cell::Cell;
use crate::text::{Text, percent};

pub struct Band {
    /// Some rows, in order, each with its first and its last column.
    edges: Vec<[u32; 3]>,
    cells: u64,
    table: u64,
}

impl Band {
    /// None if it is nearly all of the table that ends at `corner`, or none of it.
    pub fn new(edges: Vec<[u32; 3]>, corner: Cell) -> Option<Self> {
        let area = |pair: &[[u32; 3]]| {
            let widths: u32 = pair.iter().map(|[_, left, right]| right - left).sum();
            u64::from(pair[1][0] - pair[0][0]) * u64::from(widths) / 2
        };
        let cells = edges.windows(2).map(area).sum();
        let table = corner.i as u64 * corner.j as u64;
        (cells > 0 && 10 * cells < 9 * table).then_some(Self { edges, cells, table })
    }

    /// Its corners from row `top` to row `bottom`, down the left and up the right, about `most` a side.
    pub fn outline(&self, top: usize, bottom: usize, most: usize) -> Vec<Cell> {
        let first = self.edges.partition_point(|edge| (edge[0] as usize) < top).saturating_sub(1);
        let last = self.edges.partition_point(|edge| edge[0] as usize <= bottom);
        let edges = &self.edges[first..self.edges.len().min(last + 1)];
        let some = edges.iter().step_by(edges.len() / most + 1).chain(edges.last());
        let side = |side: usize| {
            some.clone().map(move |edge| Cell::new(edge[0] as usize, edge[side] as usize))
        };
        side(1).chain(side(2).rev()).collect()
    }

    pub fn sentence(&self) -> Text {
        say!(
            "Only the violet band was searched, {} of the table. A path that left it would need too many edits, so the rest is skipped, as in memoization.",
            percent(self.cells, self.table)
        )
    }
}
