//! The call tree of any table, which is never built. Equal calls have equal subtrees, so a small
//! table of their sizes finds any step by walking down from the root.
//!
//! There is a step for each call, and one for each return but a base case's.

mod branches;

pub use branches::{Labels, draw, draw_call};

use crate::cell::Cell;
use crate::table::{Read, Reads};
use crate::work::{SLICE, Scheduler};

/// Past this, JavaScript could not hold the count exactly.
pub const MOST_CALLS: u64 = 1 << 53;

/// The measures of a subtree.
#[derive(Clone, Copy, Default)]
pub struct Size {
    pub calls: u64,
    pub leaves: u64,
    pub height: u32,
    /// The step of the first such call, or 0.
    first: u64,
    /// Where its own calls are among those of all cells.
    reads: [u32; 2],
}

impl Size {
    fn steps(self) -> u64 {
        2 * self.calls - self.leaves
    }
}

/// One call in the tree.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Call {
    /// There is none outside the table, or for the line that makes the first calls.
    pub cell: Option<Cell>,
    /// Its caller's cell, and how many calls that made before it.
    pub caller: Option<Cell>,
    pub number: usize,
    /// The steps that make it and that return from it.
    pub start: u64,
    pub end: u64,
    /// An earlier call solved this cell, so a memo would answer.
    pub repeat: bool,
    /// It lies under a repeat, so with a memo it would never be made.
    pub cut: bool,
    slot: usize,
}

impl Call {
    pub fn is_base(self) -> bool {
        self.start == self.end
    }

    /// Whether it stands for the line that makes the first calls.
    pub fn is_last_line(self) -> bool {
        self.start == 0
    }
}

pub struct CallTree {
    columns: usize,
    /// One for each cell, then one for any call outside the table, and one for the last line.
    sizes: Vec<Size>,
    reads: Vec<u32>,
    /// The slots that are ever called, each after all that it calls.
    order: Vec<u32>,
    /// The steps of the calls that a memo would leave, in order.
    uncut: Vec<u64>,
    /// Whether a base case that comes again counts as a repeat.
    pub repeats_bases: bool,
}

impl CallTree {
    /// The tree under these first calls, unless it has more than [`MOST_CALLS`].
    pub async fn new(table: &dyn Reads, roots: &[Read], scheduler: &Scheduler) -> Option<Self> {
        let corner = table.corner();
        let columns = corner.j + 1;
        let outside = (corner.i + 1) * columns;
        let sizes = vec![Size::default(); outside + 2];
        let mut tree = Self {
            columns,
            sizes,
            reads: Vec::new(),
            order: Vec::new(),
            uncut: Vec::new(),
            repeats_bases: false,
        };
        // Each cell is visited once, as with a memo. `step` counts as if none were remembered.
        let mut step = 0;
        let mut waiting = vec![(outside + 1, 0)];
        tree.list_reads(outside + 1, roots.iter().copied());
        while let Some((slot, number)) = waiting.pop() {
            let Some(&callee) = tree.callees(slot).get(number) else {
                step += u64::from(number > 0);
                tree.measure(slot)?;
                continue;
            };
            waiting.push((slot, number + 1));
            tree.uncut.push(step + 1);
            let callee = callee as usize;
            if tree.sizes[callee].first > 0 {
                step = Some(step + tree.sizes[callee].steps())
                    .filter(|&step| step <= 2 * MOST_CALLS)?;
            } else {
                step += 1;
                tree.sizes[callee].first = step;
                if let Some(cell) = tree.cell(callee).filter(|cell| {
                    cell.i >= table.first_caller().i && cell.j >= table.first_caller().j
                }) {
                    tree.list_reads(callee, (0..).map_while(|number| table.read(cell, number)));
                }
                waiting.push((callee, 0));
            }
            if tree.uncut.len().is_multiple_of(SLICE / 4) {
                scheduler.yield_now("Counting the calls", tree.order.len(), outside).await;
            }
        }
        Some(tree)
    }

    fn list_reads(&mut self, slot: usize, reads: impl Iterator<Item = Read>) {
        let first = self.reads.len() as u32;
        for read in reads {
            self.reads
                .push(read.cell().map_or(self.sizes.len() - 2, |cell| self.slot(cell)) as u32);
        }
        self.sizes[slot].reads = [first, self.reads.len() as u32];
    }

