//! What a rule is judged against: one of the problems, or a teacher's solution and example.

use std::sync::Arc;

use super::{Case, Lists, Problem, Shape};
use crate::rule::{self, INFINITY, Rule, Value};

/// How many seeded larger inputs follow the small ones.
const SEEDED: u64 = 120;

#[derive(Clone)]
pub struct Standard {
    pub shape: Shape,
    pub solution: Arc<Rule>,
    /// A teacher's has none, and so no solver.
    pub problem: Option<&'static Problem>,
    /// The example's letters.
    alphabet: Vec<String>,
}

/// Which inputs, and so where their right answers come from.
#[derive(Clone, Copy, PartialEq)]
pub enum Size {
    /// A solver can try every possibility.
    Small,
    /// Only the solution can judge it. It is skipped if that or the rule meets a limit.
    Large,
}

impl Standard {
    pub fn of(problem: &'static Problem) -> Self {
        let solution = Arc::new(rule::parse(problem.solution).expect("a solution is a rule"));
        Self { shape: problem.shape, solution, problem: Some(problem), alphabet: Vec::new() }
    }

    /// `shape` is like that of the example, which has this `alphabet`.
    pub fn of_teacher(solution: Rule, shape: Shape, alphabet: Vec<String>) -> Self {
        Self { shape, solution: Arc::new(solution), problem: None, alphabet }
    }

    /// The inputs to try, in their order.
    pub fn cases(&self, on_screen: Option<Case>) -> [(Vec<Case>, Size); 4] {
        let shape = self.shape;
        let spelled = |cases: Vec<Case>| {
            cases.into_iter().map(|case| Case { alphabet: self.alphabet.clone(), ..case }).collect()
        };
        let seeds = if shape.lists == Lists::None { 0 } else { SEEDED };
        [
            (spelled(shape.small()), Size::Small),
            (spelled((1..=seeds).map(|seed| shape.seeded(seed)).collect()), Size::Small),
            (Vec::from_iter(on_screen.filter(|case| shape.objection(case).is_none())), Size::Large),
            (spelled(shape.large()), Size::Large),
        ]
    }

    /// The solver's answer, if there is one for an input of this size.
    pub fn solve(&self, case: &Case, size: Size) -> Option<Value> {
        let problem = self.problem.filter(|_| size == Size::Small)?;
        let number = problem.solve(case);
        Some(if problem.name == "subset-sum" {
            Value::truth(number != 0)
        } else {
            Value::number(number)
        })
    }

    pub fn accepts(&self, got: i64, want: i64) -> bool {
        accepts(self.problem, got, want)
    }
}

/// Whether an answer is right. Where there is no way to pay, judges ask for -1.
pub fn accepts(problem: Option<&Problem>, got: i64, want: i64) -> bool {
    got == want || (got, want) == (-1, INFINITY) && problem.is_some()
}
