//! The calls that memoization makes in any table, recorded so that any step can be read at once.
//!
//! There is a step for each call, and one for each cell solved. The record holds three numbers for
//! each cell and a checkpoint every [`STRIDE`] steps, and replays the rest. It needs no call stack,
//! which in a browser would be too small.

use crate::Cell;

const STRIDE: u64 = 256;

/// What a call is for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Read {
    Cell(Cell),
    /// A cell that makes no calls.
    Base(Cell),
    /// A base case that lies outside the table.
    Outside,
}

impl Read {
    pub fn cell(self) -> Option<Cell> {
        match self {
            Self::Cell(cell) | Self::Base(cell) => Some(cell),
            Self::Outside => None,
        }
    }
}

/// The shape of a table, and the cells that each cell reads.
pub trait Reads {
    /// The last cell.
    fn corner(&self) -> Cell;

    /// The first cell that may make calls. All above it or left of it are base cases.
    fn first_caller(&self) -> Cell {
        Cell::default()
    }

    /// What `cell` reads after `number` others, if it reads so many.
    fn read(&self, cell: Cell, number: usize) -> Option<Read>;
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Event {
    /// The first call of a cell that is no base case.
    #[default]
    Enter,
    Base,
    /// A call that the memo answers.
    Hit,
    /// A cell is stored, and its call returns.
    Solve,
}

/// One step, and the counts once it is done.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Moment {
    pub step: u64,
    pub event: Event,
    /// There is none at step 0, or outside the table.
    pub cell: Option<Cell>,
    /// There is none for a call that the answer itself makes.
    pub caller: Option<Cell>,
    /// How many calls the caller made before this one.
    pub number: usize,
    pub cells: u64,
    pub calls: u64,
    pub hits: u64,
}

/// A cell's first call.
#[derive(Clone, Copy, Default)]
struct Visit {
    /// The step that makes it, or 0 if there is none.
    called: u32,
    /// The caller's index, counting from 1.
    caller: u32,
}

pub struct Memo {
    columns: usize,
    /// The calls that the answer makes.
    roots: Vec<Read>,
    /// For each cell, the step that gives its value, or 0. While a call is being recorded this
    /// holds its `number`, which spares a stack of those.
    known: Vec<u32>,
    /// Only for the cells from `first_caller` on, which in a long, thin table are half of them.
    visits: Vec<Visit>,
    first_caller: Cell,
    checkpoints: Vec<Moment>,
    /// The last step that has been recorded.
    pub end: Moment,
}

impl Memo {
    /// A record with no steps yet.
    pub fn new(table: &impl Reads, roots: Vec<Read>) -> Self {
        let columns = table.corner().j + 1;
        let rows = table.corner().i + 1;
        let first_caller = table.first_caller();
        let known = vec![0; rows * columns];
        let visits = vec![Visit::default(); (rows - first_caller.i) * (columns - first_caller.j)];
        let end = Moment::default();
        Self { columns, roots, known, visits, first_caller, checkpoints: vec![end], end }
    }

    /// Records up to so many more `steps`, and says whether that was all.
    pub fn record(&mut self, table: &impl Reads, steps: usize) -> bool {
        for _ in 0..steps {
            let mut now = self.end;
            if !self.advance(table, &mut now) {
                return true;
            }
            let step = now.step as u32;
            if let Some(cell) = now.cell {
                let index = self.index(cell);
                match now.event {
                    Event::Enter => {
                        let caller = now.caller.map_or(0, |caller| self.index(caller) as u32 + 1);
                        let place = self.visit_index(cell).expect("a cell that makes calls");
                        self.visits[place] = Visit { called: step, caller };
                        self.known[index] = now.number as u32;
                    }
                    Event::Solve => {
                        now.number = std::mem::replace(&mut self.known[index], step) as usize
                    }
                    Event::Base if self.known[index] == 0 => self.known[index] = step,
                    Event::Base | Event::Hit => {}
                }
            }
            if now.step.is_multiple_of(STRIDE) {
                self.checkpoints.push(now);
            }
            self.end = now;
        }
        false
    }

    #[inline(always)]
    fn index(&self, cell: Cell) -> usize {
        cell.i * self.columns + cell.j
    }

