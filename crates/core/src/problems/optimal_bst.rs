//! The optimal binary search tree.

use super::{Case, Numbers, Problem, Shape, Thing, Traced, Witness, cheapest_order};

pub const PROBLEM: Problem = Problem {
    name: "optimal-bst",
    title: "Optimal search tree",
    statement: "Key k is sought X[k] times. The least sum of frequency × depth in a binary search tree, whose root has depth 1.",
    meaning: "the least cost of a tree of keys i to j − 1",
    solution: "\
def f(i, j):
    if i >= j:
        return 0
    visits = sum(X[k] for k in range(i, j))
    return visits + min(f(i, r) + f(r + 1, j)
                        for r in range(i, j))

answer = f(0, m)",
    hints: [
        "Let f(i, j) be the least cost of a tree of the keys from i up to, but not with, j.",
        "A tree with no keys costs nothing.",
        "Try each key as the root. Every search visits the root, so add all the frequencies to the cost of its two sides.",
    ],
    shape: Shape { lengths: [0, 6], ..Shape::list("Frequencies", Numbers::from(0, [0, 20])) },
    example: ("4, 2, 6, 3, 5", "", 0),
};

/// Every tree comes from putting the keys in, in some order. A key lies under another if that came
/// before all the keys from there to it.
pub fn solve(Case { x, .. }: &Case) -> i64 {
    cheapest_order(x.len(), |turns| {
        let is_above = |above: usize, key: usize| {
            turns[above.min(key)..=above.max(key)].iter().all(|&turn| turn >= turns[above])
        };
        (0..x.len())
            .map(|key| x[key] * (0..x.len()).filter(|&above| is_above(above, key)).count() as i64)
            .sum()
    })
}

pub fn witness(traced: &Traced) -> Witness {
    let splits = traced.splits();
    let keys: Vec<_> = splits.iter().map(|split| split.at).collect();
    Witness::numbers("The keys, each before its two sides", &keys, Thing::Tree(splits))
}
