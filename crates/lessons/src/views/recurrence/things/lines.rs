//! The things that lie along a line: numbers, a rod, coins and a chain of matrices.

use lcs_lab_core::problems::Split;

use super::{MOST, Sketch, Stand};
use crate::picture::ShapeStyle;
use crate::text::{Text, Tone, count, lowered};

/// Each number is a bar as high as it is large.
pub fn taken(sketch: &mut Sketch, places: &[usize], stand: &Stand) -> Text {
    let x = &stand.case.x;
    let (pitch, middle) = sketch.spread(x.len(), 60.0);
    let (largest, floor) = (x.iter().copied().fold(1, i64::max) as f32, sketch.size.1 - 2.0);
    let least = (floor / 3.0).min(26.0);
    for (place, &number) in x.iter().enumerate() {
        let height = least + (floor - least - 2.0) * number as f32 / largest;
        let (across, tone) = (middle(place as f32), stand.tone(place, places.contains(&place)));
        let at = (across, floor - height / 2.0);
        sketch.drawing.rounded_rect(
            ShapeStyle::boxed(tone),
            at,
            (pitch * 0.84, height),
            pitch / 10.0,
        );
        Sketch::label(
            &mut sketch.drawing,
            tone,
            (across, floor - least / 2.0),
            (pitch * 0.8, least * 0.7),
            &number.to_string(),
        );
    }
    match places.iter().map(|&place| x[place]).sum::<i64>() {
        _ if !stand.is_done => say!("The numbers"),
        _ if places.is_empty() => say!("None is taken"),
        sum => say!("Taking {} gives {}", count(places.len() as u64, "number"), sum),
    }
}

pub fn rod(sketch: &mut Sketch, lengths: &[usize], stand: &Stand) -> Text {
    let prices = &stand.case.x;
    let (pitch, middle) = sketch.spread(prices.len() + 1, 64.0);
    let (level, thickness) = (sketch.size.1 * 0.42, (sketch.size.1 * 0.3).min(38.0));
    let whole = [prices.len()];
    let pieces = if stand.is_done { lengths } else { &whole[..prices.len().min(1)] };
    let gap = (pitch / pieces.len().max(2) as f32).min(18.0);
    let mut unit = 0;
    for (number, &length) in pieces.iter().enumerate() {
        let shift = gap * (number as f32 - (pieces.len() - 1) as f32 / 2.0);
        let under = |across| (across, level + thickness / 2.0 + 13.0);
        for (place, price) in prices.iter().enumerate().skip(unit).take(length) {
            let at = (middle(place as f32 + 0.5) + shift, level);
            let tone = stand.tone(place, true);
            let inside = (place + 1 - unit).to_string();
            sketch.part("rod", place, at, |drawing| {
                Sketch::tile(drawing, tone, at, (pitch, thickness), 2.0, &inside)
            });
            if !stand.is_done {
                Sketch::label(
                    &mut sketch.drawing,
                    tone,
                    under(at.0),
                    (pitch, 15.0),
                    &price.to_string(),
                );
            }
        }
        if stand.is_done && level > 24.0 {
            let at = under(middle(unit as f32 + length as f32 / 2.0) + shift);
            Sketch::label(
                &mut sketch.drawing,
                Tone::Match,
                at,
                (pitch * length as f32, 17.0),
                &prices[length - 1].to_string(),
            );
        }
        unit += length;
    }
    match stand.is_done {
        true => say!("The rod in {}, and the price of each", count(lengths.len() as u64, "piece")),
        false => say!("The rod, and the price of a piece of each length"),
    }
}

