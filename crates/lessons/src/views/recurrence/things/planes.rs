//! The things that take a plane: Fibonacci's squares, a search tree and a path on a grid.

use lcs_lab_core::problems::Split;

use super::{MOST, Sketch, Stand};
use crate::cell::Cell;
use crate::picture::{Point, ShapeStyle};
use crate::text::{Text, Tone};

/// Each square lies against the two before it, and so its side is the sum of theirs.
pub fn squares(sketch: &mut Sketch, sides: &[i64], stand: &Stand) -> Text {
    let sides = &sides[..sides.len().min(MOST)];
    let (mut least, mut most) = ((0.0, 0.0), (0.0, 0.0));
    let mut corners: Vec<Point> = Vec::new();
    for (number, &side) in sides.iter().enumerate() {
        let side = side as f32;
        // The last one goes to the right, so that the whole is wider than high.
        let corner = match (sides.len() - number) % 4 {
            _ if number == 0 => least,
            1 => (most.0, least.1),
            2 => (least.0, least.1 - side),
            3 => (least.0 - side, least.1),
            _ => (least.0, most.1),
        };
        least = (corner.0.min(least.0), corner.1.min(least.1));
        most = ((corner.0 + side).max(most.0), (corner.1 + side).max(most.1));
        corners.push(corner);
    }
    let (width, height) = sketch.size;
    let scale = ((width - 4.0) / (most.0 - least.0).max(1.0))
        .min((height - 4.0) / (most.1 - least.1).max(1.0))
        .min(60.0);
    for (number, (corner, &side)) in corners.iter().zip(sides).enumerate() {
        let half = side as f32 / 2.0;
        let at = (
            width / 2.0 + scale * (corner.0 + half - (least.0 + most.0) / 2.0),
            height / 2.0 + scale * (corner.1 + half - (least.1 + most.1) / 2.0),
        );
        let size = (2.0 * half * scale, 2.0 * half * scale);
        if stand.is_done || number < stand.known {
            let tone =
                if stand.is_done && number + 1 == sides.len() { Tone::Match } else { Tone::Plain };
            sketch.part("square", number, at, |drawing| {
                Sketch::tile(drawing, tone, at, size, 0.0, &side.to_string());
                drawing.rounded_rect(ShapeStyle::FAINT, at, size, 0.0);
            });
        } else {
            sketch.drawing.rounded_rect(ShapeStyle::boxed(Tone::Empty), at, size, 0.0);
        }
    }
    say!("Each square’s side is the sum of the two before it")
}

/// The keys stand in their order, and at the end each sinks to its depth.
pub fn tree(sketch: &mut Sketch, splits: &[Split], stand: &Stand) -> Text {
    let frequencies = &stand.case.x;
    let (pitch, middle) = sketch.spread(frequencies.len(), 70.0);
    let levels = splits.iter().map(|split| split.depth + 1).max().unwrap_or(1) as f32;
    // The keys are named along the foot, if there is room.
    let foot = if sketch.size.1 < 110.0 { 0.0 } else { 18.0 };
    let height = sketch.size.1 - foot;
    let side = (pitch * 0.8).min(height * 1.3 / (levels + 1.0)).min(38.0);
    let place = |key: usize| {
        let depth = splits.iter().find(|split| split.at == key).map_or(0, |split| split.depth);
        let sunk =
            side / 2.0 + 1.0 + (height - side - 2.0) * depth as f32 / (levels - 1.0).max(1.0);
        (middle(key as f32), if stand.is_done { sunk } else { height / 2.0 })
    };
    for parent in splits.iter().filter(|_| stand.is_done) {
        let is_child = |child: &&Split| {
            child.depth == parent.depth + 1 && (parent.from..parent.to).contains(&child.at)
        };
        for child in splits.iter().filter(is_child) {
            sketch
                .drawing
                .line(ShapeStyle::line(Tone::Path, 2.0), &[place(parent.at), place(child.at)]);
        }
    }
    for (key, frequency) in frequencies.iter().enumerate() {
        let (at, tone) = (place(key), stand.tone(key, true));
        sketch.part("key", key, at, |drawing| {
            Sketch::tile(drawing, tone, at, (side, side), side / 2.0, &frequency.to_string());
        });
        let under = if stand.is_done { height } else { at.1 + side / 2.0 } + foot / 2.0;
        Sketch::label(
            &mut sketch.drawing,
            Tone::Quiet,
            (at.0, under),
            (pitch, foot - 6.0),
            &format!("key {key}"),
        );
    }
    say!(
        "{}, with the frequencies",
        if stand.is_done { "The best tree" } else { "The keys in order" }
    )
}

pub fn path(sketch: &mut Sketch, path: &[Cell], stand: &Stand) -> Text {
    let columns = stand.case.width.unwrap_or(1);
    let rows = stand.case.x.len() / columns;
    let (width, height) = sketch.size;
    let pitch = (width / columns as f32).min(height / rows as f32).min(48.0);
    let place = |cell: Cell| {
        let along = |room: f32, place: usize, count: usize| {
            room / 2.0 + pitch * (place as f32 - (count - 1) as f32 / 2.0)
        };
        (along(width, cell.j, columns), along(height, cell.i, rows))
    };
    if rows * columns > 10 * MOST {
        sketch.drawing.rounded_rect(
            ShapeStyle::boxed(Tone::Plain),
            (width / 2.0, height / 2.0),
            (pitch * columns as f32, pitch * rows as f32),
            0.0,
        );
        let points: Vec<_> =
            path.iter().filter(|_| stand.is_done).map(|&cell| place(cell)).collect();
        sketch.drawing.line(ShapeStyle::line(Tone::Match, 2.0), &points);
    } else {
        for (index, number) in stand.case.x.iter().enumerate() {
            let cell = Cell::new(index / columns, index % columns);
            let tone = stand.tone(index, path.contains(&cell));
            Sketch::tile(
                &mut sketch.drawing,
                tone,
                place(cell),
                (pitch * 0.9, pitch * 0.9),
                pitch / 8.0,
                &number.to_string(),
            );
        }
    }
    say!(if stand.is_done { "The cheapest path on the grid" } else { "The grid" })
}
