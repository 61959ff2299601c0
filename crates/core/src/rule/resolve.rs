//! Gives each name in a parsed rule its meaning, as Python's scopes would.

use super::token::{Class, scan};
use super::tree::{Arithmetic, Expression, Fold, GIVEN, Operator, Rule, Statement, Variable};
use super::value::{LARGEST, TOO_LARGE};
use super::{INFINITY, RuleError, Span, Value};

const STRINGS: [&str; 2] = ["X", "Y"];

#[derive(Default)]
struct Names {
    function: String,
    globals: Vec<String>,
    /// The function's own, and those of the comprehensions that are open.
    locals: Vec<String>,
    most_locals: usize,
    in_function: bool,
    literals: Vec<String>,
    /// What has been met so far.
    has_call: bool,
    read_globals: Vec<(usize, Span)>,
    uses_y: bool,
}

/// Adds the names that `block` gives values to.
fn assigned(block: &[Statement], names: &mut Vec<String>) {
    for statement in block {
        if let Statement::Assign(Variable::Named(name), _)
        | Statement::For(Expression { operator: Operator::For(Variable::Named(name)), .. }, _) =
            statement
            && !names.contains(name)
        {
            names.push(name.clone());
        }
        match statement {
            Statement::If(branches) => {
                branches.iter().for_each(|(_, block)| assigned(block, names))
            }
            Statement::For(_, block) => assigned(block, names),
            _ => {}
        }
    }
}

/// What is between the quotes.
fn unquoted(text: &str) -> String {
    let mut inside = text.chars();
    _ = (inside.next(), inside.next_back());
    let mut plain = String::new();
    while let Some(c) = inside.next() {
        match (c, if c == '\\' { inside.next() } else { None }) {
            (_, Some('n')) => plain.push('\n'),
            (_, Some('t')) => plain.push('\t'),
            (_, Some(escaped @ ('\\' | '"' | '\''))) => plain.push(escaped),
            (c, other) => plain.extend([c].into_iter().chain(other)),
        }
    }
    plain
}

fn is_list(expression: &Expression) -> bool {
    match expression.operator {
        Operator::Arithmetic(Arithmetic::Add) => expression.parts.iter().all(is_list),
        ref other => matches!(other, Operator::List | Operator::Comprehension),
    }
}

impl Names {
    fn find(&self, name: &str) -> Option<Variable> {
        let local = self.locals.iter().rposition(|known| known == name).map(Variable::Local);
        local.or_else(|| self.globals.iter().position(|known| known == name).map(Variable::Global))
    }

    fn string(&mut self, name: &str) -> Option<usize> {
        let side = STRINGS
            .iter()
            .position(|known| *known == name)
            .filter(|_| self.find(name).is_none())?;
        self.uses_y |= side == 1;
        Some(side)
    }

    fn unknown(&self, name: &str, span: Span) -> RuleError {
        let known = self.locals.iter().chain(&self.globals).map(String::as_str);
        let mut known =
            known.chain(STRINGS).chain([&*self.function, "True", "False", "inf", "max", "min"]);
        RuleError::at(
            span,
            match known.find(|known| known.eq_ignore_ascii_case(name)) {
                Some(like) => format!("“{name}” is not known. Do you mean {like}? Capitals count."),
                None => format!(
                    "“{name}” is not known. A rule has X, Y, m, n, K and the names that it gives values to."
                ),
            },
        )
    }

    fn bind(&self, variable: &mut Variable) {
        if let Variable::Named(name) = variable {
            *variable = self.find(name).expect("every name that is given a value has a slot");
        }
    }

    fn block(&mut self, block: &mut [Statement]) -> Result<(), RuleError> {
        for statement in block {
            match statement {
                Statement::Pass => {}
                Statement::Assign(variable, value) => {
                    self.expression(value)?;
                    self.bind(variable);
                }
                Statement::Return(value) if !self.in_function => {
                    return Err(RuleError::at(
                        value.span,
                        "This return is outside the function. Indent it.",
                    ));
                }
                Statement::Return(value) => self.expression(value)?,
                Statement::If(branches) => {
                    for (test, block) in branches {
                        self.all(test.as_mut_slice())?;
                        self.inner_block(block)?;
                    }
                }
                Statement::For(range, block) => {
                    self.all(&mut range.parts)?;
                    if let Operator::For(variable) = &mut range.operator {
                        self.bind(variable);
                    }
                    self.inner_block(block)?;
                }
                Statement::Define { span, .. } => {
                    return Err(RuleError::at(
                        *span,
                        "A rule supports just one function, at the top level.",
                    ));
                }
            }
        }
        Ok(())
    }

    /// A block that may run many times. It loses each `pass`, which would take time and count as
    /// no operation.
    fn inner_block(&mut self, block: &mut Vec<Statement>) -> Result<(), RuleError> {
        block.retain(|statement| *statement != Statement::Pass);
        self.block(block)
    }

    fn all(&mut self, parts: &mut [Expression]) -> Result<(), RuleError> {
        parts.iter_mut().try_for_each(|part| self.expression(part))
    }

