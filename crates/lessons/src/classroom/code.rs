//! What the code panel shows: a lesson's pseudocode, or one of the programs in listings/.

use lcs_lab_core::Tie;

use crate::lesson::Lesson;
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
        _ => notation.spell("Strings count from 0 here, so the screen’s X[i] is at place i - 1."),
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
            include_str!("../../listings/tabulation.py"),
            include_str!("../../listings/memoization.py"),
        ],
        Language::Java => [
            include_str!("../../listings/Tabulation.java"),
            include_str!("../../listings/Memoization.java"),
        ],
        Language::Cpp => [
            include_str!("../../listings/tabulation.cpp"),
            include_str!("../../listings/memoization.cpp"),
        ],
        Language::JavaScript => [
            include_str!("../../listings/tabulation.js"),
            include_str!("../../listings/memoization.js"),
        ],
        Language::Rust => [
            include_str!("../../listings/tabulation.rs"),
            include_str!("../../listings/memoization.rs"),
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

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Listing {
    pub lines: Vec<String>,
    /// The line that is running.
    pub lit: usize,
}

impl Listing {
    /// `running` is a listing of the lesson's, and a line of it.
    pub fn pseudocode(lesson: &dyn Lesson, running: (usize, usize)) -> Self {
        let listings = lesson.listings();
        let text = listings.get(running.0).map_or("", String::as_str);
        let mut lines: Vec<_> = text.lines().map(String::from).collect();
        // Every listing takes the room of the longest, so that nothing moves between phases.
        let longest = listings.iter().map(|listing| listing.lines().count()).max();
        lines.resize(longest.unwrap_or(0), String::new());
        Self { lines, lit: running.1 }
    }

    pub fn respelled(self, notation: Notation) -> Self {
        Self { lines: self.lines.iter().map(|line| notation.spell(line)).collect(), ..self }
    }

    /// The line of a program that stands for one of the pseudocode is the line under a comment
    /// that all five languages share.
    pub fn program(text: &str, view: View, running: (usize, usize)) -> Self {
        let comment = match (running, view == View::Memoization) {
            ((1, 3), _) => "Keep the match",
            ((1, 4), _) => "Go up",
            ((1, _), _) => "Go left",
            ((_, 5), false) | ((_, 4), true) => "A match",
            ((_, 7), false) | ((_, 6), true) => "A mismatch",
            (_, false) => "Row 0 and column 0 are 0",
            ((_, 1), _) => "A base case",
            ((_, 2), _) => "A memo hit",
            ((_, 7), _) => "Remember it",
            _ => "The whole problem",
        };
        let lit =
            text.lines().position(|line| line.ends_with(comment)).map_or(0, |above| above + 1);
        Self { lines: text.lines().map(String::from).collect(), lit }
    }
}
