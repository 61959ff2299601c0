//! A tab's work, by key. The page copies it to the browser's storage, and an embed only holds it.
//!
//! The keys and the values are a stored format, which docs/storage.md describes.

use std::sync::Arc;

use super::{Choice, Name, Settings, Shared, share};

const MOST_ENTRIES: usize = 300;
const MOST_BYTES: usize = 200_000_000;
/// A longer text in a record gets an entry of its own, which other records can share.
const LONGEST_INLINE: usize = 2000;
const SHARED: &str = "shared ";

#[derive(Clone, Debug, PartialEq)]
pub enum Stored {
    Text(Shared),
    Bytes(Arc<Vec<u8>>),
}

impl Stored {
    fn bytes(&self) -> &[u8] {
        match self {
            Self::Text(text) => text.as_bytes(),
            Self::Bytes(bytes) => bytes,
        }
    }
}

/// Some named values that are kept together.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Record(Vec<(String, Stored)>);

impl Record {
    pub fn put(&mut self, name: &str, value: Stored) {
        self.0.push((name.into(), value));
    }

    pub fn put_text(&mut self, name: &str, text: &str) {
        self.put(name, Stored::Text(share(text)));
    }

    pub fn all<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a Stored> {
        self.0.iter().filter(move |(known, _)| known == name).map(|(_, value)| value)
    }

    pub fn texts<'a>(&'a self, name: &'a str) -> impl Iterator<Item = Shared> {
        self.all(name).filter_map(|value| {
            if let Stored::Text(text) = value { Some(text.clone()) } else { None }
        })
    }

    pub fn text(&self, name: &str) -> Option<Shared> {
        self.texts(name).next()
    }

    /// Puts in all of `other`, with `prefix` before each name.
    pub fn nest(&mut self, prefix: &str, other: Self) {
        self.0.extend(other.0.into_iter().map(|(name, value)| (format!("{prefix}.{name}"), value)));
    }

    /// What was put in so.
    pub fn nested(&self, prefix: &str) -> Self {
        let inner = |(name, value): &(String, Stored)| {
            Some((name.strip_prefix(prefix)?.strip_prefix('.')?.into(), value.clone()))
        };
        Self(self.0.iter().filter_map(inner).collect())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Store {
    /// The one that was put last comes last.
    entries: Vec<(String, Stored)>,
    /// The keys that the browser has yet to hear of.
    changed: Vec<String>,
}

/// The 64-bit FNV-1a hash of some byte strings, in hexadecimal.
fn hash<'a>(parts: impl Iterator<Item = &'a [u8]>) -> String {
    let add = |hash: u64, &byte: &u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    // No UTF-8 has the byte that parts them.
    format!(
        "{:016x}",
        parts.fold(0xcbf2_9ce4_8422_2325, |hash, part| add(part.iter().fold(hash, add), &0xff))
    )
}

pub fn fingerprint(text: &str) -> String {
    hash([text.as_bytes()].into_iter())
}

impl Settings {
    /// The key of some `work` on the question that the settings with these `names` make.
    pub fn key(&self, work: &str, names: impl Iterator<Item = Name>) -> String {
        let settings = self.spelled_out();
        let defaults = Self::default();
        // A setting that a later release adds then leaves the key as it is.
        let pair = |name: Name| {
            let value =
                settings.get(name).filter(|value| Some(value) != defaults.get(name).as_ref())?;
            Some([name.name().into(), value])
        };
        let parts: Vec<String> = names.filter_map(pair).flatten().collect();
        format!("{work} {}", hash(parts.iter().map(String::as_bytes)))
    }
}

impl Store {
    pub fn new(entries: Vec<(String, Stored)>) -> Self {
        Self { entries, changed: Vec::new() }
    }

    /// The oldest first.
    pub fn entries(&self) -> &[(String, Stored)] {
        &self.entries
    }

    fn get(&self, key: &str) -> Option<&Stored> {
        self.entries.iter().find(|(known, _)| known == key).map(|(_, value)| value)
    }

    pub fn text(&self, key: &str) -> Option<&Shared> {
        if let Stored::Text(text) = self.get(key)? { Some(text) } else { None }
    }

    /// Empty text is not kept.
    pub fn put_text(&mut self, key: &str, text: &str) {
        match text {
            "" => self.remove(key),
            _ => self.put(key, Stored::Text(share(text))),
        }
    }

    fn put(&mut self, key: &str, value: Stored) {
        if self.entries.last().is_some_and(|last| last.0 == key && last.1 == value) {
            return;
        }
        self.remove(key);
        self.changed.retain(|known| known != key);
        self.changed.push(key.into());
        self.entries.push((key.into(), value));
        // Small work must not make way for a large file, nor a rule for mere browsing.
        while let Some(key) = self.first_to_go() {
            self.remove(&key);
        }
    }

