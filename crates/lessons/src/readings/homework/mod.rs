//! Finds the strings and lists in a text, as a textbook, a judge or a program writes them.
//!
//! ```text
//! homework = (value | any other token)*
//! value    = (name ("=" | ":") any few tokens)? (quoted | bracketed | bare)
//! bracketed = open ((item | bracketed) ("," | ";")?)* close
//! bare     = word (","? word)*
//! ```
//!
//! The other tokens decide whether it is surely homework, or may be prose or code.

mod numbers;

use std::borrow::Cow;

use lcs_lab_core::problems::Shape;
use lcs_lab_core::symbols::items::BRACKETS;

use super::lists::{List, is_number, list};
use super::tokens::{Kind, Token, tokens, unquoted};

/// Longer text is a document.
const LONGEST: usize = 1_000_000;
const MOST_WORDS: usize = 80;
const WIDE_COMMAS: [char; 2] = ['，', '、'];

/// Words that only homework has near its strings.
const CUES: [&str; 22] = [
    "string",
    "strings",
    "sequence",
    "sequences",
    "subsequence",
    "substring",
    "lcs",
    "lis",
    "input",
    "given",
    "list",
    "lists",
    "array",
    "arrays",
    "aslist",
    "vec",
    "distance",
    "weights",
    "coins",
    "prices",
    "align",
    "words",
];
/// What follows one of these is no input.
const OUTPUTS: [&str; 5] = ["output", "explanation", "expected", "answer", "result"];
const JOINERS: [&str; 4] = ["and", "vs", "versus", "with"];
/// The usual names of X, of Y and of Z. Any name that ends in 1, 2 or 3 is one too.
const NAMES: [&[&str]; 3] = [
    &["x", "a", "s", "first", "source", "w", "wt", "weight", "weights"],
    &["y", "b", "t", "second", "target", "p", "v", "val", "value", "values", "profit", "profits"],
    &["z", "c", "third"],
];
const STRING_NAMES: [&str; 7] = ["str", "string", "text", "word", "seq", "sequence", "input"];

#[derive(Clone, Copy, PartialEq)]
enum Form {
    Quoted,
    List,
    /// A string with nothing round it.
    Bare,
}

struct Value<'a> {
    name: Option<&'a str>,
    form: Form,
    text: &'a str,
}

/// What a text holds.
#[derive(Debug, PartialEq)]
pub struct Homework<'a> {
    /// X first, by name where they have one.
    pub values: Vec<Cow<'a, str>>,
    /// The capacity or the amount.
    pub k: Option<&'a str>,
    pub is_sure: bool,
}

/// Which of X, Y and Z a name stands for.
fn place(name: &str) -> Option<usize> {
    let numbered = name.chars().next_back().and_then(|last| "123".find(last));
    numbered.or_else(|| {
        NAMES.iter().position(|names| names.iter().any(|known| known.eq_ignore_ascii_case(name)))
    })
}

struct Parser<'a> {
    text: &'a str,
    tokens: Vec<Token<'a>>,
    values: Vec<Value<'a>>,
    /// Whether the problem takes numbers, so that one number is never a string.
    is_numeric: bool,
    /// The single numbers that have a name, with that.
    numbers: Vec<[Token<'a>; 2]>,
    /// The tokens that are part of no value or name.
    others: Vec<Token<'a>>,
}

impl<'a> Parser<'a> {
    fn is(&self, at: usize, holds: impl Fn(Token) -> bool) -> bool {
        self.tokens.get(at).is_some_and(|token| holds(*token))
    }

