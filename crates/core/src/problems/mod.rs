//! Nine problems to write a recurrence for. Each file has one, with a solver that tries every
//! possibility and so shares nothing with its rule.

mod case;
mod cases;
pub mod check;
mod distinct;
mod edit_distance;
mod increasing;
mod knapsack;
mod lcs;
mod lcs_suffix;
mod palindrome;
mod shape;
mod substring;
mod supersequence;

pub use case::Case;
pub use shape::{Lists, Numbers, Shape};

use crate::Cell;

/// The first is the default. The names are public.
pub const PROBLEMS: [&Problem; 9] = [
    &edit_distance::PROBLEM,
    &lcs::PROBLEM,
    &lcs_suffix::PROBLEM,
    &substring::PROBLEM,
    &supersequence::PROBLEM,
    &distinct::PROBLEM,
    &palindrome::PROBLEM,
    &increasing::PROBLEM,
    &knapsack::PROBLEM,
];

#[derive(Debug)]
pub struct Problem {
    pub name: &'static str,
    pub title: &'static str,
    pub statement: &'static str,
    /// What a cell of the solution means, to follow "f(i, j) is".
    pub meaning: &'static str,
    pub solution: &'static str,
    /// On the subproblem, the base case and the choice.
    pub hints: [&'static str; 3],
    pub shape: Shape,
    /// X, Y and K.
    pub example: (&'static str, &'static str, i64),
    pub solve: fn(&Case) -> i64,
    /// The thing itself, from the solution's path.
    pub witness: fn(&Traced) -> Witness,
}

impl PartialEq for Problem {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Problem {
    pub fn named(name: &str) -> Option<&'static Self> {
        PROBLEMS.into_iter().find(|problem| problem.name.eq_ignore_ascii_case(name))
    }

    /// Where a learner starts. It runs, and is wrong.
    pub fn outline(&self) -> String {
        let columns = if self.solution.starts_with("columns = K") { "columns = K\n\n" } else { "" };
        // The hints lead to the solution's own last call.
        let last = self.solution.lines().find(|line| line.starts_with("answer = f("));
        format!(
            "{columns}def f(i, j):\n    # What does f(i, j) mean?\n    # The base case, then the choice.\n    return 0\n\n{}",
            last.unwrap_or("answer = f(m, n)")
        )
    }
}

/// A path through the solution's table, from the answer's cell to a base case.
pub struct Traced<'a> {
    pub path: &'a [Cell],
    pub x: &'a [String],
    pub y: &'a [String],
}

/// What an answer stands for: some words, and then symbols or short phrases.
#[derive(Debug, PartialEq)]
pub struct Witness {
    pub what: &'static str,
    pub parts: Vec<String>,
    /// Whether the parts spell a string, and are no list.
    pub is_string: bool,
}

impl Witness {
    fn string(what: &'static str, parts: impl Iterator<Item = String>) -> Self {
        Self { what, parts: parts.collect(), is_string: true }
    }

    fn list(what: &'static str, parts: impl Iterator<Item = String>) -> Self {
        Self { is_string: false, ..Self::string(what, parts) }
    }
}

impl Traced<'_> {
    /// Each move as the cell that it leaves and the one that it reaches, from the base case's end.
    fn moves(&self) -> impl DoubleEndedIterator<Item = (Cell, Cell)> {
        self.path.windows(2).rev().map(|pair| (pair[0], pair[1]))
    }

    fn end(&self) -> Cell {
        self.path.last().copied().unwrap_or_default()
    }
}

/// Every subsequence of `items`, once for each way to choose it.
fn subsequences(items: &[i64]) -> impl Iterator<Item = Vec<i64>> {
    (0..1_usize << items.len()).map(|chosen| {
        items
            .iter()
            .enumerate()
            .filter(|(place, _)| chosen >> place & 1 == 1)
            .map(|(_, &item)| item)
            .collect()
    })
}

/// The length of the longest subsequence of `items` that `holds`.
fn longest(items: &[i64], holds: impl Fn(&[i64]) -> bool) -> i64 {
    subsequences(items)
        .filter(|chosen| holds(chosen))
        .map(|chosen| chosen.len() as i64)
        .max()
        .unwrap_or(0)
}