    fn first_to_go(&self) -> Option<String> {
        let oldest = |kind: &str| self.entries.iter().find(|(key, _)| key.starts_with(kind));
        let entry = match self.entries.iter().map(|(_, value)| value.bytes().len()).sum::<usize>() {
            bytes if bytes > MOST_BYTES => oldest(SHARED),
            _ if self.entries.len() > MOST_ENTRIES => oldest("page ").or(self.entries.first()),
            _ => None,
        };
        entry.map(|(key, _)| key.clone())
    }

    pub fn remove(&mut self, key: &str) {
        if let Some(place) = self.entries.iter().position(|(known, _)| known == key) {
            self.changed.retain(|known| known != key);
            self.changed.push(self.entries.remove(place).0);
        }
    }

    /// Each key that has changed since the last call, with its value unless it is gone.
    pub fn take_changes(&mut self) -> Vec<(String, Option<Stored>)> {
        let keys = std::mem::take(&mut self.changed);
        keys.into_iter().map(|key| (key.clone(), self.get(&key).cloned())).collect()
    }

    pub fn has_changes(&self) -> bool {
        !self.changed.is_empty()
    }

    pub fn put_record(&mut self, key: &str, record: Record) {
        let mut text = form_urlencoded::Serializer::new(String::new());
        for (name, value) in record.0 {
            match &value {
                Stored::Text(short) if short.len() <= LONGEST_INLINE => {
                    text.append_pair(&name, short)
                }
                _ => text.append_pair(&format!("{name}*"), &self.share(value)),
            };
        }
        let text = text.finish();
        if self.text(key).map_or("", |known| known) != text {
            self.put_text(key, &text);
            self.drop_unused();
        }
    }

    /// The name of the entry that holds `value`, which is made if there is none.
    fn share(&mut self, value: Stored) -> String {
        let is_same = |known: &Stored| std::ptr::eq(known.bytes(), value.bytes());
        let shared = self.entries.iter().filter(|(_, known)| is_same(known));
        if let Some(name) = shared.filter_map(|(key, _)| key.strip_prefix(SHARED)).next() {
            return name.into();
        }
        let kind = if matches!(value, Stored::Text(_)) { "t" } else { "b" };
        let name = format!("{kind}{}", hash([value.bytes()].into_iter()));
        let key = format!("{SHARED}{name}");
        match self.entries.iter_mut().find(|(known, _)| *known == key) {
            // This copy is the one that will be asked about again.
            Some((_, known)) => *known = value,
            None => self.put(&key, value),
        }
        name
    }

    fn drop_unused(&mut self) {
        let records = || self.entries.iter().filter(|(key, _)| !key.starts_with(SHARED));
        let is_used = |name: &str| {
            records().any(|(_, value)| matches!(value, Stored::Text(text) if text.contains(name)))
        };
        let keys = self.entries.iter().map(|(key, _)| key);
        let unused: Vec<_> = keys
            .filter(|key| key.strip_prefix(SHARED).is_some_and(|name| !is_used(name)))
            .cloned()
            .collect();
        unused.iter().for_each(|key| self.remove(key));
    }

    /// A value that is gone is left out.
    pub fn record(&self, key: &str) -> Record {
        let pairs = form_urlencoded::parse(self.text(key).map_or(&[][..], |text| text.as_bytes()));
        let pairs = pairs.filter_map(|(name, value)| match name.strip_suffix('*') {
            Some(name) => Some((name.into(), self.get(&format!("{SHARED}{value}"))?.clone())),
            None => Some((name.into(), Stored::Text(share(&value)))),
        });
        Record(pairs.collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn record(long: &Shared) -> Record {
        let mut record = Record::default();
        record.put_text("short", "a & b");
        record.put("long", Stored::Text(long.clone()));
        record
    }

    #[test]
    fn a_long_text_is_held_once_and_for_as_long_as_a_record_has_it() {
        let [first, second] = ["A", "B"].map(|letter| share(&letter.repeat(3000)));
        let mut store = Store::default();
        store.put_record("page 1", record(&first));
        store.put_record("page 2", record(&first));
        assert_eq!(store.take_changes().len(), 3);
        store.put_record("page 2", record(&second));
        assert_eq!(
            [store.record("page 1"), store.record("page 2")],
            [record(&first), record(&second)]
        );
        store.put_record("page 1", Record::default());
        assert_eq!(store.entries().len(), 2);
    }

    #[test]
    fn a_rule_outlasts_any_amount_of_browsing() {
        let mut store = Store::default();
        store.put_text("draft", "mine");
        (0..1000).for_each(|number| store.put_text(&format!("page {number}"), "own="));
        assert_eq!(
            (store.entries().len(), store.text("draft")),
            (MOST_ENTRIES, Some(&share("mine")))
        );
    }
}
