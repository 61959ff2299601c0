//! The calls that a memoized rule makes, in order, from the cells that each cell reads.

use super::run::OUTSIDE;
use super::{Run, State, Trace};
use crate::Cell;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Event {
    /// The first call of a cell that is no base case.
    Enter,
    Base,
    Hit,
    Solve,
}

/// One step. The last line is the caller of some.
#[derive(Clone, Copy, Debug)]
pub struct Moment {
    pub event: Event,
    pub cell: [i64; 2],
    pub caller: Option<Cell>,
    pub cells: u64,
    pub calls: u64,
    pub hits: u64,
}

#[derive(Clone, Copy)]
struct Step {
    event: Event,
    /// A cell's index, and which of its calls this is.
    caller: u32,
    call: u32,
    hits: u32,
}

#[derive(Default)]
pub struct Memo {
    steps: Vec<Step>,
    /// The calls of the last line.
    roots: Vec<[i64; 2]>,
    /// The cells in the order that they are solved, each with its step.
    pub solved: Vec<(u32, u32)>,
    visits: Vec<Visit>,
}

/// A cell's first call.
#[derive(Clone, Copy)]
struct Visit {
    caller: u32,
    /// The steps that make the call and that give its value, or 0.
    called: u32,
    known: u32,
}

impl Memo {
    pub fn record(run: &Run, answer: &Trace) -> Self {
        let roots: Vec<_> = answer.calls.iter().map(|call| call.cell).collect();
        let first: Vec<_> = roots
            .iter()
            .map(|&cell| run.table.index(cell).map_or(OUTSIDE, |index| index as u32))
            .collect();
        let visits = vec![Visit { caller: OUTSIDE, called: 0, known: 0 }; run.cells()];
        let mut memo = Self { roots, visits, ..Self::default() };
        let mut stack = vec![(OUTSIDE, 0)];
        let mut hits = 0;
        while let Some(&(caller, call)) = stack.last() {
            let calls = if caller == OUTSIDE { &first } else { run.reads(caller as usize) };
            let step = memo.steps.len() as u32 + 1;
            let top = stack.len() - 1;
            let Some(&cell) = calls.get(call as usize) else {
                stack.pop();
                if let Some(&(above, next)) = stack.last() {
                    memo.visits[caller as usize].known = step;
                    memo.solved.push((caller, step));
                    memo.steps.push(Step {
                        event: Event::Solve,
                        caller: above,
                        call: next - 1,
                        hits,
                    });
                }
                continue;
            };
            stack[top].1 += 1;
            let event = match memo.visits.get_mut(cell as usize) {
                None => Event::Base,
                Some(Visit { known, .. })
                    if run.table.entries[cell as usize].state == State::Base =>
                {
                    *known = if *known == 0 { step } else { *known };
                    Event::Base
                }
                Some(visit) if visit.called == 0 => {
                    visit.caller = caller;
                    visit.called = step;
                    stack.push((cell, 0));
                    Event::Enter
                }
                Some(_) => Event::Hit,
            };
            hits += u32::from(event == Event::Hit);
            memo.steps.push(Step { event, caller, call, hits });
        }
        memo
    }

    /// One for each call, and one for each cell solved.
    pub fn steps(&self) -> u64 {
        self.steps.len() as u64
    }

    /// The cells solved, the calls and the hits, up to a step.
    pub fn counts(&self, step: u64) -> [u64; 3] {
        let step = step.min(self.steps());
        let cells = self.solved.partition_point(|&(_, solved)| u64::from(solved) <= step) as u64;
        let hits = step.checked_sub(1).map_or(0, |last| self.steps[last as usize].hits);
        [cells, step - cells, hits.into()]
    }

    /// A step from 1 on.
    pub fn at(&self, run: &Run, step: u64) -> Moment {
        let Step { event, caller, call, .. } = self.steps[step as usize - 1];
        let caller = (caller != OUTSIDE).then(|| run.cell(caller as usize));
        let cell = match caller {
            Some(caller) => match run.reads(run.index(caller))[call as usize] {
                OUTSIDE => run.trace(caller).calls[call as usize].cell,
                index => run.table.coordinates(index as usize),
            },
            None => self.roots[call as usize],
        };
        let [cells, calls, hits] = self.counts(step);
        Moment { event, cell, caller, cells, calls, hits }
    }

    /// The step from which the value of `cell` is known, if it is ever asked for.
    pub fn known_from(&self, run: &Run, cell: Cell) -> Option<u64> {
        Some(self.visits[run.index(cell)].known.into()).filter(|&step| step > 0)
    }

    /// Whether `cell` has been called by `step`, and has no value yet.
    pub fn is_waiting(&self, run: &Run, cell: Cell, step: u64) -> bool {
        let Visit { called, known, .. } = self.visits[run.index(cell)];
        called > 0 && (called.into()..known.into()).contains(&step)
    }

    /// `cell`, and the calls that wait for it, from the nearest on.
    pub fn chain<'a>(
        &'a self,
        run: &'a Run,
        cell: Option<Cell>,
    ) -> impl Iterator<Item = Cell> + 'a {
        std::iter::successors(cell, |&cell| {
            let caller = self.visits[run.index(cell)].caller;
            (caller != OUTSIDE).then(|| run.cell(caller as usize))
        })
    }
}
