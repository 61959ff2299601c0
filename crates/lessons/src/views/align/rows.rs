//! The two gapped rows that a path spells.

use crate::cell::{Arrow, Path};
use crate::picture::tokens::Tokens;
use crate::picture::{Entry, Figure, Part, Pose, Rect, TextStyle};
use crate::table::scores::whole::Likeness;
use crate::table::scores::{ScoreTable, signed};
use crate::text::{Text, Tone};

const MARGIN: f32 = 30.0;

/// How many columns `room` holds.
pub fn capacity(table: &ScoreTable, room: Rect) -> usize {
    Tokens::capacity(table.x.widest.max(table.y.widest).max(2), room.w as f32 - 2.0 * MARGIN)
}

/// Draws the columns of `path`, from the right. While it is being `traced`, those are the latest of so
/// many moves, and otherwise the earliest.
pub fn draw(
    table: &ScoreTable,
    path: &Path,
    traced: Option<usize>,
    caption: &Text,
    room: Rect,
) -> Figure {
    let moves = traced.unwrap_or(path.moves);
    let latest = traced.is_some();
    let mut figure = Figure::new(room, caption);
    let (width, height) = figure.size();
    let count = path.moves.min(capacity(table, room));
    let first = if latest { moves.saturating_sub(count) } else { 0 };
    let tokens = Tokens::new(
        table.x.widest.max(table.y.widest),
        count,
        width - 2.0 * MARGIN,
        (height - 32.0) / 2.0 - 2.0,
    );
    let pitch = tokens.pitch.max(26.0).min((width - 2.0 * MARGIN) / count.max(1) as f32);
    let drawing = &mut figure.drawing;
    let right = (width + pitch * count as f32) / 2.0;
    let (upper, lower) = (18.0 + tokens.height / 2.0, 21.0 + tokens.height * 1.5);
    drawing.text(TextStyle::sans(Tone::Quiet, 12).bold(), (width / 2.0, 7.0), &caption.plain());
    let mut columns = Vec::new();
    for slot in 0..count {
        let number = first + slot;
        let x = right - pitch * (slot as f32 + 0.5);
        if number >= moves {
            [upper, lower].into_iter().for_each(|y| tokens.draw(drawing, (x, y), "", Tone::Empty));
            continue;
        }
        let (cell, arrow) = path.nth(number);
        let tone = match Likeness::of(table, (cell, arrow)) {
            _ if latest && number + 1 == moves && moves < path.moves => Tone::Write,
            Likeness::Identical => Tone::Match,
            Likeness::Similar => Tone::Shared,
            Likeness::Different => Tone::Plain,
            Likeness::Gap => Tone::Quiet,
        };
        let above = (arrow != Arrow::Left).then(|| table.x.label(cell.i));
        let below = (arrow != Arrow::Up).then(|| table.y.label(cell.j));
        let part = Part {
            key: ("column", number as u64),
            pose: Pose::point((x, upper)),
            entry: Entry::Drawn,
        };
        drawing.group(latest.then_some(part), |drawing| {
            tokens.draw(drawing, (x, upper), above.as_deref().unwrap_or("-"), tone);
            tokens.draw(drawing, (x, lower), below.as_deref().unwrap_or("-"), tone);
        });
        let [above, below] = [above, below].map(|label| label.map_or(say!("a gap"), Text::quote));
        columns.push(say!("{} over {}", above, below));
        let is_free = latest && number < table.overhang();
        let gain = table.gain(cell, arrow, table.source_table(cell, arrow)).filter(|_| !is_free);
        let gain = signed(gain.unwrap_or(0));
        if gain.len() as f32 * 7.0 <= pitch {
            drawing.text(
                TextStyle::mono(Tone::Quiet, 10),
                (x, lower + tokens.height / 2.0 + 8.0),
                &gain,
            );
        }
    }
    let left = right - pitch * count as f32;
    for (name, y) in [("X", upper), ("Y", lower)].into_iter().filter(|_| count > 0) {
        let more_left = first + count < path.moves;
        drawing.text(
            TextStyle::sans(Tone::Quiet, 12).bold().end(),
            (left - 4.0, y),
            &format!("{name}{}", if more_left { " …" } else { "" }),
        );
        drawing.text(
            TextStyle::mono(Tone::Quiet, 12).start(),
            (right + 3.0, y),
            if first > 0 { "…" } else { "" },
        );
    }
    columns.iter().rev().for_each(|column| figure.tell(column));
    figure
}
