//! The list of views, and the way from a question to its lesson.

use std::rc::Rc;
use std::sync::Arc;

use super::compare::Compare;
use super::memoization::Memoization;
use super::table::Table;
use super::tabulation::Tabulation;
use super::{Lesson, Refusal, examples, limit};
use crate::input::{Reader, measure};
use crate::pace::Pace;
use crate::settings::{Question, View};

/// The views that share the table and its toggle.
pub const TABLE_VIEWS: [View; 3] = [View::Tabulation, View::Memoization, View::Compare];

pub fn title(view: View) -> &'static str {
    match view {
        View::Tabulation => "Tabulation",
        View::Memoization => "Memoization",
        View::Compare => "Compare",
    }
}

/// The strings that a question is about: its own, or the view's example if it gives none.
pub fn strings(question: &Question) -> [Arc<str>; 2] {
    match question.strings.iter().any(Option::is_some) {
        true => question.strings.clone().map(Option::unwrap_or_default),
        false => examples::of(question.view)[0].strings.map(Arc::from),
    }
}

/// Reads the strings, checks their size, and computes what the lesson needs in order to seek.
pub async fn prepare(question: Question, pace: Pace) -> Result<Rc<dyn Lesson>, Refusal> {
    let texts = strings(&question);
    let mut lengths = [0; 2];
    for (length, text) in lengths.iter_mut().zip(&texts) {
        *length = measure(text, question.unit, &pace).await;
    }
    limit::check(&question, lengths)?;

    let mut reader = Reader::new(question.unit, question.case);
    let mut sequences = Vec::new();
    for (text, length) in texts.into_iter().zip(lengths) {
        sequences.push(reader.read(text, length, &pace).await);
    }
    drop(reader);
    let (y, x) = (sequences.remove(1), sequences.remove(0));

    let table = Table::fill(x, y, question.tie, &pace).await;
    Ok(match question.view {
        View::Tabulation => Rc::new(Tabulation(table)),
        View::Memoization => Rc::new(Memoization::new(table, &pace).await),
        View::Compare => Rc::new(Compare(Memoization::new(table, &pace).await)),
    })
}
