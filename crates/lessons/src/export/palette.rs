//! The colours of style/theme.css, for a picture that has no style sheet.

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

    pub fn ink(self, tone: Tone) -> &'static str {
        self.named(match tone {
            Tone::Plain => "text",
            Tone::Forgotten => return if self.dark { "#646b77" } else { "#a0a4ac" },
            _ => hue(tone).unwrap_or("quiet"),
        })
    }

    pub fn fill(self, tone: Tone) -> &'static str {
        match (tone, hue(tone)) {
            (Tone::Forgotten, _) => self.named("card"),
            (_, Some(hue)) => self.named(&format!("{hue}-fill")),
            (_, None) => self.named("page"),
        }
    }
}

/// The name of a tone's colour, unless it is a grey.
pub fn hue(tone: Tone) -> Option<&'static str> {
    match tone {
        Tone::Plain
        | Tone::Empty
        | Tone::Quiet
        | Tone::Forgotten
        | Tone::Undefined
        | Tone::Skipped => None,
        Tone::Hit => Some("read"),
        Tone::Shared => Some("path"),
        _ => Some(tone.class()),
    }
}
