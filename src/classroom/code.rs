//! The table's methods as whole programs, which are the files in listings/.

use crate::Tie;
use crate::settings::{Language, Settings, View};

pub const LANGUAGES: [(Language, &str); 6] = [
    (Language::Pseudocode, "Pseudocode"),
    (Language::Python, "Python"),
    (Language::Java, "Java"),
    (Language::Cpp, "C++"),
    (Language::JavaScript, "JavaScript"),
    (Language::Rust, "Rust"),
];

pub const COUNTING: &str = "Strings count from 0 here, so the screen’s X[i] is at place i - 1.";

/// One string, each program ended by a form feed: the build would leave an array in the first load.
macro_rules! programs {
    ($($name:literal),*) => { concat!($(include_str!(concat!("../../listings/", $name)), "\x0c"),*) };
}

/// In the order of [`Language`], after pseudocode.
const TABULATION: &str = programs!(
    "tabulation.py",
    "Tabulation.java",
    "tabulation.cpp",
    "tabulation.js",
    "tabulation.rs"
);
const MEMOIZATION: &str = programs!(
    "memoization.py",
    "Memoization.java",
    "memoization.cpp",
    "memoization.js",
    "memoization.rs"
);

pub fn is_offered(view: View) -> bool {
    matches!(view, View::Tabulation | View::Memoization)
}

/// The program, and the line of it that stands for a line of the pseudocode. That is the line
/// under a comment that all five languages share.
#[inline(never)]
pub fn program(settings: &Settings, running: (usize, usize)) -> (String, usize) {
    let memo = settings.question.view == View::Memoization;
    let comment = match (running, memo) {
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
    let text = if memo { MEMOIZATION } else { TABULATION }
        .split('\x0c')
        .nth(settings.language as usize - 1)
        .unwrap_or_default();
    let line =
        text.split('\n').position(|line| line.ends_with(comment)).map_or(0, |above| above + 1);
    // The only >= in a program is its tie rule.
    (text.replace(" >= ", if settings.question.tie == Tie::Up { " >= " } else { " > " }), line)
}
