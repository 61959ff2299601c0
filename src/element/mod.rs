//! What src/js/element.js holds for each connected `<lcs-lab>`.

mod events;
mod keyboard;
#[cfg(test)]
mod tests;

use std::any::Any;
use std::cell::RefCell;
use std::sync::{Arc, Weak};

use lcs_lab_lessons::lesson::{Lesson, ProgramOutcome};
use lcs_lab_lessons::picture::Viewport;
use lcs_lab_lessons::settings::{Choice, Editor, Name, Step, View};
use leptos::prelude::*;
use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::{HtmlElement, ShadowRoot};

use self::events::StepEvents;
use crate::HAS_COURSEWORK;
use crate::browser::time::now;
use crate::browser::{storage, to_js};
use crate::components::App;
use crate::state::{
    self, Address, Files, Host, LessonState, Marking, Playback, SettingsState, Stage, Storage,
    Verdict,
};

/// The element's `state`. The names are public.
#[derive(Serialize)]
struct State {
    view: &'static str,
    /// A call tree can have more steps than the serializer takes as an integer.
    step: f64,
    steps: f64,
    playing: bool,
    error: Option<String>,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    result: JsValue,
}

/// Whether the code that is set is the element's own, which its author has chosen to run.
fn is_own_program(host: &HtmlElement, editor: &Editor) -> bool {
    let is_given = |name: Name| host.get_attribute(name.name()) == editor.settings.get(name);
    host.has_attribute(Name::Program.name()) && is_given(Name::Program) && is_given(Name::Call)
}

/// The inside of one element. Not public API: use the element.
#[wasm_bindgen]
pub struct Instance {
    host: Host,
    settings: SettingsState,
    lesson: LessonState,
    verdict: Verdict,
    marking: Option<Marking>,
    stage: Stage,
    playback: Playback,
    address: Address,
    files: Files,
    storage: Storage,
    events: StepEvents,
    slow_result: RefCell<Option<(Weak<dyn Lesson>, JsValue)>>,
    /// Dropping it unmounts the view, and disposes of the state.
    _mounted: Box<dyn Any>,
}

#[wasm_bindgen]
impl Instance {
    /// Draws `host` with `settings` into `mount`, which is in its shadow `root`.
    #[wasm_bindgen(constructor)]
    pub fn new(
        host: HtmlElement,
        root: ShadowRoot,
        mount: HtmlElement,
        settings: JsValue,
    ) -> Result<Instance, JsValue> {
        let given = |name: &str| js_sys::Reflect::get(&settings, &name.into());
        let mut editor = Editor::default();
        for name in Name::all() {
            editor.set(name, given(name.name())?.as_string().as_deref());
        }
        if given("approved")?.is_truthy() || is_own_program(&host, &editor) {
            editor.approve();
        }
        let work = given("work")?.dyn_into().ok();
        let announced = given("announced")?.as_f64().map(|step| step as u64);
        // Effects need the executor before there is a view to mount. Only the first call counts.
        _ = any_spawner::Executor::init_wasm_bindgen();
        let owner = Owner::new();
        let instance = owner.with(|| {
            let host = Host::new(host, root);
            match work {
                Some(work) => editor.store = storage::from_js(&work),
                None if !host.is_guest => editor.store = storage::take(),
                None => {}
            }
            state::provide_contexts(host, editor);
            keyboard::listen();
            // Where autoplay starts is the first step, and no change to tell listeners of.
            untrack(|| expect_context::<Playback>().start_if_ready());
            Self {
                host: expect_context(),
                settings: expect_context(),
                lesson: expect_context(),
                verdict: expect_context(),
                marking: use_context().filter(|_| HAS_COURSEWORK),
                stage: expect_context(),
                playback: expect_context(),
                address: expect_context(),
                files: expect_context(),
                storage: expect_context(),
                events: StepEvents::new(announced),
                slow_result: RefCell::default(),
                _mounted: Box::new((mount_to(mount, App), owner.clone())),
            }
        });
        instance.stage.measure();
        Ok(instance)
    }

