//! How the work of three methods grows with length, on a log scale.

use crate::cell::Symbol;
use crate::picture::{Figure, Rect, ShapeStyle, TextStyle};
use crate::text::{Text, Tone, brief, count, raised};
use crate::work::Scheduler;

const LONGEST: usize = 50;
/// The top of the chart, as a power of ten.
const TOP: f32 = 30.0;
const STEPS_A_SECOND: f64 = 1e9;

/// Each method's name and kind of line.
const METHODS: [(&str, ShapeStyle); 3] = [
    ("Recursion", ShapeStyle::dashed(Tone::Plain)),
    ("Brute force", ShapeStyle::line(Tone::Plain, 2.0)),
    ("Table", ShapeStyle::line(Tone::Plain, 1.0)),
];

/// The steps that the user's own strings take, in the order of [`METHODS`].
pub struct Work {
    length: usize,
    steps: [f64; 3],
}

impl Work {
    /// The three marks on the chart, in words.
    pub fn describe(&self) -> Text {
        let [calls, checks, cells] = self.steps.map(|steps| steps as u64);
        let calls = if calls < 1 << 50 { count(calls, "call") } else { say!("over 10¹⁵ calls") };
        say!(
            "Your strings: up to {} by brute force, {} by recursion, {} by table.",
            count(checks, "check"),
            calls,
            count(cells, "cell")
        )
    }

    pub async fn of(x: &[Symbol], y: &[Symbol], scheduler: &Scheduler) -> Self {
        let (short, long) = if x.len() <= y.len() { (x, y) } else { (y, x) };
        // The calls of plain recursion obey a recurrence of their own, which needs one row.
        let mut calls = vec![1.0; short.len() + 1];
        let mut diagonal = 1.0;
        let k = short.len();
        scheduler
            .in_slices("Counting the work", k * long.len(), |part| {
                let (mut i, mut j) = (part.start / k, part.start % k);
                for _ in part {
                    let below =
                        if long[i] == short[j] { diagonal } else { calls[j] + calls[j + 1] };
                    diagonal = std::mem::replace(&mut calls[j + 1], 1.0 + below);
                    j += 1;
                    if j == k {
                        i += 1;
                        j = 0;
                        diagonal = 1.0;
                    }
                }
            })
            .await;
        Self {
            length: k,
            steps: [calls[k], f64::from(1 << k) * long.len() as f64, (k * long.len()) as f64],
        }
    }
}

/// The most steps for two strings of `length`: calls, symbols searched, and cells.
fn worst(length: usize) -> [f64; 3] {
    let mut routes = 1.0;
    let mut subsequences = 1.0;
    let n = length as f64;
    for step in 1..=length {
        routes *= (n + step as f64) / step as f64;
        subsequences *= 2.0;
    }
    [2.0 * routes - 1.0, subsequences * n, n * n]
}

/// "21 months": the time in the largest unit of which there are at least two.
fn duration(seconds: f64) -> Text {
    const YEAR: f64 = 365.25 * 86_400.0;
    let units = [
        (1e12 * YEAR, "trillion year"),
        (YEAR, "year"),
        (YEAR / 12.0, "month"),
        (1.0, "second"),
        (1e-6, "microsecond"),
    ];
    let (size, name) =
        units.into_iter().find(|(size, _)| seconds >= 2.0 * size).unwrap_or(units[4]);
    count((seconds / size + 0.5) as u64, name)
}

