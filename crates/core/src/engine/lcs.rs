//! An exact LCS of two long strings, by whichever path is fastest for them.
//!
//! Symbols that only one string has are dropped, and the common ends trimmed; neither changes the
//! length. What remains goes to Myers's method if a short trial shows that it will win, and
//! otherwise to the bit-parallel table.

use std::borrow::Cow;

use super::myers::Myers;
use super::{Progress, Runs, bits, common_ends};
use crate::Symbol;

/// The cells that the bit-parallel table computes in the time of one unit of Myers's work,
/// allowing for the second pass that Myers's path takes.
const CELLS_A_UNIT: u64 = 1500;

/// A string without the symbols that the other lacks.
struct Reduced<'a> {
    symbols: Cow<'a, [Symbol]>,
    /// Where each stood before, if any were dropped.
    places: Option<Vec<u32>>,
}

/// Both strings reduced, and the size of their alphabet. Memory follows the largest symbol, so
/// symbols should be numbered densely.
fn reduce<'a>(x: &'a [Symbol], y: &'a [Symbol]) -> ([Reduced<'a>; 2], Vec<Symbol>, usize) {
    let largest = x.iter().chain(y).fold(0, |largest, &symbol| largest.max(symbol));
    let seen = [x, y].map(|string| {
        let mut seen = vec![false; largest as usize + 1];
        string.iter().for_each(|&symbol| seen[symbol as usize] = true);
        seen
    });
    let (mut numbers, mut alphabet) = (Vec::with_capacity(seen[0].len()), 0);
    for (&in_x, &in_y) in seen[0].iter().zip(&seen[1]) {
        numbers.push(alphabet as Symbol);
        alphabet += usize::from(in_x && in_y);
    }
    let reduced = [(x, &seen[0], &seen[1]), (y, &seen[1], &seen[0])].map(|(string, own, other)| {
        if own.iter().zip(other).all(|(&own, &other)| other || !own) {
            return Reduced { symbols: string.into(), places: None };
        }
        let places: Vec<_> =
            (0..string.len() as u32).filter(|&at| other[string[at as usize] as usize]).collect();
        Reduced {
            symbols: places.iter().map(|&at| string[at as usize]).collect(),
            places: Some(places),
        }
    });
    (reduced, numbers, alphabet)
}

/// The length, with the runs of one LCS added to `runs` if it is given. `cells_a_unit` sets the
/// choice of path.
pub(super) fn solve(
    x: &[Symbol],
    y: &[Symbol],
    cells_a_unit: u64,
    progress: &mut Progress,
    runs: Option<&mut Runs>,
) -> usize {
    let (reduced, numbers, alphabet) = reduce(x, y);
    let (x, y) = (&*reduced[0].symbols, &*reduced[1].symbols);
    let ((start, end), mut found) = (common_ends(x, y), Runs::default());
    found.keep(x.len() - end, y.len() - end, end);
    let (x, y) = (&x[start..x.len() - end], &y[start..y.len() - end]);

    let mut myers = Myers::new(x.len() + y.len());
    let budget = (x.len() as u64 * y.len() as u64).checked_div(cells_a_unit).unwrap_or(u64::MAX);
    if x.is_empty() || y.is_empty() {
    } else if let Some(middle) = myers.middle(x, y, budget) {
        if runs.is_none() {
            return start + end + (x.len() + y.len() - middle.differences) / 2;
        }
        myers.trace(x, y, (start, start), middle, &mut found);
    } else {
        drop(myers);
        let [x, y]: [Vec<_>; 2] =
            [x, y].map(|string| string.iter().map(|&symbol| numbers[symbol as usize]).collect());
        if runs.is_none() {
            return start + end + bits::length(&x, &y, alphabet, progress);
        }
        bits::trace(&x, &y, alphabet, progress, &mut |i, j| found.keep(start + i, start + j, 1));
    }
    found.keep(0, 0, start);

    let length = found.0.iter().map(|run| run[2] as usize).sum();
    match (runs, &reduced[0].places, &reduced[1].places) {
        (None, ..) => {}
        (Some(runs), None, None) => *runs = found,
        (Some(runs), in_x, in_y) => {
            let place = |places: &Option<Vec<u32>>, at: u32| {
                places.as_ref().map_or(at, |places| places[at as usize]) as usize
            };
            for &[i, j, count] in &found.0 {
                (0..count)
                    .rev()
                    .for_each(|along| runs.keep(place(in_x, i + along), place(in_y, j + along), 1));
            }
        }
    }
    length
}

pub fn length(x: &[Symbol], y: &[Symbol], progress: &mut Progress) -> usize {
    solve(x, y, CELLS_A_UNIT, progress, None)
}

/// One LCS as its stretches of neighbours in order: where each starts in `x` and in `y`, counting
/// from 0, and its length.
pub fn runs(x: &[Symbol], y: &[Symbol], progress: &mut Progress) -> Vec<[u32; 3]> {
    let mut runs = Runs::default();
    solve(x, y, CELLS_A_UNIT, progress, Some(&mut runs));
    runs.0.reverse();
    runs.0
}
