//! Moving through the run: stepping, seeking and playing.

use lcs_lab_lessons::classroom::Response;
use lcs_lab_lessons::picture::{Input, Spot, Viewport};
use lcs_lab_lessons::playback::{Advance, Clock, Jump, Pace, PlayRange, normalized};
use lcs_lab_lessons::settings::Step;
use leptos::prelude::*;

use super::linked::Linked;
use super::shared_memo::SharedMemo;
use super::{Classroom, Host, LessonState, SettingsState, Stage, Task};
use crate::browser::time::{next_frame, now};

#[derive(Clone, Copy, Default, PartialEq)]
enum Play {
    #[default]
    Paused,
    /// Where to start is not known until the lesson is ready.
    WhenReady,
    Playing,
}

#[derive(Clone, Copy)]
pub struct Playback {
    settings: SettingsState,
    lesson: LessonState,
    classroom: Classroom,
    stage: Stage,
    play: Linked<Play>,
    clock: StoredValue<Clock>,
    /// It is worked out when play first needs it, and again after each seek.
    pace: StoredValue<Option<Pace>>,
    /// Whether the page sets the pace, as it does until a speed is chosen.
    pub is_paced: SharedMemo<bool>,
    pub playing: SharedMemo<bool>,
}

impl Playback {
    pub fn new() -> Self {
        let settings = expect_context::<SettingsState>();
        let lesson = expect_context::<LessonState>();
        let host = expect_context::<Host>();
        let play = Linked::new(move |_| {
            lesson.run.track();
            let is_typing = || host.find(":is(.field, .editor):focus-within").is_some();
            if settings.snapshot().autoplay && !is_typing() {
                Play::WhenReady
            } else {
                Play::Paused
            }
        });
        let playing = SharedMemo::new(move || {
            play.with(|play| *play != Play::Paused) && lesson.error().is_none() && !lesson.is_idle()
        });
        let classroom = expect_context();
        let stage = expect_context();
        let clock = StoredValue::new(Clock::default());
        let pace = StoredValue::new(None);
        let is_paced =
            SharedMemo::new(move || !host.is_guest && settings.options.read().speed.is_none());
        let playback =
            Self { settings, lesson, classroom, stage, play, clock, pace, is_paced, playing };

        Effect::new(move || playback.start_if_ready());
        Effect::new(move || {
            if playing.get() && host.in_sight.get() {
                Task::spawn(playback.tick_each_frame()).until_cleanup();
            }
        });
        playback
    }

    /// Goes to a step, now or once the lesson is ready. Play goes on from there.
    pub fn seek(self, step: Step) {
        self.reset_clock();
        self.show(step, None);
    }

    fn reset_clock(self) {
        self.clock.set_value(Clock::default());
        self.pace.set_value(None);
    }

    fn show(self, step: Step, speed: Option<f64>) {
        self.stage.speed.set_value(speed);
        let step = normalized(step, self.lesson.steps.get());
        self.settings.set_step(step);
        self.stage.update(|viewport| {
            viewport.spot = Spot::Step;
            viewport.release();
        });
    }

    /// Goes to a step as the user does, which pauses.
    pub fn stop_at(self, step: Step) {
        self.pause();
        self.seek(step);
    }

    pub fn step_by(self, change: i64) {
        if self.lesson.is_ready() && !(change > 0 && self.answer(Input::Forward)) {
            self.stop_at(Step::At(self.lesson.step.get().saturating_add_signed(change)));
        }
    }

    pub fn jump(self, jump: Jump) {
        if let Some(lesson) = self.lesson.get() {
            self.stop_at(Step::At(jump.target(&*lesson, self.lesson.step.get())));
        }
    }

    /// Says whether the quiz or the learner's table had a use for `input`.
    pub fn answer(self, input: Input) -> bool {
        match self.classroom.respond(input) {
            Response::Unused => return false,
            Response::Done => self.pause(),
            Response::Exercise(_) => self.seek(Step::At(0)),
            Response::Seek(_) => self.stop_at(self.settings.step()),
            Response::Save(_) | Response::Marking(_) | Response::Leave => {}
        }
        true
    }

    pub fn range(self) -> PlayRange {
        PlayRange::new(&self.settings.snapshot(), self.lesson.steps.get())
    }

    pub fn play(self) {
        self.play.set(Play::WhenReady);
        self.start_if_ready();
    }

    pub fn start_if_ready(self) {
        if self.play.with(|play| *play == Play::WhenReady) && self.lesson.is_ready() {
            untrack(|| {
                self.reset_clock();
                self.stage.update(Viewport::release);
                self.advance(self.range().start(self.lesson.step.get()));
                // The pace counts from where play begins, which that may just have changed.
                self.reset_clock();
            });
        }
    }

    pub fn pause(self) {
        self.play.set(Play::Paused);
    }

    pub fn toggle(self) {
        if self.playing.get() { self.pause() } else { self.play() }
    }

    fn advance(self, Advance { step, plays_on }: Advance) {
        if step != self.lesson.step.get() {
            self.show(
                Step::At(step),
                Some(self.with_pace(|pace| pace.speed(step)).unwrap_or(self.beat())),
            );
        }
        self.play.set(if plays_on { Play::Playing } else { Play::Paused });
    }

    fn beat(self) -> f64 {
        self.settings.options.read().beat().to_f64()
    }

    /// Gives nothing if play has an even beat.
    fn with_pace<T>(self, read: impl FnOnce(&Pace) -> T) -> Option<T> {
        let lesson = self.lesson.get().filter(|_| self.is_paced.get())?;
        let mut pace = self.pace.write_value();
        Some(read(pace.get_or_insert_with(|| Pace::new(&*lesson, self.lesson.step.get()))))
    }

    async fn tick_each_frame(self) {
        let mut last = now();
        loop {
            next_frame().await;
            let since = std::mem::replace(&mut last, now());
            untrack(|| self.tick((last - since) / 1000.0));
        }
    }

    fn tick(self, seconds: f64) {
        let step = self.lesson.step.get();
        let due = {
            let clock = &mut *self.clock.write_value();
            let paced = self.with_pace(|pace| pace.tick(clock, seconds, step));
            paced.unwrap_or_else(|| clock.tick(seconds, self.beat()))
        };
        if due > 0 && self.play.with(|play| *play == Play::Playing) {
            let stop = self.classroom.with_scene(|scene| scene.stop()).flatten();
            self.advance(self.range().advance(step, due, stop));
        }
    }
}
