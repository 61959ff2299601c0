//! The strings of a question, as symbols.

use super::{Refusal, limit};
use crate::input::{Reader, Sequence, measure};
use crate::settings::catalog::{arity, strings, unit};
use crate::settings::{Question, Shared};
use crate::work::Scheduler;

/// X, Y and Z as symbols, if the view can take them.
pub async fn read(question: &Question, scheduler: &Scheduler) -> Result<[Sequence; 3], Refusal> {
    let question = &Question { unit: unit(question), ..question.clone() };
    let mut texts = strings(question);
    texts[arity(question.view)..].fill(Shared::default());
    let mut lengths = [0; 3];
    for (length, text) in lengths.iter_mut().zip(&texts) {
        *length = measure(text, question.rules(), scheduler).await;
    }
    limit::check(question, lengths)?;

    let mut reader = Reader::new(question.rules());
    let [x, y, z] = texts;
    Ok([
        reader.read("X", x, lengths[0], scheduler).await,
        reader.read("Y", y, lengths[1], scheduler).await,
        reader.read("Z", z, lengths[2], scheduler).await,
    ])
}
