//! Brute force and plain recursion.

use std::collections::HashMap;

use lcs_lab_core::algo::{self, symbols};

use super::*;
use crate::cell::CellExt;
use crate::testing::{every_lcs, is_subsequence};

/// Each step of the recursion: its cell, whether it is a repeated call, and the counts so far.
type Story = Vec<(Cell, bool, HashMap<Cell, i64>)>;

fn narrate(x: &[u8], y: &[u8], cell: Cell, counts: &mut HashMap<Cell, i64>, story: &mut Story) {
    let Cell { i, j } = cell;
    *counts.entry(cell).or_default() += 1;
    story.push((cell, counts[&cell] > 1 && !cell.is_base(), counts.clone()));
    if !cell.is_base() {
        let below =
            if x[i - 1] == y[j - 1] { vec![(i - 1, j - 1)] } else { vec![(i - 1, j), (i, j - 1)] };
        below.into_iter().for_each(|(i, j)| narrate(x, y, Cell::new(i, j), counts, story));
        story.push((cell, false, counts.clone()));
    }
}

#[test]
fn any_call_of_the_largest_tree_is_reached_and_drawn_in_part() {
    let lesson = lesson("recursion", &"A".repeat(25), &"B".repeat(25));
    assert_eq!(lesson.steps(), 379_231_819_313_254);
    for step in (0..=50).map(|part| lesson.steps() / 50 * part + 1) {
        let figure = &lesson.draw(step, &Viewport::default()).figures[0];
        assert!((1..100).contains(&figure.targets.len()));
        assert!(figure.targets.iter().all(|target| target.at.x >= 0
            && target.at.right() <= figure.at.w
            && target.at.bottom() <= figure.at.h));
        assert_eq!(
            figure
                .drawing
                .shapes()
                .filter(|(style, _)| *style == ShapeStyle::boxed(Tone::Write))
                .count(),
            1
        );
    }
    assert!(
        panel_text(&picture(&*lesson, lesson.steps()))[0].starts_with("252,821,212,875,503 calls")
    );
}

#[test]
fn the_switch_greys_out_exactly_the_calls_that_a_memo_would_not_make() {
    let lesson = lesson("recursion", "COAT", "CART");
    let mut viewport = Viewport::default();
    viewport.toggle(crate::picture::Detail::Cut);
    let greyed = labels(&lesson.draw(lesson.steps(), &viewport), 0, Tone::Forgotten)
        .matches(',')
        .count() as u64;
    let (x, y) = (symbols("COAT"), symbols("CART"));
    assert_eq!(greyed, algo::recursion::run(&x, &y).calls - algo::memoization::run(&x, &y).calls);
}

proptest! {
    #![proptest_config(seeded(50))]

    #[test]
    fn brute_force_tries_each_subsequence_once_and_judges_it_truly(x in word(6), y in word(6)) {
        let lesson = lesson("brute-force", &x, &y);
        let (short, long) = if x.len() <= y.len() { (&x, &y) } else { (&y, &x) };
        let pick = |mask: usize| short.char_indices().filter(|(at, _)| mask >> at & 1 == 1).map(|(_, c)| c).collect();
        let mut untried: Vec<String> = (0..1 << short.len()).map(pick).collect();
        let mut best = String::new();
        for step in 1..lesson.steps() {
            let picture = picture(&*lesson, step);
            let picked = labels(&picture, 0, Tone::Write);
            untried.swap_remove(untried.iter().position(|other| *other == picked).unwrap());
            let common = is_subsequence(picked.as_bytes(), long.as_bytes());
            prop_assert_eq!(sentence(&*lesson, step).contains("is not common"), !common);
            if common && picked.len() > best.len() {
                best = picked;
            }
            prop_assert_eq!(panel_text(&picture)[1].replace('ε', ""), best.clone());
        }
        prop_assert!(untried.is_empty() && every_lcs(&x, &[&y]).contains(&best));
        prop_assert_eq!(best.len(), algo::brute_force::lcs(&symbols(&x), &symbols(&y)).len());
        prop_assert_eq!(labels(&picture(&*lesson, lesson.steps()), 0, Tone::Write), best.clone());
        prop_assert_eq!(field(&*lesson, "lcs"), best);
    }

    #[test]
    fn recursion_shows_the_calls_step_for_step(x in word(5), y in word(5)) {
        let lesson = lesson("recursion", &x, &y);
        let mut story = Vec::new();
        narrate(x.as_bytes(), y.as_bytes(), Cell::new(x.len(), y.len()), &mut HashMap::new(), &mut story);
        prop_assert_eq!(lesson.steps() as usize, story.len());
        for (step, (cell, repeat, counts)) in (1..).zip(story) {
            let grid = &picture(&*lesson, step).grids[0];
            prop_assert_eq!(values(grid).into_iter().collect::<HashMap<_, _>>(), counts);
            prop_assert_eq!(toned(grid, Tone::Write), [cell]);
            prop_assert_eq!(lesson.explain(step, Notation::Dp).title.plain().starts_with("Repeat"), repeat);
            let small = lesson.draw(step, &Viewport::new(Rect::sized(330, 380)));
            let name = format!("{},{}", cell.i, cell.j);
            prop_assert!(labels(&small, 0, Tone::Write).ends_with(&name));
        }
        let (x, y) = (symbols(&x), symbols(&y));
        let run = algo::recursion::run(&x, &y);
        prop_assert_eq!(json(&lesson.result()), serde_json::json!({ "length": run.length, "calls": run.calls }));
        let with_memo = format!("With a memo: {}", algo::memoization::run(&x, &y).calls);
        prop_assert!(panel_text(&picture(&*lesson, lesson.steps())).contains(&with_memo));
    }
}
