//! Tries a rule against a problem: on every small input, on the one on screen, and on larger ones.

use std::sync::Arc;

use super::{Case, Size, Standard};
use crate::rule::{Evaluation, Rule, RuleError, SLICE, Value};

/// The operations for each kind of input, and for shrinking a failure. A slow rule is tried on fewer.
const OPERATIONS: u64 = 30_000_000;
/// About what it costs to set a case up and to solve it plainly.
const SETTING_UP: u64 = 500;

#[derive(Clone, Debug, PartialEq)]
pub enum Verdict {
    Passed { cases: usize },
    Failed(Failure),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Failure {
    pub case: Case,
    pub got: Result<Value, RuleError>,
    pub want: Value,
}

/// Calls `pause` after every short while, with the cases tried so far and the number of all.
pub async fn check(
    rule: Arc<Rule>,
    standard: &Standard,
    on_screen: Option<Case>,
    pause: impl AsyncFn(usize, usize),
) -> Verdict {
    let groups = standard.cases(on_screen);
    let total = groups.iter().map(|(cases, _)| cases.len()).sum();
    let pause = async |tried| pause(tried, total).await;
    let mut judge = Judge { rule, standard, pause, tried: 0, operations: 0 };
    for (cases, size) in groups {
        let until = judge.operations + OPERATIONS;
        for case in cases {
            match judge.attempt(case, size).await {
                Some(Err(failure)) => return Verdict::Failed(judge.shrink(failure, size).await),
                Some(Ok(())) => judge.tried += 1,
                None => {}
            }
            if judge.operations > until {
                break;
            }
        }
    }
    Verdict::Passed { cases: judge.tried }
}

struct Judge<'a, Pause> {
    rule: Arc<Rule>,
    standard: &'a Standard,
    pause: Pause,
    tried: usize,
    operations: u64,
}

impl<Pause: AsyncFn(usize)> Judge<'_, Pause> {
    async fn spend(&mut self, operations: u64) {
        let before = self.operations / SLICE;
        self.operations += operations;
        if self.operations / SLICE > before {
            (self.pause)(self.tried).await;
        }
    }

    async fn answer(&mut self, rule: Arc<Rule>, case: &Case) -> Result<Value, RuleError> {
        let input = case.input(self.standard.shape, &rule.literals);
        let mut run = Evaluation::new(rule, input)?;
        let mut counted = 0;
        while !run.advance(SLICE)? {
            self.spend(run.operations() - std::mem::replace(&mut counted, run.operations())).await;
        }
        self.spend(run.operations() - counted + SETTING_UP).await;
        run.value_of_answer()
    }

    /// Whether the rule passes one case, unless that cannot be judged.
    async fn attempt(&mut self, case: Case, size: Size) -> Option<Result<(), Failure>> {
        let want = match self.standard.solve(&case, size) {
            Some(want) => want,
            None => self.answer(self.standard.solution.clone(), &case).await.ok()?,
        };
        match self.answer(self.rule.clone(), &case).await {
            Ok(got) if self.standard.accepts(got.number, want.number) => Some(Ok(())),
            Err(error) if error.is_limit && size == Size::Large => None,
            got => Some(Err(Failure { case, got, want })),
        }
    }

    /// Makes the input shorter, and its numbers smaller, for as long as it still fails.
    async fn shrink(&mut self, mut failure: Failure, size: Size) -> Failure {
        let shape = self.standard.shape;
        let until = self.operations + OPERATIONS;
        'simpler: loop {
            let case = failure.case.clone();
            for simpler in case.simpler(shape).filter(|case| shape.objection(case).is_none()) {
                if self.operations > until {
                    break;
                }
                if let Some(Err(next)) = self.attempt(simpler, size).await {
                    failure = next;
                    continue 'simpler;
                }
            }
            return failure;
        }
    }
}
