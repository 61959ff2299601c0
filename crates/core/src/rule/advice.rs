//! What to do about a table that does not hold a rule's calls.

use super::token::{self, Class};
use super::{Evaluation, RuleError, Span};

const SIDES: [&str; 2] = ["rows", "columns"];

impl Evaluation {
    /// The error of a call that lies outside the table, and is no base case.
    pub(super) fn outside(&self, cell: [i64; 2], span: Span) -> RuleError {
        let call = self.rule.call(cell);
        let Some(axis) = self.table.side_in_the_way(cell) else {
            let words = format!(
                "{call} is outside the table, and the calls go on past the limit of 250,000 cells. Unless the input is just too large, they never end: add a base case."
            );
            return RuleError::at(span, words).of_limit();
        };
        let advice = self.swapped_sides().unwrap_or_else(|| {
            format!(
                "Add a base case, or take the line “{}” away, and the table will grow to fit.",
                self.setting(axis)
            )
        });
        let (side, last) = (SIDES[axis], self.usual.last[axis]);
        RuleError::at(
            span,
            format!("{call} is outside the table, whose {side} go from 0 to {last}. {advice}"),
        )
    }

    /// Advice for a rule that gives one side the size that the answer needs along the other.
    pub fn swapped_sides(&self) -> Option<String> {
        let axis = (0..2).find(|&axis| self.table.is_set[axis] && !self.table.is_set[1 - axis])?;
        let call = self.first_call().filter(|_| !self.rule.has_one_index)?;
        let last = self.usual.last[axis];
        let is_cramped = !self.usual.holds(axis, call[axis]) || !self.usual.holds(1 - axis, last);
        (call[1 - axis] == last && call[axis] != last && is_cramped).then(|| {
            let wrong = self.setting(axis);
            let right = wrong.replacen(SIDES[axis], SIDES[1 - axis], 1);
            format!(
                "The function’s first number is the row, so write “{right}” in place of “{wrong}”."
            )
        })
    }

    /// The line that sets a side.
    fn setting(&self, axis: usize) -> String {
        let tokens = token::scan(&self.rule.text).skip_while(|token| token.text != SIDES[axis]);
        let line =
            tokens.take_while(|token| !matches!(token.class, Class::Newline | Class::Comment));
        line.map(|token| token.text).collect::<String>().trim_end().into()
    }
}
