//! PHYLIP. A file says neither its layout nor how it ends a name, so each way is tried against the
//! numbers on its first line.

use super::Records;
use super::alignments::{Row, columns, each, level_records, named};
use super::reader::{Line, Reader, texts};
use crate::file::FileError;
use crate::file::residues::{share_of_bases, strays};

/// The numbers of rows and of columns on the first line, which may have options after them.
pub fn dimensions(line: &str) -> Option<(usize, usize)> {
    let mut words = line.split_whitespace();
    let (rows, columns) = (words.next()?.parse().ok()?, words.next()?.parse().ok()?);
    let is_option = |word: &str| word.len() == 1 && word.starts_with(char::is_alphabetic);
    (rows > 0 && columns > 0 && words.all(is_option)).then_some((rows, columns))
}

/// A name of exactly ten characters, which may hold spaces or run into the residues.
fn strictly_named(line: Line<'_>) -> Option<(&str, Line<'_>)> {
    let (name, text) =
        line.text.split_at(line.text.char_indices().nth(10).map_or(line.text.len(), |(at, _)| at));
    Some((name.trim_end(), Line { text, ..line }))
}

type Naming = fn(Line<'_>) -> Option<(&str, Line<'_>)>;

fn interleaved<'a>(lines: &[Line<'a>], count: usize, naming: Naming) -> Option<Vec<Row<'a>>> {
    let (first, rest) = lines.split_at_checked(count)?;
    let row = |&line| naming(line).map(|(name, line)| (name, vec![line]));
    let mut rows: Vec<_> = first.iter().map(row).collect::<Option<_>>()?;
    for (place, &line) in rest.iter().enumerate() {
        rows[place % count].1.push(line);
    }
    Some(rows)
}

fn sequential<'a>(
    lines: &[Line<'a>],
    count: usize,
    length: usize,
    naming: Naming,
) -> Option<Vec<Row<'a>>> {
    let mut rows = Vec::new();
    let mut lines = lines.iter().copied();
    while let Some(line) = lines.next() {
        let (name, first) = naming(line).unwrap_or((line.text, Line { text: "", ..line }));
        let mut row = vec![first];
        let mut filled = columns(&[first]);
        while filled < length {
            row.push(lines.next()?);
            filled += columns(&row[row.len() - 1..]);
        }
        rows.push((name, row));
    }
    (rows.len() == count).then_some(rows)
}

fn is_plain(lines: &[Line]) -> bool {
    lines.iter().all(|line| strays(line.text).all(|c| c == '?'))
}

/// Whether they are DNA or protein, in an alignment of this `length`.
fn are_residues(lines: &[Line], length: usize) -> bool {
    let has = |some: fn(char) -> bool| lines.iter().any(|line| line.text.contains(some));
    let is_protein = !has(char::is_lowercase) && length >= 10;
    is_plain(lines) && !has(char::is_numeric) && (is_protein || share_of_bases(&texts(lines)) >= 90)
}

/// The rows, in the first way that gives `count` of this `length`.
fn find_rows<'a>(lines: &[Line<'a>], count: usize, length: usize) -> Option<Vec<Row<'a>>> {
    let fits = |rows: &Vec<Row>| {
        rows.iter().all(|(_, lines)| columns(lines) == length && is_plain(lines))
            && are_residues(&rows[0].1, length)
    };
    [named as Naming, strictly_named].into_iter().find_map(|naming| {
        let blocks = interleaved(lines, count, naming).filter(fits);
        blocks.or_else(|| sequential(lines, count, length, naming).filter(fits))
    })
}

fn characters<'a>(lines: &'a [Line]) -> impl Iterator<Item = char> + 'a {
    lines.iter().flat_map(|line| line.text.chars()).filter(|c| !c.is_whitespace())
}

/// Under a first row that has none, a dot repeats that row's residue.
fn with_dots_filled(reader: &mut Reader, rows: &[Row]) -> Records {
    let mut records = level_records(reader, rows)?.unwrap_or_default();
    let first: Vec<_> = characters(&rows[0].1).collect();
    if first.contains(&'.') {
        return Ok(Some(records));
    }
    for (record, (_, lines)) in records.iter_mut().zip(rows) {
        if let Some(&line) = lines.iter().find(|line| line.text.contains('.')) {
            reader.note("A dot is read as the first row's residue", line);
            let filled =
                characters(lines).zip(&first).map(|(c, &above)| if c == '.' { above } else { c });
            record.text =
                filled.filter(char::is_ascii_alphabetic).map(|c| c.to_ascii_uppercase()).collect();
        }
    }
    Ok(Some(records))
}

pub fn read(reader: &mut Reader, lines: &[Line]) -> Records {
    each(lines.chunk_by(|_, next| dimensions(next.text).is_none()), |part| {
        let Some((count, length)) = dimensions(part[0].text) else { return Ok(None) };
        if let Some(rows) = find_rows(&part[1..], count, length) {
            return with_dots_filled(reader, &rows);
        }
        let mut first = part[1..].iter().take(3).filter_map(|&line| named(line));
        let is_damaged =
            first.any(|(_, line)| columns(&[line]) >= 20 && are_residues(&[line], length));
        if is_damaged { Err(FileError::Dimensions(count, length)) } else { Ok(None) }
    })
}
