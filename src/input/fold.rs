//! The form in which two spellings of one symbol are equal.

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

// `caseless` goes through upper case, which joins σ with ς, and ß and ẞ with ss.

/// JavaScript has these tables already, and ours would add half again to the download.
#[cfg(all(target_arch = "wasm32", feature = "web"))]
mod unicode {
    use js_sys::JsString;

    pub fn nfc(text: &str) -> String {
        JsString::from(text).normalize("NFC").into()
    }

    pub fn caseless(text: &str) -> String {
        let lower = JsString::from(text).to_lower_case();
        lower.to_upper_case().to_lower_case().into()
    }
}

#[cfg(not(all(target_arch = "wasm32", feature = "web")))]
mod unicode {
    use unicode_normalization::UnicodeNormalization;

    pub fn nfc(text: &str) -> String {
        text.nfc().collect()
    }

    pub fn caseless(text: &str) -> String {
        text.to_lowercase().to_uppercase().to_lowercase()
    }
}
