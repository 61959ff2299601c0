//! A rule as a tree. The parser leaves names in it, and `resolve.rs` replaces those.

use super::value::{Arithmetic, Comparison};
use super::{Span, Value};
use crate::symbols::Side;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fold {
    Max,
    Min,
    Sum,
    Any,
    All,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Variable {
    Named(String),
    Local(usize),
    Global(usize),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Expression {
    pub span: Span,
    pub form: Form,
}

/// The brackets that make a comprehension a generator, or a list.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Enclosure {
    Round,
    Square,
}

impl Expression {
    pub fn is_bare_comprehension(&self) -> bool {
        matches!(self.form, Form::Comprehension { enclosure: None, .. })
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Form {
    Constant(Value),
    Variable(Variable),
    Binary {
        left: Box<Expression>,
        operator: Arithmetic,
        right: Box<Expression>,
    },
    /// `left < b <= c`.
    Compare {
        left: Box<Expression>,
        comparisons: Vec<(Comparison, Expression)>,
    },
    And {
        left: Box<Expression>,
        right: Box<Expression>,
    },
    Or {
        left: Box<Expression>,
        right: Box<Expression>,
    },
    Not {
        operand: Box<Expression>,
    },
    /// `body if test else or_else`.
    Conditional {
        test: Box<Expression>,
        body: Box<Expression>,
        or_else: Box<Expression>,
    },
    List {
        elements: Vec<Expression>,
    },
    Comprehension {
        element: Box<Expression>,
        clauses: Vec<Clause>,
        /// A call's only argument may do without.
        enclosure: Option<Enclosure>,
    },

    // Only before names are resolved.
    Number(String),
    Text(String),
    Call {
        name: String,
        arguments: Vec<Expression>,
    },
    /// The argument `default=`.
    Default {
        value: Box<Expression>,
    },
    Subscript {
        name: String,
        index: Box<Expression>,
        /// The `j` of `X[i][j]`.
        second: Option<Box<Expression>>,
    },

    // Only after.
    /// One of [`Rule::literals`].
    Literal(usize),
    Symbol {
        side: Side,
        index: Box<Expression>,
    },
    Length(Side),
    /// `X[row][column]`, and the length of a row of that grid.
    Square {
        row: Box<Expression>,
        column: Box<Expression>,
    },
    Width {
        row: Box<Expression>,
    },
    /// X or Y as a list.
    Items(Side),
    /// A call of the rule's own function. One of a single number has no row.
    Recur {
        row: Option<Box<Expression>>,
        column: Box<Expression>,
    },
    Abs {
        operand: Box<Expression>,
    },
    Int {
        operand: Box<Expression>,
    },
    /// `default` is what an empty list gives, or what a sum starts from.
    Fold {
        how: Fold,
        list: Box<Expression>,
        default: Option<Box<Expression>>,
    },
}

/// `for variable in source`, or with two variables `for leading, variable in source`.
#[derive(Clone, Debug, PartialEq)]
pub struct Loop {
    pub span: Span,
    pub leading: Option<Variable>,
    pub variable: Variable,
    pub source: Source,
}

/// What a loop goes through.
#[derive(Clone, Debug, PartialEq)]
pub enum Source {
    /// Only before names are resolved.
    Written(Expression),
    Range {
        start: Option<Box<Expression>>,
        stop: Box<Expression>,
        step: Option<Box<Expression>>,
    },
    Symbols(Side),
    Enumerate {
        side: Side,
        start: Option<Box<Expression>>,
    },
    Zip([Side; 2]),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Clause {
    For(Box<Loop>),
    If(Expression),
}

/// An `if` or an `elif`, or without a test an `else`.
#[derive(Clone, Debug, PartialEq)]
pub struct Branch {
    pub test: Option<Expression>,
    pub body: Vec<Statement>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Statement {
    Pass,
    /// It does nothing. The spans are those of the names after `as`.
    Import {
        aliases: Vec<Span>,
    },
    Assign {
        target: Variable,
        value: Expression,
    },
    Return(Expression),
    If(Vec<Branch>),
    For {
        head: Box<Loop>,
        body: Vec<Statement>,
    },
    Define {
        span: Span,
        name: String,
        parameters: Vec<String>,
        body: Vec<Statement>,
    },
}

#[derive(Debug)]
pub struct Rule {
    pub text: String,
    /// The function's name, and where that stands.
    pub name: String,
    pub header: Span,
    /// Whether the function takes one number, and not two.
    pub has_one_index: bool,
    /// Whether it writes `X[i][j]`.
    pub reads_grid: bool,
    pub(super) body: Vec<Statement>,
    /// The top-level statements before the first that calls the function, and the rest.
    pub(super) prelude: Vec<Statement>,
    pub(super) epilogue: Vec<Statement>,
    /// The most variables that the function, or the top level's comprehensions, hold at once.
    pub(super) locals: usize,
    /// They start with [`GIVEN`].
    pub(super) globals: Vec<String>,
    pub literals: Vec<String>,
    /// Whether it names Y or its length.
    pub uses_y: bool,
    /// Where it first reads the length of Y by the name `n`.
    pub first_n: Option<Span>,
}

impl Rule {
    /// "f(4, 3)", or "f(3)".
    pub fn call(&self, cell: [i64; 2]) -> String {
        format!("{}({})", self.name, self.arguments(cell))
    }

    pub fn arguments(&self, [i, j]: [i64; 2]) -> String {
        if self.has_one_index { j.to_string() } else { format!("{i}, {j}") }
    }
}

/// The top-level names that every rule has, in the order of their slots.
pub const GIVEN: [&str; 6] = ["m", "n", "K", "rows", "columns", "answer"];

/// The slot of one of those.
pub fn slot(name: &str) -> usize {
    GIVEN.iter().position(|known| *known == name).expect("a name that every rule has")
}