/// The kinds of coin, and then a heap for each way to pay.
pub fn coins(sketch: &mut Sketch, ways: &[Vec<i64>], stand: &Stand) -> Text {
    let kinds = std::slice::from_ref(&stand.case.x);
    let is_paid = stand.is_done && !ways.is_empty();
    let ways = if is_paid { ways } else { kinds };
    let longest = ways.iter().map(Vec::len).fold(1, usize::max).min(MOST);
    let (width, height) = sketch.size;
    let pitch_in = |columns: usize| {
        let rows = ways.len().div_ceil(columns);
        (width / (columns * (longest + 1)) as f32).min(height / rows as f32).min(64.0)
    };
    let columns = (1..=ways.len()).max_by_key(|&columns| pitch_in(columns) as i32).unwrap_or(1);
    let (pitch, rows) = (pitch_in(columns), ways.len().div_ceil(columns));
    let largest = stand.case.x.iter().copied().fold(1, i64::max) as f32;
    for (number, way) in ways.iter().enumerate() {
        let centre = width / 2.0
            + ((number % columns) as f32 - (columns - 1) as f32 / 2.0)
                * pitch
                * (longest + 1) as f32;
        let level = height / 2.0 + ((number / columns) as f32 - (rows - 1) as f32 / 2.0) * pitch;
        let shown = &way[..way.len().min(MOST)];
        for (place, &coin) in shown.iter().enumerate() {
            let at = (centre + pitch * (place as f32 - (shown.len() - 1) as f32 / 2.0), level);
            let side = pitch * (0.66 + 0.28 * (coin as f32 / largest).sqrt());
            let tone = stand.tone(place, is_paid);
            let text =
                if place + 1 == MOST && way.len() > MOST { "…".into() } else { coin.to_string() };
            sketch.part(
                if is_paid { "paid" } else { "coin" },
                number * MOST + place,
                at,
                |drawing| {
                    Sketch::tile(drawing, tone, at, (side, side), side / 2.0, &text);
                },
            );
        }
    }
    match ways {
        _ if !stand.is_done => say!("The coins, to pay {}", stand.case.k),
        _ if !is_paid => say!("These coins cannot make {}", stand.case.k),
        [only] => say!("{} paid with {}", stand.case.k, count(only.len() as u64, "coin")),
        _ => say!("Ways to pay {}", stand.case.k),
    }
}

/// Each product is a bracket under the matrices that it joins.
pub fn brackets(sketch: &mut Sketch, splits: &[Split], stand: &Stand) -> Text {
    let sides = &stand.case.x;
    let (pitch, middle) = sketch.spread(sides.len() - 1, 84.0);
    let levels = splits.iter().map(|split| split.depth + 1).max().unwrap_or(0);
    let side = (sketch.size.1 * 0.3).min(pitch * 0.7).min(36.0);
    let foot = side + if sketch.size.1 > 80.0 { 18.0 } else { 2.0 };
    for (place, pair) in sides.windows(2).enumerate() {
        let is_read = |place| stand.tone(place, true) == Tone::Write;
        let tone = if is_read(place) && is_read(place + 1) || stand.is_done {
            stand.tone(place, true)
        } else {
            Tone::Plain
        };
        let across = middle(place as f32);
        Sketch::tile(
            &mut sketch.drawing,
            tone,
            (across, side / 2.0 + 1.0),
            (pitch * 0.7, side),
            3.0,
            &format!("A{}", lowered(place + 1)),
        );
        Sketch::label(
            &mut sketch.drawing,
            Tone::Quiet,
            (across, side + 10.0),
            (pitch, (foot - side - 6.0).min(12.0)),
            &format!("{}×{}", pair[0], pair[1]),
        );
    }
    if !stand.is_done {
        return say!("The matrices, and their sizes");
    }
    let rise = ((sketch.size.1 - foot - 2.0) / levels.max(1) as f32).min(22.0);
    for (number, split) in splits.iter().enumerate() {
        let level = foot + rise * (levels - split.depth) as f32;
        let margin = 0.48 - 0.1 * split.depth as f32 / levels as f32;
        let [left, right] =
            [split.from as f32 - margin, split.to as f32 - 1.0 + margin].map(&middle);
        let corners = [
            (left, level - rise * 0.7),
            (left, level),
            (right, level),
            (right, level - rise * 0.7),
        ];
        sketch.part("bracket", number, corners[1], |drawing| {
            drawing.line(ShapeStyle::line(Tone::Path, 2.0), &corners)
        });
    }
    say!("Each bracket is one product, the inner ones first")
}
