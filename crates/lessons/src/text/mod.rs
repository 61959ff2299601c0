//! Sentences as data: runs of text, each with a meaning that the screen turns into a style.
//!
//! Users' text only ever travels inside a [`Span`], never inside a template, so it stays text.

use lcs_lab_core::symbols::isolated;

pub use self::notation::Notation;
use crate::cell::{Arrow, Cell};

/// Fills each `{}` of a template with the next argument, keeping the argument's styles.
#[macro_export]
macro_rules! say {
    ($template:expr $(, $argument:expr)* $(,)?) => {
        $crate::text::Text::fill($template, &[$(&$argument),*])
    };
}

// After the macro, which it uses.
mod notation;

/// What something on screen means. A tone has one colour and one outline in every view.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tone {
    #[default]
    Plain,
    /// Not solved yet, or never asked for.
    Empty,
    /// True but beside the point, like the zeros of row 0.
    Quiet,
    /// Being written, or where the method is now.
    Write,
    /// Being read.
    Read,
    /// Answered from the memo.
    Hit,
    /// A match, or a symbol kept.
    Match,
    /// The chain being followed: the path or the call stack.
    Path,
    /// Solved by memoization as well as by tabulation: the path's colour without its outline.
    Shared,
    /// Computed earlier and no longer held.
    Forgotten,
    /// Where a learner's rule fails.
    Undefined,
    /// No subproblem at all, such as an interval that ends before it starts.
    Unused,
    /// Work that another method avoids.
    Skipped,
    /// In X and not in the LCS.
    Removed,
    /// In Y and not in the LCS.
    Added,
}

impl Tone {
    /// What it says of a cell, where no legend has words of its own.
    pub fn meaning(self) -> Option<&'static str> {
        match self {
            Self::Plain | Self::Empty | Self::Quiet | Self::Added => None,
            Self::Write => Some("Writing"),
            Self::Read => Some("Reading"),
            Self::Hit => Some("Memo hit"),
            Self::Match => Some("Match"),
            Self::Path => Some("Path"),
            Self::Shared => Some("Solved by both"),
            Self::Forgotten => Some("Forgotten"),
            Self::Undefined => Some("Undefined"),
            Self::Unused => Some("Unused"),
            Self::Skipped => Some("Skipped"),
            Self::Removed => Some("Mistake"),
        }
    }

    /// The name of its colour, unless that is a grey.
    pub fn hue(self) -> Option<&'static str> {
        match self {
            Self::Plain
            | Self::Empty
            | Self::Quiet
            | Self::Forgotten
            | Self::Undefined
            | Self::Unused
            | Self::Skipped => None,
            Self::Hit => Some("read"),
            Self::Shared => Some("path"),
            _ => Some(self.class()),
        }
    }

    /// The CSS class that gives the tone its colours.
    pub fn class(self) -> &'static str {
        match self {
            Self::Plain => "plain",
            Self::Empty => "empty",
            Self::Quiet => "quiet",
            Self::Write => "write",
            Self::Read => "read",
            Self::Hit => "hit",
            Self::Match => "match",
            Self::Path => "path",
            Self::Shared => "shared",
            Self::Forgotten => "forgotten",
            Self::Undefined => "undefined",
            Self::Unused => "unused",
            Self::Skipped => "skipped",
            Self::Removed => "removed",
            Self::Added => "added",
        }
    }
}

/// A run of text in one style.
#[derive(Clone, Debug, PartialEq)]
pub struct Span {
    pub text: String,
    pub tone: Option<Tone>,
    /// The user's own symbols: set in fixed width, and isolated from the direction around them.
    pub quoted: bool,
}

/// A styled line or paragraph.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Text(pub Vec<Span>);

impl Text {
    pub fn fill(template: &str, arguments: &[&dyn Say]) -> Self {
        debug_assert_eq!(template.matches("{}").count(), arguments.len(), "{template}");
        let mut text = Self::default();
        let mut rest = template;
        let mut arguments = arguments.iter();
        while let (Some(at), Some(argument)) = (rest.find('{'), arguments.next()) {
            text.push_str(&rest[..at]);
            argument.say(&mut text);
            rest = &rest[at + 2..];
        }
        text.push_str(rest);
        text
    }

    /// The user's own symbols.
    pub fn quote(text: String) -> Self {
        Self(vec![Span { text, tone: None, quoted: true }])
    }

    /// The same text, all in `tone`. [`Tone::Plain`] is bold.
    pub fn toned(mut self, tone: Tone) -> Self {
        for span in &mut self.0 {
            span.tone = Some(tone);
        }
        self
    }

    pub fn push(&mut self, more: &dyn Say) {
        more.say(self);
    }

    /// Adds the user's own symbols, to the last span if that has the same style.
    pub fn push_quoted(&mut self, more: &str, tone: Option<Tone>) {
        self.push_span(more, tone, true);
    }

    fn push_str(&mut self, more: &str) {
        self.push_span(more, None, false);
    }

    fn push_span(&mut self, more: &str, tone: Option<Tone>, quoted: bool) {
        match self.0.last_mut() {
            Some(last) if last.tone == tone && last.quoted == quoted => last.text.push_str(more),
            _ if more.is_empty() => {}
            _ => self.0.push(Span { text: more.into(), tone, quoted }),
        }
    }

    /// The number of characters.
    pub fn length(&self) -> usize {
        self.0.iter().map(|span| span.text.chars().count()).sum()
    }

    /// The text without styles. A quotation that may run right to left is wrapped in Unicode
    /// isolates, so that it cannot reorder the words around it.
    pub fn plain(&self) -> String {
        let mut plain = String::new();
        for span in &self.0 {
            plain += &if span.quoted { isolated(&span.text) } else { span.text.as_str().into() };
        }
        plain
    }
}

