//! A rule's whole table on one input: each cell's value, and which cells it reads.

use std::sync::Arc;

use super::entries::{Bounds, Entries, Entry, OUTSIDE, State};
use super::machine::{Machine, Stop};
use super::solver::{MOST_OPERATIONS, Solver};
use super::trace::Trace;
use super::tree::slot;
use super::{Input, Kind, Rule, RuleError, Value};
use crate::Cell;
use crate::memo::{Read, Reads};

/// Why the answer has no value.
#[derive(Clone, Debug)]
pub struct Failure {
    pub error: RuleError,
    /// The cell where the rule fails, or the cells of a cycle, each of which calls the next.
    pub cells: Vec<Cell>,
    pub is_cycle: bool,
}

pub struct Evaluation {
    pub rule: Arc<Rule>,
    pub input: Input,
    globals: Vec<Option<Value>>,
    pub(super) table: Entries,
    /// The bounds that the table had before it grew, if it did.
    pub(super) usual: Bounds,
    solver: Solver,
}

impl Evaluation {
    /// Runs the top level as far as its first call, which settles the size of the table.
    pub fn new(rule: Arc<Rule>, input: Input) -> Result<Self, RuleError> {
        let [m, n] = input.lengths().map(|length| length as i64);
        let mut globals: Vec<_> = [m, n, input.k].map(|number| Some(Value::number(number))).into();
        globals.resize(rule.globals.len(), None);
        let mut machine = Machine::new(&rule, &input, globals);
        if let Err(Stop::Error(error)) =
            machine.top_level(&Entries::default(), &rule.prelude).map_err(|stop| *stop)
        {
            return Err(error);
        }
        let operations = machine.operations();
        let globals = machine.globals;
        let side = |name, usual| match globals[slot(name)] {
            None => Ok(usual),
            Some(Value { number: last @ 0.., kind: Kind::Number, .. }) => Ok(last),
            Some(_) => {
                Err(RuleError::whole(format!("“{name}” must be a whole number, 0 or more.")))
            }
        };
        let [rows, columns] = match (rule.has_one_index, input.width) {
            (true, _) => [0, 0],
            (_, Some(_)) => [m - 1, n - 1],
            _ => [m, if rule.uses_y { n } else { m }],
        };
        let last = [side("rows", rows)?, side("columns", columns)?];
        let usual = Bounds { first: [0, 0], last };
        if !usual.is_within_limit() {
            let [rows, columns] = last
                .map(|last| if last == super::INFINITY { "inf".into() } else { last.to_string() });
            return Err(RuleError::whole(format!(
                "The table would be {rows} × {columns}. The limit is 250,000 cells, such as 500 × 500."
            )).of_limit());
        }
        let is_set = |name| globals[slot(name)].is_some();
        let mut table =
            Entries::new(usual, [is_set("rows") || rule.has_one_index, is_set("columns")]);
        let mut solver = Solver::default();
        solver.operations = operations;
        if rule.has_one_index && !is_set("columns") {
            solver.explore_row(&mut table);
        }
        Ok(Self { rule, input, globals, table, usual, solver })
    }

    /// Solves cells for about so many operations, and says whether all are now solved.
    pub fn advance(&mut self, operations: u64) -> Result<bool, RuleError> {
        let mut machine = Machine::new(&self.rule, &self.input, self.globals.clone());
        self.solver.advance(&mut self.table, &mut machine, operations)
    }

    /// Whether the table is larger than the strings and the rule's own sizes make it.
    pub fn has_grown(&self) -> bool {
        self.table.bounds != self.usual
    }

    /// How many cells have been begun.
    pub fn done(&self) -> usize {
        self.solver.done
    }

    pub fn operations(&self) -> u64 {
        self.solver.operations
    }

    /// The most operations that one cell has taken.
    pub fn heaviest(&self) -> u64 {
        self.solver.heaviest
    }

    /// Solves every cell at once.
    pub fn solved(rule: Arc<Rule>, input: Input) -> Result<Self, RuleError> {
        let mut run = Self::new(rule, input)?;
        while !run.advance(MOST_OPERATIONS)? {}
        Ok(run)
    }

