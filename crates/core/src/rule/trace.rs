//! The record of one evaluation, from which a lesson tells what a step did.

use super::tree::Variable;
use super::{Span, Value};
use crate::symbols::Side;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Call {
    /// It may lie outside the table.
    pub cell: [i64; 2],
    pub value: Value,
}

/// What stood for a name, a symbol, a call or a comprehension.
#[derive(Clone, Debug)]
pub struct Substitution {
    pub span: Span,
    /// One value, or a comprehension's first few.
    pub values: Vec<Value>,
    /// The cell, if it is a call.
    pub cell: Option<[i64; 2]>,
}

/// An expression, with the values that stood in it.
#[derive(Clone, Debug, Default)]
pub struct Shown {
    pub span: Span,
    /// In the order of the text. None lies within another.
    pub substitutions: Vec<Substitution>,
}

#[derive(Clone, Debug, Default)]
pub struct Trace {
    pub calls: Vec<Call>,
    /// The calls that the value was made from.
    pub sources: Vec<Call>,
    /// The symbols that were read: of X (0) or Y (1), and from which index.
    pub symbols: Vec<(Side, usize)>,
    /// The last condition that read a symbol, and whether it held.
    pub condition: Option<(Span, bool)>,
    /// The first few values that `max` and `min` chose from.
    pub choices: Vec<Value>,
    /// What gave the value.
    pub shown: Shown,
    pub value: Option<Value>,
    pub operations: u64,
    /// Whether values go into `shown`. Those of an `if`, a `for` or a comprehension's inside do not.
    pub(super) is_recording: bool,
    /// What last gave each variable its value.
    assigned: Vec<(Variable, Shown)>,
}

impl Trace {
    pub(super) fn begin_expression(&mut self, span: Span) {
        self.shown = Shown { span, substitutions: Vec::new() };
        self.is_recording = true;
    }

    pub(super) fn end_expression(&mut self) {
        // The test of `a if test else b` runs first, and stands second.
        self.shown.substitutions.sort_unstable_by_key(|substitution| substitution.span.start);
        self.is_recording = false;
    }

    /// It takes the place of all but the first `kept`, since the later ones lie within it.
    pub(super) fn substitute(&mut self, kept: usize, substitution: Substitution) {
        self.shown.substitutions.truncate(kept);
        self.shown.substitutions.push(substitution);
    }

    pub(super) fn assign(&mut self, variable: &Variable) {
        self.assigned.retain(|(known, _)| known != variable);
        self.assigned.push((variable.clone(), self.shown.clone()));
    }

    /// `return best` says less than the line that gave `best` its value.
    pub(super) fn show_assignment(&mut self, variable: &Variable) {
        if let Some((_, shown)) = self.assigned.iter().find(|(known, _)| known == variable) {
            self.shown = shown.clone();
        }
    }
}
