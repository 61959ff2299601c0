//! The colours of style/theme.css, for a picture that has no style sheet.

use crate::picture::Color;
use crate::text::Tone;

#[derive(Clone, Copy)]
pub struct Palette {
    /// The text of that file.
    pub theme: &'static str,
    pub dark: bool,
}

impl Palette {
    /// The colour `--lcs-NAME`, as `#rgb` or `#rrggbb`.
    pub fn named(self, name: &str) -> &'static str {
        let rest = self.theme.split(&format!("--lcs-{name}, light-dark(")).nth(1);
        rest.and_then(|rest| rest.split([',', ')']).nth(self.dark.into())).map_or("#888", str::trim)
    }

    pub fn color(self, color: Color) -> &'static str {
        // The style sheet mixes these two from others.
        let [light, dark] = match color {
            Color::Faint => ["#b7b8b7", "#505765"],
            Color::Ink(Tone::Forgotten) => ["#a0a4ac", "#646b77"],
            _ => return self.named(&color.name()),
        };
        if self.dark { dark } else { light }
    }

    pub fn ink(self, tone: Tone) -> &'static str {
        self.color(Color::Ink(tone))
    }

    pub fn fill(self, tone: Tone) -> &'static str {
        self.color(Color::Fill(tone))
    }
}
