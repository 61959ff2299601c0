//! Bytes to text.

use foldhash::HashMap;

use super::{ENCODINGS, FileError};

/// Decodes bytes in one of the encodings that are never guessed. A browser has their tables.
pub type Decoder = fn(encoding: &str, bytes: &[u8]) -> Option<String>;

const UTF8: &str = ENCODINGS[0].0;
const UTF16_LITTLE: &str = ENCODINGS[1].0;
const UTF16_BIG: &str = ENCODINGS[2].0;
/// Always a guess: it is what remains when the bytes are none of the others.
const WINDOWS_1252: &str = ENCODINGS[3].0;

/// How files that people mistake for text begin.
const DOCUMENTS: [(&[u8], &str); 6] = [
    (b"%PDF-", "a PDF"),
    (b"PK\x03\x04", "a Word or other Office document, or a zip archive"),
    (b"\xd0\xcf\x11\xe0", "an old Word or other Office document"),
    (b"{\\rtf", "a rich-text (RTF) document"),
    (b"\xff\xfe\0\0", "UTF-32"),
    (b"\0\0\xfe\xff", "UTF-32"),
];

/// Bytes 0x80 to 0x9f of Windows-1252. The others are their own code points.
const WINDOWS: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

pub struct Decoded {
    pub text: String,
    pub encoding: &'static str,
    /// Whether it began with a byte-order mark.
    pub marked: bool,
    /// Says which bytes could not be read, if any.
    pub note: Option<String>,
}

/// The encoding is worked out unless it is `chosen`.
pub fn decode(
    bytes: &[u8],
    chosen: Option<&'static str>,
    decoder: Decoder,
) -> Result<Decoded, FileError> {
    if let Some((_, kind)) = DOCUMENTS.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Err(FileError::Document(kind));
    }
    let (encoding, body) = match bytes {
        [0xef, 0xbb, 0xbf, rest @ ..] => (UTF8, rest),
        [0xff, 0xfe, rest @ ..] => (UTF16_LITTLE, rest),
        [0xfe, 0xff, rest @ ..] => (UTF16_BIG, rest),
        _ => (guess(bytes), bytes),
    };
    let (encoding, body) = chosen
        .filter(|&chosen| chosen != encoding)
        .map_or((encoding, body), |chosen| (chosen, bytes));
    let text = match encoding {
        UTF8 => Some(String::from_utf8_lossy(body).into()),
        UTF16_LITTLE => utf16(body, u16::from_le_bytes),
        UTF16_BIG => utf16(body, u16::from_be_bytes),
        WINDOWS_1252 => {
            let high: Vec<_> = WINDOWS.chars().collect();
            Some(
                body.iter()
                    .map(|&byte| {
                        high.get(usize::from(byte.wrapping_sub(0x80)))
                            .copied()
                            .unwrap_or(byte.into())
                    })
                    .collect(),
            )
        }
        other => decoder(other, body),
    };
    match text {
        Some(text) if !is_binary(&text) => {
            let note = unread(&text, body, encoding);
            Ok(Decoded { text, encoding, marked: body.len() < bytes.len(), note })
        }
        _ if chosen.is_some() => Err(FileError::WrongEncoding),
        None if body.len() < bytes.len() => Err(FileError::DamagedText(encoding)),
        _ => Err(FileError::Binary),
    }
}

