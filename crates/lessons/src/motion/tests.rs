use proptest::prelude::*;

use super::*;
use crate::cell::Cell;
use crate::lesson::Lesson;
use crate::picture::{Color, Label, Point, Shape, Viewport};
use crate::settings::{Choice, View};
use crate::testing::{lesson, seeded, try_lesson, word};

fn still(lesson: &dyn Lesson, step: u64) -> Picture {
    lesson.draw(step, &Viewport::new(Rect::sized(790, 536)))
}

fn moved(lesson: &dyn Lesson, from: u64, to: u64) -> Animation {
    animate(&mut still(lesson, to), &still(lesson, from), Transition::new(from, to, None).unwrap())
}

/// The middle of a cell of the first table, in the picture.
fn centre(lesson: &dyn Lesson, (i, j): (usize, usize)) -> Point {
    let grid = &still(lesson, 0).grids[0];
    let (x, y) = grid.centre(Cell::new(i, j));
    (x + grid.at.x as f32, y + grid.at.y as f32)
}

/// Where a point of a sprite's drawing is in the picture, as its cue starts and as it ends.
fn course(Sprite { at, cue, .. }: &Sprite, (x, y): Point) -> (Point, Point) {
    let (right, down) = (x - cue.origin.0, y - cue.origin.1);
    let rest = (at.x as f32 + x, at.y as f32 + y);
    let away = (
        at.x as f32 + cue.origin.0 + cue.offset.0 + cue.scale.0 * right + cue.shear * down,
        at.y as f32 + cue.origin.1 + cue.offset.1 + cue.scale.1 * down,
    );
    if cue.reversed { (rest, away) } else { (away, rest) }
}

/// Each value or symbol that travels as a chip, with where it starts and ends.
fn flights(animation: &Animation) -> Vec<(String, Point, Point)> {
    let mut flights = Vec::new();
    for sprite in &animation.sprites {
        for label in sprite.drawing.labels().filter(|label| label.style.color == Color::Card) {
            let (from, to) = course(sprite, label.at);
            flights.push((label.text.clone(), from, to));
        }
    }
    flights
}

fn flight(text: &str, from: Point, to: Point) -> (String, Point, Point) {
    (text.into(), from, to)
}

/// Each table, overview and figure, with its place.
fn drawings(picture: &mut Picture) -> impl Iterator<Item = (Rect, &mut DisplayList)> {
    let grids = picture.grids.iter_mut().map(|it| (it.at, &mut it.drawing));
    let overviews = picture.overviews.iter_mut().map(|it| (it.at, &mut it.drawing));
    grids.chain(overviews).chain(picture.figures.iter_mut().map(|it| (it.at, &mut it.drawing)))
}

/// The corners of every shape that is drawn at rest, in the picture.
fn corners(picture: &mut Picture) -> Vec<Point> {
    let mut corners = Vec::new();
    for (at, drawing) in drawings(picture) {
        let points = drawing.shapes().flat_map(|(_, shape)| shape.extremes());
        corners.extend(points.map(|(x, y)| (x + at.x as f32, y + at.y as f32)));
    }
    corners
}

fn is_among(points: &[Point], (x, y): Point) -> bool {
    points.iter().any(|point| (point.0 - x).hypot(point.1 - y) < 1.0)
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
    let lesson = &*lesson("tabulation", "AGGTAB", "GXTXAYB");
    let centre = |i, j| centre(lesson, (i, j));
    let forward = moved(lesson, 23, 24);
    assert_eq!(flights(&forward), [flight("1", centre(3, 2), centre(4, 3))]);
    let labels = forward.sprites.iter().flat_map(|sprite| sprite.drawing.labels());
    assert_eq!(labels.map(|label| &*label.text).collect::<Vec<_>>(), ["T=T", "1", "+1"]);
    assert_eq!(flights(&moved(lesson, 24, 23)), [flight("1", centre(4, 3), centre(3, 2))]);
    assert_eq!(flights(&moved(lesson, 26, 27)), [flight("2", centre(4, 5), centre(4, 6))]);
}

