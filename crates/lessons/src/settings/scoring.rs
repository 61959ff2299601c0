//! The three scores of an alignment, as people type them.

use super::decimal::{Decimal, split_sign};
use lcs_lab_core::algo::alignment::Scores;

pub const NAMES: [&str; 3] = ["match", "mismatch", "gap"];

/// Named sets of the three scores. The first is the default.
pub const PRESETS: [(&str, [&str; 3]); 3] = [
    ("Usual", ["1", "-1", "-1"]),
    ("Edit distance", ["0", "-1", "-1"]),
    ("LCS", ["1", "-inf", "0"]),
];

/// Four million columns of this size still fit in 64 bits.
const LARGEST: Decimal = Decimal::whole(1_000_000);

/// Scores in the millionths of a [`Decimal`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scoring(pub Scores);

impl Default for Scoring {
    fn default() -> Self {
        Self(Scores { matched: Decimal::ONE, mismatched: Some(-Decimal::ONE), gap: -Decimal::ONE })
    }
}

fn is_minus_infinity(text: &str) -> bool {
    let (negative, rest) = split_sign(text);
    negative && ["inf", "infinity", "∞"].iter().any(|name| name.eq_ignore_ascii_case(rest))
}

impl Scoring {
    /// Sets one score, or restores its default. `None` means that `text` is no such score.
    pub fn set(&mut self, name: &str, text: Option<&str>) -> Option<()> {
        let text = text.unwrap_or(PRESETS[0].1[NAMES.iter().position(|known| *known == name)?]);
        let value =
            Decimal::parse(text).map(|value| value.0).filter(|value| value.abs() <= LARGEST.0);
        match name {
            "match" => self.0.matched = value?,
            "mismatch" if is_minus_infinity(text) => self.0.mismatched = None,
            "mismatch" => self.0.mismatched = Some(value?),
            _ => self.0.gap = value?,
        }
        Some(())
    }

    pub fn get(&self, name: &str) -> String {
        let value = match name {
            "match" => Some(self.0.matched),
            "mismatch" => self.0.mismatched,
            _ => Some(self.0.gap),
        };
        value.map_or("-inf".into(), |value| Decimal(value).print())
    }

    /// The place in [`PRESETS`] of these scores.
    pub fn preset(&self) -> Option<usize> {
        PRESETS.iter().position(|(_, values)| {
            NAMES.iter().zip(values).all(|(name, value)| self.get(name) == *value)
        })
    }
}

/// What is wrong with a score that was refused, to follow "is".
pub fn fault(text: &str) -> &'static str {
    let digits = split_sign(text).1;
    let marks = digits.bytes().filter(|byte| !byte.is_ascii_digit()).count();
    if is_minus_infinity(text) {
        "only for mismatch"
    } else if digits.len() > marks && marks == usize::from(digits.contains(['.', ','])) {
        "past a score’s limits of a million and six decimals"
    } else {
        "not a number"
    }
}
