//! Levenshtein's edit distance.

use super::{Case, Problem, Shape, Traced, Witness, subsequences};

pub const PROBLEM: Problem = Problem {
    name: "edit-distance",
    title: "Edit distance",
    statement: "The fewest insertions, deletions and substitutions that turn X into Y.",
    meaning: "the edit distance from the first i symbols of X to the first j of Y",
    solution: "\
def f(i, j):
    if i == 0 or j == 0:
        return i + j
    if X[i-1] == Y[j-1]:
        return f(i-1, j-1)
    return 1 + min(f(i-1, j-1), f(i-1, j), f(i, j-1))

answer = f(m, n)",
    hints: [
        "Let f(i, j) be the fewest edits that turn the first i symbols of X into the first j of Y.",
        "If one prefix is empty, each symbol of the other takes one edit.",
        "Equal last symbols cost nothing. Otherwise pay one to substitute, delete or insert, and take the cheapest.",
    ],
    shape: Shape::TWO_STRINGS,
    example: ("kitten", "sitting", 0),
};

/// Some symbols of X are paired with as many of Y, in order. All others are deleted or inserted.
pub fn solve(Case { x, y, .. }: &Case) -> i64 {
    let mut fewest = x.len() + y.len();
    let targets = subsequences(y).collect::<Vec<_>>();
    for kept in subsequences(x) {
        for target in targets.iter().filter(|target| target.len() == kept.len()) {
            let substitutions = kept.iter().zip(target).filter(|(a, b)| a != b).count();
            fewest = fewest.min(x.len() + y.len() - 2 * kept.len() + substitutions);
        }
    }
    fewest as i64
}

pub fn witness(traced @ Traced { x, y, .. }: &Traced) -> Witness {
    let delete = |a: &String| format!("delete {a}");
    let insert = |b: &String| format!("insert {b}");
    let edge = x[..traced.end().i].iter().map(delete).chain(y[..traced.end().j].iter().map(insert));
    let edits = traced.moves().filter_map(|(from, to)| {
        let (a, b) = (&x[from.i - 1], &y[from.j - 1]);
        match (to.i < from.i, to.j < from.j) {
            (true, true) => (a != b).then(|| format!("change {a} to {b}")),
            (true, false) => Some(delete(a)),
            (false, _) => Some(insert(b)),
        }
    });
    Witness::list("The edits", edge.chain(edits))
}
