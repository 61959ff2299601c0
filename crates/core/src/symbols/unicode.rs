//! Unicode's tables. They are large, so the page hands in the browser's own. Other programs turn
//! on the feature `unicode-tables`.

use std::sync::OnceLock;

pub trait Tables: Sync {
    /// The bytes in the first grapheme cluster of `text`.
    fn first_cluster(&self, text: &str) -> usize;

    /// `text` in normalization form C.
    fn nfc(&self, text: &str) -> String;

    /// `text` in lower case, then upper, then lower again. That joins σ with ς, and ß and ẞ with ss.
    fn caseless(&self, text: &str) -> String;
}

static INSTALLED: OnceLock<&dyn Tables> = OnceLock::new();

/// Chooses the tables for the whole program. Only the first call counts.
pub fn install(tables: &'static dyn Tables) {
    INSTALLED.get_or_init(|| tables);
}

pub(super) fn tables() -> &'static dyn Tables {
    #[cfg(feature = "unicode-tables")]
    install(&built_in::BuiltIn);
    *INSTALLED.get().expect("Unicode's tables are installed before any text is read")
}

/// The Turkish ı is left alone: upper case would join it with i, which case folding keeps apart.
pub(super) fn caseless(text: &str) -> String {
    text.split('ı').map(|part| tables().caseless(part)).collect::<Vec<_>>().join("ı")
}

#[cfg(feature = "unicode-tables")]
mod built_in {
    use unicode_normalization::UnicodeNormalization;
    use unicode_segmentation::UnicodeSegmentation;

    pub struct BuiltIn;

    impl super::Tables for BuiltIn {
        fn first_cluster(&self, text: &str) -> usize {
            text.graphemes(true).next().map_or(0, str::len)
        }

        fn nfc(&self, text: &str) -> String {
            text.nfc().collect()
        }

        fn caseless(&self, text: &str) -> String {
            text.to_lowercase().to_uppercase().to_lowercase()
        }
    }
}
