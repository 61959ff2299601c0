//! Alignment in every mode, against writing out all alignments.

use lcs_lab_core::algo::affine::Mode;
use lcs_lab_core::algo::alignment::Scores;
use lcs_lab_core::algo::symbols;

use super::*;
use crate::export::alignment::Format;
use crate::picture::Input;
use crate::settings::{Decimal, Name};
use crate::table::DpTable;
use crate::table::scores::ScoreTable;
use crate::testing::{Column, best_score, mode, opened, score_columns, scores};

const AFFINE: &str = "view=align&x=CGTGTGT&y=CTGG&match=2&gap=-3&extend=-1";
const DURBIN: &str = "view=align&x=PAWHEAE&y=HEAGAWGHEE&matrix=blosum50&gap=-8";

fn link(x: &str, y: &str, scores: Scores, extend: i64, mode: Mode) -> String {
    let mismatch = scores.mismatched.map_or("-inf".into(), |score| score.to_string());
    let Scores { matched, gap, .. } = scores;
    format!(
        "view=align&x={x}&y={y}&match={matched}&mismatch={mismatch}&gap={gap}&extend={extend}&mode={}",
        mode.name()
    )
}

fn columns(lesson: &dyn Lesson) -> Vec<Column> {
    let [upper, lower] = lesson.result().rows.unwrap();
    let symbol = |entry: Option<String>| entry.map(|entry| symbols(&entry)[0]);
    upper.into_iter().map(symbol).zip(lower.into_iter().map(symbol)).collect()
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn every_mode_gives_a_best_alignment_that_scores_what_it_says(
        x in word(5), y in word(4), scores in scores(), extend in prop::option::of(-4..=1_i64), mode in mode(), tie in "up|left",
    ) {
        let extend = extend.unwrap_or(scores.gap);
        let lesson = opened(&format!("{}&tie={tie}", link(&x, &y, scores, extend, mode))).lesson;
        let best = best_score(&symbols(&x), &symbols(&y), scores, extend, mode);
        let columns = columns(&*lesson);
        prop_assert_eq!(field(&*lesson, "score"), best);
        prop_assert_eq!(score_columns(&columns, scores, extend, mode), Some(best));
        let [i, j] = lesson.result().start.unwrap_or_default();
        let (upper, lower): (Vec<_>, Vec<_>) = columns.iter().copied().unzip();
        let [upper, lower] = [upper, lower].map(|row| spell(&row.into_iter().flatten().collect::<Vec<_>>()));
        prop_assert!(x[i..].starts_with(&upper) && y[j..].starts_with(&lower));
        prop_assert!(mode == Mode::Local || (upper, lower) == (x.clone(), y.clone()));
        prop_assert_eq!(lesson.steps() as usize, x.len() * y.len() + usize::from(mode != Mode::Global) + columns.len());
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn every_step_has_words_a_line_and_a_question_with_a_right_answer(
        x in word(4), y in word(4), scores in scores(), extend in prop::option::of(-4..=1_i64), mode in mode(), wide: bool,
    ) {
        let link = link(&x, &y, scores, extend.unwrap_or(scores.gap), mode);
        let lesson = opened(&link).lesson;
        let mut viewport = Viewport::new(Rect::sized(if wide { 800 } else { 340 }, 420));
        for step in 0..=lesson.steps() {
            let words = lesson.explain(step, Notation::Dp);
            prop_assert!(words.sentence.plain().ends_with('.'));
            prop_assert!(words.code.1 < lesson.listings(Notation::Dp)[words.code.0].lines().count());
            let cases = lesson.cases().unwrap().listing(step, words.code, Notation::Dp).unwrap();
            prop_assert!(cases.lit < cases.lines.len() && (step == 0 || lesson.log(step, Notation::Dp)[2].length() > 0));
            viewport.pointed = (step % 2 == 0).then_some(Cell::new(step as usize % 3, 1));
            prop_assert!(!lesson.draw(step, &viewport).grids.is_empty());
        }
        let mut page = opened(&format!("{link}&quiz"));
        while let Some(stop) = page.scene().stop() {
            page.respond(Input::Enter);
            page.scene().draw(&viewport);
            let mut choices = 0..8;
            prop_assert!(choices.any(|choice| page.respond(Input::Choose(choice)) && page.step() == stop + 1));
        }
    }

    #[test]
    fn a_learner_fills_the_scores_and_traces_a_best_path(x in "[ABC]{1,4}", y in "[ABC]{1,4}", scores in scores(), mode in mode()) {
        let link = link(&x, &y, scores, scores.gap, mode).replace("&match=1", "&match=1.5");
        let mut page = opened(&format!("{link}&practice"));
        let whole = picture(&*page.lesson, page.lesson.steps()).grids.remove(0);
        for tile in tiles(&whole).filter(|tile| tile.cell.i > 0 && tile.cell.j > 0) {
            page.respond(Input::Cell(tile.cell));
            tile.text.chars().for_each(|key| _ = page.respond(Input::Type(key)));
        }
        for key in "dul".chars().cycle().take(24) {
            page.respond(Input::Type(key));
        }
        let work = page.editor.get(Name::Practice).unwrap();
        let words = opened(&format!("{link}&practice={work}")).scene().explain().sentence.plain();
        let score = Decimal(page.lesson.table().and_then(<dyn DpTable>::downcast).map(ScoreTable::whole).unwrap().table.score()).print();
        prop_assert_eq!(words, format!("Your path is a best one. Its columns add up to {score}."));
    }
}

/// Links name steps, so these never change.
#[test]
fn steps_are_pinned_in_each_mode() {
    let steps = ["global", "local", "overlap"]
        .map(|mode| opened(&format!("{DURBIN}&mode={mode}")).lesson.steps());
    assert_eq!((steps, opened(AFFINE).lesson.steps()), ([81, 76, 82], 35));
}

#[test]
fn a_local_alignment_is_lit_within_both_strings_and_compared_with_the_other_modes() {
    let lesson = opened(&format!("{DURBIN}&mode=local")).lesson;
    let picture = picture(&*lesson, lesson.steps());
    let lit = picture.grids[0]
        .columns
        .iter()
        .filter(|head| matches!(head.tone, Tone::Match | Tone::Path));
    assert_eq!(lit.map(|head| &*head.label).collect::<String>(), "AWGHE");
    assert_eq!(lesson.result().start, Some([1, 4]));
    let lines = panel_text(&picture);
    assert!(lines.contains(&"Global gives 1".into()) && lines.contains(&"Overlap gives 25".into()));
}

#[test]
fn an_affine_path_moves_between_the_tables_and_keeps_its_gap_whole() {
    let lesson = opened(AFFINE).lesson;
    let on_path = |grid: &Grid| toned(grid, Tone::Path).len() + toned(grid, Tone::Match).len();
    assert_eq!(picture(&*lesson, 35).grids.iter().map(on_path).collect::<Vec<_>>(), [4, 3, 0]);
    let gaps = |link: &str| {
        opened(link)
            .lesson
            .table()
            .and_then(<dyn DpTable>::downcast)
            .map(ScoreTable::whole)
            .unwrap()
            .totals
            .longest_gap
    };
    assert_eq!([gaps(AFFINE), gaps(&AFFINE.replace("extend=-1", "extend=-3"))], [3, 1]);
    assert_eq!(lesson.draw(9, &Viewport::new(Rect::sized(350, 400))).grids.len(), 1);
}

#[test]
fn a_matrix_shows_its_entry_takes_either_case_and_names_a_letter_that_it_lacks() {
    let lesson = opened("view=align&x=w&y=Y&matrix=blosum62").lesson;
    assert!(panel_text(&picture(&*lesson, 1)).contains(&"BLOSUM62[w][Y] = +2".into()));
    assert!(sentence(&*lesson, 1).contains("more often than chance"));
    let refusal =
        try_lesson(&[("view", "align"), ("matrix", "dnafull"), ("x", "AC"), ("y", "ACé")]);
    assert!(
        refusal
            .err()
            .unwrap()
            .message
            .starts_with("DNAfull has no score for “é”, which is letter 3 of Y.")
    );
}

#[test]
fn an_old_link_with_work_on_the_lcs_table_still_opens_the_alignment() {
    assert!(opened("view=align&fill=001").scene().session.is_none());
}

#[test]
fn words_are_written_in_columns_and_only_as_pairwise_text() {
    let lesson = opened("view=align&unit=word&x=the+cat+sat&y=the+sat").lesson;
    let whole = lesson.table().and_then(<dyn DpTable>::downcast).map(ScoreTable::whole).unwrap();
    assert!(whole.formats() == [Format::Pairwise]);
    let text = whole.write(Format::Pairwise, &Default::default());
    assert!(text.contains(" 1 the cat sat ") && text.contains(" 1 the -   sat "), "{text}");
}

#[test]
fn a_local_alignment_whose_gaps_gain_says_what_its_edges_hold() {
    let lesson = opened("view=align&mode=local&gap=1").lesson;
    assert_eq!(lesson.explain(0, Notation::Dp).formula.plain(), "dp[i][0] = i × 1");
    assert!(lesson.listings(Notation::Dp)[0].starts_with("dp[i][0] = i·gap"));
}

#[test]
fn only_the_table_leaves_out_the_two_rows_with_affine_gaps_too() {
    use crate::picture::{Rect, Viewport};
    let lesson = opened("view=align&extend=0").lesson;
    for (width, tables) in [(900, 3), (340, 1)] {
        let mut viewport = Viewport::default();
        viewport.room = Rect::sized(width, 400);
        viewport.only = crate::settings::Only::Table;
        let picture = lesson.draw(lesson.steps(), &viewport);
        assert_eq!((picture.grids.len(), picture.figures.len()), (tables, 0));
    }
}

#[test]
fn a_saved_alignment_has_whole_names_and_a_local_one_its_positions() {
    use crate::export::alignment::Format;
    let lesson =
        try_lesson(&[("view", "align"), ("mode", "local"), ("x", "TTACGT"), ("y", "ACGCC")])
            .unwrap();
    let whole =
        lesson.table().unwrap().downcast::<crate::table::scores::ScoreTable>().unwrap().whole();
    let origins = [("NM_001301717.2 mRNA", false), ("sample_2024_01_A", true)];
    let origins =
        origins.map(|(name, is_reversed)| crate::files::Origin { name: name.into(), is_reversed });
    assert_eq!(
        whole.write(Format::Fasta, &origins),
        ">NM_001301717.2/3-5\nACG\n>sample_2024_01_A/1-3 reverse complement\nACG\n"
    );
    assert!(whole.write(Format::Clustal, &origins).contains("\nNM_001301717.2/3-5     ACG\n"));
    assert!(whole.write(Format::Pairwise, &origins).contains("# 2: sample_2024_01_A\n"));
}
