//! The colours of style/theme.css, by what they are for.

use crate::text::Tone;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Color {
    /// Behind the picture.
    Card,
    /// A card's border.
    Line,
    /// A little darker than that.
    Faint,
    /// A tone's text and outline.
    Ink(Tone),
    /// A tone's background.
    Fill(Tone),
}

impl Color {
    /// The name of its custom property, without the dashes.
    pub fn name(self) -> String {
        match self {
            Self::Card | Self::Fill(Tone::Forgotten) => "card".into(),
            Self::Line => "line".into(),
            Self::Faint => "faint".into(),
            Self::Ink(Tone::Plain) => "text".into(),
            Self::Ink(Tone::Forgotten) => "forgotten".into(),
            Self::Ink(tone) => tone.hue().unwrap_or("quiet").into(),
            Self::Fill(tone) => tone.hue().map_or("page".into(), |hue| format!("{hue}-fill")),
        }
    }
}
