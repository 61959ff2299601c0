//! Diff & DNA: its path, its rows and its map.

use lcs_lab_core::algo::{self, symbols};
use lcs_lab_core::engine::{self, Progress};

use super::*;
use crate::cell::CellExt;
use crate::picture::{Action, BorderSearch, Fill, Row, Spot, Strand, Style};
use crate::settings::Layout;

fn diff(x: &str, y: &str, unit: &str) -> std::sync::Arc<dyn Lesson> {
    try_lesson(&[("view", "diff"), ("x", x), ("y", y), ("unit", unit)]).unwrap()
}

fn viewport(layout: Layout, width: i32) -> Viewport {
    let mut viewport = Viewport::new(Rect::sized(width, 100_000));
    viewport.layout = layout;
    viewport
}

/// Every row, with every fold opened.
fn all_rows(lesson: &dyn Lesson, step: u64, mut viewport: Viewport) -> Vec<Vec<Strand>> {
    let rows = lesson.draw(step, &viewport).sheet.unwrap().rows;
    for row in rows {
        if let Row::Fold(_, Action::Unfold(block)) = row {
            viewport.opened.push(block);
        }
    }
    let strands =
        |row| if let Row::Strands(strands) = row { strands } else { panic!("still folded") };
    lesson.draw(step, &viewport).sheet.unwrap().rows.into_iter().map(strands).collect()
}

/// The letters of `strands`, leaving out whatever has the tones `without`.
fn letters<'a>(strands: impl Iterator<Item = &'a Strand>, without: &[Tone]) -> String {
    let pieces =
        strands.filter(|strand| !without.contains(&strand.tone)).flat_map(|strand| &strand.pieces);
    only_letters(
        &pieces
            .filter(|piece| !without.contains(&piece.tone))
            .map(|piece| &*piece.text)
            .collect::<String>(),
    )
}

fn only_letters(text: &str) -> String {
    text.chars().filter(|c| c.is_alphabetic()).collect()
}

fn text() -> impl Strategy<Value = String> {
    let long = "long".repeat(9);
    let parts = [
        "a",
        "b",
        "é",
        "漢",
        " ",
        " ",
        "\t",
        "\n",
        "\n",
        "\r\n",
        "\r",
        "same\nsame\nsame\nsame\n",
        &long,
    ];
    prop::collection::vec(prop::sample::select(parts.map(String::from).to_vec()), 0..40)
        .prop_map(|parts| parts.concat())
}

fn dna(length: usize, mut seed: u64) -> String {
    let mut base = || {
        seed = seed * 48_271 % 0x7fff_ffff;
        ['A', 'C', 'G', 'T'][seed as usize % 4]
    };
    (0..length).map(|_| base()).collect()
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn each_layout_spells_x_y_and_the_lcs(
        start in text(), x in text(), y in text(), end in text(), width in 250..1200,
    ) {
        let (x, y) = ([&*start, &x, &end].concat(), [&*start, &y, &end].concat());
        for unit in ["char", "word", "line", "item"] {
            let lesson = diff(&x, &y, unit);
            let lcs = only_letters(field(&*lesson, "lcs").as_str().unwrap());
            let beside = all_rows(&*lesson, 0, viewport(Layout::SideBySide, width));
            let unified = all_rows(&*lesson, 0, viewport(Layout::Unified, width));
            for (side, (text, other)) in [(&x, Tone::Added), (&y, Tone::Removed)].into_iter().enumerate() {
                prop_assert_eq!(letters(beside.iter().map(|row| &row[side]), &[]), only_letters(text));
                prop_assert_eq!(letters(unified.iter().flatten(), &[other]), only_letters(text));
                prop_assert_eq!(&letters(beside.iter().map(|row| &row[side]), &[Tone::Removed, Tone::Added]), &lcs);
            }
        }
    }

    #[test]
    fn a_short_diff_is_the_path_of_tabulation(x in word(9), y in word(9), tie in prop::sample::select(vec!["up", "left"])) {
        let [table, diff] = ["tabulation", "diff"].map(|view| try_lesson(&[("view", view), ("x", &x), ("y", &y), ("tie", tie)]).unwrap());
        let [table, map] = [picture(&*table, table.steps()), picture(&*diff, 0)].map(|mut picture| picture.grids.remove(0));
        prop_assert_eq!(values(&map), values(&table));
        prop_assert_eq!(toned(&map, Tone::Match), toned(&table, Tone::Match));
        prop_assert!(toned(&table, Tone::Path).iter().all(|cell| toned(&map, Tone::Path).contains(cell)));
    }

    #[test]
    fn the_alignment_has_a_column_for_each_move_and_each_step_marks_its_own(x in word(70), y in word(70)) {
        let lesson = diff(&x, &y, "char");
        let mut marked = [String::new(), String::new()];
        for step in 1..=lesson.steps() {
            let rows = all_rows(&*lesson, step, viewport(Layout::Sequence, 300));
            for (side, text) in [&x, &y].into_iter().enumerate() {
                let pieces = || rows.iter().flat_map(|row| &row[side + 1].pieces);
                let line: String = pieces().map(|piece| &*piece.text).collect();
                prop_assert_eq!(&line.replace('-', ""), text);
                prop_assert_eq!(line.len(), x.len() + y.len() - algo::two_rows::length(&symbols(&x), &symbols(&y)));
                marked[side].extend(pieces().filter(|piece| piece.here).map(|piece| only_letters(&piece.text)));
            }
        }
        prop_assert_eq!(marked[0].len() + y.len(), marked[1].len() + x.len());
        prop_assert_eq!(field(&*lesson, "length"), x.len() - marked[0].len());
    }
}