    /// The text from one token up to, but not with, another.
    fn span(&self, from: usize, to: usize) -> &'a str {
        &self.text[self.tokens[from].start..self.tokens[to - 1].end()]
    }

    /// Where the value starts, if the token at `at` is a name. C puts `[]` after one, and a textbook `[1..m]`.
    fn name(&self, at: usize) -> Option<usize> {
        let is_sign = |at, signs| self.is(at, |token| token.is_sign(signs));
        let is_range = is_sign(at + 3, ".…");
        let closed = (at + 2..=at + if is_range { 8 } else { 3 })
            .find(|&close| is_sign(at + 1, "[") && is_sign(close, "]"));
        let sign = closed.unwrap_or(at) + 1;
        let is_single = !is_sign(sign + 1, "=:") || (is_sign(sign, ":") && is_sign(sign + 1, "="));
        let is_name =
            self.is(at, |token| token.kind == Kind::Word) && is_sign(sign, "=:") && is_single;
        is_name.then(|| sign + 1 + usize::from(is_sign(sign + 1, "=")))
    }

    /// Where the list ends that a bracket at `at` opens. A list of lists is a grid.
    fn bracketed(&self, at: usize, may_nest: bool) -> Option<usize> {
        let &(open, close) =
            BRACKETS.iter().find(|pair| self.tokens[at].kind == Kind::Sign(pair.0))?;
        let mut next = at + 1;
        loop {
            next = match self.tokens.get(next)?.kind {
                Kind::Sign(sign) if sign == close => return Some(next + 1),
                Kind::Sign(sign) if sign == open && may_nest => self.bracketed(next, false)?,
                Kind::Word | Kind::Quoted | Kind::Sign(',' | ';' | '\n') => next + 1,
                Kind::Sign(_) => return None,
            };
        }
    }

    fn list(&self, at: usize, is_named: bool) -> Option<usize> {
        let end = self.bracketed(at, true)?;
        let inside = &self.tokens[at + 1..end - 1];
        let is_grid = inside.first().is_some_and(|first| first.kind == self.tokens[at].kind)
            && inside.iter().all(|token| token.kind != Kind::Word || is_number(token.text))
            && inside.iter().any(|token| token.kind == Kind::Word);
        // Just after a word it is a subscript or a call, whose arguments may still be a list.
        let is_attached = at > 0
            && self
                .is(at - 1, |last| last.kind == Kind::Word && last.end() == self.tokens[at].start);
        let is_list = match is_attached {
            true => {
                self.tokens[at].is_sign("(")
                    && inside.len() >= 3
                    && inside.iter().all(|token| token.is_sign(",") || is_number(token.text))
            }
            false => {
                is_grid
                    || list(&self.span(at, end).replace(WIDE_COMMAS, ",")) == List::Sure
                    || (is_named && inside.is_empty())
            }
        };
        is_list.then_some(end)
    }

    /// Where the words from `at` on end, with or without commas between them.
    fn bare(&self, at: usize, is_item: fn(&str) -> bool) -> usize {
        let is_item = |at| {
            self.is(at, |token| {
                token.kind == Kind::Word && is_item(token.text) && !token.is_word(&JOINERS)
            }) && self.name(at).is_none()
        };
        let mut end = at;
        while let Some(next) = [end, end + 1].into_iter().find(|&next| {
            is_item(next) && (next == end || end > at && self.tokens[end].is_sign(","))
        }) {
            end = next + 1;
        }
        end
    }

    /// The bare value just after a name's sign, and where it ends.
    fn named_bare(&mut self, at: usize, name: Token<'a>) -> Option<(Option<Form>, usize)> {
        let end = self.bare(at, |_| true);
        if self.is_numeric && self.bare(at, is_number) == at + 1 {
            self.numbers.push([name, self.tokens[at]]);
            // Its unit, as in `6 kg`.
            return Some((None, if end == at + 2 { end } else { at + 1 }));
        }
        if end == at || self.is(end, |next| next.kind != Kind::Word && !next.is_sign(",;.?\n")) {
            return None;
        }
        let text = self.span(at, end);
        let is_short = |token: &Token| token.is_sign(",") || is_item(token.text);
        let names_string = place(name.text).is_some() || name.is_word(&STRING_NAMES);
        let form = match end - at {
            1 if is_number(text) && (name.is_word(&numbers::K_NAMES) || !names_string) => {
                self.numbers.push([name, self.tokens[at]]);
                None
            }
            2.. if self.tokens[at..end].iter().all(is_short) || list(text) != List::No => {
                Some(Form::List)
            }
            // `x = y` is code.
            1 if names_string && (text.len() > 1 || !text.contains(char::is_lowercase)) => {
                Some(Form::Bare)
            }
            2.. if name.is_word(&["x", "y"]) => Some(Form::Bare),
            _ => return None,
        };
        Some((form, end))
    }

    fn parse(&mut self) {
        let mut at = 0;
        // The latest name that has no value yet, and where its sign ends.
        let mut name: Option<(Token, usize)> = None;
        while let Some(&token) = self.tokens.get(at).filter(|_| self.others.len() <= MOST_WORDS) {
            if let Some(after) = self.name(at) {
                if token.is_word(&OUTPUTS) && !self.values.is_empty() {
                    return;
                }
                self.others.extend(name.map(|(unused, _)| unused));
                (name, at) = (Some((token, after)), after);
                continue;
            }
            let named_bare =
                name.filter(|name| name.1 == at).and_then(|(name, _)| self.named_bare(at, name));
            let bare_list = || {
                Some(self.bare(at, is_item)).filter(|&end| {
                    // Two items are enough where a full stop is all that there is besides.
                    let has_stop =
                        at == 0 && self.text[self.tokens[end.max(1) - 1].end()..].trim() == ".";
                    let is_spaced = has_stop && self.text.contains(", ");
                    end > at
                        && list(self.span(at, end))
                            >= if is_spaced { List::Doubtful } else { List::Sure }
                })
            };
            let found = match token.kind {
                Kind::Quoted => Some((Some(Form::Quoted), at + 1)),
                Kind::Word => named_bare.or_else(|| Some((Some(Form::List), bare_list()?))),
                Kind::Sign(_) => self.list(at, name.is_some()).map(|end| (Some(Form::List), end)),
            };
            let Some((form, end)) = found else {
                let is_over = token.is_sign(",;") || token.is_word(&JOINERS);
                self.others.extend(name.take_if(|_| is_over).map(|(unused, _)| unused));
                self.others.push(token);
                at += 1;
                continue;
            };
            let (name, text) = (name.take().map(|(name, _)| name.text), self.span(at, end));
            self.values.extend(form.map(|form| Value { name, form, text }));
            at = end;
        }
        self.others.extend(name.map(|(unused, _)| unused));
    }

    /// Takes two words for the strings, if they are all the words or the only ones in capitals.
    fn take_plain_words(&mut self) {
        let words = || {
            self.others
                .iter()
                .copied()
                .filter(|token| token.kind == Kind::Word && !token.is_word(&JOINERS))
        };
        let is_capitals = |token: &Token| {
            token.text.len() >= 3
                && token.text.bytes().all(|byte| byte.is_ascii_uppercase())
                && !token.is_word(&["lcs", "dna", "rna"])
        };
        let has_lines = self.text.trim().contains('\n');
        let found: Vec<_> = words()
            .filter(|token| is_capitals(token) || has_lines && words().count() == 2)
            .collect();
        let [x, y] = found[..] else { return };
        let is_between = |token: &&Token| (x.start..y.start).contains(&token.start);
        if self
            .others
            .iter()
            .filter(is_between)
            .any(|token| token.is_word(&JOINERS) || token.is_sign(",\n"))
        {
            self.others.retain(|token| ![x.start, y.start].contains(&token.start));
            self.values =
                [x, y].map(|token| Value { name: None, form: Form::Bare, text: token.text }).into();
        }
    }

    fn is_sure(&self) -> bool {
        let is_punctuation = |token: &Token| token.is_sign(",;.?\n") || token.is_word(&JOINERS);
        let is_named = self.values.iter().all(|value| value.name.is_some());
        let is_prose = |value: &Value| {
            value.form == Form::Quoted && value.text.contains([' ', ',', '.', '!', '?'])
        };
        let is_pair = self.values.len() > 1 && !self.values.iter().any(is_prose);
        let is_code = self.others.iter().any(|token| token.is_sign("(+/="));
        // Two lines of one word may as well be one string.
        let is_bare =
            self.values.iter().all(|value| value.form == Form::Bare && value.name.is_none());
        let is_joined = self.others.iter().any(|token| token.is_word(&JOINERS));
        match self.others.iter().any(|token| token.is_word(&CUES)) {
            true => true,
            false if is_bare => is_joined && self.others.iter().all(is_punctuation),
            false => self.others.iter().all(is_punctuation) || !is_code && (is_named || is_pair),
        }
    }
}

