//! The order in which to multiply a chain of matrices.

use super::{Case, Numbers, Problem, Shape, Thing, Traced, Witness, cheapest_order};
use crate::Cell;

pub const PROBLEM: Problem = Problem {
    name: "matrix-chain",
    title: "Matrix chain",
    statement: "Matrix i is X[i-1] by X[i]. A p by q times a q by r takes p·q·r multiplications. The fewest for the whole chain.",
    meaning: "the fewest for matrices i + 1 to j, whose product is X[i] by X[j]",
    solution: "\
rows = m - 1
columns = m - 1

def f(i, j):
    if j - i < 2:
        return 0
    return min(f(i, k) + f(k, j) + X[i] * X[k] * X[j]
               for k in range(i + 1, j))

answer = f(0, m - 1)",
    hints: [
        "Let f(i, j) be the fewest multiplications for the matrices between dimension i and dimension j.",
        "A single matrix needs none.",
        "Try each place k for the last multiplication. It costs both sides, and X[i] * X[k] * X[j] to join them.",
    ],
    shape: Shape { lengths: [2, 7], ..Shape::list("Dimensions", Numbers::from(1, [1, 20])) },
    example: ("30, 35, 15, 5, 10, 20, 25", "", 0),
};

/// Each multiplication does away with one inner dimension, and they can go in any order.
pub fn solve(Case { x, .. }: &Case) -> i64 {
    cheapest_order(x.len() - 2, |order| {
        let cost = |done: usize| {
            let is_left = |place: &usize| !order[..done].contains(&place.wrapping_sub(1));
            let inner = order[done] + 1;
            let (before, after) = ((0..inner).rfind(is_left), (inner + 1..x.len()).find(is_left));
            [before, Some(inner), after]
                .into_iter()
                .flatten()
                .map(|place| x[place])
                .product::<i64>()
        };
        (0..order.len()).map(cost).sum()
    })
}

pub fn witness(traced: &Traced) -> Witness {
    let splits = traced.splits();
    let matrix = |number: usize| {
        let marks = |mark: &str, has: &dyn Fn(Cell) -> bool| {
            mark.repeat(
                splits
                    .iter()
                    .filter(|split| split.depth > 0 && has(Cell::new(split.from, split.to)))
                    .count(),
            )
        };
        format!(
            "{}A{number}{}",
            marks("(", &|part| part.i + 1 == number),
            marks(")", &|part| part.j == number)
        )
    };
    let chain: Vec<_> = (1..traced.x.len()).map(matrix).collect();
    Witness::numbers("The brackets", &[chain.join(" ")], Thing::Brackets(splits))
}
