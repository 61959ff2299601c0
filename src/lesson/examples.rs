//! Strings worth trying, each chosen to show one thing.

use crate::settings::{Unit, View};

pub struct Example {
    pub strings: [&'static str; 2],
    pub unit: Unit,
    pub shows: &'static str,
}

const fn letters(x: &'static str, y: &'static str, shows: &'static str) -> Example {
    Example { strings: [x, y], unit: Unit::Char, shows }
}

const TABLE: &[Example] = &[
    letters("AGGTAB", "GXTXAYB", "The classic: kept letters need not be neighbours"),
    letters("ABCBDAB", "BDCABA", "Several answers: the tie rule picks one"),
    letters("COMPUTATIONAL", "COMMUNICATION", "Long runs of matches make long diagonals"),
    letters("BANANA", "ATANA", "A shared ending lets memoization skip most cells"),
    letters("GATTACA", "GCATGCU", "Bases of genes: few letters, so many memo hits"),
    letters("ABCDEF", "ABCDEF", "Equal strings: memoization’s best case"),
    letters("ABC", "XYZ", "Nothing in common: memoization’s worst case"),
    letters("ABC", "", "One string empty: only the base case is left"),
    Example {
        strings: ["the cat sat on the mat", "the old cat lay on a mat"],
        unit: Unit::Word,
        shows: "Two sentences by word: the idea behind a diff",
    },
];

/// A view's examples. The first is what it shows when no strings are given.
pub fn of(view: View) -> &'static [Example] {
    match view {
        View::Tabulation | View::Memoization | View::Compare => TABLE,
    }
}

/// Five to eight symbols from a small stock, so that there are matches, mismatches and ties.
/// `random` gives numbers from 0 up to 1.
pub fn random(unit: Unit, random: &mut dyn FnMut() -> f64) -> String {
    let stock = match unit {
        Unit::Char => ["A", "B", "C", "D"],
        Unit::Word | Unit::Line => ["red", "green", "blue", "gold"],
    };
    let mut one_of_four = || (random() * 4.0) as usize;
    let symbols: Vec<_> = (0..5 + one_of_four()).map(|_| stock[one_of_four()]).collect();
    symbols.join(unit.separator())
}
