//! The names and the links in what a teacher pastes, or in a form's export.

use super::links::{self, has_link};

pub const MOST_ROWS: usize = 2000;
pub const LONGEST: usize = 20_000_000;
/// The most lines that may come before a header, and that one quoted cell may take.
const MOST_LINES: usize = 40;

/// What a header calls the two columns. A column of names is better than one of students.
const NAME_WORDS: [&[&str]; 2] =
    [&["name", "nom", "nombre", "apellidos", "nome", "naam"], &["student"]];
const LINK_WORDS: [&str; 6] = ["link", "url", "answer", "submission", "lien", "enlace"];
const NO_NAME: [&str; 6] = ["user", "file", " id", "number", "mail", "comment"];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Entry {
    pub name: Option<String>,
    /// The part after the `#` of each of its links.
    pub fragments: Vec<String>,
}

fn names_a_name(cell: &str, words: &[&str]) -> bool {
    let cell = cell.to_lowercase();
    cell.split(|c: char| !c.is_alphanumeric())
        .any(|own| words.iter().any(|word| own.ends_with(word)))
        && !NO_NAME.iter().chain(&LINK_WORDS).any(|word| cell.contains(word))
}

/// Whether it is a heading that no student is called.
fn is_plain_heading(cell: &str) -> bool {
    ["name", "full name", "your name", "timestamp"].contains(&&*cell.trim().to_lowercase())
}

fn names_a_link(cell: &str) -> bool {
    LINK_WORDS.iter().any(|word| cell.to_lowercase().contains(word))
}

/// The place of the header among `lines`, if a title or other lines with no link come before it.
fn preamble(lines: &[&str]) -> usize {
    let is_header = |line: &&str| {
        let cells = || line.split([',', ';', '\t']);
        cells().any(names_a_link) && cells().any(|cell| names_a_name(cell, &NAME_WORDS.concat()))
    };
    lines
        .iter()
        .take(MOST_LINES)
        .take_while(|line| !has_link(line))
        .position(is_header)
        .unwrap_or(0)
}

/// The sign that parts the columns: the commonest one outside quotes and before any link.
fn delimiter(line: &str) -> Option<u8> {
    let head = &line[..links::find(line).first().map_or(line.len(), |link| link.span.start)];
    // In `Lee, Ann <link>` the comma is part of the name.
    if head.len() < line.len()
        && !head.trim_end_matches([' ', '"']).ends_with([',', ';', '\t'])
        && !line.starts_with('"')
        && !head.split([',', ';', '\t']).any(is_plain_heading)
    {
        return None;
    }
    let outside: String =
        if line.starts_with('"') { line } else { head }.split('"').step_by(2).collect();
    let commonest = [b',', b';', b'\t']
        .into_iter()
        .max_by_key(|&sign| outside.matches(char::from(sign)).count())?;
    Some(commonest).filter(|&sign| outside.contains(char::from(sign)) || line.starts_with('"'))
}

/// How many of `lines` make the first record, unless it opens a quote that is never closed.
fn record_length(lines: &[&str], delimiter: u8) -> Option<usize> {
    let quotes = |line: &str| line.matches('"').count();
    if quotes(lines[0]).is_multiple_of(2) {
        return Some(1);
    }
    let last = 1 + lines[1..].iter().take(MOST_LINES).position(|line| quotes(line) % 2 == 1)?;
    let after = lines[last].replace("\"\"", "").split('"').nth(1)?.bytes().next();
    after.is_none_or(|next| next == delimiter).then_some(last + 1)
}

/// Each record is read alone, so that a stray quote spoils no other.
fn records(mut lines: &[&str]) -> Vec<Vec<String>> {
    // A comma in a name on a line of its own parts no columns.
    let is_used = |&sign: &u8| {
        lines
            .iter()
            .find(|line| has_link(line))
            .is_none_or(|line| line.contains([sign.into(), '"']))
    };
    let Some(delimiter) = lines.first().and_then(|line| delimiter(line)).filter(is_used) else {
        return lines.iter().take(2 * MOST_ROWS + 2).map(|&line| vec![line.into()]).collect();
    };
    let mut records = Vec::new();
    while !lines.is_empty() && records.len() < MOST_ROWS + 2 {
        let length = record_length(lines, delimiter);
        let own;
        (own, lines) = lines.split_at(length.unwrap_or(1));
        let text = if length.is_some() { own.join("\n") } else { own[0].replace('"', "") };
        let mut reader = csv::ReaderBuilder::new()
            .delimiter(delimiter)
            .has_headers(false)
            .from_reader(text.as_bytes());
        let cells = reader
            .records()
            .flatten()
            .next()
            .map(|record| record.iter().map(String::from).collect());
        records.extend(
            cells.filter(|cells: &Vec<String>| cells.iter().any(|cell| !cell.trim().is_empty())),
        );
    }
    records
}

