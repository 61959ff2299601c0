//! Evaluates a rule once: for one cell, or at the top level.
//!
//! A call never recurses. It takes its value from the table, or stops the evaluation to ask for it.

use super::input::whole_number;
use super::origins::Origins;
use super::run::{State, Table};
use super::trace::{Call, Substitution, Trace};
use super::tree::{Arithmetic, Comparison, Expression, Fold, Operator, Rule, Statement, Variable};
use super::value::NOT_A_NUMBER;
use super::{Input, Kind, RuleError, Span, Value};

/// The most operations of one call, and of the top level. Neither can be interrupted.
const CALL_FUEL: u32 = 500_000;
const TOP_FUEL: u32 = 5_000_000;
/// The most values of a list that a trace keeps.
const LISTED: usize = 6;

pub enum Stop {
    /// The cell with this index has no value, so far or at all.
    Needs(usize, Span),
    Error(RuleError),
}

type Outcome<T> = Result<T, Box<Stop>>;

fn error<T>(span: Span, words: impl Into<String>) -> Outcome<T> {
    Err(Box::new(Stop::Error(RuleError::at(span, words))))
}

pub struct Machine<'a> {
    rule: &'a Rule,
    input: &'a Input,
    pub globals: Vec<Option<Value>>,
    /// Two frames: the second is for a base case outside the table.
    locals: Vec<Option<Value>>,
    frame: usize,
    /// That call, while it is being evaluated.
    outside: Option<([i64; 2], Span)>,
    /// The operations that this evaluation may take, and those that are left.
    limit: u32,
    fuel: u32,
    pub origins: Origins,
    pub trace: Option<Trace>,
}

impl<'a> Machine<'a> {
    pub fn new(rule: &'a Rule, input: &'a Input, globals: Vec<Option<Value>>) -> Self {
        Self {
            rule,
            input,
            globals,
            locals: vec![None; 2 * rule.locals],
            frame: 0,
            outside: None,
            limit: TOP_FUEL,
            fuel: TOP_FUEL,
            origins: Origins::default(),
            trace: None,
        }
    }

    pub fn cell(&mut self, table: &Table, cell: [i64; 2]) -> Outcome<Value> {
        self.limit = CALL_FUEL;
        self.fuel = CALL_FUEL;
        self.origins.clear();
        self.function(table, cell)
    }

    pub fn top_level(&mut self, table: &Table, statements: &[Statement]) -> Outcome<()> {
        self.block(table, statements).map(drop)
    }

    /// Those of the latest evaluation.
    pub fn operations(&self) -> u64 {
        (self.limit - self.fuel).into()
    }

    fn function(&mut self, table: &Table, cell: [i64; 2]) -> Outcome<Value> {
        let rule = self.rule;
        let frame = &mut self.locals[self.frame..self.frame + rule.locals];
        frame.fill(None);
        frame[0] = Some(Value::number(cell[0]));
        frame[1] = Some(Value::number(cell[1]));
        match self.block(table, &rule.body)? {
            Some(value) => Ok(value),
            None => error(
                rule.header,
                "The function reaches its end with no return. Each case needs one.",
            ),
        }
    }

    fn slot(&mut self, variable: &Variable) -> &mut Option<Value> {
        match *variable {
            Variable::Local(slot) => &mut self.locals[self.frame + slot],
            Variable::Global(slot) => &mut self.globals[slot],
            Variable::Named(_) => unreachable!("names are resolved before a rule runs"),
        }
    }

    /// Evaluates the expression of a statement, and notes in the trace what stood in it.
    fn show(&mut self, table: &Table, expression: &Expression) -> Outcome<Value> {
        if let Some(trace) = &mut self.trace {
            trace.begin_expression(expression.span);
        }
        let value = self.evaluate(table, expression);
        if let Some(trace) = &mut self.trace {
            trace.end_expression();
        }
        value
    }

    /// Gives the value of a `return`, if it meets one.
    fn block(&mut self, table: &Table, statements: &[Statement]) -> Outcome<Option<Value>> {
        for statement in statements {
            let returned = match statement {
                Statement::Pass | Statement::Define { .. } => None,
                Statement::Assign(variable, expression) => {
                    *self.slot(variable) = Some(self.show(table, expression)?);
                    if let Some(trace) = &mut self.trace {
                        trace.assign(variable);
                    }
                    None
                }
                Statement::Return(expression) => {
                    let value = self.show(table, expression)?;
                    if let Some(trace) = &mut self.trace
                        && let Operator::Variable(variable) = &expression.operator
                    {
                        trace.show_assignment(variable);
                    }
                    if value.kind == Kind::Text {
                        return error(
                            expression.span,
                            "The function must return a number, not text.",
                        );
                    }
                    Some(value)
                }
                Statement::If(branches) => self.branch(table, branches)?,
                Statement::For(range, block) => {
                    self.each(table, range, &mut |machine| machine.block(table, block))?
                }
            };
            if returned.is_some() {
                return Ok(returned);
            }
        }
        Ok(None)
    }