#[test]
fn the_map_of_a_long_pair_has_true_values_and_a_path_that_backtracking_could_take() {
    let x = dna(6500, 1);
    let y = [&x[..2000], &dna(300, 2), &x[2100..6400]].concat();
    let lesson = diff(&x, &y, "char");
    let mut viewport = Viewport::new(Rect::sized(1200, 600));
    let (x, y) = (symbols(&x), symbols(&y));
    let dp = algo::tabulation::table(&x, &y);
    assert_eq!(field(&*lesson, "length"), dp[6500][6600]);
    let [first, second] = lesson.huge_table().unwrap().border_request(true).unwrap();
    let borders = engine::borders(first, second, &mut Progress::new(&mut |_| {}));
    viewport.borders = BorderSearch::Done(borders.into());
    viewport.zoom = f32::MAX;
    for step in 0..=lesson.steps() {
        let grid = lesson.draw(step, &viewport).grids.remove(0);
        assert!(values(&grid).len() > 20);
        assert!(values(&grid).iter().all(|&(cell, value)| value == dp[cell.i][cell.j] as i64));
        assert!(step == 0 || !toned(&grid, Tone::Write).is_empty());
        let left = [toned(&grid, Tone::Write), toned(&grid, Tone::Path)].concat();
        assert!(left.iter().all(|cell| cell.is_base() || x[cell.i - 1] != y[cell.j - 1]));
    }
    viewport.spot = Spot::Point((6000.0, 10.0));
    let far = lesson.draw(0, &viewport).grids.remove(0);
    assert!(values(&far).iter().all(|&(cell, value)| cell.j > 5900 && value == cell.i as i64));
}

#[test]
fn a_long_kept_stretch_folds_and_only_the_rows_in_sight_are_drawn() {
    let lines = |changed: fn(usize) -> bool| -> String {
        (1..=3000)
            .map(|line| format!("line {line}{}\n", if changed(line) { " new" } else { "" }))
            .collect()
    };
    let viewport = Viewport::new(Rect::sized(1200, 500));
    let sheet = diff(&lines(|_| false), &lines(|line| line == 100), "line")
        .draw(1, &viewport)
        .sheet
        .unwrap();
    let words = |row: &Row| match row {
        Row::Fold(words, _) => words.clone(),
        Row::Strands(strands) => strands[1].margin.trim().into(),
    };
    let rows: Vec<_> = sheet.rows.iter().map(words).collect();
    assert_eq!(
        rows,
        ["96 kept lines", "97", "98", "99", "100 +", "101", "102", "103", "2,897 kept lines"]
    );

    let lesson = diff(&lines(|_| false), &lines(|line| line % 2 == 0), "line");
    let sheet = lesson.draw(1000, &viewport).sheet.unwrap();
    assert!(sheet.length == 3000 && sheet.rows.len() < 35 && sheet.in_sight().contains(&1999));
    assert_eq!(
        sentence(&*lesson, 1000),
        "Remove line 2,000 of X, and add line 2,000 of Y. The path goes 1 down and 1 across and keeps nothing, so its value stays at 1,000."
    );
}

#[test]
fn it_says_when_only_line_ends_differ() {
    let remark = |x, y| {
        panel_text(&picture(&*diff(x, y, "line"), 0))
            .into_iter()
            .find(|line| line.contains("only in"))
    };
    assert_eq!(
        remark("a\r\nb\r\n", "a\nb\n").unwrap(),
        "They differ only in line ends: X has CRLF where Y has LF."
    );
    assert_eq!(
        remark("a\nb\n", "a\nb").unwrap(),
        "They differ only in the last line end: Y has none."
    );
    assert!(
        remark("a\rb", "a\nb\n")
            .unwrap()
            .ends_with("CR where Y has LF, and X has none after its last line.")
    );
    for (x, y) in [("a\r\nb", "a\nc"), ("a\n", "a\n"), ("a\n\n", "a"), ("a\n\n", "a\n"), ("", "\n")]
    {
        assert_eq!(remark(x, y), None, "{x:?} {y:?}");
    }
}

/// The first word of each line of X, and of the line opposite.
fn facing(x: &str, y: &str) -> Vec<String> {
    let rows = all_rows(&*diff(x, y, "line"), 0, viewport(Layout::SideBySide, 1400));
    let word = |strand: &Strand| {
        let text: String = strand.pieces.iter().map(|piece| &*piece.text).collect();
        text.split_whitespace().next().unwrap_or("").to_owned()
    };
    rows.iter()
        .map(|row| format!("{}|{}", word(&row[0]), word(&row[1])))
        .filter(|row| row != "|")
        .collect()
}