    fn list(&mut self, list: &mut Expression) -> Result<(), RuleError> {
        match list.operator {
            Operator::List => return self.all(&mut list.parts),
            Operator::Comprehension => {}
            _ => return list.parts.iter_mut().try_for_each(|part| self.list(part)),
        }
        let outer = self.locals.len();
        for part in &mut list.parts {
            match &mut part.operator {
                Operator::For(variable) => {
                    self.all(&mut part.parts)?;
                    if let Variable::Named(name) =
                        std::mem::replace(variable, Variable::Local(self.locals.len()))
                    {
                        self.locals.push(name);
                    }
                }
                Operator::If => self.all(&mut part.parts)?,
                _ => self.expression(part)?,
            }
        }
        self.most_locals = self.most_locals.max(self.locals.len());
        self.locals.truncate(outer);
        Ok(())
    }

    fn fold(
        &mut self,
        how: Fold,
        span: Span,
        parts: &mut Vec<Expression>,
    ) -> Result<Operator, RuleError> {
        let default =
            parts.pop_if(|last| last.operator == Operator::Default).map(|last| last.parts);
        match (parts.first().is_some_and(is_list), parts.len(), how, &default) {
            (true, 1 | 2, Fold::Sum, None) | (true, 1, Fold::Max | Fold::Min, _) => {}
            (_, _, Fold::Sum, _) => {
                return Err(RuleError::at(
                    span,
                    "Python’s sum takes a list: sum([a, b]). Or write a + b.",
                ));
            }
            (false, 2.., _, None) => {
                *parts = vec![Expression {
                    span,
                    operator: Operator::List,
                    parts: std::mem::take(parts),
                }]
            }
            _ => {
                return Err(RuleError::at(
                    span,
                    "This takes two or more values, or else one list, which may have default= after it.",
                ));
            }
        }
        parts.extend(default.into_iter().flatten());
        self.list(&mut parts[0])?;
        self.all(&mut parts[1..])?;
        Ok(Operator::Fold(how))
    }

    fn call(
        &mut self,
        name: &str,
        span: Span,
        parts: &mut Vec<Expression>,
    ) -> Result<Operator, RuleError> {
        let error = |words: String| Err(RuleError::at(span, words));
        let only = if let [only] = &parts[..] { Some(only.operator.clone()) } else { None };
        let operator = match (name, only) {
            _ if self.find(name).is_some() => {
                return error(format!("“{name}” holds a value here, so it cannot be called."));
            }
            _ if name == self.function && parts.len() == 2 => Operator::Recur,
            _ if name == self.function => {
                return error(format!(
                    "{name} takes two numbers, but this gives it {}.",
                    parts.len()
                ));
            }
            ("max", _) => return self.fold(Fold::Max, span, parts),
            ("min", _) => return self.fold(Fold::Min, span, parts),
            ("sum", _) => return self.fold(Fold::Sum, span, parts),
            ("abs", Some(_)) => Operator::Abs,
            ("int", Some(_)) => Operator::Int,
            ("abs" | "int", None) => return error(format!("{name} takes one value.")),
            ("len", only) => {
                let side = if let Some(Operator::Variable(Variable::Named(name))) = only {
                    self.string(&name)
                } else {
                    None
                };
                parts.clear();
                return side
                    .map_or(error("A rule supports only len(X) and len(Y).".into()), |side| {
                        Ok(Operator::Length(side))
                    });
            }
            ("float", only) => {
                let text = if let Some(Operator::Text(text)) = only {
                    unquoted(&text).to_ascii_lowercase()
                } else {
                    String::new()
                };
                parts.clear();
                return match text.trim_start_matches(['+', '-']) {
                    "inf" | "infinity" => {
                        Ok(Operator::Constant(Value::number(if text.starts_with('-') {
                            -INFINITY
                        } else {
                            INFINITY
                        })))
                    }
                    _ => error("A rule supports only whole numbers, and float(\"inf\").".into()),
                };
            }
            _ if self.string(name).is_some() => {
                return error(format!("Write {name}[…], with square brackets, for a symbol."));
            }
            _ if name.eq_ignore_ascii_case(&self.function) => return Err(self.unknown(name, span)),
            _ => {
                let own = &self.function;
                return error(format!(
                    "A rule does not support calling “{name}”. It can call {own}, max, min, sum, abs, int and len."
                ));
            }
        };
        self.has_call |= operator == Operator::Recur;
        self.all(parts)?;
        Ok(operator)
    }

