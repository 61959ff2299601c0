//! How shapes and labels look. The page and the exports both draw from these values.

use super::Color;
use crate::text::Tone;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fill {
    pub color: Color,
    pub opacity: f32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    pub color: Color,
    pub opacity: f32,
    pub width: f32,
    /// The length of a dash, and of the gap after it.
    pub dashes: Option<[u8; 2]>,
}

impl Stroke {
    const fn new(color: Color, width: f32) -> Self {
        Self { color, opacity: 1.0, width, dashes: None }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ShapeStyle {
    pub fill: Option<Fill>,
    pub stroke: Option<Stroke>,
}

impl ShapeStyle {
    /// A line that is beside the point.
    pub const FAINT: Self =
        Self::stroked(Stroke { opacity: 0.7, ..Stroke::new(Color::Ink(Tone::Quiet), 1.0) });
    /// A chart's grid line.
    pub const RULE: Self = Self::stroked(Stroke::new(Color::Faint, 1.0));

    const fn stroked(stroke: Stroke) -> Self {
        Self { fill: None, stroke: Some(stroke) }
    }

    pub const fn line(tone: Tone, width: f32) -> Self {
        Self::stroked(Stroke::new(Color::Ink(tone), width))
    }

    pub const fn dashed(tone: Tone) -> Self {
        Self::stroked(Stroke { dashes: Some([5, 5]), ..Stroke::new(Color::Ink(tone), 2.0) })
    }

    pub const fn solid(tone: Tone) -> Self {
        Self::tint(tone, 1.0)
    }

    pub const fn tint(tone: Tone, opacity: f32) -> Self {
        Self { fill: Some(Fill { color: Color::Ink(tone), opacity }), stroke: None }
    }

    /// An outline that lets what is under it show.
    pub const fn wash(tone: Tone, width: f32) -> Self {
        Self { fill: Self::tint(tone, 0.16).fill, ..Self::line(tone, width) }
    }

    /// A line with a solid head.
    pub const fn arrow(tone: Tone, width: f32) -> Self {
        Self { fill: Self::solid(tone).fill, ..Self::line(tone, width) }
    }

    /// As a table's cell, which has an outline only if it has a part in the step.
    pub fn cell(tone: Tone) -> Self {
        let is_outlined = tone.hue().is_some() && tone != Tone::Shared;
        Self {
            fill: Some(Fill { color: Color::Fill(tone), opacity: 1.0 }),
            stroke: is_outlined.then_some(Stroke::new(Color::Ink(tone), 1.0)),
        }
    }

    /// A box that stands alone, and so always has an outline.
    pub fn boxed(tone: Tone) -> Self {
        let dashed = |color| Stroke { dashes: Some([4, 3]), ..Stroke::new(color, 1.0) };
        let stroke = match tone {
            Tone::Empty => return Self::stroked(dashed(Color::Faint)),
            Tone::Plain | Tone::Quiet | Tone::Forgotten => Stroke::new(Color::Line, 1.0),
            Tone::Read => dashed(Color::Ink(tone)),
            Tone::Write => Stroke::new(Color::Ink(tone), 2.5),
            _ => Stroke::new(Color::Ink(tone), 1.0),
        };
        Self { stroke: Some(stroke), ..Self::cell(tone) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Font {
    /// For symbols and numbers.
    Mono,
    /// For words.
    Sans,
}

/// Which part of a label stands at its point.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TextStyle {
    pub font: Font,
    pub size: i32,
    pub color: Color,
    pub anchor: Anchor,
    pub is_bold: bool,
    pub is_underlined: bool,
    /// Whether it has an edge in the card's colour, to be read over lines.
    pub has_halo: bool,
}

impl TextStyle {
    pub const HALO_WIDTH: i32 = 3;

    pub const fn mono(tone: Tone, size: i32) -> Self {
        Self {
            font: Font::Mono,
            size,
            color: Color::Ink(if matches!(tone, Tone::Empty) { Tone::Forgotten } else { tone }),
            anchor: Anchor::Middle,
            is_bold: false,
            is_underlined: false,
            has_halo: false,
        }
    }

    pub const fn sans(tone: Tone, size: i32) -> Self {
        Self { font: Font::Sans, ..Self::mono(tone, size) }
    }

    pub const fn start(self) -> Self {
        Self { anchor: Anchor::Start, ..self }
    }

    pub const fn end(self) -> Self {
        Self { anchor: Anchor::End, ..self }
    }

    pub const fn bold(self) -> Self {
        Self { is_bold: true, ..self }
    }

    pub const fn underlined(self) -> Self {
        Self { is_underlined: true, ..self }
    }

    pub const fn halo(self) -> Self {
        Self { has_halo: true, ..self }
    }
}
