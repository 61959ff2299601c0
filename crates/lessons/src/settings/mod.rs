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
mod form;
mod goal;
pub mod link;
mod name;
pub mod program;
mod record;
mod replaced;
pub mod scoring;
pub mod store;
mod throttle;
pub mod work;

pub use assignment::{Assignment, unit_of};
pub use choices::{
    Check, Help, Language, Layout, Method, Only, Part, Parts, Size, Theme, Topic, View,
};
pub use decimal::Decimal;
pub use editor::Editor;
pub use goal::{Goal, Trial};
pub use lcs_lab_core::symbols::{Case, Choice, Rules, Side, Space, Unit};
pub use name::{Name, Setting};

pub use throttle::Throttle;

use crate::cell::Tie;
use crate::settings::catalog::TABLE_VIEWS;
use crate::text::Notation;
use lcs_lab_core::problems::Problem;
use lcs_lab_core::rule::whole_number;
use lcs_lab_core::symbols::isolated;
use scoring::Scoring;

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
    pub program: program::Program,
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
    /// The same as `fill` and `output`, for a rule's table.
    pub filled: Option<String>,
    pub printed: Option<Shared>,
    /// Whether the gallery of problems is open.
    pub gallery: bool,
    /// Whether a page in a frame tells its parent how the learner did.
    pub report: bool,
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
            filled: None,
            printed: None,
            gallery: false,
            report: false,
        }
    }
}