/// Something that can fill a gap in a template.
pub trait Say {
    fn say(&self, text: &mut Text);
}

impl Say for Text {
    fn say(&self, text: &mut Text) {
        for span in &self.0 {
            text.push_span(&span.text, span.tone, span.quoted);
        }
    }
}

impl Say for &str {
    fn say(&self, text: &mut Text) {
        text.push_str(self);
    }
}

impl Say for String {
    fn say(&self, text: &mut Text) {
        text.push_str(self);
    }
}

/// An index or a value, in bare digits.
impl Say for usize {
    fn say(&self, text: &mut Text) {
        text.push_str(&self.to_string());
    }
}

impl Say for i64 {
    fn say(&self, text: &mut Text) {
        text.push_str(&self.to_string());
    }
}

/// A count, with its thousands grouped.
impl Say for u64 {
    fn say(&self, text: &mut Text) {
        text.push_str(&grouped(*self));
    }
}

impl Say for Arrow {
    fn say(&self, text: &mut Text) {
        text.push_str(self.glyph());
    }
}

/// As the views name it that have no choice of notation.
impl Say for Cell {
    fn say(&self, text: &mut Text) {
        text.push(&Notation::Dp.cell(*self));
    }
}

/// `what` as a coloured chip.
pub fn chip(tone: Tone, what: &dyn Say) -> Text {
    Text::fill("{}", &[what]).toned(tone)
}

/// `what` in bold.
pub fn strong(what: &dyn Say) -> Text {
    chip(Tone::Plain, what)
}

/// 1234567 as "1,234,567".
pub fn grouped(number: u64) -> String {
    group_digits(&number.to_string())
}

pub fn group_digits(digits: &str) -> String {
    let mut text = String::new();
    for (place, digit) in digits.chars().enumerate() {
        if place > 0 && (digits.len() - place).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// An exponent, in raised digits.
pub fn raised(exponent: usize) -> String {
    let digits = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    exponent.to_string().bytes().map(|digit| digits[usize::from(digit - b'0')]).collect()
}

/// An index, in lowered digits.
pub fn lowered(index: usize) -> String {
    let digits = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];
    index.to_string().bytes().map(|digit| digits[usize::from(digit - b'0')]).collect()
}

/// A count in four characters at most, rounded down: "999", "1.2k", "34m". The units are in lower case, so
/// as not to be taken for letters of the strings.
pub fn brief(value: i64) -> String {
    let digits = value.to_string();
    let groups = (digits.len() - 1) / 3;
    let lead = (digits.len() - 1) % 3 + 1;
    match (["", "k", "m", "b", "t", "q", "e"][groups], lead) {
        ("", _) => digits,
        (unit, 1) => format!("{}.{}{unit}", &digits[..1], &digits[1..2]),
        (unit, _) => format!("{}{unit}", &digits[..lead]),
    }
}

/// "1 cell", "2 cells".
pub fn count(number: u64, noun: &str) -> Text {
    say!("{} {}{}", number, noun, if number == 1 { "" } else { "s" })
}

/// `part` of `whole`, rounded, except that only none is "0%" and only all is "100%".
pub fn percent(part: u64, whole: u64) -> Text {
    match (200 * part + whole) / (2 * whole).max(1) {
        0 if part > 0 => say!("under 1%"),
        100 if part < whole => say!("over 99%"),
        rounded => say!("{}%", rounded),
    }
}

/// `text` for HTML or XML, between tags or in a quoted attribute. Line ends become references so
/// that a parser keeps them, and braces and backticks so that Markdown and templates leave them.
pub fn markup(text: &str) -> String {
    let mut safe = String::new();
    for c in text.chars() {
        match c {
            '&' => safe.push_str("&amp;"),
            '<' => safe.push_str("&lt;"),
            '>' => safe.push_str("&gt;"),
            '"' => safe.push_str("&quot;"),
            '\'' | '{' | '}' | '`' | '\t' | '\n' | '\r' => safe += &format!("&#{};", u32::from(c)),
            // XML has no way to write these.
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => safe.push('\u{fffd}'),
            _ => safe.push(c),
        }
    }
    safe
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_argument_is_never_read_as_a_template() {
        let text = say!("{} and {}", Text::quote("{}".into()), "<b>");
        assert_eq!(text.plain(), "{} and <b>");
        assert!(text.0[0].quoted);
    }

    #[test]
    fn counts_are_grouped_and_agree_with_their_noun() {
        assert_eq!(count(1, "cell").plain(), "1 cell");
        assert_eq!(
            [999, 1_299, 34_900_000, 252_821_212_875_503].map(brief),
            ["999", "1.2k", "34m", "252t"]
        );
        assert_eq!(count(0, "cell").plain(), "0 cells");
        assert_eq!(count(4_000_000, "cell").plain(), "4,000,000 cells");
    }

    #[test]
    fn a_percentage_does_not_round_to_none_or_all() {
        assert_eq!(percent(90, 143).plain(), "63%");
        assert_eq!(percent(1, 1000).plain(), "under 1%");
        assert_eq!(percent(999, 1000).plain(), "over 99%");
        assert_eq!(percent(0, 0).plain(), "0%");
    }

    #[test]
    fn right_to_left_symbols_are_isolated_in_plain_text() {
        let text = say!("{} ≠ {}", Text::quote("א".into()), Text::quote("b".into()));
        assert_eq!(text.plain(), "\u{2068}א\u{2069} ≠ b");
    }
}
