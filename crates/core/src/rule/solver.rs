//! Gives every cell of a rule's table its value, and finds how large that table has to be.
//!
//! A cell that calls an unknown one stops, and starts again once that is known. If the answer needs
//! cells beyond the table, the solver follows its calls there, and then solves a table that holds them.

use super::RuleError;
use super::entries::{Bounds, Entries, Entry, MOST_CELLS, OUTSIDE, State};
use super::machine::{Machine, Stop};
use super::value::Value;

pub const MOST_OPERATIONS: u64 = 100_000_000;
pub const MOST_CALLS: usize = 4_000_000;
/// A cell that has stopped so often has its other calls guessed, or its time would be quadratic.
const PATIENCE: u32 = 8;

#[derive(Clone, Copy, Default, PartialEq)]
enum Stage {
    /// Every cell is solved, in a table that may prove too small.
    #[default]
    First,
    /// Only what the answer needs is solved, wherever it lies.
    Exploring,
    Final,
}

struct Task {
    /// The last line has none.
    index: Option<usize>,
    starts: u32,
    /// Whether it is only guessed that its caller needs it.
    is_guess: bool,
}

#[derive(Default)]
pub struct Solver {
    stage: Stage,
    stack: Vec<Task>,
    /// The places in the stack of the guesses that have begun.
    guesses: Vec<usize>,
    /// They hold every cell that exploring has seen make a call.
    explored: Bounds,
    /// Whether the table is to grow for base cases too, to the right.
    holds_base_cases: bool,
    /// Whether a cell has failed at a call that a larger table would hold.
    has_left_table: bool,
    /// The first cell that has not been begun.
    pub done: usize,
    pub operations: u64,
    /// The most operations that one cell has taken.
    pub heaviest: u64,
    /// The answer, if it was worked out on the way.
    pub answer: Option<Value>,
}

impl Solver {
    /// Works for about so many operations, and says whether all cells are now solved.
    pub fn advance(
        &mut self,
        table: &mut Entries,
        machine: &mut Machine,
        operations: u64,
    ) -> Result<bool, RuleError> {
        let until = self.operations + operations;
        while self.operations < until && table.reads.len() <= MOST_CALLS {
            match (self.stack.is_empty(), table.entries.get(self.done)) {
                (false, _) => self.run_task(table, machine),
                (_, Some(Entry { state: State::Unknown, .. })) => self.push(Some(self.done), false),
                (_, Some(_)) => self.done += 1,
                (_, None) if self.stage == Stage::First && self.is_too_small(table, machine) => {
                    self.explore(table)
                }
                (_, None) => return Ok(true),
            }
        }
        self.has_left_table |= machine.has_left_table;
        let calls = table.reads.len().max(table.entries.len());
        if self.operations > MOST_OPERATIONS || calls > MOST_CALLS {
            let words = "The table takes more than the limit of 100,000,000 operations or 4,000,000 calls. Try a smaller input.";
            return Err(RuleError::whole(words).of_limit());
        }
        Ok(false)
    }

    fn push(&mut self, index: Option<usize>, is_guess: bool) {
        self.stack.push(Task { index, starts: 0, is_guess });
    }

    fn pop(&mut self) -> Option<Task> {
        let task = self.stack.pop();
        self.guesses.pop_if(|place| *place == self.stack.len());
        task
    }

    /// Whether the answer fails, in a way that a larger table may mend.
    fn is_too_small(&mut self, table: &Entries, machine: &mut Machine) -> bool {
        let outcome = machine.answer(table);
        let has_failed = outcome.is_err();
        self.answer = outcome.ok().flatten();
        self.operations += machine.operations();
        has_failed && (self.has_left_table || machine.has_left_table)
    }

    /// A table of one row has no size but what the answer's calls give it.
    pub fn explore_row(&mut self, table: &mut Entries) {
        self.holds_base_cases = true;
        self.explore(table);
    }

    fn explore(&mut self, table: &mut Entries) {
        for entry in table.entries.iter_mut().filter(|entry| entry.state == State::Undefined) {
            *entry = Entry::default();
        }
        table.is_exploring = true;
        (self.stage, self.explored) = (Stage::Exploring, table.bounds);
        self.push(None, false);
    }

    /// Ends the exploring, and starts on a table with these bounds.
    fn start_again(&mut self, table: &mut Entries, bounds: Bounds) {
        *table = Entries::new(bounds, table.is_set);
        *self = Self { stage: Stage::Final, operations: self.operations, ..Self::default() };
    }

