//! The longest palindromic subsequence.

use super::{Case, Problem, Shape, Traced, Witness, longest};

pub const PROBLEM: Problem = Problem {
    name: "palindrome",
    title: "Longest palindrome",
    statement: "The length of the longest subsequence of X that reads the same backwards.",
    meaning: "the length of the longest palindrome among X[i] to X[j-1]",
    solution: "\
def f(i, j):
    if j - i < 2:
        return max(j - i, 0)
    if X[i] == X[j-1]:
        return f(i+1, j-1) + 2
    return max(f(i+1, j), f(i, j-1))

answer = f(0, m)",
    hints: [
        "Let f(i, j) be the longest palindrome in a middle part of X: from index i up to, but not with, index j.",
        "A part with no symbol gives 0, and a part with one gives 1.",
        "Equal ends wrap what is between them, and add two. Otherwise drop one end or the other.",
    ],
    shape: Shape::ONE_STRING,
    example: ("character", "", 0),
};

pub fn solve(Case { x, .. }: &Case) -> i64 {
    longest(x, |chosen| chosen.iter().eq(chosen.iter().rev()))
}

pub fn witness(traced @ Traced { x, .. }: &Traced) -> Witness {
    let ends = || {
        traced
            .moves()
            .filter(|(from, to)| to.i > from.i && to.j < from.j)
            .map(|(from, _)| &x[from.i])
    };
    let middle = x.get(traced.end().i..traced.end().j).unwrap_or_default();
    Witness::string("A longest palindrome", ends().rev().chain(middle).chain(ends()).cloned())
}
