//! Gives each name in a parsed rule its meaning, as Python's scopes would.

mod calls;

use super::token::{Class, Token, scan};
use super::tree::{
    Branch, Clause, Enclosure, Expression, Form, GIVEN, Loop, Rule, Source, Statement, Variable,
};
use super::value::Arithmetic;
use super::{INFINITY, RuleError, Span, Value, literal};
use crate::symbols::{Choice, Side};

#[derive(Default)]
struct Names<'a> {
    text: &'a str,
    function: String,
    has_one_index: bool,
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
    reads_grid: bool,
}

/// Adds the names that `block` gives values to.
fn assigned(block: &[Statement], names: &mut Vec<String>) {
    for statement in block {
        let (leading, target, body) = match statement {
            Statement::Assign { target, .. } => (&None, target, &[][..]),
            Statement::For { head, body } => (&head.leading, &head.variable, &body[..]),
            Statement::If(branches) => {
                branches.iter().for_each(|branch| assigned(&branch.body, names));
                continue;
            }
            _ => continue,
        };
        for variable in leading.iter().chain([target]) {
            if let Variable::Named(name) = variable
                && !names.contains(name)
            {
                names.push(name.clone());
            }
        }
        assigned(body, names);
    }
}

/// Whether it is a list that `+` can join to another.
fn is_true_list(expression: &Expression) -> bool {
    match &expression.form {
        Form::Binary { left, operator: Arithmetic::Add, right } => {
            is_true_list(left) && is_true_list(right)
        }
        Form::Comprehension { enclosure, .. } => *enclosure == Some(Enclosure::Square),
        other => matches!(other, Form::List { .. }),
    }
}