    /// Sums up the subtrees under `slot`, which are measured.
    fn measure(&mut self, slot: usize) -> Option<()> {
        let is_call = slot + 1 < self.sizes.len();
        let mut size = Size { calls: is_call.into(), ..self.sizes[slot] };
        for below in self.callees(slot).iter().map(|&callee| self.sizes[callee as usize]) {
            size.calls = Some(size.calls + below.calls).filter(|&calls| calls <= MOST_CALLS)?;
            size.leaves += below.leaves;
            size.height = size.height.max(below.height);
        }
        self.sizes[slot] =
            Size { leaves: size.leaves.max(is_call.into()), height: size.height + 1, ..size };
        self.order.push(slot as u32);
        Some(())
    }

    pub fn slot(&self, cell: Cell) -> usize {
        cell.i * self.columns + cell.j
    }

    fn cell(&self, slot: usize) -> Option<Cell> {
        (slot + 2 < self.sizes.len()).then(|| Cell::new(slot / self.columns, slot % self.columns))
    }

    fn callees(&self, slot: usize) -> &[u32] {
        let [first, end] = self.sizes[slot].reads;
        &self.reads[first as usize..end as usize]
    }

    pub fn size(&self, call: Call) -> Size {
        self.sizes[call.slot]
    }

    pub fn calls(&self) -> u64 {
        self.sizes[self.sizes.len() - 1].calls
    }

    pub fn steps(&self) -> u64 {
        self.sizes[self.sizes.len() - 1].steps()
    }

    /// The steps at which the first call for `cell` starts and ends, if there is one.
    pub fn first(&self, cell: Cell) -> Option<[u64; 2]> {
        let size = self.sizes[self.slot(cell)];
        (size.first > 0).then(|| [size.first, size.first + size.steps() - 1])
    }

    /// The first call, or the last line if that makes any other number of them.
    pub fn root(&self) -> Call {
        let slot = self.sizes.len() - 1;
        let line = Call {
            cell: None,
            caller: None,
            number: 0,
            start: 0,
            end: self.steps() + 1,
            repeat: false,
            cut: false,
            slot,
        };
        self.children(line).next().filter(|_| self.fan_out(line) == 1).unwrap_or(line)
    }

    /// How many calls `parent` makes itself.
    pub fn fan_out(&self, parent: Call) -> usize {
        self.callees(parent.slot).len()
    }

    pub fn children(&self, parent: Call) -> impl Iterator<Item = Call> {
        let mut end = parent.start;
        self.callees(parent.slot).iter().enumerate().map(move |(number, &slot)| {
            let (slot, start) = (slot as usize, end + 1);
            let (size, cell) = (self.sizes[slot], self.cell(slot));
            end += size.steps();
            let repeat =
                size.first < start && cell.is_some() && (size.calls > 1 || self.repeats_bases);
            Call {
                cell,
                caller: parent.cell,
                number,
                start,
                end,
                repeat,
                cut: parent.cut || parent.repeat,
                slot,
            }
        })
    }

    /// The calls under way at `step`, from the root to the one that the step makes or ends.
    pub fn chain(&self, step: u64) -> impl Iterator<Item = Call> {
        std::iter::successors(Some(self.root()), move |&parent| {
            self.children(parent).find(|call| step <= call.end).filter(|call| call.start <= step)
        })
    }

    pub fn current(&self, step: u64) -> Call {
        self.chain(step).last().expect("a chain has its root")
    }

    /// How often each cell has been called by `step`, by its slot, and after those all other calls.
    pub fn tally(&self, step: u64) -> Vec<u64> {
        let mut tally = vec![0; self.sizes.len()];
        let mut begun = Vec::new();
        for call in self.chain(step) {
            begun.extend((1..=step).contains(&call.start).then_some(call.slot));
            for child in self.children(call).take_while(|child| child.end < step) {
                tally[child.slot] += 1;
            }
        }
        // A finished call has made all of its own calls, and so on down.
        for &slot in self.order.iter().rev() {
            let times = tally[slot as usize];
            self.callees(slot as usize).iter().for_each(|&callee| tally[callee as usize] += times);
        }
        begun.into_iter().for_each(|slot| tally[slot] += 1);
        tally
    }

    /// How many of the calls made by `step` a memo would have left.
    pub fn calls_with_memo(&self, step: u64) -> u64 {
        self.uncut.partition_point(|&start| start <= step) as u64
    }
}
