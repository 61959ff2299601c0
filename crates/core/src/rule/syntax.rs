//! What to say where the parser has stopped.

use peg::error::ParseError;

use super::RuleError;
use super::token::{Class, Token};

/// What a token that the grammar has no place for was probably meant as.
const ADVICE: [(&[&str], &str); 22] = [
    (&["..."], "Write your own code in place of the dots."),
    (&["/"], "Python’s / gives fractions, which a rule does not support. Write // instead."),
    (
        &["**", "^"],
        "A rule does not support powers. Write the number out, or inf for a very large one.",
    ),
    (&["&&", "&"], "Write “and” here."),
    (&["||", "|"], "Write “or” here."),
    (&["!"], "Write “not” here, or != for “is not equal to”."),
    (&["++"], "Python has no ++. Write += 1."),
    (&["?"], "Python has no ? and :. Write “a if condition else b”."),
    (
        &["{", "}"],
        "A rule does not support dictionaries or sets, and Python marks a block by a colon and indentation. The memo is kept for you.",
    ),
    (&[";"], "Put each statement on a line of its own, with no semicolon."),
    (&["≤", "≥", "≠", "=>"], "Write <=, >= or != for a comparison."),
    (&["<<", ">>", "~"], "A rule does not support bit operations. Use *, // and %."),
    (&["while"], "A rule does not support while. Write “for k in range(…)”."),
    (&["break", "continue"], "A rule does not support break or continue. Use if, or return."),
    (&["lambda"], "A rule does not support lambda. It has one function, made with def."),
    (
        &["class"],
        "A rule does not support class. Keep only the inner function of i and j, and call the strings X and Y.",
    ),
    (&["None"], "A rule does not support None. Use a number such as -1, or inf."),
    (&["is"], "A rule does not support “is”. Write == instead."),
    (
        &["global", "nonlocal"],
        "A rule does not support that: the function may only read top-level names.",
    ),
    (
        &[
            "try", "except", "with", "assert", "del", "raise", "yield", ":=", "async", "await",
            "finally",
        ],
        "A rule does not support that. It has if, for, return and assignments.",
    ),
    (&["."], "A rule does not support methods or modules, other than math.inf."),
    (
        &["in"],
        "A rule does not support “in” as a test. Compare with ==, and join comparisons with “or”.",
    ),
];

const GOES_NOWHERE: &str = "This value goes nowhere. Write “return” or “answer =” before it.";

pub fn explain(tokens: &[Token], error: &ParseError<usize>) -> RuleError {
    let at = error.location.min(tokens.len() - 1);
    let token = tokens[at];
    let expects = |what: &str| error.expected.tokens().any(|one| one.trim_matches('"') == what);
    let start = tokens[..at].iter().rposition(|one| one.text.is_empty()).map_or(0, |mark| mark + 1);
    let line = &tokens[start..at];
    let opener = tokens[start].text;
    let depth = |open, close| {
        let count = |text| line.iter().filter(|token| token.text == text).count();
        count(open) > count(close)
    };
    let previous = line.last().map_or("", |token| token.text);
    let assigns =
        || tokens[at..].iter().take_while(|one| !one.text.is_empty()).any(|one| one.text == "=");
    let is_miswritten = |word: &str| {
        ["def", "return", "if", "elif", "else", "for"]
            .iter()
            .any(|own| word != *own && word.eq_ignore_ascii_case(own))
    };
    let advice = ADVICE.iter().find(|(signs, _)| signs.contains(&token.text));
    let words = match (token.class, token.text) {
        _ if expects("indent") => {
            return RuleError::at(
                tokens[at.saturating_sub(1)].span,
                "The lines that belong under this one must be indented further.",
            );
        }
        (Class::Indent, _) => {
            "This line is indented further than the one above, which does not end in a colon."
        }
        _ if opener == "@" => {
            "A rule does not support decorators other than @cache and @lru_cache, and needs neither."
        }
        (_, ",")
            if line.iter().any(|token| token.text == "for")
                && expects("for")
                && depth("(", ")") =>
        {
            "Python wants a comprehension in brackets of its own, if a comma follows: max((… for …), default=0)."
        }
        (Class::Text, _)
            if line.last().is_some_and(|last| {
                last.class == Class::Name && last.span.end == token.span.start
            }) =>
        {
            "A rule does not support a letter before a quote, as in f\"…\" or r\"…\"."
        }
        (_, "if") if previous == "else" => "Python writes “else if” as elif.",
        (_, "else" | "elif") if line.is_empty() => {
            "This has no if above it with the same indentation. A rule does not support else after a loop."
        }
        (_, "=") if matches!(opener, "if" | "elif" | "return") && !depth("(", ")") => {
            "To compare, write ==. A single = gives a name a value."
        }
        (_, "=") if opener == "def" => {
            "A rule does not support default values. Give every argument in each call."
        }
        (_, "=") if previous == "start" => {
            "A rule does not support start=. Leave the name out, as in enumerate(X, 1)."
        }
        (_, "=") if !depth("(", ")") && line.iter().any(|token| token.text == "=") => {
            "A rule does not support a = b = c. Give each name its own line, or write == to compare."
        }
        (Class::Text, _) if line.last().is_some_and(|last| last.class == Class::Text) => {
            "A rule does not support strings side by side. Put an operator or a comma between them."
        }
        (_, "=") if depth("(", ")") => {
            "The only argument that can be named is default=. To compare, write ==."
        }
        (_, ":") if depth("[", "]") => {
            "A rule does not support slices. Pass indexes, and read one symbol at a time."
        }
        (_, ",") if !depth("[", "]") => {
            "A rule does not support tuples. Give each name its own line, and return one number."
        }
        (_, "[") if previous == "]" || line.len() == 1 => {
            "A rule does not support lists that are stored: its table is kept for you. Write f(i, j) in place of dp[i][j], and return the value."
        }
        (_, "(") if opener == "print" => "A rule does not support print. End it with “answer = …”.",
        (_, "(") if line.len() == 1 && assigns() => {
            "A call cannot be given a value. Inside “def f(i, j):”, write return and then that value."
        }
        _ if line.len() == 1 && is_miswritten(opener) => {
            return RuleError::at(line[0].span, "Python’s own words are all in lower case.");
        }
        (_, "(") if line.len() == 1 => GOES_NOWHERE,
        (Class::Number, _) | (_, "(" | "-") if line.is_empty() => GOES_NOWHERE,
        (_, "+" | "-" | "*") if line.len() == 1 && line[0].class == Class::Name => GOES_NOWHERE,
        (_, "not") if expects("==") => "A rule does not support “not in”. Compare with !=.",
        _ if advice.is_some() => advice.map_or("", |(_, words)| words),
        (Class::Newline, _) if previous == "return" => "Say after return which number it gives.",
        (Class::Newline, _) if expects("else") => {
            "A value with “if” needs “else” too: a if condition else b."
        }
        (Class::Newline, _) if matches!(line[..], [.., colon, _] if colon.text == ":") => {
            GOES_NOWHERE
        }
        (Class::Newline, _) if expects(":") && line.len() + usize::from(opener == "else") > 1 => {
            "A colon is missing at the end of this line."
        }
        (Class::Newline, _) => "This line ends too early.",
        (_, "return") if expects(":") => "A colon is missing before return.",
        (Class::Name | Class::Number, _) if expects("+") => {
            "Something is missing before this, such as a comma or an operator."
        }
        (_, text) => {
            return RuleError::at(token.span, format!("Python does not expect “{text}” here."));
        }
    };
    RuleError::at(token.span, words)
}
