//! The rows of numbers in what a program printed, whatever its language, among whatever else it said.

use thiserror::Error;

use crate::input::shorten;
use crate::text::Text;

/// The most bytes that are read, and the highest index that a list of cells may name.
pub const LONGEST: usize = 200_000;
const HIGHEST: usize = 400;

/// What stands for a cell that was never set. So does -1.
const HOLES: [&str; 12] =
    ["", "-", "_", ".", "·", "?", "none", "null", "nil", "undefined", "nan", "<empty>"];

const ARROWS: [char; 6] = ['D', 'U', 'L', '\\', '^', '<'];

#[derive(Debug, Error, PartialEq)]
pub enum Unreadable {
    #[error("There are no rows of numbers in this. Paste the whole table, as it was printed.")]
    NoNumbers,
    #[error("This is over 200,000 characters long. Run your program on shorter strings.")]
    TooLong,
    #[error(
        "Java printed where the array is, and not what it holds. Print Arrays.deepToString(dp)."
    )]
    Address,
    #[error(
        "Some cells were left out, where it says “...”. Print each row by itself, as a list, or use shorter strings."
    )]
    Elided,
}

/// How the cells were set out.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    /// Each with its indices, so that any may be missing.
    Cells,
    Lists,
    Lines,
}

impl Form {
    pub fn words(self) -> &'static str {
        match self {
            Self::Cells => "a list of cells",
            Self::Lists => "nested lists",
            Self::Lines => "rows of numbers",
        }
    }
}

pub type Row<'a> = Vec<&'a str>;

/// A token without the quotes and marks that may stand round it.
pub fn bare(token: &str) -> &str {
    token.trim_matches(['"', '\'', '*', '`', '\u{feff}'])
}

/// The value of a cell, which may have none. A word is no cell.
pub fn value(token: &str) -> Option<Option<i64>> {
    let token = bare(token);
    let is_wrapped = token.starts_with("np.") || token.starts_with("Some(");
    let inside = token.strip_suffix(')').and_then(|rest| rest.split_once('('));
    let token = inside.filter(|_| is_wrapped).map_or(token, |(_, inside)| inside);
    if HOLES.iter().any(|hole| hole.eq_ignore_ascii_case(token)) {
        return Some(None);
    }
    // A letter or a stroke may stand for its arrow.
    let token = token.strip_prefix(ARROWS).or(token.strip_suffix(ARROWS)).unwrap_or(token);
    // NumPy saves 1 as `1.000e+00`. A cast makes an infinity the largest number.
    let fraction = token
        .replace('∞', "inf")
        .parse::<f64>()
        .ok()
        .filter(|number| number.is_infinite() || number.fract() == 0.0);
    let number = token.parse().ok().or(fraction.map(|number| number as i64))?;
    Some((number != -1).then_some(number))
}

/// Each way to find rows in `text`, the likeliest first. They may still have numbers for heads.
pub fn read(text: &str) -> Result<Vec<(Vec<Row<'_>>, Form)>, Unreadable> {
    if text.len() > LONGEST {
        return Err(Unreadable::TooLong);
    }
    let is_elided = |line: &str| {
        let (gaps, rest): (Row, Row) = words(line, ",[]").partition(|w| matches!(*w, "..." | "…"));
        !gaps.is_empty() && rest.iter().all(|word| value(word).is_some())
    };
    if text.lines().any(is_elided) {
        return Err(Unreadable::Elided);
    }
    if text.contains("[I@") {
        return Err(Unreadable::Address);
    }
    let size = |rows: &[Row]| rows.iter().flatten().filter(|token| !token.is_empty()).count();
    // A memo has a value for each pair of indices, and those pairs look like rows too.
    let memo = cells(text);
    if size(&memo) > 1 {
        return Ok(vec![(memo, Form::Cells)]);
    }
    // A row of dashes is a ruled line, or cells that were never set.
    let is_ruled = |line: &&str| {
        line.chars().all(|c| c.is_whitespace() || "-=+|:".contains(c) || ('─'..='╿').contains(&c))
    };
    let forms = [
        (lists(text, "[{", "]}"), Form::Lists),
        (lists(text, "(", ")"), Form::Lists),
        (lines(text.lines().filter(|line| !is_ruled(line))), Form::Lines),
        (lines(text.lines()), Form::Lines),
    ];
    let mut forms: Vec<_> = forms
        .into_iter()
        .map(|(rows, form)| (without_chatter(rows), form))
        .filter(|(rows, _)| size(rows) > 1)
        .collect();
    // Lists that were wrapped have more lines than rows.
    forms.sort_by_key(|(rows, form)| {
        std::cmp::Reverse((*form == Form::Lists && rows.len() > 1, size(rows)))
    });
    if forms.is_empty() { Err(Unreadable::NoNumbers) } else { Ok(forms) }
}

/// The first word that stands among cells and is none, with its line's number.
pub fn odd_cell(text: &str) -> Option<(&str, usize)> {
    let is_cell = |word: &&str| value(word).is_some_and(|value| value.is_some());
    text.lines().zip(1..).find_map(|(line, number)| {
        // Heads and other words come before the first cell.
        let words: Row = words(line, ",;|[]{}").skip_while(|word| !is_cell(word)).collect();
        let odd = words.iter().find(|word| value(word).is_none())?;
        let cells = words.iter().copied().filter(is_cell).count();
        (cells >= 2 && 2 * cells > words.len()).then_some((*odd, number))
    })
}

pub fn not_a_number(word: &str, line: usize) -> Text {
    say!(
        "Line {} has {} among its cells, and that is no whole number.",
        line,
        Text::quote(shorten(word, 20))
    )
}

