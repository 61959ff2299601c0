//! The verdict on a learner's rule or program. It is sought in the background, and shown once asked for.

use gloo_timers::future::TimeoutFuture;
use lcs_lab_lessons::classroom::Achievement;
use lcs_lab_lessons::settings::View;
use lcs_lab_lessons::views::program;
use lcs_lab_lessons::views::recurrence::verdict::{self, Feedback};
use lcs_lab_lessons::work::Progress;
use leptos::prelude::*;

use super::linked::Linked;
use super::shared_memo::SharedMemo;
use super::{Host, Results, SettingsState, Task, task};
use crate::HAS_COURSEWORK;

/// The table comes first, and the next key may make the work needless. In milliseconds.
const DELAY: u32 = 150;

pub enum CheckStatus {
    /// There is no rule with a problem, or the search was cancelled.
    Idle,
    Running {
        _task: Task,
    },
    Done(Feedback),
}

/// One search. A new one disposes of these signals, and so cancels the work.
#[derive(Clone, Copy, PartialEq)]
pub struct RuleCheck {
    pub status: RwSignal<CheckStatus>,
    pub progress: RwSignal<Progress>,
}

#[derive(Clone, Copy)]
pub struct Verdict {
    settings: SettingsState,
    pub check: SharedMemo<RuleCheck>,
    /// Whether the learner has asked for the verdict on this rule. It stays in sight as the input changes.
    asked: Linked<bool>,
    /// Whether the host has yet to hear of a verdict that was asked for.
    is_untold: Linked<bool>,
    retry: Trigger,
}

impl Verdict {
    pub fn new() -> Self {
        let settings = expect_context::<SettingsState>();
        let retry = Trigger::new();
        let host = expect_context::<Host>();
        let results = expect_context::<Results>();
        let subject = SharedMemo::new(move || {
            let question = settings.question.read();
            let work = match question.view {
                View::Program => settings.may_run.get().then(|| question.program.code())?,
                _ => [Some(question.assignment.rule.clone()?), None],
            };
            Some((question.goal()?, work))
        });
        let asked = Linked::new(move |_| {
            subject.track();
            false
        });
        // How the rule is run on screen makes no difference to it.
        let question = SharedMemo::new(move || {
            let mut question = subject.read().as_ref().map(|_| settings.question.get())?;
            (question.assignment.method, question.assignment.order, question.program.table) =
                Default::default();
            Some(question)
        });
        let check = SharedMemo::new(move || {
            retry.track();
            let status = RwSignal::new(CheckStatus::Idle);
            let progress = RwSignal::default();
            if HAS_COURSEWORK && let Some(question) = question.get() {
                let work = async move {
                    TimeoutFuture::new(DELAY).await;
                    let scheduler = task::scheduler(progress);
                    let found = match question.view {
                        View::Program => {
                            program::check::check(&question, &host.python(), &scheduler).await
                        }
                        _ => verdict::check(&question, &scheduler).await,
                    };
                    status.set(found.map_or(CheckStatus::Idle, CheckStatus::Done));
                };
                status.set(CheckStatus::Running { _task: Task::spawn(work) });
            }
            RuleCheck { status, progress }
        });
        // A memo waits to be read, and the search should not.
        Effect::new(move || check.track());
        let is_untold = Linked::new(move |_| {
            subject.track();
            false
        });
        let verdict = Self { settings, check, asked, is_untold, retry };
        Effect::new(move || {
            if let Some(feedback) = verdict.feedback().filter(|_| is_untold.with(|untold| *untold))
            {
                is_untold.set(false);
                let activity =
                    if settings.view.get_untracked() == View::Program { "program" } else { "rule" };
                results.tell(Achievement { activity, passed: feedback.passed, score: None });
            }
        });
        verdict
    }

    pub fn is_running(self) -> bool {
        matches!(*self.check.get().status.read(), CheckStatus::Running { .. })
    }

    pub fn feedback(self) -> Option<Feedback> {
        match &*self.check.get().status.read() {
            CheckStatus::Done(feedback) => Some(feedback.clone()),
            _ => None,
        }
    }

    pub fn is_asked_for(self) -> bool {
        self.asked.with(|asked| *asked)
    }

    pub fn ask(self) {
        if self.settings.view.get() == View::Program {
            self.settings.editor.write().approve();
        } else if self.settings.question.read().assignment.rule.is_none() {
            let text = self.settings.question.read().assignment.text();
            self.settings.editor.write().type_rule(&text);
        }
        if matches!(*self.check.get().status.read(), CheckStatus::Idle) {
            self.retry.notify();
        }
        self.asked.set(true);
        self.is_untold.set(true);
    }

    pub fn dismiss(self) {
        self.asked.set(false);
    }

    pub fn cancel(self) {
        self.check.get().status.set(CheckStatus::Idle);
    }
}
