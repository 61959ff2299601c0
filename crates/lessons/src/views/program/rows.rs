//! Single rows, as a program that saves memory keeps them.

use super::recording::{Event, Recording, Source};
use crate::lesson::Datum;

/// The values of a list that holds no other.
pub fn flat(value: &Datum) -> Option<Vec<Datum>> {
    let Datum::Container(list) = value else { return None };
    let values = list
        .pairs
        .iter()
        .map(|(_, value)| (!matches!(value, Datum::Container(_))).then(|| value.clone()));
    values.collect::<Option<_>>().filter(|_| list.is_list)
}

/// Follows a write to a single row.
pub fn write_to(row: &mut Vec<Datum>, recording: &Recording, event: &Event) {
    match recording
        .keys(event)
        .first()
        .map(|key| key.whole().and_then(|key| usize::try_from(key).ok()))
    {
        None => *row = flat(&event.value).unwrap_or_default(),
        Some(Some(key)) if key < row.len() => row[key] = event.value.clone(),
        Some(_) => row.push(event.value.clone()),
    }
}

/// Whether a single row is filled, copied as by `prev = curr[:]`, and filled again.
pub fn is_copied(recording: &Recording, roots: &[u32]) -> bool {
    let (mut row, mut writes, mut has_copy) = (Vec::new(), 0, false);
    recording.events.iter().any(|event| {
        match (event.source, roots.contains(&event.container)) {
            (Source::Met, true) => row = flat(&event.value).unwrap_or_default(),
            (Source::Met, false) => {
                has_copy |= writes > 0
                    && writes + 1 >= row.len()
                    && flat(&event.value).as_ref() == Some(&row)
            }
            (_, true) if recording.is_write(event) => {
                write_to(&mut row, recording, event);
                writes += 1;
                return has_copy;
            }
            _ => {}
        }
        false
    })
}