/// Arrows beside the values count as space.
fn words<'a>(text: &'a str, separators: &'a str) -> impl Iterator<Item = &'a str> {
    let is_space = move |c: char| {
        c.is_whitespace() || separators.contains(c) || "↖↑←↘↓→⬉\u{fe0e}\u{fe0f}".contains(c)
    };
    text.split(is_space).filter(|word| !bare(word).is_empty())
}

/// `dp[1][2] = 3`, a dictionary's `(1, 2): 3`, or a Java map's `1,2=3`.
fn cells(text: &str) -> Vec<Row<'_>> {
    let (mut rows, parts): (Vec<Row>, Vec<_>) = (Vec::new(), text.split([':', '=']).collect());
    for pair in parts.windows(2) {
        let key = pair[0].trim_end().rsplit('\n').next().unwrap_or_default();
        let key: Vec<_> = words(key, ",[](){}_|#-").collect();
        let index = |token| bare(token).parse().ok().filter(|&index: &usize| index <= HIGHEST);
        let token = words(pair[1], ",;>}]").next().filter(|token| value(token).is_some());
        // The same punctuation stands in `row 2: 0 1 1`, which has no brackets or commas.
        let before_digits = pair[0].trim_end_matches(|c: char| c.is_ascii_digit());
        let is_joined = before_digits.len() < pair[0].len()
            && before_digits.trim_end().ends_with([',', '_', '|', '#', '-']);
        let is_key = is_joined || pair[0].trim_end().ends_with([']', ')', '\'', '"']);
        if let ([.., i, j], Some(token), true) = (&key[..], token, is_key)
            && let Some((i, j)) = index(i).zip(index(j))
        {
            rows.resize(rows.len().max(i + 1), Vec::new());
            let width = rows[i].len().max(j + 1);
            rows[i].resize(width, "");
            rows[i][j] = token;
        }
    }
    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
    rows.iter_mut().for_each(|row| row.resize(width, ""));
    rows
}

/// The innermost lists, however they are broken into lines. Julia parts its rows with `;`.
fn lists<'a>(text: &'a str, open: &str, close: &str) -> Vec<Row<'a>> {
    let innermost = text
        .split(|c| open.contains(c))
        .skip(1)
        .filter_map(|rest| Some(rest.split_once(|c| close.contains(c))?.0));
    let row = |list| {
        let mut row = Row::new();
        for word in words(list, ",") {
            // Node writes `<3 empty items>`.
            match word.strip_prefix('<').and_then(|count| count.parse::<usize>().ok()) {
                Some(count) => row.extend(std::iter::repeat_n("", count.min(HIGHEST))),
                None if matches!(word, "empty" | "item>" | "items>") => {}
                None => row.push(value(word).map(|_| word)?),
            }
        }
        // A single number is an index.
        (row.len() > 1).then_some(row)
    };
    innermost.flat_map(|list| list.split(';')).filter_map(row).collect()
}

/// The cells at the end of each line, after any words that head it.
fn lines<'a>(lines: impl Iterator<Item = &'a str>) -> Vec<Row<'a>> {
    let mut rows = Vec::new();
    let mut headed = Vec::new();
    for line in lines {
        let fields = line.split(['\t', '|', '│', ',', ';']);
        let tokens = fields.flat_map(|field| {
            let words: Row = words(field, "[]").collect();
            if words.is_empty() { vec![""] } else { words }
        });
        let mut row: Row = tokens.collect();
        let head = row.iter().rposition(|token| value(token).is_none());
        row.drain(..head.map_or(0, |last| last + 1));
        if row.iter().any(|token| !token.is_empty()) {
            headed.extend(head.map(|_| row.len()));
            rows.push(row);
        }
    }
    // The row of the empty prefix often has a blank or a dash where the others have a symbol.
    if let Some(width) = usual(&headed).filter(|_| 2 * headed.len() >= rows.len()) {
        for row in rows.iter_mut().filter(|row| (width..=width + 2).contains(&row.len())) {
            row.drain(..row.len() - width);
        }
    }
    // A separator at the start or the end of every row stands for no cell.
    let mut rows = without_chatter(rows);
    if rows.iter().all(|row| row.last() == Some(&"")) {
        rows.iter_mut().for_each(|row| _ = row.pop());
    }
    let starts_blank = |row: &Row| row.first() == Some(&"");
    if rows.iter().skip(1).all(starts_blank) {
        rows.iter_mut().filter(|row| starts_blank(row)).for_each(|row| _ = row.remove(0));
    }
    rows.into_iter().map(digit_by_digit).collect()
}

/// A row that was printed with nothing between its cells.
fn digit_by_digit(row: Row<'_>) -> Row<'_> {
    match row[..] {
        [digits] if digits.bytes().all(|byte| byte.is_ascii_digit()) => {
            (0..digits.len()).map(|at| &digits[at..=at]).collect()
        }
        _ => row,
    }
}

/// The width that most cells belong to.
pub fn usual(widths: &[usize]) -> Option<usize> {
    let mut sorted = widths.to_vec();
    sorted.sort_unstable();
    sorted.chunk_by(usize::eq).max_by_key(|same| same.len() * same[0]).map(|same| same[0])
}

/// Leaves out a line such as `Length: 4` before or after the table.
fn without_chatter(mut rows: Vec<Row<'_>>) -> Vec<Row<'_>> {
    let width = usual(&rows.iter().map(Vec::len).collect::<Vec<_>>());
    let belongs = |row: &Row| row.len() > 2 || Some(row.len()) == width;
    rows.truncate(rows.iter().rposition(belongs).map_or(0, |last| last + 1));
    rows.drain(..rows.iter().position(belongs).unwrap_or(0));
    rows
}