    fn run_task(&mut self, table: &mut Entries, machine: &mut Machine) {
        let top = self.stack.len() - 1;
        let Task { index, starts, is_guess } = self.stack[top];
        if let Some(index) = index {
            if !matches!(table.entries[index].state, State::Unknown | State::Waiting) {
                self.pop();
                return;
            }
            table.entries[index].state = State::Waiting;
        }
        self.guesses.extend((is_guess && starts == 0).then_some(top));
        self.stack[top].starts += 1;
        let outcome = machine.run(table, index);
        self.operations += machine.operations() + 1;
        self.heaviest = self.heaviest.max(machine.operations());

        let needed = match outcome.as_ref().map_err(|stop| &**stop) {
            Err(Stop::Needs(other, _)) => Some(*other),
            Err(Stop::Outside(cell, _)) => table.reach(*cell),
            _ => None,
        };
        let is_calling = needed.is_some() || !machine.origins.calls.is_empty();
        if let Some(index) = index.filter(|_| is_calling && table.is_exploring) {
            let bounds = self.explored.including(table.coordinates(index));
            if !bounds.is_within_limit() {
                return self.give_up(table);
            }
            self.explored = bounds;
        }
        match (needed.map(|other| table.entries[other].state), index) {
            (Some(State::Unknown), _) => {
                if starts >= PATIENCE && starts.is_power_of_two() {
                    self.guess(table, machine, index);
                }
                self.push(needed, false);
            }
            // This is a cycle only if every call in it is really made.
            (Some(State::Waiting), _) if !self.guesses.is_empty() => self.give_up(table),
            (_, Some(index)) => {
                table.entries[index] = match outcome {
                    Ok(value) => solved(table, machine, value),
                    Err(_) => undefined(needed),
                };
                self.pop();
            }
            (_, None) if outcome.is_ok() => {
                self.start_again(table, needed_bounds(table, machine, self.holds_base_cases))
            }
            (_, None) => self.start_again(table, self.explored),
        }
    }

    /// Asks for the unknown cells that a task seems about to call.
    fn guess(&mut self, table: &mut Entries, machine: &mut Machine, index: Option<usize>) {
        let cells = machine.guess_calls(table, index);
        self.operations += machine.operations();
        for cell in cells.into_iter().take(MOST_CELLS as usize).rev() {
            if let Some(other) = table.reach(cell) {
                self.push(Some(other), true);
            }
        }
    }

    /// Drops the latest guess with all that it began. Without one the table cannot grow enough,
    /// and the answer will say where it leaves the table.
    fn give_up(&mut self, table: &mut Entries) {
        let Some(&place) = self.guesses.last() else {
            return self.start_again(table, table.bounds);
        };
        while self.stack.len() > place {
            let index = self.pop().and_then(|task| task.index);
            if let Some(index) = index.filter(|&index| table.entries[index].state == State::Waiting)
            {
                table.entries[index].state = State::Unknown;
            }
        }
    }
}

/// The entry of the cell that `machine` has just given `value`.
fn solved(table: &mut Entries, machine: &Machine, value: Value) -> Entry {
    let calls = &machine.origins.calls;
    let first = table.reads.len() as u32;
    for call in calls {
        table.reads.push(table.place(call.cell));
    }
    Entry {
        state: if calls.is_empty() { State::Base } else { State::Solved },
        value: Value { origin: 0, ..value },
        source: machine.origins.source(value).map_or(OUTSIDE, |call| table.place(call.cell)),
        reads: [first, table.reads.len() as u32],
    }
}

fn undefined(failed_on: Option<usize>) -> Entry {
    let source = failed_on.map_or(OUTSIDE, |other| other as u32);
    Entry { state: State::Undefined, source, ..Entry::default() }
}

/// The bounds that hold what the last line, which `machine` has just run, needs.
fn needed_bounds(table: &Entries, machine: &Machine, holds_base_cases: bool) -> Bounds {
    let (mut bounds, mut with_base_cases) = (table.bounds, table.bounds);
    let mut is_seen = vec![false; table.entries.len()];
    let mut open: Vec<_> =
        machine.origins.calls.iter().map(|call| table.place(call.cell)).collect();
    while let Some(place) = open.pop() {
        let index = place as usize;
        if place != OUTSIDE && !std::mem::replace(&mut is_seen[index], true) {
            let cell = table.coordinates(index);
            let is_base = table.entries[index].state == State::Base;
            bounds = if is_base { bounds } else { bounds.including(cell) };
            with_base_cases =
                with_base_cases.including(if is_base { cell.map(|at| at.max(0)) } else { cell });
            open.extend(table.reads(index));
        }
    }
    if holds_base_cases && with_base_cases.is_within_limit() { with_base_cases } else { bounds }
}
