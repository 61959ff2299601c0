//! Cutting a rod.

use super::{Case, Numbers, Problem, Shape, Thing, Traced, Witness};

pub const PROBLEM: Problem = Problem {
    name: "rod",
    title: "Rod cutting",
    statement: "A piece of length c sells for X[c-1]. The most that a rod of length m brings, cut in any way.",
    meaning: "the most that a rod of length j brings",
    solution: "\
def f(j):
    if j == 0:
        return 0
    return max(X[c-1] + f(j-c)
               for c in range(1, j + 1))

answer = f(m)",
    hints: [
        "Let f(j) be the most that a rod of length j brings.",
        "A rod of length 0 brings nothing.",
        "Try each length c for the first piece, the whole rod too. Sell that piece, and cut the rest as well as can be.",
    ],
    shape: Shape::list("Prices", Numbers::from(0, [1, 30])),
    example: ("1, 5, 8, 9, 10, 17, 17, 20", "", 0),
};

/// Each place is cut or not, and the end always is.
pub fn solve(Case { x, .. }: &Case) -> i64 {
    let revenue = |cuts: usize| {
        let ends = (1..=x.len()).filter(|&end| end == x.len() || cuts >> (end - 1) & 1 == 1);
        ends.scan(0, |start, end| Some(x[end - std::mem::replace(start, end) - 1])).sum()
    };
    (0..1 << x.len().saturating_sub(1)).map(revenue).max().unwrap_or(0)
}

pub fn witness(traced: &Traced) -> Witness {
    let pieces: Vec<_> = traced.moves().rev().map(|(from, to)| from.j - to.j).collect();
    Witness::numbers("The lengths of the pieces", &pieces, Thing::Pieces(pieces.clone()))
}
