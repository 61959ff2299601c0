//! One element's state, with no browser in it: its settings, its lesson and its place in the run.

mod activity;
mod budget;
mod export;
mod files;
pub mod track;

use std::rc::Rc;

pub use budget::Budget;
pub use export::{Export, Format};
pub use files::{Files, Source};

use crate::errand::{Awaited, Parcel, Runner, Task};
use crate::lesson::race::Race;
use crate::lesson::{self, Data, Lesson, Phase, Refusal, catalog, examples};
use crate::picture::{Input, Spot, Viewport};
use crate::scheduler::{Job, Progress};
use crate::settings::link::Link;
use crate::settings::{
    Choice, Language, Notice, Parts, Question, Settings, Size, Step, View, scoring,
};
use crate::text::number;

/// The longest pause between two ticks that still counts in full, in seconds. After a longer one,
/// such as a hidden tab's, play goes on from where it was.
const LONGEST_TICK: f64 = 0.25;

const STRING_NAMES: [&str; 3] = ["x", "y", "z"];

/// Stands in a notice for the strings that a link left out.
const STRINGS: &str = "strings";
/// And for `from` and `to` together.
const RANGE: &str = "range";

pub enum Run {
    Preparing(Job<Result<Rc<dyn Lesson>, Refusal>>, Progress),
    Ready(Rc<dyn Lesson>),
    Refused(Refusal),
    Cancelled,
}

pub enum Dialog {
    Keys,
    /// With the settings of the figure that it offers.
    Share(Settings),
    Export(Export),
    Race(Awaited<Race>),
}

pub struct Player {
    pub settings: Settings,
    pub notices: Vec<Notice>,
    pub run: Run,
    pub playing: bool,
    pub viewport: Viewport,
    pub files: Files,
    /// A patch that was asked for, with the name to save it by.
    pub patch: Option<(String, Awaited<Vec<u8>>)>,
    pub dialog: Option<Dialog>,
    /// The rest of the code, once something other than a lesson has needed it.
    pub rest: Option<Awaited<()>>,
    /// Whether a presenter hides each value until the class has answered.
    pub asks_first: bool,
    running: Option<activity::Running>,
    /// The learner's own table while they look at something else, and what it is the table of.
    shelved: Option<(Question, String)>,
    /// Where long work can be sent.
    runner: Runner,
    /// The scores as they were typed, which may be on the way to a number.
    typed_scores: [Option<String>; 3],
    /// The question that `run` belongs to.
    asked: Option<Question>,
    /// The part of a step that play has earned and not yet taken.
    owed: f64,
}

impl Player {
    pub fn new(runner: Runner) -> Self {
        Self {
            settings: Settings::default(),
            notices: Vec::new(),
            run: Run::Cancelled,
            playing: false,
            viewport: Viewport::default(),
            files: Files::default(),
            patch: None,
            dialog: None,
            rest: None,
            asks_first: false,
            running: None,
            shelved: None,
            runner,
            typed_scores: Default::default(),
            asked: None,
            owed: 0.0,
        }
    }
}

/// Changing the question.
impl Player {
    /// Changes one setting, as an attribute does.
    pub fn set(&mut self, name: &str, value: Option<&str>) {
        let gives_string = STRING_NAMES.contains(&name);
        if let Some(place) = scoring::NAMES.iter().position(|score| *score == name) {
            self.typed_scores[place] = value.map(String::from);
        }
        self.notices
            .retain(|notice| notice.name != name && !(gives_string && notice.name == STRINGS));
        self.notices.extend(self.settings.set(name, value));
        match name {
            "x" | "y" => self.files.abandon(usize::from(name == "y")),
            "unit" => self.files.chosen_unit = value.map(|_| self.settings.question.unit),
            "from" | "to" => self.check_range(),
            _ => {}
        }
    }

