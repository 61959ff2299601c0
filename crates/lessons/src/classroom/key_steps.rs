//! Chooses the steps of a run that are worth a question, or a slide.

use std::ops::RangeInclusive;

use self::Direction::{Back, Forward};
use super::ask::Ask;
use crate::lesson::Lesson;
use crate::table::question::{Case, Kind, Nature};

/// How far into each phase it looks.
const REACH: u64 = 3000;

#[derive(Clone, Copy, PartialEq)]
enum Direction {
    Forward,
    Back,
}

struct Candidate {
    step: u64,
    nature: Nature,
    direction: Direction,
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

fn classify(lesson: &dyn Lesson, step: u64, ends_phase: bool) -> Option<Candidate> {
    let operation = lesson.operation(step)?;
    let mut nature = operation.nature()?;
    if nature.case == Case::Number && ends_phase {
        nature.case = Case::LastNumber;
    }
    Some(Candidate {
        step,
        nature,
        direction: if operation.is_move_back() { Back } else { Forward },
    })
}

/// In the order of their steps, which lie after `from` and up to `to`.
pub(super) fn questions(lesson: &dyn Lesson, from: u64, to: u64) -> Vec<Ask> {
    let mut seen = Vec::new();
    let mut start = 0;
    for phase in lesson.phases() {
        let (first, last) = (start.max(from) + 1, to.min(start + phase.steps));
        for step in (first..last.min(first + REACH)).chain((first <= last).then_some(last)) {
            seen.extend(classify(lesson, step, step == last));
        }
        start += phase.steps;
    }
    let first =
        seen.iter().find(|seen| seen.nature.case == Case::Number && seen.nature.is_instructive);
    let usual = first.map(|first| first.nature.branch);
    for seen in seen.iter_mut().filter(|seen| seen.nature.case == Case::Number) {
        if usual.is_some_and(|usual| seen.nature.branch != usual) {
            seen.nature.case = Case::OtherNumber;
        }
    }
    let mut asks: Vec<Ask> = Vec::new();
    for (case, direction, kind) in WANTED {
        // A question straight after another would take the place of its explanation.
        let apart = |step: u64| asks.iter().all(|ask| ask.step.abs_diff(step) > 1);
        let fitting = || {
            seen.iter().filter(|seen| {
                seen.nature.case == case && seen.direction == direction && apart(seen.step)
            })
        };
        let best = fitting().find(|seen| seen.nature.is_instructive).or_else(|| fitting().next());
        let ask = best.and_then(|best| Ask::new(lesson, best.step, kind));
        // Not every view can be asked which cells it reads.
        if let Some(ask) = ask.filter(|ask| kind != Kind::Reads || ask.question.kind == kind) {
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
