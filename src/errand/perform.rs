//! What the worker does with each task.

use super::reading::{Found, Reading};
use super::{Parcel, Task};
use crate::engine::{self, Progress, patch, race};
use crate::input::{Kind, bulk, file};
use crate::settings::Unit;

/// The result, or a sentence on why there is none.
pub fn perform(task: Task, mut parcel: Parcel, progress: &mut Progress) -> Result<Parcel, String> {
    let strings = || (&parcel.numbers[0], &parcel.numbers[1]);
    Ok(match task {
        Task::Rotations => {
            let found = engine::rotations(strings().0, strings().1, progress);
            Parcel::of_numbers(found.lengths, found.kept)
        }
        Task::Runs => {
            let runs = engine::runs(strings().0, strings().1, progress);
            Parcel::of_numbers(runs.into_flattened(), Vec::new())
        }
        Task::Borders => {
            let borders = engine::borders(strings().0, strings().1, progress);
            Parcel::of_numbers(borders.rows, borders.columns)
        }
        Task::Patch => {
            let (name, x, y) = (parcel.take_text(2), &parcel.bytes[0], &parcel.bytes[1]);
            let patch = patch::unified(&name, &file::unpack(x)?, &file::unpack(y)?, progress)?;
            Parcel::of_bytes(vec![patch])
        }
        Task::Read => {
            let (bytes, reading, unit) = Reading::unpack(parcel);
            read(&bytes, &reading, unit).pack()
        }
        Task::Load => parcel,
        Task::Race => {
            let results = race::run(&race::SIZES, &race::now, progress)?;
            Parcel::of_numbers(results.times, results.solved)
        }
    })
}

/// One record of a file, if it is within the limit. Text is counted in `unit`.
fn read(bytes: &[u8], reading: &Reading, unit: Unit) -> Found {
    let mut file = match file::read_as(bytes, reading.encoding, reading.kind) {
        Ok(file) => file,
        Err(fault) => {
            let as_text = file::read_as(bytes, reading.encoding, Some(Kind::Text));
            return Found { fault, could_be_text: as_text.is_ok(), ..Found::default() };
        }
    };
    let is_sequence = file.format != file::Format::Text;
    let (unit, noun) = if is_sequence { (Unit::Char, "residue") } else { (unit, unit.noun()) };
    let fits = |record: &file::Record| bulk::fits(&record.text, unit);
    // Unasked, a plasmid is shown where the chromosome before it is too long.
    let record = reading.record.or_else(|| file.records.iter().position(fits)).unwrap_or(0);
    let record = record.min(file.records.len() - 1);
    if !fits(&file.records[record]) {
        let whose = if file.records.len() > 1 { "That record" } else { "The file" };
        let fault = say!("{} has more than the limit of 1,000,000 {}s.", whose, noun).plain();
        return Found { fault, ..Found::default() };
    }
    let label = |(place, record): (usize, &file::Record)| {
        let name = &record.name[..record.name.floor_char_boundary(60)];
        say!("{}. {} ({})", place + 1, name, record.text.len() as u64).plain()
    };
    Found {
        format: file.format.name().into(),
        encoding: file.encoding.into(),
        record,
        records: file.records.len(),
        labels: file.records.iter().enumerate().take(Found::LISTED).map(label).collect(),
        text: std::mem::take(&mut file.records[record].text),
        ..Found::default()
    }
}
