//! The call tree, which is never built. Equal calls have equal subtrees, so a small table of
//! their sizes finds any step by walking down from the root.

use crate::cell::{Arrow, Cell, CellExt};
use crate::table::{LcsTable, Reads};

/// The measures of a cell's subtree.
#[derive(Clone, Copy, Default)]
pub struct Size {
    pub calls: u64,
    pub leaves: u64,
    pub height: usize,
    /// One for each call, and one for each return but a base case's.
    pub steps: u64,
    /// The step of the first call for this cell, or 0.
    first: u64,
}

/// One call in the tree.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Call {
    pub cell: Cell,
    /// The steps that make it and that return from it.
    pub start: u64,
    pub end: u64,
    /// An earlier call solved this cell, so a memo would answer.
    pub repeat: bool,
    /// It lies under a repeat, so with a memo it would never be made.
    pub cut: bool,
}

pub struct Tree {
    pub table: LcsTable,
    sizes: Vec<Size>,
    /// The steps of the calls that a memo would leave, in order.
    uncut: Vec<u64>,
}

impl Tree {
    pub fn new(table: LcsTable) -> Self {
        let corner = table.corner();
        let mut tree = Self { table, sizes: Vec::new(), uncut: Vec::new() };
        for slot in 0..=tree.slot(corner) {
            let cell = tree.cell(slot);
            let mut size = Size { calls: 1, ..Size::default() };
            for &arrow in tree.arrows(cell) {
                let below = tree.size(cell.follow(arrow));
                size.calls += below.calls;
                size.leaves += below.leaves;
                size.height = size.height.max(below.height);
            }
            size.leaves = size.leaves.max(1);
            tree.sizes.push(Size {
                height: size.height + 1,
                steps: 2 * size.calls - size.leaves,
                ..size
            });
        }
        // Visiting each cell once, as a memo does, finds the first calls.
        let mut waiting = vec![tree.root()];
        while let Some(call) = waiting.pop() {
            tree.uncut.push(call.start);
            let slot = tree.slot(call.cell);
            if tree.sizes[slot].first == 0 {
                tree.sizes[slot].first = call.start;
                waiting.extend(tree.children(call).into_iter().rev());
            }
        }
        tree
    }

    pub fn slot(&self, cell: Cell) -> usize {
        cell.i * (self.table.y.len() + 1) + cell.j
    }

    fn cell(&self, slot: usize) -> Cell {
        Cell::new(slot / (self.table.y.len() + 1), slot % (self.table.y.len() + 1))
    }

    fn arrows(&self, cell: Cell) -> &'static [Arrow] {
        if cell.is_base() { &[] } else { self.table.reads(cell) }
    }

    pub fn size(&self, cell: Cell) -> Size {
        self.sizes[self.slot(cell)]
    }

    /// The step that first calls `cell`.
    pub fn first(&self, cell: Cell) -> u64 {
        self.size(cell).first
    }

    fn call(&self, cell: Cell, start: u64, cut: bool) -> Call {
        let Size { steps, first, .. } = self.size(cell);
        Call { cell, start, end: start + steps - 1, repeat: !cell.is_base() && first < start, cut }
    }

    pub fn root(&self) -> Call {
        self.call(self.table.corner(), 1, false)
    }

    pub fn children(&self, parent: Call) -> Vec<Call> {
        let mut children: Vec<Call> = Vec::new();
        for &arrow in self.arrows(parent.cell) {
            let start = children.last().map_or(parent.start, |elder| elder.end) + 1;
            children.push(self.call(parent.cell.follow(arrow), start, parent.cut || parent.repeat));
        }
        children
    }

    /// The calls under way at `step`, from the root to the one that the step makes or ends.
    pub fn chain(&self, step: u64) -> Vec<Call> {
        let mut chain = vec![self.root()];
        let holds = |call: &Call| (call.start..=call.end).contains(&step);
        while let Some(child) = self.children(chain[chain.len() - 1]).into_iter().find(holds) {
            chain.push(child);
        }
        chain
    }

    /// How often each cell has been called by `step`, by its slot.
    pub fn tally(&self, step: u64) -> Vec<u64> {
        let mut tally = vec![0; self.sizes.len()];
        let chain = self.chain(step);
        let current = chain[chain.len() - 1];
        for &call in &chain {
            for child in
                self.children(call).iter().filter(|child| child.end <= step && **child != current)
            {
                tally[self.slot(child.cell)] += 1;
            }
        }
        // A finished call has made all of its own calls, and so on down.
        for slot in (0..tally.len()).rev() {
            for &arrow in self.arrows(self.cell(slot)) {
                tally[self.slot(self.cell(slot).follow(arrow))] += tally[slot];
            }
        }
        for call in chain.iter().filter(|call| call.start <= step) {
            tally[self.slot(call.cell)] += 1;
        }
        tally
    }

    /// How many of the calls made by `step` a memo would have left.
    pub fn calls_with_memo(&self, step: u64) -> u64 {
        self.uncut.partition_point(|&start| start <= step) as u64
    }
}
