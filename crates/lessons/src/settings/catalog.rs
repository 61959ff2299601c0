//! The list of views, and the strings that a question is about.

use lcs_lab_core::problems::Problem;

use super::{
    Assignment, Goal, Method, Only, Question, Shared, Topic, Unit, View, examples, exercise, share,
};

/// The most characters of a teacher's own words.
pub const LONGEST_HEADING: usize = 80;
pub const LONGEST_STATEMENT: usize = 2000;

/// The lessons' views in the order of a course.
pub const COURSE: [View; 13] = [
    View::BruteForce,
    View::Recursion,
    View::Tabulation,
    View::Memoization,
    View::Compare,
    View::All,
    View::TwoRows,
    View::Hirschberg,
    View::Align,
    View::Three,
    View::Circular,
    View::Recurrence,
    View::Diff,
];

fn starts_lesson(view: &View) -> bool {
    !TABLE_VIEWS[1..].contains(view)
}

/// The first view of each lesson. The table's three views are one lesson.
pub fn lessons() -> impl Iterator<Item = View> {
    COURSE.into_iter().filter(starts_lesson)
}

/// The number of a view's lesson, counting from 1.
pub fn number(view: View) -> usize {
    COURSE.into_iter().rev().skip_while(|&other| other != view).filter(starts_lesson).count()
}

/// The views that share the table and its toggle.
pub const TABLE_VIEWS: [View; 3] = [View::Tabulation, View::Memoization, View::Compare];

/// A view's name, and its one idea.
pub fn describe(view: View) -> (&'static str, &'static str) {
    match view {
        View::BruteForce => ("Brute force", "Try every subsequence"),
        View::Recursion => ("Recursion", "The same calls, over and over"),
        View::Tabulation => ("Tabulation", "Solve every pair of prefixes"),
        View::Memoization => ("Memoization", "Solve only what is asked for"),
        View::Compare => ("Compare", "Which cells does each solve?"),
        View::All => ("All answers", "Take both ways out of each tie"),
        View::TwoRows => ("Two rows", "Forget what is never read again"),
        View::Hirschberg => ("Hirschberg", "The path, in linear space"),
        View::Align => ("Alignment", "The same table, with scores"),
        View::Three => ("Three strings", "The table becomes a cube"),
        View::Circular => ("Circular", "Where to cut a ring"),
        View::Recurrence => ("Your recurrence", "Write a rule, and watch it run"),
        View::Program => ("Your program", "Paste Python, and watch its own table fill"),
        View::Marking => ("Marking", "Judge the links that a class has handed in"),
        View::Diff => ("Diff & DNA", "The same path, through files and genomes"),
    }
}

/// Whether the page fetches it on first use.
pub fn is_coursework(view: View) -> bool {
    view.has_editor() || view == View::Marking
}

pub fn title(view: View) -> &'static str {
    describe(view).0
}

/// The name of a question's view, or of its problem.
pub fn heading(question: &Question) -> String {
    let assignment = &question.assignment;
    match (&assignment.heading, question.goal()) {
        _ if question.view != View::Recurrence && question.goal().is_none() => {
            title(question.view).into()
        }
        (Some(heading), _) if !heading.trim().is_empty() => {
            heading.trim().chars().take(LONGEST_HEADING).collect()
        }
        (_, Some(Goal::Problem(problem))) => problem.title.into(),
        (_, Some(Goal::Solution(_))) => "A problem".into(),
        (_, None) => "Your own rule".into(),
    }
}

/// What a problem asks, with what a cell means if the rule is its solution.
pub fn statement(assignment: &Assignment) -> String {
    match (&assignment.statement, assignment.goal()) {
        (Some(statement), _) => statement.chars().take(LONGEST_STATEMENT).collect(),
        (_, Some(Goal::Problem(problem))) if assignment.task || assignment.rule.is_some() => {
            format!("{} {}", problem.statement, problem.shape.describe())
        }
        (_, Some(Goal::Problem(problem))) => {
            let call = problem.call().replace(' ', "\u{a0}");
            format!(
                "{} Here {call} is {}. {}",
                problem.statement,
                problem.meaning,
                problem.shape.describe()
            )
        }
        (_, Some(Goal::Solution(_))) => "Its author has given no statement.".into(),
        (_, None) => "The table follows what you type.".into(),
    }
}

/// What a field is for, where a problem has a word for X, Y or K.
pub fn label(question: &Question, input: usize) -> Option<&'static str> {
    let problem = question.problem()?;
    Some(problem.shape.labels[input]).filter(|label| label.len() > 1)
}

/// What a worksheet on this question would be about.
pub fn topic(question: &Question) -> Topic {
    let problem = question.assignment.problem().map(|problem| problem.name);
    match question.view {
        View::Align => Topic::Alignment,
        View::Recurrence if problem == Some("edit-distance") => Topic::EditDistance,
        View::Recurrence => Topic::Rule,
        _ => Topic::Lcs,
    }
}

/// Where the course goes on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Onward {
    View(View),
    /// From a rule's call tree to its memo.
    Memo,
    Problem(&'static Problem),
}

impl Onward {
    pub fn of(question: &Question) -> Option<Self> {
        let assignment = &question.assignment;
        let problem = assignment.problem.and(assignment.problem()).and_then(Problem::next);
        match (question.view, problem) {
            (View::Recurrence, _) if assignment.method == Method::Recursion => Some(Self::Memo),
            (View::Recurrence, Some(problem)) => Some(Self::Problem(problem)),
            (view, _) => {
                COURSE.into_iter().skip_while(|&other| other != view).nth(1).map(Self::View)
            }
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::View(view) => title(view),
            Self::Memo => "remember each answer",
            Self::Problem(problem) => problem.title,
        }
    }
}

/// The parts of a view's picture that can be shown alone.
pub fn parts(view: View) -> &'static [Only] {
    match view {
        View::BruteForce => &[Only::Strings, Only::Chart],
        View::Recursion => &[Only::Tree, Only::Table, Only::Strings],
        View::Hirschberg => &[Only::Table],
        View::Tabulation | View::Memoization | View::Align => &[Only::Table, Only::Strings],
        View::Diff => &[Only::Text, Only::Map],
        _ => &[],
    }
}

/// How many strings a view compares.
pub fn arity(view: View) -> usize {
    if view == View::Three { 3 } else { 2 }
}

/// The strings that a question is about: its own, or else its exercise's or its view's example.
pub fn strings(question: &Question) -> [Shared; 3] {
    match (question.strings.iter().any(Option::is_some), question.seed) {
        (true, _) => question.strings.clone().map(Option::unwrap_or_default),
        (_, Some(seed)) => exercise::strings(question.size, seed).map(Shared::new),
        _ => examples::first(question).strings.map(share),
    }
}

/// The unit that a question is read in. In place of the default, a view's own example brings its
/// own, and a problem about numbers reads a list.
pub fn unit(question: &Question) -> Unit {
    let has_own = question.strings.iter().any(Option::is_some) || question.seed.is_some();
    let is_list = |text: &Shared| {
        text.contains(|c: char| c.is_numeric()) && text.contains(|c: char| !c.is_numeric())
    };
    match question.unit {
        Unit::Char if !has_own => examples::first(question).unit,
        Unit::Char
            if takes_numbers(question) && question.strings[..2].iter().flatten().any(is_list) =>
        {
            Unit::Item
        }
        unit => unit,
    }
}

/// Whether it is a problem about numbers.
pub fn takes_numbers(question: &Question) -> bool {
    question.problem().is_some_and(|problem| problem.shape.is_numeric())
}
