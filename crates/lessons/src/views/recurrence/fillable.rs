//! A rule's table as a learner fills it.

use lcs_lab_core::problems::answers;
use lcs_lab_core::rule::{Evaluation, State, whole_number};

use super::{Recurrence, slips};
use crate::cell::{Cell, Path};
use crate::table::{DpTable, Fillable, Reads, Typing, answer};
use crate::text::{Notation, Text, Tone, chip, strong};

/// The most that a table may take, to be worked out again with no pause.
const MOST_OPERATIONS: u64 = 500_000;

impl Recurrence {
    /// What `text` is worth as the thing that the problem asks for, if it asks for one.
    fn worth(&self, text: &str) -> Option<Result<i64, &'static str>> {
        let (problem, case) = self.problem.zip(self.review.case.as_ref())?;
        if let Some(worth) = answers::worth_of_text(problem, case, text) {
            return Some(worth);
        }
        // Numbers may be joined as a sum or as a path.
        let list = text.replace("->", ",").replace(['+', '→'], ",");
        let text = if case.alphabet.is_empty() { &list } else { text };
        let symbol = |symbol: &str| match case.alphabet.is_empty() {
            true => whole_number(symbol),
            false => {
                case.alphabet.iter().position(|known| known == symbol).map(|place| place as i64)
            }
        };
        let symbols = answer::symbols(text, self.table.strings[0].unit).into_iter().map(symbol);
        match symbols.collect::<Option<Vec<_>>>() {
            Some(thing) => answers::worth(problem, case, &thing),
            None => answers::worth(problem, case, &[])
                .map(|_| Err("It has a symbol that the input lacks")),
        }
    }
}

impl Fillable for Recurrence {
    fn typing(&self) -> Typing {
        if self.table.is_logical { Typing::Truths } else { Typing::Values }
    }

    fn prompt(&self, cell: Cell, _: Notation) -> Text {
        let solved = self.problem.filter(|problem| problem.solution == self.table.run.rule.text);
        let meaning = solved.map_or(Text::default(), |problem| {
            say!(" In general {} is {}.", problem.call(), problem.meaning)
        });
        say!("What is {}?{}", chip(Tone::Write, &self.table.name(cell)), meaning)
    }

    fn mistake(&self, cell: Cell, held: &dyn Fn(Cell) -> i64, value: i64) -> Option<&'static str> {
        let run = &self.table.run;
        if run.value_from(cell, held).is_some_and(|own| own.number == value) {
            return None;
        }
        let slips = if self.table.is_logical { Vec::new() } else { slips::of(run, cell) };
        Some(slips.into_iter().find(|(slip, _)| *slip == value).map_or(slips::HINT, |(_, why)| why))
    }

    fn is_meaningful(&self, cell: Cell) -> bool {
        self.table.run.state(cell) != State::Undefined && !self.table.is_unused(cell)
    }

    fn is_needed(&self, cell: Cell) -> bool {
        self.table.run.state(cell) == State::Solved && self.memo.known_from(cell).is_some()
    }

    fn judge_answer(&self, text: &str) -> Option<(bool, Text)> {
        let worth = self.worth(text);
        let best =
            self.answer.value.filter(|_| worth.is_some() || answer::number(text).is_some())?;
        Some(answer::verdict(text, worth, best.number, &self.spelled_answer()))
    }

    fn reversed(&self) -> Option<Vec<(Cell, i64)>> {
        let run = &self.table.run;
        let is_light = run.heaviest() * run.cells() as u64 <= MOST_OPERATIONS;
        let input = is_light.then(|| run.input.reversed())?;
        let turned = Evaluation::solved(run.rule.clone(), input)
            .ok()
            .filter(|turned| turned.corner() == run.corner())?;
        let cells =
            (0..run.cells()).map(|index| run.cell(index)).filter(|&cell| self.is_meaningful(cell));
        let mut cells: Vec<_> = cells.map(|cell| (cell, turned.value(cell).number)).collect();
        cells.sort_by_key(|&(cell, _)| self.step_of(cell));
        Some(cells)
    }

    fn progress(&self, _: &Path, _: Notation) -> Text {
        let thing =
            self.review.witness.as_ref().map_or(Text::default(), |witness| say!(" {}.", *witness));
        say!("Every cell is right, and the answer is {}.{}", strong(&self.spelled_answer()), thing)
    }
}
