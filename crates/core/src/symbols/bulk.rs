//! Text to numbered symbols and nothing else, as fast as can be, for the engine.

use std::borrow::Cow;

use foldhash::HashMap;

use super::{Case, Rules, Space, Unit};
use crate::Symbol;
use crate::engine::{MOST_SYMBOLS as MOST, TooLong};

/// Whether `text` is within the limit.
pub fn fits(text: &str, unit: Unit) -> bool {
    text.len() <= MOST || Rules::from(unit).split(text).nth(MOST).is_none()
}

/// The symbols of X and Y. A symbol of one ASCII character has
/// that character's code, and the others are numbered on from 128.
pub fn symbols(texts: [&str; 2], rules: Rules) -> Result<[Vec<Symbol>; 2], TooLong> {
    let Rules { unit, case, space } = rules;
    let mut numbers: HashMap<Cow<str>, Symbol> = HashMap::default();
    let mut lists = [Vec::new(), Vec::new()];
    for (side, (text, list)) in texts.into_iter().zip(&mut lists).enumerate() {
        let too_long = || TooLong { subject: ["X", "Y"][side], noun: unit.noun() };
        let code = |byte: u8| {
            Symbol::from(if case == Case::Ignore { byte.to_ascii_lowercase() } else { byte })
        };
        if rules.is_bytewise(text) {
            if text.len() > MOST {
                return Err(too_long());
            }
            list.extend(text.bytes().map(code));
            continue;
        }
        for spelling in rules.split(text) {
            if list.len() == MOST {
                return Err(too_long());
            }
            let as_it_is = (case, space) == (Case::Keep, Space::Keep)
                && spelling.is_ascii()
                && !spelling.starts_with('\r');
            let key = if as_it_is { Cow::from(spelling) } else { rules.key(spelling).into() };
            let unused = 128 + numbers.len() as Symbol;
            list.push(if let [byte] = key.as_bytes() {
                code(*byte)
            } else {
                *numbers.entry(key).or_insert(unused)
            });
        }
    }
    Ok(lists)
}
