//! The strings beside the table, and tables of every size.

use super::*;
use crate::picture::{Detail, Font, Label};
use crate::testing::{every_lcs, is_subsequence, lcs_length};

/// The rows of symbols in the figure from the top down, each as its symbols in play and the green
/// ones among them.
fn rows(picture: &Picture) -> Vec<(String, String)> {
    let is_symbol = |label: &&Label| label.style.is_bold && label.style.font == Font::Mono;
    let is_in_play = |label: &&Label| label.style.color != Color::Ink(Tone::Forgotten);
    let labels = picture.figures[0].drawing.labels();
    let symbols: Vec<_> = labels.filter(is_symbol).filter(is_in_play).collect();
    let text = |row: &[&Label], keeps: fn(Color) -> bool| -> String {
        row.iter().filter(|label| keeps(label.style.color)).map(|label| &*label.text).collect()
    };
    let rows = symbols.chunk_by(|one, next| one.at.1 == next.at.1);
    rows.map(|row| (text(row, |_| true), text(row, |color| color == Color::Ink(Tone::Match))))
        .collect()
}

fn lines(picture: &Picture) -> usize {
    picture.figures[0].drawing.groups.iter().filter(|group| group.part.key.0 == "link").count()
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_cell_shows_its_prefixes_joined_and_the_problems_that_it_reads(x in "[ABC]{2,7}", y in "[ABC]{2,7}") {
        let lesson = lesson("tabulation", &x, &y);
        for (i, j) in (2..=x.len()).flat_map(|i| (2..=y.len()).map(move |j| (i, j))) {
            let picture = picture(&*lesson, ((i - 1) * y.len() + j) as u64);
            let problems = match x[i - 1..i] == y[j - 1..j] {
                true => vec![(i, j), (i - 1, j - 1)],
                false => vec![(i, j), (i - 1, j), (i, j - 1)],
            };
            let rows = rows(&picture);
            prop_assert_eq!(rows.len(), 2 * problems.len());
            for (pair, &(i, j)) in rows.chunks(2).zip(&problems) {
                prop_assert_eq!((&*pair[0].0, &*pair[1].0), (&x[..i], &y[..j]));
                prop_assert!(pair[0].1 == pair[1].1 && every_lcs(&x[..i], &[&y[..j]]).contains(&pair[0].1));
            }
            prop_assert_eq!(lines(&picture), lcs_length(&x[..i], &y[..j]));
            let winner = match problems[1..] {
                [_] => "both",
                _ if lcs_length(&x[..i - 1], &y[..j]) >= lcs_length(&x[..i], &y[..j - 1]) => "↑",
                _ => "←",
            };
            let name = &picture.figures[0].name;
            prop_assert!(name.split(". ").any(|fact| fact.contains(winner) && fact.ends_with("wins")), "{}", name);
        }
    }

    #[test]
    fn step_0_shows_a_common_subsequence_before_any_notation(x in "[ABC]{1,9}", y in "[ABC]{1,9}", memo: bool) {
        let lesson = lesson(if memo { "memoization" } else { "tabulation" }, &x, &y);
        let rows = rows(&picture(&*lesson, 0));
        let words = lesson.explain(0, Notation::Dp);
        let example = &rows[0].1;
        prop_assert!(*example == rows[1].1 && is_subsequence(example.as_bytes(), y.as_bytes()));
        prop_assert_eq!(example.len(), lcs_length(&x, &y).min(2));
        let text = say!("{} {}", words.sentence, words.formula).plain();
        prop_assert_eq!(text.contains("ε, the empty string. It shares nothing, so its row and column are zeros."), !memo);
        prop_assert!(text.contains(example) && !text.contains(['[', '(']), "{}", text);
    }
}

proptest! {
    #![proptest_config(seeded(16))]

    #[test]
    fn the_way_back_adds_a_line_for_each_kept_letter_until_the_folded_strings_are_whole(
        x in "[ABC]{1,30}", y in "[ABC]{1,4}|[ABC]{26}",
    ) {
        let lesson = lesson("tabulation", &x, &y);
        for step in ((x.len() * y.len()) as u64 + 1..=lesson.steps()).step_by(4) {
            let picture = picture(&*lesson, step);
            prop_assert_eq!(lines(&picture), kept(&picture.grids[0])[0].len(), "{}", step);
        }
        let end = picture(&*lesson, lesson.steps());
        let shown: usize = rows(&end).iter().map(|row| row.0.len()).sum();
        prop_assert!([0, lines(&end)].contains(&(shown - x.len() - y.len())));
    }
}

