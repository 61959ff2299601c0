//! Shapes and labels as SVG. It uses attributes and no CSS, which slide programs often ignore.

use lcs_lab_core::symbols::isolated;

use super::Palette;
use crate::picture::{
    Anchor, Batch, Color, DisplayList, Fill, Font, Label, Rect, Stroke, TextStyle,
};
use crate::text::{Tone, markup};

pub const SANS: &str = "Inter, Helvetica, Arial, sans-serif";
pub const MONO: &str = "JetBrains Mono, Menlo, Consolas, DejaVu Sans Mono, monospace";

pub struct Canvas {
    pub svg: String,
    pub palette: Palette,
}

impl Canvas {
    pub fn rect(&mut self, Rect { x, y, w, h }: Rect, radius: i32, fill: &str, more: &str) {
        self.svg += &format!(
            r#"<rect x="{x}" y="{y}" width="{}" height="{}" rx="{radius}" fill="{fill}"{more}/>"#,
            w.max(0),
            h.max(0)
        );
    }

    pub fn outline(&mut self, at: Rect) {
        self.rect(at, 0, "none", &format!(r#" stroke="{}""#, self.palette.named("line")));
    }

    /// Draws from the corner of `at`, and if `clipped` only inside it.
    pub fn within(
        &mut self,
        Rect { x, y, w, h }: Rect,
        clipped: bool,
        draw: impl FnOnce(&mut Self),
    ) {
        self.svg += &match clipped {
            true => format!(r#"<svg x="{x}" y="{y}" width="{}" height="{}">"#, w.max(1), h.max(1)),
            false => format!(r#"<g transform="translate({x} {y})">"#),
        };
        draw(self);
        self.svg += if clipped { "</svg>\n" } else { "</g>\n" };
    }

    /// Text whose middle is at the height `y`, with `more` attributes.
    pub fn text(&mut self, (x, y): (i32, i32), size: i32, colour: &str, more: &str, text: &str) {
        if !text.is_empty() {
            // Readers differ on whether they keep a run of ordinary spaces.
            let y = y + size * 36 / 100;
            let text = markup(&isolated(&text.replace(' ', "\u{a0}")));
            self.svg += &format!(
                r#"<text x="{x}" y="{y}" font-size="{size}" fill="{colour}"{more}>{text}</text>"#
            );
        }
    }

    /// The background of a cell, with the ring that tells its tone without colour.
    pub fn tile(&mut self, at: Rect, tone: Tone) {
        let palette = self.palette;
        let ring = |colour, width, dashes| {
            format!(r#" stroke="{colour}" stroke-width="{width}" stroke-dasharray="{dashes}""#)
        };
        let ink = palette.ink(tone);
        let fill = palette.fill(tone);
        let radius = at.w / 8 + 1;
        let (fill, ring) = match tone {
            Tone::Empty => ("none", ring(palette.named("line"), 1, "3 3")),
            Tone::Forgotten => (fill, ring(palette.named("page"), 1, "none")),
            Tone::Skipped | Tone::Undefined => ("url(#hatch)", String::new()),
            Tone::Match | Tone::Path | Tone::Hit => (fill, ring(ink, 1, "none")),
            Tone::Read => (fill, ring(ink, 2, "5 3")),
            Tone::Write | Tone::Removed => (fill, ring(ink, 2 + at.w / 50, "none")),
            _ => (fill, String::new()),
        };
        self.rect(at, radius, fill, &ring);
        if tone == Tone::Hit {
            self.rect(at.centre(at.w - 6, at.h - 6), (radius - 2).max(0), "none", &ring);
        }
    }

    pub fn image(&mut self, Rect { w, h, .. }: Rect, address: &str) {
        self.svg += &format!(
            r#"<image width="{w}" height="{h}" preserveAspectRatio="none" image-rendering="optimizeSpeed" style="image-rendering:pixelated" xlink:href="{address}"/>"#
        );
        self.outline(Rect::sized(w, h));
    }

    /// The labels turn back by `spin` degrees, so as to stay upright in a figure that is turned by as
    /// much.
    pub fn drawing(&mut self, drawing: &DisplayList, spin: f32) {
        self.svg += r#"<g fill="none" stroke-linecap="round" stroke-linejoin="round">"#;
        drawing.batches().iter().for_each(|batch| self.path(batch));
        self.svg += "</g>";
        drawing.labels().for_each(|label| self.label(label, spin));
    }

    fn path(&mut self, batch: &Batch) {
        self.svg += &format!(r#"<path d="{}""#, batch.path_data());
        if let Some(Fill { color, opacity }) = batch.style.fill {
            let color = self.palette.color(color);
            self.svg += &format!(r#" fill="{color}" fill-opacity="{opacity}""#);
        }
        if let Some(Stroke { color, opacity, width, dashes }) = batch.style.stroke {
            let color = self.palette.color(color);
            let dashes = dashes.map_or("none".into(), |[on, off]| format!("{on} {off}"));
            self.svg += &format!(
                r#" stroke="{color}" stroke-opacity="{opacity}" stroke-width="{width}" stroke-dasharray="{dashes}""#
            );
        }
        self.svg += "/>";
    }

    fn label(&mut self, Label { at, text, style }: &Label, spin: f32) {
        let (x, y) = (at.0.round() as i32, at.1.round() as i32);
        let mut more = String::new();
        for (applies, attribute) in [
            (style.anchor == Anchor::Middle, CENTRED),
            (style.anchor == Anchor::End, r#" text-anchor="end""#),
            (style.is_bold, BOLD),
            (style.is_underlined, r#" text-decoration="underline""#),
            (style.font == Font::Sans, &format!(r#" font-family="{SANS}""#)),
            (spin != 0.0, &format!(r#" transform="rotate({} {x} {y})""#, -spin)),
        ] {
            more += if applies { attribute } else { "" };
        }
        if style.has_halo {
            let card = self.palette.color(Color::Card);
            let halo =
                format!(r#"{more} stroke="{card}" stroke-width="{}""#, TextStyle::HALO_WIDTH);
            self.text((x, y), style.size, card, &halo, text);
        }
        self.text((x, y), style.size, self.palette.color(style.color), &more, text);
    }
}

pub const CENTRED: &str = r#" text-anchor="middle""#;
pub const BOLD: &str = r#" font-weight="bold""#;
