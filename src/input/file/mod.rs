//! A file's bytes to text or to sequences, recognised by content whatever the file is called.
//!
//! Errors are sentences about "the file", for the caller to put its name to.

mod decode;
mod formats;
mod residues;

use std::borrow::Cow;
use std::io::Read;

pub use formats::Format;

use super::{Kind, LARGEST_FILE as LARGEST, TOO_LARGE};

#[derive(Debug, PartialEq)]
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

pub fn read(bytes: &[u8]) -> Result<File, String> {
    read_as(bytes, None, None)
}

/// Reads a file of which the user has given the encoding or the kind.
pub fn read_as(
    bytes: &[u8],
    encoding: Option<&'static str>,
    kind: Option<Kind>,
) -> Result<File, String> {
    let (text, encoding) = decode::decode(&unpack(bytes)?, encoding)?;
    let found = if kind == Some(Kind::Text) { None } else { formats::sequences(&text)? };
    let (format, records) = match found {
        Some(found) => found,
        None if kind == Some(Kind::Sequence) => (Format::Letters, formats::letters(&text)),
        None => (Format::Text, vec![Record { name: String::new(), text }]),
    };
    Ok(File { format, encoding, records })
}

/// The file without its gzip, if it has one.
pub fn unpack(bytes: &[u8]) -> Result<Cow<'_, [u8]>, String> {
    if bytes.len() > LARGEST {
        return Err(TOO_LARGE.into());
    }
    if !bytes.starts_with(b"\x1f\x8b") {
        return Ok(bytes.into());
    }
    let mut unpacked = Vec::new();
    // Several members, since that is how bgzip writes genomes.
    let mut reader = flate2::bufread::MultiGzDecoder::new(bytes).take(LARGEST as u64 + 1);
    match reader.read_to_end(&mut unpacked) {
        Ok(size) if size > LARGEST => {
            Err("The file unpacks to more than the limit of 50 MB.".into())
        }
        Ok(_) => Ok(unpacked.into()),
        Err(_) => Err("The file is gzipped, but it is damaged or cut off.".into()),
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
