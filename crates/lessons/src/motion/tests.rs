use proptest::prelude::*;

use super::*;
use crate::cell::Cell;
use crate::lesson::Lesson;
use crate::picture::{Ink, Label, Point, Rect, Viewport};
use crate::settings::{Choice, View};
use crate::testing::{lesson, seeded, try_lesson, word};

fn still(lesson: &dyn Lesson, step: u64) -> Picture {
    lesson.draw(step, &Viewport::new(Rect::sized(790, 536)))
}

fn moved(lesson: &dyn Lesson, from: u64, to: u64) -> Picture {
    let mut picture = still(lesson, to);
    animate(&mut picture, &still(lesson, from), Transition::new(from, to, None).unwrap());
    picture
}

fn pens(picture: &mut Picture) -> impl Iterator<Item = &mut Pen> {
    let grids = picture.grids.iter_mut().map(|grid| &mut grid.pen);
    let overviews = picture.overviews.iter_mut().map(|overview| &mut overview.pen);
    grids.chain(overviews).chain(picture.figures.iter_mut().map(|figure| &mut figure.pen))
}

/// The text that travels over a table, with where it starts and ends.
fn flights(picture: &Picture, grid: usize) -> Vec<(&str, Point, Point)> {
    let labels = picture.grids[grid].pen.labels.iter();
    let flights = labels.filter_map(|Label { ink, at, text, .. }| {
        let cue = ink.cue.as_ref().filter(|_| ink.kind.contains("inverse"))?;
        let start = (at.0 + cue.offset.0, at.1 + cue.offset.1);
        Some(if cue.reversed { (&**text, *at, start) } else { (&**text, start, *at) })
    });
    flights.collect()
}

#[test]
fn only_a_single_slow_step_moves_and_never_for_longer_than_it_lasts() {
    let length = |from, to, speed| {
        Transition::new(from, to, speed).map(|transition| transition.milliseconds)
    };
    assert_eq!([length(4, 5, None), length(5, 4, None), length(4, 5, Some(0.5))], [Some(400.0); 3]);
    assert_eq!(length(4, 5, Some(4.0)), Some(225.0));
    assert_eq!([length(4, 6, None), length(4, 4, None), length(4, 5, Some(16.0))], [None; 3]);
}

#[test]
fn a_value_travels_from_the_cell_that_it_is_read_from_and_back() {
    let lesson = lesson("tabulation", "AGGTAB", "GXTXAYB");
    let centre = |i, j| still(&*lesson, 0).grids[0].centre(Cell::new(i, j));
    let forward = moved(&*lesson, 23, 24);
    assert_eq!(flights(&forward, 0), [("1", centre(3, 2), centre(4, 3))]);
    let words: Vec<_> = forward.grids[0].pen.labels.iter().map(|label| &*label.text).collect();
    assert_eq!(words, ["T=T", "1", "+1"]);
    assert_eq!(flights(&moved(&*lesson, 24, 23), 0), [("1", centre(4, 3), centre(3, 2))]);
    assert_eq!(flights(&moved(&*lesson, 26, 27), 0), [("2", centre(4, 5), centre(4, 6))]);
}

#[test]
fn a_kept_letter_lands_on_its_place_in_the_answer() {
    let picture = moved(&*lesson("tabulation", "AGGTAB", "GXTXAYB"), 44, 45);
    let grid = &picture.grids[0];
    let figure = &picture.figures[0];
    let is_new = |ink: &Ink| ink.cue.is_some() && ink.part.is_some_and(|part| part.key.0 == "kept");
    let (x, y) = figure.pen.labels.iter().find(|label| is_new(&label.ink)).unwrap().at;
    let place = (x + (figure.at.x - grid.at.x) as f32, y + (figure.at.y - grid.at.y) as f32);
    assert_eq!(flights(&picture, 0), [("A", grid.centre(Cell::new(5, 5)), place)]);
}

