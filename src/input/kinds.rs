//! What the page knows about files without reading one: their limits, kinds and encodings.

use crate::settings::Choice;

/// The most symbols on a side.
pub const MOST_SYMBOLS: usize = 1_000_000;
/// The most bytes of a file, packed or unpacked.
pub const LARGEST_FILE: usize = 50_000_000;
pub const TOO_LARGE: &str = "The file is larger than the limit of 50 MB.";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Text,
    Sequence,
}

impl Choice for Kind {
    const NAMES: &'static [(Self, &'static str)] =
        &[(Self::Text, "text"), (Self::Sequence, "sequence")];
}

/// Each by its name in the WHATWG Encoding Standard, with a label. The first four are recognised.
pub const ENCODINGS: [(&str, &str); 15] = [
    ("utf-8", "UTF-8"),
    ("utf-16le", "UTF-16 LE"),
    ("utf-16be", "UTF-16 BE"),
    ("windows-1252", "Windows-1252"),
    ("windows-1250", "Central European"),
    ("windows-1251", "Cyrillic"),
    ("windows-1253", "Greek"),
    ("windows-1254", "Turkish"),
    ("windows-1255", "Hebrew"),
    ("windows-1256", "Arabic"),
    ("macintosh", "Mac Roman"),
    ("shift_jis", "Shift JIS"),
    ("gb18030", "GB 18030"),
    ("big5", "Big5"),
    ("euc-kr", "Korean"),
];
