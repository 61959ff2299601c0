//! Finds links to the page in any text.

use std::ops::Range;

use crate::settings::Name;

/// The most links that are taken from one text.
const MOST: usize = 20;

pub struct Found {
    /// Its bytes in the text.
    pub span: Range<usize>,
    /// The part after its `#`.
    pub fragment: String,
}

/// The settings of one address. A mail program may have wrapped it in an address of its own.
fn fragment(address: &str, may_be_wrapped: bool) -> Option<String> {
    let Some((page, fragment)) = address.split_once('#') else {
        let query = address.split_once('?').filter(|_| may_be_wrapped)?.1;
        return form_urlencoded::parse(query.as_bytes())
            .find_map(|(_, value)| self::fragment(&value, false));
    };
    let is_named = |pair: &str| pair.split(['=', '%']).next().and_then(Name::parse).is_some();
    let is_link = fragment.contains(['=', '%']) || page.contains('/');
    (is_link && fragment.split('&').any(is_named)).then(|| fragment.into())
}

/// Each link in `text`. It may stand in quotes or in angle brackets.
pub fn find(text: &str) -> Vec<Found> {
    let is_end = |c: char| c.is_whitespace() || "<\"".contains(c);
    let mut start = 0;
    let found = text.split_inclusive(is_end).filter_map(|piece| {
        let (word, at) = (piece.trim_end_matches(is_end).trim_end_matches([',', ';']), start);
        start += piece.len();
        let word = word.trim_end_matches('>');
        let before = word[..word.find(['#', '?'])?].rfind([',', ';']).map_or(0, |sign| sign + 1);
        Some(Found {
            span: at + before..at + word.len(),
            fragment: fragment(&word[before..], true)?,
        })
    });
    found.take(MOST).collect()
}

pub fn has_link(text: &str) -> bool {
    !find(text).is_empty()
}
