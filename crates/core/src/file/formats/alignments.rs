//! Multiple alignments: Clustal, MSF and Stockholm. Each row is a record, without its gaps.

use foldhash::HashMap;

use super::Records;
use super::reader::{Line, Reader};
use crate::file::RecordFault;

pub type Row<'a> = (&'a str, Vec<Line<'a>>);

/// A line's first word, and the rest of it.
pub fn named(line: Line<'_>) -> Option<(&str, Line<'_>)> {
    let (name, text) = line.text.split_once(char::is_whitespace)?;
    Some((name, Line { text: text.trim_start(), ..line }))
}

pub fn columns(lines: &[Line]) -> usize {
    let characters = lines.iter().flat_map(|line| line.text.chars());
    characters.filter(|c| !c.is_whitespace() && !c.is_ascii_digit()).count()
}

/// Gathers the lines of each name. A name that a block has twice is two rows.
fn by_name<'a>(lines: impl Iterator<Item = Line<'a>>) -> Vec<Row<'a>> {
    let mut rows = Vec::<Row>::new();
    let mut places = HashMap::default();
    let mut in_block = HashMap::default();
    let mut last = 0;
    for (name, line) in lines.filter_map(named) {
        if line.number > last + 1 {
            in_block = HashMap::default();
        }
        let repeats = *in_block.entry(name).and_modify(|seen| *seen += 1).or_insert(0_usize);
        // With no blank lines between blocks, the first name starts the next one.
        let starts_over = repeats > 0
            && rows[0].0 == name
            && in_block.len() > 1
            && places.len() == in_block.len();
        if starts_over {
            in_block = HashMap::from_iter([(name, 0)]);
        }
        let place =
            *places.entry((name, if starts_over { 0 } else { repeats })).or_insert(rows.len());
        if place == rows.len() {
            rows.push((name, Vec::new()));
        }
        rows[place].1.push(line);
        last = line.number;
    }
    rows
}

fn records(reader: &mut Reader, rows: &[Row], least_columns: usize) -> Records {
    let records = rows.iter().map(|(name, lines)| match columns(lines) < least_columns {
        true => Err(reader.fault(name, RecordFault::Short)),
        false => reader.record(name, lines),
    });
    Ok(Some(records.collect::<Result<Vec<_>, _>>()?).filter(|records| !records.is_empty()))
}

/// The records of `rows`, which must be equally long.
pub fn level_records(reader: &mut Reader, rows: &[Row]) -> Records {
    let longest = rows.iter().map(|(_, lines)| columns(lines)).max();
    records(reader, rows, longest.unwrap_or(0))
}

/// Several alignments in one file give all their rows.
pub fn each<'a>(
    parts: impl Iterator<Item = &'a [Line<'a>]>,
    mut read: impl FnMut(&[Line]) -> Records,
) -> Records {
    let mut all = Vec::new();
    for part in parts {
        match read(part)? {
            None if all.is_empty() => return Ok(None),
            records => all.extend(records.into_iter().flatten()),
        }
    }
    Ok(Some(all))
}

pub fn is_clustal_header(line: &str) -> bool {
    let programs = ["MUSCLE", "PROBCONS", "MSAPROBS", "Kalign", "Biopython"];
    line.starts_with("CLUSTAL")
        || (line.contains("alignment") && programs.iter().any(|name| line.starts_with(name)))
}

pub fn clustal(reader: &mut Reader, lines: &[Line]) -> Records {
    each(lines.chunk_by(|_, next| !is_clustal_header(next.text)), |part| {
        // The line under a block marks what is conserved.
        let rows = by_name(
            part[1..]
                .iter()
                .copied()
                .filter(|line| !line.text.trim_matches(['*', ':', '.', ' ', '\t']).is_empty()),
        );
        // Prose that starts with the program's name has more words to a line.
        let is_row = |(_, lines): &Row| {
            lines[0].text.split_whitespace().skip(1).all(|word| word.parse::<u32>().is_ok())
        };
        if rows.first().is_some_and(is_row) { level_records(reader, &rows) } else { Ok(None) }
    })
}

pub fn msf(reader: &mut Reader, lines: &[Line]) -> Records {
    let Some(start) = lines.iter().position(|line| line.text == "//") else { return Ok(None) };
    let is_ruler = |line: &Line| {
        line.text.bytes().all(|byte| byte.is_ascii_digit() || byte.is_ascii_whitespace())
    };
    let rows = by_name(lines[start + 1..].iter().copied().filter(|line| !is_ruler(line)));
    records(reader, &rows, 0)
}

pub fn stockholm(reader: &mut Reader, lines: &[Line]) -> Records {
    each(lines.split_inclusive(|line| line.text == "//"), |part| {
        let lines = part.iter().filter(|line| !line.text.starts_with('#'));
        let mut rows = Vec::<Row>::new();
        let mut places = HashMap::default();
        for (name, line) in lines.copied().filter_map(named) {
            let place = *places.entry(name).or_insert(rows.len());
            if place == rows.len() {
                rows.push((name, Vec::new()));
            }
            rows[place].1.push(line);
        }
        match rows.last() {
            Some((name, _))
                if part[part.len() - 1].text != "//" && part[0].text.starts_with("# STOCKHOLM") =>
            {
                Err(reader.fault(name, RecordFault::Unterminated))
            }
            _ if part[0].text.starts_with('#') => level_records(reader, &rows),
            _ => Ok(None),
        }
    })
}
