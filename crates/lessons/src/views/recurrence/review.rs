//! A run beside its problem's solution: the first wrong cell, and the thing itself.

use lcs_lab_core::problems::{self, Case, Thing, Traced, Witness};
use lcs_lab_core::rule::{self, Evaluation, State, Value};

use super::Recurrence;
use super::input::RuleInput;
use super::table::RuleTable;
use crate::cell::Cell;
use crate::input::{Sequence, columns};
use crate::settings::{Goal, Unit};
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
    pub is_right: bool,
    /// A problem's input, and what the solution makes of it if that can be drawn.
    pub case: Option<Case>,
    pub thing: Option<Thing>,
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
    pub async fn new(
        lesson: &Recurrence,
        goal: &Goal,
        input: &RuleInput,
        scheduler: &Scheduler,
    ) -> Option<Self> {
        let Recurrence { table, way, .. } = lesson;
        let size = table.strings.iter().map(Sequence::len).fold(table.run.cells(), usize::max);
        let solved;
        let right = match table.run.rule.text == goal.solution() {
            true => &table.run,
            false if size > REVIEWED => return None,
            false => {
                solved = RuleTable::fill(rule::parse(goal.solution()).ok()?, input, scheduler)
                    .await
                    .ok()?;
                &solved.run
            }
        };
        let answer = right.answer().ok()?;
        let path = right.path(&answer);
        let number = |value: Option<Value>| value.map(|value| value.number);
        let [got, want] = [&lesson.answer, &answer].map(|trace| number(trace.value).unwrap_or(0));
        let is_outline = table.run.rule.text == problems::outline(goal.solution());
        let is_right = !is_outline && problems::accepts(goal.problem(), got, want);
        let has_same_cells =
            right.corner() == table.run.corner() && table.run.has_grown() == right.has_grown();
        let mut review = Self { is_right, ..Self::default() };
        if let Some(problem) = goal.problem() {
            let ([x, y], case) = (table.strings.each_ref().map(labels), input.case(problem.shape));
            let witness =
                problem.witness(&Traced { run: right, case: &case, path: &path, x: &x, y: &y });
            let is_same_way = is_right && has_same_cells && path == way.path;
            review.witness = is_same_way.then(|| describe(&witness, table.strings[0].unit));
            (review.case, review.thing) = (Some(case), witness.thing);
        }
        if is_right || is_outline {
            return Some(review);
        }
        // Their cells mean what the solution's do if the same ones make the answer, in the same way.
        let cells =
            |trace: &rule::Trace| trace.calls.iter().map(|call| call.cell).collect::<Vec<_>>();
        let is_taken_as_it_is =
            matches!(lesson.answer.sources[..], [only] if only.value.number == got);
        let follows =
            is_taken_as_it_is && has_same_cells && cells(&answer) == cells(&lesson.answer);
        let wrong = follows.then(|| first_wrong(lesson, right)).flatten();
        Some(Self { wrong, right_answer: answer.value, ..review })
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
