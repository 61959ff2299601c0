//! The longest common subsequence, on suffixes.

pub use super::lcs::solve;
use super::{Problem, Shape, Traced, Witness};

pub const PROBLEM: Problem = Problem {
    name: "lcs-suffix",
    title: "LCS on suffixes",
    statement: "The LCS length again, by comparing first symbols in place of last ones.",
    meaning: "the LCS length of X from index i on and Y from index j on",
    solution: "\
def f(i, j):
    if i == m or j == n:
        return 0
    if X[i] == Y[j]:
        return 1 + f(i+1, j+1)
    return max(f(i+1, j), f(i, j+1))

answer = f(0, 0)",
    hints: [
        "Let f(i, j) be the LCS length of what is left of X from index i, and of Y from index j.",
        "When i is m or j is n, one string has nothing left.",
        "Equal first symbols add one. Otherwise skip the first of X or the first of Y, whichever keeps more.",
    ],
    shape: Shape::TWO_STRINGS,
    example: ("HIEROGLYPH", "MICHELANGELO", 0),
};

pub fn witness(traced: &Traced) -> Witness {
    let kept = traced.moves().rev().filter(|(from, to)| to.i > from.i && to.j > from.j);
    Witness::string("A longest common subsequence", kept.map(|(from, _)| traced.x[from.i].clone()))
}
