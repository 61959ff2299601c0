//! Cuts text into symbols: grapheme clusters, words or lines.

use unicode_segmentation::UnicodeSegmentation;

use crate::settings::Unit;

/// Takes the first symbol off the front of `rest`.
pub fn next<'a>(rest: &mut &'a str, unit: Unit) -> Option<&'a str> {
    if unit == Unit::Word {
        *rest = rest.trim_start();
    }
    let end = match (unit, rest.as_bytes()) {
        (_, []) => return None,
        // No two ASCII characters but CR and LF join into one cluster.
        (Unit::Char, [first, second, ..]) if (first | second).is_ascii() && *first != b'\r' => {
            Some(1)
        }
        (Unit::Char, _) => rest.graphemes(true).next().map(str::len),
        (Unit::Word, _) => rest.find(char::is_whitespace),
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
