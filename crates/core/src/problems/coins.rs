//! Making change with the fewest coins.

use super::{Case, Numbers, Problem, Shape, Thing, Traced, Witness, payments};
use crate::rule::INFINITY;

pub const PROBLEM: Problem = Problem {
    name: "coins",
    title: "Fewest coins",
    statement: "The fewest coins that make the amount K, each coin of X as often as wanted. If there is no way, inf or -1.",
    meaning: "the fewest coins that make the amount a",
    solution: "\
def f(a):
    if a == 0:
        return 0
    return min((f(a - c) + 1 for c in X if c <= a),
               default=inf)

answer = f(K)",
    hints: [
        "Let f(a) be the fewest coins that make the amount a.",
        "The amount 0 takes no coins. An amount that cannot be made takes inf, which no min will choose.",
        "Try each coin that fits as the last one, and pay the rest as well as can be.",
    ],
    shape: Shape {
        lengths: [1, 5],
        ..Shape::list_and_k("Coins", Numbers::from(1, [1, 12]), "Amount")
    },
    example: ("1, 3, 4", "", 10),
};

pub fn solve(Case { x, k, .. }: &Case) -> i64 {
    payments(x, *k).into_iter().min().unwrap_or(INFINITY)
}

pub fn witness(traced: &Traced) -> Witness {
    if traced.end().j > 0 {
        return Witness::numbers::<i64>("Ways to pay", &[], Thing::Coins(Vec::new()));
    }
    let coins: Vec<_> = traced.moves().map(|(from, to)| (from.j - to.j) as i64).collect();
    Witness::numbers("The coins", &coins, Thing::Coins(vec![coins.clone()]))
}
