//! The settings: one parser and one printer, for links and attributes alike.
//!
//! Names and meanings are public and permanent; docs/embedding.md lists them.

mod assignment;
pub mod catalog;
mod choices;
mod decimal;
mod editor;
pub mod examples;
pub mod exercise;
pub mod link;
mod omitted;
mod replaced;
pub mod scoring;
mod throttle;
pub mod work;

pub use assignment::{Assignment, unit_of};
pub use choices::{
    Check, Language, Layout, Method, Only, Part, Parts, Side, Size, Theme, Topic, View,
};
pub use decimal::Decimal;
pub use editor::{Editor, NUMBER_NAMES, STRING_NAMES};
pub use lcs_lab_core::symbols::{Case, Choice, Rules, Space, Unit};
pub use omitted::Omitted;
pub use throttle::Throttle;

use crate::cell::Tie;
use crate::settings::catalog::TABLE_VIEWS;
use crate::text::Notation;
use lcs_lab_core::problems::Problem;
use lcs_lab_core::symbols::isolated;
use scoring::Scoring;

/// Every setting's name, in the order that links give them.
///
/// The list is in a file that the element's script reads too, since an array of strings is JSON and
/// Rust alike. It tells the script which settings start a new run, and which are switches.
pub fn names() -> impl Iterator<Item = &'static str> {
    const TABLE: &[[&str; 2]] = &include!("names.json");
    TABLE.iter().map(|[name, _]| *name)
}

const DEFAULT_SPEED: Decimal = Decimal::whole(2);

/// One of the strings. Copies of an `Arc<String>` are found equal by their address, where those of
/// an `Arc<str>` are read to the end, and settings are compared at every step.
pub type Shared = std::sync::Arc<String>;

pub fn share(text: &str) -> Shared {
    Shared::new(text.into())
}

/// A step as a link names it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    At(u64),
    End,
}

impl Default for Step {
    fn default() -> Self {
        Self::At(0)
    }
}

impl Step {
    /// The step's number in a run of `steps`. Anything past the end is the end.
    pub fn within(self, steps: u64) -> u64 {
        match self {
            Self::At(step) => step.min(steps),
            Self::End => steps,
        }
    }

    pub fn parse(text: &str) -> Option<Self> {
        if text.eq_ignore_ascii_case("end") {
            return Some(Self::End);
        }
        let is_number = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
        is_number.then(|| text.parse().map_or(Self::End, Self::At))
    }

    fn print(self) -> String {
        match self {
            Self::At(step) => step.to_string(),
            Self::End => "end".into(),
        }
    }
}

/// The settings that decide what a lesson says. Changing one starts a new run.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Question {
    /// X, Y and Z. With none given, the view shows its own example.
    pub strings: [Option<Shared>; 3],
    /// An exercise, which takes the place of that example.
    pub seed: Option<u32>,
    pub size: Size,
    pub view: View,
    pub unit: Unit,
    pub case: Case,
    pub space: Space,
    pub tie: Tie,
    pub scoring: Scoring,
    pub assignment: Assignment,
}

impl Question {
    pub fn rules(&self) -> Rules {
        Rules { unit: self.unit, case: self.case, space: self.space }
    }
}

/// Everything that a link or a tag can say.
#[derive(Clone, Debug, PartialEq)]
pub struct Settings {
    pub question: Question,
    pub step: Step,
    pub layout: Layout,
    pub only: Only,
    pub notation: Notation,
    pub theme: Theme,
    /// Steps a second. `None` leaves the pace to the page, and gives an embed its usual beat.
    pub speed: Option<Decimal>,
    pub autoplay: bool,
    pub repeat: bool,
    pub from: Step,
    pub to: Step,
    /// `None` leaves the choice to the host: everything on the page, less in an embed.
    pub show: Option<Parts>,
    pub language: Language,
    pub quiz: bool,
    pub puzzle: bool,
    pub present: bool,
    pub check: Check,
    /// The learner's own table, as work.rs spells it.
    pub fill: Option<String>,
    /// The same, of an alignment's scores.
    pub practice: Option<String>,
    /// What a student's own program printed, to be checked.
    pub output: Option<Shared>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            question: Question::default(),
            step: Step::At(0),
            layout: Layout::Auto,
            only: Only::All,
            notation: Notation::Dp,
            theme: Theme::Auto,
            speed: None,
            autoplay: false,
            repeat: false,
            from: Step::At(0),
            to: Step::End,
            show: None,
            language: Language::Pseudocode,
            quiz: false,
            puzzle: false,
            present: false,
            check: Check::Live,
            fill: None,
            practice: None,
            output: None,
        }
    }
}

