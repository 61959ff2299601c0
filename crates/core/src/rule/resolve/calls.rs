//! Calls: of the rule's own function, and of those that Python has.

use super::Names;
use crate::rule::tree::{Expression, Fold, Form, Variable};
use crate::rule::{INFINITY, RuleError, Span, Value, literal};
use crate::symbols::Side;

impl Names<'_> {
    fn fold(&mut self, how: Fold, span: Span, arguments: &[Expression]) -> Result<Form, RuleError> {
        let error = |words| Err(RuleError::at(span, words));
        let (values, default) = match arguments {
            [values @ .., Expression { form: Form::Default { value }, .. }] => {
                (values, Some(&**value))
            }
            _ => (arguments, None),
        };
        let (mut list, default) = match (how, values, default) {
            (Fold::Sum | Fold::Any | Fold::All, [list], None)
            | (Fold::Max | Fold::Min, [list], _)
                if self.is_list(list) =>
            {
                (list.clone(), default)
            }
            (Fold::Sum, [list, start], None) if self.is_list(list) => (list.clone(), Some(start)),
            (Fold::Any | Fold::All, ..) => {
                return error("This takes one list. Or join the tests with “or” or “and”.");
            }
            (Fold::Sum, ..) => {
                return error("Python’s sum takes a list: sum([a, b]). Or write a + b.");
            }
            (_, [first, _, ..], None) if !self.is_list(first) => {
                (Expression { span, form: Form::List { elements: values.into() } }, None)
            }
            _ => {
                return error(
                    "This takes two or more values, or else one list, which may have default= after it.",
                );
            }
        };
        self.list(&mut list)?;
        let default = self.optional(default)?;
        Ok(Form::Fold { how, list: list.into(), default })
    }

    pub(super) fn call(
        &mut self,
        name: &str,
        span: Span,
        arguments: &[Expression],
    ) -> Result<Form, RuleError> {
        let error = |words: String| Err(RuleError::at(span, words));
        if arguments.len() > 1 && arguments.iter().any(Expression::is_bare_comprehension) {
            return error(
                "Python wants a comprehension in brackets of its own, beside another value.".into(),
            );
        }
        let only = if let [only] = arguments { Some(&only.form) } else { None };
        match (name, arguments) {
            _ if self.find(name).is_some() => {
                error(format!("“{name}” holds a value here, so it cannot be called."))
            }
            (_, [row @ .., column])
                if name == self.function && row.len() == usize::from(!self.has_one_index) =>
            {
                self.has_call = true;
                Ok(Form::Recur { row: self.optional(row.first())?, column: self.resolved(column)? })
            }
            _ if name == self.function => {
                let takes = if self.has_one_index { "one number" } else { "two numbers" };
                error(format!("{name} takes {takes}, but this gives it {}.", arguments.len()))
            }
            ("any", _) => self.fold(Fold::Any, span, arguments),
            ("all", _) => self.fold(Fold::All, span, arguments),
            ("max", _) => self.fold(Fold::Max, span, arguments),
            ("min", _) => self.fold(Fold::Min, span, arguments),
            ("sum", _) => self.fold(Fold::Sum, span, arguments),
            ("abs", [operand]) => Ok(Form::Abs { operand: self.resolved(operand)? }),
            ("int", [operand]) => Ok(Form::Int { operand: self.resolved(operand)? }),
            ("abs" | "int", _) => error(format!("{name} takes one value.")),
            ("len", _) => {
                if let Some(Form::Variable(Variable::Named(name))) = only
                    && let Some(side) = self.string(name)
                {
                    return Ok(Form::Length(side));
                }
                if let Some(Form::Subscript { name, index, second: None }) = only
                    && self.string(name) == Some(Side::X)
                {
                    self.reads_grid = true;
                    return Ok(Form::Width { row: self.resolved(index)? });
                }
                error("A rule supports only len(X), len(Y) and, of a grid, len(X[0]).".into())
            }
            ("float", _) => {
                let text =
                    if let Some(Form::Text(text)) = only { literal::text(text).ok() } else { None };
                let text = text.unwrap_or_default().to_ascii_lowercase();
                let sign = if text.starts_with('-') { -1 } else { 1 };
                match text.strip_prefix(['+', '-']).unwrap_or(&text) {
                    "inf" | "infinity" => Ok(Form::Constant(Value::number(sign * INFINITY))),
                    _ => error("A rule supports only whole numbers, and float(\"inf\").".into()),
                }
            }
            _ if self.string(name).is_some() => {
                error(format!("Write {name}[…], with square brackets, for a symbol."))
            }
            _ if name.eq_ignore_ascii_case(&self.function) => Err(self.unknown(name, span)),
            _ => error(format!(
                "A rule does not support calling “{name}”. It can call {}, max, min, sum, any, all, abs, int and len.",
                self.function
            )),
        }
    }
}
