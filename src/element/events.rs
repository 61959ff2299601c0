//! The event `lcs-step`.

use leptos::prelude::*;
use serde::Serialize;

use crate::browser::to_js;
use crate::state::{Host, LessonState};

#[derive(Serialize)]
struct Detail {
    step: f64,
    steps: f64,
}

#[derive(Clone, Copy)]
pub struct StepEvents {
    host: Host,
    lesson: LessonState,
    /// The step that listeners last heard of.
    announced: StoredValue<u64>,
}

impl StepEvents {
    /// An earlier instance of the element may have `announced` a step.
    pub fn new(announced: Option<u64>) -> Self {
        let lesson = expect_context::<LessonState>();
        let announced = StoredValue::new(announced.unwrap_or(lesson.step.get_untracked()));
        let events = Self { host: expect_context(), lesson, announced };
        Effect::new(move || {
            _ = (lesson.step.get(), lesson.is_preparing());
            // Outside the effect, which would otherwise own any element that a listener makes.
            queue_microtask(move || events.announce());
        });
        events
    }

    pub fn announced(self) -> u64 {
        self.announced.get_value()
    }

    /// Fires the event if the step has changed. A listener may call back into the element.
    pub fn announce(self) {
        let Some(announced) = self.announced.try_get_value() else { return };
        let step = self.lesson.step.get_untracked();
        let steps = self.lesson.steps.get_untracked();
        if step == announced || untrack(|| self.lesson.is_preparing()) {
            return;
        }
        self.announced.set_value(step);
        self.host.dispatch("lcs-step", &to_js(&Detail { step: step as f64, steps: steps as f64 }));
    }
}
