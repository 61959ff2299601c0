//! All answers, alignment, three strings and circular LCS.

use lcs_lab_core::algo::{self, symbols};

use super::*;
use crate::cell::{CellExt, Tie};
use crate::settings::Decimal;
use crate::testing::{every_lcs, scores};

/// Every optimal path from `cell`, as its cells.
fn paths(x: &[u8], y: &[u8], dp: &[Vec<usize>], cell: Cell) -> Vec<Vec<Cell>> {
    let Cell { i, j } = cell;
    if cell.is_base() {
        return vec![Vec::new()];
    }
    let mut next = vec![Cell::new(i - 1, j), Cell::new(i, j - 1)];
    next.retain(|next| dp[next.i][next.j] == dp[i][j]);
    if x[i - 1] == y[j - 1] {
        next = vec![Cell::new(i - 1, j - 1)];
    }
    next.into_iter()
        .flat_map(|next| paths(x, y, dp, next))
        .map(|rest| [&[cell], &rest[..]].concat())
        .collect()
}

#[test]
fn the_count_passes_64_bits_and_any_answer_is_reached_at_once() {
    let letter = |at: u32| char::from_u32(0x4e00 + at).unwrap();
    let (x, y): (String, String) = (0..200).map(|at| (letter(at), letter(at ^ 1))).unzip();
    let lesson = lesson("all", &x, &y);
    assert_eq!(field(&*lesson, "count"), (1_u128 << 100).to_string());
    let expected = |rank: u32| {
        (0..100)
            .map(|pair| letter(2 * pair + (rank.unbounded_shr(99 - pair) & 1)))
            .collect::<String>()
    };
    assert_eq!(
        field(&*lesson, "answers"),
        serde_json::json!((0..100).map(expected).collect::<Vec<_>>())
    );
    let step = lesson.phases()[0].steps + 1 + 987_654_321;
    assert_eq!(
        kept(&lesson.draw(step, &Viewport::new(Rect::sized(9000, 9000))).grids[0])[0],
        expected(987_654_321)
    );
}

#[test]
fn the_table_links_to_its_other_answers() {
    let lesson = lesson("tabulation", "ABCBDAB", "BDCABA");
    assert!(
        panel_text(&picture(&*lesson, lesson.steps())).contains(&"one of 3 answers".to_owned())
    );
}

#[test]
fn decimal_scores_tie_exactly() {
    let settings = [
        ("view", "align"),
        ("x", "AB"),
        ("y", "AC"),
        ("match", "0,1"),
        ("mismatch", "0.2"),
        ("gap", "0.1"),
    ];
    let lesson = try_lesson(&settings).unwrap();
    assert_eq!(
        lesson.explain(4, Notation::Dp).formula.plain().replace('\u{fe0e}', ""),
        "max(↖ 0.4, ↑ 0.4, ← 0.4) = 0.4"
    );
    let lesson = try_lesson(&[
        ("view", "align"),
        ("x", "AB"),
        ("y", "AC"),
        ("match", "0.1"),
        ("mismatch", "0.2"),
        ("gap", "−1"),
    ])
    .unwrap();
    assert_eq!(field(&*lesson, "score"), 0.3);
}

#[test]
fn the_traceback_says_why_it_passes_over_a_higher_neighbour() {
    let lesson = try_lesson(&[("view", "align")]).unwrap();
    let told = (26..=lesson.steps())
        .map(|step| sentence(&*lesson, step))
        .filter(|text| text.contains("is higher, but its move gives only"));
    assert_eq!(told.count(), 1);
}

