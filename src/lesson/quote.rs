//! The user's symbols inside sentences and panels, shortened to fit.

use crate::input::{Sequence, columns};
use crate::settings::Unit;
use crate::text::{Text, Tone};

/// The columns that a quotation in a sentence may take.
pub const SHORT: usize = 13;

fn separator(sequence: &Sequence) -> &'static str {
    match sequence.unit {
        Unit::Char => "",
        Unit::Word => " ",
        Unit::Line => " ↵ ",
    }
}

pub fn symbol(sequence: &Sequence, place: usize) -> Text {
    Text::quote(sequence.label(place))
}

/// The symbols at `places`, as many as fit in `room` columns, or ε for none.
pub fn symbols(sequence: &Sequence, places: &[usize], room: usize) -> Text {
    let (mut text, mut used) = (String::new(), 0);
    for &place in places {
        let label = sequence.label(place);
        used += columns(&label) + separator(sequence).len().min(3);
        if !text.is_empty() {
            if used > room {
                text.push('…');
                break;
            }
            text.push_str(separator(sequence));
        }
        text.push_str(&label);
    }
    Text::quote(if places.is_empty() { "ε".into() } else { text })
}

/// The first `length` symbols, or as much of their end as fits in `room` columns. Those at the
/// ascending places `kept` are lit.
pub fn lit_prefix(sequence: &Sequence, length: usize, kept: &[usize], room: usize) -> Text {
    let (mut first, mut used) = (length + 1, 0);
    while first > 1 {
        used += columns(&sequence.label(first - 1)) + separator(sequence).len().min(3);
        if used > room && first <= length {
            break;
        }
        first -= 1;
    }
    let mut text = Text::default();
    match (length, first) {
        (0, _) => text.push_quoted("ε", None),
        (_, 1) => {}
        _ => text.push_quoted("…", None),
    }
    for place in first..=length {
        if place > first {
            text.push_quoted(separator(sequence), None);
        }
        let tone = kept.binary_search(&place).ok().map(|_| Tone::Match);
        text.push_quoted(&sequence.label(place), tone);
    }
    text
}

/// The first `length` symbols, for a sentence. Several words need quotation marks around them.
pub fn prefix(sequence: &Sequence, length: usize) -> Text {
    let text = lit_prefix(sequence, length, &[], SHORT);
    if sequence.unit == Unit::Char || length == 0 { text } else { say!("“{}”", text) }
}
