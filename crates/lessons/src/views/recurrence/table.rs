//! A rule's filled table with its strings: how it is headed, and how its cells are drawn and named.

use std::sync::Arc;

use lcs_lab_core::rule::{
    self, Evaluation, Heading, INFINITY, Kind, Rule, RuleError, State, Trace, Value,
};

use super::input::RuleInput;
use crate::cell::Cell;
use crate::input::{Sequence, shorten};
use crate::picture::{Board, CellState, Flow, Numbering};
use crate::settings::Side;
use crate::table::{Read, Reads, quote};
use crate::text::{Text, Tone};
use crate::work::Scheduler;

/// The most values that travel to a cell at once.
const MOST_FLOWS: usize = 4;

pub struct RuleTable {
    pub run: Evaluation,
    pub strings: [Sequence; 2],
    pub headings: [Heading; 2],
    pub has_undefined: bool,
    /// Whether every value is True or False.
    pub is_logical: bool,
    /// In a table of intervals, the least row minus column of the half that means nothing.
    pub unused_from: Option<i64>,
    /// Whether that half keeps its values, as released problems promise.
    pub spells_unused: bool,
    /// The lowest and the highest finite value.
    pub range: (i64, i64),
}

pub fn spell_number(number: i64) -> String {
    match number {
        INFINITY => "∞".into(),
        _ if number == -INFINITY => "-∞".into(),
        _ => number.to_string(),
    }
}

fn spell_truth(number: i64) -> String {
    (if number == 0 { "F" } else { "T" }).into()
}

/// A value as a sentence has it. Text is spelled from `texts`.
pub(crate) fn spell(value: Value, texts: &[String]) -> String {
    match value.kind {
        Kind::Number => spell_number(value.number),
        Kind::Truth => (if value.number == 0 { "False" } else { "True" }).into(),
        Kind::Text => format!("'{}'", shorten(&texts[value.number as usize].replace('\n', "↵"), 8)),
    }
}

/// In a square table about X alone, the first diagonal from the main one down at which the rule
/// has stopped both making calls and being called.
fn unused_from(run: &Evaluation, rows: Heading) -> Option<i64> {
    let corner = run.corner();
    if run.rule.uses_y || run.input.width.is_some() || corner.i != corner.j || run.has_grown() {
        return None;
    }
    let depth = |cell: Cell| cell.i as i64 - cell.j as i64;
    let mut solved = (0..run.cells())
        .map(|index| run.cell(index))
        .filter(|&cell| run.state(cell) == State::Solved)
        .peekable();
    solved.peek()?;
    // Between symbols, an empty interval means something even if this input never asks for one.
    let mut deepest = if rows == Heading::Numbers { -1 } else { 0 };
    for cell in solved {
        if depth(cell) > 0 {
            return None;
        }
        let reads = (0..).map_while(|number| run.read(cell, number)).filter_map(Read::cell);
        deepest = reads.chain([cell]).map(depth).fold(deepest, i64::max);
    }
    Some(deepest + 1)
}

impl RuleTable {
    pub async fn fill(
        rule: Rule,
        input: &RuleInput,
        scheduler: &Scheduler,
    ) -> Result<Self, RuleError> {
        let (strings, input) = (input.strings.clone(), input.for_rule(&rule));
        let mut run = Evaluation::new(Arc::new(rule), input)?;
        while !run.advance(rule::SLICE)? {
            scheduler.yield_now("Running the rule", run.done(), run.cells()).await;
        }
        let mut range = (0, 0);
        let mut is_logical = true;
        let mut has_undefined = false;
        for value in run.values() {
            has_undefined |= value.is_none();
            is_logical &= value.is_none_or(|value| value.kind == Kind::Truth);
            if let Some(Value { number, .. }) = value.filter(|value| !value.is_infinite()) {
                range = (number.min(range.0), number.max(range.1));
            }
        }
        let headings = run.headings();
        Ok(Self {
            headings,
            unused_from: unused_from(&run, headings[0]),
            spells_unused: true,
            run,
            strings,
            has_undefined,
            is_logical,
            range,
        })
    }

