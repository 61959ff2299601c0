//! One step as an SVG: the picture, its legend and its sentence.

use super::canvas::{BOLD, CENTRED, Canvas, MONO};
use super::palette::hue;
use super::words::{self, Paragraph};
use super::{Palette, markup};
use crate::input::columns;
use crate::lesson::Explanation;
use crate::picture::{Grid, Head, Motion, Picture, Rect, Row, Sheet, Strand};
use crate::text::{Text, Tone};

const MARGIN: i32 = 16;
const TOP: i32 = 48;
const WORDS: i32 = 112;

pub struct Frame<'a> {
    pub picture: &'a Picture,
    /// What the picture was drawn for.
    pub room: Rect,
    pub heading: Text,
    pub words: &'a Explanation,
    pub palette: Palette,
    /// Gives the address of an image, from its width and its samples.
    pub image: fn(usize, &[u8]) -> String,
}

/// The width and height of a frame whose picture has `room`.
pub fn size(room: Rect) -> (i32, i32) {
    (room.w + 2 * MARGIN, TOP + room.h + WORDS + 2 * MARGIN)
}

impl Frame<'_> {
    pub fn svg(&self) -> String {
        let ((w, h), palette) = (size(self.room), self.palette);
        let svg = format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="{w}" height="{h}" viewBox="0 0 {w} {h}" role="img" font-family="{MONO}" xml:space="preserve">
<title>{}</title><desc>{}</desc>
<defs><pattern id="hatch" width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><rect width="6" height="6" fill="{}"/><rect width="2" height="6" fill="{}"/></pattern></defs>
"#,
            markup(&self.heading.plain()),
            markup(&self.words.sentence.plain()),
            palette.named("page"),
            palette.named("line"),
        );
        let mut canvas = Canvas { svg, palette };
        canvas.rect(Rect::sized(w, h), 0, palette.named("card"), "");
        self.top(&mut canvas);
        let at = Rect { x: MARGIN, y: TOP, ..self.room };
        canvas.within(at, false, |canvas| self.parts(canvas));
        canvas.outline(Rect { y: at.bottom() + 10, h: 1, ..at });
        self.sentence(&mut canvas, Rect { y: at.bottom() + MARGIN + 2, h: WORDS, ..at });
        canvas.svg + "</svg>\n"
    }

    fn top(&self, canvas: &mut Canvas) {
        let mut x = MARGIN + self.room.w;
        let write = |canvas: &mut Canvas, x, text: &Text, size, ink| {
            let mut words = Paragraph::default();
            words.add(text, size, ink, false, 10_000);
            words.draw(canvas, Rect { x, y: 22 - size * 7 / 10, w: 0, h: 30 });
        };
        for &(tone, name) in self.picture.legend.iter().rev() {
            x -= 28 + 13 * columns(name) as i32 / 2;
            if tone != Tone::Quiet {
                canvas.tile(Rect { x, y: 15, w: 14, h: 14 }, tone);
            }
            write(canvas, x + 19, &say!("{}", name), 12, Tone::Quiet);
        }
        let size = (100 * (x - MARGIN) / (58 * self.heading.length().max(1) as i32)).min(14);
        if size >= 9 {
            write(canvas, MARGIN, &self.heading, size, Tone::Plain);
        }
    }

    fn parts(&self, canvas: &mut Canvas) {
        let picture = self.picture;
        for one in &picture.grids {
            canvas.within(one.at, false, |canvas| grid(canvas, one));
        }
        let overviews =
            picture.overviews.iter().map(|one| (one.at, one.columns, &one.pixels, &one.pen, false));
        let map =
            picture.map.iter().map(|map| (map.view.at, map.columns, &map.pixels, &map.pen, true));
        for (at, columns, pixels, pen, clipped) in overviews.chain(map).filter(|image| image.1 > 0)
        {
            canvas.within(at, clipped, |canvas| {
                canvas.image(at, &(self.image)(columns, pixels));
                canvas.pen(pen, 1.5, 0.0);
            });
        }
        for figure in &picture.figures {
            let spin = if let Motion::Spun(degrees) = figure.motion { degrees } else { 0.0 };
            canvas.within(figure.at, false, |canvas| {
                canvas.svg += &format!(
                    r#"<g transform="rotate({spin} {} {})">"#,
                    figure.at.w / 2,
                    figure.at.h / 2
                );
                canvas.pen(&figure.pen, 1.5, spin);
                canvas.svg += "</g>";
            });
        }
        if let Some(one) = &picture.sheet {
            canvas.within(one.at, true, |canvas| sheet(canvas, one));
            canvas.outline(one.at);
        }
        for panel in &picture.panels {
            words::panel(canvas, panel);
        }
    }

    /// In the largest type that fits, so that every frame of a run has the same size.
    fn sentence(&self, canvas: &mut Canvas, at: Rect) {
        let mut words = Paragraph::default();
        for size in (10..=17).rev() {
            words = Paragraph::default();
            words.add(
                &self.words.title.clone().toned(Tone::Quiet),
                size.min(13),
                Tone::Quiet,
                false,
                at.w,
            );
            words.break_line();
            words.add(&self.words.sentence, size, Tone::Plain, false, at.w);
            words.break_line();
            words.add(&self.words.formula, size - 1, Tone::Plain, true, at.w);
            if words.height() <= at.h {
                break;
            }
        }
        words.draw(canvas, at);
    }
}

