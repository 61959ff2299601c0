//! Asking the worker to read a file, and its answer.

// The page packs a question and unpacks the answer. The worker does the reverse.
#![cfg_attr(not(feature = "worker"), allow(dead_code))]

use super::Parcel;
use crate::input::{ENCODINGS, Kind};
use crate::settings::{Choice, Unit};
use crate::text::number;

/// What the user has overruled about a file.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Reading {
    pub encoding: Option<&'static str>,
    pub kind: Option<Kind>,
    /// Counting from 0.
    pub record: Option<usize>,
}

#[derive(Clone, Debug, Default)]
pub struct Found {
    /// Why the file could not be read. If there is a fault, there is nothing else.
    pub fault: String,
    /// Whether the fault is only in reading it as a sequence.
    pub could_be_text: bool,
    pub format: String,
    pub encoding: String,
    pub text: String,
    /// Which record `text` is, and of how many.
    pub record: usize,
    pub records: usize,
    pub labels: Vec<String>,
}

impl Reading {
    pub fn encoding_named(name: &str) -> Option<&'static str> {
        ENCODINGS.iter().map(|(known, _)| *known).find(|known| *known == name)
    }

    /// `unit` is what the file will be counted in if it is text.
    pub fn pack(&self, bytes: &[u8], unit: Unit) -> Parcel {
        let record = self.record.map(|record| number(record as i64)).unwrap_or_default();
        let words =
            [self.encoding.unwrap_or(""), self.kind.map_or("", Kind::name), unit.name(), &record];
        let mut parcel = Parcel::of_bytes(vec![bytes.into()]);
        parcel.bytes.extend(words.map(Vec::from));
        parcel
    }

    pub fn unpack(mut parcel: Parcel) -> (Vec<u8>, Self, Unit) {
        let [encoding, kind, unit, record] = [1, 2, 3, 4].map(|place| parcel.take_text(place));
        let reading = Self {
            encoding: Self::encoding_named(&encoding),
            kind: Kind::named(&kind),
            record: record.parse().ok(),
        };
        (parcel.bytes.swap_remove(0), reading, Unit::named(&unit).unwrap_or_default())
    }
}

impl Found {
    /// The most records that have a label.
    pub const LISTED: usize = 500;

    pub fn unpack(mut parcel: Parcel) -> Self {
        let (numbers, mut labels) = (parcel.take_numbers(0), Vec::new());
        for place in 4..parcel.bytes.len() {
            labels.push(parcel.take_text(place));
        }
        Self {
            fault: parcel.take_text(0),
            format: parcel.take_text(1),
            encoding: parcel.take_text(2),
            text: parcel.take_text(3),
            record: numbers[0] as usize,
            records: numbers[1] as usize,
            could_be_text: numbers[2] == 1,
            labels,
        }
    }

    pub fn is_sequence(&self) -> bool {
        self.format != "text"
    }

    /// What the file is, or would be, as a sequence.
    pub fn format_name(&self) -> &'static str {
        match self.format.as_str() {
            "fasta" => "FASTA",
            "fastq" => "FASTQ",
            "genbank" => "GenBank",
            _ => "Sequence",
        }
    }

    pub fn pack(self) -> Parcel {
        let mut bytes = Vec::from([self.fault, self.format, self.encoding, self.text]);
        bytes.extend(self.labels);
        let numbers = [self.record, self.records, self.could_be_text.into()].map(|n| n as u32);
        let bytes = bytes.into_iter().map(String::into_bytes).collect();
        Parcel { numbers: vec![numbers.into()], bytes }
    }
}
