use proptest::prelude::*;

use super::*;
use crate::Tie;
use crate::testing::{every_lcs, lcs_length, seeded, word};

fn spell(symbols: &[Symbol]) -> String {
    symbols.iter().filter_map(|&symbol| char::from_u32(symbol)).collect()
}

#[test]
fn the_tie_rule_chooses_among_equal_answers() {
    let (x, y) = (symbols("ABCBDAB"), symbols("BDCABA"));
    assert_eq!(spell(&tabulation::lcs(&x, &y, Tie::default())), "BCBA");
    assert_eq!(spell(&tabulation::lcs(&x, &y, Tie::Left)), "BDAB");
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn each_cell_is_the_lcs_length_of_its_prefixes(x in word(7), y in word(7)) {
        for (i, row) in tabulation::table(&symbols(&x), &symbols(&y)).iter().enumerate() {
            for (j, &value) in row.iter().enumerate() {
                prop_assert_eq!(value, lcs_length(&x[..i], &y[..j]));
            }
        }
    }

    #[test]
    fn backtracking_finds_an_lcs_either_way(x in word(9), y in word(9)) {
        for tie in [Tie::Up, Tie::Left] {
            let found = spell(&tabulation::lcs(&symbols(&x), &symbols(&y), tie));
            prop_assert!(every_lcs(&x, &[&y]).contains(&found));
        }
    }

    #[test]
    fn the_memo_holds_only_true_lengths(x in word(7), y in word(7)) {
        let run = memoization::run(&symbols(&x), &symbols(&y));
        prop_assert_eq!(run.length, lcs_length(&x, &y));
        for (cell, value) in run.memo {
            prop_assert_eq!(value, lcs_length(&x[..cell.i], &y[..cell.j]));
        }
    }
}