/// A value that could not be read.
#[derive(Clone, Debug, PartialEq)]
pub struct Notice {
    pub name: &'static str,
    pub message: String,
}

impl Settings {
    /// The notation in force. Only the table's views have a choice.
    pub fn notation(&self) -> Notation {
        if TABLE_VIEWS.contains(&self.question.view) { self.notation } else { Notation::Dp }
    }

    /// The steps a second of play with an even beat.
    pub fn beat(&self) -> Decimal {
        self.speed.unwrap_or(DEFAULT_SPEED)
    }

    /// The parts that are chosen, or else those that are usual on a page or in an embed.
    pub fn parts(&self, is_page: bool) -> Parts {
        self.show.unwrap_or(Parts::usual(is_page, self.question.view))
    }

    /// The learner's own table in this view, if they are filling one.
    pub fn work(&self) -> Option<&String> {
        match self.question.view {
            View::Tabulation => self.fill.as_ref(),
            View::Align => self.practice.as_ref(),
            _ => None,
        }
    }

    /// Where this view keeps it. Any but Alignment has the LCS table's.
    pub fn work_mut(&mut self) -> &mut Option<String> {
        if self.question.view == View::Align { &mut self.practice } else { &mut self.fill }
    }

    /// Empties the learner's tables, for new strings.
    fn clear_work(&mut self) {
        self.fill.iter_mut().chain(&mut self.practice).for_each(String::clear);
    }

    /// Sets one setting by name; `None` restores its default. An unknown name is ignored, and a
    /// bad value gives the default and a notice.
    pub fn set(&mut self, name: &str, value: Option<&str>) -> Option<Notice> {
        let name = names().find(|known| *known == name)?;
        if self.try_set(name, value).is_some() {
            return None;
        }
        self.try_set(name, None);
        let value = value.unwrap_or_default();
        let mut shown: String = value.chars().take(40).collect();
        if shown.len() < value.len() {
            shown.push('…');
        }
        let shown = isolated(&shown);
        let message = match scoring::SCORES.contains(&name) {
            true => format!(
                "“{shown}” is {}, so {name} is {}.",
                scoring::fault(value),
                self.question.scoring.in_force(name)
            ),
            false if name == "k" => {
                format!("“{shown}” is no whole number, so K is {}.", self.question.assignment.k())
            }
            false => format!("“{shown}” is not a value for {name}, so the default is used."),
        };
        Some(Notice { name, message })
    }