/// The columns that hold a name, if `cells` are a header. A form's question may hold the task's link.
fn name_columns(cells: &[String]) -> Option<Vec<usize>> {
    let has_address = cells.iter().any(|cell| cell.contains("://") || has_link(cell));
    let having = |words| {
        Vec::from_iter((0..cells.len()).filter(|&place| names_a_name(&cells[place], words)))
    };
    let names =
        NAME_WORDS.into_iter().map(having).find(|names| !names.is_empty()).unwrap_or_default();
    let is_header = match cells {
        _ if has_address => cells.iter().any(|cell| is_plain_heading(cell)),
        [only] => only.trim().eq_ignore_ascii_case("link") || is_plain_heading(only),
        _ => !names.is_empty() || cells.iter().any(|cell| names_a_link(cell)),
    };
    is_header.then_some(names)
}

/// The text of a cell before its link, or else after it.
fn beside_link(cell: &str) -> &str {
    let is_mark = |c: char| c.is_whitespace() || ":,;<>\"-–".contains(c);
    let span = links::find(cell).first().map(|link| link.span.clone());
    let span = span.unwrap_or(cell.find("http").unwrap_or(cell.len())..cell.len());
    let parts = [&cell[..span.start], &cell[span.end..]].map(|part| part.trim_matches(is_mark));
    parts.into_iter().find(|part| !part.is_empty() && !has_link(part)).unwrap_or_default()
}

fn entry(cells: &[String], name_columns: &[usize]) -> Entry {
    let mut parts: Vec<_> =
        name_columns.iter().filter_map(|&column| Some(cells.get(column)?.trim())).collect();
    parts.dedup();
    if name_columns.is_empty() {
        // A time stamp is no name.
        let is_name = |text: &&str| {
            !(text.is_empty() || text.starts_with(char::is_numeric) && text.contains(':'))
        };
        parts.extend(cells.iter().map(|cell| beside_link(cell)).find(is_name));
    }
    let words: Vec<_> = parts.iter().flat_map(|part| part.split_whitespace()).take(40).collect();
    Entry {
        name: (!words.is_empty()).then(|| words.join(" ").chars().take(200).collect()),
        fragments: cells
            .iter()
            .flat_map(|cell| links::find(cell))
            .map(|link| link.fragment)
            .collect(),
    }
}

/// Joins each name to the link on the next line, if the whole list is written so.
fn paired(entries: Vec<Entry>) -> Vec<Entry> {
    let pair = |pair: &[Entry]| match pair {
        [Entry { name: name @ Some(_), fragments: none }, Entry { name: None, fragments }]
            if none.is_empty() && !fragments.is_empty() =>
        {
            Some(Entry { name: name.clone(), fragments: fragments.clone() })
        }
        _ => None,
    };
    entries.chunks(2).map(pair).collect::<Option<_>>().unwrap_or(entries)
}

/// Every row but a header and blank ones, or why there are too many.
pub fn read(text: &str) -> Result<Vec<Entry>, &'static str> {
    if text.len() > LONGEST {
        return Err("This is over the limit of 20 MB.");
    }
    // Excel takes a line that names the delimiter, and a chat program puts a fence round pasted text.
    let is_row = |line: &&str| {
        !(line.trim().is_empty() || line.starts_with("sep=") || line.starts_with("```"))
    };
    let lines = text.trim_start_matches('\u{feff}').split(['\n', '\r']).filter(is_row);
    let lines: Vec<_> = lines.take(MOST_ROWS * MOST_LINES).collect();
    let records = records(&lines[preamble(&lines)..]);
    let named = records.first().and_then(|cells| name_columns(cells));
    let rows = records.iter().skip(usize::from(named.is_some()));
    let entries =
        paired(rows.map(|cells| entry(cells, named.as_deref().unwrap_or_default())).collect());
    if entries.len() > MOST_ROWS {
        return Err("This has more than the limit of 2,000 rows.");
    }
    Ok(entries)
}
