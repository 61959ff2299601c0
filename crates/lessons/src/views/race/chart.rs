//! Time against size for one kind of strings, with both on log scales.

use lcs_lab_core::engine::race::{CHANGED, Likeness, Method, SIZES};

use super::{LARGEST, LIKENESSES, NAMES, Race, duration};
use crate::picture::{Figure, Rect, ShapeStyle, TextStyle};
use crate::text::{Tone, grouped};

const SIZE: Rect = Rect::sized(292, 232);
const LEFT: f32 = 48.0;
const RIGHT: f32 = 208.0;
const TOP: f32 = 30.0;
const BOTTOM: f32 = 196.0;
/// Each method's line, and the tone of its name. Memoization has its colour from Compare.
const LINES: [(ShapeStyle, Tone); 5] = [
    (ShapeStyle::line(Tone::Path, 3.0), Tone::Path),
    (ShapeStyle::line(Tone::Plain, 2.0), Tone::Plain),
    (ShapeStyle::dashed(Tone::Plain), Tone::Plain),
    (ShapeStyle::line(Tone::Quiet, 1.0), Tone::Quiet),
    (ShapeStyle::dashed(Tone::Quiet), Tone::Quiet),
];
const DECADES: [&str; 10] =
    ["10 ns", "100 ns", "1 µs", "10 µs", "100 µs", "1 ms", "10 ms", "100 ms", "1 s", "10 s"];

pub fn chart(race: &Race, likeness: Likeness) -> Figure {
    let mut name =
        say!("On {} strings of {} letters", LIKENESSES[likeness as usize], SIZES[LARGEST] as u64);
    for method in Method::ALL {
        name.push(&say!(". {}: {}", NAMES[method as usize], duration(race.time(method, likeness))));
    }
    let mut figure = Figure::new(SIZE, &name);
    let drawing = &mut figure.drawing;
    let titles =
        [say!("Identical"), say!("Similar: 1 letter in {} changed", CHANGED), say!("Unrelated")];
    drawing.text(
        TextStyle::sans(Tone::Plain, 13).bold().start(),
        (LEFT, 10.0),
        &titles[likeness as usize].plain(),
    );

    // All three charts have one scale.
    let decades = || race.0.times.iter().map(|time| time.ilog10());
    let low = decades().min().unwrap_or(0);
    let high = decades().max().unwrap_or(0).min(8) + 1;
    let y = |log: f32| BOTTOM - (BOTTOM - TOP) * (log - low as f32) / (high - low).max(1) as f32;
    let log = |size: usize| (size as f32 / SIZES[0] as f32).log10();
    let x = |size: usize| LEFT + (RIGHT - LEFT) * log(SIZES[size]) / log(SIZES[LARGEST]);
    for decade in low..=high {
        drawing.line(ShapeStyle::RULE, &[(LEFT, y(decade as f32)), (RIGHT, y(decade as f32))]);
        drawing.text(
            TextStyle::sans(Tone::Quiet, 11).end(),
            (LEFT - 6.0, y(decade as f32)),
            DECADES[decade as usize],
        );
    }
    for (size, &letters) in SIZES.iter().enumerate() {
        drawing.text(
            TextStyle::sans(Tone::Quiet, 11),
            (x(size), BOTTOM + 11.0),
            &grouped(letters as u64),
        );
    }
    drawing.text(
        TextStyle::sans(Tone::Quiet, 11),
        ((LEFT + RIGHT) / 2.0, BOTTOM + 26.0),
        "letters in each string",
    );

    let point = |method, size| (x(size), y((race.0.time(method, likeness, size) as f32).log10()));
    // The names stand at the lines' ends, the slowest first, each clear of the one above.
    let mut methods = Method::ALL;
    methods.sort_unstable_by_key(|&method| race.time(method, likeness));
    let mut above = 0.0_f32;
    for method in methods.into_iter().rev() {
        let (style, tone) = LINES[method as usize];
        let points = [0, 1, 2, 3].map(|size| point(method, size));
        drawing.line(style, &points);
        above = (points[LARGEST].1 - 6.0).max(above + 13.0);
        drawing.line(ShapeStyle::line(tone, 1.0), &[points[LARGEST], (RIGHT + 9.0, above)]);
        drawing.text(
            TextStyle::sans(tone, 11).start(),
            (RIGHT + 12.0, above),
            NAMES[method as usize],
        );
    }
    figure
}
