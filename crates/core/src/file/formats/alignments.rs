//! Multiple alignments: Clustal, MSF, Stockholm and PHYLIP. Each row is a record, without its gaps.

use foldhash::HashMap;

use super::Records;
use super::reader::{Line, Reader, texts};
use crate::file::residues::{share_of_bases, strays};
use crate::file::{FileError, RecordFault};

type Row<'a> = (&'a str, Vec<Line<'a>>);

/// A line's first word, and the rest of it.
fn named(line: Line<'_>) -> Option<(&str, Line<'_>)> {
    let (name, text) = line.text.split_once(char::is_whitespace)?;
    Some((name, Line { text: text.trim_start(), ..line }))
}

fn columns(lines: &[Line]) -> usize {
    let characters = lines.iter().flat_map(|line| line.text.chars());
    characters.filter(|c| !c.is_whitespace() && !c.is_ascii_digit()).count()
}

/// Gathers the lines of each name. A name that a block has twice is two rows.
fn by_name<'a>(lines: impl Iterator<Item = Line<'a>>) -> Vec<Row<'a>> {
    let (mut rows, mut places) = (Vec::<Row>::new(), HashMap::default());
    let (mut in_block, mut last) = (HashMap::default(), 0);
    for (name, line) in lines.filter_map(named) {
        if line.number > last + 1 {
            in_block = HashMap::default();
        }
        let twin = *in_block.entry(name).and_modify(|seen| *seen += 1).or_insert(0_usize);
        // With no blank lines between blocks, the first name starts the next one.
        let starts_over =
            twin > 0 && rows[0].0 == name && in_block.len() > 1 && places.len() == in_block.len();
        if starts_over {
            in_block = HashMap::from_iter([(name, 0)]);
        }
        let place = *places.entry((name, if starts_over { 0 } else { twin })).or_insert(rows.len());
        if place == rows.len() {
            rows.push((name, Vec::new()));
        }
        rows[place].1.push(line);
        last = line.number;
    }
    rows
}

/// The records of `rows`, which must be equally long if `level`.
fn records(reader: &mut Reader, rows: &[Row], level: bool) -> Records {
    let longest = rows.iter().map(|(_, lines)| columns(lines)).max();
    let records = rows.iter().map(|(name, lines)| match level && Some(columns(lines)) < longest {
        true => Err(reader.fault(name, RecordFault::Short)),
        false => reader.record(name, lines),
    });
    Ok(Some(records.collect::<Result<Vec<_>, _>>()?).filter(|records| !records.is_empty()))
}

/// Several alignments in one file give all their rows.
fn each<'a>(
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
        if rows.first().is_some_and(is_row) { records(reader, &rows, true) } else { Ok(None) }
    })
}

pub fn msf(reader: &mut Reader, lines: &[Line]) -> Records {
    let Some(start) = lines.iter().position(|line| line.text == "//") else { return Ok(None) };
    let is_ruler = |line: &Line| {
        line.text.bytes().all(|byte| byte.is_ascii_digit() || byte.is_ascii_whitespace())
    };
    records(
        reader,
        &by_name(lines[start + 1..].iter().copied().filter(|line| !is_ruler(line))),
        false,
    )
}

pub fn stockholm(reader: &mut Reader, lines: &[Line]) -> Records {
    each(lines.split_inclusive(|line| line.text == "//"), |part| {
        let lines = part.iter().filter(|line| !line.text.starts_with('#'));
        let (mut rows, mut places) = (Vec::<Row>::new(), HashMap::default());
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
            _ if part[0].text.starts_with('#') => records(reader, &rows, true),
            _ => Ok(None),
        }
    })
}

/// The numbers of rows and of columns on PHYLIP's first line, which may have options after them.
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

fn interleaved<'a>(
    lines: &[Line<'a>],
    count: usize,
    _: usize,
    naming: Naming,
) -> Option<Vec<Row<'a>>> {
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
    let (mut rows, mut lines) = (Vec::new(), lines.iter().copied());
    while let Some(line) = lines.next() {
        let (name, first) = naming(line).unwrap_or((line.text, Line { text: "", ..line }));
        let (mut row, mut filled) = (vec![first], columns(&[first]));
        while filled < length {
            row.push(lines.next()?);
            filled += columns(&row[row.len() - 1..]);
        }
        rows.push((name, row));
    }
    (rows.len() == count).then_some(rows)
}

/// The file says neither its layout nor how it ends a name, so each is tried against its numbers.
pub fn phylip(reader: &mut Reader, lines: &[Line]) -> Records {
    each(lines.chunk_by(|_, next| dimensions(next.text).is_none()), |part| {
        let Some((count, length)) = dimensions(part[0].text) else { return Ok(None) };
        let is_plain =
            |lines: &[Line]| lines.iter().all(|line| strays(line.text).all(|c| c == '?'));
        let is_residues = |lines: &[Line]| {
            let has = |some: fn(char) -> bool| lines.iter().any(|line| line.text.contains(some));
            let is_protein = !has(char::is_lowercase) && length >= 10;
            is_plain(lines)
                && !has(char::is_numeric)
                && (is_protein || share_of_bases(&texts(lines)) >= 90)
        };
        let fits = |rows: &Vec<Row>| {
            rows.iter().all(|(_, lines)| columns(lines) == length && is_plain(lines))
                && is_residues(&rows[0].1)
        };
        let ways = [named as Naming, strictly_named].into_iter().flat_map(|naming| {
            [interleaved, sequential]
                .into_iter()
                .filter_map(move |layout| layout(&part[1..], count, length, naming))
        });
        let Some(rows) = ways.into_iter().find(fits) else {
            let mut first = part[1..].iter().take(3).filter_map(|&line| named(line));
            let is_damaged = first.any(|(_, line)| columns(&[line]) >= 20 && is_residues(&[line]));
            return if is_damaged { Err(FileError::Dimensions(count, length)) } else { Ok(None) };
        };
        // Under a first row that has none, a dot repeats that row's residue.
        let model: Vec<_> = rows[0]
            .1
            .iter()
            .flat_map(|line| line.text.chars())
            .filter(|c| !c.is_whitespace())
            .collect();
        let mut records = records(reader, &rows, true)?.unwrap_or_default();
        for (record, (_, lines)) in records.iter_mut().zip(&rows).filter(|_| !model.contains(&'.'))
        {
            if let Some(&line) = lines.iter().find(|line| line.text.contains('.')) {
                reader.note("A dot is read as the first row's residue", line);
                let own =
                    lines.iter().flat_map(|line| line.text.chars()).filter(|c| !c.is_whitespace());
                let filled = own.zip(&model).map(|(c, &first)| if c == '.' { first } else { c });
                record.text = filled
                    .filter(char::is_ascii_alphabetic)
                    .map(|c| c.to_ascii_uppercase())
                    .collect();
            }
        }
        Ok(Some(records))
    })
}
