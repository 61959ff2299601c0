//! Chooses the steps of a run that are worth a question, or a slide.

use std::ops::RangeInclusive;

use super::ask::{Ask, Kind};
use crate::cell::{Arrow, Cell, CellExt};
use crate::lesson::{Lesson, Operation, Table};

/// How far into each phase it looks.
const REACH: u64 = 3000;

/// What is special about a step.
#[derive(Clone, Copy, PartialEq)]
enum Case {
    Match,
    /// A match with a neighbour larger than its diagonal, which invites adding 1 to that.
    Lure,
    Mismatch,
    Tie,
    /// A tie above the diagonal's value, which invites taking that.
    HighTie,
    Yes,
    No,
    Number,
}

/// The case, whether it is on the way back, and what to ask. The rarest come first.
const WANTED: [(Case, bool, Kind); 15] = [
    (Case::Match, false, Kind::Value),
    (Case::Lure, false, Kind::Value),
    (Case::HighTie, false, Kind::Value),
    (Case::Mismatch, false, Kind::Value),
    (Case::Tie, false, Kind::Arrow),
    (Case::Match, false, Kind::Reads),
    (Case::Mismatch, false, Kind::Reads),
    (Case::HighTie, true, Kind::Arrow),
    (Case::Tie, true, Kind::Arrow),
    (Case::Match, true, Kind::Arrow),
    (Case::Mismatch, true, Kind::Arrow),
    (Case::Yes, false, Kind::Prediction),
    (Case::No, false, Kind::Prediction),
    (Case::Number, false, Kind::Value),
    (Case::Number, true, Kind::Value),
];

fn case_of(table: &Table, cell: Cell) -> Case {
    let (up, left) = table.neighbours(cell);
    match (table.matches(cell), up.max(left) > table.value(cell.follow(Arrow::Diagonal))) {
        (true, true) => Case::Lure,
        (true, false) => Case::Match,
        _ if up != left => Case::Mismatch,
        (_, true) => Case::HighTie,
        _ => Case::Tie,
    }
}

/// A step's case and whether it is on the way back, and whether it has the numbers to teach much.
fn classify(operation: &Operation, ends_phase: bool) -> (Case, bool, bool) {
    match *operation {
        Operation::Fill(table, cell) | Operation::Return(table, cell) => {
            (case_of(table, cell), false, table.value(cell) > 0)
        }
        Operation::Move(table, cell) => {
            (if table.matches(cell) { Case::Match } else { case_of(table, cell) }, true, true)
        }
        Operation::Score(table, cell) | Operation::Trace(table, cell, _) => {
            let best = Arrow::ALL
                .into_iter()
                .filter(|&arrow| table.candidate(cell, arrow) == Some(table.value(cell)));
            let case = if best.count() > 1 {
                Case::Tie
            } else if table.matches(cell) {
                Case::Match
            } else {
                Case::Mismatch
            };
            (
                case,
                matches!(operation, Operation::Trace(..)),
                !table.is_local() || table.value(cell) > 0,
            )
        }
        Operation::Call(_, yes) | Operation::Whether(_, yes) => {
            (if yes { Case::Yes } else { Case::No }, false, true)
        }
        Operation::Number(_, value) => (Case::Number, ends_phase, value > 0),
    }
}

/// In the order of their steps, which lie after `from` and up to `to`.
pub(super) fn questions(lesson: &dyn Lesson, from: u64, to: u64) -> Vec<Ask> {
    let (mut seen, mut start) = (Vec::new(), 0);
    for phase in lesson.phases() {
        let (first, last) = (start.max(from) + 1, to.min(start + phase.steps));
        for step in (first..last.min(first + REACH)).chain((first <= last).then_some(last)) {
            seen.extend(
                lesson.operation(step).map(|operation| (step, classify(&operation, step == last))),
            );
        }
        start += phase.steps;
    }
    let mut asks: Vec<Ask> = Vec::new();
    for (case, back, kind) in WANTED {
        // A question straight after another would take the place of its explanation.
        let apart = |step: u64| asks.iter().all(|ask| ask.step.abs_diff(step) > 1);
        // The first that is rich, or failing that, any.
        let find = |choosy: bool| {
            seen.iter().find(|&&(step, (c, b, rich))| {
                (c, b) == (case, back) && (rich || !choosy) && apart(step)
            })
        };
        let ask =
            find(true).or_else(|| find(false)).and_then(|&(step, _)| Ask::new(lesson, step, kind));
        // Not every view can be asked which cells it reads.
        if let Some(ask) = ask.filter(|ask| kind != Kind::Reads || ask.kind == kind) {
            asks.insert(asks.partition_point(|other| other.step < ask.step), ask);
        }
    }
    asks
}

/// Those steps, with the two ends of `range` and of each phase within it.
pub fn telling(lesson: &dyn Lesson, range: RangeInclusive<u64>) -> Vec<u64> {
    let (from, to) = (*range.start(), *range.end());
    let mut steps: Vec<_> = questions(lesson, from, to).iter().map(|ask| ask.step).collect();
    let mut start = 0;
    for phase in lesson.phases() {
        steps.extend([start + 1, start + phase.steps]);
        start += phase.steps;
    }
    steps.retain(|step| range.contains(step));
    steps.extend([from, to]);
    steps.sort_unstable();
    steps.dedup();
    steps
}
