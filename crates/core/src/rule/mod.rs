//! A learner's recurrence: a small part of Python, parsed and interpreted here.
//!
//! A rule is only ever data. The interpreter has no way to reach anything but the two strings, its
//! depth is bounded by the limits in `token.rs`, and its work by those in `solver.rs`.

mod advice;
mod entries;
mod evaluation;
mod grammar;
pub mod grid;
mod headings;
mod input;
mod literal;
mod machine;
pub mod order;
mod origins;
mod resolve;
mod solver;
mod syntax;
pub mod token;
mod trace;
mod tree;
mod value;

pub use headings::Heading;
pub use input::{Input, whole_number};

pub use entries::{MOST_CELLS, State};
pub use evaluation::{Evaluation, Failure};
pub use solver::{MOST_CALLS, MOST_OPERATIONS};
pub use trace::{Call, Shown, Substitution, Trace};
pub use tree::Rule;
pub use value::{INFINITY, Kind, Value};

/// The most characters of a rule.
pub const LONGEST: usize = 4000;

/// The operations that take about a millisecond.
pub const SLICE: u64 = 1 << 15;

/// Some bytes of a rule's text.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Span {
    pub start: usize,
    pub end: usize,
}

impl Span {
    fn to(self, last: Self) -> Self {
        Self { end: last.end, ..self }
    }

    /// The line that it starts on, counting from 1.
    pub fn line(self, text: &str) -> usize {
        let before = &text[..self.start];
        1 + before.matches('\n').count() + before.matches('\r').count()
            - before.matches("\r\n").count()
    }
}

/// Why a rule cannot be read or run, in words for a first-year student.
#[derive(Clone, Debug, PartialEq)]
pub struct RuleError {
    /// Where it is, if any place is to blame.
    pub span: Option<Span>,
    pub message: String,
    /// Whether the rule may be right, and only too slow or too large here.
    pub is_limit: bool,
}

impl RuleError {
    fn at(span: Span, message: impl Into<String>) -> Self {
        Self { span: Some(span), message: message.into(), is_limit: false }
    }

    fn whole(message: impl Into<String>) -> Self {
        Self { span: None, message: message.into(), is_limit: false }
    }

    fn of_limit(self) -> Self {
        Self { is_limit: true, ..self }
    }

    /// The message after its line's number.
    pub fn describe(&self, text: &str) -> String {
        match self.span {
            Some(span) => format!("Line {}: {}", span.line(text), self.message),
            None => self.message.clone(),
        }
    }
}

pub fn parse(text: &str) -> Result<Rule, RuleError> {
    if text.chars().nth(LONGEST).is_some() {
        return Err(RuleError::whole("The rule is longer than the limit of 4,000 characters."));
    }
    let tokens = grammar::Tokens(token::lay_out(text)?);
    let statements =
        grammar::python::program(&tokens).map_err(|error| syntax::explain(&tokens.0, &error))?;
    resolve::resolve(text, statements)
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
