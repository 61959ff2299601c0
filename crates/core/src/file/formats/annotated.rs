//! The formats in which annotation comes before the sequence: GenBank, EMBL, UniProt and GCG.

use super::reader::{Line, Reader};
use super::{Format, Records};
use crate::file::RecordFault;

/// Records that each run from a line that `name` knows to `//`, with the residues after a line that
/// starts with `mark`.
fn entries(
    reader: &mut Reader,
    lines: &[Line],
    name: fn(&str) -> Option<&str>,
    mark: &str,
) -> Records {
    let mut records = Vec::new();
    let mut lacking = None;
    for part in lines.chunk_by(|_, next| name(next.text).is_none()) {
        let Some(name) = name(part[0].text) else { return Ok(None) };
        let Some(end) = part.iter().position(|line| line.text == "//") else {
            return Err(reader.fault(name, RecordFault::Unterminated));
        };
        let is_mark = |line: &Line| line.text.split_whitespace().next() == Some(mark);
        let start = part[..end].iter().rposition(is_mark).map_or(end, |mark| mark + 1);
        if start == end {
            reader.note("A record has no sequence", part[0]);
            lacking.get_or_insert(name);
        }
        records.push(reader.record(name, &part[start..end])?);
    }
    match lacking.filter(|_| records.iter().all(|record| record.text.is_empty())) {
        Some(name) => Err(reader.fault(name, RecordFault::NoSequence)),
        None => Ok(Some(records)),
    }
}

pub fn genbank(reader: &mut Reader, lines: &[Line]) -> Records {
    fn locus(line: &str) -> Option<&str> {
        let words: Vec<_> = line.strip_prefix("LOCUS")?.split_whitespace().collect();
        let unit = words.iter().position(|word| ["bp", "aa"].contains(word))?;
        words.get(unit.checked_sub(1)?)?.ends_with(|c: char| c.is_ascii_digit()).then(|| words[0])
    }
    entries(reader, lines, locus, "ORIGIN")
}

pub fn embl(reader: &mut Reader, lines: &[Line]) -> Records {
    fn id(line: &str) -> Option<&str> {
        let rest = line.strip_prefix("ID").filter(|rest| rest.starts_with([' ', '\t']))?;
        let name = rest.split([';', ' ', '\t']).find(|word| !word.is_empty())?;
        (rest.contains(';')
            && (rest.ends_with("BP.") || rest.ends_with("AA.") || rest.ends_with("SQ")))
        .then_some(name)
    }
    if lines
        .iter()
        .find(|line| line.text.starts_with("SQ "))
        .is_some_and(|line| line.text.contains(" MW;"))
    {
        reader.format = Format::UniProt;
    }
    entries(reader, lines, id, "SQ")
}

/// The line with the length and the checksum, between the annotation and the rest.
pub fn is_gcg_divider(line: &str) -> bool {
    line.ends_with("..")
        && line.contains("Check:")
        && (line.contains("Length:") || line.contains("MSF:"))
}

pub fn gcg(reader: &mut Reader, lines: &[Line]) -> Records {
    let Some((name, rest)) = lines[0].text.split_once("Length:") else { return Ok(None) };
    let length = rest.split_whitespace().next().and_then(|word| word.parse::<usize>().ok());
    let end = lines[1..].iter().position(|line| line.text == "//" || is_gcg_divider(line.text));
    let name = name.trim();
    let (body, after) = lines[1..].split_at(end.unwrap_or(lines.len() - 1));
    let Some(length) = length.filter(|_| !body.is_empty()) else { return Ok(None) };
    let record = reader.record(name, body)?;
    let columns = body
        .iter()
        .flat_map(|line| line.text.bytes())
        .filter(|byte| byte.is_ascii_graphic() && !byte.is_ascii_digit());
    if columns.count() < length {
        return Err(reader.fault(name, RecordFault::Short));
    }
    if let Some(&line) = after.iter().find(|line| line.text != "//") {
        reader.note("What follows the first sequence is left out", line);
    }
    Ok(Some(vec![record]))
}
