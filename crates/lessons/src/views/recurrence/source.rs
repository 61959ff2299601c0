//! A rule's text as its editor shows it and indents it.

use lcs_lab_core::rule::Span;
use lcs_lab_core::rule::token::{self, Class};

const INDENT: &str = "    ";
const KNOWN: [&str; 11] =
    ["any", "all", "enumerate", "max", "min", "sum", "abs", "int", "len", "range", "inf"];
const GIVEN: [&str; 8] = ["X", "Y", "m", "n", "K", "rows", "columns", "answer"];

/// What can be written: some code, and what it is for.
pub const GUIDE: [(&str, &str); 10] = [
    ("def f(i, j):", "One function of one whole number or two, in Python"),
    ("answer = f(m, n)", "The last line"),
    (
        "X[i-1]  Y[j-1]  m  n  K",
        "Symbols, counted from 0; the two lengths; a number of your choice",
    ),
    ("if  elif  else  return", "And also a if c else b, and or not"),
    ("+ - * // %  == != < <=", "On whole numbers, True, False and inf"),
    ("best = 0  best += 1", "Names of your own"),
    ("for k in range(i):", "A loop, also over X, Y or enumerate(X)"),
    ("X[i][j]", "X as a grid of m rows and n columns"),
    (
        "max(f(k, j) for k in range(i))",
        "max, min, sum, any and all, with if and default=; abs, int and len",
    ),
    ("columns = K", "On top: that side has plain numbers. So has rows ="),
];

/// Some text in one colour.
#[derive(Clone, Debug, PartialEq)]
pub struct Piece {
    pub text: String,
    /// Its CSS classes.
    pub class: String,
}

/// Each coloured line is several elements, and a flood of them would block the page.
const COLOURED_LINES: usize = 1000;

/// The coloured lines of `text`, with `fault` marked. Past [`COLOURED_LINES`] the rest is one plain piece.
pub fn lines(text: &str, error: Option<Span>) -> Vec<Vec<Piece>> {
    let mut lines: Vec<Vec<Piece>> = vec![Vec::new()];
    for token in token::scan(text) {
        if lines.len() > COLOURED_LINES {
            let rest = text[token.span.start..].replace("\r\n", "\n").replace('\r', "\n");
            let line = lines.last_mut().expect("there is a first line");
            // A last line that is empty would have no height.
            line.push(Piece { text: rest + " ", class: String::new() });
            break;
        }
        let colour = match token.class {
            Class::Keyword => "keyword",
            Class::Name if KNOWN.contains(&token.text) => "keyword",
            Class::Name if GIVEN.contains(&token.text) => "given",
            Class::Number | Class::Text | Class::Unclosed => "literal",
            Class::Comment => "comment",
            _ => "",
        };
        // Something that is missing has no width, and marks what it would follow.
        let is_faulty = error.is_some_and(|Span { start, end }| match start == end {
            true => token.span.start < start && start <= token.span.end,
            false => token.span.start < end && start < token.span.end,
        });
        let class = [colour, if is_faulty { " faulty" } else { "" }].concat();
        for (number, part) in token.text.replace("\r\n", "\n").split(['\n', '\r']).enumerate() {
            lines.extend((number > 0).then(Vec::new));
            let line = lines.last_mut().expect("there is a first line");
            match line.last_mut() {
                Some(last) if last.class == class => last.text.push_str(part),
                _ if part.is_empty() => {}
                _ => line.push(Piece { text: part.into(), class: class.clone() }),
            }
        }
    }
    lines
}

/// What a new line starts with, after the text `before` its line break.
pub fn indentation(before: &str) -> String {
    let line = before.rsplit('\n').next().unwrap_or(before);
    let own = &line[..line.len() - line.trim_start().len()];
    let tokens =
        token::scan(line).filter(|token| !matches!(token.class, Class::Space | Class::Comment));
    let words: Vec<_> = tokens.map(|token| token.text).collect();
    let count = |signs: [&str; 2]| words.iter().filter(|word| signs.contains(word)).count();
    match words[..] {
        [.., ":"] => [own, if own.ends_with('\t') { "\t" } else { INDENT }].concat(),
        _ if count(["(", "["]) > count([")", "]"]) => [own, INDENT].concat(),
        ["return", ..] => own[..own.len() - outdent(own)].into(),
        _ => own.into(),
    }
}

/// How many characters make the last level of indentation, if that is all that the line has `before`
/// the caret.
pub fn outdent(before: &str) -> usize {
    let line = before.rsplit('\n').next().unwrap_or(before);
    match line.len() {
        0 => 0,
        length if line.bytes().all(|byte| byte == b' ') => (length - 1) % INDENT.len() + 1,
        _ => usize::from(line.ends_with('\t')),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_new_line_goes_in_after_a_colon_and_out_after_a_return() {
        for (before, spaces) in [
            ("def f(i, j):", 4),
            ("def f(i, j):\n    if i == 0:  # none", 8),
            ("    if i == 0:\n        return 0", 4),
            ("    if i == 0: return 0", 4),
            ("    return max(a,", 8),
            ("    x = ':'", 4),
            ("", 0),
        ] {
            assert_eq!(indentation(before), " ".repeat(spaces), "{before}");
        }
        assert_eq!(["a\n      ", "        ", "    a ", "a\n"].map(outdent), [2, 4, 0, 0]);
    }

    #[test]
    fn a_flood_of_lines_is_whole_but_not_all_coloured() {
        let text = "a = 1\n".repeat(5000);
        let lines = lines(&text, None);
        let spelled: Vec<String> =
            lines.iter().map(|line| line.iter().map(|piece| &*piece.text).collect()).collect();
        assert_eq!((lines.len(), spelled.join("\n")), (COLOURED_LINES + 1, text + " "));
    }

    #[test]
    fn the_lines_are_the_text_and_the_fault_is_marked() {
        let text = "def f(i, j):\r\n  '''a\nb'''\n  return X[é]";
        let start = text.find('é').unwrap();
        let lines = lines(text, Some(Span { start, end: start + 2 }));
        let spelled: Vec<String> =
            lines.iter().map(|line| line.iter().map(|piece| &*piece.text).collect()).collect();
        assert_eq!(spelled.join("\n"), text.replace('\r', ""));
        let faulty: Vec<_> =
            lines.iter().flatten().filter(|piece| piece.class.contains("faulty")).collect();
        assert_eq!(faulty, [&Piece { text: "é".into(), class: " faulty".into() }]);
    }
}
