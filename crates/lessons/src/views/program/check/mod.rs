//! Tries a learner's program against a problem, and finds the smallest input that breaks it.

mod report;

use lcs_lab_core::problems::{Case, Lists, Size, Standard, answers};
use lcs_lab_core::rule::{Evaluation, SLICE, Value};

use crate::input::shorten;
use crate::lesson::{Datum, Judgement};
use crate::picture::Line;
use crate::settings::Question;
use crate::text::{Text, count, strong};
use crate::views::program::answer::{answer_of, counted_list, number_and_thing};
use crate::views::program::guess::Outline;
use crate::views::program::recording::{Ending, Job, Recording};
use crate::views::program::{Plan, layout};
use crate::views::recurrence::verdict::{self, Feedback};
use crate::work::{Python, Scheduler};

/// The most small inputs, and the seconds of Python's time for each kind of input and for shrinking.
const MOST_SMALL: usize = 1200;
const SECONDS: f64 = 0.6;
/// How many inputs are tried one after another, with no fresh start.
const IN_A_ROW: usize = 100;
const LARGEST_CHUNK: usize = 128;
/// The turns of loops and the calls that one input may take.
const TURNS: u32 = 600_000;

#[derive(Clone)]
struct Failure {
    case: Case,
    ending: Ending,
    want: Value,
    /// Why a string or a list is no right answer.
    why: Option<Text>,
    /// The input of the call before, if it is right without that.
    after: Option<Case>,
}

struct Judge<'a, P> {
    plan: Plan,
    standard: Standard,
    python: &'a P,
    scheduler: &'a Scheduler,
    /// The size of a table that is written as a number.
    fixed_size: Option<i64>,
    passed: usize,
    skipped: u64,
    seconds: f64,
}

/// Programs are often written for small letters only.
fn in_small_letters(case: &Case, standard: &Standard) -> Case {
    let needs_letters = case.alphabet.is_empty() && !standard.shape.is_numeric();
    let alphabet =
        if needs_letters { ('a'..='z').map(String::from).collect() } else { case.alphabet.clone() };
    Case { alphabet, ..case.clone() }
}

