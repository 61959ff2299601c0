//! One subsequence, lifted out of the shorter string and sought in the longer.

use super::BruteForce;
use crate::picture::tokens::{Tokens, slots};
use crate::picture::{Figure, Rect, ShapeStyle, TextStyle};
use crate::text::Tone;

/// The room on the left for the rows' names.
const MARGIN: f32 = 22.0;

pub fn draw(lesson: &BruteForce, step: u64, room: Rect) -> Figure {
    let short = &lesson.short;
    let long = &lesson.long;
    let attempt = lesson.attempt(step);
    let name = say!(
        "{} symbols picked from {}, of which {} are found in {}",
        attempt.picked.len(),
        short.name,
        attempt.found.len(),
        long.name
    );
    let mut figure = Figure::new(room, &name);
    let (width, height) = figure.size();
    let drawing = &mut figure.drawing;
    let span = width - 2.0 * MARGIN;
    let widest = short.widest.max(long.widest);

    let shown =
        slots(long.len(), &[&[1], &attempt.found[..]].concat(), Tokens::capacity(widest, span));
    let tallest = (height / 5.0).min(50.0);
    let lower = Tokens::new(widest, shown.len().max(short.len()), span, tallest);
    let upper = Tokens::new(
        widest,
        long.len().min(Tokens::capacity(widest, span)).max(short.len()),
        span,
        tallest,
    );
    let across = |tokens: Tokens, slot: usize, of: usize| {
        width / 2.0 + tokens.pitch * (slot as f32 - (of as f32 - 1.0) / 2.0)
    };
    let [top, middle, bottom] = [tallest / 2.0 + 2.0, height * 0.44, height - tallest / 2.0 - 4.0];
    for (label, y) in [(short.name, top), ("sub", middle), (long.name, bottom)] {
        let edges = [(upper, short.len()), (lower, shown.len())]
            .map(|(tokens, count)| (width - tokens.pitch * count as f32) / 2.0);
        let x = (edges[0].min(edges[1]) - 18.0).max(10.0);
        drawing.text(TextStyle::sans(Tone::Quiet, 12).bold(), (x, y), label);
    }

    for place in 1..=short.len() {
        let tone = if attempt.picked.contains(&place) { Tone::Write } else { Tone::Quiet };
        upper.draw(
            drawing,
            (across(upper, place - 1, short.len()), top),
            &short.label(place),
            tone,
        );
    }
    if attempt.picked.is_empty() {
        drawing.text(
            TextStyle::mono(Tone::Quiet, 20).bold(),
            (width / 2.0, middle),
            if step == 0 { "?" } else { "ε" },
        );
    }
    let last = attempt.found.last().copied().unwrap_or(0);
    for (order, &place) in attempt.picked.iter().enumerate() {
        let x = across(upper, order, attempt.picked.len());
        let half = upper.height / 2.0;
        drawing.line(
            ShapeStyle::line(Tone::Write, 1.0),
            &[(across(upper, place - 1, short.len()), top + half), (x, middle - half)],
        );
        let slot = attempt
            .found
            .get(order)
            .and_then(|&at| shown.iter().position(|&slot| slot == Some(at)));
        let tone = if let Some(slot) = slot {
            drawing.line(
                ShapeStyle::line(Tone::Match, 2.0),
                &[
                    (x, middle + half),
                    (across(lower, slot, shown.len()), bottom - lower.height / 2.0),
                ],
            );
            Tone::Match
        } else if attempt.missing() == Some(place) {
            // The search runs over the rest of the string, and off its end.
            let start =
                shown.iter().position(|&slot| slot == Some(last)).map_or(0, |slot| slot + 1);
            let y = bottom - lower.height / 2.0 - 9.0;
            let end = across(lower, shown.len(), shown.len()) - lower.pitch / 2.0 + 4.0;
            drawing.line(
                ShapeStyle::dashed(Tone::Read),
                &[(x, middle + half), (across(lower, start, shown.len()).min(end), y), (end, y)],
            );
            drawing.text(TextStyle::mono(Tone::Read, 18).bold(), (end + 9.0, y), "✗");
            Tone::Read
        } else {
            Tone::Quiet
        };
        upper.draw(drawing, (x, middle), &short.label(place), tone);
    }
    for (slot, &place) in shown.iter().enumerate() {
        let centre = (across(lower, slot, shown.len()), bottom);
        match place {
            None => lower.skip(drawing, centre),
            Some(place) if attempt.found.contains(&place) => {
                lower.draw(drawing, centre, &long.label(place), Tone::Match)
            }
            Some(place) => {
                let in_vain = attempt.missing().is_some() && place > last;
                lower.draw(
                    drawing,
                    centre,
                    &long.label(place),
                    if in_vain { Tone::Read } else { Tone::Plain },
                );
            }
        }
    }
    figure
}
