//! What a learner may not expect of Python's lists, pointed out where it happens.

use super::replay::Step;
use super::words::ROOM;
use super::{Program, Shown};
use crate::input::shorten;
use crate::lesson::Datum;
use crate::text::{Text, count, strong};

impl Program {
    /// The two names under which a step reads and writes one row, as after `prev = curr`.
    fn two_names(&self, shown: &Shown, step: &Step) -> Option<[Text; 2]> {
        let write = &self.recording.events[step.event];
        let name = |event| {
            let site = self
                .recording
                .site(event)
                .filter(|site| site.indexes.len() == 1 && site.outer.is_empty())?;
            Some(&site.name).filter(|name| self.recording.made_on(name).is_some())
        };
        let written = name(write)?;
        let reads = self
            .seen(shown, step)
            .filter(|(seen, read)| seen.is_own && read.container == write.container);
        let read = reads.filter_map(|(_, read)| name(read)).find(|read| *read != written)?;
        Some([read, written].map(|name| Text::quote(shorten(name, ROOM))))
    }

    /// What a learner may not expect of a step: rows that are one list, and an index from the end.
    pub(super) fn surprise(&self, shown: &Shown, step: &Step) -> Option<Text> {
        if step.is_shared {
            let made = self
                .recording
                .made_on(&shown.name)
                .map_or(say!("The program"), |line| say!("Line {}", line));
            let rows = say!("{} are one list", count(step.others.len() as u64 + 1, "row"));
            return Some(say!(
                "{}, so this write changed them all. {} repeats a row, and does not copy it.",
                strong(&rows),
                made
            ));
        }
        if let Some([read, written]) = self.two_names(shown, step) {
            return Some(say!(
                "{}, so it reads what it has just overwritten. An assignment gives a list a second name; {}[:] copies it.",
                strong(&say!("{} and {} are one list", read, written)),
                written
            ));
        }
        let events = self
            .seen(shown, step)
            .map(|(_, event)| event)
            .chain([&self.recording.events[step.event]]);
        events.into_iter().find_map(|event| {
            let mut keys = event.keys.iter().zip(&self.recording.site(event)?.indexes);
            let (Datum::Back(written, place), index) =
                keys.find(|(key, _)| matches!(key, Datum::Back(..)))?
            else {
                return None;
            };
            let (written, index) = (written.to_string(), Text::quote(shorten(index, ROOM)));
            let cause = if index.plain() == written {
                say!("The index {}", written)
            } else {
                strong(&say!("{} is {}, which", index, written))
            };
            Some(say!(
                "{} counts from the end, so in {} it means {}.",
                cause,
                self.name(event, ""),
                i64::from(*place)
            ))
        })
    }
}