    fn expression(
        &mut self,
        Expression { span, operator, parts }: &mut Expression,
    ) -> Result<(), RuleError> {
        let error = |words: &str| Err(RuleError::at(*span, words));
        *operator = match operator.clone() {
            Operator::Call(name) => self.call(&name, *span, parts)?,
            Operator::Number(text)
                if text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'_') =>
            {
                match text.replace('_', "").parse() {
                    Ok(number @ ..=LARGEST) => Operator::Constant(Value::number(number)),
                    _ => return error(TOO_LARGE),
                }
            }
            Operator::Number(_) => {
                return error(
                    "A rule supports only whole numbers in plain digits, and inf. To multiply, write *.",
                );
            }
            Operator::Text(text) => {
                self.literals.push(unquoted(&text));
                Operator::Literal(self.literals.len() - 1)
            }
            Operator::Variable(Variable::Named(name)) => match self.find(&name) {
                Some(variable) => {
                    if let Variable::Global(slot) = variable {
                        self.read_globals.push((slot, *span));
                    }
                    Operator::Variable(variable)
                }
                None if name == "inf" => Operator::Constant(Value::number(INFINITY)),
                None if self.string(&name).is_some() => {
                    return error(
                        "A rule does not support a whole string as a value. Take one symbol, as in X[i-1].",
                    );
                }
                None if name == self.function => {
                    return error("The function needs its two numbers in brackets after it.");
                }
                None => return Err(self.unknown(&name, *span)),
            },
            Operator::Index(name) => match self.string(&name) {
                Some(side) => self.all(parts).map(|()| Operator::Symbol(side))?,
                None if name == self.function => {
                    return error("Call the function with round brackets.");
                }
                None if self.find(&name).is_some() => {
                    return error("Only X and Y have symbols to take with […].");
                }
                None => return Err(self.unknown(&name, *span)),
            },
            Operator::List | Operator::Comprehension => {
                return error(
                    "A rule supports a list only directly inside max, min or sum. The table is kept for you: write f(i, j) in place of dp[i][j].",
                );
            }
            Operator::Default => return error("default= goes last in max or min."),
            _ => return self.all(parts),
        };
        Ok(())
    }
}

/// What to tell a learner whose rule gives `answer` no value at the top level.
fn missing_answer(text: &str, function: &str, header: Span) -> RuleError {
    let tokens: Vec<_> = scan(text)
        .filter(|token| !matches!(token.class, Class::Space | Class::Newline | Class::Comment))
        .collect();
    // An `answer` that is read again is one of the function's own variables.
    if let Some(place) = tokens.iter().rposition(|token| token.text == "answer")
        && tokens.get(place + 1).is_some_and(|next| next.text == "=")
    {
        let words = "This is indented, and so inside the function. Move it to the left edge.";
        return RuleError::at(tokens[place].span, words);
    }
    let words = format!(
        "After this, add a last line that says what to compute, such as “answer = {function}(m, n)”, not indented."
    );
    RuleError::at(tokens.last().map_or(header, |token| token.span), words)
}

pub fn resolve(text: &str, mut top: Vec<Statement>) -> Result<Rule, RuleError> {
    let place = top.iter().position(|statement| matches!(statement, Statement::Define { .. }));
    let Some(Statement::Define { span: header, name, parameters, mut body }) =
        place.map(|place| top.remove(place))
    else {
        return Err(RuleError::whole("The rule has no function. Start it with “def f(i, j):”."));
    };
    if parameters.len() != 2 || parameters[0] == parameters[1] {
        return Err(RuleError::at(
            header,
            "The function must take two whole numbers, such as i and j: the row and the column.",
        ));
    }
    let mut own = Vec::new();
    assigned(&top, &mut own);
    if !own.iter().any(|name| name == "answer") {
        return Err(missing_answer(text, &name, header));
    }
    let mut names = Names {
        function: name.clone(),
        globals: GIVEN.map(String::from).into(),
        ..Names::default()
    };
    assigned(&top, &mut names.globals);

    names.in_function = true;
    names.locals = parameters;
    assigned(&body, &mut names.locals);
    names.most_locals = names.locals.len();
    names.inner_block(&mut body)?;
    let read_by_function = names.read_globals.clone();

    names.in_function = false;
    names.has_call = false;
    names.locals = Vec::new();
    let mut prelude = Vec::new();
    let mut epilogue = Vec::new();
    let mut late = Vec::new();
    for (place, mut statement) in (1..).zip(top.clone()) {
        let mut changed = Vec::new();
        assigned(std::slice::from_ref(&statement), &mut changed);
        names.block(std::slice::from_mut(&mut statement))?;
        if names.has_call || place == top.len() {
            late.extend(changed);
            epilogue.push(statement);
        } else {
            prelude.push(statement);
        }
    }
    // Otherwise a cell's value would depend on when it was asked for.
    if let Some(&(slot, span)) =
        read_by_function.iter().find(|(slot, _)| late.contains(&names.globals[*slot]))
    {
        let name = &names.globals[slot];
        return Err(RuleError::at(
            span,
            format!("“{name}” gets its value too late for the function. Set it before any call."),
        ));
    }
    // An n of the rule's own is not the length of Y.
    let uses_n = names.read_globals.iter().any(|&(slot, _)| GIVEN.get(slot) == Some(&"n"))
        && !own.iter().any(|name| name == "n");
    let Names { most_locals: locals, globals, literals, uses_y, .. } = names;
    Ok(Rule {
        text: text.into(),
        name,
        header,
        body,
        prelude,
        epilogue,
        locals,
        globals,
        literals,
        uses_y: uses_y || uses_n,
    })
}
