use proptest::prelude::*;

use super::*;
use crate::Tie;
use crate::algo::alignment::Scores;
use crate::testing::{every_lcs, lcs_length, scores, seeded, spell, word};

#[test]
fn the_tie_rule_chooses_among_equal_answers() {
    let (x, y) = (symbols("ABCBDAB"), symbols("BDCABA"));
    assert_eq!(spell(&tabulation::lcs(&x, &y, Tie::default())), "BCBA");
    assert_eq!(spell(&tabulation::lcs(&x, &y, Tie::Left)), "BDAB");
}

/// The best score of all alignments, by trying each.
fn best_score(x: &[Symbol], y: &[Symbol], scores: Scores) -> i64 {
    let ([a, x_rest @ ..], [b, y_rest @ ..]) = (x, y) else {
        return scores.gap * (x.len() + y.len()) as i64;
    };
    let paired = if a == b { Some(scores.matched) } else { scores.mismatched };
    let gapped = scores.gap + best_score(x_rest, y, scores).max(best_score(x, y_rest, scores));
    paired.map_or(gapped, |score| gapped.max(score + best_score(x_rest, y_rest, scores)))
}

#[test]
fn a_hundred_swapped_pairs_have_two_to_the_hundred_answers() {
    let x: Vec<Symbol> = (0..200).collect();
    let y: Vec<Symbol> = (0..200).map(|symbol| symbol ^ 1).collect();
    assert_eq!(all::count(&x, &y), (1_u128 << 100).to_string());
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn every_method_agrees_with_the_definition(x in word(9), y in word(9)) {
        let (answers, length) = (every_lcs(&x, &[&y]), lcs_length(&x, &y));
        let (x, y) = (symbols(&x), symbols(&y));
        prop_assert!(answers.contains(&spell(&brute_force::lcs(&x, &y))));
        prop_assert!(answers.contains(&spell(&hirschberg::lcs(&x, &y))));
        prop_assert_eq!(recursion::run(&x, &y).length, length);
        prop_assert_eq!(two_rows::length(&x, &y), length);
        prop_assert_eq!(all::count(&x, &y), answers.len().to_string());
        prop_assert!(all::answers(&x, &y).iter().map(|answer| spell(answer)).eq(answers));
    }

    #[test]
    fn an_alignment_is_the_best_and_scores_what_it_says(x in word(5), y in word(5), scores in scores()) {
        let (x, y) = (symbols(&x), symbols(&y));
        let found = alignment::align(&x, &y, scores, Tie::Up);
        prop_assert_eq!(found.score, best_score(&x, &y, scores));
        let score = |column| match column {
            (Some(a), Some(b)) if a == b => scores.matched,
            (Some(_), Some(_)) => scores.mismatched.unwrap(),
            _ => scores.gap,
        };
        prop_assert_eq!(found.columns.iter().copied().map(score).sum::<i64>(), found.score);
        prop_assert!(found.columns.iter().filter_map(|column| column.0).eq(x));
        prop_assert!(found.columns.iter().filter_map(|column| column.1).eq(y));
    }

    #[test]
    fn three_strings_share_the_longest_that_they_can(x in word(8), y in word(8), z in word(8)) {
        let found = spell(&three::lcs(&symbols(&x), &symbols(&y), &symbols(&z)));
        prop_assert!(every_lcs(&x, &[&y, &z]).contains(&found));
    }

    #[test]
    fn each_rotation_has_its_own_length(x in word(7), y in word(7)) {
        for (by, length) in circular::lengths(&symbols(&x), &symbols(&y)).into_iter().enumerate() {
            prop_assert_eq!(length, lcs_length(&[&x[by..], &x[..by]].concat(), &y));
        }
    }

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