    fn traced(&self, cell: Option<usize>) -> (Trace, Option<Stop>) {
        let mut machine = Machine::new(&self.rule, &self.input, self.globals.clone());
        machine.trace = Some(Trace::default());
        let outcome = match cell {
            Some(index) => machine.cell(&self.table, self.table.coordinates(index)).map(Some),
            None => machine.answer(&self.table),
        };
        let mut trace = machine.trace.take().unwrap_or_default();
        trace.value = outcome.as_ref().ok().copied().flatten();
        trace.sources = trace.value.map(|value| machine.origins.sources(value)).unwrap_or_default();
        trace.operations = machine.operations();
        trace.calls = machine.origins.calls;
        (trace, outcome.err().map(|stop| *stop))
    }

    pub fn trace(&self, cell: Cell) -> Trace {
        self.traced(Some(self.index(cell))).0
    }

    /// The last line's evaluation, once every cell is solved.
    pub fn answer(&self) -> Result<Trace, Failure> {
        match self.traced(None) {
            (_, Some(stop)) => Err(self.follow(stop, Vec::new())),
            (trace, None) if trace.value.is_some_and(|value| value.kind != Kind::Text) => Ok(trace),
            (trace, None) => {
                let error =
                    RuleError::at(trace.shown.span, "At the end, answer must hold a number.");
                Err(Failure { error, cells: Vec::new(), is_cycle: false })
            }
        }
    }

    /// The value of that, for less work.
    pub fn value_of_answer(&self) -> Result<Value, RuleError> {
        match self.solver.answer {
            Some(value) if value.kind != Kind::Text => Ok(value),
            _ => self
                .answer()
                .map(|trace| trace.value.unwrap_or_default())
                .map_err(|failure| failure.error),
        }
    }

    /// What `cell` would get if the others had the values that `held` gives them.
    pub fn value_from(&self, cell: Cell, held: &dyn Fn(Cell) -> i64) -> Option<Value> {
        let mut table = self.table.clone();
        for (index, entry) in table.entries.iter_mut().enumerate() {
            entry.value.number = held(self.cell(index));
        }
        Machine::new(&self.rule, &self.input, self.globals.clone())
            .cell(&table, self.arguments(cell))
            .ok()
    }

    /// The cells that the value of `cell` was made from.
    pub fn sources(&self, cell: Cell) -> Vec<Cell> {
        match (self.source(cell), self.state(cell)) {
            (None, State::Solved) => {
                self.trace(cell).sources.iter().filter_map(|call| self.inside(call.cell)).collect()
            }
            (only, _) => only.into_iter().collect(),
        }
    }

    /// Why a cell is undefined, if it is.
    pub fn failure(&self, cell: Cell) -> Option<Failure> {
        Some(self.follow(self.traced(Some(self.index(cell))).1?, vec![cell]))
    }

    /// Follows the calls from `stop` to the cell where the rule fails, or round their cycle.
    fn follow(&self, mut stop: Stop, mut chain: Vec<Cell>) -> Failure {
        let mut seen = vec![false; self.cells()];
        chain.iter().for_each(|&cell| seen[self.index(cell)] = true);
        let name = |cell: &Cell| self.rule.call(self.arguments(*cell));
        let mut machine = Machine::new(&self.rule, &self.input, self.globals.clone());
        let failure = |mut error: RuleError, cell: Option<Cell>| {
            error.message.extend(cell.map(|cell| format!(" That is in {}.", name(&cell))));
            Failure { error, cells: cell.into_iter().collect(), is_cycle: false }
        };
        loop {
            let (index, span) = match stop {
                Stop::Needs(index, span) => (index, span),
                Stop::Outside(cell, span) => return failure(self.outside(cell, span), chain.pop()),
                Stop::Error(error) => return failure(error, chain.pop()),
            };
            let cell = self.cell(index);
            if std::mem::replace(&mut seen[index], true) {
                let cells =
                    chain.split_off(chain.iter().position(|&earlier| earlier == cell).unwrap_or(0));
                let through = match &cells[1..] {
                    [] => String::new(),
                    [next] => format!(", through {}", name(next)),
                    [next, rest @ ..] => {
                        format!(", through {} and {} more", name(next), rest.len())
                    }
                };
                let words = format!(
                    "{} calls itself{through}, so it would never finish. Each call must be a smaller problem.",
                    name(&cell)
                );
                return Failure { error: RuleError::at(span, words), cells, is_cycle: true };
            }
            chain.push(cell);
            stop = match self.table.entries[index].source as usize {
                // Only the last cell of the chain needs evaluating again, for its place in the text.
                next if seen.get(next) == Some(&false) => Stop::Needs(next, span),
                _ => *machine
                    .cell(&self.table, self.table.coordinates(index))
                    .expect_err("an undefined cell fails again"),
            };
        }
    }

