//! A rule as a tree. The parser leaves names in it, and `resolve.rs` replaces those.

use super::{Span, Value};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Arithmetic {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Comparison {
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fold {
    Max,
    Min,
    Sum,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Variable {
    Named(String),
    Local(usize),
    Global(usize),
}

/// What an expression does with its parts.
#[derive(Clone, Debug, PartialEq)]
pub enum Operator {
    Constant(Value),
    Variable(Variable),
    Arithmetic(Arithmetic),
    /// One comparison between each two parts.
    Chain(Vec<Comparison>),
    And,
    Or,
    Not,
    /// The condition, and the value if it holds and if not.
    Conditional,
    List,
    /// Clauses, which are `For` or `If`, and then the element.
    Comprehension,
    /// The arguments of `range`.
    For(Variable),
    If,
    /// The argument `default=`.
    Default,

    // Only before names are resolved.
    Number(String),
    Text(String),
    Call(String),
    Index(String),

    // Only after.
    /// One of [`Rule::literals`].
    Literal(usize),
    /// A symbol of X (0) or Y (1), and the length of one.
    Symbol(usize),
    Length(usize),
    /// A call of the rule's own function.
    Recur,
    Abs,
    Int,
    /// A list, and perhaps what to give if that is empty, or for a sum to start from.
    Fold(Fold),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Expression {
    pub span: Span,
    pub operator: Operator,
    pub parts: Vec<Expression>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Statement {
    Pass,
    Assign(Variable, Expression),
    Return(Expression),
    /// Each condition with its block. An `else` has none.
    If(Vec<(Option<Expression>, Vec<Statement>)>),
    /// An [`Operator::For`], and its block.
    For(Expression, Vec<Statement>),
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
    pub(super) uses_y: bool,
}

/// The top-level names that every rule has, in the order of their slots.
pub const GIVEN: [&str; 6] = ["m", "n", "K", "rows", "columns", "answer"];
