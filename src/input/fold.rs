//! The form in which two spellings of one symbol are equal.

use super::unicode;
use crate::settings::Case;

/// `spelling` in normalization form C, and without its case if that is ignored.
pub fn fold(spelling: &str, case: Case) -> String {
    match (case, spelling.is_ascii()) {
        // A text field turns every line end into LF, so a link's CRLF must mean the same.
        _ if matches!(spelling, "\r\n" | "\r") => "\n".into(),
        (Case::Keep, true) => spelling.into(),
        (Case::Ignore, true) => spelling.to_ascii_lowercase(),
        (Case::Keep, false) => unicode::nfc(spelling),
        (Case::Ignore, false) => unicode::nfc(&unicode::caseless(&unicode::nfc(spelling))),
    }
}
