//! What the code panel shows in place of the pseudocode: one of the programs in listings/.

use lcs_lab_core::Tie;

use super::{backtrack, memoization, tabulation};
use crate::cell::Arrow;
use crate::lesson::{CodeLine, Listing};
use crate::settings::{Language, Settings, View};
use crate::text::Notation;

pub const LANGUAGES: [(Language, &str); 6] = [
    (Language::Pseudocode, "Pseudocode"),
    (Language::Python, "Python"),
    (Language::Java, "Java"),
    (Language::Cpp, "C++"),
    (Language::JavaScript, "JavaScript"),
    (Language::Rust, "Rust"),
];

/// What to know before reading a program beside the table.
pub fn counting(notation: Notation) -> String {
    match notation {
        Notation::Programmer => String::new(),
        _ => format!(
            "Strings count from 0 here, so the screen’s {} is at place i - 1.",
            notation.compared()[0]
        ),
    }
}

/// The statement that prints `dp` in a language. It stands as a comment in its program.
pub fn print_line(language: Language) -> Option<String> {
    let settings = Settings { language, ..Settings::default() };
    let program = program(&settings)?;
    let line = program.lines().skip_while(|line| !line.ends_with("Check my table:")).nth(1)?;
    Some(line.trim_start_matches([' ', '#', '/']).into())
}

pub fn is_offered(view: View) -> bool {
    matches!(view, View::Tabulation | View::Memoization)
}

/// The program for these settings, unless they ask for pseudocode or the view has none.
pub fn program(settings: &Settings) -> Option<String> {
    let [tabulation, memoization] = match settings.language {
        Language::Pseudocode => return None,
        Language::Python => [
            include_str!("../../../listings/tabulation.py"),
            include_str!("../../../listings/memoization.py"),
        ],
        Language::Java => [
            include_str!("../../../listings/Tabulation.java"),
            include_str!("../../../listings/Memoization.java"),
        ],
        Language::Cpp => [
            include_str!("../../../listings/tabulation.cpp"),
            include_str!("../../../listings/memoization.cpp"),
        ],
        Language::JavaScript => [
            include_str!("../../../listings/tabulation.js"),
            include_str!("../../../listings/memoization.js"),
        ],
        Language::Rust => [
            include_str!("../../../listings/tabulation.rs"),
            include_str!("../../../listings/memoization.rs"),
        ],
    };
    let text = match settings.question.view {
        View::Tabulation => tabulation,
        View::Memoization => memoization,
        _ => return None,
    };
    // The only >= in a program is its tie rule.
    Some(text.replace(" >= ", if settings.question.tie == Tie::Up { " >= " } else { " > " }))
}

/// What a line of tabulation's or memoization's pseudocode does.
pub(super) enum Case {
    Start,
    Base,
    Hit,
    Match,
    Mismatch,
    Store,
    Back(Arrow),
}

impl Case {
    pub fn of(view: View, (listing, line): CodeLine) -> Self {
        if listing > 0 {
            let arrow = Arrow::ALL.into_iter().find(|&arrow| backtrack::line_of(arrow) == line);
            return arrow.map_or(Self::Start, Self::Back);
        }
        match (view, line) {
            (View::Tabulation, tabulation::BASE_LINE) => Self::Base,
            (View::Tabulation, tabulation::MATCH_LINE) => Self::Match,
            (View::Tabulation, tabulation::MISMATCH_LINE) => Self::Mismatch,
            (View::Memoization, memoization::BASE_LINE) => Self::Base,
            (View::Memoization, memoization::HIT_LINE) => Self::Hit,
            (View::Memoization, memoization::MATCH_LINE) => Self::Match,
            (View::Memoization, memoization::MISMATCH_LINE) => Self::Mismatch,
            (View::Memoization, memoization::STORE_LINE) => Self::Store,
            _ => Self::Start,
        }
    }
}

/// The line of a program that stands for one of the pseudocode is the line under a comment
/// that all five languages share.
pub fn program_listing(text: &str, view: View, running: CodeLine) -> Listing {
    let comment = match Case::of(view, running) {
        Case::Back(Arrow::Diagonal) => "Keep the match",
        Case::Back(Arrow::Up) => "Go up",
        Case::Back(Arrow::Left) => "Go left",
        Case::Match => "A match",
        Case::Mismatch => "A mismatch",
        Case::Start | Case::Base if view == View::Tabulation => "Row 0 and column 0 are 0",
        Case::Start => "The whole problem",
        Case::Base => "A base case",
        Case::Hit => "A memo hit",
        Case::Store => "Remember it",
    };
    let lit = text.lines().position(|line| line.ends_with(comment)).map_or(0, |above| above + 1);
    Listing { lines: text.lines().map(String::from).collect(), lit }
}