impl<P: Python> Judge<'_, P> {
    async fn want(&self, case: &Case, size: Size) -> Option<Value> {
        if let Some(want) = self.standard.solve(case, size) {
            return Some(want);
        }
        let solution = &self.standard.solution;
        let mut run =
            Evaluation::new(solution.clone(), case.input(self.standard.shape, &solution.literals))
                .ok()?;
        while !run.advance(SLICE).ok()? {
            self.scheduler.yield_now("Checking", self.passed, MOST_SMALL).await;
        }
        run.value_of_answer().ok()
    }

    /// `Err` has the words for a wrong answer that is a string or a list.
    fn judge(&self, case: &Case, ending: &Ending, want: i64) -> Result<(), Option<Text>> {
        let got = answer_of(ending, &ending.printed);
        let number = |got: &Datum| {
            got.whole()
                .is_some_and(|got| self.standard.accepts(got, want))
                .then_some(())
                .ok_or(None)
        };
        match number_and_thing(&got) {
            _ if ending.exception.is_some() => Err(None),
            Some([got, thing]) => number(got).and(self.judge_beside(case, thing, want)),
            None if got.is_number() => number(&got).or_else(|why| {
                let list = counted_list(&ending.printed).filter(|_| self.is_increasing() && ending.answer == Datum::None);
                list.and_then(|list| self.judge_thing(case, &list, want)).unwrap_or(Err(why))
            }),
            None => self.judge_thing(case, &got, want).unwrap_or(Err(Some(say!(
                "Check takes one answer: the number, or the thing itself. Edit the call if it gives more."
            )))),
        }
    }

    fn is_increasing(&self) -> bool {
        self.standard.problem.is_some_and(|problem| problem.name == "increasing")
    }

    /// What comes with a right number may be the places of the items, or something else altogether.
    fn judge_beside(&self, case: &Case, thing: &Datum, want: i64) -> Result<(), Option<Text>> {
        let is_subsequence = !self.standard.shape.is_numeric() || self.is_increasing();
        let as_places = |first: i64| {
            let Datum::Items(places) = thing else { return None };
            let item = |place: &Datum| {
                case.x.get(usize::try_from(place.whole()?.checked_sub(first)?).ok()?)
            };
            let items = places
                .iter()
                .map(|place| item(place).copied().map(Datum::Whole))
                .collect::<Option<Vec<_>>>()?;
            self.judge_thing(case, &Datum::Items(items.into()), want)?.ok()
        };
        let is_excused = !is_subsequence || as_places(0).or(as_places(1)).is_some();
        self.judge_thing(case, thing, want).filter(|_| !is_excused).unwrap_or(Ok(()))
    }

    /// There is nothing to say of what is no string or list of the input's symbols.
    fn judge_thing(&self, case: &Case, got: &Datum, want: i64) -> Option<Result<(), Option<Text>>> {
        let symbol = |symbol: &Datum| match symbol {
            Datum::Text(text) => {
                case.alphabet.iter().position(|known| *known == **text).map(|place| place as i64)
            }
            _ => symbol.whole().filter(|_| case.alphabet.is_empty()),
        };
        let symbols = match got {
            Datum::Items(items) => items.to_vec(),
            Datum::Text(_) => layout::symbols(got).unwrap_or_default(),
            _ => return None,
        };
        let thing: Vec<_> = symbols.iter().map(symbol).collect::<Option<_>>()?;
        Some(match answers::worth(self.standard.problem?, case, &thing)? {
            Ok(worth) if worth == want => Ok(()),
            Ok(worth) => Err(Some(say!("That is allowed, but is worth {}.", worth))),
            Err(why) => Err(Some(say!("{}.", why))),
        })
    }

    /// Whether a right program may end so on a large input: it is too slow, too deep, or has a
    /// table of a fixed size that the input does not fit.
    fn is_limit(&self, case: &Case, ending: &Ending) -> bool {
        let size = (case.x.len().max(case.y.len()) as i64).max(case.k);
        match ending.exception.as_ref().map(|exception| &*exception.kind) {
            Some("Timeout" | "RecursionError" | "MemoryError") => true,
            Some("IndexError") => self.fixed_size.is_some_and(|fixed| size + 1 >= fixed),
            _ => false,
        }
    }

    /// Tries `cases` in order, for a while, as far as the first that fails. There is no outcome if
    /// Python is not to be had, or was stopped.
    async fn first_failure(
        &mut self,
        cases: &[Case],
        size: Size,
        continues: bool,
    ) -> Option<Option<Failure>> {
        let until = self.seconds + SECONDS;
        let (mut rest, mut chunk) = (cases, if continues { cases.len() } else { 8 });
        while !rest.is_empty() && self.seconds <= until {
            let mut batch = Vec::new();
            for (place, case) in rest.iter().enumerate().take(chunk) {
                let spelled = in_small_letters(case, &self.standard);
                batch.extend(self.want(&spelled, size).await.map(|want| (place, spelled, want)));
                self.scheduler.yield_now("Checking", self.passed, MOST_SMALL).await;
            }
            let fields: Vec<_> = batch
                .iter()
                .map(|(_, case, _)| self.plan.for_case(case, self.standard.shape))
                .collect();
            let mut done = chunk.min(rest.len());
            if !batch.is_empty() {
                let job = Job {
                    program: &self.plan.program,
                    call: self.plan.call.as_deref(),
                    cases: &fields,
                    records: false,
                    continues,
                    turns: TURNS,
                };
                let endings = Recording::of(job, self.python, self.scheduler).await.ok()?.endings;
                for ((place, spelled, want), ending) in batch.iter().zip(endings) {
                    self.seconds += ending.seconds.clamp(0.0, 10.0)
                        + if ending.exception.is_some() { 0.1 } else { 0.0 };
                    match self.judge(spelled, &ending, want.number) {
                        Ok(()) => self.passed += usize::from(!continues),
                        Err(_) if size == Size::Large && self.is_limit(spelled, &ending) => {
                            (done, self.skipped) = (place + 1, self.skipped + 1)
                        }
                        Err(why) => {
                            return Some(Some(Failure {
                                case: rest[*place].clone(),
                                ending,
                                want: *want,
                                why,
                                after: None,
                            }));
                        }
                    }
                }
            }
            (rest, chunk) = (&rest[done..], (2 * chunk).min(LARGEST_CHUNK));
        }
        Some(None)
    }

    /// The smallest failure among the inputs that `is_wanted`.
    async fn search(
        &mut self,
        groups: &[(Vec<Case>, Size)],
        is_wanted: impl Fn(&Case) -> bool,
    ) -> Option<Option<Failure>> {
        let shape = self.standard.shape;
        for (cases, size) in groups {
            let cases: Vec<_> =
                cases.iter().filter(|case| is_wanted(case)).take(MOST_SMALL).cloned().collect();
            let Some(mut failure) = self.first_failure(&cases, *size, false).await? else {
                continue;
            };
            let (passed, until) = (self.passed, self.seconds + 2.0 * SECONDS);
            while self.seconds < until {
                let simpler = failure
                    .case
                    .simpler(shape)
                    .filter(|case| shape.objection(case).is_none() && is_wanted(case));
                match self
                    .first_failure(&simpler.take(MOST_SMALL).collect::<Vec<_>>(), *size, false)
                    .await?
                {
                    Some(smaller) => failure = smaller,
                    None => break,
                }
            }
            self.passed = passed;
            return Some(Some(failure));
        }
        Some(None)
    }

    /// A failure that needs an earlier call, with the one call that is enough if there is such.
    async fn second_call(&mut self, small: &[Case]) -> Option<Option<Failure>> {
        let cases: Vec<_> = small.iter().take(IN_A_ROW).cloned().collect();
        let Some(failure) = self.first_failure(&cases, Size::Small, true).await? else {
            return Some(None);
        };
        let earlier = &cases[..cases.iter().position(|case| *case == failure.case).unwrap_or(0)];
        for first in earlier {
            if let Some(failure) = self
                .first_failure(&[first.clone(), failure.case.clone()], Size::Small, true)
                .await?
            {
                return Some(Some(Failure { after: Some(first.clone()), ..failure }));
            }
        }
        Some(Some(Failure { after: earlier.last().cloned(), ..failure }))
    }
}

