//! The longest strictly increasing subsequence.

use super::{Case, Numbers, Problem, Shape, Traced, Witness, longest};

pub const PROBLEM: Problem = Problem {
    name: "increasing",
    title: "Longest increasing subsequence",
    statement: "The length of the longest subsequence of X in which each number is larger than the one before.",
    meaning: "the length of the longest increasing subsequence of the first i numbers that stays below X[j], where j = m sets no bound",
    solution: "\
def f(i, j):
    if i == 0:
        return 0
    if j < m and X[i-1] >= X[j]:
        return f(i-1, j)
    return max(f(i-1, j), f(i-1, i-1) + 1)

answer = f(m, m)",
    hints: [
        "Let f(i, j) be the longest one among the first i numbers that stays below X[j]. Let j = m mean no bound.",
        "With no numbers, the length is 0.",
        "Leave X[i-1] out or, if it is below the bound, take it. It is then the bound for the numbers before it.",
    ],
    shape: Shape::list("Numbers", Numbers { least: None, ..Numbers::from(0, [-5, 14]) }),
    example: ("3, 10, 2, 5, 7, 1, 8", "", 0),
};

pub fn solve(Case { x, .. }: &Case) -> i64 {
    longest(x, |chosen| chosen.is_sorted_by(|a, b| a < b))
}

pub fn witness(traced: &Traced) -> Witness {
    let taken = traced.moves().filter(|(from, to)| to.j != from.j);
    Witness::string("A longest increasing subsequence", taken.map(|(_, to)| traced.x[to.i].clone()))
}
