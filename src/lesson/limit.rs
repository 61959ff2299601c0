//! How much each view takes, and what it says past that.

use super::Refusal;
use crate::settings::{Question, Unit};
use crate::text::count;

const MOST_CELLS: u64 = 2_000 * 2_000;

pub fn check(question: &Question, lengths: [usize; 2]) -> Result<(), Refusal> {
    let [m, n] = lengths.map(|length| length as u64);
    // An empty string still has its row or column of zeros.
    let cells = m.max(1) * n.max(1);
    if cells <= MOST_CELLS {
        return Ok(());
    }
    let noun = question.unit.noun();
    let advice = match question.unit {
        Unit::Char => "Shorten them, or compare by word or by line under Options.",
        Unit::Word => "Shorten them, or compare by line under Options.",
        Unit::Line => "Shorten them to go on.",
    };
    let message = say!(
        "X has {} and Y has {}, which makes {} cells. The limit is {} cells, such as 2,000 × 2,000. {}",
        count(m, noun),
        count(n, noun),
        cells,
        MOST_CELLS,
        advice
    );
    Err(Refusal { message: message.plain(), offer: None })
}