/// There is none without a goal, or if the program takes no input that can be varied.
pub async fn check(
    question: &Question,
    python: &impl Python,
    scheduler: &Scheduler,
) -> Option<Feedback> {
    let plan = Plan::of(question).ok().filter(Plan::takes_input)?;
    let standard = verdict::standard(question)?;
    let shape = standard.shape;
    let groups =
        standard.cases(verdict::on_screen(question, &standard.solution, shape, scheduler).await);
    // A memo whose keys run together, as in `str(i) + str(j)`, goes wrong only on such.
    let varied = standard.problem.map_or(Vec::new(), |_| shape.varied());
    let groups = [&groups[..], &[(varied, Size::Large)]].concat();
    let outline = Outline::of(&plan.program);
    let (fixed_size, kept) = (outline.fixed_size(), outline.kept_table().map(String::from));
    let mut judge = Judge {
        plan,
        standard,
        python,
        scheduler,
        fixed_size,
        passed: 0,
        skipped: 0,
        seconds: 0.0,
    };
    let mut failure = judge.search(&groups, |_| true).await?;
    if failure.is_none() && judge.plan.call.is_some() {
        failure = judge.second_call(&groups[0].0).await?;
    }
    let Some(failure) = failure else {
        let skipped = match judge.skipped {
            0 => Text::default(),
            skipped => say!(
                " It was too slow, too deep or had too small a table for {}.",
                count(skipped, "large input")
            ),
        };
        let lines = vec![
            Line::label(&say!("It passes all {}.", count(judge.passed as u64, "case")).plain()),
            Line::note(say!(
                "They are the smallest inputs and some larger ones. That is good evidence, but no proof.{}",
                skipped
            )),
        ];
        return (judge.passed > 0).then_some(Feedback {
            exception: None,
            judgement: Judgement::Passed { passed: true, cases: judge.passed },
            passed: true,
            lines,
        });
    };
    let heading = if failure.after.is_some() {
        "Right on a first call, and wrong on a second:"
    } else {
        "Not yet. The smallest case that fails:"
    };
    let mut lines = vec![Line::label(heading)];
    lines.extend(judge.describe(&failure).into_iter().take(if failure.after.is_some() {
        1
    } else {
        2
    }));
    if let Some(name) = kept.filter(|_| failure.after.is_none() && judge.plan.call.is_some()) {
        lines.push(Line::note(say!(
            "Its own example runs first, and {} is not made anew for the call. If that is the cause, make the table in the function.",
            strong(&Text::quote(shorten(&name, 18)))
        )));
    }
    let is_empty = |case: &Case| {
        shape.lists != Lists::None && (case.x.is_empty() || shape.has_y() && case.y.is_empty())
    };
    if is_empty(&failure.case) && failure.after.is_none() {
        match judge.search(&groups, |case| !is_empty(case)).await? {
            Some(other) => lines.extend(
                [Line::label("The smallest that is not empty:")]
                    .into_iter()
                    .chain(judge.describe(&other)),
            ),
            None => lines.push(Line::note(say!(
                "All the inputs that are not empty pass. Many judges promise such an input."
            ))),
        }
    }
    let exception = failure.ending.exception.as_ref().map(|exception| exception.kind.clone());
    Some(Feedback { exception, judgement: judge.judgement(&failure), passed: false, lines })
}
