//! How a symbol is shown: short enough to fit, with a mark for whatever cannot be seen.

use lcs_lab_core::symbols::{Unit, split};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

/// Enough code points for any real cluster; a flood of combining marks is cut here.
const MOST_CODE_POINTS: usize = 16;

/// `spelling` in about `room` columns at most. One cluster is never cut for lack of room.
pub fn label(spelling: &str, unit: Unit, room: usize) -> String {
    if spelling.is_empty() {
        return if unit == Unit::Item { "“”" } else { "¶" }.into();
    }
    // Labels are made at every step, so a huge symbol must not be read to its end.
    let start = &spelling[..spelling.floor_char_boundary(64 * room.max(2))];
    let mut text = String::new();
    let mut used = 0;
    let mut rest = start;
    while let Some(cluster) = split::next(&mut rest, Unit::Char) {
        let between_words = cluster == " "
            && !(text.is_empty() || text.ends_with('␣'))
            && !(rest.is_empty() || rest.starts_with(' '));
        let shown = match between_words && matches!(unit, Unit::Line | Unit::Item) {
            true => cluster.into(),
            false => marked(cluster),
        };
        used += columns(&shown);
        if !text.is_empty() && used + usize::from(!rest.is_empty()) > room {
            text.push('…');
            break;
        }
        text.push_str(&shown);
    }
    text
}

/// What a field shows in place of `text`, if a browser would take too long to lay that out: it has
/// more than `most` bytes, or a flood of combining marks.
pub fn stand_in(text: &str, most: usize) -> Option<String> {
    let has_flood = || {
        !text.is_ascii()
            && text.split(|c| c < '\u{300}' || width(c) > 0).any(|marks| marks.len() > 1000)
    };
    (text.len() > most || has_flood())
        .then(|| format!("{}…", &text[..text.floor_char_boundary(200)]))
}

/// A label cut down to `room` columns.
pub fn shorten(text: &str, room: usize) -> String {
    if columns(text) <= room.max(2) { text.into() } else { label(text, Unit::Line, room) }
}

fn marked(cluster: &str) -> String {
    if cluster == "\r\n" {
        return "↵".into();
    }
    let mut text = String::new();
    // Joiners, variation selectors and tags are part of the picture of an emoji or a letter.
    let has_picture = cluster.starts_with(|c: char| !c.is_ascii() && !is_invisible(c));
    for (place, c) in cluster.chars().take(MOST_CODE_POINTS).enumerate() {
        match c {
            ' ' => text.push('␣'),
            '\t' => text.push('⇥'),
            '\n' | '\r' => text.push('↵'),
            '\u{a0}' => text.push('⍽'),
            '\u{300}'..='\u{36f}' if place == 0 => text.extend(['◌', c]),
            _ if is_invisible(c) && !has_picture && !cluster.ends_with('\u{20e3}') => {
                text.push_str(&format!("U+{:04X}", u32::from(c)));
            }
            _ => text.push(c),
        }
    }
    text
}

/// Controls, white space and Unicode's default-ignorable code points.
pub fn is_invisible(c: char) -> bool {
    c.is_control()
        || c.is_whitespace()
        || matches!(u32::from(c),
            0xad | 0x34f | 0x61c | 0x115f | 0x1160 | 0x180b..=0x180f | 0x200b..=0x200f
            | 0x202a..=0x202e | 0x2060..=0x206f | 0x2800 | 0x3164 | 0xfe00..=0xfe0f | 0xfeff
            | 0xffa0 | 0xe0000..=0xe0fff)
}

/// How many columns of a fixed-width font `text` takes: two for an emoji or an ideograph.
pub fn columns(mut text: &str) -> usize {
    let clusters = std::iter::from_fn(|| split::next(&mut text, Unit::Char));
    clusters.map(|cluster| cluster.width().clamp(1, 2)).sum()
}

/// The same for one code point. What only joins or tints its neighbour takes none, and any other
/// that is invisible takes one, for the mark that shows it.
pub fn width(c: char) -> usize {
    match u32::from(c) {
        0x34f | 0x200d | 0xfe00..=0xfe0f | 0x1f3fb..=0x1f3ff => 0,
        _ if is_invisible(c) => 1,
        _ => c.width().unwrap_or(1),
    }
}
