//! Shapes and labels as SVG. It uses attributes and no CSS, which slide programs often ignore.

use lcs_lab_core::symbols::isolated;

use super::palette::hue;
use super::{Palette, markup};
use crate::picture::{Label, Pen, Rect, Stroke};
use crate::text::Tone;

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

    /// `bold` is the weight of a bold arrow. The labels turn back by `spin` degrees, so as to stay
    /// upright in a figure that is turned by as much.
    pub fn pen(&mut self, pen: &Pen, bold: f32, spin: f32) {
        self.svg += r#"<g fill="none" stroke-linecap="round" stroke-linejoin="round">"#;
        for stroke in pen.strokes.iter().filter(|stroke| !stroke.data.is_empty()) {
            self.stroke(stroke, bold);
        }
        self.svg += "</g>";
        for label in &pen.labels {
            self.label(label, spin);
        }
    }

    /// As style/figures.css has it.
    fn stroke(&mut self, stroke: &Stroke, bold: f32) {
        let tone = stroke.ink.tone;
        let palette = self.palette;
        let mut ink = palette.ink(tone);
        let mut fill = "none";
        let mut width = 1.0;
        let mut more = "";
        for kind in stroke.ink.kind.split(' ') {
            match kind {
                "faint" => more = r#" stroke-opacity=".7""#,
                "arrow" => (fill, width) = (ink, bold * 0.6),
                "bold" => width = bold,
                "cell" => (fill, ink) = (palette.fill(tone), hue(tone).map_or("none", |_| ink)),
                "block" | "route" => width = 2.0,
                "dashed" => (width, more) = (2.0, r#" stroke-dasharray="5 5""#),
                "window" => width = 1.5,
                "dot" => width = 6.0,
                "heavy" => width = 3.0,
                "rule" => ink = palette.named("line"),
                "solid" => (fill, ink) = (ink, "none"),
                "speck" => (fill, ink, more) = (ink, "none", r#" fill-opacity=".45""#),
                "wash" => (fill, more) = (ink, r#" fill-opacity=".16""#),
                "band" => (ink, more) = ("none", r#" fill-opacity=".26""#),
                "box" => {
                    fill = if tone == Tone::Empty { "none" } else { palette.fill(tone) };
                    if hue(tone).is_none() && tone != Tone::Skipped {
                        ink = palette.named("line");
                    }
                    match tone {
                        Tone::Empty | Tone::Read => more = r#" stroke-dasharray="4 3""#,
                        Tone::Write => width = 2.5,
                        _ => {}
                    }
                }
                _ => {}
            }
        }
        self.svg += &format!(
            r#"<path d="{}" fill="{fill}" stroke="{ink}" stroke-width="{width}"{more}/>"#,
            stroke.data
        );
    }

    fn label(&mut self, label: &Label, spin: f32) {
        let has = |wanted| label.ink.kind.split(' ').any(|kind| kind == wanted);
        let (x, y) = ((label.at.0 + 0.5) as i32, (label.at.1 + 0.5) as i32);
        let mut more = String::new();
        for (applies, attribute) in [
            (!has("start") && !has("end"), CENTRED),
            (has("end"), r#" text-anchor="end""#),
            (has("strong") || has("winner"), BOLD),
            (has("winner"), r#" text-decoration="underline""#),
            (label.ink.tone == Tone::Empty, r#" fill-opacity=".5""#),
            (has("words"), &format!(r#" font-family="{SANS}""#)),
            (spin != 0.0, &format!(r#" transform="rotate({} {x} {y})""#, -spin)),
        ] {
            more += if applies { attribute } else { "" };
        }
        if has("halo") {
            let card = self.palette.named("card");
            self.text(
                (x, y),
                label.size,
                card,
                &format!(r#"{more} stroke="{card}" stroke-width="3""#),
                &label.text,
            );
        }
        self.text((x, y), label.size, self.palette.ink(label.ink.tone), &more, &label.text);
    }
}

pub const CENTRED: &str = r#" text-anchor="middle""#;
pub const BOLD: &str = r#" font-weight="bold""#;
