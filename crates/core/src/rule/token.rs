//! A rule's text as tokens: loosely, for colouring it, and with Python's layout, for parsing it.

use super::{RuleError, Span};

/// These bound the depth of the tree, and so of the stack that parses and evaluates it.
const DEEPEST_BRACKETS: usize = 20;
const DEEPEST_BLOCKS: usize = 12;
const LONGEST_STATEMENT: usize = 400;
/// Python measures indentation with a tab of each of these widths, and the two must agree.
const TABS: Indentation = [8, 1];
type Indentation = [usize; 2];

const KEYWORDS: [&str; 35] = [
    "def", "return", "if", "elif", "else", "for", "in", "and", "or", "not", "True", "False",
    "pass", "import", "from", "while", "lambda", "class", "try", "except", "with", "is", "None",
    "break", "continue", "global", "nonlocal", "assert", "del", "raise", "yield", "as", "async",
    "await", "finally",
];
const PAIRS: [&str; 20] = [
    "...", "//=", "==", "!=", "<=", ">=", "//", "+=", "-=", "*=", "%=", "->", "**", "&&", "||",
    "++", ":=", "<<", ">>", "=>",
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Class {
    Name,
    Keyword,
    Number,
    Text,
    /// Quoted text with no end.
    Unclosed,
    Sign,
    Comment,
    Space,
    Newline,
    Indent,
    Dedent,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Token<'a> {
    pub class: Class,
    pub text: &'a str,
    pub span: Span,
}

/// A word processor and a phone both curl quotes, and not always the right way.
fn closers(open: char) -> Option<&'static [char]> {
    match open {
        '"' => Some(&['"']),
        '\'' => Some(&['\'']),
        '“' | '”' | '„' => Some(&['”', '“']),
        '‘' | '’' => Some(&['’', '‘']),
        _ => None,
    }
}

/// The class and the length of the quoted text at the start of `rest`.
fn quoted(rest: &str, closers: &[char]) -> (Class, usize) {
    let is_triple = rest.chars().take(3).filter(|c| closers.contains(c)).count() == 3;
    let marks = if is_triple { 3 } else { 1 };
    let mut run = 0;
    let mut escaped = false;
    for (at, c) in rest.char_indices().skip(marks) {
        if !is_triple && matches!(c, '\n' | '\r') {
            return (Class::Unclosed, at);
        }
        run = if closers.contains(&c) && !escaped { run + 1 } else { 0 };
        escaped = c == '\\' && !escaped;
        if run == marks {
            return (Class::Text, at + c.len_utf8());
        }
    }
    (Class::Unclosed, rest.len())
}

/// Tokens that together are all of `text`.
pub fn scan(text: &str) -> impl Iterator<Item = Token<'_>> {
    let mut start = 0;
    std::iter::from_fn(move || {
        let rest = &text[start..];
        let first = rest.chars().next()?;
        let run = |holds: fn(char) -> bool| rest.find(|c| !holds(c)).unwrap_or(rest.len());
        let is_space = |c: char| c == '\u{feff}' || c.is_whitespace() && !matches!(c, '\n' | '\r');
        let (class, length) = match first {
            '\r' if rest.starts_with("\r\n") => (Class::Newline, 2),
            '\n' | '\r' => (Class::Newline, 1),
            '\\' if rest[1..].starts_with("\r\n") => (Class::Space, 3),
            '\\' if rest[1..].starts_with('\n') => (Class::Space, 2),
            '#' => (Class::Comment, run(|c| !matches!(c, '\n' | '\r'))),
            '0'..='9' => {
                (Class::Number, run(|c| c.is_ascii_alphanumeric() || matches!(c, '_' | '.')))
            }
            _ if is_space(first) => (Class::Space, run(is_space)),
            _ if first.is_alphabetic() || first == '_' => {
                let length = run(|c| c.is_alphabetic() || c.is_ascii_digit() || c == '_');
                (
                    if KEYWORDS.contains(&&rest[..length]) { Class::Keyword } else { Class::Name },
                    length,
                )
            }
            _ => match (closers(first), PAIRS.iter().find(|pair| rest.starts_with(**pair))) {
                (Some(closers), _) => quoted(rest, closers),
                (_, pair) => (Class::Sign, pair.map_or(first.len_utf8(), |pair| pair.len())),
            },
        };
        let span = Span { start, end: start + length };
        start = span.end;
        Some(Token { class, text: &rest[..length], span })
    })
}

