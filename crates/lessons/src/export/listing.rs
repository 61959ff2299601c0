//! A learner's rule beside its table, with the running line lit. The step's words cite its lines.

use super::canvas::Canvas;
use crate::input::{columns, shorten};
use crate::lesson::Listing;
use crate::picture::Rect;
use crate::text::Tone;

/// The columns of a line's number, with the space after it.
const MARGIN: usize = 3;

pub fn draw(canvas: &mut Canvas, listing: &Listing, at: Rect) {
    let widest = listing.lines.iter().map(|line| columns(line)).max().unwrap_or(0) + MARGIN;
    // A column is three fifths of the type's size.
    let size = (5 * at.w / (3 * widest as i32)).clamp(9, 15);
    let room = (5 * at.w / (3 * size)) as usize;
    let leading = size * 8 / 5;
    let shown = (at.h / leading).max(1) as usize;
    let first = (listing.lit + 1).saturating_sub(shown);
    let lines = listing.lines.iter().enumerate().skip(first).take(shown);
    for (row, (place, line)) in (0..).zip(lines) {
        let band = Rect { y: at.y + row * leading, h: leading, ..at };
        if place == listing.lit {
            canvas.rect(band, 3, canvas.palette.fill(Tone::Write), "");
        }
        let text = format!("{:2} {}", place + 1, line.replace('\t', "    "));
        let ink = canvas.palette.ink(Tone::Plain);
        // Shortening would show the indent as marks.
        let code = text[MARGIN.min(text.len())..].trim_start_matches(' ');
        let margin = &text[..text.len() - code.len()];
        let text = format!("{margin}{}", shorten(code, room.saturating_sub(margin.len()).max(2)));
        canvas.text((band.x, band.y + leading / 2), size, ink, "", &text);
    }
}
