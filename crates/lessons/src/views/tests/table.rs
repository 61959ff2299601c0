//! Tabulation, memoization and Compare.

use std::collections::HashMap;

use lcs_lab_core::algo::{self, symbols};

use super::*;
use crate::cell::{CellExt, Tie};
use crate::testing::every_lcs;

/// What the screen should show after one step of memoization.
#[derive(Clone, Default)]
struct Seen {
    stack: Vec<Cell>,
    known: HashMap<Cell, usize>,
    hit: bool,
}

/// The recursion itself, keeping a copy for every step.
fn narrate(x: &[u8], y: &[u8], cell: Cell, now: &mut Seen, steps: &mut Vec<Seen>) -> usize {
    let Cell { i, j } = cell;
    now.stack.push(cell);
    let hit = !cell.is_base() && now.known.contains_key(&cell);
    if cell.is_base() {
        now.known.insert(cell, 0);
    }
    steps.push(Seen { hit, ..now.clone() });
    if !now.known.contains_key(&cell) {
        let mut call = |i, j| narrate(x, y, Cell::new(i, j), now, steps);
        let value = if x[i - 1] == y[j - 1] {
            call(i - 1, j - 1) + 1
        } else {
            call(i - 1, j).max(call(i, j - 1))
        };
        now.known.insert(cell, value);
        steps.push(now.clone());
    }
    now.stack.pop();
    now.known[&cell]
}

fn narration(x: &str, y: &str) -> Vec<Seen> {
    let mut steps = Vec::new();
    narrate(
        x.as_bytes(),
        y.as_bytes(),
        Cell::new(x.len(), y.len()),
        &mut Seen::default(),
        &mut steps,
    );
    steps
}

fn shown(grid: &Grid) -> HashMap<Cell, usize> {
    values(grid).into_iter().map(|(cell, value)| (cell, value as usize)).collect()
}

#[test]
fn compare_is_honest_when_there_is_no_gain() {
    let verdict = |x, y| {
        let lesson = lesson("compare", x, y);
        sentence(&*lesson, lesson.steps())
    };
    assert!(verdict("ABCDEF", "ABCDEF").starts_with("Memoization skipped 30 cells (83%)"));
    assert!(
        verdict("ABC", "XYZ")
            .ends_with("It solved 9 cells, just as tabulation did, with 19 calls on top.")
    );
}

#[test]
fn the_limit_counts_cells_whatever_the_shape() {
    let attempt = |m, n| {
        try_lesson(&[("x", &"A".repeat(m)), ("y", &"B".repeat(n))])
            .err()
            .map(|refusal| refusal.message)
    };
    assert_eq!(attempt(4, 1_000_000), None);
    let message = attempt(2001, 2000).unwrap();
    assert!(
        message.starts_with(
            "X has 2,001 letters and Y has 2,000. This view’s limit is 4,000,000 cells"
        )
    );
    assert!(attempt(0, 4_000_001).is_some());
}

