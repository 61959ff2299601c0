//! The cheapest path through a grid.

use super::{Case, Lists, Numbers, Problem, Shape, Thing, Traced, Witness};

pub const PROBLEM: Problem = Problem {
    name: "grid-path",
    title: "Cheapest path",
    statement: "The least sum of the numbers on a path from the top left of the grid X to its bottom right, moving right or down.",
    meaning: "the least sum of a path that ends at X[i][j]",
    solution: "\
def f(i, j):
    if i == 0 and j == 0:
        return X[0][0]
    if i == 0:
        return f(i, j-1) + X[i][j]
    if j == 0:
        return f(i-1, j) + X[i][j]
    return min(f(i-1, j), f(i, j-1)) + X[i][j]

answer = f(m-1, n-1)",
    hints: [
        "Let f(i, j) be the least sum of a path from the top left that ends at X[i][j]. The grid has m rows and n columns.",
        "The path to the top left is that one number. The top row and the left column can be entered in only one way.",
        "Come from above or from the left, whichever is cheaper, and add this number.",
    ],
    shape: Shape {
        lists: Lists::Grid,
        lengths: [1, 7],
        ..Shape::list("Grid", Numbers::from(0, [0, 9]))
    },
    example: ("1 3 1 2 8\n1 5 1 9 1\n4 2 1 1 3", "", 0),
};

/// Each move goes down or does not.
pub fn solve(Case { x, width, .. }: &Case) -> i64 {
    let width = width.unwrap_or(1);
    let (downs, moves) = (x.len() / width - 1, x.len() / width + width - 2);
    let sum = |path: usize| {
        let places = (0..moves).scan(0, |place, number| {
            *place += if path >> number & 1 == 1 { width } else { 1 };
            Some(x[*place])
        });
        x[0] + places.sum::<i64>()
    };
    (0..1_usize << moves)
        .filter(|path| path.count_ones() as usize == downs)
        .map(sum)
        .min()
        .unwrap_or(0)
}

pub fn witness(Traced { case, path, .. }: &Traced) -> Witness {
    let path: Vec<_> = path.iter().rev().copied().collect();
    let numbers: Vec<_> =
        path.iter().map(|cell| case.x[cell.i * case.width.unwrap_or(1) + cell.j]).collect();
    Witness::numbers("The path", &numbers, Thing::Path(path))
}
