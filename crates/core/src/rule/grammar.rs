//! The grammar, for the `peg` parser generator. No rule tries a long stretch of tokens twice.

use peg::{Parse, ParseElem, ParseLiteral, RuleResult};

use super::token::{Class, Token};
use super::tree::{Arithmetic, Comparison, Expression, Operator, Statement, Variable};
use super::{INFINITY, Span, Value};

pub struct Tokens<'a>(pub Vec<Token<'a>>);

impl Parse for Tokens<'_> {
    type PositionRepr = usize;

    fn start(&self) -> usize {
        0
    }

    fn is_eof(&self, at: usize) -> bool {
        at >= self.0.len()
    }

    fn position_repr(&self, at: usize) -> usize {
        at
    }
}

impl<'input, 'a: 'input> ParseElem<'input> for Tokens<'a> {
    type Element = &'input Token<'a>;

    fn parse_elem(&'input self, at: usize) -> RuleResult<Self::Element> {
        self.0.get(at).map_or(RuleResult::Failed, |token| RuleResult::Matched(at + 1, token))
    }
}

impl ParseLiteral for Tokens<'_> {
    fn parse_string_literal(&self, at: usize, literal: &str) -> RuleResult<()> {
        match self.0.get(at) {
            Some(token) if token.text == literal => RuleResult::Matched(at + 1, ()),
            _ => RuleResult::Failed,
        }
    }
}

fn node(span: Span, operator: Operator, parts: Vec<Expression>) -> Expression {
    Expression { span, operator, parts }
}

/// An operator over `parts`, which reaches from the first of them to the last.
fn over(operator: Operator, parts: Vec<Expression>) -> Expression {
    node(parts[0].span.to(parts[parts.len() - 1].span), operator, parts)
}

/// `a - b - c` as `(a - b) - c`.
fn leftwards(first: Expression, rest: Vec<(Operator, Expression)>) -> Expression {
    rest.into_iter().fold(first, |left, (operator, right)| over(operator, vec![left, right]))
}

fn constant(span: Span, value: Value) -> Expression {
    node(span, Operator::Constant(value), Vec::new())
}

fn variable(name: &Token) -> Variable {
    Variable::Named(name.text.into())
}

