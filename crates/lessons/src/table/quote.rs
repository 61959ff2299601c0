//! The user's symbols inside sentences and panels, shortened to fit.

use crate::cell::Cell;
use crate::input::{Sequence, columns, shorten};
use crate::picture::{Line, Style};
use crate::settings::Unit;
use crate::text::{Notation, Text, Tone, chip};

/// The columns that a quotation in a sentence may take.
pub const SHORT: usize = 13;
/// The most columns of an answer that a panel spells out. Its Copy button has all of it.
pub const ANSWER: usize = 240;

fn separator(sequence: &Sequence) -> &'static str {
    match sequence.unit {
        Unit::Char => "",
        Unit::Word => " ",
        Unit::Line => " ↵ ",
        Unit::Item => ",",
    }
}

pub fn symbol(sequence: &Sequence, place: usize) -> Text {
    Text::quote(sequence.label(place))
}

/// The symbols at `places`, as many as fit in `room` columns, or ε for none.
pub fn symbols(sequence: &Sequence, places: &[usize], room: usize) -> Text {
    let mut text = String::new();
    let mut used = 0;
    for &place in places {
        let label = sequence.label(place);
        used += columns(&label) + columns(separator(sequence));
        if !text.is_empty() {
            if used > room {
                // A label that was itself cut short already ends so.
                if !text.ends_with('…') {
                    text.push('…');
                }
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
    let mut first = length + 1;
    let mut used = 0;
    while first > 1 {
        used += columns(&sequence.label(first - 1)) + columns(separator(sequence));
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

/// The first `length` symbols, for a sentence. Words need quotation marks around them, and lines
/// are too long to quote.
pub fn prefix(sequence: &Sequence, length: usize) -> Text {
    prefix_in(Notation::Dp, sequence, length)
}

pub fn prefix_in(notation: Notation, sequence: &Sequence, length: usize) -> Text {
    let text = lit_prefix(sequence, length, &[], SHORT);
    match sequence.unit {
        Unit::Word if length > 0 => say!("“{}”", text),
        Unit::Item if length > 0 => say!("⟨{}⟩", text),
        Unit::Line if length > 0 => say!("{}", notation.prefix(sequence.name, length)),
        _ => text,
    }
}

/// An answer, for a sentence.
pub fn answer(sequence: &Sequence, kept: &[usize]) -> Text {
    chip(Tone::Match, &symbols(sequence, kept, 18))
}

/// A symbol for a narrow column.
pub fn brief(sequence: &Sequence, place: usize) -> Text {
    Text::quote(shorten(&sequence.label(place), 5))
}

/// "T ≠ X".
pub fn condition(x: &Sequence, y: &Sequence, cell: Cell) -> Text {
    let sign = if x.symbols[cell.i - 1] == y.symbols[cell.j - 1] { "=" } else { "≠" };
    say!("{} {} {}", brief(x, cell.i), sign, brief(y, cell.j))
}

/// A panel's line with the first `length` symbols of a string, and those at `kept` lit.
pub fn string_line(sequence: &Sequence, length: usize, kept: &[usize], room: usize) -> Line {
    Line::new(Style::Symbols(sequence.name), lit_prefix(sequence, length, kept, room))
}

/// A panel's line with an answer in large type, and a blank for each of the symbols `missing`
/// from its start.
pub fn answer_line(sequence: &Sequence, kept: &[usize], missing: usize) -> Line {
    let mut answer =
        Text::quote(if missing > 6 { "… ".into() } else { "_".repeat(missing) }).toned(Tone::Quiet);
    if missing == 0 || !kept.is_empty() {
        answer.push(&chip(Tone::Match, &symbols(sequence, kept, ANSWER)));
    }
    Line::new(Style::Symbols(""), answer)
}

/// A number given in digits, for a sentence: "1,024", or "about 1.2 × 10^30".
pub fn large(digits: &str) -> Text {
    match digits.len() {
        ..=15 => say!("{}", crate::text::group_digits(digits)),
        length => {
            say!("about {}.{} × 10{}", &digits[..1], &digits[1..2], crate::text::raised(length - 1))
        }
    }
}

/// The symbols after the first `from`, up to place `to`, for a sentence.
pub fn part(sequence: &Sequence, from: usize, to: usize) -> Text {
    let places: Vec<_> = (from + 1..=to).take(SHORT).collect();
    match sequence.unit {
        Unit::Word | Unit::Line | Unit::Item if from < to => {
            say!("{}[{}..{}]", sequence.name, from + 1, to)
        }
        _ => symbols(sequence, &places, 9),
    }
}

/// A panel's lines for X and Y up to `cell`, with the symbols of the `kept` cells lit.
pub fn kept_in_both(
    x: &Sequence,
    y: &Sequence,
    cell: Cell,
    kept: &[Cell],
    room: usize,
) -> [Line; 2] {
    let (rows, columns): (Vec<_>, Vec<_>) = kept.iter().map(|cell| (cell.i, cell.j)).unzip();
    [string_line(x, cell.i, &rows, room), string_line(y, cell.j, &columns, room)]
}
