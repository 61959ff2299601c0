//! What the editor knows that a link does not say, kept for a reload and for Back.

use super::link::{self, Link};
use super::replaced::Replaced;
use super::store::{Record, Stored, fingerprint};
use super::{Choice, Editor, Name, Settings, Shared, Subject};

impl Settings {
    /// The texts that may be too long for a link.
    fn texts(&mut self) -> [(Name, &mut Option<Shared>); 7] {
        let [x, y, z] = &mut self.question.strings;
        [
            (Name::X, x),
            (Name::Y, y),
            (Name::Z, z),
            (Name::Rule, &mut self.question.assignment.rule),
            (Name::Program, &mut self.question.program.source),
            (Name::Output, &mut self.output),
            (Name::Printed, &mut self.printed),
        ]
    }

    /// The texts that `fragment`, which is their link, leaves out or cuts short.
    pub fn left_out(&self, fragment: &str) -> Record {
        let mut record = Record::default();
        let mut linked = link::parse(fragment).settings;
        for ((name, own), (_, linked)) in self.clone().texts().into_iter().zip(linked.texts()) {
            if let Some(text) = own.take().filter(|text| Some(text) != linked.as_ref()) {
                record.put(name.name(), Stored::Text(text));
            }
        }
        record
    }
}

impl Link {
    /// Puts back the texts that it left out.
    pub(super) fn complete(&mut self, record: &Record) {
        for (name, text) in self.settings.texts() {
            *text = record.text(name.name()).or(text.take());
        }
        let expected = record.text("strings").and_then(|count| count.parse().ok()).unwrap_or(1);
        self.omitted &=
            Name::STRINGS.iter().filter_map(|name| record.text(name.name())).count() < expected;
    }
}

impl Editor {
    /// All but what `fragment`, its link, says.
    pub fn record(&self, fragment: &str) -> Record {
        let mut record = self.settings.left_out(fragment);
        let strings = Name::STRINGS.iter().filter_map(|name| record.text(name.name())).count();
        if strings > 1 {
            record.put_text("strings", &strings.to_string());
        }
        let is_guessed = self.chosen_unit.is_none()
            && self.settings.spelled_out().question.unit != Default::default();
        for (name, holds) in [("own", self.is_own), ("guessed", is_guessed)] {
            if holds {
                record.put_text(name, "");
            }
        }
        if let Some(replaced) = &self.replaced {
            record.nest("replaced", replaced.record());
        }
        record
    }

    /// Keeps a record under `key`, for a page that has any of these `addresses`.
    pub fn keep_record(&mut self, key: &str, mut record: Record, addresses: &[&str]) {
        if !record.is_empty() {
            addresses.iter().for_each(|address| record.put_text("address", &fingerprint(address)));
        }
        self.store.put_record(key, record);
    }

    /// The link wins: a record that was kept for another address counts for nothing.
    pub fn kept_record(&self, key: &str, address: &str) -> Record {
        let record = self.store.record(key);
        let address = fingerprint(address);
        if record.texts("address").any(|known| *known == address) {
            record
        } else {
            Record::default()
        }
    }

    /// Takes all settings from a link, with the `record` that was kept beside it.
    pub fn reopen(&mut self, mut link: Link, record: &Record) {
        link.complete(record);
        self.open(link);
        self.restore(record);
    }

    /// Takes from `record` what is no setting.
    pub fn restore(&mut self, record: &Record) {
        self.is_own = record.text("own").is_some();
        self.chosen_unit.take_if(|_| record.text("guessed").is_some());
        self.replaced = Replaced::restore(&record.nested("replaced"));
        let notices = record
            .texts("notice")
            .map(|message| super::Notice { about: Subject::Link, message: message.to_string() });
        self.notices.extend(notices);
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::settings::{Unit, View, examples};
    use crate::testing::editor;

    fn reloaded(editor: &Editor) -> Editor {
        let fragment = link::print(&editor.settings.spelled_out(), 0);
        let mut store = editor.store.clone();
        store.put_record("page", editor.record(&fragment));
        let record = store.record("page");
        let mut next = Editor { store, ..Editor::default() };
        next.reopen(link::parse(&fragment), &record);
        next
    }

    #[test]
    fn strings_too_long_for_a_link_outlast_a_reload_and_an_example_and_another_reload() {
        let mut editor = editor("");
        editor.edit(Name::X, &"AB".repeat(20_000));
        let mut editor = reloaded(&editor);
        let before = editor.settings.clone();
        assert_eq!((editor.get(Name::X).unwrap().len(), &editor.notices[..]), (40_000, &[][..]));
        editor.choose_example(&examples::of(View::Tabulation)[1]);
        let mut editor = reloaded(&editor);
        editor.take_back();
        assert_eq!(editor.settings, before);
    }

    #[test]
    fn a_guessed_unit_stays_a_guess_and_a_chosen_one_a_choice() {
        let mut editor = editor("");
        editor.suggest_unit(Unit::Item);
        assert_eq!(reloaded(&editor).chosen_unit, None);
        editor.choose(Unit::Item);
        assert_eq!(reloaded(&editor).chosen_unit, Some(Unit::Item));
    }
}