    fn check_range(&mut self) {
        self.notices.retain(|notice| notice.name != RANGE);
        if self.settings.from.within(u64::MAX) > self.settings.to.within(u64::MAX) {
            let message =
                "The step in “from” is after the one in “to”, so there is nothing to play.";
            self.notices.push(Notice { name: RANGE, message: message.into() });
        }
    }

    /// What the field of a score holds.
    pub fn score_text(&self, place: usize) -> String {
        let typed = self.typed_scores[place].clone();
        typed.unwrap_or_else(|| self.settings.question.scoring.get(scoring::NAMES[place]))
    }

    /// Takes all settings from a link.
    pub fn open(&mut self, link: Link) {
        (self.settings, self.notices) = (link.settings, link.notices);
        self.typed_scores = Default::default();
        self.files.chosen_unit = link.names_unit.then_some(self.settings.question.unit);
        (0..2).for_each(|side| self.files.abandon(side));
        if link.omitted {
            let message =
                "The strings were too long for this link. Paste them into X and Y again.".into();
            self.notices.push(Notice { name: STRINGS, message });
        }
        self.check_range();
        self.viewport.release();
        self.playing = false;
    }

    /// Changes the question as the user does. The run starts over, paused, unless it stood at its
    /// end: then the answer follows the typing. A new tie rule or score keeps the step, which is
    /// just where one wants to see what it changes.
    pub fn edit(&mut self, name: &str, value: &str) {
        let question = &self.settings.question;
        if STRING_NAMES.contains(&name)
            || (name == "unit" && catalog::unit(question) != question.unit)
        {
            self.spell_out();
        }
        let before = self.settings.question.clone();
        self.set(name, Some(value));
        let now = &mut self.settings.question;
        if now.strings != before.strings {
            now.seed = None;
        }
        if (&now.strings, now.unit, now.case) != (&before.strings, before.unit, before.case) {
            self.settings.fill.iter_mut().for_each(String::clear);
        }
        let keeps_step = name == "tie" || scoring::NAMES.contains(&name);
        if self.settings.question != before && !keeps_step && self.settings.step != Step::End {
            self.settings.step = Step::At(0);
        }
    }

    /// Makes the example on screen the user's own.
    pub fn spell_out(&mut self) {
        self.settings = self.spelled_out();
    }

    /// The settings as a link gives them: with the strings, even if they are the example's.
    pub fn spelled_out(&self) -> Settings {
        let mut settings = self.settings.clone();
        let question = &mut settings.question;
        question.unit = catalog::unit(question);
        question.strings = catalog::strings(question).map(Some);
        question.strings[2].take_if(|z| z.is_empty() && catalog::arity(question.view) < 3);
        settings
    }

