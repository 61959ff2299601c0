//! What the page knows about files without reading one: their limits, kinds and encodings.

use serde::{Deserialize, Serialize};

/// The most bytes of a file, packed or unpacked.
pub const LARGEST_FILE: usize = 50_000_000;

crate::choice! {
    #[derive(Serialize, Deserialize)]
    Kind { Text = "text", Sequence = "sequence" }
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