impl Names<'_> {
    fn find(&self, name: &str) -> Option<Variable> {
        let local = self.locals.iter().rposition(|known| known == name).map(Variable::Local);
        local.or_else(|| self.globals.iter().position(|known| known == name).map(Variable::Global))
    }

    fn string(&mut self, name: &str) -> Option<Side> {
        let side =
            Side::BOTH.into_iter().find(|side| side.name() == name && self.find(name).is_none())?;
        self.uses_y |= side == Side::Y;
        Some(side)
    }

    /// Whether `max`, `min` and `sum` can go through it.
    fn is_list(&mut self, expression: &Expression) -> bool {
        match &expression.form {
            Form::Variable(Variable::Named(name)) => self.string(name).is_some(),
            Form::Comprehension { .. } => true,
            _ => is_true_list(expression),
        }
    }

    fn unknown(&self, name: &str, span: Span) -> RuleError {
        let known = self.locals.iter().chain(&self.globals).map(String::as_str);
        let mut known =
            known.chain(["X", "Y", &*self.function, "True", "False", "inf", "max", "min"]);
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
                Statement::Import { aliases } => {
                    aliases.iter().try_for_each(|&alias| self.alias(alias))?
                }
                Statement::Assign { target, value } => {
                    self.expression(value)?;
                    self.bind(target);
                }
                Statement::Return(value) if !self.in_function => {
                    return Err(RuleError::at(
                        value.span,
                        "This return is outside the function. Indent it.",
                    ));
                }
                Statement::Return(value) => self.expression(value)?,
                Statement::If(branches) => {
                    for Branch { test, body } in branches {
                        self.all(test.as_mut_slice())?;
                        self.inner_block(body)?;
                    }
                }
                Statement::For { head, body } => {
                    self.source(head)?;
                    head.leading
                        .iter_mut()
                        .chain([&mut head.variable])
                        .for_each(|variable| self.bind(variable));
                    self.inner_block(body)?;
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

    /// An import is ignored, so the name that it gives must stand nowhere else.
    fn alias(&self, span: Span) -> Result<(), RuleError> {
        let name = &self.text[span.start..span.end];
        let is_used = |token: Token| token.text == name && token.span != span;
        match scan(self.text).any(is_used) {
            true => Err(RuleError::at(
                span,
                "A rule does not support “import … as”. Write inf, and leave the import out.",
            )),
            false => Ok(()),
        }
    }

    /// A block that may run many times. It loses each `pass`, which would take time and count as
    /// no operation.
    fn inner_block(&mut self, block: &mut Vec<Statement>) -> Result<(), RuleError> {
        self.block(block)?;
        block.retain(|statement| !matches!(statement, Statement::Pass | Statement::Import { .. }));
        Ok(())
    }

    fn all<'a>(
        &mut self,
        expressions: impl IntoIterator<Item = &'a mut Expression>,
    ) -> Result<(), RuleError> {
        expressions.into_iter().try_for_each(|expression| self.expression(expression))
    }

    fn side(&mut self, expression: &Expression) -> Option<Side> {
        let Form::Variable(Variable::Named(name)) = &expression.form else { return None };
        self.string(name)
    }

    fn source(&mut self, head: &mut Loop) -> Result<(), RuleError> {
        let Source::Written(written) = &head.source else { return Ok(()) };
        let error = |words: &str| Err(RuleError::at(written.span, words));
        let (name, arguments) = match &written.form {
            Form::Call { name, arguments } => (&**name, &arguments[..]),
            _ => ("", std::slice::from_ref(written)),
        };
        if self.find(name).is_some() || self.function == name {
            return error(&format!("“{name}” has another meaning here. Give that another name."));
        }
        let sides: Vec<_> = arguments.iter().map(|argument| self.side(argument)).collect();
        let source = match (name, arguments, &sides[..]) {
            ("range", [stop], _) => {
                Source::Range { start: None, stop: self.resolved(stop)?, step: None }
            }
            ("range", [start, stop, step @ ..], _) if step.len() < 2 => Source::Range {
                start: Some(self.resolved(start)?),
                stop: self.resolved(stop)?,
                step: self.optional(step.first())?,
            },
            ("", _, &[Some(side)]) => Source::Symbols(side),
            ("enumerate", [_, start @ ..], &[Some(side), ..]) if start.len() < 2 => {
                Source::Enumerate { side, start: self.optional(start.first())? }
            }
            ("zip", _, &[Some(first), Some(second)]) => Source::Zip([first, second]),
            _ => {
                return error(
                    "A rule supports loops only over range(…), X, Y, enumerate(X) and zip(X, Y).",
                );
            }
        };
        match (matches!(source, Source::Enumerate { .. } | Source::Zip(_)), head.leading.is_some())
        {
            (true, false) => return error("This gives pairs, so name both parts: for i, c in …"),
            (false, true) => {
                return error(
                    "This gives one value at a time. For its index too, write enumerate(X).",
                );
            }
            _ => head.source = source,
        }
        Ok(())
    }

    fn optional(
        &mut self,
        argument: Option<&Expression>,
    ) -> Result<Option<Box<Expression>>, RuleError> {
        argument.map(|argument| self.resolved(argument)).transpose()
    }

    fn list(&mut self, list: &mut Expression) -> Result<(), RuleError> {
        let (element, clauses) = match &mut list.form {
            Form::Comprehension { element, clauses, .. } => (element, clauses),
            Form::Variable(Variable::Named(name)) => {
                list.form = Form::Items(self.string(name).expect("no other name is a list"));
                return Ok(());
            }
            Form::List { elements } => return self.all(elements),
            Form::Binary { left, right, .. } => {
                return self.list(left).and_then(|()| self.list(right));
            }
            _ => unreachable!("nothing else is a list"),
        };
        let outer = self.locals.len();
        for clause in clauses {
            match clause {
                Clause::For(head) => {
                    self.source(head)?;
                    for variable in head.leading.iter_mut().chain([&mut head.variable]) {
                        if let Variable::Named(name) =
                            std::mem::replace(variable, Variable::Local(self.locals.len()))
                        {
                            self.locals.push(name);
                        }
                    }
                }
                Clause::If(test) => self.expression(test)?,
            }
        }
        self.expression(element)?;
        self.most_locals = self.most_locals.max(self.locals.len());
        self.locals.truncate(outer);
        Ok(())
    }

    fn resolved(&mut self, argument: &Expression) -> Result<Box<Expression>, RuleError> {
        let mut argument = Box::new(argument.clone());
        self.expression(&mut argument)?;
        Ok(argument)
    }

    fn variable(&mut self, name: &str, span: Span) -> Result<Form, RuleError> {
        let error = |words| Err(RuleError::at(span, words));
        match self.find(name) {
            Some(variable) => {
                if let Variable::Global(slot) = variable {
                    self.read_globals.push((slot, span));
                }
                Ok(Form::Variable(variable))
            }
            None if name == "inf" => Ok(Form::Constant(Value::number(INFINITY))),
            None if self.string(name).is_some() => error(
                "A rule does not support a whole string as a value. Take one symbol, as in X[i-1].",
            ),
            None if name == self.function => {
                error("The function needs its numbers in brackets after it.")
            }
            None => Err(self.unknown(name, span)),
        }
    }

    fn expression(&mut self, Expression { span, form }: &mut Expression) -> Result<(), RuleError> {
        let error = |words: &str| Err(RuleError::at(*span, words));
        *form = match form {
            Form::Call { name, arguments } => self.call(name, *span, arguments)?,
            Form::Variable(Variable::Named(name)) => self.variable(name, *span)?,
            Form::Number(text) => {
                let number = literal::number(text).map_err(|words| RuleError::at(*span, words))?;
                Form::Constant(Value::number(number))
            }
            Form::Text(text) => {
                self.literals
                    .push(literal::text(text).map_err(|words| RuleError::at(*span, words))?);
                Form::Literal(self.literals.len() - 1)
            }
            Form::Subscript { name, index, second } => match (self.string(name), second) {
                (Some(side), None) => Form::Symbol { side, index: self.resolved(index)? },
                (Some(Side::X), Some(column)) => {
                    self.reads_grid = true;
                    Form::Square { row: self.resolved(index)?, column: self.resolved(column)? }
                }
                (Some(Side::Y), _) => return error("Only X can be a grid."),
                (None, Some(_)) if *name != self.function && !name.eq_ignore_ascii_case("x") => {
                    return error(
                        "A rule does not support lists that are stored: its table is kept for you. Write f(i, j) in place of dp[i][j].",
                    );
                }
                _ if *name == self.function => {
                    return error("Call the function with round brackets.");
                }
                _ if self.find(name).is_some() => {
                    return error("Only X and Y have symbols to take with […].");
                }
                _ => return Err(self.unknown(name, *span)),
            },
            Form::List { .. } | Form::Comprehension { .. } => {
                return error(
                    "A rule supports a list only directly inside max, min or sum. The table is kept for you: write f(i, j) in place of dp[i][j].",
                );
            }
            Form::Default { .. } => return error("default= goes last in max or min."),
            Form::Binary { left, right, .. }
            | Form::And { left, right }
            | Form::Or { left, right } => return self.all([&mut **left, right]),
            Form::Compare { left, comparisons } => {
                self.expression(left)?;
                return self.all(comparisons.iter_mut().map(|(_, right)| right));
            }
            Form::Not { operand } => return self.expression(operand),
            Form::Conditional { test, body, or_else } => {
                return self.all([&mut **test, body, or_else]);
            }
            _ => return Ok(()),
        };
        Ok(())
    }
}

