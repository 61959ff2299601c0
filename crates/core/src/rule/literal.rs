//! Numbers and quoted text, as Python reads them.

use super::value::{LARGEST, TOO_LARGE};

pub fn number(text: &str) -> Result<i64, &'static str> {
    let is_digits =
        |group: &str| !group.is_empty() && group.bytes().all(|byte| byte.is_ascii_digit());
    if !text.split('_').all(is_digits) {
        return Err(
            "A rule supports only whole numbers in plain digits, and inf. To multiply, write *.",
        );
    }
    match text.replace('_', "").parse() {
        Ok(1..) if text.starts_with('0') => {
            Err("Python does not allow a 0 before a number’s digits.")
        }
        Ok(number @ ..=LARGEST) => Ok(number),
        _ => Err(TOO_LARGE),
    }
}

/// What stands between the quotes, with its escapes read.
pub fn text(quoted: &str) -> Result<String, &'static str> {
    let all: Vec<_> = quoted.replace("\r\n", "\n").chars().collect();
    let marks = if all.len() >= 6 && all[1..3] == [all[0]; 2] { 3 } else { 1 };
    let mut rest = &all[marks..all.len() - marks];
    let mut plain = String::new();
    while let Some((&first, after)) = rest.split_first() {
        let (meant, length) = if first == '\\' { escape(after)? } else { (Some(first), 0) };
        plain.extend(meant);
        rest = &after[length..];
    }
    Ok(plain)
}

/// What a backslash means before `rest`, and how much of that it takes.
fn escape(rest: &[char]) -> Result<(Option<char>, usize), &'static str> {
    let code = |digits: Option<&[char]>, radix| {
        let number = digits.and_then(|digits| {
            digits.iter().try_fold(0_u32, |number, c| Some(number * radix + c.to_digit(radix)?))
        });
        number
            .and_then(char::from_u32)
            .ok_or("A backslash in this text starts a code that is no character.")
    };
    let hexadecimal = |digits: usize| Ok((Some(code(rest.get(1..=digits), 16)?), digits + 1));
    let simple = |meant| Ok((Some(meant), 1));
    match rest.first() {
        Some('\n') => Ok((None, 1)),
        Some(&same @ ('\\' | '"' | '\'')) => simple(same),
        Some('a') => simple('\x07'),
        Some('b') => simple('\x08'),
        Some('f') => simple('\x0c'),
        Some('n') => simple('\n'),
        Some('r') => simple('\r'),
        Some('t') => simple('\t'),
        Some('v') => simple('\x0b'),
        Some('x') => hexadecimal(2),
        Some('u') => hexadecimal(4),
        Some('U') => hexadecimal(8),
        Some('0'..='7') => {
            let digits = rest.iter().take(3).take_while(|c| c.is_digit(8)).count();
            Ok((Some(code(Some(&rest[..digits]), 8)?), digits))
        }
        Some('N') => Err("A rule does not support \\N{…}. Write the character itself."),
        _ => Ok((Some('\\'), 0)),
    }
}
