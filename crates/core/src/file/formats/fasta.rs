//! FASTA, and PIR, whose header has a second line.

use super::reader::{Line, Reader, texts};
use super::{Format, Records};
use crate::file::residues::{Likeness, is_structure, likeness, likeness_despite_strays};

fn is_header(line: &Line) -> bool {
    line.text.starts_with('>')
}

pub fn fasta(reader: &mut Reader, all: &[Line]) -> Records {
    // Python's prompt, or a quotation within a quotation.
    if all[0].text.starts_with(">>>") {
        return Ok(None);
    }
    let mut lines = Vec::new();
    for &line in all.iter().filter(|line| !line.text.starts_with(';')) {
        // Joining files whose last line has no end leaves a header on the line before.
        let glued =
            line.text.find('>').filter(|&at| likeness(&[&line.text[..at]]) >= Likeness::Unclear);
        let Some(at) = glued.filter(|at| at + 1 < line.text.len()) else {
            lines.push(line);
            continue;
        };
        reader.note("A header in the middle of a line starts a new record", line);
        lines.extend([&line.text[..at], &line.text[at..]].map(|text| Line { text, ..line }));
    }
    let parts: Vec<_> = lines.chunk_by(|_, next| !is_header(next)).collect();
    // The start is enough to judge by, and lets a fault further on be reported as one.
    let Some(first) = parts.iter().take(2).find(|part| part.len() > 1) else { return Ok(None) };
    // In an alignment, whole lines may be gaps.
    let is_gaps =
        |line: &&Line| line.text.len() >= 10 && line.text.trim_matches(['-', '.', '~']).is_empty();
    let body = &first[(1 + first[1..].iter().take_while(is_gaps).count()).min(first.len() - 1)..];
    let mut start = texts(&body[..body.len().min(if body[0].text.len() < 50 { 5 } else { 1 })]);
    start.retain(|line| !is_structure(line));
    // A quotation has a space after its mark, and a header seldom does.
    let least = match (reader.titled, first[0].text[1..].starts_with([' ', '>'])) {
        (false, false) => Likeness::Unclear,
        (false, true) => Likeness::Bases,
        (true, _) => Likeness::Sequence,
    };
    let is_sure = |line: &&str| likeness_despite_strays(&[line]) == Likeness::Sequence;
    if likeness_despite_strays(&start) < least && !start.first().is_some_and(is_sure) {
        return Ok(None);
    }
    if let Some([header]) = parts.last() {
        reader.note("The last record is empty, so the file may be cut off", *header);
    }
    let records = parts.iter().map(|part| reader.record(part[0].text[1..].trim(), &part[1..]));
    records.collect::<Result<_, _>>().map(Some)
}

const PIR_TYPES: [&str; 10] = ["P1", "F1", "D1", "DL", "DC", "RL", "RC", "N1", "N3", "XX"];

pub fn pir(reader: &mut Reader, lines: &[Line]) -> Records {
    let parts: Vec<_> = lines.chunk_by(|_, next| !is_header(next)).collect();
    let has_type = |part: &&[Line]| {
        part[0]
            .text
            .get(1..4)
            .is_some_and(|code| PIR_TYPES.iter().any(|kind| code.strip_suffix(';') == Some(kind)))
    };
    // Some FASTA files keep such a header, without the description.
    let is_described = match parts[0] {
        [header, next, _, ..] if next.number == header.number + 1 => {
            likeness(&[next.text]) < Likeness::Sequence
        }
        [header, next, ..] => next.number > header.number + 1,
        _ => false,
    };
    if !(is_described && parts.iter().all(has_type)) {
        reader.format = Format::Fasta;
        return fasta(reader, lines);
    }
    let mut records = Vec::new();
    for part in parts {
        let described = part.get(1).is_some_and(|next| next.number == part[0].number + 1);
        let mut body = part[1 + usize::from(described)..].to_vec();
        // Comments and references start with a letter and a semicolon.
        body.retain(|line| line.text.as_bytes().get(1) != Some(&b';'));
        body.truncate(
            body.iter()
                .position(|line| line.text.ends_with('*'))
                .map_or(body.len(), |last| last + 1),
        );
        records.push(reader.record(part[0].text[4..].trim(), &body)?);
    }
    Ok(Some(records))
}