/// The statements, each with its indentation, and without comments or the line ends in brackets.
fn logical_lines(text: &str) -> Result<Vec<(Indentation, Vec<Token<'_>>)>, RuleError> {
    let mut lines = vec![([0; 2], Vec::<Token>::new())];
    let mut open = Vec::<Token>::new();
    for mut token in scan(text) {
        let last = lines.len() - 1;
        let (indent, line) = &mut lines[last];
        match (token.class, token.text) {
            (Class::Space, space) if line.is_empty() => {
                *indent = TABS.map(|tab| {
                    let widths = space.chars().filter(|&c| c != '\u{feff}');
                    widths.fold(0, |at, c| if c == '\t' { at / tab * tab + tab } else { at + 1 })
                });
            }
            (Class::Newline, _) if open.is_empty() => lines.push(([0; 2], Vec::new())),
            (Class::Space | Class::Comment | Class::Newline, _) => {}
            (Class::Unclosed, _) => {
                return Err(RuleError::at(token.span, "This quote is never closed."));
            }
            (_, sign) => {
                match sign {
                    "(" | "[" => open.push(token),
                    ")" | "]"
                        if open.pop().is_none_or(|open| (open.text == "(") != (sign == ")")) =>
                    {
                        return Err(RuleError::at(
                            token.span,
                            format!("This {sign} closes no bracket of its kind."),
                        ));
                    }
                    "−" | "–" => token.text = "-",
                    "…" => token.text = "...",
                    _ => {}
                }
                line.push(token);
                if open.len() > DEEPEST_BRACKETS || line.len() > LONGEST_STATEMENT {
                    let words = "This statement is too long or has too many brackets. Give its parts names.";
                    return Err(RuleError::at(token.span, words));
                }
            }
        }
    }
    if let Some(bracket) = open.pop() {
        return Err(RuleError::at(bracket.span, format!("This {} is never closed.", bracket.text)));
    }
    Ok(lines)
}

/// The tokens for the parser. The first line's indentation counts as none, as after a paste.
pub(super) fn lay_out(text: &str) -> Result<Vec<Token<'_>>, RuleError> {
    let mut tokens = Vec::new();
    let mut levels = Vec::new();
    let mark = |class, span| Token { class, text: "", span };
    for (indent, line) in logical_lines(text)? {
        let Some((first, last)) = line.first().zip(line.last()) else { continue };
        let (start, end) = (first.span, last.span);
        let is_ambiguous =
            |level: &Indentation| indent[0].cmp(&level[0]) != indent[1].cmp(&level[1]);
        if levels.iter().any(is_ambiguous) {
            let words =
                "The indentation mixes tabs and spaces, which Python refuses. Use only spaces.";
            return Err(RuleError::at(start, words));
        }
        match levels.last() {
            None => levels.push(indent),
            Some(&level) if indent > level && levels.len() > DEEPEST_BLOCKS => {
                return Err(RuleError::at(start, "This is indented too many levels deep."));
            }
            Some(&level) if indent > level => {
                levels.push(indent);
                tokens.push(mark(Class::Indent, start));
            }
            Some(_) if !levels.contains(&indent) => {
                return Err(RuleError::at(
                    start,
                    "This line’s indentation matches no line above it.",
                ));
            }
            Some(_) => {
                while levels.pop_if(|level| *level > indent).is_some() {
                    tokens.push(mark(Class::Dedent, start));
                }
            }
        }
        tokens.extend(line);
        tokens.push(mark(Class::Newline, end));
    }
    let end = tokens.last().map_or(Span::default(), |last| last.span);
    tokens.extend(levels.iter().skip(1).map(|_| mark(Class::Dedent, end)));
    Ok(tokens)
}
