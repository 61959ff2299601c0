//! What the native tests share: seeded random strings, and the simplest solver.

use std::collections::BTreeSet;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::algo::alignment::Scores;

/// The same `cases` inputs on every run.
pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(15),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// Up to `longest` of the letters A, B and C.
pub fn word(longest: usize) -> impl Strategy<Value = String> {
    prop::collection::vec(prop::char::range('A', 'C'), 0..=longest).prop_map(String::from_iter)
}

/// Small scores of either sign, so that ties are common.
pub fn scores() -> impl Strategy<Value = Scores> {
    (-1..=3_i64, prop::option::weighted(0.8, -3..=1_i64), -3..=1_i64)
        .prop_map(|(matched, mismatched, gap)| Scores { matched, mismatched, gap })
}

pub fn is_subsequence<T: PartialEq>(short: &[T], long: &[T]) -> bool {
    let mut rest = long.iter();
    short.iter().all(|wanted| rest.any(|symbol| symbol == wanted))
}

/// Every longest common subsequence of ASCII strings, straight from the definition.
pub fn every_lcs(first: &str, others: &[&str]) -> BTreeSet<String> {
    let pick = |mask: usize| {
        first.char_indices().filter(|(at, _)| mask >> at & 1 == 1).map(|(_, c)| c).collect()
    };
    let is_common = |picked: &String| {
        others.iter().all(|other| is_subsequence(picked.as_bytes(), other.as_bytes()))
    };
    let common: Vec<String> = (0..1 << first.len()).map(pick).filter(is_common).collect();
    let longest = common.iter().map(String::len).max();
    common.into_iter().filter(|picked| Some(picked.len()) == longest).collect()
}

pub fn lcs_length(x: &str, y: &str) -> usize {
    every_lcs(x, &[y]).first().map_or(0, String::len)
}

/// The reverse of [`crate::algo::symbols`].
pub fn spell(symbols: &[crate::Symbol]) -> String {
    symbols.iter().filter_map(|&symbol| char::from_u32(symbol)).collect()
}
