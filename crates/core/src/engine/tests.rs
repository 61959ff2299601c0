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

/// Checks the length and the LCS that each choice of path gives against the plain table.
fn assert_exact(x: &[Symbol], y: &[Symbol], choices: &[u64]) {
    let expected = two_rows::length(x, y);
    for &cells_a_unit in choices {
        let mut ignore = |_| {};
        let progress = &mut Progress::new(&mut ignore);
        assert_eq!(lcs::length_with(x, y, cells_a_unit, progress), expected);
        let found = lcs::find_with(x, y, cells_a_unit, progress);
        let mut after = (0, 0);
        let mut total = 0;
        for [i, j, count] in found.runs.iter().map(|run| run.map(|part| part as usize)) {
            assert!(count > 0 && i >= after.0 && j >= after.1 && (total == 0 || (i, j) != after));
            assert_eq!(&x[i..i + count], &y[j..j + count]);
            after = (i + count, j + count);
            total += count;
        }
        assert_eq!(total, expected);
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn each_path_finds_a_common_subsequence_of_the_true_length((x, y) in pair()) {
        // Always Myers, the usual choice, and always the table.
        assert_exact(&x, &y, &[0, 50, u64::MAX]);
    }

    #[test]
    fn a_pass_is_exact_from_the_true_cost_up_and_fails_below_it((x, y) in pair(), more in 1..900_usize) {
        prop_assume!(!x.is_empty() && !y.is_empty());
        let length = two_rows::length(&x, &y);
        let mut ignore = |_| {};
        let cost = x.len() + y.len() - 2 * length;
        let mut sweep = bits::band::Sweep::new(&x, &y, 3000);
        for limit in [cost + more, cost, cost.saturating_sub(1), cost.saturating_sub(more), cost + 1] {
            let limit = limit.max(x.len().abs_diff(y.len()));
            let found = sweep.pass(limit, &mut Progress::new(&mut ignore), &mut bits::band::plainly);
            prop_assert_eq!(found.ok(), (limit >= cost).then_some(length));
        }
    }

    #[test]
    fn one_pass_agrees_with_a_table_for_each_rotation(
        x in prop::collection::vec(0..4_u32, 0..40), y in prop::collection::vec(0..5_u32, 0..40),
    ) {
        let found = rotations(&x, &y, &mut Progress::new(&mut |_| {}));
        let plain = circular::lengths(&x, &y);
        prop_assert_eq!(&found.lengths.iter().map(|&length| length as usize).collect::<Vec<_>>(), &plain);
        let best = plain.iter().position(|length| Some(length) == plain.iter().max()).unwrap();
        let lcs: Vec<_> = found.kept.iter().map(|&place| x[(best + place as usize - 1) % x.len()]).collect();
        prop_assert!(found.kept.is_sorted_by(|a, b| a < b) && is_subsequence(&lcs, &y));
        prop_assert_eq!(lcs.len(), plain[best]);
    }
}

/// Ways to make a long string into a related one, each hard for a band in its own way.
#[derive(Clone, Copy, Debug)]
enum Shape {
    Insertion,
    Deletion,
    MovedBlock,
    Repeats,
    Prefix,
    Suffix,
}

/// Strings long enough for a band to be sought.
fn long_pair() -> impl Strategy<Value = (Vec<Symbol>, Vec<Symbol>)> {
    use Shape::*;
    let shape =
        prop::sample::select(vec![Insertion, Deletion, MovedBlock, Repeats, Prefix, Suffix]);
    let alphabet = prop::sample::select(vec![2_u32, 4, 20, 3000]);
    let one_in = prop::sample::select(vec![3, 20, 100, 5000]);
    let sizes = (lengths(), lengths(), 1..0x7fff_ffff_u64);
    (shape, alphabet, one_in, sizes).prop_map(|(shape, alphabet, one_in, (at, block, mut seed))| {
        let mut random = |below: u32| {
            seed = seed * 48_271 % 0x7fff_ffff;
            (seed >> 8) as u32 % below
        };
        let mut x: Vec<_> = (0..3024 + at + block).map(|_| random(alphabet)).collect();
        if let Repeats = shape {
            x = x[..=at].iter().copied().cycle().take(x.len()).collect();
        }
        let mut y = x.clone();
        match shape {
            Insertion => drop(y.splice(at..at, (0..block).map(|_| random(alphabet)))),
            Deletion | Repeats => drop(y.drain(at..at + block)),
            MovedBlock => y[at..].rotate_left(block),
            Prefix => y.extend((0..2 * block + 3000).map(|_| random(alphabet))),
            Suffix => drop(x.splice(..0, (0..2 * block + 3000).map(|_| random(alphabet)))),
        }
        let edit = |symbol| match random(3 * one_in) {
            0 => vec![],
            1 => vec![random(alphabet)],
            2 => vec![symbol, random(alphabet)],
            _ => vec![symbol],
        };
        (x, y.into_iter().flat_map(edit).collect())
    })
}

proptest! {
    #![proptest_config(seeded(25))]

    #[test]
    fn the_search_for_a_band_is_exact_for_every_shape((x, y) in long_pair()) {
        assert_exact(&x, &y, &[u64::MAX]);
    }

    #[test]
    fn any_cells_can_be_had_from_the_borders((x, y) in pair(), picks in prop::collection::vec(0..1000_usize, 6)) {
        let dp = crate::algo::tabulation::table(&x, &y);
        let some = |picks: &[usize], last: usize| {
            let mut places: Vec<_> = picks.iter().map(|pick| last * (pick + 100).min(1000) / 1000).collect();
            places.sort_unstable();
            places
        };
        let kept = borders(&x, &y, &mut Progress::new(&mut |_| {}));
        let some_rows = some(&picks[..3], x.len());
        let some_columns = some(&picks[3..], y.len());
        for (rows, columns) in [(some_rows, some_columns), (vec![0, x.len()], vec![0, y.len()]), (vec![x.len()], vec![y.len()])] {
            let row = |i: usize| columns.iter().map(|&j| dp[i][j] as u32).collect::<Vec<_>>();
            let expected: Vec<_> = rows.iter().flat_map(|&i| row(i)).collect();
            for borders in [&kept, &Borders::NONE] {
                prop_assert_eq!(&borders.values([&x, &y], &rows, &columns, &mut [0; 3000]), &expected);
            }
            let mut values = Vec::new();
            kept.kept_row(rows[0], &columns, &mut values);
            prop_assert_eq!(values, row(rows[0] / kept.row_gap * kept.row_gap));
        }
    }
}

#[test]
fn the_band_holds_the_path_and_is_narrow_for_related_strings() {
    for (changed, most) in [(400, 3), (12, 20)] {
        let [x, mut y] = race::pair(12_000, race::Likeness::Identical);
        y.iter_mut().step_by(changed).for_each(|symbol| *symbol ^= 1);
        let Found { runs, band } = find(&x, &y, &mut Progress::new(&mut |_| {}));
        let area = |pair: &[[u32; 3]]| {
            (pair[1][0] - pair[0][0]) * (pair[0][2] - pair[0][1]).max(pair[1][2] - pair[1][1])
        };
        assert!(band.windows(2).map(area).sum::<u32>() < most * 120 * 12_000);
        let holds = |&[i, j, _]: &[u32; 3]| {
            band.windows(2).any(|pair| {
                (pair[0][0]..=pair[1][0]).contains(&i) && (pair[0][1]..=pair[1][2]).contains(&j)
            })
        };
        assert!(runs.iter().all(holds));
    }
}

#[test]
fn a_patch_has_three_lines_of_context_and_marks_a_missing_last_line_end() {
    let patch = |x: &str, y: &str| {
        let patch =
            patch::unified("a b", x.as_bytes(), y.as_bytes(), &mut Progress::new(&mut |_| {}));
        String::from_utf8(patch.unwrap()).unwrap()
    };
    let header = "--- \"a/a b\"\n+++ \"b/a b\"\n";
    assert_eq!(
        patch("1\n2\n3\n4\n5\n", "1\n2\n3\n4\n5"),
        format!("{header}@@ -2,4 +2,4 @@\n 2\n 3\n 4\n-5\n+5\n\\ No newline at end of file\n")
    );
    assert_eq!(patch("", "1\n"), format!("{header}@@ -0,0 +1,1 @@\n+1\n"));
    assert_eq!(patch("same", "same"), "");
}

#[test]
fn the_racers_agree_and_the_memo_solves_what_the_textbook_one_does() {
    let clock = std::cell::Cell::new(0.0);
    let now = || clock.replace(clock.get() + 10.0);
    let results = race::run(&[1, 60], now, &mut Progress::new(&mut |_| {})).unwrap();
    assert_eq!(results.times, [1_000_000; 30]);
    let solved = |likeness| {
        [1, 60].map(|size| {
            let [x, y] = race::pair(size, likeness);
            crate::algo::memoization::run(&x, &y).memo.len() as u32
        })
    };
    assert_eq!(results.solved, race::Likeness::ALL.map(solved).concat());
}
