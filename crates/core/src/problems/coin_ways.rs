//! Counting the ways to make change.

use super::{Case, Numbers, Problem, Shape, Thing, Traced, Witness, payments};
use crate::Cell;

pub const PROBLEM: Problem = Problem {
    name: "coin-ways",
    title: "Ways to pay",
    statement: "In how many ways can coins of X make the amount K, each as often as wanted? Their order does not count.",
    meaning: "the number of ways to make j from the first i coins",
    solution: "\
columns = K

def f(i, j):
    if j == 0:
        return 1
    if i == 0:
        return 0
    if X[i-1] > j:
        return f(i-1, j)
    return f(i-1, j) + f(i, j - X[i-1])

answer = f(m, K)",
    hints: [
        "Let f(i, j) be the number of ways to make j from the first i coins. With the amount alone, each order would count.",
        "There is one way to pay nothing, and no way to pay something with no coins.",
        "Either the last coin is never used, or it is used once and may be used again. Add the two.",
    ],
    shape: Shape {
        lengths: [1, 5],
        ..Shape::list_and_k(
            "Coins",
            Numbers { are_distinct: true, ..Numbers::from(1, [1, 12]) },
            "Amount",
        )
    },
    example: ("1, 2, 5", "", 6),
};

pub fn solve(Case { x, k, .. }: &Case) -> i64 {
    payments(x, *k).len() as i64
}

/// Each path that ends in column 0 is one way, so this follows the first few.
pub fn witness(Traced { run, case, path, .. }: &Traced) -> Witness {
    let ways_at = |cell: Cell| run.value(cell).number;
    let way = |mut skipped: i64| {
        let (mut cell, mut coins) = (path[0], Vec::new());
        while cell.j > 0 {
            let using =
                cell.j.checked_sub(case.x[cell.i - 1] as usize).map(|j| Cell::new(cell.i, j));
            match using.filter(|&using| skipped < ways_at(using)) {
                Some(using) => {
                    coins.push(case.x[cell.i - 1]);
                    cell = using;
                }
                None => {
                    skipped -= using.map_or(0, ways_at);
                    cell.i -= 1;
                }
            }
        }
        coins
    };
    let ways: Vec<_> = (0..ways_at(path[0]).min(6)).map(way).collect();
    let sum = |way: &Vec<i64>| {
        if way.is_empty() {
            "no coins".into()
        } else {
            way.iter().map(i64::to_string).collect::<Vec<_>>().join("+")
        }
    };
    let what = if ways_at(path[0]) > 6 { "The first ways" } else { "The ways" };
    Witness::numbers(what, &ways.iter().map(sum).collect::<Vec<String>>(), Thing::Coins(ways))
}
