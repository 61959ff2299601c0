//! The grammar, for the `peg` parser generator. No rule tries a long stretch of tokens twice.

use peg::{Parse, ParseElem, ParseLiteral, RuleResult};

use super::token::{Class, Token};
use super::tree::{Branch, Clause, Enclosure, Expression, Form, Loop, Source, Statement, Variable};
use super::value::{Arithmetic, Comparison};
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

fn node(span: Span, form: Form) -> Expression {
    Expression { span, form }
}

fn constant(span: Span, value: Value) -> Expression {
    node(span, Form::Constant(value))
}

fn binary(left: Expression, (operator, right): (Arithmetic, Expression)) -> Expression {
    node(
        left.span.to(right.span),
        Form::Binary { left: left.into(), operator, right: right.into() },
    )
}

fn and(left: Expression, right: Expression) -> Expression {
    node(left.span.to(right.span), Form::And { left: left.into(), right: right.into() })
}

fn or(left: Expression, right: Expression) -> Expression {
    node(left.span.to(right.span), Form::Or { left: left.into(), right: right.into() })
}

/// A comprehension takes the first brackets round it for its own.
fn enclosed(mut form: Form, brackets: Enclosure) -> Form {
    if let Form::Comprehension { enclosure, .. } = &mut form {
        enclosure.get_or_insert(brackets);
    }
    form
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
            / "if" first:branch() rest:("elif" next:branch() { next })* last:("else" body:block() { Branch { test: None, body } })? {
                Statement::If([first].into_iter().chain(rest).chain(last).collect())
            }
            / head:head() body:block() { Statement::For { head, body } }
            / simple()

        rule branch() -> Branch = test:expression() body:block() { Branch { test: Some(test), body } }

        rule block() -> Vec<Statement>
            = ":" body:(
                of(Class::Newline) (quiet!{ of(Class::Indent) } / expected!("indent"))
                    body:statement()+ of(Class::Dedent) { body }
                / only:simple() { vec![only] }
            ) { body }

        rule definition() -> Statement
            = ("@" ("functools" ".")? decorator() end())*
              "def" name:name() "(" parameters:commas(<p:name() (":" hint())? { p.text.into() }>) ")"
              ("->" hint())? body:block() {
                Statement::Define { span: name.span, name: name.text.into(), parameters, body }
            }
        rule decorator() = "cache" / "lru_cache" ("(" commas(<(("maxsize" / "typed") "=")? setting() {}>) ")")?
        rule setting() = "None" / "True" / "False" / of(Class::Number) ++ ("*" / "**" / "<<")
        rule hint() = ((dotted() / of(Class::Text) / "None") ("[" commas(<hint() {}>) "]")?) ++ "|"
        rule dotted() = name() ++ "."
        rule commas<T>(item: rule<T>) -> Vec<T> = items:item() ++ "," ","? { items } / { Vec::new() }

        rule alias() -> Option<Span> = dotted() alias:("as" name:name() { name.span })? { alias }
        rule aliases() -> Vec<Option<Span>>
            = "import" all:alias() ++ "," { all }
            / "from" dotted() "import" all:("*" { Vec::new() } / "(" all:alias() ++ "," ","? ")" { all } / alias() ++ ",") { all }

        rule simple() -> Statement
            = all:aliases() end() { Statement::Import { aliases: all.into_iter().flatten().collect() } }
            / ("pass" / of(Class::Text)) end() { Statement::Pass }
            / "return" value:expression() end() { Statement::Return(value) }
            / name:name() (":" hint())? "=" value:expression() end() { Statement::Assign { target: variable(name), value } }
            / name:name() how:update() value:expression() end() {
                let old = node(name.span, Form::Variable(variable(name)));
                Statement::Assign { target: variable(name), value: binary(old, (how, value)) }
            }

        rule update() -> Arithmetic
            = "+=" { Arithmetic::Add } / "-=" { Arithmetic::Subtract } / "*=" { Arithmetic::Multiply }
            / "//=" { Arithmetic::Divide } / "%=" { Arithmetic::Remainder }

        rule head() -> Box<Loop>
            = "for" names:("(" names:targets() ")" { names } / targets()) "in" source:atom() {
                Box::new(Loop { span: source.span, leading: names.0, variable: names.1, source: Source::Written(source) })
            }
        rule targets() -> (Option<Variable>, Variable)
            = leading:(name:name() "," { variable(name) })? name:name() { (leading, variable(name)) }

        rule expression() -> Expression
            = body:any() rest:("if" test:any() "else" e:expression() { (test, e) })? {
                let Some((test, or_else)) = rest else { return body };
                let span = body.span.to(or_else.span);
                node(span, Form::Conditional { test: test.into(), body: body.into(), or_else: or_else.into() })
            }

        rule any() -> Expression = first:all() rest:("or" e:all() { e })* { rest.into_iter().fold(first, or) }
        rule all() -> Expression = first:negation() rest:("and" e:negation() { e })* { rest.into_iter().fold(first, and) }

        rule negation() -> Expression
            = start:sign("not") e:negation() { node(start.to(e.span), Form::Not { operand: e.into() }) }
            / left:sum() comparisons:(how:comparison() e:sum() { (how, e) })* {
                let Some((_, last)) = comparisons.last() else { return left };
                node(left.span.to(last.span), Form::Compare { left: left.into(), comparisons })
            }

        rule comparison() -> Comparison
            = "==" { Comparison::Equal } / "!=" { Comparison::Unequal } / "<" { Comparison::Less }
            / "<=" { Comparison::AtMost } / ">" { Comparison::Greater } / ">=" { Comparison::AtLeast }

        rule plus() -> Arithmetic = "+" { Arithmetic::Add } / "-" { Arithmetic::Subtract }
        rule times() -> Arithmetic = "*" { Arithmetic::Multiply } / "//" { Arithmetic::Divide } / "%" { Arithmetic::Remainder }
        rule sum() -> Expression = first:product() rest:(how:plus() e:product() { (how, e) })* { rest.into_iter().fold(first, binary) }
        rule product() -> Expression = first:signed() rest:(how:times() e:signed() { (how, e) })* { rest.into_iter().fold(first, binary) }

        rule signed() -> Expression
            = start:&[_] how:plus() e:signed() { binary(constant(start.span, Value::number(0)), (how, e)) }
            / atom()

        rule atom() -> Expression
            = token:of(Class::Number) { node(token.span, Form::Number(token.text.into())) }
            / token:of(Class::Text) { node(token.span, Form::Text(token.text.into())) }
            / span:sign("True") { constant(span, Value::truth(true)) }
            / span:sign("False") { constant(span, Value::truth(false)) }
            / start:sign("math") "." last:sign("inf") { constant(start.to(last), Value::number(INFINITY)) }
            / start:sign("(") e:element() last:sign(")") { node(start.to(last), enclosed(e.form, Enclosure::Round)) }
            / start:sign("[") elements:commas(<element()>) last:sign("]") {
                match &elements[..] {
                    [only] if only.is_bare_comprehension() => node(start.to(last), enclosed(only.form.clone(), Enclosure::Square)),
                    _ => node(start.to(last), Form::List { elements }),
                }
            }
            / name:name() "(" arguments:commas(<argument()>) last:sign(")") { node(name.span.to(last), Form::Call { name: name.text.into(), arguments }) }
            / name:name() "[" index:expression() close:sign("]") second:("[" e:expression() last:sign("]") { (e, last) })? {
                let span = name.span.to(second.as_ref().map_or(close, |(_, last)| *last));
                node(span, Form::Subscript { name: name.text.into(), index: index.into(), second: second.map(|(e, _)| e.into()) })
            }
            / name:name() !("(" / "[") { node(name.span, Form::Variable(variable(name))) }

        rule argument() -> Expression
            = start:sign("default") "=" e:expression() { node(start.to(e.span), Form::Default { value: e.into() }) }
            / element()

        rule element() -> Expression
            = element:expression() clauses:(first:head() rest:clause()* &(")" / "]") { (first, rest) })? {
                let Some((first, rest)) = clauses else { return element };
                let end = match rest.last() {
                    Some(Clause::For(head)) => head.span,
                    Some(Clause::If(test)) => test.span,
                    None => first.span,
                };
                let clauses = [Clause::For(first)].into_iter().chain(rest).collect();
                node(element.span.to(end), Form::Comprehension { element: element.into(), clauses, enclosure: None })
            }

        rule clause() -> Clause = head:head() { Clause::For(head) } / "if" test:any() { Clause::If(test) }
    }
}
