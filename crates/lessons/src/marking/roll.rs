//! The names and the links in what a teacher pastes, or in a form's export.

use crate::settings::Name;

pub const MOST_ROWS: usize = 2000;
pub const LONGEST: usize = 20_000_000;
/// The most lines that may come before a header.
const MOST_PREAMBLE: usize = 40;
/// What a header calls the two columns.
const NAME_WORDS: [&str; 2] = ["name", "student"];
const LINK_WORDS: [&str; 4] = ["link", "url", "answer", "submission"];

#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub name: Option<String>,
    /// The part of its link after the `#`, if it has a link.
    pub fragment: Option<String>,
}

/// Where the link in `text` starts, and its settings. A mail program may have put brackets round it.
pub fn find_link(text: &str) -> Option<(usize, &str)> {
    let is_setting = |rest: &str| {
        let is_named = |pair: &str| pair.split(['=', '%']).next().and_then(Name::parse).is_some();
        rest.split('&').any(is_named) && rest.contains(['=', '%'])
    };
    let mark = text
        .match_indices('#')
        .map(|(mark, _)| mark)
        .take(20)
        .find(|&mark| is_setting(&text[mark + 1..]))?;
    let start = text[..mark]
        .rfind(|c: char| c.is_ascii_whitespace() || "<\",;".contains(c))
        .map_or(0, |before| before + 1);
    Some((
        start,
        text[mark + 1..]
            .split(|c: char| c.is_whitespace() || c == '"')
            .next()?
            .trim_end_matches('>'),
    ))
}

/// The sign that parts the columns: the commonest one outside quotes, before any link, in the first line.
fn delimiter(text: &str) -> Option<u8> {
    let line = text.lines().find(|line| !line.trim().is_empty())?;
    let head = &line[..find_link(line).map_or(line.len(), |(start, _)| start)];
    let outside: String =
        if line.starts_with('"') { line } else { head }.split('"').step_by(2).collect();
    let commonest = [b',', b';', b'\t']
        .into_iter()
        .max_by_key(|&sign| outside.matches(char::from(sign)).count())?;
    Some(commonest).filter(|&sign| outside.contains(char::from(sign)) || line.starts_with('"'))
}

/// `text` from its header on, if a title or other lines with no link come before that.
fn without_preamble(text: &str) -> &str {
    let mut rest = text;
    for line in text.split_inclusive(['\n', '\r']).take(MOST_PREAMBLE) {
        if find_link(line).is_some() {
            break;
        }
        let line_has = |words: &[&str]| words.iter().any(|word| line.to_lowercase().contains(word));
        if line_has(&NAME_WORDS) && line_has(&LINK_WORDS) && line.contains([',', ';', '\t']) {
            return rest;
        }
        rest = &rest[line.len()..];
    }
    text
}

fn records(text: &str) -> Vec<Vec<String>> {
    // Excel takes a first line that names the delimiter.
    let text = text
        .strip_prefix("sep=")
        .and_then(|rest| rest.split_once('\n'))
        .map_or(text, |(_, rest)| rest);
    let Some(delimiter) = delimiter(text) else {
        return text
            .split(['\n', '\r'])
            .filter(|line| !line.trim().is_empty())
            .take(MOST_ROWS + 2)
            .map(|line| vec![line.into()])
            .collect();
    };
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let records = reader
        .records()
        .flatten()
        .map(|record| record.iter().map(String::from).collect::<Vec<_>>());
    records
        .filter(|cells| cells.iter().any(|cell| !cell.trim().is_empty()))
        .take(MOST_ROWS + 2)
        .collect()
}

/// The columns that hold a name, if `cells` are a header.
fn name_columns(cells: &[String]) -> Option<Vec<usize>> {
    let cells: Vec<_> = cells.iter().map(|cell| cell.to_lowercase()).collect();
    let having = |words: &[&str]| {
        (0..cells.len())
            .filter(|&place| words.iter().any(|word| cells[place].contains(word)))
            .collect::<Vec<_>>()
    };
    let links = having(&LINK_WORDS);
    let mut names = having(&NAME_WORDS);
    names.retain(|place| {
        !links.contains(place)
            && !["user", "file", " id", "number", "mail"]
                .iter()
                .any(|word| cells[*place].contains(word))
    });
    (!names.is_empty() || !links.is_empty() && cells.len() > 1 || cells == ["link"])
        .then_some(names)
}

/// Every row but a header and blank ones, or why there are too many.
pub fn read(text: &str) -> Result<Vec<Entry>, &'static str> {
    if text.len() > LONGEST {
        return Err("This is over the limit of 20 MB.");
    }
    let mut records = records(without_preamble(text.trim_start_matches('\u{feff}')));
    // A chat program puts a fence round pasted text.
    records.retain(|cells| !cells[0].starts_with("```"));
    let header = records.first().filter(|cells| {
        cells.iter().all(|cell| find_link(cell).is_none() && !cell.contains("://"))
    });
    let named = header.and_then(|cells| name_columns(cells));
    records.drain(..usize::from(named.is_some()));
    if records.len() > MOST_ROWS {
        return Err("This has more than the limit of 2,000 rows.");
    }
    let entry = |cells: Vec<String>| {
        let link = cells.iter().find_map(|cell| find_link(cell));
        let before_link = |cell: &'_ String| {
            let end =
                find_link(cell).map(|(start, _)| start).or(cell.find("http")).unwrap_or(cell.len());
            cell[..end].trim_matches(|c: char| c.is_whitespace() || ":,;<\"".contains(c)).to_owned()
        };
        let name = match named.as_ref().filter(|columns| !columns.is_empty()) {
            Some(columns) => columns
                .iter()
                .filter_map(|&column| cells.get(column))
                .map(String::as_str)
                .collect::<Vec<_>>()
                .join(" "),
            // A time stamp is no name.
            None => cells
                .iter()
                .map(before_link)
                .find(|cell| {
                    !(cell.is_empty() || cell.starts_with(char::is_numeric) && cell.contains(':'))
                })
                .unwrap_or_default(),
        };
        let name = name.split_whitespace().collect::<Vec<_>>().join(" ");
        let name = Some(name.chars().take(200).collect::<String>()).filter(|name| !name.is_empty());
        Entry { name, fragment: link.map(|(_, fragment)| fragment.into()) }
    };
    Ok(records.into_iter().map(entry).collect())
}
