//! What must hold of the two parsers for any bytes. The targets beside this call these.

use lcs_lab_core::file::{self, ENCODINGS, Format, Kind};
use lcs_lab_lessons::settings::link;

/// A link opens, and the link that is then written means the same and has no fault.
pub fn settings(bytes: &[u8]) {
    let settings = link::parse(&String::from_utf8_lossy(bytes)).settings;
    let again = link::parse(&link::print(&settings, 0));
    if !again.omitted {
        assert_eq!((again.settings, again.notices), (settings, Vec::new()));
    }
}

/// A file is read or refused in a sentence, and a sequence holds only residues.
pub fn files(bytes: &[u8]) {
    let choices = [(None, None), (None, Some(Kind::Sequence)), (Some(ENCODINGS[1].0), None)];
    for (encoding, kind) in choices {
        match file::read_as(bytes, encoding, kind, |_, _| None) {
            Ok(file) => {
                let residues = || file.records.iter().flat_map(|record| record.text.bytes());
                assert!(!file.records.is_empty());
                assert!(file.format == Format::Text || residues().all(|c| c.is_ascii_uppercase()));
            }
            Err(error) => {
                let sentence = error.to_string();
                assert!(sentence.starts_with("The file") && sentence.ends_with('.'));
            }
        }
    }
}