    fn try_set(&mut self, name: &str, value: Option<&str>) -> Option<()> {
        fn choice<T: Choice>(word: Option<&str>) -> Option<T> {
            word.map_or(Some(T::NAMES[0].0), T::named)
        }
        /// A bare switch is a table with nothing in it yet.
        fn work(word: Option<&str>, is_valid: fn(&str) -> bool) -> Option<Option<String>> {
            match word {
                Some("true") => Some(Some(String::new())),
                _ => word.is_none_or(is_valid).then(|| word.map(String::from)),
            }
        }
        let word = value.map(str::trim);
        let switch = word.is_some_and(|word| !word.eq_ignore_ascii_case("false"));
        let question = &mut self.question;
        match name {
            "x" => question.strings[0] = value.map(share),
            "y" => question.strings[1] = value.map(share),
            "z" => question.strings[2] = value.map(share),
            _ if scoring::NAMES.contains(&name) => question.scoring.set(name, word)?,
            "view" => question.view = choice(word)?,
            "unit" => question.unit = choice(word)?,
            "case" => question.case = choice(word)?,
            "space" => question.space = choice(word)?,
            "tie" => question.tie = choice(word)?,
            "problem" if word.is_none() => question.assignment.problem = None,
            "problem" => question.assignment.problem = Some(Problem::named(word?)?),
            "rule" => question.assignment.rule = value.map(share),
            "task" => question.assignment.task = switch,
            "method" => question.assignment.method = choice(word)?,
            "order" => question.assignment.order = choice(word)?,
            "k" if word.is_none() => question.assignment.k = None,
            "k" => question.assignment.k = Some(lcs_lab_core::rule::whole_number(word?)?),
            "layout" => self.layout = choice(word)?,
            "only" => self.only = choice(word)?,
            "notation" => self.notation = choice(word)?,
            "theme" => self.theme = choice(word)?,
            "speed" if word.is_none() => self.speed = None,
            "speed" => self.speed = Some(Decimal::parse(word?).filter(|speed| speed.0 > 0)?),
            "size" => question.size = choice(word)?,
            "seed" if word.is_none() => question.seed = None,
            "seed" => question.seed = Some(word?.parse().ok()?),
            "language" => self.language = choice(word)?,
            "check" => self.check = choice(word)?,
            "fill" => self.fill = work(word.filter(|_| switch), work::is_fill)?,
            "practice" => self.practice = work(word.filter(|_| switch), work::is_practice)?,
            "output" => self.output = value.map(share),
            "quiz" => self.quiz = switch,
            "puzzle" => self.puzzle = switch,
            "present" => self.present = switch,
            "autoplay" => self.autoplay = switch,
            "loop" => self.repeat = switch,
            "from" => self.from = Step::parse(word.unwrap_or("0"))?,
            "to" => self.to = Step::parse(word.unwrap_or("end"))?,
            "step" => self.step = Step::parse(word.unwrap_or("0"))?,
            "show" if word.is_none() => self.show = None,
            "show" => self.show = Some(Parts::parse(word?)?),
            _ => {}
        }
        Some(())
    }

    /// One setting as a link spells it, or `None` where it is absent.
    pub fn get(&self, name: &str) -> Option<String> {
        let question = &self.question;
        let word = match name {
            "x" => question.strings[0].as_deref()?,
            "y" => question.strings[1].as_deref()?,
            "z" => question.strings[2].as_deref()?,
            _ if scoring::NAMES.contains(&name) => &question.scoring.get(name)?,
            "view" => question.view.name(),
            "unit" => question.unit.name(),
            "case" => question.case.name(),
            "space" => question.space.name(),
            "tie" => question.tie.name(),
            "problem" => question.assignment.problem?.name,
            "rule" => question.assignment.rule.as_deref()?,
            "task" => question.assignment.task.then_some("true")?,
            "method" => question.assignment.method.name(),
            "order" => question.assignment.order.name(),
            "k" => &question.assignment.k?.to_string(),
            "layout" => self.layout.name(),
            "only" => self.only.name(),
            "notation" => self.notation.name(),
            "theme" => self.theme.name(),
            "speed" => &self.speed?.print(),
            "size" => question.size.name(),
            "seed" => &question.seed?.to_string(),
            "language" => self.language.name(),
            "check" => self.check.name(),
            "fill" => self.fill.as_ref()?,
            "practice" => self.practice.as_ref()?,
            "output" => self.output.as_deref()?,
            "quiz" => self.quiz.then_some("true")?,
            "puzzle" => self.puzzle.then_some("true")?,
            "present" => self.present.then_some("true")?,
            "autoplay" => self.autoplay.then_some("true")?,
            "loop" => self.repeat.then_some("true")?,
            "from" => &self.from.print(),
            "to" => &self.to.print(),
            "step" => &self.step.print(),
            "show" => &self.show?.print(),
            _ => return None,
        };
        Some(word.into())
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
