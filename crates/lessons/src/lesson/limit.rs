//! How much each view takes, and what it says past that.

use lcs_lab_core::engine::MOST_SYMBOLS;

use super::Refusal;
use crate::input::Sequence;
use crate::settings::{Question, Unit, View, catalog};
use crate::table::LcsTable;
use crate::text::{Text, count};

const MOST_CELLS: u64 = 2_000 * 2_000;

/// The limit in words, if strings of these lengths are past it.
fn exceeded(view: View, lengths: [u64; 3], noun: &str) -> Option<Text> {
    let [m, n, _] = lengths;
    let each = |most: u64| {
        lengths
            .iter()
            .any(|&length| length > most)
            .then(|| say!("{} in each string", count(most, noun)))
    };
    match view {
        View::BruteForce if m.min(n) > 20 => Some(say!("20 {}s in the shorter string", noun)),
        View::BruteForce => each(MOST_CELLS),
        View::Recursion => each(25),
        View::All => each(LcsTable::MOST_COUNTED as u64),
        View::Three => each(100),
        View::Circular => each(20_000),
        // The rule decides the size of its table.
        View::Recurrence | View::Program => each(lcs_lab_core::rule::MOST_CELLS),
        View::Diff => each(MOST_SYMBOLS as u64),
        _ => {
            // An empty string still has its row or column of zeros.
            let cells = m.max(1) * n.max(1);
            (cells > MOST_CELLS).then(|| {
                say!("{} cells, such as 2,000 × 2,000, and these make {}", MOST_CELLS, cells)
            })
        }
    }
}

/// Whether `view` can take two strings.
pub fn takes(view: View, x: &Sequence, y: &Sequence) -> bool {
    exceeded(view, [x.len() as u64, y.len() as u64, 0], "").is_none()
}

pub fn check(question: &Question, lengths: [usize; 3]) -> Result<(), Refusal> {
    let lengths @ [m, n, p] = lengths.map(|length| length as u64);
    let noun = question.unit.noun();
    let Some(limit) = exceeded(question.view, lengths, noun) else { return Ok(()) };
    let sizes = match catalog::arity(question.view) {
        2 => say!("X has {} and Y has {}", count(m, noun), n),
        _ => say!("X has {}, Y has {} and Z has {}", count(m, noun), n, p),
    };
    let nearest =
        if question.view == View::Recursion { View::Memoization } else { View::Tabulation };
    let offer =
        [nearest, View::Diff].into_iter().find(|&view| exceeded(view, [m, n, 0], noun).is_none());
    let advice = match (offer, question.unit) {
        (Some(view), _) => say!("{} can take X and Y.", catalog::title(view)),
        (None, Unit::Char) => say!("Shorten them, or compare by word or by line under Options."),
        (None, Unit::Word | Unit::Item) => say!("Shorten them, or compare by line under Options."),
        (None, Unit::Line) => say!("Shorten them to go on."),
    };
    Err(Refusal::new(say!("{}. This view’s limit is {}. {}", sizes, limit, advice).plain(), offer))
}
