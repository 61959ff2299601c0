//! A file's bytes to text or to sequences, recognised by content whatever the file is called.

mod decode;
mod error;
mod formats;
mod kinds;
mod residues;
mod select;

use std::borrow::Cow;
use std::io::Read;

pub use decode::Decoder;
pub use error::{FileError, RecordFault};
pub use formats::Format;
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
    let (text, encoding) = decode::decode(&unpack(bytes)?, encoding, decoder)?;
    let found = if kind == Some(Kind::Text) { None } else { formats::sequences(&text)? };
    let (format, records) = match found {
        Some(found) => found,
        None if kind == Some(Kind::Sequence) => (Format::Letters, formats::letters(&text)),
        None => (Format::Text, vec![Record { name: String::new(), text }]),
    };
    Ok(File { format, encoding, records })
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
    // Several members, since that is how bgzip writes genomes.
    let mut reader = flate2::bufread::MultiGzDecoder::new(bytes).take(LARGEST_FILE as u64 + 1);
    match reader.read_to_end(&mut unpacked) {
        Ok(size) if size > LARGEST_FILE => Err(FileError::TooLargeUnpacked),
        Ok(_) => Ok(unpacked.into()),
        Err(_) => Err(FileError::DamagedGzip),
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
