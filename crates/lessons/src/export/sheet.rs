//! A diff's rows of text, drawn in SVG.

use super::canvas::{CENTRED, Canvas};
use crate::input::columns;
use crate::picture::{Rect, Row, Sheet, Strand};
use crate::text::Tone;

pub fn draw(canvas: &mut Canvas, sheet: &Sheet) {
    let (w, h) = (sheet.at.w, sheet.row_height);
    for (place, row) in sheet.rows.iter().enumerate() {
        let y = sheet.offset() - sheet.scrolled() + place as i32 * h;
        match row {
            _ if y + h <= 0 || y >= sheet.at.h => {}
            Row::Fold(words, _) => {
                canvas.rect(Rect { x: 0, y, w, h }, 0, canvas.palette.named("page"), "");
                canvas.text(
                    (w / 2, y + h / 2),
                    12,
                    canvas.palette.ink(Tone::Quiet),
                    CENTRED,
                    words,
                );
            }
            Row::Strands(strands) => {
                let count = strands.len().max(1) as i32;
                for (place, one) in (0..).zip(strands) {
                    let at = match sheet.stacked {
                        true => {
                            Rect { x: 0, y: y + place * (h - 2) / count, w, h: (h - 2) / count }
                        }
                        false => Rect { x: place * w / count, y, w: w / count, h },
                    };
                    canvas.within(at, true, |canvas| strand(canvas, one, Rect::sized(at.w, at.h)));
                }
            }
        }
    }
}

/// Each piece is fitted to its columns, so that rows line up in any font.
fn strand(canvas: &mut Canvas, strand: &Strand, at: Rect) {
    let palette = canvas.palette;
    let is_change = |tone| matches!(tone, Tone::Removed | Tone::Added);
    if is_change(strand.tone) || strand.tone == Tone::Empty {
        canvas.rect(at, 0, palette.fill(strand.tone), "");
    }
    if strand.here {
        canvas.rect(Rect { w: 4, ..at }, 0, palette.ink(Tone::Write), "");
    }
    let margin = if is_change(strand.tone) { strand.tone } else { Tone::Quiet };
    let pieces = strand
        .pieces
        .iter()
        .map(|piece| (&piece.text, piece.tone, piece.here, is_change(piece.tone)));
    let mut column = 0;
    for (text, tone, here, marked) in
        [(&strand.margin, margin, false, false)].into_iter().chain(pieces)
    {
        let x = column * 78 / 10;
        column += columns(text) as i32;
        let piece = Rect { x, y: 1, w: column * 78 / 10 - x, h: at.h - 2 };
        if marked {
            canvas.rect(piece, 2, palette.ink(tone), r#" fill-opacity=".25""#);
        }
        if here {
            canvas.rect(
                piece,
                2,
                "none",
                &format!(r#" stroke="{}" stroke-width="2""#, palette.ink(Tone::Write)),
            );
        }
        canvas.text(
            (x, at.h / 2),
            13,
            palette.ink(tone),
            &format!(r#" textLength="{}""#, piece.w),
            text,
        );
    }
}