#[test]
fn a_very_deep_stack_needs_no_recursion_and_a_large_table_few_tiles() {
    let lesson = lesson("memoization", "A", &"B".repeat(300_000));
    let picture = lesson.draw(2 * 300_000 + 1, &Viewport::default());
    assert!(panel_text(&picture).contains(&"Call stack, 300,001 deep".to_owned()));
    assert_eq!(toned(&picture.grids[0], Tone::Write), [Cell::new(1, 0)]);
    assert_eq!(picture.overviews.len(), 1);
    assert!(tiles(&picture.grids[0]).count() < 100);
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn tabulation_reveals_the_plain_table_a_cell_a_step(x in word(6), y in word(6), left: bool) {
        let (tie, name) = if left { (Tie::Left, "left") } else { (Tie::Up, "up") };
        let lesson = try_lesson(&[("x", &x), ("y", &y), ("tie", name)]).unwrap();
        let dp = algo::tabulation::table(&symbols(&x), &symbols(&y));
        let lcs = algo::tabulation::lcs(&symbols(&x), &symbols(&y), tie);
        let cells = x.len() * y.len();
        for step in 0..=lesson.steps() as usize {
            let grid = &picture(&*lesson, step as u64).grids[0];
            let solved = values(grid);
            prop_assert_eq!(solved.len(), x.len() + y.len() + 1 + step.min(cells));
            prop_assert!(solved.iter().all(|&(cell, value)| dp[cell.i][cell.j] as i64 == value));
            if (1..=cells).contains(&step) {
                let (i, j) = ((step - 1) / y.len() + 1, (step - 1) % y.len() + 1);
                let equal = x[i - 1..i] == y[j - 1..j];
                let read = if equal { vec![(i - 1, j - 1)] } else { vec![(i - 1, j), (i, j - 1)] };
                prop_assert_eq!(toned(grid, Tone::Write), [Cell::new(i, j)]);
                prop_assert_eq!(toned(grid, Tone::Read), read.iter().map(|&(i, j)| Cell::new(i, j)).collect::<Vec<_>>());
                let tied = !equal && dp[i - 1][j] == dp[i][j - 1];
                prop_assert_eq!(sentence(&*lesson, step as u64).contains("a tie"), tied);
            }
            let [rows, columns] = kept(grid);
            prop_assert!(rows == columns && lcs.ends_with(&symbols(&rows)));
            prop_assert!(step < lesson.steps() as usize || symbols(&rows) == lcs);
        }
    }

    #[test]
    fn memoization_shows_the_recursion_step_for_step(x in word(14), y in word(14)) {
        let lesson = lesson("memoization", &x, &y);
        let steps = narration(&x, &y);
        prop_assert_eq!(lesson.phases()[0].steps as usize, steps.len());
        for (step, seen) in (1..).zip(&steps) {
            let grid = &picture(&*lesson, step).grids[0];
            prop_assert_eq!(&shown(grid), &seen.known);
            let (top, waiting) = seen.stack.split_last().unwrap();
            prop_assert_eq!(toned(grid, if seen.hit { Tone::Hit } else { Tone::Write }), [*top]);
            prop_assert_eq!(toned(grid, Tone::Path), waiting.iter().rev().copied().collect::<Vec<_>>());
        }
        let run = algo::memoization::run(&symbols(&x), &symbols(&y));
        let counts = serde_json::json!({ "cells": run.memo.len(), "calls": run.calls, "hits": run.hits });
        prop_assert_eq!(&json(&lesson.result())["memo"], &counts);
        let last = &picture(&*lesson, lesson.steps()).grids[0];
        let mut path = toned(last, Tone::Path).into_iter().chain(toned(last, Tone::Match));
        prop_assert!(path.all(|cell| run.memo.contains_key(&cell)));
    }

    #[test]
    fn compare_solves_one_cell_a_side_a_step(x in word(13), y in word(13)) {
        let lesson = lesson("compare", &x, &y);
        let run = algo::memoization::run(&symbols(&x), &symbols(&y));
        let mut memos: Vec<_> = narration(&x, &y).into_iter().map(|seen| seen.known).collect();
        memos.iter_mut().for_each(|memo| memo.retain(|cell, _| !cell.is_base()));
        memos.dedup();
        for step in 0..=lesson.steps() as usize {
            let grids = picture(&*lesson, step as u64).grids;
            prop_assert_eq!(values(&grids[0]).len(), x.len() + y.len() + 1 + step);
            prop_assert_eq!(&shown(&grids[1]), &memos[step.min(run.memo.len())]);
            prop_assert!(toned(&grids[0], Tone::Shared).iter().all(|cell| run.memo.contains_key(cell)));
            prop_assert!(toned(&grids[0], Tone::Skipped).iter().all(|cell| !run.memo.contains_key(cell)));
        }
    }

    #[test]
    fn any_solved_cell_shows_its_own_lcs_and_the_step_that_wrote_it(x in word(5), y in word(5)) {
        for view in ["tabulation", "memoization"] {
            let lesson = lesson(view, &x, &y);
            for (cell, _) in values(&picture(&*lesson, lesson.steps()).grids[0]) {
                let mut viewport = Viewport::default();
                viewport.pointed = Some(cell);
                let inspected = lesson.draw(lesson.steps(), &viewport);
                let [rows, columns] = kept(&inspected.grids[0]);
                prop_assert!(rows == columns && every_lcs(&x[..cell.i], &[&y[..cell.j]]).contains(&rows));
                let step = inspected.linked_step().expect("a way to the step");
                let has_value = |step| shown(&picture(&*lesson, step).grids[0]).contains_key(&cell);
                prop_assert!(has_value(step) && (step == 0 || !has_value(step - 1)));
            }
        }
    }

    #[test]
    fn a_window_keeps_the_current_cell_and_what_it_reads_in_sight(step in 1..=3600_u64, w in 290..900) {
        let lesson = lesson("tabulation", &"A".repeat(60), &"B".repeat(60));
        let grid = &lesson.draw(step, &Viewport::new(Rect::sized(w, 400))).grids[0];
        prop_assert!(grid.is_window());
        prop_assert_eq!((toned(grid, Tone::Write).len(), toned(grid, Tone::Read).len()), (1, 2));
    }
}

#[test]
fn a_notation_leaves_no_trace_of_the_usual_one_and_changes_no_value() {
    use crate::testing::opened;
    for view in ["tabulation", "memoization", "compare", "tabulation&quiz"] {
        let steps = opened(&format!("view={view}&x=ABC&y=BAC")).lesson.steps();
        for step in 0..=steps {
            let [usual, book] = ["dp", "clrs"].map(|notation| {
                opened(&format!("view={view}&x=ABC&y=BAC&step={step}&notation={notation}"))
            });
            let mut viewport = Viewport::default();
            viewport.pointed = Some(Cell::new(1, 1));
            let scene = book.scene();
            let picture = book.scene().draw(&viewport);
            let log = (step > 0).then(|| scene.log());
            let said = format!("{:?}{log:?}{:?}", scene.explain(), picture.panels);
            assert!(!["dp[", "memo[", "X[", "Y["].iter().any(|old| said.contains(old)), "{said}");
            let values = |picture: &crate::picture::Picture| -> Vec<String> {
                picture
                    .grids
                    .iter()
                    .flat_map(|grid| &grid.rows)
                    .flat_map(|row| &row.1)
                    .map(|tile| tile.text.clone())
                    .collect()
            };
            assert_eq!(values(&picture), values(&usual.scene().draw(&viewport)));
        }
    }
    let lab = opened("x=ABC&y=BAC&step=3&notation=programmer");
    assert!(lab.scene().explain().sentence.plain().starts_with("X[0] ≠ Y[2]. A and C differ"));
    let heads = lab.scene().draw(&Viewport::default()).grids.remove(0).columns;
    assert_eq!(heads.iter().map(|head| &*head.label).collect::<Vec<_>>(), ["ε", "B₀", "A₁", "C₂"]);
}