    /// How many cells there are, base cases included.
    pub fn cells(&self) -> usize {
        self.table.entries.len()
    }

    pub fn index(&self, cell: Cell) -> usize {
        cell.i * self.table.columns() + cell.j
    }

    pub fn cell(&self, index: usize) -> Cell {
        Cell::new(index / self.table.columns(), index % self.table.columns())
    }

    /// The arguments of a cell. They are its row and its column, unless the table has grown below 0.
    pub fn arguments(&self, cell: Cell) -> [i64; 2] {
        let [i, j] = self.table.bounds.first;
        [i + cell.i as i64, j + cell.j as i64]
    }

    /// The cell of a call, unless that lies outside the table.
    pub fn inside(&self, call: [i64; 2]) -> Option<Cell> {
        self.table.index(call).map(|index| self.cell(index))
    }

    pub fn state(&self, cell: Cell) -> State {
        self.table.entries[self.index(cell)].state
    }

    pub fn value(&self, cell: Cell) -> Value {
        self.table.entries[self.index(cell)].value
    }

    /// Row by row, with `None` where it is undefined.
    pub fn values(&self) -> impl Iterator<Item = Option<Value>> {
        self.table
            .entries
            .iter()
            .map(|entry| (entry.state != State::Undefined).then_some(entry.value))
    }

    /// The one cell that the value of `cell` comes from.
    pub fn source(&self, cell: Cell) -> Option<Cell> {
        let Entry { state, source, .. } = self.table.entries[self.index(cell)];
        (state == State::Solved && source != OUTSIDE).then(|| self.cell(source as usize))
    }

    /// How many calls `cell` makes.
    pub fn calls(&self, cell: Cell) -> usize {
        self.reads(self.index(cell)).len()
    }

    pub(super) fn reads(&self, index: usize) -> &[u32] {
        self.table.reads(index)
    }

    /// The calls of the last line.
    pub fn roots(&self, answer: &Trace) -> Vec<Read> {
        answer.calls.iter().map(|call| self.read_of(self.table.place(call.cell))).collect()
    }

    fn read_of(&self, index: u32) -> Read {
        match self.table.entries.get(index as usize) {
            None => Read::Outside,
            Some(Entry { state: State::Base, .. }) => Read::Base(self.cell(index as usize)),
            Some(_) => Read::Cell(self.cell(index as usize)),
        }
    }

    /// The cells that the answer comes from, one from the next, for as long as each has one source.
    pub fn path(&self, answer: &Trace) -> Vec<Cell> {
        let start = if let [only] = answer.sources[..] { self.inside(only.cell) } else { None };
        std::iter::successors(start, |&cell| self.source(cell)).collect()
    }

    /// The arguments of the first call that the last line makes.
    pub(super) fn first_call(&self) -> Option<[i64; 2]> {
        match self.traced(None) {
            (trace, _) if !trace.calls.is_empty() => Some(trace.calls[0].cell),
            (_, Some(Stop::Outside(cell, _))) => Some(cell),
            (_, Some(Stop::Needs(index, _))) => Some(self.table.coordinates(index)),
            _ => None,
        }
    }
}

impl Reads for Evaluation {
    fn corner(&self) -> Cell {
        self.cell(self.cells() - 1)
    }

    fn read(&self, cell: Cell, number: usize) -> Option<Read> {
        Some(self.read_of(*self.reads(self.index(cell)).get(number)?))
    }
}
