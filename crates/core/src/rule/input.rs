//! The strings and the number that a rule runs on.

use super::value::LARGEST;
use super::{Kind, Value};

#[derive(Clone)]
pub struct Input {
    pub(super) strings: [Vec<Value>; 2],
    /// The length of a row, if X is a grid.
    pub width: Option<usize>,
    pub(super) k: i64,
    pub(super) literals: Vec<Value>,
    /// Every symbol and quoted text once, in order, from the empty one.
    pub texts: Vec<String>,
}

/// The number that `text` spells, if a rule can use it.
pub fn whole_number(text: &str) -> Option<i64> {
    let number: i64 = text.replace('−', "-").parse().ok()?;
    (-LARGEST..=LARGEST).contains(&number).then_some(number)
}

impl Input {
    /// The same with both strings backwards.
    pub fn reversed(&self) -> Self {
        let strings = self.strings.each_ref().map(|string| string.iter().rev().copied().collect());
        Self { strings, ..self.clone() }
    }

    /// What a rule calls m and n.
    pub fn lengths(&self) -> [usize; 2] {
        let [m, n] = self.strings.each_ref().map(Vec::len);
        self.width.map_or([m, n], |width| [m / width, width])
    }

    /// The symbols are numbers if they `may_be` and all spell one. `literals` are the rule's.
    pub fn new(strings: [&[String]; 2], may_be_numbers: bool, k: i64, literals: &[String]) -> Self {
        let all = || strings.into_iter().flatten();
        let are_numbers = may_be_numbers && all().all(|symbol| whole_number(symbol).is_some());
        let mut texts: Vec<&str> =
            all().filter(|_| !are_numbers).chain(literals).map(String::as_str).collect();
        texts.push("");
        texts.sort_unstable();
        texts.dedup();
        let text = |text: &String| {
            let place = texts.partition_point(|known| *known < text.as_str());
            Value { kind: Kind::Text, ..Value::number(place as i64) }
        };
        let symbol = |symbol: &String| match whole_number(symbol).filter(|_| are_numbers) {
            Some(number) => Value::number(number),
            None => text(symbol),
        };
        Self {
            strings: strings.map(|string| string.iter().map(symbol).collect()),
            width: None,
            k,
            literals: literals.iter().map(text).collect(),
            texts: texts.iter().map(|&text| text.into()).collect(),
        }
    }
}