fn grid(canvas: &mut Canvas, grid: &Grid) {
    let (pitch, badge) = (grid.pitch, grid.symbol_size * 8 / 5);
    let length =
        |head: &Head| badge.max(columns(&head.label) as i32 * grid.symbol_size * 61 / 100 + 6);
    let symbol = |canvas: &mut Canvas, head: &Head, (x, y): (i32, i32), number_at| {
        let (lit, ink) = (hue(head.tone).is_some(), canvas.palette.ink(head.tone));
        let turn = if head.upright {
            format!(r#" transform="rotate(-90 {x} {y})""#)
        } else {
            String::new()
        };
        if lit {
            canvas.rect(
                Rect { x, y, w: 0, h: 0 }.centre(length(head), badge),
                badge / 2,
                ink,
                &turn,
            );
        }
        let ink = if lit { canvas.palette.named("card") } else { ink };
        canvas.text((x, y), grid.symbol_size, ink, &format!("{CENTRED}{BOLD}{turn}"), &head.label);
        if head.numbered {
            canvas.text(
                number_at,
                grid.number_size,
                canvas.palette.ink(Tone::Quiet),
                CENTRED,
                &head.place.to_string(),
            );
        }
    };
    for (place, head) in grid.columns.iter().enumerate() {
        let x = grid.head_width + place as i32 * pitch + pitch / 2;
        let y = grid.head_height - 4 - if head.upright { length(head) } else { badge } / 2;
        symbol(canvas, head, (x, y), (x, grid.number_size * 2 / 3));
    }
    let gutter = 1 + pitch / 32;
    for (row, (head, tiles)) in grid.rows.iter().enumerate() {
        let y = grid.head_height + row as i32 * pitch;
        let number_x = grid.corner.i.to_string().len() as i32 * grid.number_size * 3 / 10;
        symbol(
            canvas,
            head,
            (grid.head_width - 4 - length(head) / 2, y + pitch / 2),
            (number_x, y + pitch / 2),
        );
        for (place, tile) in tiles.iter().enumerate() {
            let at = Rect { x: grid.head_width + place as i32 * pitch, y, w: pitch, h: pitch };
            canvas.tile(at.centre(pitch - 2 * gutter, pitch - 2 * gutter), tile.tone);
            let split = tile.split;
            let middle = if split { pitch * 69 / 100 } else { pitch / 2 };
            let bold = split && !grid.arrows_inside
                || (hue(tile.tone).is_some() && tile.tone != Tone::Shared);
            let more = format!("{CENTRED}{}", if bold { BOLD } else { "" });
            canvas.text(
                (at.x + middle, y + middle),
                if split { grid.split_size } else { grid.value_size },
                canvas.palette.ink(tile.tone),
                &more,
                &tile.text,
            );
        }
    }
    canvas.pen(&grid.pen, (pitch as f32 / 20.0).clamp(1.5, 3.0), 0.0);
}

pub(super) fn sheet(canvas: &mut Canvas, sheet: &Sheet) {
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
    let (palette, is_change) = (canvas.palette, |tone| matches!(tone, Tone::Removed | Tone::Added));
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
