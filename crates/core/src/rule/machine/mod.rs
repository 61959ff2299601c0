//! Evaluates a rule once: for one cell, or at the top level.
//!
//! A call never recurses. It takes its value from the table, or stops the evaluation to ask for it.

mod lists;

use super::entries::{Entries, State};
use super::input::whole_number;
use super::origins::Origins;
use super::trace::{Call, Substitution, Trace};
use super::tree::{Branch, Expression, Form, Rule, Statement, Variable, slot};
use super::value::{Arithmetic, NOT_A_NUMBER};
use super::{Input, Kind, RuleError, Span, Value};
use crate::symbols::{Choice, Side};

/// The most operations of one call, and of the top level. Neither can be interrupted.
const CALL_FUEL: u32 = 500_000;
const TOP_FUEL: u32 = 5_000_000;
pub enum Stop {
    /// The cell with this index has no value, so far or at all.
    Needs(usize, Span),
    /// This call lies outside the table, and is not known to be a base case.
    Outside([i64; 2], Span),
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
    /// Whether any evaluation has stopped at a call that a larger table would hold.
    pub has_left_table: bool,
    /// The unknown cells that were called, while calls are only being guessed.
    guesses: Option<Vec<[i64; 2]>>,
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
            has_left_table: false,
            guesses: None,
            trace: None,
        }
    }

    pub fn cell(&mut self, table: &Entries, cell: [i64; 2]) -> Outcome<Value> {
        self.limit = CALL_FUEL;
        self.fuel = CALL_FUEL;
        self.origins.clear();
        self.function(table, cell)
    }

    /// Runs the lines from the first call on, and gives `answer` if that has a value.
    pub fn answer(&mut self, table: &Entries) -> Outcome<Option<Value>> {
        self.limit = TOP_FUEL;
        self.fuel = TOP_FUEL;
        self.origins.clear();
        let before = self.globals.clone();
        let outcome = self.top_level(table, &self.rule.epilogue);
        let after = std::mem::replace(&mut self.globals, before);
        outcome.map(|()| after[slot("answer")])
    }

    /// Evaluates the cell at `index`, or with none the answer.
    pub fn run(&mut self, table: &Entries, index: Option<usize>) -> Outcome<Value> {
        match index {
            Some(index) => self.cell(table, table.coordinates(index)),
            None => self.answer(table).map(Option::unwrap_or_default),
        }
    }

    /// The unknown cells that the same would call, if each had the value of the call before it.
    pub fn guess_calls(&mut self, table: &Entries, index: Option<usize>) -> Vec<[i64; 2]> {
        self.guesses = Some(Vec::new());
        _ = self.run(table, index);
        self.guesses.take().unwrap_or_default()
    }

    pub fn top_level(&mut self, table: &Entries, statements: &[Statement]) -> Outcome<()> {
        self.block(table, statements).map(drop)
    }

    /// Those of the latest evaluation.
    pub fn operations(&self) -> u64 {
        (self.limit - self.fuel).into()
    }

    fn function(&mut self, table: &Entries, cell: [i64; 2]) -> Outcome<Value> {
        let rule = self.rule;
        let frame = &mut self.locals[self.frame..self.frame + rule.locals];
        frame.fill(None);
        for (slot, &argument) in frame.iter_mut().zip(&cell[usize::from(rule.has_one_index)..]) {
            *slot = Some(Value::number(argument));
        }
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
    fn show(&mut self, table: &Entries, expression: &Expression) -> Outcome<Value> {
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
    fn block(&mut self, table: &Entries, statements: &[Statement]) -> Outcome<Option<Value>> {
        for statement in statements {
            let returned = match statement {
                Statement::Pass | Statement::Import { .. } | Statement::Define { .. } => None,
                Statement::Assign { target, value } => {
                    *self.slot(target) = Some(self.show(table, value)?);
                    if let Some(trace) = &mut self.trace {
                        trace.assign(target);
                    }
                    None
                }
                Statement::Return(expression) => {
                    let value = self.show(table, expression)?;
                    if let Some(trace) = &mut self.trace
                        && let Form::Variable(variable) = &expression.form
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
                Statement::For { head, body } => {
                    self.each(table, head, &mut |machine| machine.block(table, body))?
                }
            };
            if returned.is_some() {
                return Ok(returned);
            }
        }
        Ok(None)
    }

    fn branch(&mut self, table: &Entries, branches: &[Branch]) -> Outcome<Option<Value>> {
        for Branch { test, body } in branches {
            if test.as_ref().map_or(Ok(true), |test| self.test(table, test))? {
                return self.block(table, body);
            }
        }
        Ok(None)
    }

    fn test(&mut self, table: &Entries, test: &Expression) -> Outcome<bool> {
        let before = self.trace.as_ref().map_or(0, |trace| trace.symbols.len());
        let holds = self.evaluate(table, test)?.holds();
        if let Some(trace) = self.trace.as_mut().filter(|trace| trace.symbols.len() > before) {
            trace.condition = Some((test.span, holds));
        }
        Ok(holds)
    }

    fn spend(&mut self, span: Span) -> Outcome<()> {
        if self.fuel == 0 {
            let words = match self.limit {
                CALL_FUEL => "This takes more than the limit of 500,000 operations for one call.",
                _ => "This takes more than the limit of 5,000,000 operations outside the function.",
            };
            return Err(Box::new(Stop::Error(RuleError::at(span, words).of_limit())));
        }
        self.fuel -= 1;
        Ok(())
    }

    fn whole(&mut self, table: &Entries, expression: &Expression) -> Outcome<i64> {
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

    fn recur(&mut self, table: &Entries, span: Span, cell: [i64; 2]) -> Outcome<Value> {
        if let Some((outside, span)) = self.outside {
            self.has_left_table |= table.side_in_the_way(outside).is_none();
            return Err(Box::new(Stop::Outside(outside, span)));
        }
        let value = match table.index(cell) {
            Some(index) if matches!(table.entries[index].state, State::Base | State::Solved) => {
                table.entries[index].value
            }
            Some(index) => self.unknown(cell, Stop::Needs(index, span))?,
            None if table.is_exploring && table.side_in_the_way(cell).is_none() => {
                self.unknown(cell, Stop::Outside(cell, span))?
            }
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

    #[cold]
    fn unknown(&mut self, cell: [i64; 2], stop: Stop) -> Outcome<Value> {
        let Some(guesses) = &mut self.guesses else { return Err(Box::new(stop)) };
        guesses.push(cell);
        Ok(self.origins.calls.last().map(|call| call.value).unwrap_or_default())
    }

    fn symbol(&mut self, span: Span, side: Side, index: i64) -> Outcome<Value> {
        let string = &self.input.strings[side as usize];
        let name = side.name();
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

    fn refuse_grid(&self, span: Span, side: Side) -> Outcome<()> {
        match side == Side::X && self.input.width.is_some() {
            true => error(
                span,
                "X is a grid here, and a rule takes one number of it at a time: X[i][j].",
            ),
            false => Ok(()),
        }
    }

    /// A number of the grid: without a `column`, the first of its row.
    fn square(
        &mut self,
        table: &Entries,
        span: Span,
        row: &Expression,
        column: Option<&Expression>,
    ) -> Outcome<Value> {
        let [i, j] =
            [self.whole(table, row)?, column.map_or(Ok(0), |column| self.whole(table, column))?];
        let [m, n] = self.input.lengths().map(|length| length as i64);
        match self.input.width {
            None => error(span, "X is no grid in this problem, so it takes one index: X[i]."),
            Some(_) if (0..m).contains(&i) && (0..n).contains(&j) => {
                self.symbol(span, Side::X, i * n + j)
            }
            Some(_) => error(
                span,
                format!(
                    "X[{i}][{j}] is outside the grid, which goes from X[0][0] to X[{}][{}]. Is a base case missing?",
                    m - 1,
                    n - 1
                ),
            ),
        }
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
        match expression.form {
            _ if self.trace.is_some() => None,
            Form::Constant(value) => Some(value),
            Form::Variable(Variable::Local(slot)) => self.locals[self.frame + slot],
            Form::Variable(Variable::Global(slot)) => self.globals[slot],
            _ => None,
        }
    }

    /// Most of a rule is leaves, and this spares them a call.
    #[inline(always)]
    fn evaluate(&mut self, table: &Entries, expression: &Expression) -> Outcome<Value> {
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
        match &expression.form {
            Form::Binary { left, operator: Arithmetic::Add, right } => {
                Some((small(left)? + small(right)?, 3))
            }
            Form::Binary { left, operator: Arithmetic::Subtract, right } => {
                Some((small(left)? - small(right)?, 3))
            }
            _ => Some((small(expression)?, 1)),
        }
    }

    fn operate(&mut self, table: &Entries, expression: &Expression) -> Outcome<Value> {
        let Expression { span, ref form } = *expression;
        let before = self.substitutions();
        let mut called = None;
        self.spend(span)?;
        let value = match form {
            Form::Constant(value) => return Ok(*value),
            Form::Literal(place) => return Ok(self.input.literals[*place]),
            Form::Binary { left, operator, right } => {
                let (a, b) = (self.evaluate(table, left)?, self.evaluate(table, right)?);
                return self.calculate(span, a, *operator, b);
            }
            Form::Compare { left, comparisons } => {
                let mut left = self.evaluate(table, left)?;
                for (how, right) in comparisons {
                    let right = self.evaluate(table, right)?;
                    if !left.compare(*how, right).or_else(|words| error(span, words))? {
                        return Ok(Value::truth(false));
                    }
                    left = right;
                }
                return Ok(Value::truth(true));
            }
            Form::And { left, right } | Form::Or { left, right } => {
                let left = self.evaluate(table, left)?;
                return if left.holds() == matches!(form, Form::Or { .. }) {
                    Ok(left)
                } else {
                    self.evaluate(table, right)
                };
            }
            Form::Not { operand } => {
                return Ok(Value::truth(!self.evaluate(table, operand)?.holds()));
            }
            Form::Conditional { test, body, or_else } => {
                let chosen = if self.test(table, test)? { body } else { or_else };
                return self.evaluate(table, chosen);
            }
            Form::Fold { how, list, default } => {
                return self.fold(table, span, *how, list, default.as_deref());
            }
            Form::Abs { operand } | Form::Int { operand } => {
                let value = self.evaluate(table, operand)?;
                let is_int = matches!(form, Form::Int { .. });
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
            Form::Variable(variable) => match *self.slot(variable) {
                Some(value) => value,
                None => return error(span, "This name has not been given a value yet."),
            },
            Form::Length(Side::X) => Value::number(self.input.lengths()[0] as i64),
            Form::Length(side) => Value::number(self.input.strings[*side as usize].len() as i64),
            Form::Width { row } => self
                .square(table, span, row, None)
                .map(|_| Value::number(self.input.lengths()[1] as i64))?,
            Form::Square { row, column } => self.square(table, span, row, Some(column))?,
            Form::Symbol { side, index } => {
                self.refuse_grid(span, *side)?;
                let index = self.whole(table, index)?;
                self.symbol(span, *side, index)?
            }
            Form::Recur { row, column } => {
                let row = row.as_ref().map_or(Ok(0), |row| self.whole(table, row))?;
                let cell = [row, self.whole(table, column)?];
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