pub fn draw(work: &Work, room: Rect) -> Figure {
    let times = worst(LONGEST).map(|steps| duration(steps / STEPS_A_SECOND));
    let name = say!(
        "Chart of steps by length, on a log scale. At a billion steps a second, 50 letters take up to {} by plain recursion, {} by brute force and {} by the table.",
        times[0],
        times[1],
        times[2]
    );
    let mut figure = Figure::new(room, &name);
    let (width, height) = figure.size();
    let drawing = &mut figure.drawing;
    let left = 34.0;
    let right = width - 112.0;
    let top = 42.0;
    let bottom = height - 18.0;
    let place = |length: usize, steps: f64| {
        let power = (steps as f32).clamp(1.0, 1e30).log10();
        (
            left + (right - left) * length as f32 / LONGEST as f32,
            bottom - (bottom - top) * power / TOP,
        )
    };

    drawing.text(
        TextStyle::sans(Tone::Quiet, 12).bold().start(),
        (0.0, 8.0),
        "Steps at worst, log scale",
    );
    if height >= 118.0 {
        drawing.text(
            TextStyle::sans(Tone::Quiet, 12).end(),
            (width, 8.0),
            "50 letters, at a billion",
        );
        drawing.text(TextStyle::sans(Tone::Quiet, 12).end(), (width, 22.0), "steps a second:");
    } else {
        drawing.text(TextStyle::sans(Tone::Quiet, 12).end(), (width, 8.0), "at 10⁹ a second:");
    }
    for (power, steps) in [(0, 1.0), (10, 1e10), (20, 1e20), (30, 1e30)] {
        let y = place(0, steps).1;
        drawing.line(ShapeStyle::RULE, &[(left, y), (right, y)]);
        drawing.text(
            TextStyle::sans(Tone::Quiet, 11).end(),
            (left - 5.0, y),
            &if power == 0 { "1".into() } else { format!("10{}", raised(power)) },
        );
    }
    for length in (0..=LONGEST).step_by(10) {
        drawing.text(
            TextStyle::sans(Tone::Quiet, 11),
            (place(length, 1.0).0, bottom + 11.0),
            &length.to_string(),
        );
    }
    drawing.text(
        TextStyle::sans(Tone::Quiet, 12).start(),
        (right + 12.0, bottom + 11.0),
        "letters each",
    );
    for (method, (name, style)) in METHODS.into_iter().enumerate() {
        let curve: Vec<_> =
            (1..=LONGEST).map(|length| place(length, worst(length)[method])).collect();
        drawing.line(style, &curve);
        // Each name keeps clear of those under it, even in a low chart.
        let clear = 27.0 * (METHODS.len() - 1 - method) as f32;
        let y = curve[LONGEST - 1].1.max(top + 2.0).min(bottom - 15.0 - clear);
        drawing.text(TextStyle::sans(Tone::Plain, 12).bold().start(), (right + 8.0, y - 3.0), name);
        drawing.text(
            TextStyle::sans(Tone::Plain, 12).start(),
            (right + 8.0, y + 10.0),
            &times[method].plain(),
        );
    }
    let marks = work.steps.map(|steps| place(work.length, steps));
    let x = marks[0].0;
    let start = (x - 66.0).max(left + 2.0);
    let mut lines = Vec::new();
    let mut foot = marks[0].1.min(marks[1].1) - 34.0;
    if height >= 240.0 {
        // The marks lie among the curves, so their names stand clear above, in the same order.
        let mut named = Vec::from_iter(work.steps.into_iter().zip(METHODS));
        while let Some(highest) = (0..named.len()).max_by_key(|&place| named[place].0 as u64) {
            let (steps, (name, _)) = named.remove(highest);
            lines.push(format!("{} {}", name.to_ascii_lowercase(), brief(steps as i64)));
        }
        let reach =
            (((start + 110.0 - left) / (right - left) * LONGEST as f32) as usize).min(LONGEST);
        foot = foot.min(place(reach, worst(reach)[0]).1 - 10.0);
    }
    let head = (foot - 14.0 * lines.len() as f32).max(top - 10.0);
    let below = |line: usize| head + 14.0 * line as f32;
    drawing.line(ShapeStyle::line(Tone::Write, 1.0), &[(x, bottom), (x, below(lines.len()) + 8.0)]);
    drawing.text(
        TextStyle::sans(Tone::Write, 12).bold().start().halo(),
        (start, head),
        "your strings",
    );
    for (number, line) in (1..).zip(&lines) {
        drawing.text(TextStyle::sans(Tone::Write, 12).start().halo(), (start, below(number)), line);
    }
    for mark in marks {
        drawing.circle(ShapeStyle::solid(Tone::Write), mark, 3.5);
    }
    figure
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use lcs_lab_core::algo::{recursion, symbols};
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{seeded, word};
    use crate::work::at_once;

    #[test]
    fn the_curves_and_the_times_are_the_worst_cases() {
        assert_eq!(worst(25).map(f64::round)[1..], [25.0 * 33_554_432.0, 625.0]);
        assert!((worst(25)[0] / 252_821_212_875_503.0 - 1.0).abs() < 1e-12);
        let times = worst(50).map(|steps| duration(steps / STEPS_A_SECOND).plain());
        assert_eq!(times, ["6 trillion years", "21 months", "3 microseconds"]);
    }

    proptest! {
        #![proptest_config(seeded(60))]

        #[test]
        fn the_mark_for_recursion_is_its_true_number_of_calls(x in word(7), y in word(7)) {
            let (x, y) = (symbols(&x), symbols(&y));
            let calls = recursion::run(&x, &y).calls;
            let work = at_once(async |scheduler| Work::of(&x, &y, scheduler).await);
            prop_assert_eq!(work.steps[0], calls as f64);
        }
    }
}
