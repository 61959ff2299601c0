//! The number of ways to find Y in X.

use super::{Case, Problem, Shape, Traced, Witness, subsequences};

pub const PROBLEM: Problem = Problem {
    name: "distinct",
    title: "Ways to find Y in X",
    statement: "In how many ways can symbols of X be picked, in order, so that they spell Y?",
    meaning: "the number of ways to find the first j symbols of Y among the first i of X",
    solution: "\
def f(i, j):
    if j == 0:
        return 1
    if i == 0:
        return 0
    if X[i-1] == Y[j-1]:
        return f(i-1, j-1) + f(i-1, j)
    return f(i-1, j)

answer = f(m, n)",
    hints: [
        "Let f(i, j) be the number of ways to find the first j symbols of Y among the first i of X.",
        "There is one way to find nothing, and no way to find something in nothing.",
        "Leave the last symbol of X out or, if it matches, use it. Counting adds the two, where a best would choose.",
    ],
    shape: Shape::TWO_STRINGS,
    example: ("rabbbit", "rabbit", 0),
};

pub fn solve(Case { x, y, .. }: &Case) -> i64 {
    subsequences(x).filter(|chosen| chosen == y).count() as i64
}

/// A sum has no one path, so this finds the first few ways itself.
pub fn witness(Traced { x, y, .. }: &Traced) -> Witness {
    if y.is_empty() {
        return Witness::list("The one way", ["pick nothing".into()].into_iter());
    }
    // The last index at which each symbol of Y leaves room for the rest.
    let mut rest = (0..x.len()).rev();
    let latest: Option<Vec<_>> =
        y.iter().rev().map(|symbol| rest.find(|&index| x[index] == *symbol)).collect();
    let mut ways = Vec::new();
    let mut open = vec![Vec::<usize>::new()];
    while let Some((latest, way)) = latest.as_ref().zip(open.pop()).filter(|_| ways.len() < 4) {
        let Some(symbol) = y.get(way.len()) else {
            let indexes: Vec<_> = way.iter().map(usize::to_string).collect();
            ways.push(format!("[{}]", indexes.join(" ")));
            continue;
        };
        let next = way.last().map_or(0, |last| last + 1)..=latest[y.len() - 1 - way.len()];
        let next: Vec<_> = next.filter(|&index| x[index] == *symbol).take(4).collect();
        open.extend(next.into_iter().rev().map(|index| [&way[..], &[index]].concat()));
    }
    Witness::list("The first ways, by their indexes in X", ways.into_iter())
}
