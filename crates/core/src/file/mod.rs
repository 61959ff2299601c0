//! A file's bytes to text or to sequences, recognised by content whatever the file is called.

pub mod bare;
mod decode;
mod error;
mod formats;
mod kinds;
mod residues;
mod select;

use std::borrow::Cow;
use std::io::Read;

use decode::Decoded;
pub use decode::{Decoder, decode, encode_like};
pub use error::{FileError, RecordFault};
pub use formats::Format;
use formats::{Sequences, foreign};
pub use kinds::{ENCODINGS, Kind, LARGEST_FILE};
pub use select::{MOST_LISTED, Overrides, Summary, Unreadable, select};

#[derive(Debug, PartialEq, serde::Serialize)]
pub struct Record {
    pub name: String,
    /// The text, or a sequence's residues in upper case.
    pub text: String,
}

#[derive(Debug)]
pub struct File {
    pub format: Format,
    /// One of `ENCODINGS`.
    pub encoding: &'static str,
    /// One for plain text.
    pub records: Vec<Record>,
    /// Whether it began with a byte-order mark.
    pub marked: bool,
    /// Sentences on what was dropped or could not be read.
    pub notes: Vec<String>,
}

pub fn read(bytes: &[u8]) -> Result<File, FileError> {
    read_as(bytes, None, None, |_, _| None)
}

/// Reads a file of which the user has given the encoding or the kind.
pub fn read_as(
    bytes: &[u8],
    encoding: Option<&'static str>,
    kind: Option<Kind>,
    decoder: Decoder,
) -> Result<File, FileError> {
    let bytes = unpack(bytes)?;
    if let Some(name) = foreign::in_bytes(&bytes) {
        return Err(FileError::Foreign(name));
    }
    let Decoded { text, encoding, marked, note } = decode::decode(&bytes, encoding, decoder)?;
    let found = match kind {
        Some(Kind::Text) => None,
        _ => formats::sequences(&text, kind.is_some())?,
    };
    let Sequences { format, records, notes } = found.unwrap_or_else(|| {
        let note = foreign::in_text(&text).filter(|_| kind.is_none()).map(|name| {
            format!("It is {name}, and is compared as text. To compare its sequences, save them as FASTA.")
        });
        let records = vec![Record { name: String::new(), text }];
        Sequences { format: Format::Text, records, notes: note.into_iter().collect() }
    });
    Ok(File { format, encoding, records, marked, notes: note.into_iter().chain(notes).collect() })
}

/// The file without its gzip, if it has one.
pub fn unpack(bytes: &[u8]) -> Result<Cow<'_, [u8]>, FileError> {
    if bytes.len() > LARGEST_FILE {
        return Err(FileError::TooLarge);
    }
    if !bytes.starts_with(b"\x1f\x8b") {
        return Ok(bytes.into());
    }
    let mut unpacked = Vec::new();
    let mut rest = bytes;
    // Several members, since that is how bgzip writes genomes. Tape tools pad the last with zeros.
    while rest.iter().any(|&byte| byte != 0) {
        let room = LARGEST_FILE + 1 - unpacked.len();
        let member =
            flate2::bufread::GzDecoder::new(&mut rest).take(room as u64).read_to_end(&mut unpacked);
        if member.map_err(|_| FileError::DamagedGzip)? == room {
            return Err(FileError::TooLargeUnpacked);
        }
    }
    Ok(unpacked.into())
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