#[test]
fn two_strings_and_then_the_third_can_fall_short() {
    let lesson = try_lesson(&[("view", "three"), ("x", "AAB"), ("y", "BAA"), ("z", "B")]).unwrap();
    assert_eq!(field(&*lesson, "lcs"), "B");
    assert!(
        sentence(&*lesson, lesson.steps())
            .contains("X and Y give AA, whose LCS with Z has length 0")
    );
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn all_answers_shows_every_path_and_each_answer_once(x in word(7), y in word(7)) {
        let lesson = lesson("all", &x, &y);
        let answers = every_lcs(&x, &[&y]);
        let dp = algo::tabulation::table(&symbols(&x), &symbols(&y));
        let paths = paths(x.as_bytes(), y.as_bytes(), &dp, Cell::new(x.len(), y.len()));
        let mut cells = paths.concat();
        cells.sort_by_key(|cell| (cell.i, cell.j));
        cells.dedup();
        prop_assert_eq!(lesson.steps() as usize, cells.len() + answers.len() + 2);
        prop_assert_eq!(&toned(&picture(&*lesson, cells.len() as u64).grids[0], Tone::Shared), &cells.get(1..).unwrap_or_default().to_vec());
        for (step, answer) in (cells.len() as u64 + 1..).zip(&answers) {
            prop_assert_eq!(kept(&picture(&*lesson, step).grids[0]), [answer.clone(), answer.clone()]);
            let spelled = |path: &&Vec<Cell>| path.iter().rev().map(|cell| (&x[cell.i - 1..cell.i], &y[cell.j - 1..cell.j])).filter(|(a, b)| a == b).map(|(a, _)| a).collect::<String>() == *answer;
            let several = paths.iter().filter(spelled).count() > 1 && !answer.is_empty();
            prop_assert_eq!(sentence(&*lesson, step).contains("Other paths"), several);
            let tally = format!("{} path", paths.len());
            prop_assert!(lesson.explain(step, Notation::Dp).formula.plain().replace(',', "").starts_with(&tally));
        }
        prop_assert_eq!(field(&*lesson, "answers"), serde_json::json!(answers));
        for (Cell { i, j }, count) in values(&picture(&*lesson, lesson.steps()).grids[0]) {
            prop_assert_eq!(count as usize, every_lcs(&x[..i], &[&y[..j]]).len());
        }
    }

    #[test]
    fn an_alignment_shows_the_best_score_of_each_pair_of_prefixes(x in word(5), y in word(5), scores in scores(), left: bool) {
        let (tie, name) = if left { (Tie::Left, "left") } else { (Tie::Up, "up") };
        let tenths = |score: i64| Decimal(score * Decimal::ONE / 10).print();
        let [matched, gap] = [scores.matched, scores.gap].map(tenths);
        let mismatched = scores.mismatched.map_or("-inf".into(), tenths);
        let settings = [("view", "align"), ("x", &x), ("y", &y), ("tie", name), ("match", &matched), ("mismatch", &mismatched), ("gap", &gap)];
        let lesson = try_lesson(&settings).unwrap();
        let x = symbols(&x);
        let y = symbols(&y);
        for tile in tiles(&picture(&*lesson, lesson.steps()).grids[0]) {
            prop_assert_eq!(&tile.text, &tenths(algo::alignment::align(&x[..tile.cell.i], &y[..tile.cell.j], scores, tie).score));
        }
        let spelled = |symbol: Option<u32>| symbol.map(|symbol| spell(&[symbol]));
        let columns = algo::alignment::align(&x, &y, scores, tie).columns;
        let (upper, lower): (Vec<_>, Vec<_>) = columns.iter().map(|&(a, b)| (spelled(a), spelled(b))).unzip();
        prop_assert_eq!(field(&*lesson, "rows"), serde_json::json!([upper, lower]));
        prop_assert_eq!(lesson.steps() as usize, x.len() * y.len() + columns.len());
    }

    #[test]
    fn the_lcs_scores_equal_the_lcs_table_at_every_step(x in word(5), y in word(5)) {
        let lesson = try_lesson(&[("view", "align"), ("x", &x), ("y", &y), ("mismatch", "-inf"), ("gap", "0")]).unwrap();
        for step in 0..=lesson.steps() {
            let grids = picture(&*lesson, step).grids;
            prop_assert_eq!(values(&grids[0]), values(&grids[1]));
        }
    }

    #[test]
    fn the_slices_hold_the_lengths_of_three_prefixes(x in word(4), y in word(4), z in word(4)) {
        let lesson = try_lesson(&[("view", "three"), ("x", &x), ("y", &y), ("z", &z)]).unwrap();
        for step in 1..=x.len() * y.len() * z.len() {
            let grids = picture(&*lesson, step as u64).grids;
            let k = (step - 1) / (x.len() * y.len()) + 1;
            for (grid, k) in grids.iter().zip([k - 1, k]) {
                for (Cell { i, j }, value) in values(grid) {
                    prop_assert_eq!(every_lcs(&x[..i], &[&y[..j], &z[..k]]).first().unwrap().len() as i64, value);
                }
            }
            let Cell { i, j } = toned(&grids[1], Tone::Write)[0];
            let agree = x[i - 1..i] == y[j - 1..j] && y[j - 1..j] == z[k - 1..k];
            prop_assert_eq!([0, 1].map(|side| toned(&grids[side], Tone::Read).len()), [1, if agree { 0 } else { 2 }]);
        }
        let lcs = spell(&algo::three::lcs(&symbols(&x), &symbols(&y), &symbols(&z)));
        for line in &picture(&*lesson, lesson.steps()).panels[0].lines[..3] {
            let lit: String = line.text.0.iter().filter(|span| span.tone == Some(Tone::Match)).map(|span| &*span.text).collect();
            prop_assert_eq!(&lit, &lcs);
        }
        prop_assert_eq!(field(&*lesson, "lcs"), lcs);
    }

    #[test]
    fn each_rotation_shows_its_table_and_the_first_best_is_kept(x in word(7), y in word(7)) {
        let lesson = lesson("circular", &x, &y);
        let lengths = algo::circular::lengths(&symbols(&x), &symbols(&y));
        for (rotation, &length) in lengths.iter().enumerate() {
            let picture = picture(&*lesson, rotation as u64 + 1);
            prop_assert_eq!(values(&picture.grids[0]).pop().unwrap().1, length as i64);
            let best = format!("★{}", lengths[..=rotation].iter().max().unwrap());
            prop_assert_eq!(labels(&picture, 3, Tone::Match), best);
        }
        let best = lengths.iter().position(|length| Some(length) == lengths.iter().max()).unwrap();
        prop_assert_eq!(field(&*lesson, "rotation"), best);
        let answers = every_lcs(&[&x[best..], &x[..best]].concat(), &[&y]);
        prop_assert!(answers.contains(field(&*lesson, "lcs").as_str().unwrap()));
    }
}

#[test]
fn long_answers_are_shown_whole_and_can_be_copied() {
    use crate::picture::{Action, Style};
    let start = "ABCDEFGHIJKLMNOPQRST";
    for view in ["all", "circular"] {
        let lesson = lesson(view, &format!("{start}UV"), &format!("{start}VU"));
        let lines: Vec<_> = picture(&*lesson, lesson.steps())
            .panels
            .into_iter()
            .flat_map(|panel| panel.lines)
            .collect();
        let formula = lesson.explain(lesson.steps(), Notation::Dp).formula.plain();
        let shown: String = lines.iter().map(|line| line.text.plain()).chain([formula]).collect();
        assert!(
            shown.contains(&format!("{start}U")) || shown.contains(&format!("{start}V")),
            "{shown}"
        );
        assert!(lines.iter().any(|line| matches!(&line.style, Style::Button(Action::Copy(text)) if text.starts_with(start))));
    }
}
