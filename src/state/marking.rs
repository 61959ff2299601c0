//! A class's links, and the rows that have been judged so far.

use gloo_timers::future::TimeoutFuture;
use lcs_lab_lessons::marking::{self, Marker, Row, roll};
use lcs_lab_lessons::settings::{Shared, View};
use leptos::prelude::*;
use serde::Serialize;

use super::shared_memo::SharedMemo;
use super::{Host, SettingsState, Storage, Task, task};
use crate::worker::InWorker;

/// Where the store keeps the task's link, and the class's.
const KEYS: [&str; 2] = ["marking task", "marking links"];
/// The next key may make the work needless. In milliseconds.
const DELAY: u32 = 200;

/// The element's `result`.
#[derive(Serialize)]
pub struct MarkingOutcome {
    rows: Vec<Row>,
}

/// One pass through the links. A new one disposes of these signals, and so cancels the work.
#[derive(Clone, Copy, PartialEq)]
pub struct Pass {
    pub rows: RwSignal<Vec<Row>>,
    pub total: usize,
    pub error: Option<&'static str>,
    pub is_cancelled: RwSignal<bool>,
    entries: StoredValue<Vec<roll::Entry>>,
    work: RwSignal<Option<Task>>,
}

#[derive(Clone, Copy)]
pub struct Marking {
    settings: SettingsState,
    storage: Storage,
    /// The task's link, and the class's.
    pub texts: RwSignal<[Shared; 2]>,
    pub runs_programs: RwSignal<bool>,
    /// Whether a file is being read.
    pub is_reading: RwSignal<bool>,
    pub pass: SharedMemo<Pass>,
}

impl Marking {
    pub fn new() -> Self {
        let settings = expect_context::<SettingsState>();
        let host = expect_context::<Host>();
        let texts = RwSignal::new(KEYS.map(|key| {
            settings.editor.read_untracked().store.text(key).cloned().unwrap_or_default()
        }));
        let runs_programs = RwSignal::new(false);
        let pass = SharedMemo::new(move || {
            let [task, links] =
                if settings.view.get() == View::Marking { texts.get() } else { Default::default() };
            let python = runs_programs.get().then(|| host.python());
            let pass = Pass {
                rows: RwSignal::default(),
                total: 0,
                error: None,
                is_cancelled: RwSignal::new(false),
                entries: StoredValue::default(),
                work: RwSignal::new(None),
            };
            let (task, entries) =
                match marking::task(&task).and_then(|task| Ok((task, roll::read(&links)?))) {
                    Ok(read) if !read.1.is_empty() => read,
                    other => return Pass { error: other.err(), ..pass },
                };
            let total = entries.len();
            pass.entries.set_value(entries.clone());
            pass.work.set(Some(Task::spawn(async move {
                TimeoutFuture::new(DELAY).await;
                let scheduler = &task::scheduler(RwSignal::default());
                let marker = Marker {
                    task: task.as_ref(),
                    engine: &InWorker,
                    python: python.as_ref(),
                    scheduler,
                };
                for (place, entry) in entries.iter().enumerate() {
                    let twin = entries[..place]
                        .iter()
                        .position(|other| other.fragments == entry.fragments);
                    let row = match twin {
                        Some(twin) => Row {
                            name: entry.name.clone(),
                            ..pass.rows.read_untracked()[twin].clone()
                        },
                        None => marker.mark(entry.clone()).await,
                    };
                    pass.rows.write().push(row);
                    scheduler.yield_now("Marking", 0, 1).await;
                }
                pass.work.set(None);
            })));
            Pass { total, ..pass }
        });
        Self {
            settings,
            storage: expect_context(),
            texts,
            runs_programs,
            is_reading: RwSignal::new(false),
            pass,
        }
    }

    /// Sets the task's link (0) or the class's (1). New links need the teacher's word again to run.
    pub fn set_text(self, place: usize, text: String) {
        if text.len() <= roll::LONGEST {
            self.settings.editor.write_untracked().store.put_text(KEYS[place], &text);
            self.storage.save_soon();
        }
        self.runs_programs.set(false);
        self.texts.write()[place] = text.into();
    }

    pub fn is_running(self) -> bool {
        self.is_reading.get() || self.pass.get().work.read().is_some()
    }

    /// Nobody drops out of the table: those who were not reached are listed as not judged.
    pub fn cancel(self) {
        let Pass { rows, entries, work, is_cancelled, .. } = self.pass.get();
        work.set(None);
        is_cancelled.set(true);
        let judged = rows.read().len();
        rows.write().extend(entries.read_value()[judged..].iter().cloned().map(Row::unjudged));
    }

    pub fn restart(self) {
        self.texts.notify();
    }

    /// There is none until the pass has ended.
    pub fn outcome(self) -> Option<MarkingOutcome> {
        (!self.is_running()).then(|| MarkingOutcome { rows: self.pass.get().rows.get() })
    }
}