/// The bytes of `text`, saved as `file` was. A line that the file has keeps its own bytes, even bad
/// ones. Another is UTF-8, if `encoding` lacks its letters or is one that only a browser can read.
pub fn encode_like(
    file: &[u8],
    encoding: &'static str,
    text: &str,
    decoder: Decoder,
) -> Result<Vec<u8>, FileError> {
    let old = decode(file, Some(encoding), decoder)?;
    let (mark, body) = file.split_at(if !old.marked {
        0
    } else if encoding == UTF8 {
        3
    } else {
        2
    });
    let mut bytes = mark.to_vec();
    if let UTF16_LITTLE | UTF16_BIG = encoding {
        let unit = if encoding == UTF16_BIG { u16::to_be_bytes } else { u16::to_le_bytes };
        bytes.extend(text.encode_utf16().flat_map(unit));
        return Ok(bytes);
    }
    let known: HashMap<_, _> =
        old.text.split_inclusive('\n').zip(body.split_inclusive(|&byte| byte == b'\n')).collect();
    let windows = |c: char| {
        WINDOWS
            .chars()
            .position(|high| high == c)
            .map(|at| 0x80 + at as u8)
            .or(u8::try_from(c).ok())
    };
    for line in text.split_inclusive('\n') {
        let encoded = || {
            line.chars()
                .map(windows)
                .collect::<Option<Vec<_>>>()
                .filter(|_| encoding == WINDOWS_1252)
        };
        bytes.extend(
            known.get(line).map(|own| own.to_vec()).or_else(encoded).unwrap_or_else(|| line.into()),
        );
    }
    Ok(bytes)
}

/// Text has no zero bytes, except in UTF-16, where each ASCII character has one on the same side.
fn guess(bytes: &[u8]) -> &'static str {
    let zeros = |side: usize| {
        bytes.iter().take(4096).skip(side).step_by(2).filter(|&&byte| byte == 0).count()
    };
    let common = |zeros: usize| zeros * 20 > bytes.len().min(4096);
    match (zeros(0), zeros(1)) {
        (even, odd) if common(odd) && odd > 4 * even => UTF16_LITTLE,
        (even, odd) if common(even) && even > 4 * odd => UTF16_BIG,
        _ if is_mostly_utf8(bytes) => UTF8,
        _ => WINDOWS_1252,
    }
}

/// Other encodings seldom spell a character of UTF-8 by chance, so a few bad bytes are damage.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let mut good = 0;
    let mut bad = 0;
    for chunk in bytes.utf8_chunks() {
        good += chunk.valid().bytes().filter(|&byte| byte >= 0xc0).count();
        bad += usize::from(!chunk.invalid().is_empty());
    }
    bad <= good
}

/// What to say of the bytes that stand for no character in `encoding`.
fn unread(text: &str, bytes: &[u8], encoding: &str) -> Option<String> {
    let line_after = |before: &[u8]| {
        let count = |end: u8| before.iter().filter(|&&byte| byte == end).count();
        1 + count(b'\n').max(count(b'\r'))
    };
    let (count, line, first) = match encoding {
        UTF16_LITTLE | UTF16_BIG => return None,
        UTF8 => {
            let at = str::from_utf8(bytes).err()?.valid_up_to();
            let count = bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum();
            (count, line_after(&bytes[..at]), format!(" (0x{:02X})", bytes[at]))
        }
        _ => {
            let is_unread = |c| matches!(c, '\u{fffd}' | '\u{80}'..='\u{9f}');
            (
                text.matches(is_unread).count(),
                line_after(&text.as_bytes()[..text.find(is_unread)?]),
                String::new(),
            )
        }
    };
    let (_, label) = ENCODINGS.iter().find(|(name, _)| *name == encoding)?;
    Some(match count {
        1 => format!("One byte{first} on line {line} could not be read as {label}."),
        _ => {
            format!("{count} bytes could not be read as {label}, the first{first} on line {line}.")
        }
    })
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (pairs, []) = bytes.as_chunks() else { return None };
    char::decode_utf16(pairs.iter().map(|&pair| unit(pair))).map(Result::ok).collect()
}

/// Logs have backspaces, bells and escapes, but only data is full of the other control codes.
fn is_binary(text: &str) -> bool {
    let odd = text.bytes().filter(|byte| matches!(byte, 1..=6 | 14..=25 | 28..=31)).count();
    text.contains('\0') || (odd > 2 && odd * 20 > text.len())
}
