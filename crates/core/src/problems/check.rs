//! Tries a rule against a problem's plain solver: on every small input, and then on larger ones.

use std::sync::Arc;

use super::{Case, Problem};
use crate::rule::{Evaluation, Input, Rule, RuleError, SLICE, Value};

/// How many seeded larger inputs follow the small ones.
const LARGER: u64 = 120;
/// A rule that is slow even on small inputs is tried on fewer of them.
const OPERATIONS: u64 = 60_000_000;
/// About what it costs to set a case up and to solve it plainly.
const SETTING_UP: u64 = 500;

#[derive(Clone, Debug, PartialEq)]
pub enum Verdict {
    Passed { cases: usize },
    Failed { case: Case, got: Result<Value, RuleError>, want: i64 },
}

/// Calls `pause` after every short while, with the cases tried so far and the number of all.
pub async fn check(
    rule: Arc<Rule>,
    problem: &'static Problem,
    pause: impl AsyncFn(usize, usize),
) -> Verdict {
    let shape = problem.shape;
    let cases: Vec<_> = shape.small().chain((1..=LARGER).map(|seed| shape.seeded(seed))).collect();
    let pause = async |tried| pause(tried, cases.len()).await;
    let mut judge = Judge { rule, problem, pause, tried: 0, operations: 0 };
    for case in &cases {
        if let Some(verdict) = judge.attempt(case).await {
            return judge.shrink(case.clone(), verdict).await;
        }
        judge.tried += 1;
        if judge.operations > OPERATIONS {
            break;
        }
    }
    Verdict::Passed { cases: judge.tried }
}

struct Judge<Pause> {
    rule: Arc<Rule>,
    problem: &'static Problem,
    pause: Pause,
    tried: usize,
    operations: u64,
}

impl<Pause: AsyncFn(usize)> Judge<Pause> {
    async fn spend(&mut self, operations: u64) {
        let before = self.operations / SLICE;
        self.operations += operations;
        if self.operations / SLICE > before {
            (self.pause)(self.tried).await;
        }
    }

    async fn answer(&mut self, case: &Case) -> Result<Value, RuleError> {
        let [x, y] = case.symbols(self.problem.shape);
        let input = Input::new([&x, &y], true, case.k, &self.rule.literals);
        let mut run = Evaluation::new(self.rule.clone(), input)?;
        let mut counted = 0;
        while !run.advance(SLICE)? {
            self.spend(run.operations - std::mem::replace(&mut counted, run.operations)).await;
        }
        let answer = run.answer().map_err(|failure| failure.error)?;
        self.spend(run.operations - counted + answer.operations + SETTING_UP).await;
        Ok(answer.value.unwrap_or_default())
    }

    /// The verdict on one case, if the rule fails it.
    async fn attempt(&mut self, case: &Case) -> Option<Verdict> {
        let got = self.answer(case).await;
        let want = (self.problem.solve)(case);
        let is_wrong = got.as_ref().map(|value| value.number) != Ok(want);
        is_wrong.then(|| Verdict::Failed { case: case.clone(), got, want })
    }

    /// A small case has no smaller one that fails. A larger one loses what symbols it can.
    async fn shrink(&mut self, mut case: Case, mut verdict: Verdict) -> Verdict {
        'shorter: loop {
            for shorter in self.problem.shape.shortened(&case) {
                if let Some(failed) = self.attempt(&shorter).await {
                    case = shorter;
                    verdict = failed;
                    continue 'shorter;
                }
            }
            return verdict;
        }
    }
}