/// Whether a word with no name before it can be an item of a list with no brackets.
fn is_item(word: &str) -> bool {
    is_number(word) || word.chars().count() == 1
}

impl<'a> Value<'a> {
    /// As a field should hold it. A list that might not be known for one gets brackets.
    fn contents(&self) -> Cow<'a, str> {
        match self.form {
            Form::Quoted => unquoted(self.text).into(),
            Form::List
                if self.text.starts_with(char::is_alphanumeric)
                    && list(self.text) != List::Sure =>
            {
                format!("[{}]", self.text).into()
            }
            Form::List if self.text.contains(WIDE_COMMAS) => {
                self.text.replace(WIDE_COMMAS, ",").into()
            }
            Form::List | Form::Bare => self.text.into(),
        }
    }
}

/// One word with a sentence's stop after it, or DNA between its two ends.
fn lone_word(text: &str) -> Option<Homework<'_>> {
    let is_word =
        |word: &&str| word.len() >= 3 && word.bytes().all(|byte| byte.is_ascii_alphabetic());
    let ends = ['\'', '′', '’'];
    let strand =
        || text.strip_prefix('5')?.strip_prefix(ends)?.strip_suffix(ends)?.strip_suffix('3');
    let word = text
        .strip_suffix(['.', ','])
        .or(strand().map(|strand| strand.trim_matches(['-', '–', ' '])))
        .filter(is_word)?;
    let [has_small, has_capital] =
        [char::is_lowercase, char::is_uppercase].map(|case| word.contains(case));
    (has_small != has_capital).then(|| Homework {
        values: vec![word.into()],
        k: None,
        is_sure: has_capital,
    })
}

