//! A learner's rule beside its problem: the verdict, the first wrong cell, and the thing itself.

use std::sync::Arc;

use crate::table::Reads;
use lcs_lab_core::problems::check::{self, Verdict};
use lcs_lab_core::problems::{Case, Problem, Shape, Traced, Witness};
use lcs_lab_core::rule::{self, Evaluation, Input, State, Value};

use super::Recurrence;
use super::table::{RuleTable, spell};
use crate::cell::Cell;
use crate::input::{Sequence, columns};
use crate::lesson::Judgement;
use crate::picture::{Action, Line, Style};
use crate::settings::{Question, Unit, unit_of};
use crate::text::{Text, Tone, chip, count, strong};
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
fn describe(Witness { what, parts, is_string }: &Witness, unit: Unit) -> Text {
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
    pub async fn new(lesson: &Recurrence, question: &Question, scheduler: &Scheduler) -> Self {
        let Recurrence { table, problem: Some(problem), path, .. } = lesson else {
            return Self::default();
        };
        let witness = || {
            let [x, y] = table.strings.each_ref().map(labels);
            Some(describe(
                &(problem.witness)(&Traced { path, x: &x, y: &y }),
                table.strings[0].unit,
            ))
        };
        if table.run.rule.text == problem.solution {
            return Self { witness: witness(), ..Self::default() };
        }
        let size = table.strings.iter().map(Sequence::len).max().unwrap_or(0);
        if table.run.cells().max(size) > REVIEWED || table.run.rule.text == problem.outline() {
            return Self::default();
        }
        let solution = rule::parse(problem.solution).expect("a solution is a rule");
        let Ok(right) = RuleTable::fill(solution, table.strings.clone(), question, scheduler).await
        else {
            return Self::default();
        };
        let Ok(answer) = right.run.answer() else { return Self::default() };
        let number = |value: Option<Value>| value.map(|value| value.number);
        if number(answer.value) == number(lesson.answer.value) {
            let is_same_way =
                right.run.corner() == table.run.corner() && right.run.path(&answer) == *path;
            return Self { witness: is_same_way.then(witness).flatten(), ..Self::default() };
        }
        // Their cells mean what the solution's do if the same ones make the answer, in the same way.
        let cells =
            |trace: &rule::Trace| trace.calls.iter().map(|call| call.cell).collect::<Vec<_>>();
        let is_taken_as_it_is = matches!(lesson.answer.sources[..], [only] if Some(only.value.number) == number(lesson.answer.value));
        let follows = is_taken_as_it_is
            && right.run.corner() == table.run.corner()
            && cells(&answer) == cells(&lesson.answer);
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

/// A verdict, for a script and for the learner.
#[derive(Clone, Debug, PartialEq)]
pub struct Feedback {
    pub judgement: Judgement,
    pub passed: bool,
    pub lines: Vec<Line>,
}

/// There is none for text that is no rule.
pub async fn check(
    problem: &'static Problem,
    text: &str,
    scheduler: &Scheduler,
) -> Option<Feedback> {
    let pause = async |done, total| scheduler.yield_now("Checking", done, total).await;
    Some(match check::check(Arc::new(rule::parse(text).ok()?), problem, pause).await {
        Verdict::Passed { cases } => Feedback {
            judgement: Judgement::Passed { passed: true, cases },
            passed: true,
            lines: vec![
                Line::new(Style::Label, say!("It passes all {}.", count(cases as u64, "case"))),
                Line::note(say!(
                    "They were tried from the shortest up, against a solver that tries every possibility. That is good evidence, but no proof."
                )),
            ],
        },
        Verdict::Failed { case, got, want } => {
            let unit = unit_of(problem.shape);
            let [x, y] = case.symbols(problem.shape).map(|symbols| symbols.join(unit.separator()));
            let input = name_input(problem.shape, [&x, &y], case.k);
            let outcome = match &got {
                Ok(value) => say!(
                    "your rule gives {}, but the answer is {}.",
                    strong(&spell(*value, &[])),
                    strong(&want)
                ),
                Err(_) => say!("your rule hits an error, but the answer is {}.", strong(&want)),
            };
            let why = why(problem, &case)
                .map_or(Text::default(), |witness| say!(" {}.", describe(&witness, unit)));
            let mut lines = vec![
                Line::label("Not yet. The smallest case that fails:"),
                Line::note(say!("For {}, {}{}", input, outcome, why)),
            ];
            lines.extend(
                got.as_ref().err().map(|error| Line::note(say!("{}", error.describe(text)))),
            );
            let k = (problem.shape == Shape::Items).then_some(case.k);
            lines.push(Line::button(say!("Run it on {}", input.plain()), Action::RunOn(case)));
            let judgement =
                Judgement::Failed { passed: false, x, y, k, got: got.ok().map(Into::into), want };
            Feedback { judgement, passed: false, lines }
        }
    })
}

fn name_input(shape: Shape, strings: [&str; 2], k: i64) -> Text {
    let [x, y] = strings.map(|text| match text {
        _ if shape.is_numeric() => strong(&format!("[{text}]")),
        "" => strong(&"ε (empty)"),
        _ => strong(&text),
    });
    match shape {
        Shape::TwoStrings => say!("{} and {}", x, y),
        Shape::OneString | Shape::Numbers => x,
        Shape::Items => say!("weights {}, values {} and K = {}", x, y, strong(&k)),
    }
}

/// The thing that shows the right answer to be right.
fn why(problem: &Problem, case: &Case) -> Option<Witness> {
    let [x, y] = case.symbols(problem.shape);
    let input = Input::new([&x, &y], true, case.k, &[]);
    let run = Evaluation::solved(Arc::new(rule::parse(problem.solution).ok()?), input).ok()?;
    Some((problem.witness)(&Traced { path: &run.path(&run.answer().ok()?), x: &x, y: &y }))
}
