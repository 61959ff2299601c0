//! The quiz, the learner's own table and presenting, and the step as they let it be seen.

use lcs_lab_lessons::classroom::{Mode, Response, Scene, Session, visible_parts};
use lcs_lab_lessons::lesson::Explanation;
use lcs_lab_lessons::picture::Input;
use lcs_lab_lessons::settings::{Part, Parts, View};
use lcs_lab_lessons::views::program::explain_waiting;
use lcs_lab_lessons::views::recurrence::explain_refusal;
use leptos::prelude::*;

use super::linked::Linked;
use super::shared_memo::SharedMemo;
use super::{Host, LessonState, Results, SettingsState};
use crate::HAS_COURSEWORK;
use crate::browser::random_seed;

#[derive(Clone, Copy)]
pub struct Classroom {
    settings: SettingsState,
    lesson: LessonState,
    results: Results,
    /// Whether a presenter hides each value until the class has answered.
    pub asks_first: RwSignal<bool>,
    pub presenting: SharedMemo<bool>,
    pub mode: SharedMemo<Option<Mode>>,
    pub parts: SharedMemo<Parts>,
    /// Whether the learner has to answer before the run goes on.
    pub is_asking: SharedMemo<bool>,
    pub explanation: SharedMemo<Explanation>,
    session: Linked<Option<Session>>,
}

impl Classroom {
    pub fn new() -> Self {
        let settings = expect_context::<SettingsState>();
        let lesson = expect_context::<LessonState>();
        let is_page = expect_context::<Host>().is_page;
        let asks_first = RwSignal::new(false);
        let presenting = SharedMemo::new(move || settings.options.read().present);
        let mode = SharedMemo::new(move || Mode::of(&settings.options.read(), asks_first.get()));
        let parts = SharedMemo::new(move || {
            let chosen = settings.options.read().parts(is_page);
            visible_parts(chosen, presenting.get(), mode.get())
        });
        let session = Linked::new(move |previous| {
            let mode = mode.get().filter(|&mode| HAS_COURSEWORK || mode != Mode::Output)?;
            settings.options.track();
            let lesson = lesson.get()?;
            Some(Session::resume::<HAS_COURSEWORK>(
                previous,
                lesson,
                mode,
                &settings.editor.read_untracked(),
            ))
        });
        let is_asking = SharedMemo::new(move || {
            with_scene(settings, lesson, session, |scene| scene.stop() == Some(scene.step))
                .unwrap_or(false)
        });
        let explanation = SharedMemo::new(move || {
            with_scene(settings, lesson, session, |scene| scene.explain())
                .or_else(|| match settings.view.get() {
                    _ if !HAS_COURSEWORK => None,
                    View::Recurrence => lesson.refusal().as_ref().map(explain_refusal),
                    View::Program => lesson.is_idle().then(explain_waiting),
                    _ => None,
                })
                .unwrap_or_default()
        });
        Self {
            settings,
            lesson,
            results: expect_context(),
            asks_first,
            presenting,
            mode,
            parts,
            is_asking,
            explanation,
            session,
        }
    }

    /// There is none without a lesson.
    pub fn with_scene<T>(self, read: impl FnOnce(Scene) -> T) -> Option<T> {
        with_scene(self.settings, self.lesson, self.session, read)
    }

    pub fn shows(self, part: Part) -> bool {
        self.parts.get().has(part)
    }

    /// Gives `input` to the activity, and makes the change to the settings that it asks for.
    pub fn respond(self, input: Input) -> Response {
        if self.mode.get().is_none() {
            return Response::Unused;
        }
        let step = self.lesson.step.get();
        let achievement = || self.session.with(|session| session.as_ref()?.achievement());
        let before = achievement();
        let response = self.session.update(|session| match session {
            Some(session) => {
                let response = session.respond(step, input);
                session.keep(&mut self.settings.editor.write_untracked());
                response
            }
            None => Response::Unused,
        });
        let now = achievement().filter(|now| Some(*now) != before);
        response.apply(&mut self.settings.editor.write(), random_seed());
        now.inspect(|&now| self.results.tell(now));
        response
    }

    pub fn toggle_asking_first(self) {
        self.asks_first.update(|on| *on = !*on);
    }
}

fn with_scene<T>(
    settings: SettingsState,
    lesson: LessonState,
    session: Linked<Option<Session>>,
    read: impl FnOnce(Scene) -> T,
) -> Option<T> {
    let step = lesson.step.get();
    let lesson = lesson.get();
    let notation = settings.notation.get();
    session.with(|session| {
        Some(read(Scene { lesson: lesson.as_deref()?, session: session.as_ref(), step, notation }))
    })
}
