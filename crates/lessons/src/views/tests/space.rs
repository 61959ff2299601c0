//! Two rows and Hirschberg's method.

use lcs_lab_core::algo::{self, symbols};

use super::*;
use crate::testing::lcs_length;

#[test]
fn hirschberg_does_about_twice_the_work_in_three_rows() {
    let lesson = lesson("hirschberg", &"ACGT".repeat(32), &"GATC".repeat(32));
    let lines = panel_text(&picture(&*lesson, lesson.steps()));
    assert_eq!(lines[..2], ["Most held: 387", "Table holds: 16,641"]);
    let computed: f64 = lines[2].replace(|c: char| !c.is_ascii_digit(), "").parse().unwrap();
    assert!((1.9..=2.0).contains(&(computed / 16_384.0)), "{computed}");
}

#[test]
fn the_endings_claim_no_loss_and_no_saving_that_did_not_happen() {
    let ending = |view, x, y| {
        let lesson = lesson(view, x, y);
        sentence(&*lesson, lesson.steps())
    };
    assert!(ending("two-rows", "ABC", "A").contains("the path is lost"));
    assert!(ending("two-rows", "ABC", "C").contains("happens to end within the two rows"));
    assert!(ending("hirschberg", "A", "ABC").contains("needed no split"));
    assert!(ending("hirschberg", "AB", "ABC").contains("only on a taller table"));
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn only_two_rows_along_the_shorter_string_are_ever_solid(x in word(6), y in word(6)) {
        let lesson = lesson("two-rows", &x, &y);
        let dp = algo::tabulation::table(&symbols(&x), &symbols(&y));
        for step in 0..=lesson.steps() {
            let grid = &picture(&*lesson, step).grids[0];
            prop_assert_eq!(grid.columns.len(), x.len().min(y.len()) + 1);
            let solid = |tile: &Tile| !matches!(tile.tone, Tone::Forgotten | Tone::Empty);
            prop_assert!(grid.rows.iter().filter(|(_, tiles)| tiles.iter().any(solid)).count() <= 2);
            for (cell, value) in values(grid) {
                let [i, j] = grid.name_of(cell);
                prop_assert_eq!(dp[i as usize][j as usize] as i64, value);
            }
        }
        let length = algo::two_rows::length(&symbols(&x), &symbols(&y));
        prop_assert_eq!(values(&picture(&*lesson, lesson.steps()).grids[0]).pop().unwrap().1, length as i64);
        prop_assert_eq!(field(&*lesson, "length"), length);
    }

    #[test]
    fn hirschberg_never_rules_out_its_own_path(x in word(9), y in word(9)) {
        let lesson = lesson("hirschberg", &x, &y);
        let lcs = spell(&algo::hirschberg::lcs(&symbols(&x), &symbols(&y)));
        let last = &picture(&*lesson, lesson.steps()).grids[0];
        prop_assert_eq!(kept(last), [lcs.clone(), lcs.clone()]);
        prop_assert_eq!(field(&*lesson, "lcs"), lcs.clone());
        let path = [toned(last, Tone::Path), toned(last, Tone::Match)].concat();
        prop_assert_eq!(path.len(), x.len() + y.len() - lcs.len());
        for step in 0..lesson.steps() {
            let grid = &picture(&*lesson, step).grids[0];
            prop_assert!(toned(grid, Tone::Skipped).iter().all(|cell| !path.contains(cell)));
            prop_assert!(lcs.starts_with(&kept(grid)[0]));
        }
    }

    #[test]
    fn the_first_split_shows_true_lengths_of_prefixes_and_suffixes(x in "[ABC]{2,7}", y in "[ABC]{1,7}") {
        let lesson = lesson("hirschberg", &x, &y);
        let middle = x.len() / 2;
        let (before, after) = (|i, j| lcs_length(&x[..i], &y[..j]), |i, j| lcs_length(&x[i..], &y[j..]));
        for step in 1..lesson.phases()[0].steps as usize {
            let grid = &picture(&*lesson, step as u64).grids[0];
            for (Cell { i, j }, value) in values(grid) {
                let expected = match i {
                    _ if i == middle && step > x.len() => before(i, j) + after(i, j),
                    _ if i > middle || (i == middle && step == x.len()) => after(i, j),
                    _ => before(i, j),
                };
                prop_assert_eq!(value, expected as i64);
            }
        }
    }
}