    fn branch(
        &mut self,
        table: &Table,
        branches: &[(Option<Expression>, Vec<Statement>)],
    ) -> Outcome<Option<Value>> {
        for (test, block) in branches {
            if test.as_ref().map_or(Ok(true), |test| self.test(table, test))? {
                return self.block(table, block);
            }
        }
        Ok(None)
    }

    fn test(&mut self, table: &Table, test: &Expression) -> Outcome<bool> {
        let before = self.trace.as_ref().map_or(0, |trace| trace.symbols.len());
        let holds = self.evaluate(table, test)?.holds();
        if let Some(trace) = self.trace.as_mut().filter(|trace| trace.symbols.len() > before) {
            trace.condition = Some((test.span, holds));
        }
        Ok(holds)
    }

    fn spend(&mut self, span: Span) -> Outcome<()> {
        if self.fuel == 0 {
            return error(
                span,
                match self.limit {
                    CALL_FUEL => {
                        "This takes more than the limit of 500,000 operations for one call."
                    }
                    _ => {
                        "This takes more than the limit of 5,000,000 operations outside the function."
                    }
                },
            );
        }
        self.fuel -= 1;
        Ok(())
    }

    /// Runs `body` for each number of a range, until it gives a value.
    fn each(
        &mut self,
        table: &Table,
        range: &Expression,
        body: &mut dyn FnMut(&mut Self) -> Outcome<Option<Value>>,
    ) -> Outcome<Option<Value>> {
        let mut bounds = [0, 0, 1];
        for (bound, part) in
            bounds[usize::from(range.parts.len() == 1)..].iter_mut().zip(&range.parts)
        {
            *bound = self.whole(table, part)?;
        }
        let ([mut at, end, step], Operator::For(variable)) = (bounds, &range.operator) else {
            return Ok(None);
        };
        if step == 0 {
            return error(range.span, "The step of a range cannot be 0.");
        }
        while if step > 0 { at < end } else { at > end } {
            self.spend(range.span)?;
            *self.slot(variable) = Some(Value::number(at));
            if let Some(value) = body(self)? {
                return Ok(Some(value));
            }
            at += step;
        }
        Ok(None)
    }

    fn whole(&mut self, table: &Table, expression: &Expression) -> Outcome<i64> {
        if let Some((index, operations)) = self.simple_index(expression)
            && operations <= self.fuel
        {
            self.fuel -= operations;
            return Ok(index);
        }
        match self.evaluate(table, expression)? {
            Value { kind: Kind::Text, .. } => error(expression.span, NOT_A_NUMBER),
            value if value.is_infinite() => {
                error(expression.span, "This must be a whole number, but it is infinite.")
            }
            value => Ok(value.number),
        }
    }

    fn calculate(&mut self, span: Span, a: Value, how: Arithmetic, b: Value) -> Outcome<Value> {
        let number = a.calculate(how, b).or_else(|words| error(span, words))?;
        Ok(Value { origin: self.origins.join(a, b), ..Value::number(number) })
    }

    /// Hands `take` each value of a list.
    fn gather(
        &mut self,
        table: &Table,
        list: &Expression,
        take: &mut dyn FnMut(&mut Self, Value) -> Outcome<()>,
    ) -> Outcome<()> {
        match list.operator {
            Operator::List => list.parts.iter().try_for_each(|part| {
                let value = self.evaluate(table, part)?;
                take(self, value)
            }),
            Operator::Comprehension => {
                let was_recording = self.record(false);
                let mut first = Vec::new();
                self.clauses(table, &list.parts, &mut |machine, value| {
                    if was_recording && first.len() <= LISTED {
                        first.push(value);
                    }
                    take(machine, value)
                })?;
                self.record(was_recording);
                self.substitute(self.substitutions(), list.span, &first, None);
                Ok(())
            }
            _ => list.parts.iter().try_for_each(|part| self.gather(table, part, take)),
        }
    }

