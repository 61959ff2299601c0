//! Chooses the steps of a run that are worth a question, or a slide.

use std::ops::RangeInclusive;

use self::Direction::{Back, Forward};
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
    LowMatch,
    Mismatch,
    Tie,
    /// A tie above the diagonal's value, which invites taking that.
    HighTie,
    Yes,
    No,
    Number,
    /// A number from another case of the rule than the first one's.
    OtherNumber,
    /// A number at the end of its phase.
    LastNumber,
}

#[derive(Clone, Copy, PartialEq)]
enum Direction {
    Forward,
    Back,
}

struct Candidate {
    step: u64,
    case: Case,
    direction: Direction,
    /// Whether it has more than zeros to work with.
    is_instructive: bool,
}

/// The case, which way the run is going, and what to ask. The rarest come first.
const WANTED: [(Case, Direction, Kind); 16] = [
    (Case::Match, Forward, Kind::Value),
    (Case::LowMatch, Forward, Kind::Value),
    (Case::HighTie, Forward, Kind::Value),
    (Case::Mismatch, Forward, Kind::Value),
    (Case::Tie, Forward, Kind::Arrow),
    (Case::Match, Forward, Kind::Reads),
    (Case::Mismatch, Forward, Kind::Reads),
    (Case::HighTie, Back, Kind::Arrow),
    (Case::Tie, Back, Kind::Arrow),
    (Case::Match, Back, Kind::Arrow),
    (Case::Mismatch, Back, Kind::Arrow),
    (Case::Yes, Forward, Kind::Prediction),
    (Case::No, Forward, Kind::Prediction),
    (Case::Number, Forward, Kind::Value),
    (Case::LastNumber, Forward, Kind::Value),
    (Case::OtherNumber, Forward, Kind::Value),
];

fn case_of(table: &Table, cell: Cell) -> Case {
    let (up, left) = table.neighbours(cell);
    match (table.matches(cell), up.max(left) > table.value(cell.follow(Arrow::Diagonal))) {
        (true, true) => Case::LowMatch,
        (true, false) => Case::Match,
        _ if up != left => Case::Mismatch,
        (_, true) => Case::HighTie,
        _ => Case::Tie,
    }
}

fn classify(step: u64, operation: &Operation, ends_phase: bool) -> Candidate {
    let (case, is_instructive) = match *operation {
        Operation::Fill(table, cell) | Operation::Return(table, cell) => {
            (case_of(table, cell), table.value(cell) > 0)
        }
        Operation::Move(table, cell) if table.matches(cell) => (Case::Match, true),
        Operation::Move(table, cell) => (case_of(table, cell), true),
        Operation::Score(table, cell) | Operation::Trace(table, cell, _) => {
            let is_best = |&arrow: &Arrow| table.candidate(cell, arrow) == Some(table.value(cell));
            let case = if Arrow::ALL.into_iter().filter(is_best).count() > 1 {
                Case::Tie
            } else if table.matches(cell) {
                Case::Match
            } else {
                Case::Mismatch
            };
            (case, !table.is_local() || table.value(cell) > 0)
        }
        Operation::Call(_, true) | Operation::Whether(_, true) => (Case::Yes, true),
        Operation::Call(_, false) | Operation::Whether(_, false) => (Case::No, true),
        Operation::Number(_, value) if ends_phase => (Case::LastNumber, value > 0),
        Operation::Number(_, value) => (Case::Number, value > 0),
    };
    let is_back = matches!(operation, Operation::Move(..) | Operation::Trace(..));
    Candidate { step, case, direction: if is_back { Back } else { Forward }, is_instructive }
}

/// In the order of their steps, which lie after `from` and up to `to`.
pub(super) fn questions(lesson: &dyn Lesson, from: u64, to: u64) -> Vec<Ask> {
    let mut seen = Vec::new();
    let mut start = 0;
    for phase in lesson.phases() {
        let (first, last) = (start.max(from) + 1, to.min(start + phase.steps));
        for step in (first..last.min(first + REACH)).chain((first <= last).then_some(last)) {
            seen.extend(
                lesson.operation(step).map(|operation| classify(step, &operation, step == last)),
            );
        }
        start += phase.steps;
    }
    let first = seen.iter().find(|seen| seen.case == Case::Number && seen.is_instructive);
    let usual = first.map(|first| lesson.branch(first.step));
    for seen in seen.iter_mut().filter(|seen| seen.case == Case::Number) {
        if usual.is_some_and(|usual| lesson.branch(seen.step) != usual) {
            seen.case = Case::OtherNumber;
        }
    }
    let mut asks: Vec<Ask> = Vec::new();
    for (case, direction, kind) in WANTED {
        // A question straight after another would take the place of its explanation.
        let apart = |step: u64| asks.iter().all(|ask| ask.step.abs_diff(step) > 1);
        let fitting = || {
            seen.iter()
                .filter(|seen| seen.case == case && seen.direction == direction && apart(seen.step))
        };
        let best = fitting().find(|seen| seen.is_instructive).or_else(|| fitting().next());
        let ask = best.and_then(|best| Ask::new(lesson, best.step, kind));
        // Not every view can be asked which cells it reads.
        if let Some(ask) = ask.filter(|ask| kind != Kind::Reads || ask.kind == kind) {
            asks.insert(asks.partition_point(|other| other.step < ask.step), ask);
        }
    }
    asks
}

/// Those steps, with the two ends of `range` and of each phase within it.
pub fn within(lesson: &dyn Lesson, range: RangeInclusive<u64>) -> Vec<u64> {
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
