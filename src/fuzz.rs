//! What must hold of the two parsers for any bytes. The targets in fuzz/ call these.

use crate::input::file::{self, Format};
use crate::input::{ENCODINGS, Kind};
use crate::settings::link;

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
        match file::read_as(bytes, encoding, kind) {
            Ok(file) => {
                let residues = || file.records.iter().flat_map(|record| record.text.bytes());
                assert!(!file.records.is_empty());
                assert!(file.format == Format::Text || residues().all(|c| c.is_ascii_uppercase()));
            }
            Err(fault) => assert!(fault.starts_with("The file") && fault.ends_with('.')),
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_seeds_and_past_findings_pass() {
        for (name, check) in [("settings", super::settings as fn(&[u8])), ("files", super::files)] {
            for entry in std::fs::read_dir(format!("fuzz/seeds/{name}")).unwrap() {
                check(&std::fs::read(entry.unwrap().path()).unwrap());
            }
        }
    }
}
