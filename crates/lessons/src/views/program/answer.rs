//! What a program gives as its answer.

use std::sync::Arc;

use super::recording::Ending;
use crate::lesson::Datum;
use crate::settings::Unit;
use crate::table::answer;

/// The words that may follow a number at the end of a sentence.
const NOUNS: [&str; 12] = [
    "letter",
    "character",
    "char",
    "symbol",
    "element",
    "long",
    "way",
    "coin",
    "edit",
    "operation",
    "step",
    "multiplication",
];

fn word(word: &str) -> Datum {
    match (answer::number(word), &*word.to_ascii_lowercase()) {
        (_, "true" | "yes" | "possible") => Datum::Truth(true),
        (_, "false" | "no" | "impossible") => Datum::Truth(false),
        (Some(number), _) if number.abs() == i64::MAX => {
            Datum::Float(number as f64 * f64::INFINITY)
        }
        (Some(number), _) => Datum::Whole(number),
        (None, _) => Datum::Text(word.to_owned().into()),
    }
}

fn last_word(line: &str) -> Datum {
    let mut words = line.trim_end().rsplit([' ', '\t', ':', '=']);
    let last = words.next().unwrap_or_default().trim_end_matches(['.', '!']);
    let before = words.next().unwrap_or_default();
    match (word(before), word(last.trim_matches(['"', '\'']))) {
        (number @ Datum::Whole(_), _) if NOUNS.contains(&last.trim_end_matches('s')) => number,
        (_, Datum::Truth(holds)) if before.eq_ignore_ascii_case("not") => Datum::Truth(!holds),
        (_, last) => last,
    }
}

/// The call's value or, with none, the last word that was printed. A list may be several words.
pub fn answer_of(ending: &Ending, printed: &str) -> Datum {
    if ending.answer != Datum::None {
        return ending.answer.clone();
    }
    let line = printed.lines().rfind(|line| !line.trim().is_empty()).unwrap_or_default();
    match line.rfind('[').filter(|_| line.trim_end().ends_with(']')) {
        _ if printed.is_empty() => Datum::None,
        Some(start) => Datum::Items(Arc::new(
            answer::symbols(line[start..].trim_end(), Unit::Item).into_iter().map(word).collect(),
        )),
        // An empty string was printed last if the line ends with a space.
        None if [": ", "is ", "= "].iter().any(|end| line.ends_with(end)) => word(""),
        None => last_word(line),
    }
}

/// The numbers on the last line, if the line above has their count. Judges ask for a subsequence so.
pub fn counted_list(printed: &str) -> Option<Datum> {
    let mut lines = printed.lines().rev().filter(|line| !line.trim().is_empty());
    let numbers: Vec<_> = lines.next()?.split_whitespace().map(word).collect();
    (word(lines.next()?.trim()) == Datum::Whole(numbers.len() as i64))
        .then(|| Datum::Items(Arc::new(numbers)))
}

/// The number and the thing itself, if an answer is a pair of those in either order.
pub fn number_and_thing(answer: &Datum) -> Option<[&Datum; 2]> {
    let Datum::Items(items) = answer else { return None };
    match &items[..] {
        [number, thing @ (Datum::Text(_) | Datum::Items(_))]
        | [thing @ (Datum::Text(_) | Datum::Items(_)), number] => {
            number.is_number().then_some([number, thing])
        }
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_answer_is_found_at_the_end_of_a_sentence() {
        for (printed, expected) in [
            ("The LCS has 2 letters.\n", Datum::Whole(2)),
            ("2 ab\n", Datum::Text("ab".to_owned().into())),
            ("length=3\n\n", Datum::Whole(3)),
            ("\n", Datum::Text(String::new().into())),
            ("Possible\n", Datum::Truth(true)),
            ("Not possible\n", Datum::Truth(false)),
            ("LCS is \n", Datum::Text(String::new().into())),
        ] {
            assert_eq!(answer_of(&Ending::default(), printed), expected, "{printed}");
        }
    }
}