    /// Takes up the attributes with these names, all at once.
    pub fn update(&self, changed: Vec<String>) {
        let host = self.host.element();
        let has_changed = |name: &str| changed.iter().any(|changed| changed == name);
        self.command(|| {
            let before = self.settings.question.get();
            self.settings.editor.update(|editor| {
                for name in Name::all().filter(|name| has_changed(name.name())) {
                    editor.set(name, host.get_attribute(name.name()).as_deref());
                }
                if is_own_program(&host, editor) {
                    editor.approve();
                }
            });
            if has_changed("step") || self.settings.question.get() != before {
                self.settings.editor.write().set(Name::Step, host.get_attribute("step").as_deref());
                self.stage.update(Viewport::release);
            }
            if has_changed("autoplay") && self.settings.options.read().autoplay {
                self.playback.play();
            }
        });
    }

    /// The settings as they now are, with the work that they do not hold, for a later instance to start from.
    pub fn settings(&self) -> Result<JsValue, JsValue> {
        untrack(|| {
            self.address.write();
            self.storage.save();
            self.address.hand_over();
        });
        let settings = js_sys::Object::new();
        let editor = self.settings.editor.read_untracked();
        for name in Name::all() {
            js_sys::Reflect::set(&settings, &name.name().into(), &to_js(&editor.get(name)))?;
        }
        js_sys::Reflect::set(&settings, &"approved".into(), &editor.is_approved().into())?;
        let work = editor.store.entries().iter().map(|(key, value)| (key, Some(value)));
        js_sys::Reflect::set(&settings, &"work".into(), &storage::to_js(work))?;
        js_sys::Reflect::set(
            &settings,
            &"announced".into(),
            &(self.events.announced() as f64).into(),
        )?;
        Ok(settings.into())
    }

    /// Starts playing.
    pub fn play(&self) {
        self.command(|| self.playback.play());
    }

    /// Stops playing.
    pub fn pause(&self) {
        self.command(|| self.playback.pause());
    }

    /// Goes to a step. One outside the run is the nearer end.
    pub fn seek(&self, step: f64) {
        let step = if step == f64::INFINITY { Step::End } else { Step::At(step as u64) };
        self.query(|| self.playback.seek(step));
        self.events.announce();
    }

    /// Catches up with the address and the element's size, and says whether work remains.
    pub fn busy(&self) -> bool {
        self.query(|| {
            self.address.write();
            self.stage.measure()
                || self.lesson.is_preparing()
                || self.verdict.is_running()
                || self.marking.is_some_and(Marking::is_running)
                || self.files.with(|slots| slots.awaited().is_some())
                || self.stage.is_busy()
                || self.storage.is_busy()
        })
    }

    /// The element's `state`.
    pub fn state(&self) -> JsValue {
        self.query(|| {
            to_js(&State {
                view: self.settings.view.get().name(),
                step: self.lesson.step.get() as f64,
                steps: self.lesson.steps.get() as f64,
                playing: self.playback.playing.get(),
                error: self.lesson.error(),
                result: self.result(),
            })
        })
    }
}

impl Instance {
    /// A script must find all that it has done in force, so this first does what events and
    /// effects would only do a moment later.
    fn query<T>(&self, read: impl FnOnce() -> T) -> T {
        untrack(|| {
            self.address.read();
            self.playback.start_if_ready();
            read()
        })
    }

    fn command(&self, change: impl FnOnce()) {
        self.query(change);
        self.query(|| self.address.write());
        self.events.announce();
    }

    /// An alignment's result can have millions of entries, and a listener may read the state at
    /// every step. So a result that is slow to build is built once.
    fn result(&self) -> JsValue {
        if let Some(marking) =
            self.marking.filter(|_| HAS_COURSEWORK && self.settings.view.get() == View::Marking)
        {
            return to_js(&marking.outcome());
        }
        let Some(lesson) = self.lesson.get().filter(|_| !self.verdict.is_running()) else {
            return JsValue::NULL;
        };
        let mut kept = self.slow_result.borrow_mut();
        if let Some((of, result)) = &*kept
            && self.verdict.feedback().is_none()
            && of.ptr_eq(&Arc::downgrade(&lesson))
        {
            return result.clone();
        }
        let start = now();
        let mut outcome = lesson.result();
        if let Some(feedback) = self.verdict.feedback() {
            outcome.verdict = Some(Some(feedback.judgement));
        }
        let result = match outcome.program.take().filter(|_| HAS_COURSEWORK) {
            Some(program) => {
                to_js(&ProgramOutcome { verdict: outcome.verdict.flatten(), ..program })
            }
            None => to_js(&outcome),
        };
        *kept = (now() - start > 10.0).then(|| (Arc::downgrade(&lesson), result.clone()));
        result
    }
}