    pub fn board<'a>(
        &'a self,
        name: &'static str,
        state: &'a dyn Fn(Cell) -> CellState,
    ) -> Board<'a> {
        let (low, high) = self.range;
        let [rows, columns] = self.headings.map(|heading| match heading {
            Heading::Prefixes(side) => (side, Numbering::Prefixes),
            Heading::Suffixes(side) => (side, Numbering::Suffixes),
            Heading::Numbers => (Side::X, Numbering::Numbers),
        });
        let axes = [rows.0, columns.0].map(|side| &self.strings[side as usize]);
        let mut board = Board::new(name, axes, high.max(-low), state);
        board.numbering = [rows.1, columns.1];
        board.row_of = self.run.rule.has_one_index.then_some(&self.run.rule.name);
        board.corner = self.run.corner();
        board.origin = self.run.arguments(Cell::default());
        board.digits = low.to_string().len().max(high.to_string().len()) as i32;
        board.spell = if self.is_logical { spell_truth } else { spell_number };
        board
    }

    pub fn is_unused(&self, cell: Cell) -> bool {
        self.unused_from.is_some_and(|from| cell.i as i64 - cell.j as i64 >= from)
    }

    /// A cell with its value, in `tone` unless it is a base case or undefined.
    pub fn state(&self, cell: Cell, tone: Tone) -> CellState {
        match self.run.state(cell) {
            State::Base if self.is_unused(cell) => {
                let value = self.spells_unused.then(|| self.run.value(cell).number);
                CellState { value, ..CellState::blank(Tone::Unused) }
            }
            State::Solved => CellState::new(self.run.value(cell).number, tone),
            State::Base => CellState::new(self.run.value(cell).number, Tone::Quiet),
            _ => CellState::blank(Tone::Undefined),
        }
    }

    /// Lights the symbols that `cell` has read, or along plain numbers its own.
    pub fn light(&self, board: &mut Board, cell: Cell, trace: &Trace) {
        let own = [cell.i, cell.j];
        for &(side, index) in trace.symbols.iter().take(40) {
            let places = self.headings.map(|heading| match heading {
                Heading::Prefixes(string) if string == side => Some(index + 1),
                Heading::Suffixes(string) if string == side => Some(index),
                _ => None,
            });
            // Where both sides are X, a symbol belongs to the one whose place it has.
            let places =
                [0, 1].map(|axis| Some((places[axis]? as i64 - board.origin[axis]) as usize));
            let is_own = |axis: usize| places[axis] == Some(own[axis]);
            for axis in (0..2).filter(|&axis| is_own(axis) || !is_own(1 - axis)) {
                places[axis].inspect(|&place| board.light_head(axis, place, Tone::Write));
            }
        }
        for axis in (0..2).filter(|&axis| self.headings[axis] == Heading::Numbers) {
            board.light_head(axis, own[axis], Tone::Write);
        }
    }

    /// The values that travel to `cell` as it is written.
    pub fn flows(&self, cell: Cell, trace: &Trace) -> Vec<Flow> {
        let comparison = match self.symbols_read(trace)[..] {
            [a, b] if a.0 != b.0 && trace.condition.is_some() => {
                let number =
                    |(side, index): (Side, usize)| self.strings[side as usize].symbols[index];
                let sign = if number(a) == number(b) { "=" } else { "≠" };
                let [a, b] =
                    [a, b].map(|(side, index)| self.strings[side as usize].label(index + 1));
                let is_about_equality = self.headings.iter().all(|&side| side != Heading::Numbers);
                is_about_equality.then(|| [format!("{a}{sign}{b}"), sign.into()])
            }
            _ => None,
        };
        let result = self.run.value(cell);
        let flow = |call: &rule::Call| {
            let is_plain =
                trace.sources.len() == 1 && !call.value.is_infinite() && !result.is_infinite();
            let gain =
                if is_plain && !self.is_logical { result.number - call.value.number } else { 0 };
            Some(Flow::Write {
                cell,
                source: self.run.inside(call.cell)?,
                comparison: comparison.clone().unwrap_or_default(),
                value: self.spell(call.value),
                gain: if gain == 0 { String::new() } else { format!("{gain:+}") },
            })
        };
        trace.sources.iter().take(MOST_FLOWS).filter_map(flow).collect()
    }

    /// The first three different symbols that were read, as their string and their index.
    pub fn symbols_read(&self, trace: &Trace) -> Vec<(Side, usize)> {
        let mut symbols = Vec::new();
        for symbol in &trace.symbols {
            if symbols.len() < 3 && !symbols.contains(symbol) {
                symbols.push(*symbol);
            }
        }
        symbols
    }

    pub fn spell(&self, value: Value) -> String {
        spell(value, &self.run.input.texts)
    }

    /// "f(4, 3)".
    pub fn name(&self, cell: Cell) -> Text {
        self.call(self.run.arguments(cell))
    }

    pub fn call(&self, [i, j]: [i64; 2]) -> Text {
        let name = shorten(&self.run.rule.name, 12);
        if self.run.rule.has_one_index {
            say!("{}({})", name, j)
        } else {
            say!("{}({}, {})", name, i, j)
        }
    }

    /// "f(5, 5): kitte and sitti", as far as the headings tell what a cell is about.
    pub fn title(&self, cell: Cell) -> Text {
        let [x, y] = &self.strings;
        if self.run.has_grown() || self.run.rule.has_one_index {
            return self.name(cell);
        }
        let rest = |string: &Sequence, from| quote::part(string, from, string.len());
        let subject = match self.headings {
            [Heading::Prefixes(Side::X), Heading::Prefixes(Side::Y)] => {
                say!("{} and {}", quote::prefix(x, cell.i), quote::prefix(y, cell.j))
            }
            _ if x.has_words() => return self.name(cell),
            [Heading::Suffixes(Side::X), Heading::Suffixes(Side::Y)] => {
                say!("{} and {}", rest(x, cell.i), rest(y, cell.j))
            }
            [Heading::Suffixes(Side::X), Heading::Prefixes(Side::X)] => {
                quote::part(x, cell.i, cell.j)
            }
            _ => return self.name(cell),
        };
        say!("{}: {}", self.name(cell), subject)
    }
}