#[test]
fn a_kept_letter_lands_on_its_place_in_the_answer() {
    let lesson = &*lesson("tabulation", "AGGTAB", "GXTXAYB");
    let figure = &still(lesson, 45).figures[0];
    let kept = figure.drawing.groups.iter().find(|group| group.part.key == ("kept", 2)).unwrap();
    let Label { at: (x, y), text, .. } = kept.drawing.labels().next().unwrap();
    let place = (x + figure.at.x as f32, y + figure.at.y as f32);
    assert_eq!(text, "A");
    let [(letter, from, to)] = &flights(&moved(lesson, 44, 45))[..] else { panic!("one flight") };
    assert!(letter == "A" && is_among(&[centre(lesson, (5, 5))], *from) && is_among(&[place], *to));
}

#[test]
fn each_value_that_a_call_returns_goes_to_its_caller() {
    let lesson = &*lesson("memoization", "AB", "BA");
    let returns: Vec<_> = (1..=lesson.phases()[0].steps)
        .filter_map(|step| flights(&moved(lesson, step - 1, step)).pop())
        .collect();
    let expected = [
        ("0", (0, 1), (1, 2)),
        ("1", (1, 2), (2, 2)),
        ("0", (1, 0), (2, 1)),
        ("1", (2, 1), (2, 2)),
    ];
    assert_eq!(
        returns[..4],
        expected.map(|(value, from, to)| flight(value, centre(lesson, from), centre(lesson, to)))
    );
}

#[test]
fn both_tables_of_compare_move() {
    let lesson = &*lesson("compare", "AGGTAB", "GXTXAYB");
    let second = still(lesson, 5).grids[1].at.x as f32;
    let in_second: Vec<_> =
        flights(&moved(lesson, 4, 5)).iter().map(|(.., to)| to.0 > second).collect();
    assert_eq!(in_second, [false, true]);
}

#[test]
fn a_window_slides_by_as_far_as_it_has_moved() {
    let lesson = lesson("tabulation", &"AB".repeat(25), &"BA".repeat(25));
    let turn = (1..50).find(|&step| still(&*lesson, step).grids[0].first.j > 0).unwrap();
    let grid = &still(&*lesson, turn).grids[0];
    let by = grid.first.j as i32 * grid.pitch;
    assert_eq!(moved(&*lesson, turn - 1, turn).pans[0].1.from, (by, 0));
    assert_eq!(moved(&*lesson, turn, turn - 1).pans[0].1.from, (-by, 0));
}

#[test]
fn what_glides_starts_where_the_last_step_had_it_and_ends_where_this_one_does() {
    for view in ["tabulation", "recursion", "two-rows", "hirschberg", "circular"] {
        let lesson = &*lesson(view, "AGGTAB", "GXTXAYB");
        let mut seen = 0;
        for step in 1..=lesson.steps().min(60) {
            for (from, to) in [(step - 1, step), (step, step - 1)] {
                let [before, after] = [from, to].map(|step| corners(&mut still(lesson, step)));
                let sprites = moved(lesson, from, to).sprites;
                for sprite in sprites.iter().filter(|sprite| sprite.cue.effect == Effect::Glide) {
                    // A box may have another size at each step, but a line's ends are its pose.
                    for (_, shape) in sprite.drawing.shapes() {
                        let Shape::Line(points) = shape else { continue };
                        for (start, end) in points.iter().map(|&point| course(sprite, point)) {
                            assert!(is_among(&before, start), "{view} {from} {to}: {start:?}");
                            assert!(is_among(&after, end), "{view} {from} {to}: {end:?}");
                        }
                    }
                    seen += 1;
                }
            }
        }
        assert!(seen > 0, "{view}");
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn motion_ends_in_time_and_leaves_the_plain_picture(x in word(4), y in word(4)) {
        for (_, view) in View::NAMES {
            let lesson = try_lesson(&[("view", view), ("x", &x), ("y", &y), ("z", "AB")]).unwrap();
            for (from, to) in (1..=lesson.steps()).flat_map(|step| [(step - 1, step), (step, step - 1)]) {
                let mut picture = still(&*lesson, to);
                let transition = Transition::new(from, to, None).unwrap();
                for Sprite { cue, .. } in animate(&mut picture, &still(&*lesson, from), transition).sprites {
                    prop_assert!(0.0 <= cue.time.0 && cue.time.0 < cue.time.1 && cue.time.1 <= 400.0);
                    prop_assert!(!cue.style().contains("NaN") && !cue.style().contains("inf"));
                }
                for (_, drawing) in drawings(&mut picture) {
                    drawing.groups.iter_mut().for_each(|group| group.is_lifted = false);
                }
                prop_assert!(picture == still(&*lesson, to), "{} {} {}", view, from, to);
            }
        }
    }
}