    /// The strings that this view compares.
    pub fn string_names(&self) -> &'static [&'static str] {
        &STRING_NAMES[..catalog::arity(self.settings.question.view)]
    }

    /// Goes to the start of another lesson.
    pub fn open_view(&mut self, view: View) {
        self.edit("view", view.name());
        self.stop_at(Step::At(0));
    }

    pub fn swap(&mut self) {
        let [x, y, _] = catalog::strings(&self.settings.question);
        self.edit("x", &y);
        self.edit("y", &x);
        self.files.sides.swap(0, 1);
    }

    pub fn choose_example(&mut self, example: &examples::Example) {
        for (name, text) in self.string_names().iter().zip(example.strings) {
            self.edit(name, text);
        }
        self.edit("unit", example.unit.name());
        self.files.chosen_unit = None;
    }

    pub fn choose_at_random(&mut self, random: &mut dyn FnMut() -> f64) {
        for name in self.string_names() {
            self.edit(name, &examples::random(self.settings.question.unit, random));
        }
    }

    /// Starts a new run if the question has changed, and says whether it had.
    pub fn refresh(&mut self) -> bool {
        if self.needs_rest() {
            let load = || Awaited::Running((self.runner)(Task::Load, &Parcel::default()), 0);
            self.rest.get_or_insert_with(load).poll(&drop);
        }
        if self.viewport.layout != self.settings.layout {
            (self.viewport.layout, self.viewport.spot) = (self.settings.layout, Spot::Step);
        }
        if self.asked.as_ref() == Some(&self.settings.question) {
            self.sync_activity();
            return false;
        }
        let question = self.settings.question.clone();
        self.asked = Some(question.clone());
        self.run = Run::Preparing(
            Job::new(|scheduler| lesson::prepare(question, self.runner, scheduler)),
            Progress::default(),
        );
        self.viewport.start_over();
        self.files.prune(&self.settings.question.strings);
        (self.playing, self.patch, self.running) = (false, None, None);
        true
    }

    /// Prepares the lesson for as long as `has_time` says.
    pub fn work(&mut self, has_time: &dyn Fn() -> bool) {
        if let Run::Preparing(job, progress) = &mut self.run {
            match job.advance(has_time) {
                Ok(Ok(lesson)) => self.run = Run::Ready(lesson),
                Ok(Err(refusal)) => (self.run, self.playing) = (Run::Refused(refusal), false),
                Err(now) => *progress = now,
            }
            self.sync_activity();
        }
    }

    /// Catches up with what the worker is doing, other than preparing the lesson.
    pub fn poll(&mut self) {
        self.poll_files();
        self.lesson().inspect(|lesson| lesson.poll());
        if let Some((_, patch)) = &mut self.patch {
            patch.poll(&|mut parcel| parcel.bytes.swap_remove(0));
        }
        if let Some(rest) = &mut self.rest {
            rest.poll(&drop);
        }
        if let (true, Some(Dialog::Race(race))) = (self.has_rest(), &mut self.dialog) {
            race.poll(&Race::new);
        }
    }

    pub fn has_rest(&self) -> bool {
        matches!(self.rest, Some(Awaited::Done(())))
    }

    pub fn needs_rest(&self) -> bool {
        self.dialog.is_some()
            || self.mode().is_some()
            || self.settings.language != Language::Pseudocode
    }

    /// Turns off all that needs the rest, which did not load.
    pub fn do_without_rest(&mut self) {
        (self.dialog, self.asks_first, self.settings.quiz, self.settings.fill) = Default::default();
        self.settings.language = Language::Pseudocode;
    }

    pub fn show(&mut self, dialog: Dialog) {
        (self.dialog, self.playing) = (Some(dialog), false);
    }

    pub fn share(&mut self) {
        let show = Some(self.settings.show.unwrap_or(Parts::EMBED));
        self.show(Dialog::Share(Settings { show, ..self.spelled_out() }));
    }

    /// `seed` is for new exercises.
    pub fn export(&mut self, seed: u32) {
        let range = <[u64; 2]>::from(self.range()).map(|step| number(step as i64));
        let size = self.lesson().and_then(Lesson::table).is_none().then_some(Size::Medium);
        self.show(Dialog::Export(Export {
            range,
            size,
            copies: "1".into(),
            seed,
            ..Export::default()
        }));
    }

    pub fn start_race(&mut self) {
        self.show(Dialog::Race(Awaited::Running((self.runner)(Task::Race, &Parcel::default()), 0)));
    }

    pub fn cancel(&mut self) {
        if self.is_preparing() {
            (self.run, self.playing) = (Run::Cancelled, false);
        }
    }

    pub fn retry(&mut self) {
        self.asked = None;
    }
}

/// Moving through the run.
impl Player {
    pub fn lesson(&self) -> Option<&dyn Lesson> {
        match &self.run {
            Run::Ready(lesson) => Some(&**lesson),
            _ => None,
        }
    }

    pub fn is_preparing(&self) -> bool {
        matches!(self.run, Run::Preparing(..))
    }

    pub fn phases(&self) -> Vec<Phase> {
        self.lesson().map_or_else(Vec::new, Lesson::phases)
    }

