//! Cuts text into symbols: grapheme clusters, words or lines.

use super::{Unit, unicode};

/// Takes the first symbol off the front of `rest`. A list needs [`Rules::split`](super::Rules::split),
/// which sees its brackets and quotes.
pub fn next<'a>(rest: &mut &'a str, unit: Unit) -> Option<&'a str> {
    if matches!(unit, Unit::Word | Unit::Item) {
        *rest = rest.trim_start();
    }
    let end = match (unit, rest.as_bytes()) {
        (_, []) => return None,
        (Unit::Char, _) => Some(first_cluster(rest)),
        (Unit::Word | Unit::Item, _) => rest.find(char::is_whitespace),
        (Unit::Line, bytes) => bytes.iter().position(|byte| matches!(byte, b'\n' | b'\r')),
    };
    let (symbol, after) = rest.split_at(end.unwrap_or(rest.len()));
    *rest = after;
    if unit == Unit::Line {
        *rest = rest.strip_prefix('\r').unwrap_or(rest);
        *rest = rest.strip_prefix('\n').unwrap_or(rest);
    }
    Some(symbol)
}

/// The bytes in the first grapheme cluster of `text`.
fn first_cluster(text: &str) -> usize {
    let mut characters = text.chars();
    match (characters.next(), characters.next()) {
        (Some('\r'), Some('\n')) => 2,
        (Some(first), None) => first.len_utf8(),
        (Some(first), Some(second)) if stands_alone(first) && stands_alone(second) => {
            first.len_utf8()
        }
        _ => unicode::tables().first_cluster(text),
    }
}

/// Common characters of which no two, but for CR and LF, join into one cluster. They spare most
/// text the full rules, which in a browser are a slow call away.
pub fn stands_alone(c: char) -> bool {
    matches!(u32::from(c),
        0..=0x2ff | 0x370..=0x482 | 0x5d0..=0x5ea | 0x620..=0x64a | 0x1e00..=0x1fff | 0x2010..=0x205f
        | 0x2190..=0x27bf | 0x3000..=0x3029 | 0x3041..=0x3096 | 0x30a0..=0x30ff | 0x3400..=0x9fff
        | 0xac00..=0xd7a3 | 0xff01..=0xff5e | 0x1f300..=0x1f3fa | 0x1f400..=0x1f9ff)
}
