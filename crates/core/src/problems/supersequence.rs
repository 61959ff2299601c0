//! The shortest common supersequence.

use super::{Case, Problem, Shape, Traced, Witness, lcs};

pub const PROBLEM: Problem = Problem {
    name: "supersequence",
    title: "Shortest supersequence",
    statement: "The length of the shortest string that has both X and Y as subsequences.",
    meaning: "the length of the shortest string that holds the first i symbols of X and the first j of Y",
    solution: "\
def f(i, j):
    if i == 0 or j == 0:
        return i + j
    if X[i-1] == Y[j-1]:
        return f(i-1, j-1) + 1
    return 1 + min(f(i-1, j), f(i, j-1))

answer = f(m, n)",
    hints: [
        "Let f(i, j) be the length of the shortest string that holds the first i symbols of X and the first j of Y.",
        "If one prefix is empty, the other is the answer by itself.",
        "One symbol can end both prefixes if they end alike. Otherwise it ends one of them: try each.",
    ],
    shape: Shape::TWO_STRINGS,
    example: ("GREEN", "ORANGE", 0),
};

/// The two can share the symbols of any common subsequence, and no others.
pub fn solve(case: &Case) -> i64 {
    (case.x.len() + case.y.len()) as i64 - lcs::solve(case)
}

pub fn witness(traced @ Traced { x, y, .. }: &Traced) -> Witness {
    let edge = x[..traced.end().i].iter().chain(&y[..traced.end().j]);
    let rest = traced.moves().map(|(from, to)| if to.i < from.i { &x[to.i] } else { &y[to.j] });
    Witness::string("A shortest supersequence", edge.chain(rest).cloned())
}
