//! The longest common substring.

use super::{Case, Problem, Shape, Traced, Witness};

pub const PROBLEM: Problem = Problem {
    name: "substring",
    title: "Longest common substring",
    statement: "The length of the longest run of neighbouring symbols that is in both X and Y.",
    meaning: "the length of the common run that ends at the last of the first i symbols of X and of the first j of Y",
    solution: "\
def f(i, j):
    if i == 0 or j == 0 or X[i-1] != Y[j-1]:
        return 0
    return f(i-1, j-1) + 1

answer = max(f(i, j) for i in range(m + 1)
                     for j in range(n + 1))",
    hints: [
        "Let f(i, j) be the length of the common run that ends just at X[i-1] and Y[j-1].",
        "No run ends in an empty prefix, or at two symbols that differ.",
        "A match makes the run before it one longer. The best run may end anywhere, so the answer is the largest cell.",
    ],
    shape: Shape::TWO_STRINGS,
    example: ("ABABCA", "BABCBA", 0),
};

pub fn solve(Case { x, y, .. }: &Case) -> i64 {
    let is_shared =
        |&length: &usize| x.windows(length).any(|run| y.windows(length).any(|other| other == run));
    (1..=x.len()).rfind(is_shared).unwrap_or(0) as i64
}

pub fn witness(traced: &Traced) -> Witness {
    Witness::string(
        "A longest common substring",
        traced.moves().map(|(_, to)| traced.x[to.i].clone()),
    )
}
