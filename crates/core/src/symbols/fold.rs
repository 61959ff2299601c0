//! The form in which two spellings of one symbol are equal.

use super::{Case, split, unicode};

/// `spelling` in normalization form C, and without its case if that is ignored.
pub fn fold(spelling: &str, case: Case) -> String {
    match (case, spelling.is_ascii()) {
        // A text field turns every line end into LF, so a link's CRLF must mean the same.
        _ if matches!(spelling, "\r\n" | "\r") => "\n".into(),
        (Case::Keep, true) => spelling.into(),
        (Case::Ignore, true) => spelling.to_ascii_lowercase(),
        (Case::Keep, false) => nfc(spelling),
        (Case::Ignore, false) => nfc(&unicode::caseless(&nfc(spelling))),
    }
}

/// Sorting combining marks takes quadratic time, so a run far longer than any writing has is
/// normalized in pieces.
fn nfc(text: &str) -> String {
    const LONGEST_RUN: usize = 256;
    let mut normal = String::new();
    let mut start = 0;
    let mut run = 0;
    for (at, c) in text.char_indices() {
        run = if split::stands_alone(c) { 0 } else { run + 1 };
        if run == LONGEST_RUN {
            normal.push_str(&unicode::tables().nfc(&text[start..at]));
            start = at;
            run = 0;
        }
    }
    normal + &unicode::tables().nfc(&text[start..])
}
