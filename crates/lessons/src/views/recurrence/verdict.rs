//! What Check says of a learner's rule.

use std::sync::Arc;

use lcs_lab_core::problems::check::{self, Failure, Verdict};
use lcs_lab_core::problems::{Case, Lists, Problem, Shape, Standard, Traced, Witness};
use lcs_lab_core::rule::{self, Evaluation, Rule};

use super::input::RuleInput;
use super::review::describe;
use super::table::spell;
use crate::input::shorten;
use crate::lesson::{self, Judgement};
use crate::picture::{Action, Line, Style};
use crate::settings::{Assignment, Goal, Question, Trial, Unit};
use crate::text::{Text, count, strong};
use crate::work::Scheduler;

/// The columns that a sentence gives to a string or a list.
const ROOM: usize = 40;

/// A verdict, for a script and for the learner.
#[derive(Clone, Debug, PartialEq)]
pub struct Feedback {
    /// The type of what a program raised on the input that fails.
    pub exception: Option<String>,
    pub judgement: Judgement,
    pub passed: bool,
    pub lines: Vec<Line>,
}

/// What work on this question is judged against.
pub fn standard(question: &Question) -> Option<Standard> {
    Some(match question.goal()? {
        Goal::Problem(problem) => Standard::of(problem),
        Goal::Solution(text) => {
            let (shape, alphabet) = question.shape()?;
            Standard::of_teacher(rule::parse(&text).ok()?, shape, alphabet)
        }
    })
}

/// There is none without a goal whose solution runs, or for text that is no rule.
pub async fn check(question: &Question, scheduler: &Scheduler) -> Option<Feedback> {
    let (_, text) = question.assignment.to_judge()?;
    let standard = standard(question)?;
    let rule = Arc::new(rule::parse(&text).ok()?);
    let on_screen = on_screen(question, &rule, standard.shape, scheduler).await;
    let pause = async |done, total| scheduler.yield_now("Checking", done, total).await;
    Some(match check::check(rule, &standard, on_screen, pause).await {
        Verdict::Passed { cases: 0 } => return None,
        Verdict::Passed { cases } => Feedback {
            exception: None,
            judgement: Judgement::Passed { passed: true, cases },
            passed: true,
            lines: vec![
                Line::new(Style::Label, say!("It passes all {}.", count(cases as u64, "case"))),
                Line::note(say!(
                    "They are every small input, the one on screen and some large ones. That is good evidence, but no proof."
                )),
            ],
        },
        Verdict::Failed(failure) => failed(&standard, &text, failure),
    })
}

/// What a teacher's solution gives on their example, or why it gives nothing.
pub async fn try_solution(question: &Question, scheduler: &Scheduler) -> Result<String, String> {
    let question = &Question { assignment: question.assignment.solved(), ..question.clone() };
    let [x, y, _] = lesson::read(question, scheduler).await.map_err(|refusal| refusal.message)?;
    let lesson =
        super::prepare([x, y], question, scheduler).await.map_err(|refusal| refusal.message)?;
    let inputs = match question.shape().map(|(shape, _)| shape) {
        Some(Shape { lists: Lists::None, k: None, .. }) => {
            return Err(
                "The solution uses none of X, Y and K, so Check would have nothing to vary.".into(),
            );
        }
        Some(Shape { lists: Lists::None, .. }) => "other values of K",
        Some(Shape { numbers: Some(_), .. }) => "numbers between its least and its greatest",
        _ => "its symbols",
    };
    let value = lesson.result().value.map(|value| value.to_string()).unwrap_or_default();
    Ok(format!("On the example, the solution gives {value}. Check will make inputs from {inputs}."))
}

pub(crate) async fn on_screen(
    question: &Question,
    rule: &Rule,
    shape: Shape,
    scheduler: &Scheduler,
) -> Option<Case> {
    let [x, y, _] = lesson::read(question, scheduler).await.ok()?;
    let input = RuleInput::read([x, y], rule, question, scheduler).await.ok()?;
    shape.misreading(input.keys()).is_none().then(|| input.case(shape))
}

