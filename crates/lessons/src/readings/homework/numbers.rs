//! What an exercise about numbers has besides its lists: a count, a capacity, or a list of labels.

use lcs_lab_core::problems::{Lists, Shape};
use lcs_lab_core::rule::whole_number;

use super::{Parser, Value};
use crate::readings::tokens::Token;
use crate::settings::{Rules, Unit};

pub const K_NAMES: [&str; 10] =
    ["k", "w", "c", "capacity", "cap", "amount", "target", "sum", "total", "limit"];

impl<'a> Parser<'a> {
    /// Of `keys` and `freq`, or `length` and `price`, a problem of one list takes its own.
    pub(super) fn drop_spare_list(&mut self, shape: Shape) {
        let is_wanted = |value: &Value| {
            let start = value.name.and_then(|name| name.get(..3)).zip(shape.labels[0].get(..3));
            start.is_some_and(|(own, wanted)| own.eq_ignore_ascii_case(wanted))
        };
        if shape.lists == Lists::One && self.values.iter().any(is_wanted) {
            self.values.retain(is_wanted);
        }
    }

    /// The number that is named as K is, or else the only one that does not count the items.
    pub(super) fn take_k(&mut self, numeric: Option<Shape>) -> Option<&'a str> {
        let named = self.numbers.iter().rfind(|[name, _]| name.is_word(&K_NAMES));
        let named = named.map(|[_, number]| number.text);
        let Some(shape) = numeric.filter(|shape| shape.lists != Lists::Grid) else { return named };
        let length = Rules::from(Unit::Item).split(&self.values.first()?.contents()).count();
        let others = self.others.iter().copied().filter(|token| whole_number(token.text).is_some());
        let mut loose: Vec<Token> =
            self.numbers.iter().map(|[_, number]| *number).chain(others).collect();
        loose.sort_by_key(|token| token.start);
        let is_count = |token: &Token| token.text.parse() == Ok(length);
        let count =
            loose.iter().position(is_count).filter(|_| shape.k.is_none() || loose.len() > 1);
        let count = count.map(|place| loose.remove(place));
        let k = Some(&loose)
            .filter(|loose| shape.k.is_some() && loose.len() == 1)
            .map(|loose| loose[0]);
        // A count comes before its list. After it, a number is more likely the list's own last line.
        let count = count.filter(|_| self.others.first().is_some_and(|first| !first.is_sign("\n")));
        self.others
            .retain(|token| [count, k].iter().flatten().all(|used| used.start != token.start));
        named.or(k.map(|k| k.text))
    }
}