    #[inline(always)]
    fn visit_index(&self, cell: Cell) -> Option<usize> {
        let Cell { i, j } = self.first_caller;
        Some(cell.i.checked_sub(i)? * (self.columns - j) + cell.j.checked_sub(j)?)
    }

    #[inline(always)]
    fn visit(&self, cell: Cell) -> Visit {
        self.visit_index(cell).map_or_else(Visit::default, |index| self.visits[index])
    }

    #[inline(always)]
    fn call(
        &self,
        table: &(impl Reads + ?Sized),
        caller: Option<Cell>,
        number: usize,
    ) -> Option<Read> {
        match caller {
            Some(caller) => table.read(caller, number),
            None => self.roots.get(number).copied(),
        }
    }

    /// Takes `now` one step on, if there is one. After a `Solve`, its `number` has yet to be set.
    #[inline(always)]
    fn advance(&self, table: &(impl Reads + ?Sized), now: &mut Moment) -> bool {
        let (top, number) = match now.event {
            Event::Enter => (now.cell, 0),
            _ => (now.caller, now.number + 1),
        };
        let Some(read) = self.call(table, top, number) else {
            let Some(solved) = top else { return false };
            now.step += 1;
            now.cells += 1;
            (now.event, now.cell, now.caller) = (Event::Solve, top, self.caller(solved));
            return true;
        };
        now.step += 1;
        now.calls += 1;
        (now.caller, now.number) = (top, number);
        (now.event, now.cell) = match read {
            Read::Outside => (Event::Base, None),
            Read::Base(cell) => (Event::Base, Some(cell)),
            Read::Cell(cell) => {
                let called = u64::from(self.visit(cell).called);
                let is_hit = called > 0 && called < now.step;
                now.hits += u64::from(is_hit);
                (if is_hit { Event::Hit } else { Event::Enter }, Some(cell))
            }
        };
        true
    }

    /// Plays on from `now` for as long as `goes_on`, or to the end.
    fn replay(
        &self,
        table: &dyn Reads,
        mut now: Moment,
        goes_on: impl Fn(&Moment) -> bool,
    ) -> Moment {
        while goes_on(&now) && self.advance(table, &mut now) {
            if now.event == Event::Solve {
                // Of a caller's calls for one cell, it was the first that entered it.
                let solved = now.cell.map(Read::Cell);
                now.number = (0..)
                    .take_while(|&number| self.call(table, now.caller, number) != solved)
                    .count();
            }
        }
        now
    }

    /// The moment of `step`, or the last one.
    pub fn at(&self, table: &dyn Reads, step: u64) -> Moment {
        let from = self.checkpoints[(step.min(self.end.step) / STRIDE) as usize];
        self.replay(table, from, |now| now.step < step)
    }

    /// The first moment at which so many `cells` are solved, or the last one.
    pub fn when_solved(&self, table: &dyn Reads, cells: u64) -> Moment {
        let before = self.checkpoints.partition_point(|moment| moment.cells < cells);
        self.replay(table, self.checkpoints[before.saturating_sub(1)], |now| now.cells < cells)
    }

    /// The step from which the value of `cell` is known, if it is ever asked for.
    pub fn known_from(&self, cell: Cell) -> Option<u64> {
        Some(self.known[self.index(cell)].into()).filter(|&step| step > 0)
    }

    /// Whether `cell` has been called by `step`, and has no value yet.
    pub fn is_waiting(&self, cell: Cell, step: u64) -> bool {
        let (called, known) = (self.visit(cell).called, self.known[self.index(cell)]);
        called > 0 && (called.into()..known.into()).contains(&step)
    }

    /// The cell that first called `cell`, unless the answer did.
    #[inline(always)]
    pub fn caller(&self, cell: Cell) -> Option<Cell> {
        let index = (self.visit(cell).caller as usize).checked_sub(1)?;
        Some(Cell::new(index / self.columns, index % self.columns))
    }

    /// `cell`, and the calls that wait for it, from the nearest on.
    pub fn chain(&self, cell: Option<Cell>) -> impl Iterator<Item = Cell> {
        std::iter::successors(cell, |&cell| self.caller(cell))
    }
}