/// What to tell a learner whose rule gives `answer` no value at the top level.
fn missing_answer(text: &str, function: &str, header: Span, has_one_index: bool) -> RuleError {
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
    let arguments = if has_one_index { "K" } else { "m, n" };
    let words = format!(
        "After this, add a last line that says what to compute, such as “answer = {function}({arguments})”, not indented."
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
    if !matches!(&parameters[..], [_]) && !matches!(&parameters[..], [row, column] if row != column)
    {
        return Err(RuleError::at(
            header,
            "The function must take one whole number, or two such as i and j: the row and the column.",
        ));
    }
    let has_one_index = parameters.len() == 1;
    let mut own = Vec::new();
    assigned(&top, &mut own);
    if !own.iter().any(|name| name == "answer") {
        return Err(missing_answer(text, &name, header, has_one_index));
    }
    if has_one_index && own.iter().any(|name| name == "rows") {
        return Err(RuleError::at(
            header,
            "A function of one number has one row. Write “columns =” in place of “rows =”.",
        ));
    }
    let mut names = Names {
        text,
        function: name.clone(),
        has_one_index,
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
    let defined_after = place.unwrap_or_default();
    for (place, mut statement) in (1..).zip(top.clone()) {
        let mut changed = Vec::new();
        assigned(std::slice::from_ref(&statement), &mut changed);
        names.block(std::slice::from_mut(&mut statement))?;
        if names.has_call && place <= defined_after {
            let words = format!(
                "{name} is called above this line, where Python does not know it yet. Move the call below the function."
            );
            return Err(RuleError::at(header, words));
        }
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
    let reads_n = names.read_globals.iter().find(|(slot, _)| GIVEN.get(*slot) == Some(&"n"));
    let first_n = reads_n.map(|(_, span)| *span).filter(|_| !own.iter().any(|name| name == "n"));
    let Names { most_locals: locals, globals, literals, uses_y, reads_grid, .. } = names;
    Ok(Rule {
        text: text.into(),
        name,
        header,
        has_one_index,
        reads_grid,
        body,
        prelude,
        epilogue,
        locals,
        globals,
        literals,
        uses_y: uses_y || first_n.is_some(),
        first_n,
    })
}
