//! What the native tests share: seeded random strings, and the simplest solver.

use std::collections::BTreeSet;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::Symbol;
use crate::algo::affine::Mode;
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

pub fn mode() -> impl Strategy<Value = Mode> {
    prop::sample::select(&[Mode::Global, Mode::Local, Mode::Overlap][..])
}

/// A symbol of X over one of Y, with `None` for a gap.
pub type Column = (Option<Symbol>, Option<Symbol>);

/// The score of an alignment from its columns alone, unless it has a forbidden pair.
pub fn score_columns(columns: &[Column], scores: Scores, extend: i64, mode: Mode) -> Option<i64> {
    let kind = |column: &Column| (column.0.is_some(), column.1.is_some());
    let runs: Vec<_> = columns.chunk_by(|a, b| kind(a) == kind(b)).collect();
    let score = |(place, run): (usize, &&[Column])| match run[0] {
        (Some(_), Some(_)) => run.iter().map(|(a, b)| scores.pair((*a)?, (*b)?)).sum(),
        _ if mode == Mode::Overlap && (place == 0 || place + 1 == runs.len()) => Some(0),
        _ => Some(scores.gap + (run.len() as i64 - 1) * extend),
    };
    runs.iter().enumerate().map(score).sum()
}

/// The best score of all alignments, by writing out each.
pub fn best_score(x: &[Symbol], y: &[Symbol], scores: Scores, extend: i64, mode: Mode) -> i64 {
    let starts = (0..=x.len()).flat_map(|i| (0..=y.len()).map(move |j| (i, j, Vec::new())));
    let mut open: Vec<_> = starts.take(if mode == Mode::Local { usize::MAX } else { 1 }).collect();
    let mut best = None;
    while let Some((i, j, columns)) = open.pop() {
        if mode == Mode::Local || (i, j) == (x.len(), y.len()) {
            best = best.max(score_columns(&columns, scores, extend, mode));
        }
        for (down, right) in [(1, 1), (1, 0), (0, 1)] {
            if i + down <= x.len() && j + right <= y.len() {
                let column = ((down == 1).then(|| x[i]), (right == 1).then(|| y[j]));
                open.push((i + down, j + right, [&columns[..], &[column]].concat()));
            }
        }
    }
    best.expect("gaps alone make an alignment")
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