/// A value that could not be read.
#[derive(Clone, Debug, PartialEq)]
pub struct Notice {
    pub about: Subject,
    pub message: String,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Subject {
    Setting(Name),
    /// The strings that a link left out.
    Strings,
    /// `from` and `to` together.
    Range,
    Link,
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
            View::Recurrence => self.filled.as_ref(),
            _ => None,
        }
    }

    /// Where this view keeps it. A view with no table to fill has the LCS table's.
    pub fn work_mut(&mut self) -> &mut Option<String> {
        match self.question.view {
            View::Align => &mut self.practice,
            View::Recurrence => &mut self.filled,
            _ => &mut self.fill,
        }
    }

    /// The setting that holds what a student's program printed, in this view.
    pub fn output_name(&self) -> Name {
        if self.question.view == View::Recurrence { Name::Printed } else { Name::Output }
    }

    /// What it holds, if their table is being checked.
    pub fn pasted(&self) -> Option<&Shared> {
        match self.question.view {
            View::Tabulation => self.output.as_ref(),
            View::Recurrence => self.printed.as_ref(),
            _ => None,
        }
    }

    /// The question that the lesson is about. In a task, a table that is filled by hand or pasted is
    /// the solution's, whatever the learner has made of the rule.
    pub fn taught(&self) -> Question {
        let mut question = self.question.clone();
        if question.view == View::Recurrence && (self.filled.is_some() || self.printed.is_some()) {
            question.assignment = question.assignment.solved();
        }
        question
    }

    /// Empties the learner's tables, for new strings.
    fn clear_work(&mut self) {
        self.fill
            .iter_mut()
            .chain(&mut self.practice)
            .chain(&mut self.filled)
            .for_each(String::clear);
    }

    /// Sets one setting from its text; `None` restores its default. A bad value gives the default
    /// and a notice.
    pub fn set(&mut self, name: Name, value: Option<&str>) -> Option<Notice> {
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
        let word = name.name();
        let message = match name {
            Name::Match | Name::Mismatch | Name::Gap | Name::Extend => format!(
                "“{shown}” is {}, so {word} is {}.",
                scoring::fault(value),
                self.question.scoring.in_force(name)
            ),
            _ => format!("“{shown}” is not a value for {word}, so the default is used."),
        };
        Some(Notice { about: Subject::Setting(name), message })
    }

    fn try_set(&mut self, name: Name, value: Option<&str>) -> Option<()> {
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
            Name::X => question.strings[0] = value.map(share),
            Name::Y => question.strings[1] = value.map(share),
            Name::Z => question.strings[2] = value.map(share),
            Name::Match | Name::Mismatch | Name::Gap | Name::Extend | Name::Matrix | Name::Mode => {
                question.scoring.set(name, word)?
            }
            Name::View => question.view = choice(word)?,
            Name::Unit => question.unit = choice(word)?,
            Name::Case => question.case = choice(word)?,
            Name::Space => question.space = choice(word)?,
            Name::Tie => question.tie = choice(word)?,
            Name::Problem if word.is_none() => question.assignment.problem = None,
            Name::Problem => question.assignment.problem = Some(Problem::named(word?)?),
            Name::Rule => question.assignment.rule = value.map(share),
            Name::Task => question.assignment.task = switch,
            Name::Solution => question.assignment.solution = value.map(share),
            Name::Heading => question.assignment.heading = value.map(share),
            Name::Statement => question.assignment.statement = value.map(share),
            Name::Example => question.assignment.example = value.map(share),
            Name::Help => question.assignment.help = choice(word)?,
            Name::Program => question.program.source = value.map(share),
            Name::Call => question.program.call = value.map(share),
            Name::Input => question.program.input = value.map(share),
            Name::Table => question.program.table = word.map(share),
            Name::Report => self.report = switch,
            Name::Method => question.assignment.method = choice(word)?,
            Name::Order => question.assignment.order = choice(word)?,
            Name::K => {
                question.assignment.k =
                    word.map(|word| whole_number(word).ok_or_else(|| share(word)))
            }
            Name::Layout => self.layout = choice(word)?,
            Name::Only => self.only = choice(word)?,
            Name::Notation => self.notation = choice(word)?,
            Name::Theme => self.theme = choice(word)?,
            Name::Speed if word.is_none() => self.speed = None,
            Name::Speed => self.speed = Some(Decimal::parse(word?).filter(|speed| speed.0 > 0)?),
            Name::Size => question.size = choice(word)?,
            Name::Seed if word.is_none() => question.seed = None,
            Name::Seed => question.seed = Some(word?.parse().ok()?),
            Name::Language => self.language = choice(word)?,
            Name::Check => self.check = choice(word)?,
            Name::Fill => self.fill = work(word.filter(|_| switch), work::is_fill)?,
            Name::Practice => self.practice = work(word.filter(|_| switch), work::is_practice)?,
            Name::Output => self.output = value.map(share),
            Name::Filled => self.filled = work(word.filter(|_| switch), work::is_filled)?,
            Name::Printed => self.printed = value.map(share),
            Name::Gallery => self.gallery = switch,
            Name::Quiz => self.quiz = switch,
            Name::Puzzle => self.puzzle = switch,
            Name::Present => self.present = switch,
            Name::Autoplay => self.autoplay = switch,
            Name::Loop => self.repeat = switch,
            Name::From => self.from = Step::parse(word.unwrap_or("0"))?,
            Name::To => self.to = Step::parse(word.unwrap_or("end"))?,
            Name::Step => self.step = Step::parse(word.unwrap_or("0"))?,
            Name::Show if word.is_none() => self.show = None,
            Name::Show => self.show = Some(Parts::parse(word?)?),
        }
        Some(())
    }

    /// One setting as a link spells it, or `None` where it is absent.
    pub fn get(&self, name: Name) -> Option<String> {
        let question = &self.question;
        let word = match name {
            Name::X => question.strings[0].as_deref()?,
            Name::Y => question.strings[1].as_deref()?,
            Name::Z => question.strings[2].as_deref()?,
            Name::Match | Name::Mismatch | Name::Gap | Name::Extend | Name::Matrix | Name::Mode => {
                &question.scoring.get(name)?
            }
            Name::View => question.view.name(),
            Name::Unit => question.unit.name(),
            Name::Case => question.case.name(),
            Name::Space => question.space.name(),
            Name::Tie => question.tie.name(),
            Name::Problem => question.assignment.problem?.name,
            Name::Rule => question.assignment.rule.as_deref()?,
            Name::Task => question.assignment.task.then_some("true")?,
            Name::Solution => question.assignment.solution.as_deref()?,
            Name::Heading => question.assignment.heading.as_deref()?,
            Name::Statement => question.assignment.statement.as_deref()?,
            Name::Example => question.assignment.example.as_deref()?,
            Name::Help => question.assignment.help.name(),
            Name::Program => question.program.source.as_deref()?,
            Name::Call => question.program.call.as_deref()?,
            Name::Input => question.program.input.as_deref()?,
            Name::Table => question.program.table.as_deref()?,
            Name::Report => self.report.then_some("true")?,
            Name::Method => question.assignment.method.name(),
            Name::Order => question.assignment.order.name(),
            Name::K => &question
                .assignment
                .k
                .as_ref()?
                .as_ref()
                .map_or_else(Shared::to_string, i64::to_string),
            Name::Layout => self.layout.name(),
            Name::Only => self.only.name(),
            Name::Notation => self.notation.name(),
            Name::Theme => self.theme.name(),
            Name::Speed => &self.speed?.print(),
            Name::Size => question.size.name(),
            Name::Seed => &question.seed?.to_string(),
            Name::Language => self.language.name(),
            Name::Check => self.check.name(),
            Name::Fill => self.fill.as_ref()?,
            Name::Practice => self.practice.as_ref()?,
            Name::Output => self.output.as_deref()?,
            Name::Filled => self.filled.as_ref()?,
            Name::Printed => self.printed.as_deref()?,
            Name::Gallery => self.gallery.then_some("true")?,
            Name::Quiz => self.quiz.then_some("true")?,
            Name::Puzzle => self.puzzle.then_some("true")?,
            Name::Present => self.present.then_some("true")?,
            Name::Autoplay => self.autoplay.then_some("true")?,
            Name::Loop => self.repeat.then_some("true")?,
            Name::From => &self.from.print(),
            Name::To => &self.to.print(),
            Name::Step => &self.step.print(),
            Name::Show => &self.show?.print(),
        };
        Some(word.into())
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
