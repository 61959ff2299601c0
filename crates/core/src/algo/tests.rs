use proptest::prelude::*;

use super::*;
use crate::Tie;
use crate::algo::affine::{Gaps, Mode};
use crate::algo::substitution::Matrix;
use crate::testing::{
    best_score, every_lcs, lcs_length, mode, score_columns, scores, seeded, spell, word,
};

#[test]
fn the_tie_rule_chooses_among_equal_answers() {
    let (x, y) = (symbols("ABCBDAB"), symbols("BDCABA"));
    assert_eq!(spell(&tabulation::lcs(&x, &y, Tie::default())), "BCBA");
    assert_eq!(spell(&tabulation::lcs(&x, &y, Tie::Left)), "BDAB");
}

#[test]
fn a_matrix_is_symmetric_and_takes_either_case() {
    let score = |matrix: Matrix, pair| matrix.score(symbols(pair)[0], symbols(pair)[1]);
    assert_eq!(
        ["WW", "wY", "Yw", "A*", "AJ"].map(|pair| score(Matrix::Blosum62, pair)),
        [Some(11), Some(2), Some(2), Some(-4), None]
    );
    assert_eq!([score(Matrix::Blosum50, "HH"), score(Matrix::Pam250, "CW")], [Some(10), Some(-8)]);
    assert_eq!(
        ["uT", "AC", "AR", "NN"].map(|pair| score(Matrix::DnaFull, pair)),
        [5, -4, 1, -1].map(Some)
    );
}

/// The sums are those of Biopython's matrices, in which each score counts by its place.
#[test]
fn no_score_of_a_matrix_has_changed() {
    let sum = |matrix: Matrix| -> i64 {
        let letters = symbols(matrix.letters());
        let scores = letters.iter().flat_map(|&a| letters.iter().map(move |&b| matrix.score(a, b)));
        scores.zip(1..).map(|(score, place)| score.unwrap() * place).sum()
    };
    let matrices = [Matrix::Blosum62, Matrix::Blosum50, Matrix::Pam250, Matrix::DnaFull];
    assert_eq!(matrices.map(sum), [-228_651, -259_664, -320_782, -44_395]);
}

#[test]
fn of_equal_local_alignments_the_first_is_taken() {
    let pair = |a, b| Some(if a == b { 1 } else { -1 });
    let gaps = Gaps { open: -2, extend: -1 };
    let part = affine::align(&symbols("ABA"), &symbols("A"), pair, gaps, Mode::Local);
    assert_eq!((part.start.i, part.alignment.score), (0, 1));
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
        let answers = every_lcs(&x, &[&y]);
        let length = lcs_length(&x, &y);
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
        prop_assert_eq!(found.score, best_score(&x, &y, scores, scores.gap, Mode::Global));
        prop_assert_eq!(score_columns(&found.columns, scores, scores.gap, Mode::Global), Some(found.score));
        prop_assert!(found.columns.iter().filter_map(|column| column.0).eq(x));
        prop_assert!(found.columns.iter().filter_map(|column| column.1).eq(y));
    }

    #[test]
    fn each_mode_finds_the_best_and_scores_what_it_says(x in word(5), y in word(4), scores in scores(), extend in -4..=1_i64, mode in mode()) {
        let (x, y, pair) = (symbols(&x), symbols(&y), |a, b| scores.pair(a, b));
        let part = affine::align(&x, &y, pair, Gaps { open: scores.gap, extend }, mode);
        let mut found = vec![(part.start, part.alignment, extend)];
        if mode == Mode::Overlap {
            found.push((Default::default(), overlap::align(&x, &y, pair, scores.gap), scores.gap));
        } else if mode == Mode::Local && scores.gap <= 0 {
            let part = local::align(&x, &y, pair, scores.gap);
            found.push((part.start, part.alignment, scores.gap));
        }
        for (start, alignment::Alignment { score, columns }, extend) in found {
            prop_assert_eq!(score, best_score(&x, &y, scores, extend, mode));
            prop_assert_eq!(score_columns(&columns, scores, extend, mode), Some(score));
            let (upper, lower): (Vec<_>, Vec<_>) = columns.into_iter().unzip();
            let [upper, lower]: [Vec<_>; 2] = [upper, lower].map(|row| row.into_iter().flatten().collect());
            prop_assert!(x[start.i..].starts_with(&upper) && y[start.j..].starts_with(&lower));
            prop_assert!(mode == Mode::Local || (&upper, &lower) == (&x, &y));
        }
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