#[test]
fn each_value_that_a_call_returns_goes_to_its_caller() {
    let lesson = lesson("memoization", "AB", "BA");
    let centre = |(i, j)| still(&*lesson, 0).grids[0].centre(Cell::new(i, j));
    let returns: Vec<_> = (1..=lesson.phases()[0].steps)
        .filter_map(|step| {
            let picture = moved(&*lesson, step - 1, step);
            flights(&picture, 0).pop().map(|(value, from, to)| (value.to_owned(), from, to))
        })
        .collect();
    let expected = [
        ("0", (0, 1), (1, 2)),
        ("1", (1, 2), (2, 2)),
        ("0", (1, 0), (2, 1)),
        ("1", (2, 1), (2, 2)),
    ];
    assert_eq!(
        returns[..4],
        expected.map(|(value, from, to)| (value.into(), centre(from), centre(to)))
    );
}

#[test]
fn both_tables_of_compare_move() {
    let picture = moved(&*lesson("compare", "AGGTAB", "GXTXAYB"), 4, 5);
    assert_eq!([0, 1].map(|grid| flights(&picture, grid).len()), [1, 1]);
}

#[test]
fn a_window_slides_by_as_far_as_it_has_moved() {
    let lesson = lesson("tabulation", &"AB".repeat(25), &"BA".repeat(25));
    let turn = (1..50).find(|&step| still(&*lesson, step).grids[0].first.j > 0).unwrap();
    let grid = &moved(&*lesson, turn - 1, turn).grids[0];
    let by = grid.first.j as i32 * grid.pitch;
    assert_eq!(grid.pan, Some((by, 0, 400.0)));
    assert_eq!(moved(&*lesson, turn, turn - 1).grids[0].pan, Some((-by, 0, 400.0)));
}

#[test]
fn calls_rows_and_rectangles_glide() {
    for (view, what) in [
        ("recursion", "call"),
        ("two-rows", "block"),
        ("hirschberg", "block"),
        ("circular", "window"),
    ] {
        let lesson = lesson(view, "AGGTAB", "GXTXAYB");
        let glides = |ink: &Ink| {
            ink.part.is_some_and(|part| part.key.0 == what)
                && ink.cue.as_ref().is_some_and(|cue| cue.effect == Effect::Glide)
        };
        let has_glide =
            |step| pens(&mut moved(&*lesson, step - 1, step)).any(|pen| pen.inks().any(glides));
        assert!((1..=lesson.steps()).any(has_glide), "{view}");
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn motion_ends_in_time_and_leaves_the_plain_picture(x in word(4), y in word(4)) {
        for (_, view) in View::NAMES {
            let lesson = try_lesson(&[("view", view), ("x", &x), ("y", &y), ("z", "AB")]).unwrap();
            for (from, to) in (1..=lesson.steps()).flat_map(|step| [(step - 1, step), (step, step - 1)]) {
                let mut picture = moved(&*lesson, from, to);
                for pen in pens(&mut picture) {
                    for cue in pen.inks().filter_map(|ink| ink.cue.as_ref()) {
                        prop_assert!(0.0 <= cue.time.0 && cue.time.0 < cue.time.1 && cue.time.1 <= 400.0);
                        prop_assert!(!cue.style().contains("NaN") && !cue.style().contains("inf"));
                    }
                    pen.strokes.retain(|stroke| !stroke.ink.is_sprite());
                    pen.labels.retain(|label| !label.ink.is_sprite());
                    pen.strokes.iter_mut().for_each(|stroke| stroke.ink.cue = None);
                    pen.labels.iter_mut().for_each(|label| label.ink.cue = None);
                    pen.odd = false;
                }
                picture.grids.iter_mut().for_each(|grid| grid.pan = None);
                prop_assert!(Picture { transition: None, ..picture } == still(&*lesson, to), "{} {} {}", view, from, to);
            }
        }
    }
}
