//! Strings and lists as a textbook or a judge writes them: `X = ⟨A, B⟩`, `text1 = "abcde"`.

use lcs_lab_core::symbols::items::{BRACKETS, Items, QUOTES, enclosed};

/// What may stand before a name.
const PREAMBLES: [&str; 12] = [
    "Input:",
    "Input :",
    "String ",
    "std::string ",
    "string ",
    "const ",
    "let ",
    "var ",
    "val ",
    "char ",
    "int[] ",
    "Given ",
];

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum List {
    No,
    Doubtful,
    Sure,
}

fn is_number(item: &str) -> bool {
    let digits = item.strip_prefix(['-', '−', '+']).unwrap_or(item);
    digits
        .splitn(2, '.')
        .all(|part| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit()))
}

/// Whether `text` is a list, and not prose, code or a string of brackets.
pub fn list(text: &str) -> List {
    let (text, inside) = (text.trim(), enclosed(text));
    let mut items = Items::within(inside.unwrap_or(text));
    let mut count = 0;
    let mut words = 0;
    let mut letters = 0;
    let mut quotes = 0;
    while let Some((item, quoted)) = items.next_item() {
        count += 1;
        match item.chars().nth(1) {
            _ if quoted => quotes += 1,
            _ if is_number(item) => {}
            _ if !item.chars().all(|c| c.is_alphanumeric() || c == '_') => return List::No,
            None => letters += 1,
            Some(_) => words += 1,
        }
    }
    let has_commas = text.matches([',', ';']).count() + 1 >= count;
    let is_grouped = !text.contains(' ') && text.split(',').skip(1).all(|group| group.len() == 3);
    match (inside, count) {
        (_, ..2) => List::No,
        _ if words > 0 && !has_commas => List::No,
        // A block of statements.
        (Some(inside), _) if inside.trim_end().ends_with(';') => List::No,
        // These are the arguments of a call as often as not.
        (Some(_), 2) if text.starts_with('(') && words + letters > 0 => List::No,
        (Some(_), _) => List::Sure,
        (None, 2) if words + letters > 0 => List::No,
        (None, 2) if quotes == 2 && has_commas => List::Sure,
        (None, 2) => List::Doubtful,
        // A sentence starts with a capital, and its other words do not.
        (None, _)
            if words > 0
                && text.starts_with(char::is_uppercase)
                && text.matches(char::is_uppercase).count() == 1 =>
        {
            List::No
        }
        (None, _) if words > 0 || (is_grouped && letters + quotes == 0 && text.contains(',')) => {
            List::Doubtful
        }
        (None, _) => List::Sure,
    }
}

/// Takes `name =` off the front of `rest`.
fn name<'a>(rest: &mut &'a str) -> Option<&'a str> {
    let mut text = *rest;
    while let Some(after) = PREAMBLES.iter().find_map(|start| text.strip_prefix(start)) {
        text = after.trim_start();
    }
    let (name, after) = text.split_at(text.find(|c: char| !c.is_alphanumeric() && c != '_')?);
    *rest = after
        .trim_start_matches(['[', ']', ' '])
        .strip_prefix('=')
        .filter(|_| !name.is_empty())?
        .trim_start();
    Some(name)
}

/// Takes a quoted string, a list or a bare string in capitals off the front of `rest`.
fn value<'a>(rest: &mut &'a str, is_named: bool) -> Option<&'a str> {
    let text = *rest;
    let value;
    if let Some((open, close)) = QUOTES.into_iter().find(|(open, _)| text.starts_with(*open)) {
        (value, *rest) = text[open.len_utf8()..].split_once(close)?;
        return (!value.contains(['\n', '\r', '\\'])).then_some(value);
    }
    if let Some((_, close)) = BRACKETS.into_iter().find(|(open, _)| text.starts_with(*open)) {
        (value, *rest) = text.split_at(text.find(close)? + close.len_utf8());
        return (is_named && list(value) == List::Sure).then_some(value);
    }
    (value, *rest) =
        text.split_at(text.find(|c: char| !c.is_ascii_uppercase()).unwrap_or(text.len()));
    (is_named && value.len() >= 3).then_some(value)
}

/// The strings in `text`, if it has names or quotes around one or several, and nothing else.
pub fn unwrapped(text: &str) -> Option<Vec<&str>> {
    let mut rest = text.trim();
    let mut values = Vec::new();
    while !rest.is_empty() && values.len() < 3 {
        let named = name(&mut rest);
        // A bare value needs a textbook's name, or any constant in a program would be one.
        let is_named = named.is_some_and(|name| {
            !rest.starts_with(char::is_alphabetic)
                || name.trim_end_matches(char::is_numeric).len() == 1
                || name.ends_with(['1', '2'])
        });
        values.push(value(&mut rest, is_named)?);
        let ends = |c: char| c.is_whitespace() || (named.is_some() && ",;.".contains(c));
        rest = rest.trim_start_matches(ends);
        rest = rest.strip_prefix("and ").unwrap_or(rest);
        if named.is_none() && (values.len() > 1 || !rest.is_empty()) {
            return None;
        }
    }
    (rest.is_empty() && !values.is_empty()).then_some(values)
}

/// One line without the line end after it, if it has one.
pub fn without_line_end(text: &str) -> Option<&str> {
    let line = text.trim_end_matches(['\n', '\r']);
    (line.len() < text.len() && !line.is_empty() && !line.contains(['\n', '\r'])).then_some(line)
}