    fn clauses(
        &mut self,
        table: &Table,
        parts: &[Expression],
        take: &mut dyn FnMut(&mut Self, Value) -> Outcome<()>,
    ) -> Outcome<()> {
        let first = &parts[0];
        let rest = &parts[1..];
        match first.operator {
            Operator::For(_) => self
                .each(table, first, &mut |machine| {
                    machine.clauses(table, rest, take).map(|()| None)
                })
                .map(drop),
            Operator::If if self.evaluate(table, &first.parts[0])?.holds() => {
                self.clauses(table, rest, take)
            }
            Operator::If => Ok(()),
            _ => {
                let value = self.evaluate(table, first)?;
                take(self, value)
            }
        }
    }

    fn fold(
        &mut self,
        table: &Table,
        how: Fold,
        Expression { span, parts, .. }: &Expression,
    ) -> Outcome<Value> {
        let mut best = (how == Fold::Sum).then(Value::default);
        self.gather(table, &parts[0], &mut |machine, value| {
            let beats = if how == Fold::Max { Comparison::Greater } else { Comparison::Less };
            best = Some(match best {
                Some(total) if how == Fold::Sum => {
                    machine.calculate(*span, total, Arithmetic::Add, value)?
                }
                // Of equals Python keeps the first.
                Some(best)
                    if !value.compare(beats, best).or_else(|words| error(*span, words))? =>
                {
                    best
                }
                _ => value,
            });
            Ok(())
        })?;
        let extra = parts.get(1).map(|part| self.evaluate(table, part)).transpose()?;
        match (best, extra) {
            (Some(total), Some(start)) if how == Fold::Sum => {
                self.calculate(*span, total, Arithmetic::Add, start)
            }
            (Some(value), _) | (_, Some(value)) => Ok(value),
            _ => {
                error(*span, "There is nothing to choose from here. Add default=0, or a base case.")
            }
        }
    }

    fn recur(&mut self, table: &Table, span: Span, cell: [i64; 2]) -> Outcome<Value> {
        if let Some((outside, span)) = self.outside {
            let name = &self.rule.name;
            let [i, j] = outside;
            let [rows, columns] = table.last;
            let advice = match i.min(j) {
                ..0 => "Add a base case, or count from 1 so that 0 can stand for none.",
                _ => "Add a base case or, for a larger table, a line on top such as “columns = K”.",
            };
            return error(
                span,
                format!(
                    "{name}({i}, {j}) is outside the table, whose rows go from 0 to {rows} and columns from 0 to {columns}. Only a base case may be. {advice}"
                ),
            );
        }
        let value = match table.index(cell) {
            Some(index) if matches!(table.entries[index].state, State::Base | State::Solved) => {
                table.entries[index].value
            }
            Some(index) => return Err(Box::new(Stop::Needs(index, span))),
            None => {
                let trace = self.trace.take();
                self.frame = self.rule.locals;
                self.outside = Some((cell, span));
                let value = self.function(table, cell);
                self.frame = 0;
                self.outside = None;
                self.trace = trace;
                value?
            }
        };
        Ok(self.origins.call(Call { cell, value }))
    }

    fn symbol(&mut self, span: Span, side: usize, index: i64) -> Outcome<Value> {
        let string = &self.input.strings[side];
        let name = ["X", "Y"][side];
        let Some(&value) = usize::try_from(index).ok().and_then(|index| string.get(index)) else {
            return error(
                span,
                match string.len() {
                    _ if index < 0 => format!(
                        "{name}[{index}] is before the start of {name}. Python would count from the end, which is surely not meant. Is a base case missing?"
                    ),
                    0 => format!("{name}[{index}] does not exist, since {name} is empty."),
                    length => format!(
                        "{name}[{index}] is past the end of {name}, whose last symbol is {name}[{}]. Is the index too high, or a base case missing?",
                        length - 1
                    ),
                },
            );
        };
        if let Some(trace) = &mut self.trace {
            trace.symbols.push((side, index as usize));
        }
        Ok(value)
    }

    fn substitutions(&self) -> usize {
        self.trace.as_ref().map_or(0, |trace| trace.shown.substitutions.len())
    }

    /// Turns the recording of values on or off, and says whether it was on.
    fn record(&mut self, on: bool) -> bool {
        self.trace.as_mut().is_some_and(|trace| std::mem::replace(&mut trace.is_recording, on))
    }

    fn substitute(&mut self, kept: usize, span: Span, values: &[Value], cell: Option<[i64; 2]>) {
        if let Some(trace) = self.trace.as_mut().filter(|trace| trace.is_recording) {
            trace.substitute(kept, Substitution { span, values: values.into(), cell });
        }
    }

