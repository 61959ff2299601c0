//! FASTQ.

use super::Records;
use super::reader::{Line, Reader, texts};
use crate::file::residues::{Likeness, likeness_despite_strays};
use crate::file::{Record, RecordFault};

pub fn fastq(reader: &mut Reader, mut lines: &[Line]) -> Records {
    let mut records = Vec::<Record>::new();
    let mut is_known = false;
    while let [header, rest @ ..] = lines {
        let Some(name) = header.text.strip_prefix('@') else {
            if !is_known {
                return Ok(None);
            }
            let last = records.last().map_or("", |record| &record.name);
            return Err(reader.fault(last, RecordFault::StrayLine));
        };
        let (bases, rest) = rest.split_at(
            rest.iter().position(|line| line.text.starts_with('+')).unwrap_or(rest.len()),
        );
        let length: usize = bases.iter().map(|line| line.text.len()).sum();
        // A line of qualities can start with @ or +, so only their number tells where they end.
        let mut qualities = 0;
        let mut used = 1;
        while qualities < length && used < rest.len() {
            qualities += rest[used].text.len();
            used += 1;
        }
        let whole = !rest.is_empty() && qualities == length;
        let start = &texts(&bases[..bases.len().min(5)]);
        // Trimming can leave a read empty. Then the next one decides.
        let is_put_off = whole && bases.is_empty() && used < rest.len();
        if !(is_known || is_put_off)
            && likeness_despite_strays(start)
                < if whole { Likeness::Unclear } else { Likeness::Sequence }
        {
            return Ok(None);
        }
        if !whole {
            return Err(reader.fault(name, RecordFault::Qualities));
        }
        records.push(reader.record(name, bases)?);
        lines = &rest[used..];
        is_known = is_known || !bases.is_empty();
    }
    Ok(Some(records))
}
