//! The answer that a learner's program printed: a number, or the string or the list itself.

use lcs_lab_core::rule::{INFINITY, whole_number};

use crate::input::{Sequence, shorten};
use crate::settings::{Rules, Unit};
use crate::text::{Text, strong};

/// A value as programs print it.
pub fn number(text: &str) -> Option<i64> {
    match &*text.to_ascii_lowercase() {
        "inf" | "infinity" | "∞" => Some(INFINITY),
        "-inf" | "-infinity" | "-∞" => Some(-INFINITY),
        "true" => Some(1),
        "false" => Some(0),
        text => whole_number(text.strip_suffix(".0").unwrap_or(text)),
    }
}

/// What a line says the answer is, without the words before it and the quotes round it.
pub fn in_line(line: &str) -> &str {
    let start =
        [": ", "= ", " is "].iter().filter_map(|mark| Some(line.rfind(mark)? + mark.len())).max();
    line[start.unwrap_or(0)..].trim().trim_matches(['"', '\'', '“', '”'])
}

/// A string of letters may have been printed as a list of them.
pub fn symbols(text: &str, unit: Unit) -> Vec<&str> {
    let is_list = text.starts_with('[') && text.ends_with(']');
    Rules::from(if is_list { Unit::Item } else { unit }).split(text).collect()
}

pub fn is_subsequence_of(symbols: &[&str], string: &Sequence) -> bool {
    let mut rest = (1..=string.len()).map(|place| string.spelling(place));
    symbols.iter().all(|symbol| rest.any(|other| other == *symbol))
}

/// Whether `text` is right, as the number `best` or as a thing of that `worth`, and the words for it.
pub fn verdict(
    text: &str,
    worth: Option<Result<i64, &str>>,
    best: i64,
    spelled: &str,
) -> (bool, Text) {
    let (shown, best_words) = (strong(&Text::quote(shorten(text, 40))), strong(&spelled));
    match (number(text), worth) {
        (Some(number), _) if number == best || (number, best) == (-1, INFINITY) => {
            (true, say!("{} is the answer.", shown))
        }
        (_, Some(Ok(worth))) if worth == best => {
            let words = if spelled == "True" {
                say!("{} is one way.", shown)
            } else {
                say!("{} is one of the best, which give {}.", shown, best_words)
            };
            (true, words)
        }
        (None, Some(Ok(worth))) => (
            false,
            say!("{} is allowed, but gives {}. The best give {}.", shown, worth, best_words),
        ),
        (None, Some(Err(why))) => (false, say!("{} cannot be the answer. {}.", shown, why)),
        _ => (false, say!("Your program gives {}, but the answer is {}.", shown, best_words)),
    }
}
