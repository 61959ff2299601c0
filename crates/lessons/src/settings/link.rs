//! Settings as the part of an address after the `#`, encoded as `URLSearchParams` does.

use super::{Notice, Settings, names};

/// The longest link that the page writes.
pub const LONGEST: usize = 32_000;

/// Stands in a link for strings that were too long for it.
const OMITTED: &str = "omitted";

/// What a link says, and what was wrong with it.
#[derive(Debug, Default)]
pub struct Link {
    pub settings: Settings,
    pub notices: Vec<Notice>,
    /// The link left its strings out, so the user must give them again.
    pub omitted: bool,
    /// Whether it names a unit, even the default.
    pub names_unit: bool,
}

/// Reads a fragment, with or without its `#`. Nothing in it can stop the page from opening.
pub fn parse(fragment: &str) -> Link {
    let mut link = Link::default();
    let mut seen = Vec::new();
    for pair in fragment.strip_prefix('#').unwrap_or(fragment).split('&') {
        let Some((name, value)) = form_urlencoded::parse(pair.as_bytes()).next() else {
            continue;
        };
        link.omitted |= name == OMITTED;
        // Of a name given twice the first counts, as with `URLSearchParams.get`.
        let Some(name) = names().find(|n| *n == name && !seen.contains(n)) else {
            continue;
        };
        seen.push(name);
        let bad_value = link.settings.set(name, Some(&value));
        let damage = || is_damaged(pair, &value).then(|| damaged(name));
        link.notices.extend(bad_value.or_else(damage));
    }
    link.names_unit = seen.contains(&"unit");
    let strings = &mut link.settings.question.strings;
    link.omitted &= strings.iter().all(Option::is_none);
    if link.omitted {
        strings[..2].fill(Some(Default::default()));
    }
    link
}

/// Whether `pair` has a `%` that starts no escape, or escapes that spell no character.
fn is_damaged(pair: &str, decoded: &str) -> bool {
    let is_escape = |after: &str| after.bytes().take(2).filter(u8::is_ascii_hexdigit).count() == 2;
    let replaced = decoded.contains('\u{fffd}') && !pair.to_ascii_uppercase().contains("%EF%BF%BD");
    replaced || !pair.split('%').skip(1).all(is_escape)
}

fn damaged(name: &'static str) -> Notice {
    let message = format!(
        "The link is damaged: {name} has a % that stands for no character. Check that it reads as you meant."
    );
    Notice { name, message }
}

/// Writes the settings that differ from their defaults. The strings are left out if they would
/// make the link longer than [`LONGEST`], counting the `address` characters before the fragment.
pub fn print(settings: &Settings, address: usize) -> String {
    let strings = settings.question.strings.iter().flatten();
    if strings.map(|text| text.len()).sum::<usize>() <= LONGEST {
        let whole = encode(settings);
        if address + 1 + whole.len() <= LONGEST {
            return whole;
        }
    }
    let mut rest = settings.clone();
    rest.question.strings.fill(None);
    format!("{OMITTED}=strings&{}", encode(&rest))
}

/// Whether a fragment written by [`print`] left its strings out.
pub fn omits_strings(fragment: &str) -> bool {
    fragment.starts_with(OMITTED)
}

fn encode(settings: &Settings) -> String {
    let defaults = Settings::default();
    let mut pairs = Vec::new();
    for name in names() {
        let value = settings.get(name);
        let worth_saying = matches!(name, "view" | "step") || value != defaults.get(name);
        if let Some(value) = value.filter(|_| worth_saying) {
            let mut pair = format!("{name}=");
            pair.extend(form_urlencoded::byte_serialize(value.as_bytes()));
            pairs.push(pair);
        }
    }
    pairs.join("&")
}
