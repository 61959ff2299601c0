//! X as a ring and as a window on X·X, and the chart of length by rotation.

use std::f32::consts::TAU;

use crate::input::{Sequence, shorten};
use crate::picture::tokens::{Tokens, slots};
use crate::picture::{
    Action, Entry, Figure, Motion, Part, Pose, Rect, ShapeStyle, TextStyle, bounded,
};
use crate::table::quote;
use crate::text::{Tone, grouped};

/// The ring, turned so that `rotation` symbols have passed the cut, and the cut, which stays put.
/// `kept` are places in the rotated string.
pub fn ring(x: &Sequence, rotation: usize, kept: &[usize], room: Rect) -> [Figure; 2] {
    let side = room.w.min(room.h);
    let room = room.centre(side, side);
    let m = x.len().max(1);
    let mut ring = Figure::new(
        room,
        &say!("X as a ring, turned by {} of {}", rotation as u64, x.len() as u64),
    );
    let turned: Vec<_> = (0..x.len().min(60)).map(|place| (rotation + place) % m + 1).collect();
    ring.tell(&say!("From the cut it reads {}", quote::symbols(x, &turned, 50)));
    ring.motion = Motion::Spun(-360.0 * rotation as f32 / m as f32);
    let middle = side as f32 / 2.0;
    let bead = (middle * 2.4 / (m as f32 + 2.4)).min(middle / 4.5).min(22.0);
    let radius = middle - bead.max(6.0) - 4.0;
    let around = |place: f32, radius: f32| {
        let (sin, cos) = (TAU * place / m as f32).sin_cos();
        (middle + radius * sin, middle - radius * cos)
    };
    ring.drawing.circle(ShapeStyle::FAINT, (middle, middle), radius);
    if bead >= 6.0 {
        for place in 1..=x.len() {
            let turned = (place - 1 + m - rotation) % m + 1;
            let at = around(place as f32 - 0.5, radius);
            let tone = if kept.contains(&turned) { Tone::Match } else { Tone::Plain };
            let label = shorten(&x.label(place), bead as usize / 4);
            ring.drawing.circle(ShapeStyle::boxed(tone), at, bead);
            ring.drawing.text(
                TextStyle::mono(
                    tone,
                    (bead * if x.widest > 2 { 0.55 } else { 1.15 }).max(9.0) as i32,
                )
                .bold(),
                at,
                &label,
            );
        }
    } else {
        for tick in (0..60).map(|tick| (tick * m) as f32 / 60.0) {
            ring.drawing
                .line(ShapeStyle::FAINT, &[around(tick, radius - 4.0), around(tick, radius + 4.0)]);
        }
        ring.drawing.circle(ShapeStyle::solid(Tone::Plain), around(0.0, radius), 5.0);
        ring.drawing.text(
            TextStyle::sans(Tone::Plain, 11).halo(),
            around(0.0, radius - 20.0),
            "X[1]",
        );
    }

    let mut cut = Figure::new(room, &say!("The cut at the top of the ring"));
    cut.drawing.line(
        ShapeStyle::line(Tone::Write, 3.0),
        &[(middle, 1.0), (middle, middle - radius + bead.max(6.0) + 3.0)],
    );
    let size = (middle * 0.3).min(30.0);
    cut.drawing.text(
        TextStyle::sans(Tone::Quiet, (size as i32).min(12)),
        (middle, middle - size * 0.6),
        "rotation",
    );
    cut.drawing.text(
        TextStyle::sans(Tone::Plain, size as i32).bold(),
        (middle, middle + size * 0.4),
        &grouped(rotation as u64),
    );
    [ring, cut]
}

/// X written twice, with the window that is this rotation.
pub fn window(x: &Sequence, rotation: usize, kept: &[usize], room: Rect) -> Figure {
    let mut figure = Figure::new(
        room,
        &say!("X written twice, with a window from place {}", rotation as u64 + 1),
    );
    let (width, height) = figure.size();
    let m = x.len();
    let shown = slots(
        2 * m,
        &[1, rotation + 1, rotation + m.max(1), 2 * m.max(1)],
        Tokens::capacity(x.widest, width - 44.0),
    );
    let tokens = Tokens::new(x.widest, shown.len(), width - 44.0, height - 10.0);
    let left = (width + 34.0 - tokens.pitch * shown.len() as f32) / 2.0;
    let drawing = &mut figure.drawing;
    let y = height / 2.0;
    let mut ends = [0.0; 2];
    drawing.text(TextStyle::sans(Tone::Quiet, 13).bold().end(), (left - 8.0, y), "X·X");
    for (slot, place) in shown.into_iter().enumerate() {
        let centre = left + tokens.pitch * (slot as f32 + 0.5);
        let Some(place) = place else {
            tokens.skip(drawing, (centre, y));
            continue;
        };
        let tone = match place.checked_sub(rotation).filter(|turned| (1..=m).contains(turned)) {
            Some(turned) => {
                ends = [if turned == 1 { centre } else { ends[0] }, centre];
                if kept.binary_search(&turned).is_ok() { Tone::Match } else { Tone::Plain }
            }
            None => Tone::Forgotten,
        };
        tokens.draw(drawing, (centre, y), &x.label((place - 1) % m + 1), tone);
    }
    if m > 0 {
        let centre = ((ends[0] + ends[1]) / 2.0, y);
        let size = (ends[1] - ends[0] + tokens.pitch + 1.0, tokens.height + 7.0);
        let part = Part { key: ("window", 0), pose: Pose::point(centre), entry: Entry::None };
        drawing.group(Some(part), |drawing| {
            drawing.rounded_rect(ShapeStyle::line(Tone::Write, 3.0), centre, size, 7.0)
        });
    }
    figure
}

