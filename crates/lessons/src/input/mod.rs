//! Text to symbols. Each distinct symbol becomes a number once, so no method compares strings.

mod label;

use std::collections::HashMap;

use lcs_lab_core::symbols::items::{BRACKETS, QUOTES, ends_item};

pub use label::{columns, is_invisible, shorten, stand_in, width};

use crate::cell::Symbol;
use crate::settings::{Rules, Shared, Unit};
use crate::work::{SLICE, Scheduler};

const READING: &str = "Reading the strings";

/// The most columns that one symbol's label takes.
const LABEL_ROOM: usize = 14;

/// One of the strings, as symbols that remember how they were spelled.
#[derive(Clone)]
pub struct Sequence {
    /// "X", "Y" or "Z".
    pub name: &'static str,
    pub symbols: Vec<Symbol>,
    pub unit: Unit,
    /// The columns that the widest label takes.
    pub widest: usize,
    pub text: Shared,
    /// The bytes of `text` where each symbol starts and ends.
    pub spans: Vec<[u32; 2]>,
}

impl Sequence {
    pub fn len(&self) -> usize {
        self.symbols.len()
    }

    pub fn is_empty(&self) -> bool {
        self.symbols.is_empty()
    }

    pub fn has_words(&self) -> bool {
        self.unit != Unit::Char
    }

    /// Symbol `place`, counting from 1 as the screen does, exactly as it was typed.
    pub fn spelling(&self, place: usize) -> &str {
        let [start, end] = self.spans[place - 1];
        &self.text[start as usize..end as usize]
    }

    /// Symbol `place` as the screen shows it.
    pub fn label(&self, place: usize) -> String {
        label::label(self.spelling(place), self.unit, LABEL_ROOM)
    }

    /// The same, with room for a whole line.
    pub fn long_label(&self, place: usize) -> String {
        label::label(self.spelling(place), self.unit, 200)
    }

    /// The same symbols, with the first `by` moved to the end.
    pub fn rotated(&self, by: usize) -> Self {
        Self {
            symbols: [&self.symbols[by..], &self.symbols[..by]].concat(),
            spans: [&self.spans[by..], &self.spans[..by]].concat(),
            ..self.clone()
        }
    }

    /// Text that reads as just these symbols.
    pub fn written_out(&self) -> String {
        let marks = |c| ends_item(c) || BRACKETS.iter().chain(&QUOTES).any(|pair| pair.0 == c);
        let written = |place| match self.spelling(place) {
            item if self.unit == Unit::Item && (item.is_empty() || item.contains(marks)) => {
                let (open, close) =
                    QUOTES.into_iter().find(|pair| !item.contains(pair.1)).unwrap_or(QUOTES[0]);
                format!("{open}{item}{close}")
            }
            spelling => spelling.into(),
        };
        let ending = if self.unit == Unit::Line && !self.is_empty() { "\n" } else { "" };
        (1..=self.len()).map(written).collect::<Vec<_>>().join(self.unit.separator()) + ending
    }

    /// The symbols at `places`, spelled as typed and joined as an answer is.
    pub fn join(&self, places: &[usize]) -> String {
        let spellings: Vec<_> = places.iter().map(|&place| self.spelling(place)).collect();
        spellings.join(self.unit.separator())
    }
}

/// The number of symbols in `text`, found without storing any, so that a limit can refuse first.
pub async fn measure(text: &str, rules: Rules, scheduler: &Scheduler) -> usize {
    if rules.is_bytewise(text) {
        return text.len();
    }
    let mut length = 0_usize;
    for spelling in rules.split(text) {
        length += 1;
        if length.is_multiple_of(SLICE / 64) {
            scheduler
                .yield_now(READING, spelling.as_ptr().addr() - text.as_ptr().addr(), text.len())
                .await;
        }
    }
    length
}

/// Numbers the symbols of several strings alike.
pub struct Reader {
    rules: Rules,
    numbers: HashMap<String, u32>,
}

impl Reader {
    pub fn new(rules: Rules) -> Self {
        Self { rules, numbers: HashMap::new() }
    }

    /// Reads `text`, which [`measure`] found to have `length` symbols.
    pub async fn read(
        &mut self,
        name: &'static str,
        text: Shared,
        length: usize,
        scheduler: &Scheduler,
    ) -> Sequence {
        let mut symbols = Vec::with_capacity(length);
        let mut spans = Vec::with_capacity(length);
        let mut meanings = Vec::new();
        let mut widest = 1;
        let mut entries = HashMap::new();
        let mut one_byte = [None; 128];
        let unit = self.rules.unit;
        let mut effort = 0;
        for spelling in self.rules.split(&text) {
            let fresh = meanings.len() as u32;
            let entry = match spelling.as_bytes() {
                [byte] => *one_byte[usize::from(*byte)].get_or_insert(fresh),
                _ => number(&mut entries, spelling.into(), fresh),
            };
            if entry == fresh {
                let unused = self.numbers.len() as u32;
                meanings.push(number(&mut self.numbers, self.rules.key(spelling), unused));
                if widest < LABEL_ROOM {
                    widest = widest.max(columns(&label::label(spelling, unit, LABEL_ROOM)));
                }
                effort += 256;
            }
            let start = spelling.as_ptr().addr() - text.as_ptr().addr();
            spans.push([start as u32, (start + spelling.len()) as u32]);
            symbols.push(meanings[entry as usize]);
            effort += if spelling.len() == 1 { 4 } else { 32 + spelling.len() };
            if effort > SLICE {
                effort = 0;
                scheduler.yield_now(READING, symbols.len(), length).await;
            }
        }
        Sequence { name, symbols, unit, widest, text, spans }
    }
}

/// The number that `key` has, which is `unused` if it had none.
fn number(numbers: &mut HashMap<String, u32>, key: String, unused: u32) -> u32 {
    *numbers.entry(key).or_insert(unused)
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
