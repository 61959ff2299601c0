//! A rule's whole table on one input: each cell's value, and which cells it reads.

use std::sync::Arc;

use super::entries::{Entries, Entry, OUTSIDE, State};
use super::machine::{Machine, Stop};
use super::trace::Trace;
use super::tree::GIVEN;
use super::{Input, Kind, Rule, RuleError, Value};
use crate::Cell;
use crate::memo::{Read, Reads};

pub const MOST_CELLS: u64 = 250_000;
pub const MOST_OPERATIONS: u64 = 100_000_000;
pub const MOST_CALLS: usize = 4_000_000;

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
    reads: Vec<u32>,
    /// The cells that are waiting, and the first that has not been begun.
    stack: Vec<usize>,
    pub done: usize,
    pub operations: u64,
    /// The most operations that one cell has taken.
    pub heaviest: u64,
}

fn slot(name: &str) -> usize {
    GIVEN.iter().position(|known| *known == name).expect("a name that every rule has")
}

impl Evaluation {
    /// Runs the top level as far as its first call, which settles the size of the table.
    pub fn new(rule: Arc<Rule>, input: Input) -> Result<Self, RuleError> {
        let [m, n] = input.strings.each_ref().map(|string| string.len() as i64);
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
        let last = [side("rows", m)?, side("columns", if rule.uses_y { n } else { m })?];
        // Row 0 and column 0 are not counted, unless one of them is all there is.
        if (last[0].max(1) as u64).saturating_mul(last[1].max(1) as u64) > MOST_CELLS {
            let [rows, columns] = last
                .map(|last| if last == super::INFINITY { "inf".into() } else { last.to_string() });
            return Err(RuleError::whole(format!(
                "The table would be {rows} × {columns}. The limit is 250,000 cells, such as 500 × 500."
            )));
        }
        let table = Entries {
            last,
            entries: vec![Entry::default(); ((last[0] + 1) * (last[1] + 1)) as usize],
        };
        Ok(Self {
            rule,
            input,
            globals,
            table,
            reads: Vec::new(),
            stack: Vec::new(),
            done: 0,
            operations,
            heaviest: 0,
        })
    }

    /// Solves cells for about so many operations, and says whether all are now solved.
    pub fn advance(&mut self, operations: u64) -> Result<bool, RuleError> {
        let table = &mut self.table;
        let until = self.operations + operations;
        let mut machine = Machine::new(&self.rule, &self.input, self.globals.clone());
        while self.operations < until {
            let Some(&index) = self.stack.last() else {
                match table.entries.get(self.done) {
                    None => return Ok(true),
                    Some(Entry { state: State::Unknown, .. }) => self.stack.push(self.done),
                    Some(_) => self.done += 1,
                }
                continue;
            };
            table.entries[index].state = State::Waiting;
            let outcome = machine.cell(table, table.coordinates(index));
            self.operations += machine.operations() + 1;
            self.heaviest = self.heaviest.max(machine.operations());
            table.entries[index] = match outcome.map_err(|stop| *stop) {
                // The cell starts again once that one is known.
                Err(Stop::Needs(other, _)) if table.entries[other].state == State::Unknown => {
                    self.stack.push(other);
                    continue;
                }
                Err(stop) => {
                    let source =
                        if let Stop::Needs(other, _) = stop { other as u32 } else { OUTSIDE };
                    Entry { state: State::Undefined, source, ..Entry::default() }
                }
                Ok(value) => {
                    let first = self.reads.len() as u32;
                    self.reads
                        .extend(machine.origins.calls.iter().map(|call| table.place(call.cell)));
                    Entry {
                        state: if machine.origins.calls.is_empty() {
                            State::Base
                        } else {
                            State::Solved
                        },
                        value: Value { origin: 0, ..value },
                        source: machine
                            .origins
                            .source(value)
                            .map_or(OUTSIDE, |call| table.place(call.cell)),
                        reads: [first, self.reads.len() as u32],
                    }
                }
            };
            self.stack.pop();
            if self.reads.len() > MOST_CALLS {
                break;
            }
        }
        if self.operations > MOST_OPERATIONS || self.reads.len() > MOST_CALLS {
            let words = "The table takes more than the limit of 100,000,000 operations or 4,000,000 calls. Try shorter strings.";
            return Err(RuleError::whole(words));
        }
        Ok(false)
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
            None => machine
                .top_level(&self.table, &self.rule.epilogue)
                .map(|()| machine.globals[slot("answer")]),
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

    /// Why a cell is undefined, if it is.
    pub fn failure(&self, cell: Cell) -> Option<Failure> {
        Some(self.follow(self.traced(Some(self.index(cell))).1?, vec![cell]))
    }

    /// Follows the calls from `stop` to the cell where the rule fails, or round their cycle.
    fn follow(&self, mut stop: Stop, mut chain: Vec<Cell>) -> Failure {
        let mut seen = vec![false; self.cells()];
        chain.iter().for_each(|&cell| seen[self.index(cell)] = true);
        let name = |cell: &Cell| format!("{}({}, {})", self.rule.name, cell.i, cell.j);
        let mut machine = Machine::new(&self.rule, &self.input, self.globals.clone());
        loop {
            let (index, span) = match stop {
                Stop::Needs(index, span) => (index, span),
                Stop::Error(mut error) => {
                    let cells: Vec<_> = chain.pop().into_iter().collect();
                    error
                        .message
                        .extend(cells.iter().map(|cell| format!(" That is in {}.", name(cell))));
                    return Failure { error, cells, is_cycle: false };
                }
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
        cell.i * (self.table.last[1] as usize + 1) + cell.j
    }

    pub fn cell(&self, index: usize) -> Cell {
        let [i, j] = self.table.coordinates(index);
        Cell::new(i as usize, j as usize)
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
        let [first, end] = self.table.entries[index].reads;
        &self.reads[first as usize..end as usize]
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

    /// Whether the rule gives this one of its names a value, such as `rows`.
    pub(super) fn sets(&self, name: &str) -> bool {
        self.globals[slot(name)].is_some()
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
