//! Loops, comprehensions, and the functions that go through a list.

use super::{Machine, Outcome, error};
use crate::rule::entries::Entries;
use crate::rule::tree::{Clause, Enclosure, Expression, Fold, Form, Loop, Source};
use crate::rule::value::{Arithmetic, Comparison};
use crate::rule::{Span, Value};

/// The most values of a list that a trace keeps.
const LISTED: usize = 6;

/// What is done with each value of a list. It ends a generator by giving a value back.
type Take<'t, 'a> = &'t mut dyn FnMut(&mut Machine<'a>, Value) -> Outcome<Option<Value>>;

impl<'a> Machine<'a> {
    /// Runs `body` for each turn of a loop, until it gives a value.
    pub(super) fn each(
        &mut self,
        table: &Entries,
        head: &Loop,
        body: &mut dyn FnMut(&mut Self) -> Outcome<Option<Value>>,
    ) -> Outcome<Option<Value>> {
        let strings = &self.input.strings;
        let mut number = |expression: &Option<Box<Expression>>, usual| {
            expression.as_ref().map_or(Ok(usual), |it| self.whole(table, it))
        };
        let (first, end, step) = match &head.source {
            Source::Range { start, stop, step } => {
                let (first, end) = (number(start, 0)?, self.whole(table, stop)?);
                (first, end, step.as_ref().map_or(Ok(1), |step| self.whole(table, step))?)
            }
            Source::Symbols(side) => (0, strings[*side as usize].len() as i64, 1),
            Source::Enumerate { side, start } => {
                let first = number(start, 0)?;
                (first, first + strings[*side as usize].len() as i64, 1)
            }
            Source::Zip(sides) => (
                0,
                strings[sides[0] as usize].len().min(strings[sides[1] as usize].len()) as i64,
                1,
            ),
            Source::Written(_) => unreachable!("names are resolved before a rule runs"),
        };
        if step == 0 {
            return error(head.span, "The step of a range cannot be 0.");
        }
        let mut at = first;
        while if step > 0 { at < end } else { at > end } {
            self.spend(head.span)?;
            let symbol = |side| {
                self.refuse_grid(head.span, side)
                    .map(|()| strings[side as usize][(at - first) as usize])
            };
            let (leading, value) = match head.source {
                Source::Symbols(side) | Source::Enumerate { side, .. } => {
                    (Value::number(at), symbol(side)?)
                }
                Source::Zip([first, second]) => (symbol(first)?, symbol(second)?),
                _ => (Value::default(), Value::number(at)),
            };
            if let Some(variable) = &head.leading {
                *self.slot(variable) = Some(leading);
            }
            *self.slot(&head.variable) = Some(value);
            if let Some(value) = body(self)? {
                return Ok(Some(value));
            }
            at += step;
        }
        Ok(None)
    }

    /// Hands `take` each value of a list.
    fn gather(&mut self, table: &Entries, list: &Expression, take: Take<'_, 'a>) -> Outcome<()> {
        match &list.form {
            Form::List { elements } => elements.iter().try_for_each(|element| {
                let value = self.evaluate(table, element)?;
                take(self, value).map(drop)
            }),
            Form::Items(side) => self.input.strings[*side as usize].iter().try_for_each(|&value| {
                self.refuse_grid(list.span, *side)?;
                self.spend(list.span)?;
                take(self, value).map(drop)
            }),
            Form::Comprehension { element, clauses, enclosure } => {
                let was_recording = self.record(false);
                let mut first = Vec::new();
                self.clauses(table, clauses, element, &mut |machine, value| {
                    if was_recording && first.len() <= LISTED {
                        first.push(value);
                    }
                    // Python makes all of a list before it looks at any.
                    Ok(take(machine, value)?.filter(|_| *enclosure != Some(Enclosure::Square)))
                })?;
                self.record(was_recording);
                self.substitute(self.substitutions(), list.span, &first, None);
                Ok(())
            }
            Form::Binary { left, right, .. } => {
                self.gather(table, left, take)?;
                self.gather(table, right, take)
            }
            _ => unreachable!("the resolver lets nothing else be a list"),
        }
    }

    fn clauses(
        &mut self,
        table: &Entries,
        clauses: &[Clause],
        element: &Expression,
        take: Take<'_, 'a>,
    ) -> Outcome<Option<Value>> {
        match clauses {
            [Clause::For(head), rest @ ..] => {
                self.each(table, head, &mut |machine| machine.clauses(table, rest, element, take))
            }
            [Clause::If(test), rest @ ..] if self.evaluate(table, test)?.holds() => {
                self.clauses(table, rest, element, take)
            }
            [Clause::If(_), ..] => Ok(None),
            [] => {
                let value = self.evaluate(table, element)?;
                take(self, value)
            }
        }
    }

    pub(super) fn fold(
        &mut self,
        table: &Entries,
        span: Span,
        how: Fold,
        list: &Expression,
        default: Option<&Expression>,
    ) -> Outcome<Value> {
        if let Fold::Any | Fold::All = how {
            return self.decide(table, how == Fold::Any, list);
        }
        let mut best = (how == Fold::Sum).then(Value::default);
        self.gather(table, list, &mut |machine, value| {
            let beats = if how == Fold::Max { Comparison::Greater } else { Comparison::Less };
            if let Some(trace) = machine
                .trace
                .as_mut()
                .filter(|trace| how != Fold::Sum && trace.choices.len() < 4 * LISTED)
            {
                trace.choices.push(value);
            }
            best = Some(match best {
                Some(total) if how == Fold::Sum => {
                    machine.calculate(span, total, Arithmetic::Add, value)?
                }
                // Of equals Python keeps the first.
                Some(best)
                    if !value.compare(beats, best).or_else(|words| error(span, words))? =>
                {
                    best
                }
                _ => value,
            });
            Ok(None)
        })?;
        let extra = default.map(|value| self.evaluate(table, value)).transpose()?;
        match (best, extra) {
            (Some(total), Some(start)) if how == Fold::Sum => {
                self.calculate(span, total, Arithmetic::Add, start)
            }
            (Some(value), _) | (_, Some(value)) => Ok(value),
            _ => {
                error(span, "There is nothing to choose from here. Add default=0, or a base case.")
            }
        }
    }

    /// `any`, if `sought` is true, and else `all`. Its value comes from the element that decides it.
    fn decide(&mut self, table: &Entries, sought: bool, list: &Expression) -> Outcome<Value> {
        let mut found = None;
        self.gather(table, list, &mut |_, value| {
            found = found.or((value.holds() == sought).then_some(value));
            Ok(found)
        })?;
        Ok(found.map_or(Value::truth(!sought), |found| Value {
            origin: found.origin,
            ..Value::truth(sought)
        }))
    }
}
