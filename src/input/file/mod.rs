//! A file's bytes to text or to sequences, recognised by content whatever the file is called.
//!
//! Errors are sentences about "the file", for the caller to put its name to.

mod decode;
mod formats;
mod residues;

use std::borrow::Cow;
use std::io::Read;

pub use decode::Encoding;
pub use formats::Format;

/// The most bytes of a file, packed or unpacked.
const LARGEST: usize = 50_000_000;

#[derive(Debug, PartialEq)]
pub struct Record {
    pub name: String,
    /// The text, or a sequence's residues in upper case.
    pub text: String,
}

#[derive(Debug)]
pub struct File {
    pub format: Format,
    pub encoding: Encoding,
    /// One for plain text.
    pub records: Vec<Record>,
}

pub fn read(bytes: &[u8]) -> Result<File, String> {
    let (text, encoding) = decode::decode(&unpack(bytes)?)?;
    let (format, records) = match formats::sequences(&text)? {
        Some(found) => found,
        None => (Format::Text, vec![Record { name: String::new(), text }]),
    };
    Ok(File { format, encoding, records })
}

fn unpack(bytes: &[u8]) -> Result<Cow<'_, [u8]>, String> {
    if bytes.len() > LARGEST {
        return Err("The file is larger than the limit of 50 MB.".into());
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
