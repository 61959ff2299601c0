//! The names of the settings. Only a link or an attribute gives one as a string.

use lcs_lab_core::choice;

use super::scoring::{Matrix, Mode};
use super::{Case, Choice, Layout, Unit, View};

choice! {
    /// In the order that links give them. The element's script has them in names.json, which says
    /// too which start a new run, and which are switches.
    Name {
        X = "x", Y = "y", Z = "z", Size = "size", Seed = "seed", View = "view", Unit = "unit",
        Case = "case", Space = "space", Tie = "tie", Match = "match", Mismatch = "mismatch",
        Gap = "gap", Extend = "extend", Matrix = "matrix", Mode = "mode", Problem = "problem",
        Task = "task", Method = "method", Order = "order", K = "k", Rule = "rule",
        Solution = "solution",
        Heading = "heading",
        Statement = "statement",
        Example = "example",
        Help = "help",
        Program = "program",
        Call = "call",
        Input = "input",
        Table = "table",
        Layout = "layout", Only = "only", Notation = "notation", Theme = "theme", Speed = "speed",
        Autoplay = "autoplay", Loop = "loop", From = "from", To = "to", Show = "show",
        Language = "language", Quiz = "quiz", Puzzle = "puzzle", Present = "present",
        Check = "check", Fill = "fill", Practice = "practice", Output = "output",
        Filled = "filled",
        Printed = "printed",
        Gallery = "gallery",
        Report = "report", Step = "step",
    }
}

impl Name {
    pub const STRINGS: [Self; 3] = [Self::X, Self::Y, Self::Z];
    /// The settings that are typed into a field as numbers.
    pub const NUMBERS: [Self; 5] = [Self::Match, Self::Mismatch, Self::Gap, Self::Extend, Self::K];
    /// All that decide the scoring. The first four are scores.
    pub const SCORING: [Self; 6] =
        [Self::Match, Self::Mismatch, Self::Gap, Self::Extend, Self::Matrix, Self::Mode];

    pub fn all() -> impl Iterator<Item = Self> {
        Self::NAMES.iter().map(|&(name, _)| name)
    }

    /// Those that make the question, once its strings are spelled out.
    pub fn of_question() -> impl Iterator<Item = Self> {
        Self::all()
            .take_while(|&name| name != Self::Layout)
            .filter(|name| !matches!(name, Self::Size | Self::Seed))
    }

    /// Unlike a value, a name counts only in small letters.
    pub fn parse(text: &str) -> Option<Self> {
        Self::all().find(|name| name.name() == text)
    }
}

/// A type whose values belong to one setting, and so need no name beside them.
pub trait Setting: Choice {
    const NAME: Name;
}

macro_rules! settings {
    ($($kind:ty => $name:ident),*) => { $(impl Setting for $kind { const NAME: Name = Name::$name; })* };
}

settings!(View => View, Unit => Unit, Case => Case, Layout => Layout, Mode => Mode, Option<Matrix> => Matrix);
