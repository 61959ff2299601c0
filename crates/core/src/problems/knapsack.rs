//! The 0/1 knapsack.

use super::{Case, Lists, Numbers, Problem, Shape, Traced, Witness, subsequences};

pub const PROBLEM: Problem = Problem {
    name: "knapsack",
    title: "Knapsack",
    statement: "Item i weighs X[i] and is worth Y[i]. The most that items of a total weight up to K are worth, each taken once at most.",
    meaning: "the most that some of the first i items are worth, if together they weigh j at most",
    solution: "\
columns = K

def f(i, j):
    if i == 0:
        return 0
    if X[i-1] > j:
        return f(i-1, j)
    return max(f(i-1, j), f(i-1, j - X[i-1]) + Y[i-1])

answer = f(m, K)",
    hints: [
        "Let f(i, j) be the most that the first i items can give in a sack that holds j. The columns are then 0 to K.",
        "With no items there is nothing to gain.",
        "Leave the last item or, if it fits, pack it and fill what room is left from the others.",
    ],
    shape: Shape {
        lists: Lists::Pairs,
        numbers: Some(Numbers { usual: [[1, 9], [1, 20]], ..Numbers::from(0, [1, 9]) }),
        k: Some(24),
        labels: ["Weights", "Values", "Capacity"],
        ..Shape::TWO_STRINGS
    },
    example: ("5, 4, 6, 3", "10, 40, 30, 50", 10),
};

pub fn solve(Case { x, y, k, .. }: &Case) -> i64 {
    let total = |chosen: Vec<i64>| chosen.iter().sum::<i64>();
    let sacks = subsequences(x).map(total).zip(subsequences(y).map(total));
    sacks.filter(|(weight, _)| weight <= k).map(|(_, worth)| worth).max().unwrap_or(0)
}

pub fn witness(traced @ Traced { x, y, .. }: &Traced) -> Witness {
    // An item that weighs nothing leaves the column as it is.
    let is_gift = |item: usize| x[item] == "0" && y[item] != "0" && !y[item].starts_with('-');
    let packed = traced.moves().filter(|(from, to)| to.j < from.j || is_gift(to.i));
    Witness::list("Packed", packed.map(|(_, to)| format!("weight {} worth {}", x[to.i], y[to.i])))
}