/// A bar for each of the first `tried` rotations, or for the best of each few if they are many.
pub fn chart(
    lengths: &[u32],
    tried: usize,
    current: Option<usize>,
    best: Option<usize>,
    room: Rect,
) -> Figure {
    let name = best.map_or(say!("Chart of LCS length by rotation"), |best| {
        say!(
            "Chart of LCS length by rotation. The best so far is {} at rotation {}.",
            u64::from(lengths[best]),
            best as u64
        )
    });
    let mut figure = Figure::new(room, &name);
    let (width, height) = figure.size();
    let (low, high) = lengths
        .iter()
        .fold((u32::MAX, 1), |(low, high), &length| (low.min(length), high.max(length)));
    // Long strings differ by a small part of their length, which bars from 0 would hide.
    let floor = if high > 30 { low.saturating_sub((high - low) / 4 + 1) } else { 0 };
    let (left, top, bottom) = (if floor > 0 { 44.0 } else { 4.0 }, 34.0, height - 16.0);
    let each = lengths.len().div_ceil((width - left) as usize / 3 + 1);
    let pitch = ((width - left) / lengths.len().div_ceil(each) as f32).min(64.0);
    figure.drawing.text(
        TextStyle::sans(Tone::Quiet, 12).bold().start(),
        (0.0, 7.0),
        if floor > 0 { "Length by rotation, not from 0" } else { "LCS length by rotation" },
    );
    figure.drawing.line(
        ShapeStyle::FAINT,
        &[(left, bottom), (left + pitch * lengths.len().div_ceil(each) as f32, bottom)],
    );
    for (value, y) in [(floor, bottom - 4.0), (high, top)].into_iter().filter(|_| floor > 0) {
        figure.drawing.text(
            TextStyle::sans(Tone::Quiet, 11).end(),
            (left - 4.0, y),
            &grouped(value.into()),
        );
    }
    for (bar, first) in (0..lengths.len()).step_by(each).enumerate() {
        let x = left + pitch * (bar as f32 + 0.5);
        let group = first..(first + each).min(tried);
        let holds =
            |rotation: Option<usize>| rotation.is_some_and(|rotation| group.contains(&rotation));
        let is_end = first == 0 || first + each >= lengths.len();
        if pitch >= 16.0 || is_end {
            let style = TextStyle::sans(Tone::Quiet, 11);
            let (style, number) = if first > 0 && pitch < 16.0 {
                (style.end(), lengths.len() - 1)
            } else {
                (style, first)
            };
            figure.drawing.text(style, (x, bottom + 9.0), &grouped(number as u64));
        }
        let Some(length) = group.clone().map(|rotation| lengths[rotation]).max() else { continue };
        let y = bottom - (bottom - top) * (length - floor) as f32 / (high - floor) as f32;
        let tone = if holds(best) {
            Tone::Match
        } else if holds(current) {
            Tone::Write
        } else {
            Tone::Quiet
        };
        let style = ShapeStyle::tint(tone, if tone == Tone::Quiet { 0.45 } else { 1.0 });
        figure.drawing.rect(
            style,
            (x - pitch * 0.4, y.min(bottom - 1.0)),
            (x + pitch * 0.4, bottom),
        );
        if pitch >= 16.0 || holds(best) {
            let text = format!("{}{}", if holds(best) { "★" } else { "" }, grouped(length.into()));
            figure.drawing.text(
                TextStyle::sans(tone, 12).bold().halo(),
                (if pitch < 16.0 { bounded(x, left + 28.0, width - 28.0) } else { x }, y - 8.0),
                &text,
            );
        }
        if pitch >= 8.0 {
            figure.tell(&say!("Rotation {} gives {}", first, u64::from(length)));
            figure.target(
                (x, (top + bottom) / 2.0),
                (pitch, bottom - top),
                &say!("Go to rotation {}", first),
                Action::Seek(first as u64 + 1),
            );
        }
    }
    figure
}
