//! Files on their way in, and the patch on its way out.

use std::sync::Arc;

use gloo_timers::future::TimeoutFuture;
use js_sys::{Promise, Uint8Array};
use lcs_lab_core::file::{FileError, LARGEST_FILE, Overrides, Unreadable};
use lcs_lab_lessons::files::{Insertion, PatchInput, Reading, Slots, Source};
use lcs_lab_lessons::readings::Offer;
use lcs_lab_lessons::settings::examples::Example;
use lcs_lab_lessons::settings::store::Record;
use lcs_lab_lessons::settings::{Side, Unit};
use leptos::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::FileList;

use super::linked::Linked;
use super::shared_memo::SharedMemo;
use super::{LessonState, SettingsState, Task, Toasts};
use crate::browser::browser;
use crate::worker;
use crate::worker::requests::{MakePatch, ReadFile, Version};

/// In milliseconds.
const TYPING_PAUSE: u32 = 1200;

#[derive(Clone, Copy)]
pub struct Files {
    settings: SettingsState,
    toasts: Toasts,
    slots: Linked<Slots<Task>>,
    patch: StoredValue<Option<Task>>,
    /// How far along the patch is, if one is being made.
    pub patch_percent: RwSignal<Option<u8>>,
    /// Whether a space has just been typed, which is too soon to remark on.
    pub is_between_words: RwSignal<bool>,
    pause: StoredValue<Option<Task>>,
}

fn unreadable(message: impl ToString) -> Unreadable {
    Unreadable { message: message.to_string(), could_be_text: false }
}

impl Files {
    pub fn new() -> Self {
        let settings = expect_context::<SettingsState>();
        let lesson = expect_context::<LessonState>();

        let revisions = move |side| SharedMemo::new(move || settings.editor.read().revision(side));
        let revisions = Side::BOTH.map(revisions);
        let slots = Linked::new(move |mut slots: Slots<Task>| {
            revisions.iter().for_each(Track::track);
            settings.question.track();
            slots.reconcile(&settings.editor.read_untracked());
            slots
        });
        // A patch is of the strings that it was asked for.
        let patch = StoredValue::new(None);
        let patch_percent = RwSignal::new(None);
        Effect::new(move || {
            lesson.run.track();
            patch.set_value(None);
            patch_percent.set(None);
        });
        let (is_between_words, pause) = (RwSignal::new(false), StoredValue::new(None));
        Self {
            settings,
            toasts: expect_context(),
            slots,
            patch,
            patch_percent,
            is_between_words,
            pause,
        }
    }

    /// Makes strings of the files that have arrived, and says whether any replaced one.
    pub fn take_up(self) -> bool {
        self.slots.with(Slots::have_arrived)
            && self.slots.update(|slots| slots.take_up(&mut self.settings.editor.write()))
    }

    /// Takes back what was known of the strings that the editor now holds.
    pub fn restore(self, record: &Record) {
        self.slots.update(|slots| slots.restore(&self.settings.editor.read_untracked(), record));
    }

    pub fn with<T>(self, read: impl FnOnce(&Slots<Task>) -> T) -> T {
        self.slots.with(read)
    }

    /// Takes what the field at `place` now holds.
    pub fn type_in(self, place: usize, text: &str, how: Insertion) {
        let is_between_words = !how.whole && text.ends_with(char::is_whitespace);
        self.is_between_words.set(is_between_words);
        self.pause.set_value(is_between_words.then(|| {
            Task::spawn(async move {
                TimeoutFuture::new(TYPING_PAUSE).await;
                self.is_between_words.set(false);
            })
        }));
        let pasted = self
            .slots
            .update(|slots| slots.type_in(&mut self.settings.editor.write(), place, text, how));
        if let Some((source, &side)) = pasted.zip(Side::BOTH.get(place)) {
            self.read(side, source);
        }
    }

    pub fn accept(self, offer: Offer) {
        let sources =
            self.slots.update(|slots| slots.accept(&mut self.settings.editor.write(), offer));
        sources.into_iter().for_each(|(side, source)| self.read(side, source));
    }

    pub fn take_literally(self) {
        self.slots.update(|slots| slots.take_literally(&mut self.settings.editor.write()));
    }

    pub fn turn(self, turned: &str) {
        self.slots.update(|slots| slots.turn(&mut self.settings.editor.write(), turned));
    }