    /// How long to wait before working on, in milliseconds, if there is work.
    pub fn work_due(&self) -> Option<f64> {
        let waiting = self.is_unsettled()
            || self.patch.is_some()
            || matches!(&self.dialog, Some(Dialog::Race(race)) if race.is_running());
        match &self.run {
            Run::Preparing(_, progress) if !progress.waiting => Some(0.0),
            _ => waiting.then_some(30.0),
        }
    }

    /// Whether the picture has yet to become what the settings and the files will make it.
    pub fn is_unsettled(&self) -> bool {
        self.is_preparing()
            || self.files.awaited().is_some()
            || self.rest.as_ref().is_some_and(Awaited::is_running)
            || self.lesson().is_some_and(Lesson::is_busy)
    }

    pub fn steps(&self) -> u64 {
        self.lesson().map_or(0, Lesson::steps)
    }

    pub fn step(&self) -> u64 {
        self.settings.step.within(self.steps())
    }

    /// Goes to a step, now or once the lesson is ready. Play goes on from there.
    pub fn seek(&mut self, step: Step) {
        let steps = self.steps();
        self.settings.step =
            if steps > 0 && step.within(steps) == steps { Step::End } else { step };
        (self.owed, self.viewport.spot) = (0.0, Spot::Step);
        self.viewport.release();
    }

    /// Goes to a step as the user does, which pauses.
    pub fn stop_at(&mut self, step: Step) {
        self.playing = false;
        self.seek(step);
    }

    pub fn step_by(&mut self, change: i64) {
        if self.lesson().is_some() && !(change > 0 && self.respond(Input::Forward, 0)) {
            self.stop_at(Step::At(self.step().saturating_add_signed(change)));
        }
    }

    /// The steps that playing stays between.
    fn range(&self) -> (u64, u64) {
        let to = self.settings.to.within(self.steps());
        (self.settings.from.within(to), to)
    }

    /// Plays from here, or from the start of the range if this step is not inside it.
    pub fn play(&mut self) {
        let (from, to) = self.range();
        if self.lesson().is_some() && !(from..to).contains(&self.step()) {
            self.seek(Step::At(from));
        }
        self.playing = from < to || self.is_preparing();
        self.owed = 0.0;
        self.viewport.release();
    }

    pub fn toggle(&mut self) {
        if self.playing { self.playing = false } else { self.play() }
    }

    /// Lets `seconds` of play pass, and says whether anything changed.
    pub fn tick(&mut self, seconds: f64) -> bool {
        if !self.playing || self.lesson().is_none() || (self.mode().is_some() && !self.has_rest()) {
            return false;
        }
        let owed = self.owed + seconds.min(LONGEST_TICK) * self.settings.speed.to_f64();
        let ((from, to), step, due) = (self.range(), self.step(), owed as u64);
        if due > 0 {
            let again = step >= to && self.settings.repeat;
            let next = if again { from } else { step.saturating_add(due).clamp(from, to) };
            let stop = self.stop().filter(|&stop| stop <= next);
            self.seek(Step::At(stop.unwrap_or(next)));
            self.playing = stop.is_none() && (next < to || (self.settings.repeat && from < to));
        }
        self.owed = owed - due as f64;
        due > 0
    }

    /// The message that stands in place of a result.
    pub fn error(&self) -> Option<&str> {
        match &self.run {
            Run::Refused(refusal) => Some(&refusal.message),
            Run::Cancelled => Some("Cancelled. Your strings are as you left them."),
            Run::Preparing(..) | Run::Ready(_) => None,
        }
    }

    /// The element's `state`, but for its result.
    pub fn state(&self) -> Data {
        Data::Record(vec![
            ("view", Data::Text(self.settings.question.view.name().into())),
            ("step", Data::count(self.step())),
            ("steps", Data::count(self.steps())),
            ("playing", Data::Flag(self.playing)),
            ("error", self.error().map_or(Data::Null, |message| Data::Text(message.into()))),
        ])
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