#[test]
fn like_paragraphs_and_like_lines_stand_opposite_each_other() {
    assert_eq!(
        facing(
            "Title\n\nCats sleep all day.\n\nDogs bark at night.\n\nEnd\n",
            "Title\n\nCats sleep all week.\n\nDogs bark at noon.\n\nA new remark.\n\nEnd\n"
        ),
        ["Title|Title", "Cats|Cats", "Dogs|Dogs", "|A", "End|End"]
    );
    assert_eq!(
        facing(
            "total = price * count\nreturn total\n",
            "check(count)\ntotal = price * count + tax\nlog()\nreturn total, tax\n"
        ),
        ["|check(count)", "total|total", "|log()", "return|return"]
    );
}

#[test]
fn an_added_function_is_one_change_that_starts_at_its_head() {
    let function = |name| format!("fn {name}() {{\n    work();\n}}\n\n");
    let [a, b, c] = ["a", "b", "c"].map(function);
    let lesson = diff(&format!("{a}{c}"), &format!("{a}{b}{c}"), "line");
    assert_eq!(lesson.steps(), 1);
    assert!(sentence(&*lesson, 1).starts_with("Add lines 5 to 8 of Y"));
}

#[test]
fn the_figure_for_chance_is_that_of_these_very_strings() {
    let chance = |x: &str, y: &str| -> u64 {
        let note = panel_text(&picture(&*diff(x, y, "char"), 0)).pop().unwrap();
        note.split("about ").nth(1).unwrap().split('%').next().unwrap().parse().unwrap()
    };
    // Chvátal and Sankoff's constants are about 0.65 for 4 letters and 0.36 for 20.
    let gene = dna(3000, 1);
    let protein = "ACDEFGHIKLMNPQRSTVWY".repeat(30);
    assert!((62..=66).contains(&chance(&gene, &gene)));
    assert!((32..=37).contains(&chance(&protein, &protein)));
    assert!(chance(&gene[..30], &gene) >= 99);
}

#[test]
fn the_best_rotation_can_be_carried_to_a_diff() {
    for (x, y, unit) in [
        ("abcde", "cdeab", "char"),
        ("['a b', c, 7]", "c 7 'a b'", "item"),
        ("\na\nb", "a\nb\n\n", "line"),
    ] {
        let lesson =
            try_lesson(&[("view", "circular"), ("x", x), ("y", y), ("unit", unit)]).unwrap();
        let lines = picture(&*lesson, lesson.steps()).panels.remove(0).lines;
        let turned = lines.into_iter().find_map(|line| match line.style {
            Style::Button(Action::CarryTurned(View::Diff, turned)) => Some(turned),
            _ => None,
        });
        assert_eq!(diff(&turned.unwrap(), y, unit).steps(), 0, "{unit}");
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_path_that_reads_best_is_still_a_longest_one(
        x in "((|one|a b c|a b d|\\}|[u-z]{3})\n){0,25}", y in "((|one|a b c|a b d|\\}|[u-z]{3})\n){0,25}",
    ) {
        let table = try_lesson(&[("x", &x), ("y", &y), ("unit", "line")]).unwrap();
        let lesson = diff(&x, &y, "line");
        prop_assert_eq!(field(&*lesson, "length"), field(&*table, "length"));
        let lcs = field(&*lesson, "lcs");
        let lcs: Vec<_> = lcs.as_str().unwrap().lines().collect();
        prop_assert!([&x, &y].iter().all(|text| crate::testing::is_subsequence(&lcs, &text.lines().collect::<Vec<_>>())));
    }
}

#[test]
fn the_map_shows_the_band_that_the_engine_searched_and_says_why() {
    let x = dna(20_000, 1);
    let y: String =
        x.chars().enumerate().map(|(at, base)| if at % 15 == 0 { 'A' } else { base }).collect();
    let drawn = |x: &str, y: &str| {
        let picture = diff(x, y, "char").draw(1, &Viewport::new(Rect::sized(1000, 500)));
        let notes = picture.panels.iter().flat_map(|panel| &panel.lines);
        let said = notes.map(|line| line.text.plain()).find(|text| text.contains("band"));
        let is_band = |fill: Fill| fill.color == Color::Ink(Tone::Shared);
        (
            picture.map.unwrap().drawing.shapes().any(|(style, _)| style.fill.is_some_and(is_band)),
            said,
        )
    };
    let (shown, said) = drawn(&x, &y);
    assert!(
        shown && said.unwrap().starts_with("Only the violet band was searched, 9% of the table.")
    );
    // The table's own views fill every cell of these.
    assert_eq!(drawn(&x[..1500], &y[..1500]), (false, None));
}

#[test]
fn the_figure_for_chance_is_rough_only_once() {
    use crate::views::diff::words::not_a_score;
    assert!(not_a_score((65, 100)).ends_with("share about 65% of X."));
    assert!(not_a_score((20, 5000)).ends_with("share under 1% of X."));
}
