//! Settings as the part of an address after the `#`, encoded as `URLSearchParams` does.

use lcs_lab_core::rule;

use super::{Choice, Name, Notice, Settings, Subject, share};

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
    let fragment = fragment.strip_prefix('#').unwrap_or(fragment);
    let mended = mended(fragment);
    for pair in mended.as_ref().map_or(fragment, |(mended, _)| mended).split('&') {
        let Some((name, value)) = form_urlencoded::parse(pair.as_bytes()).next() else {
            continue;
        };
        link.omitted |= name == OMITTED;
        // Of a name given twice the first counts, as with `URLSearchParams.get`.
        let Some(name) = Name::parse(&name).filter(|name| !seen.contains(name)) else {
            continue;
        };
        seen.push(name);
        let bad_value = link.settings.set(name, Some(&value));
        let damage = || is_damaged(pair, &value).then(|| damaged(name));
        link.notices.extend(bad_value.or_else(damage));
    }
    link.notices.extend(mended.map(|(_, how)| Notice {
        about: Subject::Link,
        message: format!(
            "This link was changed on its way here: {how}. It is opened as it was meant."
        ),
    }));
    link.names_unit = seen.contains(&Name::Unit);
    let strings = &mut link.settings.question.strings;
    link.omitted &= strings.iter().all(Option::is_none);
    if link.omitted {
        strings[..2].fill(Some(Default::default()));
    }
    link
}

/// A fragment as it was before a page or a mail program escaped it, and what that did. Only what
/// would otherwise be an unknown name is touched, so a link that works stays as it is.
fn mended(fragment: &str) -> Option<(String, &'static str)> {
    let is_known = |pair: &str| {
        let name = pair.split('=').next().unwrap_or_default();
        name == OMITTED || Name::parse(name).is_some()
    };
    let mut whole = fragment.to_owned();
    let mut how = None;
    for _ in 0..3 {
        if whole.contains(['=', '&']) || !whole.contains('%') {
            break;
        }
        let escaped = whole.replace('+', "%2B");
        whole = form_urlencoded::parse(escaped.as_bytes()).next()?.0.trim_start_matches('#').into();
        how = Some("all of it was percent-encoded again");
    }
    // An intact pair comes first, and so counts over a mended one of the same name.
    let mut pairs = Vec::new();
    let mut more = Vec::new();
    for (place, pair) in whole.split('&').enumerate() {
        let mut rest = pair;
        while let Some(after) = ["amp;", "amp%3B", "amp%3b", "#38;", "#038;", "#x26;"]
            .iter()
            .find_map(|entity| rest.strip_prefix(entity))
        {
            rest = after;
        }
        match place > 0 && rest.len() < pair.len() && is_known(rest) {
            true => more.push(rest),
            false => pairs.push(pair),
        }
    }
    let how = how.or((!more.is_empty()).then_some("each & became &amp;"))?;
    pairs.extend(more);
    pairs.iter().any(|pair| is_known(pair)).then(|| (pairs.join("&"), how))
}

/// Whether `pair` has a `%` that starts no escape, or escapes that spell no character.
fn is_damaged(pair: &str, decoded: &str) -> bool {
    let is_escape = |after: &str| after.bytes().take(2).filter(u8::is_ascii_hexdigit).count() == 2;
    let replaced = decoded.contains('\u{fffd}') && !pair.to_ascii_uppercase().contains("%EF%BF%BD");
    replaced || !pair.split('%').skip(1).all(is_escape)
}

fn damaged(name: Name) -> Notice {
    let message = format!(
        "The link is damaged: {} has a % that stands for no character. Check that it reads as you meant.",
        name.name()
    );
    Notice { about: Subject::Setting(name), message }
}

/// Writes the settings that differ from their defaults. The strings are left out if they would
/// make the link longer than [`LONGEST`], counting the `address` characters before the fragment.
/// A pasted table goes first, and then what a rule has past its own limit.
pub fn print(settings: &Settings, address: usize) -> String {
    let strings = settings.question.strings.iter().flatten();
    if strings.map(|text| text.len()).sum::<usize>() <= LONGEST {
        let whole = encode(settings);
        if address + 1 + whole.len() <= LONGEST {
            return whole;
        }
    }
    let mut rest = settings.clone();
    if let Some(pasted) =
        rest.output.iter_mut().chain(&mut rest.printed).find(|text| !text.is_empty())
    {
        *pasted = Default::default();
        return print(&rest, address);
    }
    // With one character too many, it is still refused as too long.
    if let Some(text) = &mut rest.question.assignment.rule
        && let Some((end, _)) = text.char_indices().nth(rule::LONGEST + 1)
    {
        *text = share(&text[..end]);
        return print(&rest, address);
    }
    // A program may be too long for a link by itself. It is then left empty, as a paste is.
    let strings = std::mem::take(&mut rest.question.strings);
    if address + 1 + encode(&rest).len() > LONGEST
        && let Some(program) = rest.question.program.source.as_mut().filter(|text| !text.is_empty())
    {
        *program = Default::default();
        rest.question.strings = strings;
        return print(&rest, address);
    }
    format!("{OMITTED}=strings&{}", encode(&rest))
}

/// Whether a fragment written by [`print`] left its strings out.
pub fn omits_strings(fragment: &str) -> bool {
    fragment.starts_with(OMITTED)
}

fn encode(settings: &Settings) -> String {
    let defaults = Settings::default();
    let mut pairs = Vec::new();
    for name in Name::all() {
        let value = settings.get(name);
        let worth_saying = matches!(name, Name::View | Name::Step) || value != defaults.get(name);
        if let Some(value) = value.filter(|_| worth_saying) {
            let mut pair = format!("{}=", name.name());
            pair.extend(form_urlencoded::byte_serialize(value.as_bytes()));
            pairs.push(pair);
        }
    }
    pairs.join("&")
}
