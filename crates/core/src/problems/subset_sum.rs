//! Subset sum.

use super::{Case, Numbers, Problem, Shape, Traced, Witness, subsequences};

pub const PROBLEM: Problem = Problem {
    name: "subset-sum",
    title: "Subset sum",
    statement: "Do some numbers of X, each taken once at most, add up to K? The answer is True or False.",
    meaning: "whether some of the first i numbers add up to j",
    solution: "\
columns = K

def f(i, j):
    if j == 0:
        return True
    if i == 0:
        return False
    if X[i-1] > j:
        return f(i-1, j)
    return f(i-1, j) or f(i-1, j - X[i-1])

answer = f(m, K)",
    hints: [
        "Let f(i, j) be whether some of the first i numbers add up to j.",
        "Taking none makes 0. With no numbers, nothing else can be made.",
        "Leave the last number out or, if it fits, take it and make the rest from the others. Either will do.",
    ],
    shape: Shape::list_and_k("Numbers", Numbers::from(0, [1, 12]), "Target"),
    example: ("3, 7, 4, 2", "", 9),
};

pub fn solve(Case { x, k, .. }: &Case) -> i64 {
    subsequences(x).any(|chosen| chosen.iter().sum::<i64>() == *k).into()
}

pub fn witness(traced: &Traced) -> Witness {
    if traced.end().j > 0 {
        return traced.taken("Sets with that sum", Vec::new());
    }
    traced.taken(
        "Taken",
        traced.moves().filter(|(from, to)| to.j < from.j).map(|(_, to)| to.i).collect(),
    )
}
