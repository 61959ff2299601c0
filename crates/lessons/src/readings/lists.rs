//! Whether a text is a list, and not prose, code or a string of brackets.

use lcs_lab_core::symbols::items::{Items, enclosed};

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum List {
    No,
    Doubtful,
    Sure,
}

pub fn is_number(item: &str) -> bool {
    let digits = item.strip_prefix(['-', '−', '+']).unwrap_or(item);
    digits
        .splitn(2, '.')
        .all(|part| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit()))
}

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
        (Some(_), 1)
            if words == 0 && !text.starts_with('(') && !text.contains(char::is_lowercase) =>
        {
            List::Sure
        }
        (Some(_), 1) if quotes == 1 && text.starts_with('[') => List::Sure,
        (_, ..2) => List::No,
        _ if words > 0 && !has_commas => List::No,
        // A block of statements.
        (Some(inside), _) if inside.trim_end().ends_with(';') => List::No,
        // These are the arguments of a call as often as not.
        (Some(_), 2) if text.starts_with('(') && words + letters > 0 => List::No,
        (Some(_), _) => List::Sure,
        (None, 2) if letters > 0 && !has_commas => List::No,
        (None, 2) if quotes == 2 && has_commas => List::Sure,
        (None, 2) if words == 0 => List::Doubtful,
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