/// The strings and lists in `text`, if it has any, with more than white space round them. `numeric`
/// is the shape of the problem, if that is about numbers.
pub fn find(text: &str, numeric: Option<Shape>) -> Option<Homework<'_>> {
    let tokens = (text.len() <= LONGEST).then(|| tokens(text))?;
    let mut parser = Parser {
        text,
        tokens,
        values: Vec::new(),
        is_numeric: numeric.is_some(),
        numbers: Vec::new(),
        others: Vec::new(),
    };
    parser.parse();
    if parser.others.len() > MOST_WORDS {
        return None;
    }
    if parser.values.is_empty() {
        parser.take_plain_words();
    }
    if parser.values.is_empty() {
        return lone_word(text.trim());
    }
    numeric.inspect(|&shape| parser.drop_spare_list(shape));
    let k = parser.take_k(numeric);
    let is_sure = parser.is_sure();
    let mut values = parser.values;
    if values.iter().all(|value| value.name.and_then(place).is_some()) {
        values.sort_by_key(|value| value.name.and_then(place));
    }
    let is_worth_saying = match &values[..] {
        [] => false,
        [only] => {
            only.contents() != text.trim()
                && (is_sure || only.name.is_some() || only.form == Form::List)
        }
        _ => true,
    };
    is_worth_saying.then(|| Homework {
        values: values.iter().map(Value::contents).collect(),
        k,
        is_sure,
    })
}

/// `text` without its brackets, quotes and equals signs, if it has some and more besides.
pub fn without_marks(text: &str) -> Option<String> {
    let is_mark = |c| "[](){}⟨⟩〈〉=\"“”„«»`".contains(c);
    let bare = text.trim().trim_matches(['<', '>', '\'', '‘', '’']);
    let plain = bare.replace(is_mark, "");
    (plain.len() < text.trim().len() && plain.contains(char::is_alphanumeric))
        .then(|| plain.trim().into())
}
