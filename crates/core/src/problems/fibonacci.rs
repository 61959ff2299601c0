//! The Fibonacci numbers.

use super::{Case, Lists, Numbers, Problem, Shape, Thing, Traced, Witness};
use crate::Cell;

pub const PROBLEM: Problem = Problem {
    name: "fibonacci",
    title: "Fibonacci",
    statement: "Each Fibonacci number is the sum of the two before it, from F(0) = 0 and F(1) = 1. What is F(K)?",
    meaning: "Fibonacci number i",
    solution: "\
def f(i):
    if i < 2:
        return i
    return f(i-1) + f(i-2)

answer = f(K)",
    hints: [
        "Let f(i) be Fibonacci number i.",
        "A number needs the two before it, so the first two must be given.",
        "There is nothing to choose: add the two smaller problems.",
    ],
    shape: Shape { lists: Lists::None, k: Some(25), ..Shape::list("X", Numbers::from(0, [0, 0])) },
    example: ("", "", 6),
};

/// A shallow diagonal of Pascal's triangle adds up to it.
pub fn solve(Case { k, .. }: &Case) -> i64 {
    let choose = |n: i64, r: i64| (1..=r).fold(1, |ways, more| ways * (n - r + more) / more);
    (0..(k + 1) / 2).map(|twos| choose(k - 1 - twos, twos)).sum()
}

pub fn witness(Traced { run, case, .. }: &Traced) -> Witness {
    let sides: Vec<_> = (1..=case.k as usize).map(|j| run.value(Cell::new(0, j)).number).collect();
    Witness::numbers(
        "Squares that fit together, by their sides",
        &sides,
        Thing::Squares(sides.clone()),
    )
}
