//! How much two sequences would share if they were unrelated.

use crate::cell::Symbol;
use crate::table::lengths;
use crate::work::Scheduler;

/// The most cells that the estimate takes. Longer strings are sampled, each in proportion.
const CELLS: f64 = 1e6;

/// The first `count` of a shuffle that is the same every time.
fn shuffled(symbols: &[Symbol], count: usize, mut state: u64) -> Vec<Symbol> {
    let mut symbols = symbols.to_vec();
    for place in 0..count {
        state = state * 48_271 % 0x7fff_ffff;
        let other = place + state as usize % (symbols.len() - place);
        symbols.swap(place, other);
    }
    symbols.truncate(count);
    symbols
}

/// The LCS length of the two once shuffled, and the length of X that that is a part of.
pub async fn shared([x, y]: [&[Symbol]; 2], scheduler: &Scheduler) -> (u64, u64) {
    let scale = (CELLS / (x.len() as f64 * y.len() as f64)).sqrt().min(1.0);
    let sample = |symbols: &[Symbol], seed| {
        shuffled(symbols, (symbols.len() as f64 * scale).ceil() as usize, seed)
    };
    let (x, y) = (sample(x, 1_234_567), sample(y, 7_654_321));
    (lengths(&x, &y, scheduler).await.last().map_or(0, |&length| length.into()), x.len() as u64)
}