    /// A number or a name, unless a trace must note it.
    #[inline(always)]
    fn leaf(&self, expression: &Expression) -> Option<Value> {
        match expression.operator {
            _ if self.trace.is_some() => None,
            Operator::Constant(value) => Some(value),
            Operator::Variable(Variable::Local(slot)) => self.locals[self.frame + slot],
            Operator::Variable(Variable::Global(slot)) => self.globals[slot],
            _ => None,
        }
    }

    /// Most of a rule is leaves, and this spares them a call.
    #[inline(always)]
    fn evaluate(&mut self, table: &Table, expression: &Expression) -> Outcome<Value> {
        match self.leaf(expression) {
            Some(value) if self.fuel > 0 => {
                self.fuel -= 1;
                Ok(value)
            }
            _ => self.operate(table, expression),
        }
    }

    /// An index such as `i` or `i - 1`, and its operations.
    #[inline(always)]
    fn simple_index(&self, expression: &Expression) -> Option<(i64, u32)> {
        let small = |expression| match self.leaf(expression) {
            Some(Value { number: number @ 0..1_000_000, kind: Kind::Number, .. }) => Some(number),
            _ => None,
        };
        match (&expression.operator, &expression.parts[..]) {
            (Operator::Arithmetic(Arithmetic::Add), [a, b]) => Some((small(a)? + small(b)?, 3)),
            (Operator::Arithmetic(Arithmetic::Subtract), [a, b]) => {
                Some((small(a)? - small(b)?, 3))
            }
            _ => Some((small(expression)?, 1)),
        }
    }

    fn operate(&mut self, table: &Table, expression: &Expression) -> Outcome<Value> {
        let Expression { span, operator, parts } = expression;
        let span = *span;
        let before = self.substitutions();
        let mut called = None;
        self.spend(span)?;
        let value = match operator {
            Operator::Constant(value) => return Ok(*value),
            Operator::Literal(place) => return Ok(self.input.literals[*place]),
            Operator::Arithmetic(how) => {
                let (a, b) = (self.evaluate(table, &parts[0])?, self.evaluate(table, &parts[1])?);
                return self.calculate(span, a, *how, b);
            }
            Operator::Chain(comparisons) => {
                let mut left = self.evaluate(table, &parts[0])?;
                for (&how, part) in comparisons.iter().zip(&parts[1..]) {
                    let right = self.evaluate(table, part)?;
                    if !left.compare(how, right).or_else(|words| error(span, words))? {
                        return Ok(Value::truth(false));
                    }
                    left = right;
                }
                return Ok(Value::truth(true));
            }
            Operator::And | Operator::Or => {
                let left = self.evaluate(table, &parts[0])?;
                return if left.holds() == matches!(operator, Operator::Or) {
                    Ok(left)
                } else {
                    self.evaluate(table, &parts[1])
                };
            }
            Operator::Not => return Ok(Value::truth(!self.evaluate(table, &parts[0])?.holds())),
            Operator::Conditional => {
                let chosen = if self.test(table, &parts[0])? { 1 } else { 2 };
                return self.evaluate(table, &parts[chosen]);
            }
            Operator::Fold(how) => return self.fold(table, *how, expression),
            Operator::Abs | Operator::Int => {
                let value = self.evaluate(table, &parts[0])?;
                let is_int = matches!(operator, Operator::Int);
                let number = match value.kind {
                    Kind::Text => {
                        whole_number(&self.input.texts[value.number as usize]).filter(|_| is_int)
                    }
                    _ if is_int => Some(value.number).filter(|_| !value.is_infinite()),
                    _ => Some(value.number.abs()),
                };
                return number.map_or_else(
                    || error(span, "What is in these brackets is no whole number."),
                    |number| Ok(Value { number, kind: Kind::Number, ..value }),
                );
            }
            Operator::Variable(variable) => match *self.slot(variable) {
                Some(value) => value,
                None => return error(span, "This name has not been given a value yet."),
            },
            Operator::Length(side) => Value::number(self.input.strings[*side].len() as i64),
            Operator::Symbol(side) => {
                let index = self.whole(table, &parts[0])?;
                self.symbol(span, *side, index)?
            }
            Operator::Recur => {
                let cell = [self.whole(table, &parts[0])?, self.whole(table, &parts[1])?];
                called = Some(cell);
                self.recur(table, span, cell)?
            }
            _ => unreachable!("the resolver lets these stand only in a list, or replaces them"),
        };
        if self.trace.is_some() {
            self.substitute(before, span, &[value], called);
        }
        Ok(value)
    }
}
