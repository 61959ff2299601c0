//! The longest common subsequence, on prefixes.

use super::{Case, Problem, Shape, Traced, Witness, longest};

pub const PROBLEM: Problem = Problem {
    name: "lcs",
    title: "LCS",
    statement: "The length of the longest subsequence of both X and Y.",
    meaning: "the LCS length of the first i symbols of X and the first j of Y",
    solution: "\
def f(i, j):
    if i == 0 or j == 0:
        return 0
    if X[i-1] == Y[j-1]:
        return f(i-1, j-1) + 1
    return max(f(i-1, j), f(i, j-1))

answer = f(m, n)",
    hints: [
        "Let f(i, j) be the LCS length of the first i symbols of X and the first j of Y.",
        "An empty prefix shares nothing.",
        "Equal last symbols add one. Otherwise drop the last of X or the last of Y, whichever keeps more.",
    ],
    shape: Shape::TWO_STRINGS,
    example: ("AGGTAB", "GXTXAYB", 0),
};

pub fn solve(Case { x, y, .. }: &Case) -> i64 {
    longest(x, |chosen| {
        let mut rest = y.iter();
        chosen.iter().all(|symbol| rest.any(|other| other == symbol))
    })
}

pub fn witness(traced: &Traced) -> Witness {
    let kept = traced.moves().filter(|(from, to)| to.i < from.i && to.j < from.j);
    Witness::string("A longest common subsequence", kept.map(|(_, to)| traced.x[to.i].clone()))
}
