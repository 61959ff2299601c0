//! One step as an SVG: the picture, its legend and its sentence.

use super::Palette;
use super::canvas::{Canvas, MONO};
use super::words::{self, Paragraph};
use crate::input::columns;
use crate::lesson::{Explanation, Listing};
use crate::picture::{Motion, Picture, Rect};
use crate::text::{Text, Tone, markup};

const MARGIN: i32 = 16;
const TOP: i32 = 48;
const WORDS: i32 = 112;

pub struct Frame<'a> {
    pub picture: &'a Picture,
    pub room: Rect,
    /// The picture's size in that room, in percent of the size that it was drawn at.
    pub percent: i32,
    /// A rule, and its place within `room`.
    pub listing: Option<(Listing, Rect)>,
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
        let (w, h) = size(self.room);
        let palette = self.palette;
        let svg = format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="{w}" height="{h}" viewBox="0 0 {w} {h}" role="img" font-family="{MONO}" style="font-variant-ligatures:none" xml:space="preserve">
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
        canvas.within(at, false, |canvas| match self.percent {
            100 => self.parts(canvas),
            percent => {
                canvas.svg += &format!(r#"<g transform="scale({})">"#, percent as f32 / 100.0);
                self.parts(canvas);
                canvas.svg += "</g>";
            }
        });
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
            if tone == Tone::Forgotten {
                canvas.text((x + 3, 22), 12, canvas.palette.ink(tone), "", "0");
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
            canvas.within(one.at, false, |canvas| super::grid::draw(canvas, one));
        }
        let overviews = picture
            .overviews
            .iter()
            .map(|one| (one.at, one.columns, &one.pixels, &one.drawing, false));
        let map = picture
            .map
            .iter()
            .map(|map| (map.view.at, map.columns, &map.pixels, &map.drawing, true));
        for (at, columns, pixels, drawing, clipped) in
            overviews.chain(map).filter(|image| image.1 > 0)
        {
            canvas.within(at, clipped, |canvas| {
                canvas.image(at, &(self.image)(columns, pixels));
                canvas.drawing(drawing, 0.0);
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
                canvas.drawing(&figure.drawing, spin);
                canvas.svg += "</g>";
            });
        }
        if let Some(one) = &picture.sheet {
            canvas.within(one.at, true, |canvas| super::sheet::draw(canvas, one));
            canvas.outline(one.at);
        }
        if let Some((listing, at)) = &self.listing {
            super::listing::draw(canvas, listing, *at);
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
