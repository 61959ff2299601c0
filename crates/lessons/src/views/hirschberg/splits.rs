//! Every rectangle that Hirschberg's method visits, with the rows that it computes there.

use crate::cell::{Arrow, Cell, CellExt, Path, Symbol};
use crate::table::lengths;
use crate::work::{SLICE, Scheduler};

/// A rectangle that an optimal path crosses from corner to corner.
pub struct Split {
    pub from: Cell,
    pub to: Cell,
    pub depth: usize,
    pub parent: usize,
    /// Its first step, and the cells computed before that.
    pub start: u64,
    pub computed: u64,
    /// Where the path crosses the middle row or, in a leaf, the cell of its match if it has one.
    pub found: Option<Cell>,
    forward: Vec<u16>,
    backward: Vec<u16>,
}

impl Split {
    pub fn height(&self) -> usize {
        self.to.i - self.from.i
    }

    pub fn width(&self) -> usize {
        self.to.j - self.from.j
    }

    /// Whether it is small enough to solve directly.
    pub fn is_leaf(&self) -> bool {
        self.height() <= 1 || self.width() == 0
    }

    pub fn middle(&self) -> usize {
        self.from.i + self.height() / 2
    }

    /// One for each row, one for each column of the middle row, and one for the crossing.
    pub fn steps(&self) -> u64 {
        if self.is_leaf() { 1 } else { (self.height() + self.width() + 2) as u64 }
    }

    pub fn holds(&self, cell: Cell) -> bool {
        cell.covers(self.from) && self.to.covers(cell)
    }

    fn value(&self, values: &[u16], offset: Cell) -> i64 {
        if offset.is_base() { 0 } else { values[offset.rank(self.width())].into() }
    }

    /// The LCS length from the top left corner to `cell`, in or above the middle row.
    pub fn before(&self, cell: Cell) -> i64 {
        self.value(&self.forward, Cell::new(cell.i - self.from.i, cell.j - self.from.j))
    }

    /// The LCS length from `cell`, in or below the middle row, to the bottom right corner.
    pub fn after(&self, cell: Cell) -> i64 {
        self.value(&self.backward, Cell::new(self.to.i - cell.i, self.to.j - cell.j))
    }

    /// The longest that a path through column `j` of the middle row can keep.
    pub fn through(&self, j: usize) -> i64 {
        let cell = Cell::new(self.middle(), j);
        self.before(cell) + self.after(cell)
    }
}

/// The rectangles in the order of their calls.
pub async fn record(x: &[Symbol], y: &[Symbol], scheduler: &Scheduler) -> Vec<Split> {
    let reversed = |symbols: &[Symbol]| symbols.iter().rev().copied().collect::<Vec<_>>();
    let mut splits = Vec::new();
    let mut waiting = vec![(Cell::default(), Cell::new(x.len(), y.len()), 0, 0)];
    let mut start = 1;
    let mut computed = 0;
    let mut effort = 0;
    while let Some((from, to, depth, parent)) = waiting.pop() {
        let mut split = Split {
            from,
            to,
            depth,
            parent,
            start,
            computed,
            found: None,
            forward: Vec::new(),
            backward: Vec::new(),
        };
        let middle = split.middle();
        let columns = &y[from.j..to.j];
        if !split.is_leaf() {
            split.forward = lengths(&x[from.i..middle], columns, scheduler).await;
            split.backward =
                lengths(&reversed(&x[middle..to.i]), &reversed(columns), scheduler).await;
            let mut best = (0, from.j);
            scheduler
                .in_slices("Splitting", columns.len() + 1, |part| {
                    for j in part.map(|offset| from.j + offset) {
                        best = if split.through(j) > best.0 { (split.through(j), j) } else { best };
                    }
                })
                .await;
            let crossing = Cell::new(middle, best.1);
            split.found = Some(crossing);
            waiting.extend([
                (crossing, to, depth + 1, splits.len()),
                (from, crossing, depth + 1, splits.len()),
            ]);
        } else if split.height() == 1 {
            split.found = columns
                .iter()
                .position(|&symbol| symbol == x[from.i])
                .map(|at| Cell::new(to.i, from.j + at + 1));
        }
        start += split.steps();
        computed += (split.height() * split.width()) as u64;
        effort += 100 + split.height() * split.width();
        splits.push(split);
        if effort > SLICE {
            effort = 0;
            scheduler.yield_now("Splitting", from.i, x.len()).await;
        }
    }
    splits
}

/// The path that the leaves make together, from the last cell to the first.
pub fn path(splits: &[Split]) -> Path {
    let mut path = Path::new(splits[0].to);
    for leaf in splits.iter().rev().filter(|split| split.is_leaf()) {
        if let Some(found) = leaf.found {
            path.extend(Arrow::Left, leaf.to.j - found.j);
            path.extend(Arrow::Diagonal, 1);
        }
        path.extend(Arrow::Left, path.end.j - leaf.from.j);
        path.extend(Arrow::Up, path.end.i - leaf.from.i);
    }
    path
}
