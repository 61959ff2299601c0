//! Keeps the page's address and its settings the same, in both directions. An embed leaves the
//! address alone.
//!
//! Each entry of the history has a number for its state. Under that number the store keeps what its
//! link cannot say.

use gloo_timers::future::TimeoutFuture;
use lcs_lab_lessons::picture::Viewport;
use lcs_lab_lessons::settings::store::Record;
use lcs_lab_lessons::settings::{Shared, Throttle, link};
use leptos::ev::{self, Custom};
use leptos::prelude::*;
use web_sys::Event;

use super::{Classroom, Files, Host, Playback, SettingsState, Stage, Storage, Task};
use crate::browser::{dom, time};

#[derive(Default)]
struct History {
    /// The fragment in the address bar when it was last read or written.
    in_bar: Option<String>,
    /// The fragment that the settings gave then, and their strings, which it may leave out.
    of_settings: String,
    strings: [Option<Shared>; 3],
    /// The current entry's number.
    entry: f64,
    /// The fragment with which the page last began to unload. A reload keeps that one.
    unloading: Option<String>,
    /// Whether the next write starts a new entry.
    push: bool,
    throttle: Throttle,
    /// A write that had to wait.
    delayed: Option<Task>,
    /// A write that waits for its step to be on screen.
    after_frame: Option<Task>,
}

#[derive(Clone, Copy)]
pub struct Address {
    host: Host,
    settings: SettingsState,
    stage: Stage,
    playback: Playback,
    classroom: Classroom,
    files: Files,
    storage: Storage,
    history: StoredValue<History>,
}

/// The address before and after its `#`.
fn current() -> (String, String) {
    let address = window().location().href().unwrap_or_default();
    let (page, fragment) = address.split_once('#').unwrap_or((&address, ""));
    (page.into(), fragment.into())
}

/// The number of the history's current entry, if it has one.
fn entry_number() -> Option<f64> {
    window().history().and_then(|history| history.state()).ok()?.as_f64()
}

fn new_number() -> f64 {
    (js_sys::Math::random() * 1e15).floor()
}

/// Where the store has what one instance of an element leaves for the next.
const HANDOVER: &str = "handover";
/// Where it has the record of a page whose address changed as it unloaded. Chrome then reloads the
/// earlier address, in an entry with no number.
const RELOADING: &str = "reloading";

impl Address {
    pub fn new() -> Self {
        let address = Self {
            host: expect_context(),
            settings: expect_context(),
            stage: expect_context(),
            playback: expect_context(),
            classroom: expect_context(),
            files: expect_context(),
            storage: expect_context(),
            history: StoredValue::default(),
        };
        untrack(|| address.take_over());
        Effect::new(move || {
            if address.files.take_up() {
                address.start_entry();
            }
        });
        if address.host.is_page {
            untrack(|| address.read());
            for name in ["hashchange", "popstate"] {
                dom::listen(&window(), Custom::<Event>::new(name), move |_| address.read());
            }
            dom::listen(&window(), ev::beforeunload, move |_| {
                address.history.write_value().unloading = Some(current().1)
            });
            for name in ["blur", "pagehide", "beforeunload"] {
                dom::listen(&window(), Custom::<Event>::new(name), move |_| address.leave());
            }
            dom::listen(&document(), ev::visibilitychange, move |_| address.leave());
            Effect::new(move || {
                address.settings.editor.track();
                address.playback.playing.track();
                untrack(|| address.write());
            });
            Effect::new(move || {
                address.settings.track();
                let mut history = address.history.write_value();
                history.after_frame.get_or_insert_with(|| Task::spawn(address.write_after_frame()));
            });
        }
        address
    }

    /// The page's address without a fragment, and the fragment for what is on screen.
    pub fn link(self) -> (String, String) {
        let (page, _) = current();
        let fragment = link::print(&self.settings.snapshot().spelled_out(), page.len());
        (page, fragment)
    }

    /// All that `fragment` does not say of what is on screen.
    fn record(self, fragment: &str) -> Record {
        let mut record = self.settings.editor.read_untracked().record(fragment);
        self.files.with(|slots| slots.record(&mut record));
        record
    }

    /// Leaves in the store all that a later instance needs besides the settings.
    pub fn hand_over(self) {
        let mut record = self.record(&self.link().1);
        record.put_text("entry", &self.history.read_value().entry.to_string());
        let mut editor = self.settings.editor.write_untracked();
        editor.notices.iter().for_each(|notice| record.put_text("notice", &notice.message));
        editor.keep_record(HANDOVER, record, &[&current().1]);
    }

    fn take_over(self) {
        let record = self.settings.editor.read_untracked().kept_record(HANDOVER, &current().1);
        self.settings.editor.write_untracked().store.remove(HANDOVER);
        if let Some(entry) = record.text("entry").and_then(|number| number.parse().ok()) {
            self.settings.editor.write().restore(&record);
            self.files.restore(&record);
            let (fragment, strings) = (current().1, self.settings.snapshot().question.strings);
            self.history.set_value(History {
                in_bar: Some(fragment.clone()),
                of_settings: fragment,
                strings,
                entry,
                ..History::default()
            });
        }
    }

