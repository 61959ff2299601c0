//! The rows of numbers in what a program printed, whatever its language, among whatever else it said.

use thiserror::Error;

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
    let (whole, fraction) = token.split_once('.').unwrap_or((token, ""));
    let number: i64 = whole.parse().ok().filter(|_| fraction.bytes().all(|digit| digit == b'0'))?;
    Some((number != -1).then_some(number))
}

/// `text` without the codes that colour it in a terminal.
pub fn uncoloured(text: &str) -> String {
    let mut parts = text.split("\u{1b}[");
    let first = parts.next().into_iter();
    first.chain(parts.map(|part| part.split_once('m').map_or(part, |(_, rest)| rest))).collect()
}

/// The rows, and in words how they were set out. They may still have numbers for heads.
pub fn read(text: &str) -> Result<(Vec<Row<'_>>, &'static str), Unreadable> {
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
    let forms = [
        (cells(text), "a list of cells"),
        (lists(text, "[{", "]}"), "nested lists"),
        (lists(text, "(", ")"), "nested lists"),
        (lines(text), "rows of numbers"),
    ];
    let size = |rows: &[Row]| rows.iter().flatten().filter(|token| !token.is_empty()).count();
    // A memo has a value for each pair of indices, and those pairs look like rows too.
    let is_memo = size(&forms[0].0) > 1;
    let best = forms.into_iter().map(|(rows, form)| (without_chatter(rows), form));
    match best.take(if is_memo { 1 } else { 4 }).rev().max_by_key(|(rows, _)| size(rows)) {
        _ if text.contains("[I@") => Err(Unreadable::Address),
        Some((rows, form)) if size(&rows) > 1 => Ok((rows, form)),
        _ => Err(Unreadable::NoNumbers),
    }
}

/// Arrows beside the values count as space.
fn words<'a>(text: &'a str, separators: &'a str) -> impl Iterator<Item = &'a str> {
    let is_space = move |c: char| {
        c.is_whitespace() || separators.contains(c) || "↖↑←↘↓→⬉\u{fe0e}\u{fe0f}".contains(c)
    };
    text.split(is_space).filter(|word| !bare(word).is_empty())
}

/// `dp[1][2] = 3`, or a dictionary's `(1, 2): 3`.
fn cells(text: &str) -> Vec<Row<'_>> {
    let (mut rows, parts): (Vec<Row>, Vec<_>) = (Vec::new(), text.split([':', '=']).collect());
    for pair in parts.windows(2) {
        let key = pair[0].trim_end().rsplit('\n').next().unwrap_or_default();
        let key: Vec<_> = words(key, ",[](){}").collect();
        let index = |token| bare(token).parse().ok().filter(|&index: &usize| index <= HIGHEST);
        let token = words(pair[1], ",;>}").next().filter(|token| value(token).is_some());
        // The same punctuation stands in `row 2: 0 1 1`, which has no brackets or commas.
        let is_key = pair[0].trim_end().ends_with([']', ')', '\'', '"']);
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
fn lines(text: &str) -> Vec<Row<'_>> {
    let mut rows = Vec::new();
    let mut headed = Vec::new();
    for line in text.lines() {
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
