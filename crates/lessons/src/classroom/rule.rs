//! The recurrence case by case, which a presenter shows in place of the code.

use super::code::Listing;
use crate::lesson::{Lesson, Operation};
use crate::settings::View;

// Each starts with its left side. A case has its condition on a line of its own.
const TABLE: &[&str] = &[
    "dp[i][j] =",
    "0\nif i = 0 or j = 0",
    "↖\u{fe0e} dp[i-1][j-1] + 1\nif X[i] = Y[j]",
    "max(↑ dp[i-1][j], ← dp[i][j-1])\notherwise",
];
const MEMO: &[&str] = &[
    "lcs(i, j) =",
    "0\nif i = 0 or j = 0",
    "memo[i][j]\nif that is known",
    "↖\u{fe0e} lcs(i-1, j-1) + 1\nif X[i] = Y[j]",
    "max(↑ lcs(i-1, j), ← lcs(i, j-1))\notherwise",
];
const WAY_BACK: &[&str] = &[
    "From cell (i, j):",
    "↖\u{fe0e} keep X[i]\nif X[i] = Y[j]",
    "↑ drop X[i]\nif above wins",
    "← drop Y[j]\nif left wins",
];

/// The rule at `step`, whose line of pseudocode is `running`. Other views have only their pseudocode.
pub fn rule(
    lesson: &dyn Lesson,
    view: View,
    step: u64,
    running: (usize, usize),
) -> Option<Listing> {
    let (lines, lit) = match (view, running) {
        // No case is running at the start, or while the class is being asked.
        (View::Tabulation, (0, 0)) => (TABLE, 0),
        (View::Tabulation | View::Memoization, (1, line)) => (WAY_BACK, line - 2),
        (View::Tabulation, (_, line)) => (TABLE, if line < 5 { 1 } else { line / 2 }),
        (View::Memoization, (_, 7)) => match lesson.operation(step) {
            Some(Operation::Return(table, cell)) if table.matches(cell) => (MEMO, 3),
            _ => (MEMO, 4),
        },
        (View::Memoization, (_, line)) => (MEMO, if line < 4 { line } else { line / 2 + 1 }),
        _ => return lesson.cases(running),
    };
    Some(Listing { lines: lines.iter().copied().map(String::from).collect(), lit })
}

pub fn is_offered(view: View) -> bool {
    matches!(view, View::Tabulation | View::Memoization | View::Align)
}
