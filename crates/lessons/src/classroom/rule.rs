//! The recurrence case by case, which a presenter shows in place of the code.

use super::code::{self, Case};
use crate::lesson::{CodeLine, Lesson, Listing, Operation};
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
pub fn rule(lesson: &dyn Lesson, view: View, step: u64, running: CodeLine) -> Option<Listing> {
    if !code::is_offered(view) {
        return lesson.cases(running);
    }
    let is_memo = view == View::Memoization;
    let lines = if is_memo { MEMO } else { TABLE };
    // In both, a match and a mismatch come last.
    let (matched, mismatched) = (lines.len() - 2, lines.len() - 1);
    let (lines, lit) = match Case::of(view, running) {
        // No case is running at the start, or while the class is being asked.
        Case::Start => (lines, 0),
        Case::Base => (lines, 1),
        Case::Hit => (lines, 2),
        Case::Match => (lines, matched),
        Case::Mismatch => (lines, mismatched),
        Case::Store => match lesson.operation(step) {
            Some(Operation::Return(table, cell)) if table.matches(cell) => (lines, matched),
            _ => (lines, mismatched),
        },
        Case::Back(arrow) => (WAY_BACK, 1 + arrow as usize),
    };
    Some(Listing { lines: lines.iter().copied().map(String::from).collect(), lit })
}

pub fn is_offered(view: View) -> bool {
    matches!(view, View::Tabulation | View::Memoization | View::Align)
}
