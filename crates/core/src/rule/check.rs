//! Tries a rule against a problem's plain solver: on every small input, and then on larger ones.

use std::sync::Arc;

use super::{Fault, Input, Rule, Run, Value};
use crate::problems::{Case, Problem};

/// How many seeded larger inputs follow the small ones.
const LARGER: usize = 120;
/// A rule that is slow even on small inputs is tried on fewer of them.
const OPERATIONS: u64 = 60_000_000;

#[derive(Clone, Debug, PartialEq)]
pub enum Verdict {
    Passed { cases: usize },
    Failed { case: Case, got: Result<Value, Fault>, want: i64 },
}

pub struct Check {
    rule: Arc<Rule>,
    problem: &'static Problem,
    cases: Box<dyn Iterator<Item = Case>>,
    tried: usize,
    operations: u64,
}

impl Check {
    pub fn new(rule: Arc<Rule>, problem: &'static Problem) -> Self {
        let cases =
            problem.shape.small().chain((1..=LARGER as u64).map(|seed| problem.shape.seeded(seed)));
        Self { rule, problem, cases: Box::new(cases), tried: 0, operations: 0 }
    }

    /// The verdict on one case, if the rule fails it.
    fn attempt(&mut self, case: &Case) -> Option<Verdict> {
        let [x, y] = case.symbols(self.problem.shape);
        let input = Input::new([&x, &y], true, case.k, &self.rule.literals);
        let got = Run::solved(self.rule.clone(), input).and_then(|run| {
            self.operations += run.operations;
            run.answer()
                .map(|answer| answer.value.unwrap_or_default())
                .map_err(|failure| failure.fault)
        });
        let want = (self.problem.solve)(case);
        (got.as_ref().map(|value| value.number) != Ok(want)).then(|| Verdict::Failed {
            case: case.clone(),
            got,
            want,
        })
    }

    /// Tries one more case, and gives the verdict once there is one.
    pub fn advance(&mut self) -> Option<Verdict> {
        let Some(mut case) = self.cases.next().filter(|_| self.operations < OPERATIONS) else {
            return Some(Verdict::Passed { cases: self.tried });
        };
        self.tried += 1;
        let mut verdict = self.attempt(&case)?;
        // A small case has no smaller one that fails. A larger one loses what it can.
        while let Some(smaller) =
            self.problem.shape.shortened(&case).find_map(|case| Some((self.attempt(&case)?, case)))
        {
            (verdict, case) = smaller;
        }
        Some(verdict)
    }
}