fn failed(standard: &Standard, text: &str, Failure { case, got, want }: Failure) -> Feedback {
    let shape = standard.shape;
    let trial = Trial::of(&case, shape);
    let Trial { texts: [x, y], unit, k } = trial.clone();
    let input = name_input(shape, unit, [&x, &y], case.k);
    let outcome = match &got {
        Ok(value) => say!("gives {}", strong(&spell(*value, &[]))),
        Err(_) => say!("hits an error"),
    };
    let why = reason(standard, &case, unit);
    let mut lines = vec![
        Line::label("Not yet. The smallest case that fails:"),
        Line::note(say!(
            "For {}, your rule {}, but the answer is {}.{}",
            input,
            outcome,
            strong(&spell(want, &[])),
            why
        )),
    ];
    lines.extend(got.as_ref().err().map(|error| Line::note(say!("{}", error.describe(text)))));

    lines.push(Line::button(say!("Run it on {}", input.plain()), Action::RunOn(trial)));
    let judgement = Judgement::Failed {
        passed: false,
        x,
        y,
        k,
        got: got.ok().map(Into::into),
        want: want.into(),
        after: None,
    };
    Feedback { exception: None, judgement, passed: false, lines }
}

pub(crate) fn name_input(shape: Shape, unit: Unit, strings: [&str; 2], k: i64) -> Text {
    let [x, y] = strings.map(|text| match text {
        _ if shape.lists == Lists::Grid => strong(&shorten(text, ROOM)),
        _ if unit == Unit::Item => strong(&format!(
            "[{}]",
            if text.is_empty() { String::new() } else { shorten(text, ROOM) }
        )),
        "" => strong(&"ε (empty)"),
        _ => strong(&shorten(text, ROOM)),
    });
    let [first, second, _] = shape.labels.map(|label| {
        if label.len() > 1 { label.to_ascii_lowercase() } else { format!("{label} =") }
    });
    match (shape.has_y(), shape.k) {
        _ if shape.lists == Lists::None => say!("K = {}", strong(&k)),
        (true, None) => say!("{} and {}", x, y),
        (false, None) => x,
        (true, Some(_)) => say!("{} {}, {} {} and K = {}", first, x, second, y, strong(&k)),
        (false, Some(_)) => say!("{} {} and K = {}", first, x, strong(&k)),
    }
}

/// The same as a sentence, after a space, or nothing.
pub(crate) fn reason(standard: &Standard, case: &Case, unit: Unit) -> Text {
    let witness = standard.problem.and_then(|problem| why(problem, case));
    witness.map_or(Text::default(), |witness| say!(" {}.", describe(&witness, unit)))
}

/// The thing that shows the right answer to be right, if that is short enough to help.
fn why(problem: &Problem, case: &Case) -> Option<Witness> {
    let [x, y] = case.symbols(problem.shape);
    let solution = rule::parse(problem.solution).ok().filter(|_| x.len() + y.len() <= ROOM)?;
    let run = Evaluation::solved(Arc::new(solution), case.input(problem.shape, &[])).ok()?;
    let path = run.path(&run.answer().ok()?);
    Some(problem.witness(&Traced { run: &run, case, path: &path, x: &x, y: &y }))
}

/// A remark on a solution that cannot judge, or on a rule that takes `n` for a length in a problem
/// that has no Y.
pub fn note(assignment: &Assignment) -> Option<String> {
    let goal = assignment.goal()?;
    if let (Goal::Solution(text), true) = (&goal, assignment.task || assignment.rule.is_some())
        && let Err(error) = rule::parse(text)
    {
        return Some(format!(
            "This cannot be checked, since its author’s solution is no rule. {}",
            error.describe(text)
        ));
    }
    let (problem, text) = goal.problem().zip(assignment.rule.clone())?;
    let has_n = problem.shape.has_y() || problem.shape.lists == Lists::Grid;
    let line = rule::parse(&text).ok()?.first_n.filter(|_| !has_n)?.line(&text);
    let instead =
        if problem.shape.lists == Lists::None { "Its number is K" } else { "The length of X is m" };
    Some(format!(
        "Line {line} reads n, which is the length of Y, and this problem has no Y. {instead}."
    ))
}