    /// Keeps the current entry's record, which has the true link if the address lags.
    fn remember(self, history: &History) {
        let Some(in_bar) = history.in_bar.as_deref().filter(|_| !history.push) else { return };
        let fragment = self.link().1;
        let mut record = self.record(&fragment);
        let earlier = history.unloading.as_deref().filter(|earlier| *earlier != in_bar);
        if fragment != history.of_settings || earlier.is_some() {
            record.put_text("link", &fragment);
        }
        let addresses: Vec<_> = [in_bar].into_iter().chain(earlier).collect();
        let mut editor = self.settings.editor.write_untracked();
        if let Some(earlier) = earlier {
            editor.keep_record(RELOADING, record.clone(), &[earlier]);
        }
        editor.keep_record(&format!("page {}", history.entry), record, &addresses);
        drop(editor);
        self.storage.save_soon();
    }

    /// Takes the settings from the address, if something else has changed it.
    pub fn read(self) {
        if !self.host.is_page {
            return;
        }
        let mut history = self.history.write_value();
        let (page, fragment) = current();
        if history.in_bar.as_ref() == Some(&fragment)
            && entry_number().is_none_or(|entry| entry == history.entry)
        {
            return;
        }
        self.remember(&history);
        history.unloading = None;
        history.entry = entry_number().unwrap_or_else(new_number);
        let key = entry_number().map_or(RELOADING.into(), |entry| format!("page {entry}"));
        let record = self.settings.editor.read_untracked().kept_record(&key, &fragment);
        self.settings.editor.write_untracked().store.remove(RELOADING);
        let link = link::parse(record.text("link").as_deref().unwrap_or(&fragment));
        // Rewriting such a link would only take something out of it.
        let stays = (link.omitted && record.text("link").is_none())
            || page.len() + fragment.len() >= link::LONGEST;
        let autoplay = link.settings.autoplay;
        self.settings.editor.write().reopen(link, &record);
        self.files.restore(&record);
        history.of_settings = if stays { self.link().1 } else { fragment.clone() };
        history.strings = self.settings.snapshot().question.strings;
        history.in_bar = Some(fragment);
        history.push = false;
        self.classroom.asks_first.set(false);
        self.stage.update(Viewport::release);
        if autoplay { self.playback.play() } else { self.playback.pause() }
    }

    /// Starts afresh in this entry, and empties the store.
    pub fn forget(self) {
        let mut editor = self.settings.editor.write();
        editor.open(link::parse(""));
        editor.store = Default::default();
        drop(editor);
        self.files.forget();
        self.history.write_value().unloading = None;
        self.storage.clear();
        self.write();
    }

    /// Makes a change that Back should undo.
    pub fn navigate(self, change: impl FnOnce()) {
        self.write();
        if self.host.is_guest {
            let mut editor = self.settings.editor.write_untracked();
            editor.is_own |= editor.replaced.is_none();
        }
        change();
        self.start_entry();
    }

    /// Leaves the address as it is in the history, by making the next write a new entry.
    pub fn start_entry(self) {
        // A frame shares its history with its host, whose Back button is not ours to fill.
        self.history.write_value().push = !self.host.is_guest;
    }

    pub fn write(self) {
        let playing = self.playback.playing.get();
        if self.is_ours() && !(self.history.read_value().delayed.is_some() && playing) {
            self.write_if(|history| {
                let wait = history.throttle.spend(time::now(), playing).err();
                wait.inspect(|&wait| {
                    _ = history.delayed.get_or_insert_with(|| Task::spawn(self.write_after(wait)))
                })
                .is_none()
            });
            self.remember(&self.history.read_value());
        }
    }

    /// Brings the address and the browser's storage up to date at once.
    fn leave(self) {
        if self.is_ours() {
            self.write_if(|_| true);
            self.remember(&self.history.read_value());
            self.storage.save();
        }
    }

    /// A change from outside, whose event has yet to arrive, must not be written over.
    fn is_ours(self) -> bool {
        let history = self.history.read_value();
        self.host.is_page
            && history.in_bar == Some(current().1)
            && entry_number().is_none_or(|entry| entry == history.entry)
    }

    /// Writes the address if it is out of date, and if it `may`.
    fn write_if(self, may: impl FnOnce(&mut History) -> bool) {
        let mut history = self.history.write_value();
        let (page, fragment) = self.link();
        let strings = self.settings.snapshot().question.strings;
        let has_changed = fragment != history.of_settings
            || (link::omits_strings(&fragment) && strings != history.strings);
        history.push &= has_changed;
        if !(has_changed || entry_number().is_none()) || !may(&mut history) {
            return;
        }
        let whole = has_changed.then(|| format!("{page}#{fragment}"));
        let push = std::mem::take(&mut history.push);
        let entry = if push { new_number() } else { history.entry };
        // A sandboxed frame may refuse. The page works on without its address.
        _ = window().history().and_then(|entries| match push {
            true => entries.push_state_with_url(&entry.into(), "", whole.as_deref()),
            false => entries.replace_state_with_url(&entry.into(), "", whole.as_deref()),
        });
        history.entry = entry_number().unwrap_or(entry);
        (history.in_bar, history.of_settings, history.strings) =
            (Some(current().1), fragment, strings);
    }

    /// A new address has the browser redraw its own bars, which would hold up the step's frame.
    async fn write_after_frame(self) {
        time::next_frame().await;
        time::next_frame().await;
        time::yield_now().await;
        self.history.write_value().after_frame = None;
        untrack(|| self.write());
    }

    async fn write_after(self, milliseconds: f64) {
        TimeoutFuture::new(milliseconds as u32 + 1).await;
        self.history.write_value().delayed = None;
        untrack(|| self.write());
    }
}
