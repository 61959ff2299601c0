use proptest::prelude::*;

use super::*;
use crate::algo::{circular, two_rows};
use crate::testing::{is_subsequence, seeded};

/// Lengths at the edges of a word, a tile, half a stripe and a stripe.
fn lengths() -> impl Strategy<Value = usize> {
    (prop::sample::select(vec![2, 6, 63, 128, 256, 378, 756, 1512]), 0..5_usize)
        .prop_map(|(edge, off)| edge + off - 2)
}

/// Two strings, from unrelated to equal, over an alphabet from one symbol to thousands.
fn pair() -> impl Strategy<Value = (Vec<Symbol>, Vec<Symbol>)> {
    let alphabet = prop::sample::select(vec![1_u32, 2, 4, 7, 8, 26, 3000]);
    let changes = prop::sample::select(vec![0, 1, 10, 40, 100]);
    (alphabet, lengths(), lengths(), changes).prop_flat_map(|(alphabet, m, n, changes)| {
        let edits = prop::collection::vec((0..100, 0..3_usize, 0..alphabet), n);
        (prop::collection::vec(0..alphabet, m), edits).prop_map(move |(x, edits)| {
            let mut at = 0_usize;
            let mut next = |(chance, skip, symbol)| {
                at += if chance < changes { skip } else { 1 };
                x.get(at.wrapping_sub(1)).filter(|_| chance >= changes).copied().unwrap_or(symbol)
            };
            let y = edits.into_iter().map(&mut next).collect();
            (x, y)
        })
    })
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn each_path_finds_a_common_subsequence_of_the_true_length((x, y) in pair()) {
        let expected = two_rows::length(&x, &y);
        // Always Myers, the usual choice, and always the table.
        for cells_a_unit in [0, 50, u64::MAX] {
            let (mut runs, mut ignore) = (Runs::default(), |_| {});
            let progress = &mut Progress::new(&mut ignore);
            prop_assert_eq!(lcs::solve(&x, &y, cells_a_unit, progress, None), expected);
            prop_assert_eq!(lcs::solve(&x, &y, cells_a_unit, progress, Some(&mut runs)), expected);
            let (mut after, mut total) = ((0, 0), 0);
            for [i, j, count] in runs.0.iter().rev().map(|run| run.map(|part| part as usize)) {
                prop_assert!(count > 0 && i >= after.0 && j >= after.1 && (total == 0 || (i, j) != after));
                prop_assert_eq!(&x[i..i + count], &y[j..j + count]);
                (after, total) = ((i + count, j + count), total + count);
            }
            prop_assert_eq!(total, expected);
        }
    }

    #[test]
    fn one_pass_agrees_with_a_table_for_each_rotation(
        x in prop::collection::vec(0..4_u32, 0..40), y in prop::collection::vec(0..5_u32, 0..40),
    ) {
        let (found, plain) = (rotations(&x, &y, &mut Progress::new(&mut |_| {})), circular::lengths(&x, &y));
        prop_assert_eq!(&found.lengths.iter().map(|&length| length as usize).collect::<Vec<_>>(), &plain);
        let best = plain.iter().position(|length| Some(length) == plain.iter().max()).unwrap();
        let lcs: Vec<_> = found.kept.iter().map(|&place| x[(best + place as usize - 1) % x.len()]).collect();
        prop_assert!(found.kept.is_sorted_by(|a, b| a < b) && is_subsequence(&lcs, &y));
        prop_assert_eq!(lcs.len(), plain[best]);
    }
}
