//! A run beside its problem's solution: the first wrong cell, and the thing itself.

use lcs_lab_core::problems::{Standard, Traced, Witness};
use lcs_lab_core::rule::{self, Evaluation, State, Value};

use super::Recurrence;
use super::input::RuleInput;
use super::table::RuleTable;
use crate::cell::Cell;
use crate::input::{Sequence, columns};
use crate::settings::Unit;
use crate::table::Reads;
use crate::text::{Text, Tone, chip, strong};
use crate::work::Scheduler;

/// The largest table that is worked out a second time, by the solution.
const REVIEWED: usize = 10_000;
/// The columns that the thing itself may take in a sentence.
const ROOM: usize = 84;

/// What the problem's solution has to say of a run.
#[derive(Default)]
pub(super) struct Review {
    /// What the path stands for, if it is the solution's.
    pub witness: Option<Text>,
    /// The first wrong cell, and its right value.
    pub wrong: Option<(Cell, Value)>,
    /// The solution's answer, if the rule gives another.
    pub right_answer: Option<Value>,
}

fn labels(string: &Sequence) -> Vec<String> {
    (1..=string.len()).map(|place| string.label(place)).collect()
}

/// "The edits: change k to s, insert g".
pub(super) fn describe(Witness { what, parts, is_string, .. }: &Witness, unit: Unit) -> Text {
    let separator = if *is_string && unit == Unit::Char { "" } else { ", " };
    let mut used = 0;
    let fits = |part: &&String| {
        used += columns(part) + separator.len();
        used <= ROOM
    };
    let shown: Vec<_> = parts.iter().take_while(fits).map(String::as_str).collect();
    let text = Text::quote(shown.join(separator));
    match (parts.len() - shown.len(), is_string) {
        _ if parts.is_empty() => {
            say!("{}: {}", *what, if *is_string { "the empty one" } else { "none" })
        }
        (0, true) => say!("{}: {}", *what, chip(Tone::Match, &text)),
        (0, false) => say!("{}: {}", *what, strong(&text)),
        (more, _) => say!("{}: {} and {} more", *what, strong(&text), more as u64),
    }
}

impl Review {
    pub async fn new(lesson: &Recurrence, input: &RuleInput, scheduler: &Scheduler) -> Self {
        let Recurrence { table, problem: Some(problem), path, .. } = lesson else {
            return Self::default();
        };
        let witnessed = |run| {
            let ([x, y], case) = (table.strings.each_ref().map(labels), input.case(problem.shape));
            let witness = (problem.witness)(&Traced { run, case: &case, path, x: &x, y: &y });
            Self { witness: Some(describe(&witness, table.strings[0].unit)), ..Self::default() }
        };
        if table.run.rule.text == problem.solution {
            return witnessed(&table.run);
        }
        let size = table.strings.iter().map(Sequence::len).max().unwrap_or(0);
        if table.run.cells().max(size) > REVIEWED || table.run.rule.text == problem.outline() {
            return Self::default();
        }
        let solution = rule::parse(problem.solution).expect("a solution is a rule");
        let Ok(right) = RuleTable::fill(solution, input, scheduler).await else {
            return Self::default();
        };
        let Ok(answer) = right.run.answer() else { return Self::default() };
        let has_same_cells = right.run.corner() == table.run.corner() && !table.run.has_grown();
        let number = |value: Option<Value>| value.map(|value| value.number);
        let [got, want] = [&lesson.answer, &answer].map(|trace| number(trace.value).unwrap_or(0));
        if Standard::of(problem).accepts(got, want) {
            let is_same_way = has_same_cells && right.run.path(&answer) == *path;
            return if is_same_way { witnessed(&right.run) } else { Self::default() };
        }
        // Their cells mean what the solution's do if the same ones make the answer, in the same way.
        let cells =
            |trace: &rule::Trace| trace.calls.iter().map(|call| call.cell).collect::<Vec<_>>();
        let is_taken_as_it_is = matches!(lesson.answer.sources[..], [only] if Some(only.value.number) == number(lesson.answer.value));
        let follows =
            is_taken_as_it_is && has_same_cells && cells(&answer) == cells(&lesson.answer);
        let wrong = follows.then(|| first_wrong(lesson, &right.run)).flatten();
        Self { witness: None, wrong, right_answer: answer.value }
    }
}

/// Of the cells that the answer needs, the first to be known. All that it reads is right.
fn first_wrong(lesson: &Recurrence, right: &Evaluation) -> Option<(Cell, Value)> {
    let run = &lesson.table.run;
    let is_wrong = |&cell: &Cell| {
        right.state(cell) != State::Undefined && run.value(cell).number != right.value(cell).number
    };
    let wrong = (0..run.cells()).map(|index| run.cell(index)).filter(is_wrong);
    let (_, cell) = wrong
        .filter_map(|cell| Some((lesson.memo.known_from(cell)?, cell)))
        .min_by_key(|(step, _)| *step)?;
    Some((cell, right.value(cell)))
}