    pub fn swap(self) {
        self.slots.update(|slots| slots.swap(&mut self.settings.editor.write()));
    }

    /// One file goes to `side`, and two go to X and Y.
    pub fn open(self, side: Side, files: &FileList) {
        let sides = match files.length() {
            0 | 1 => &[side][..],
            2 => &Side::BOTH,
            _ => return self.toasts.show("Give one file or two: one for X and one for Y."),
        };
        for (&side, file) in sides.iter().zip((0..).map_while(|place| files.get(place))) {
            if file.size() > LARGEST_FILE as f64 {
                let source = Source { name: Some(file.name()), ..Source::default() };
                self.start(side, &file.name(), async { (source, Err(FileError::TooLarge.into())) });
            } else {
                let failure = "It could not be read. It may be a folder.";
                self.load(side, file.name(), file.array_buffer(), failure);
            }
        }
    }

    pub fn fetch_example(self, example: &Example) {
        for (side, name) in Side::BOTH.into_iter().zip(example.strings) {
            let failure =
                "It could not be fetched. Check the connection, and choose the example again.";
            self.load(side, name.into(), browser().example(name), failure);
        }
    }

    /// Reads a file once its `bytes` have come. `failure` is for when they never do.
    fn load(self, side: Side, name: String, bytes: Promise, failure: &'static str) {
        let bytes = JsFuture::from(bytes);
        let title = name.clone();
        let mut source = Source { name: Some(name), ..Source::default() };
        self.start(side, &title, async move {
            let Ok(buffer) = bytes.await else { return (source, Err(unreadable(failure))) };
            source.bytes = Arc::new(Uint8Array::new(&buffer).to_vec());
            self.read_in_worker(source).await
        });
    }

    fn read(self, side: Side, source: Source) {
        let title = source.title().to_owned();
        self.start(side, &title, self.read_in_worker(source));
    }

    /// Reads `source` again for a side, with something about it overruled.
    pub fn reread(self, side: Side, mut source: Source, overrule: impl FnOnce(&mut Overrides)) {
        overrule(&mut source.overrides);
        self.read(side, source);
    }

    fn start(
        self,
        side: Side,
        title: &str,
        reading: impl Future<Output = (Source, Reading)> + 'static,
    ) {
        let task = Task::spawn(async move {
            let (source, reading) = reading.await;
            self.slots.update(|slots| slots.finish(side, source, reading));
        });
        self.slots.update(|slots| slots.expect(side, title, task));
    }

    async fn read_in_worker(self, source: Source) -> (Source, Reading) {
        let request = ReadFile {
            bytes: source.bytes.to_vec().into(),
            overrides: source.overrides.clone(),
            unit: self.settings.editor.read_untracked().chosen_unit.unwrap_or(Unit::Line),
        };
        let reply =
            worker::call(request, |_| {}).await.unwrap_or_else(|error| Err(unreadable(error)));
        let reading = reply.and_then(|(summary, text)| {
            Ok((summary, String::from_utf8(text.into_vec()).map_err(unreadable)?))
        });
        (source, reading)
    }

    /// Stops waiting for a side's file, and takes back any complaint about the last.
    pub fn abandon(self, side: Side) {
        self.slots.update(|slots| slots.abandon(side));
    }

    pub fn download_patch(self) {
        let PatchInput { name, sides } =
            self.with(|slots| slots.patch_input(&self.settings.question.get()));
        let sides = sides.map(|side| Version {
            file: side.file.map(|(bytes, encoding)| (bytes.to_vec().into(), encoding)),
            text: side.text.map(|text| text.as_bytes().to_vec().into()),
        });
        let request = MakePatch { name: name.clone(), sides };
        self.patch_percent.set(Some(0));
        self.patch.set_value(Some(Task::spawn(async move {
            match worker::call(request, |percent| self.patch_percent.set(Some(percent))).await {
                Ok(patch) => browser().save(&format!("{name}.patch"), &patch),
                Err(error) => self.toasts.show(error.to_string()),
            }
            self.patch_percent.set(None);
        })));
    }

    pub fn forget(self) {
        self.slots.set(Slots::default());
    }

    pub fn cancel(self) {
        self.patch.set_value(None);
        self.patch_percent.set(None);
        Side::BOTH.into_iter().for_each(|side| self.abandon(side));
    }
}
