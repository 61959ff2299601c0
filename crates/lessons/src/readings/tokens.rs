//! Homework as words, quoted strings and signs.

use lcs_lab_core::symbols::items::QUOTES;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// Letters and digits, or a number with its sign and its point.
    Word,
    Quoted,
    /// Any other character. A line end is `'\n'`, and a wide comma is a plain one.
    Sign(char),
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub start: usize,
}

impl Token<'_> {
    pub fn end(self) -> usize {
        self.start + self.text.len()
    }

    pub fn is_sign(self, signs: &str) -> bool {
        matches!(self.kind, Kind::Sign(sign) if signs.contains(sign))
    }

    pub fn is_word(self, words: &[&str]) -> bool {
        words.iter().any(|word| word.eq_ignore_ascii_case(self.text))
    }
}

fn is_in_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// The length of the word that `rest` starts with.
fn word(rest: &str) -> usize {
    let goes_on = |(at, c): (usize, char)| {
        let before_digit =
            rest[at + c.len_utf8()..].starts_with(|next: char| next.is_ascii_digit());
        let after_digit = rest[..at].ends_with(|last: char| last.is_ascii_digit());
        is_in_word(c)
            || before_digit && (at == 0 && matches!(c, '-' | '−') || after_digit && c == '.')
    };
    rest.char_indices().find(|&place| !goes_on(place)).map_or(rest.len(), |(at, _)| at)
}

/// The length of the quoted string that `rest` starts with.
fn quoted(rest: &str) -> Option<usize> {
    let (open, close) = QUOTES
        .into_iter()
        .chain([('`', '`'), ('«', '»'), ('„', '“'), ('”', '”')])
        .find(|pair| rest.starts_with(pair.0))?;
    let inside = &rest[open.len_utf8()..];
    let mut is_escaped = false;
    let end = inside.find(|c| {
        let is_plain = !std::mem::replace(&mut is_escaped, false);
        is_escaped = is_plain && c == '\\';
        is_plain && (c == open || c == close) || c == '\n' || c == '\r'
    })?;
    let after = inside[end..].strip_prefix(close)?;
    (!after.starts_with(is_in_word)).then_some(rest.len() - after.len())
}

/// What stands between the quotes of a string, with its escapes read as programs do.
pub fn unquoted(text: &str) -> String {
    let mut inside = text.chars();
    _ = (inside.next(), inside.next_back());
    let mut plain = String::new();
    while let Some(c) = inside.next() {
        match (c, inside.clone().next()) {
            ('\\', Some(next @ ('\\' | '"' | '\'' | 'n' | 't'))) => {
                inside.next();
                plain.push(match next {
                    'n' => '\n',
                    't' => '\t',
                    other => other,
                });
            }
            _ => plain.push(c),
        }
    }
    plain
}

pub fn tokens(text: &str) -> Vec<Token<'_>> {
    let mut tokens = Vec::new();
    let mut start = 0;
    while let Some(first) = text[start..].chars().next() {
        let rest = &text[start..];
        // After a letter, a quote is an apostrophe.
        let string = (!text[..start].ends_with(is_in_word)).then(|| quoted(rest)).flatten();
        let (kind, length) = match (string, word(rest), first) {
            (Some(length), ..) => (Kind::Quoted, length),
            (_, length @ 1.., _) => (Kind::Word, length),
            (.., '\r') => (Kind::Sign('\n'), 1),
            (.., '，' | '、') => (Kind::Sign(','), first.len_utf8()),
            (.., '；' | '。') => (Kind::Sign(';'), first.len_utf8()),
            (.., '：' | '＝' | '←') => (Kind::Sign('='), first.len_utf8()),
            _ => (Kind::Sign(first), first.len_utf8()),
        };
        if kind == Kind::Sign('\n') || !first.is_whitespace() {
            tokens.push(Token { kind, text: &rest[..length], start });
        }
        start += length;
    }
    tokens
}