peg::parser! {
    pub grammar python<'a>() for Tokens<'a> {
        pub rule program() -> Vec<Statement> = statement()*

        rule of(class: Class) -> &'input Token<'a> = [token if token.class == class]
        rule sign(text: &'static str) -> Span = token:[token if token.text == text] { token.span }
        rule name() -> &'input Token<'a> = of(Class::Name)
        rule end() = quiet!{ of(Class::Newline) } / expected!("end")

        rule statement() -> Statement
            = definition()
            / "if" first:branch() rest:("elif" next:branch() { next })* last:("else" b:block() { (None, b) })? {
                Statement::If([first].into_iter().chain(rest).chain(last).collect())
            }
            / head:range() body:block() { Statement::For(head, body) }
            / simple()

        rule branch() -> (Option<Expression>, Vec<Statement>) = test:expression() body:block() { (Some(test), body) }

        rule block() -> Vec<Statement>
            = ":" body:(
                of(Class::Newline) (quiet!{ of(Class::Indent) } / expected!("indent"))
                    body:statement()+ of(Class::Dedent) { body }
                / only:simple() { vec![only] }
            ) { body }

        rule definition() -> Statement
            = ("@" ("functools" ".")? ("cache" / "lru_cache") skipped())*
              "def" name:name() "(" parameters:(p:name() (":" hint())? { p.text.into() }) ** "," ","? ")"
              ("->" hint())? body:block() {
                Statement::Define { span: name.span, name: name.text.into(), parameters, body }
            }

        rule hint() = (name() / of(Class::Text) / "." / "|" / "None" / "[" hint() ++ "," "]")+
        rule skipped() = [token if token.class != Class::Newline]* end()

        rule simple() -> Statement
            = ("import" / "from") skipped() { Statement::Pass }
            / ("pass" / of(Class::Text)) end() { Statement::Pass }
            / "return" value:expression() end() { Statement::Return(value) }
            / name:name() (":" hint())? "=" value:expression() end() { Statement::Assign(variable(name), value) }
            / name:name() how:update() value:expression() end() {
                let old = node(name.span, Operator::Variable(variable(name)), Vec::new());
                Statement::Assign(variable(name), over(Operator::Arithmetic(how), vec![old, value]))
            }

        rule update() -> Arithmetic
            = "+=" { Arithmetic::Add } / "-=" { Arithmetic::Subtract } / "*=" { Arithmetic::Multiply }
            / "//=" { Arithmetic::Divide } / "%=" { Arithmetic::Remainder }

        rule range() -> Expression
            = "for" name:name() "in" start:(quiet!{ sign("range") } / expected!("range"))
              "(" bounds:expression() **<1, 3> "," last:sign(")") {
                node(start.to(last), Operator::For(variable(name)), bounds)
            }

        rule expression() -> Expression
            = yes:any() rest:("if" test:any() "else" no:expression() { (test, no) })? {
                match rest {
                    Some((test, no)) => node(yes.span.to(no.span), Operator::Conditional, vec![test, yes, no]),
                    None => yes,
                }
            }

        rule any() -> Expression = first:all() rest:("or" e:all() { (Operator::Or, e) })* { leftwards(first, rest) }
        rule all() -> Expression = first:negation() rest:("and" e:negation() { (Operator::And, e) })* { leftwards(first, rest) }

        rule negation() -> Expression
            = start:sign("not") e:negation() { node(start.to(e.span), Operator::Not, vec![e]) }
            / first:sum() rest:(how:comparison() e:sum() { (how, e) })* {
                let (chain, rest): (Vec<_>, Vec<_>) = rest.into_iter().unzip();
                if chain.is_empty() { first } else { over(Operator::Chain(chain), [first].into_iter().chain(rest).collect()) }
            }

        rule comparison() -> Comparison
            = "==" { Comparison::Equal } / "!=" { Comparison::Unequal } / "<" { Comparison::Less }
            / "<=" { Comparison::AtMost } / ">" { Comparison::Greater } / ">=" { Comparison::AtLeast }

        rule plus() -> Arithmetic = "+" { Arithmetic::Add } / "-" { Arithmetic::Subtract }
        rule times() -> Arithmetic = "*" { Arithmetic::Multiply } / "//" { Arithmetic::Divide } / "%" { Arithmetic::Remainder }
        rule sum() -> Expression = first:product() rest:(how:plus() e:product() { (Operator::Arithmetic(how), e) })* { leftwards(first, rest) }
        rule product() -> Expression = first:signed() rest:(how:times() e:signed() { (Operator::Arithmetic(how), e) })* { leftwards(first, rest) }

        rule signed() -> Expression
            = start:&[_] how:plus() e:signed() { over(Operator::Arithmetic(how), vec![constant(start.span, Value::number(0)), e]) }
            / atom()

        rule atom() -> Expression
            = token:of(Class::Number) { node(token.span, Operator::Number(token.text.into()), Vec::new()) }
            / token:of(Class::Text) { node(token.span, Operator::Text(token.text.into()), Vec::new()) }
            / span:sign("True") { constant(span, Value::truth(true)) }
            / span:sign("False") { constant(span, Value::truth(false)) }
            / start:sign("math") "." last:sign("inf") { constant(start.to(last), Value::number(INFINITY)) }
            / start:sign("(") e:element() last:sign(")") { Expression { span: start.to(last), ..e } }
            / start:sign("[") parts:element() ** "," ","? last:sign("]") {
                match &parts[..] {
                    [only] if only.operator == Operator::Comprehension => Expression { span: start.to(last), ..only.clone() },
                    _ => node(start.to(last), Operator::List, parts),
                }
            }
            / name:name() "(" parts:argument() ** "," ","? last:sign(")") { node(name.span.to(last), Operator::Call(name.text.into()), parts) }
            / name:name() "[" index:expression() last:sign("]") { node(name.span.to(last), Operator::Index(name.text.into()), vec![index]) }
            / name:name() !("(" / "[") { node(name.span, Operator::Variable(variable(name)), Vec::new()) }

        rule argument() -> Expression
            = start:sign("default") "=" e:expression() { node(start.to(e.span), Operator::Default, vec![e]) }
            / element()

        rule element() -> Expression
            = e:expression() clauses:(first:range() rest:clause()* { (first, rest) })? {
                let Some((first, rest)) = clauses else { return e };
                let span = e.span.to(rest.last().unwrap_or(&first).span);
                node(span, Operator::Comprehension, [first].into_iter().chain(rest).chain([e]).collect())
            }

        rule clause() -> Expression = range() / "if" test:any() { over(Operator::If, vec![test]) }
    }
}