#[test]
fn no_symbol_leaves_its_figure_in_any_room() {
    let words = "a fairly extraordinary sentence of words that differ greatly in their length ";
    let dna = "GATTACAGGCT".repeat(30);
    let prose = words.repeat(3);
    for (x, y, unit) in [
        (&*dna, &dna[7..], "char"),
        (&*prose, &prose[9..], "word"),
        (&dna[..13], &dna[3..16], "char"),
    ] {
        for view in ["tabulation", "memoization"] {
            let lesson = try_lesson(&[("view", view), ("x", x), ("y", y), ("unit", unit)]).unwrap();
            for (w, h) in [(350, 330), (560, 300), (790, 536), (830, 390), (1300, 820)] {
                let last = lesson.steps();
                for step in [0, 1, last / 3, last / 2, last - 9, last] {
                    let picture = lesson.draw(step, &Viewport::new(Rect::sized(w, h)));
                    let figure = &picture.figures[0];
                    let (right, bottom) = picture.figures[0].size();
                    let inside = |Label { at: (x, y), .. }: &Label| {
                        (0.0..=right).contains(x) && (0.0..bottom).contains(y)
                    };
                    assert!(figure.drawing.labels().all(inside), "{view} {unit} {w} {step}");
                    assert!(figure.at.right() <= w && figure.at.bottom() <= h);
                }
            }
        }
    }
}

#[test]
fn the_last_step_explains_its_move_and_says_when_the_answer_is_one_of_several() {
    for view in ["tabulation", "memoization"] {
        let ending = |x, y| {
            let lesson = lesson(view, x, y);
            sentence(&*lesson, lesson.steps())
        };
        assert!(ending("AGGTAB", "GXTXAYB").starts_with("Both end in G: keep it. ↖ leads to column 0, where Y is used up. The LCS is GTAB. It took"));
        assert!(ending("ABCBDAB", "BDCABA").starts_with("Both end in B: keep it. ↖ leads to column 0, where Y is used up. One LCS is BCBA. It took"));
        assert!(
            ending("AB", "CB")
                .starts_with("A and C differ. ↑ leads to row 0, where X is used up. The LCS is B.")
        );
    }
}

#[test]
fn a_large_table_gives_most_of_its_room_to_the_overview() {
    let (x, y) = ("GATTACA".repeat(43), "TAGACCAT".repeat(38));
    let picture = lesson("compare", &x, &y).draw(9000, &Viewport::new(Rect::sized(1200, 450)));
    for (overview, grid) in picture.overviews.iter().zip(&picture.grids) {
        assert!(overview.at.w.min(overview.at.h) > 330 && overview.at.right() < grid.at.x);
        assert!(grid.rows.len().min(grid.columns.len()) >= 5);
    }
    assert_eq!(picture.overviews.len(), 2);
}

#[test]
fn an_alignment_has_candidates_in_one_cell_until_all_are_asked_for() {
    let lesson = lesson("align", "kitten", "sitting");
    let mut viewport = Viewport::default();
    let split = |viewport: &Viewport| -> Vec<_> {
        let picture = lesson.draw(30, viewport);
        tiles(&picture.grids[0]).filter(|tile| tile.split).map(|tile| tile.cell).collect()
    };
    assert_eq!(split(&viewport), [Cell::new(5, 2)]);
    viewport.pointed = Some(Cell::new(2, 3));
    assert_eq!(split(&viewport), [Cell::new(2, 3)]);
    viewport.toggle(Detail::Candidates);
    assert_eq!(split(&viewport).len(), 30);
}

#[test]
fn a_call_can_be_labelled_with_its_strings() {
    let lesson = lesson("recursion", "ABC", "BDA");
    let mut viewport = Viewport::default();
    assert_eq!(labels(&lesson.draw(2, &viewport), 0, Tone::Write), "2,3");
    viewport.toggle(Detail::Strings);
    assert_eq!(labels(&lesson.draw(2, &viewport), 0, Tone::Write), "ABBDA");
}

#[test]
fn each_part_of_a_picture_can_stand_alone() {
    use crate::settings::{Choice, Only};
    for view in crate::settings::catalog::COURSE {
        let lab = crate::testing::opened(&format!("view={}&step=3", view.name()));
        for (only, name) in Only::NAMES[1..].iter().copied() {
            for room in [Rect::sized(340, 300), Rect::sized(800, 420)] {
                let mut viewport = Viewport::new(room);
                let whole = lab.scene().draw(&viewport);
                viewport.only = only;
                let picture = lab.scene().draw(&viewport);
                if !crate::settings::catalog::parts(view).contains(&only) {
                    assert_eq!(picture, whole, "{view:?} {name}");
                    continue;
                }
                let shown = [
                    picture.grids.len(),
                    picture.figures.len(),
                    picture.sheet.iter().len(),
                    picture.map.iter().len(),
                ];
                let wanted = match only {
                    // Its two middle rows are added under it.
                    Only::Table if view == crate::settings::View::Hirschberg => [1, 1, 0, 0],
                    Only::Table => [1, 0, 0, 0],
                    Only::Text => [0, 0, 1, 0],
                    // Its scales are a figure.
                    Only::Map => [0, 1, 0, 1],
                    _ => [0, 1, 0, 0],
                };
                assert_eq!(shown, wanted, "{view:?} {name}");
            }
        }
    }
}
