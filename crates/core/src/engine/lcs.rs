//! An exact LCS of two long strings, by whichever path is fastest for them.
//!
//! The strings are first reduced. What remains goes to Myers's method if a short trial shows that it
//! will win, and otherwise to a band of the bit-parallel table.

use std::ops::Range;

use super::found::{Found, Snake};
use super::myers::{Letter, Myers};
use super::reduced::Reduced;
use super::{Progress, Runs, bits};
use crate::Symbol;

/// The cells that the bit-parallel table computes in the time of one unit of Myers's work.
const CELLS_A_UNIT: u64 = 500;
/// The most of that work, which holds four bytes a unit.
const MOST_UNITS: u64 = 8_000_000;
/// The cells that a band takes for each symbol of X, however narrow it is.
const LEAST_WIDTH: f64 = 5000.0;

/// The work at which Myers's method, with D²/4 units, stops being faster than a band D/2 wide.
fn budget(m: usize, n: usize, cells_a_unit: u64) -> u64 {
    let rate = m as f64 / cells_a_unit as f64;
    let differences = rate + (rate * rate + 4.0 * rate * LEAST_WIDTH).sqrt();
    MOST_UNITS.min((rate * (differences / 2.0 + LEAST_WIDTH).min(n as f64)) as u64)
}

/// The cost of an optimal path, unless finding it takes more than `budget`.
fn by_myers<T: Letter>(
    [x, y]: [Vec<T>; 2],
    budget: u64,
    start: usize,
    runs: Option<&mut Runs>,
) -> Option<usize> {
    let myers = Myers::search(x, y, budget)?;
    if let Some(runs) = runs {
        myers.trace(start, runs);
    }
    Some(myers.cost())
}

/// The diagonals that a path of this `cost` can reach, which are all that Myers's method looks at.
fn diagonals(m: usize, n: usize, cost: usize) -> Vec<[usize; 3]> {
    let (left, right) = ((cost + m - n) / 2, (cost + n - m) / 2);
    let turn = n.saturating_sub(right);
    let rows = [0, left.min(turn), left.max(turn), m].map(|i| i.min(m));
    rows.map(|i| [i, i.saturating_sub(left), n.min(i + right)]).into()
}

/// Myers's method on the strings, as bytes if their symbols allow.
fn try_myers(strings: &Reduced, cells_a_unit: u64, runs: Option<&mut Runs>) -> Option<usize> {
    let [x, y] = strings.middles();
    if x.is_empty() || y.is_empty() {
        return Some(x.len() + y.len());
    }
    let budget = budget(x.len(), y.len(), cells_a_unit);
    if strings.fits_bytes() {
        let bytes = |string: &[Symbol]| string.iter().map(|&symbol| symbol as u8).collect();
        by_myers([x, y].map(bytes), budget, strings.prefix, runs)
    } else {
        by_myers([x, y].map(Vec::from), budget, strings.prefix, runs)
    }
}

/// Traces an LCS through a band of the bit-parallel table, and gives the edges of that band.
fn by_band(strings: &Reduced, progress: &mut Progress, runs: &mut Runs) -> Vec<[usize; 3]> {
    let [x, y] = strings.numbered();
    let keep = &mut |i, j, count| runs.keep(strings.prefix + i, strings.prefix + j, count);
    let stripes = bits::trace(&x, &y, strings.alphabet, progress, keep);
    let edges = |(number, rows): (usize, Range<usize>)| {
        [number, number + 1].map(|edge| [x.len().min(edge * bits::WIDTH), rows.start, rows.end])
    };
    stripes.into_iter().enumerate().flat_map(edges).collect()
}

/// `cells_a_unit` sets the choice of path, here and in [`find_with`].
pub(super) fn length_with(
    x: &[Symbol],
    y: &[Symbol],
    cells_a_unit: u64,
    progress: &mut Progress,
) -> usize {
    let strings = Reduced::new(x, y);
    let [m, n] = strings.middles().map(<[_]>::len);
    let middle = match try_myers(&strings, cells_a_unit, None) {
        Some(cost) => (m + n - cost) / 2,
        None => {
            let [x, y] = strings.numbered();
            bits::length(&x, &y, strings.alphabet, progress)
        }
    };
    strings.prefix + middle + strings.suffix
}

pub(super) fn find_with(
    x: &[Symbol],
    y: &[Symbol],
    cells_a_unit: u64,
    progress: &mut Progress,
) -> Found {
    let strings = Reduced::new(x, y);
    let [m, n] = strings.middles().map(<[_]>::len);
    let mut runs = Runs::default();
    runs.keep(strings.prefix + m, strings.prefix + n, strings.suffix);
    let band = match try_myers(&strings, cells_a_unit, Some(&mut runs)) {
        Some(cost) => diagonals(m, n, cost),
        None => by_band(&strings, progress, &mut runs),
    };
    runs.keep(0, 0, strings.prefix);
    Found { runs: strings.restore_runs(runs), band: strings.restore_band(band) }
}

pub fn length(x: &[Symbol], y: &[Symbol], progress: &mut Progress) -> usize {
    length_with(x, y, CELLS_A_UNIT, progress)
}

pub fn find(x: &[Symbol], y: &[Symbol], progress: &mut Progress) -> Found {
    find_with(x, y, CELLS_A_UNIT, progress)
}

/// [`Found::runs`] alone.
pub fn runs(x: &[Symbol], y: &[Symbol], progress: &mut Progress) -> Vec<Snake> {
    find(x, y, progress).runs
}
