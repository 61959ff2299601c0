//! The items of a list, as a textbook or a program writes one.

pub const BRACKETS: [(char, char); 7] = [
    ('[', ']'),
    ('(', ')'),
    ('{', '}'),
    ('<', '>'),
    ('⟨', '⟩'),
    ('\u{2329}', '\u{232a}'),
    ('〈', '〉'),
];
pub const QUOTES: [(char, char); 4] = [('"', '"'), ('\'', '\''), ('“', '”'), ('‘', '’')];

pub fn ends_item(c: char) -> bool {
    matches!(c, ',' | ';') || c.is_whitespace()
}

/// What is inside the brackets, if one pair of them encloses all of `text`.
pub fn enclosed(text: &str) -> Option<&str> {
    let text = text.trim();
    let &(open, close) = BRACKETS.iter().find(|(open, _)| text.starts_with(*open))?;
    let inside = text.strip_prefix(open)?.strip_suffix(close)?;
    // In `(a) (b)` the first bracket closes early.
    let mut items = Items::within(inside);
    let mut depth = 0_usize;
    while let Some((item, quoted)) = items.next_item() {
        for c in item.chars().filter(|_| !quoted) {
            depth = (depth + usize::from(c == open)).checked_sub(usize::from(c == close))?;
        }
    }
    Some(inside)
}

pub struct Items<'a> {
    rest: &'a str,
    /// The kinds of quote that nothing further on closes. Seeking each again would be quadratic.
    unclosed: [bool; QUOTES.len()],
}

impl<'a> Items<'a> {
    pub fn new(text: &'a str) -> Self {
        Self::within(enclosed(text).unwrap_or(text))
    }

    pub fn within(rest: &'a str) -> Self {
        Self { rest, unclosed: Default::default() }
    }

    /// The next item, and whether it was in quotes.
    pub fn next_item(&mut self) -> Option<(&'a str, bool)> {
        self.rest = self.rest.trim_start_matches(ends_item);
        for (&(open, close), unclosed) in QUOTES.iter().zip(&mut self.unclosed) {
            let Some(inside) = self.rest.strip_prefix(open).filter(|_| !*unclosed) else {
                continue;
            };
            let mut ends =
                inside.match_indices(close).map(|(at, mark)| (at, &inside[at + mark.len()..]));
            match ends.find(|(_, after)| after.chars().next().is_none_or(ends_item)) {
                Some((end, after)) => {
                    self.rest = after;
                    return Some((&inside[..end], true));
                }
                None => *unclosed = true,
            }
        }
        let item;
        (item, self.rest) =
            self.rest.split_at(self.rest.find(ends_item).unwrap_or(self.rest.len()));
        (!item.is_empty()).then_some((item, false))
    }
}

impl<'a> Iterator for Items<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        self.next_item().map(|(item, _)| item)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_list_loses_one_pair_of_brackets_and_the_quotes_round_an_item() {
        for (text, items) in [
            (" [10, -5;2.5\n7 ]\n", &["10", "-5", "2.5", "7"][..]),
            ("⟨A,,B⟩", &["A", "B"]),
            ("[[1]]", &["[1]"]),
            ("(a) (b)", &["(a)", "(b)"]),
            ("[1, 2)", &["[1", "2)"]),
            (r#"["a, b", ']', “”, 'don't stop']"#, &["a, b", "]", "", "don't stop"]),
            ("'tis \"so", &["'tis", "\"so"]),
            ("{}", &[]),
        ] {
            assert_eq!(Items::new(text).collect::<Vec<_>>(), items, "{text}");
        }
    }
}
