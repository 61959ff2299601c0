//! The quiz, the learner's own table and the presenter's veil, as the player runs them.

use super::{Player, Run};
use crate::classroom::{self, Activity, Effect, Mode};
use crate::lesson::Explanation;
use crate::picture::{Input, Picture, Viewport};
use crate::settings::{Check, Question, Size, Step, Unit, View};

/// All that an activity is started from, other than its lesson.
type Terms = (Mode, Option<String>, Check, bool);

pub struct Running {
    terms: Terms,
    activity: Box<dyn Activity>,
}

impl Player {
    pub fn mode(&self) -> Option<Mode> {
        let settings = &self.settings;
        if settings.fill.is_some() && settings.question.view == View::Tabulation {
            Some(Mode::Practice)
        } else if settings.quiz {
            Some(Mode::Quiz)
        } else {
            (settings.present && self.asks_first).then_some(Mode::AskFirst)
        }
    }

    /// Starts or ends the activity, as the settings now ask.
    pub(super) fn sync_activity(&mut self) {
        let (settings, mode) = (&self.settings, self.mode().filter(|_| self.has_rest()));
        let (Some(mode), Run::Ready(lesson)) = (mode, &self.run) else {
            return self.running = None;
        };
        let terms = (mode, settings.fill.clone(), settings.check, settings.present);
        if self.running.as_ref().is_none_or(|running| running.terms != terms) {
            let activity = later!(classroom::start, mode, lesson.clone(), settings);
            self.running = Some(Running { terms, activity });
        }
    }

    fn activity(&self) -> Option<&dyn Activity> {
        self.running.as_ref().map(|running| &*running.activity)
    }

    /// The step that play must not pass.
    pub fn stop(&self) -> Option<u64> {
        match self.activity() {
            Some(activity) => activity.stop(self.step()),
            None => self.mode().map(|_| self.step()),
        }
    }

    /// Whether the learner has to answer before the run goes on.
    pub fn is_asking(&self) -> bool {
        self.stop() == Some(self.step())
    }

    /// There is none without a lesson, or while an activity is loading.
    pub fn picture(&self) -> Option<Picture> {
        self.picture_through(&self.viewport)
    }

    pub(super) fn picture_through(&self, viewport: &Viewport) -> Option<Picture> {
        Some(match self.activity() {
            Some(activity) => activity.draw(self.step(), viewport),
            None => self.lesson().filter(|_| self.mode().is_none())?.draw(self.step(), viewport),
        })
    }

    pub fn explanation(&self) -> Option<Explanation> {
        Some(match self.activity() {
            Some(activity) => activity.explain(self.step()),
            None => self.lesson().filter(|_| self.mode().is_none())?.explain(self.step()),
        })
    }

    /// Says whether the activity had a use for `input`. `seed` is for a new exercise.
    pub fn respond(&mut self, input: Input, seed: u32) -> bool {
        let step = self.step();
        let Some(running) = &mut self.running else { return false };
        match running.activity.respond(step, input) {
            Effect::Unused => return false,
            Effect::Done => self.playing = false,
            Effect::Seek(step) => self.stop_at(Step::At(step)),
            Effect::Save(work) => {
                (running.terms.1, self.settings.fill) = (Some(work.clone()), Some(work))
            }
            Effect::Marking(check) => self.settings.check = check,
            Effect::Exercise(size) => self.choose_exercise(size, seed),
        }
        true
    }

    pub fn choose_exercise(&mut self, size: Size, seed: u32) {
        let question = &mut self.settings.question;
        (question.strings, question.size, question.seed, question.unit) =
            (Default::default(), size, Some(seed), Unit::Char);
        self.settings.fill.iter_mut().for_each(String::clear);
        self.stop_at(Step::At(0));
    }

    pub fn toggle_quiz(&mut self) {
        self.settings.quiz ^= true;
        if self.settings.quiz {
            self.shelve_work();
            self.stop_at(Step::At(0));
        }
    }

    pub fn toggle_practice(&mut self) {
        if self.mode() == Some(Mode::Practice) {
            self.shelve_work();
        } else {
            self.open_view(View::Tabulation);
            let shelved = self.shelved.take().filter(|(of, _)| *of == self.spelled_out().question);
            self.settings.fill.get_or_insert(shelved.map(|(_, work)| work).unwrap_or_default());
            self.settings.quiz = false;
        }
    }

    fn shelve_work(&mut self) {
        if let Some(work) = self.settings.fill.take() {
            let question = Question { view: View::Tabulation, ..self.spelled_out().question };
            self.shelved = Some((question, work));
        }
    }

    /// Goes to the end of the next or the previous phase, or else row.
    pub fn jump(&mut self, forward: bool, by_row: bool) {
        let (step, row) =
            (self.step(), self.lesson().map_or(1, |lesson| lesson.row().max(1)) as u64);
        let (mut start, mut end) = (0, 0);
        for phase in self.phases() {
            (start, end) = (end, end + phase.steps);
            if end + u64::from(!forward) > step {
                break;
            }
        }
        self.stop_at(Step::At(match (forward, by_row) {
            (true, true) => end.min((step / row + 1) * row),
            (false, true) => start.max(step.saturating_sub(1) / row * row),
            (true, false) => end,
            (false, false) => start,
        }));
    }
}
