//! What the slots know of the strings, kept for a reload and for Back.

use lcs_lab_core::file::{Format, Kind, Overrides, Summary};

use super::guess::{Change, Guess};
use super::{Loaded, Slots, Source};
use crate::settings::store::{Record, Stored};
use crate::settings::{Choice, Editor, Name, Shared, Side};

impl Loaded {
    fn record(&self) -> Record {
        let Self { source: Source { name, bytes, overrides }, summary, original, .. } = self;
        let mut record = Record::default();
        let texts = [
            ("name", name.clone()),
            ("chosen-encoding", overrides.encoding.clone()),
            ("chosen-kind", overrides.kind.map(|kind| kind.name().into())),
            ("format", Some(summary.format.name().into())),
            ("encoding", Some(summary.encoding.clone())),
            ("marked", summary.marked.then(String::new)),
            ("record", Some(summary.record.to_string())),
            ("records", Some(summary.records.to_string())),
            ("notes", Some(summary.notes.join(" "))),
            (
                "listed",
                Some(
                    summary
                        .listed
                        .iter()
                        .map(|(name, length)| format!("{length} {name}\n"))
                        .collect(),
                ),
            ),
        ];
        for (name, text) in texts {
            text.inspect(|text| record.put_text(name, text));
        }
        record.put("bytes", Stored::Bytes(bytes.clone()));
        if self.is_edited() {
            record.put("original", Stored::Text(original.clone()));
        }
        record
    }

    fn restore(record: &Record, text: Shared) -> Option<Self> {
        let Stored::Bytes(bytes) = record.all("bytes").next()? else { return None };
        let word = |name| record.text(name).map(|text| text.to_string());
        let entry = |line: &str| {
            line.split_once(' ')
                .and_then(|(length, name)| Some((name.into(), length.parse().ok()?)))
        };
        let summary = Summary {
            format: Format::named(&word("format")?)?,
            encoding: word("encoding")?,
            marked: word("marked").is_some(),
            notes: Vec::from_iter(word("notes").filter(|notes| !notes.is_empty())),
            record: word("record")?.parse().ok()?,
            records: word("records")?.parse().ok()?,
            listed: word("listed")?.lines().filter_map(entry).collect(),
        };
        let kind = word("chosen-kind").and_then(|name| Kind::named(&name));
        let overrides =
            Overrides { encoding: word("chosen-encoding"), kind, record: Some(summary.record) };
        let source = Source { name: word("name"), bytes: bytes.clone(), overrides };
        Some(Self {
            source,
            summary,
            original: record.text("original").unwrap_or(text.clone()),
            text,
        })
    }
}

impl<Task> Slots<Task> {
    pub fn record(&self, record: &mut Record) {
        for side in Side::BOTH {
            self.loaded(side)
                .inspect(|loaded| record.nest(&format!("file-{}", side.name()), loaded.record()));
        }
        for Guess { place, literal, change, .. } in &self.guesses {
            let name = Name::STRINGS[*place].name();
            record.put_text(&format!("change-{name}"), change.name());
            record.put(&format!("literal-{name}"), Stored::Text(literal.clone()));
        }
    }

    /// The editor must hold the strings that `record` was made with.
    pub fn restore(&mut self, editor: &Editor, record: &Record) {
        self.reconcile(editor);
        self.guesses.clear();
        let strings = editor.settings.question.strings.iter().zip(Name::STRINGS).enumerate();
        for (place, (text, name)) in strings {
            let Some(text) = text.clone().filter(|text| !text.is_empty()) else { continue };
            if let Some(side) = Side::BOTH.get(place) {
                self.sides[place].loaded =
                    Loaded::restore(&record.nested(&format!("file-{}", side.name())), text.clone());
            }
            let change = record
                .text(&format!("change-{}", name.name()))
                .and_then(|name| Change::named(&name));
            let literal = record.text(&format!("literal-{}", name.name()));
            self.guesses.extend(change.zip(literal).map(|(change, literal)| Guess {
                place,
                literal,
                text,
                change,
            }));
        }
    }
}
