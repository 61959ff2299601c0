//! The largest sum with no two neighbours.

use super::{Case, Numbers, Problem, Shape, Traced, Witness};

pub const PROBLEM: Problem = Problem {
    name: "non-adjacent",
    title: "No two neighbours",
    statement: "The largest sum of some numbers of X, of which no two are neighbours. Taking none gives 0.",
    meaning: "the largest such sum among the first i numbers",
    solution: "\
def f(i):
    if i == 0:
        return 0
    if i == 1:
        return X[0]
    return max(f(i-1), f(i-2) + X[i-1])

answer = f(m)",
    hints: [
        "Let f(i) be the largest such sum among the first i numbers.",
        "No numbers give 0, and one gives itself.",
        "Leave the last number out, or take it and leave out the one before it.",
    ],
    shape: Shape::list("Numbers", Numbers::from(0, [0, 20])),
    example: ("2, 7, 9, 3, 1, 6, 4", "", 0),
};

pub fn solve(Case { x, .. }: &Case) -> i64 {
    let total = |chosen: usize| {
        (0..x.len()).filter(|place| chosen >> place & 1 == 1).map(|place| x[place]).sum()
    };
    (0..1 << x.len()).filter(|chosen| chosen & chosen >> 1 == 0).map(total).max().unwrap_or(0)
}

pub fn witness(traced: &Traced) -> Witness {
    let first = (traced.end().j == 1).then_some(0);
    let others = traced.moves().filter(|(from, to)| from.j - to.j == 2).map(|(from, _)| from.j - 1);
    traced.taken("Taken", first.into_iter().chain(others).collect())
}
