//! The lesson for the current question, or why there is none yet.

use std::sync::Arc;

use futures::FutureExt;
use lcs_lab_lessons::lesson::{Lesson, Refusal};
use lcs_lab_lessons::settings::{Question, View, catalog};
use lcs_lab_lessons::views;
use lcs_lab_lessons::work::{Progress, Scheduler};
use leptos::prelude::*;

use super::shared_memo::SharedMemo;
use super::{Host, SettingsState, Task, task};
use crate::HAS_COURSEWORK;
use crate::worker::InWorker;

type Prepared = Result<Arc<dyn Lesson>, Refusal>;

pub enum Status {
    Preparing {
        _task: Task,
    },
    Ready(Arc<dyn Lesson>),
    Refused(Refusal),
    Cancelled,
    /// A program that waits for Run, or a view that has no lesson.
    Idle,
}

/// One attempt at one question. A new one disposes of these signals, and so cancels the work.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Preparation {
    pub status: RwSignal<Status>,
    pub progress: RwSignal<Progress>,
}

impl Preparation {
    /// The first slice of work is done at once, so that a small lesson never has to be waited for.
    fn start(question: Question, may_run: bool, lacks_code: bool, host: Host) -> Self {
        let status = RwSignal::new(Status::Cancelled);
        let progress = RwSignal::new(Progress::default());
        if HAS_COURSEWORK
            && (question.view == View::Marking || question.view == View::Program && !may_run)
        {
            status.set(Status::Idle);
            return Self { status, progress };
        }
        let scheduler = task::scheduler(progress);
        let mut work = Box::pin(async move {
            let prepared = match lacks_code || catalog::is_coursework(question.view) {
                false => views::prepare(&question, &InWorker, &scheduler).await,
                true => prepare_coursework(&question, host, &scheduler).await,
            };
            status.set(prepared.map_or_else(Status::Refused, Status::Ready));
        });
        if work.as_mut().now_or_never().is_none() {
            status.set(Status::Preparing { _task: Task::spawn(work) });
        }
        Self { status, progress }
    }
}

#[cfg(feature = "coursework")]
async fn prepare_coursework(question: &Question, host: Host, scheduler: &Scheduler) -> Prepared {
    match question.view {
        View::Program => views::program::prepare(question, &host.python(), scheduler).await,
        _ => views::prepare_coursework(question, scheduler).await,
    }
}

/// Has the element start again with the module that has every view, or says why it cannot.
#[cfg(not(feature = "coursework"))]
async fn prepare_coursework(question: &Question, host: Host, scheduler: &Scheduler) -> Prepared {
    scheduler.report("Loading this lesson", 0);
    if crate::browser::browser().load_coursework().await.is_err() {
        return Err(Refusal::failed(crate::worker::not_loaded().await, question.view));
    }
    host.restart();
    std::future::pending().await
}

#[derive(Clone, Copy)]
pub struct LessonState {
    pub run: SharedMemo<Preparation>,
    /// The number of the last step, and of the current one. Without a lesson both are 0.
    pub steps: SharedMemo<u64>,
    pub step: SharedMemo<u64>,
    retry: Trigger,
}

impl LessonState {
    pub fn new() -> Self {
        let settings = expect_context::<SettingsState>();
        let host = expect_context::<Host>();
        let retry = Trigger::new();
        // Check my table is coursework too, in any view.
        let lacks_code =
            SharedMemo::new(move || !HAS_COURSEWORK && settings.options.read().pasted().is_some());
        let run = SharedMemo::new(move || {
            retry.track();
            Preparation::start(
                settings.taught.get(),
                settings.may_run.get(),
                lacks_code.get(),
                host,
            )
        });
        let steps = SharedMemo::new(move || match &*run.get().status.read() {
            Status::Ready(lesson) => lesson.steps(),
            _ => 0,
        });
        let step = SharedMemo::new(move || {
            let steps = steps.get();
            settings.step().within(steps)
        });
        Self { run, steps, step, retry }
    }

    pub fn with_status<T>(self, read: impl FnOnce(&Status) -> T) -> T {
        self.run.get().status.with(read)
    }

    pub fn get(self) -> Option<Arc<dyn Lesson>> {
        self.with_status(|status| match status {
            Status::Ready(lesson) => Some(lesson.clone()),
            _ => None,
        })
    }

    pub fn is_ready(self) -> bool {
        self.with_status(|status| matches!(status, Status::Ready(_)))
    }

    pub fn is_idle(self) -> bool {
        self.with_status(|status| matches!(status, Status::Idle))
    }

    pub fn is_preparing(self) -> bool {
        self.with_status(|status| matches!(status, Status::Preparing { .. }))
    }

    pub fn refusal(self) -> Option<Refusal> {
        self.with_status(|status| match status {
            Status::Refused(refusal) => Some(refusal.clone()),
            _ => None,
        })
    }

    /// The message that stands in place of a result.
    pub fn error(self) -> Option<String> {
        self.with_status(|status| match status {
            Status::Refused(refusal) => Some(refusal.message.clone()),
            Status::Cancelled => Some("Cancelled. Your strings are as you left them.".into()),
            Status::Preparing { .. } | Status::Ready(_) | Status::Idle => None,
        })
    }

    pub fn cancel(self) {
        if self.is_preparing() {
            self.run.get().status.set(Status::Cancelled);
        }
    }

    pub fn retry(self) {
        self.retry.notify();
    }
}
