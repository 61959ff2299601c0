//! An exact LCS of two long strings, by whichever path is fastest for them.
//!
//! Symbols that only one string has are dropped, and the common ends trimmed; neither changes the
//! length. What remains goes to Myers's method if a short trial shows that it will win, and
//! otherwise to a band of the bit-parallel table.

use std::borrow::Cow;
use std::ops::Range;

use super::myers::{Letter, Myers};
use super::{Progress, Runs, bits, common_ends};
use crate::Symbol;

/// The cells that the bit-parallel table computes in the time of one unit of Myers's work.
const CELLS_A_UNIT: u64 = 500;
/// The most of that work, which holds four bytes a unit.
const MOST_UNITS: u64 = 8_000_000;
/// The cells that a band takes for each symbol of X, however narrow it is.
const LEAST_WIDTH: f64 = 5000.0;

/// One LCS, and where it was sought.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Found {
    /// Its stretches of neighbours in order: where each starts in X and in Y, from 0, and its length.
    pub runs: Vec<[u32; 3]>,
    /// The edges of the part of the table that was searched: some rows, in order, each with its first
    /// and its last column.
    pub band: Vec<[u32; 3]>,
}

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

/// The length, with one LCS put in `wanted` if that is given. `cells_a_unit` sets the choice of path.
pub(super) fn solve(
    x: &[Symbol],
    y: &[Symbol],
    cells_a_unit: u64,
    progress: &mut Progress,
    wanted: Option<&mut Found>,
) -> usize {
    let (corner, (reduced, numbers, alphabet)) = ([x.len(), y.len()], reduce(x, y));
    let (x, y) = (&*reduced[0].symbols, &*reduced[1].symbols);
    let ((start, end), mut runs) = (common_ends(x, y), Runs::default());
    runs.keep(x.len() - end, y.len() - end, end);
    let (x, y) = (&x[start..x.len() - end], &y[start..y.len() - end]);
    let (m, n) = (x.len(), y.len());

    let (budget, traced) = (budget(m, n, cells_a_unit), wanted.is_some().then_some(&mut runs));
    let cost = if m == 0 || n == 0 {
        Some(m + n)
    } else if numbers.len() <= 256 {
        let bytes = |string: &[Symbol]| string.iter().map(|&symbol| symbol as u8).collect();
        by_myers([x, y].map(bytes), budget, start, traced)
    } else {
        by_myers([x, y].map(Vec::from), budget, start, traced)
    };
    let numbered = || {
        [x, y]
            .map(|string| string.iter().map(|&symbol| numbers[symbol as usize]).collect::<Vec<_>>())
    };
    let Some(found) = wanted else {
        let length = cost.map(|cost| (m + n - cost) / 2).unwrap_or_else(|| {
            let [x, y] = numbered();
            bits::length(&x, &y, alphabet, progress)
        });
        return start + length + end;
    };
    let band = cost.map(|cost| diagonals(m, n, cost)).unwrap_or_else(|| {
        let [x, y] = numbered();
        let keep = &mut |i, j, count| runs.keep(start + i, start + j, count);
        let stripes = bits::trace(&x, &y, alphabet, progress, keep).into_iter().enumerate();
        let edges = |(number, rows): (usize, Range<usize>)| {
            [number, number + 1].map(|edge| [m.min(edge * bits::WIDTH), rows.start, rows.end])
        };
        stripes.flat_map(edges).collect()
    });
    runs.keep(0, 0, start);

    let place = |side: usize, at: usize| match &reduced[side].places {
        Some(places) => places.get(at).map_or(corner[side], |&place| place as usize),
        None => at,
    };
    if reduced.iter().any(|string| string.places.is_some()) {
        for [i, j, count] in
            std::mem::take(&mut runs).0.into_iter().map(|run| run.map(|part| part as usize))
        {
            (0..count)
                .rev()
                .for_each(|along| runs.keep(place(0, i + along), place(1, j + along), 1));
        }
    }
    runs.0.reverse();
    // The common ends needed no search.
    let ([first, last], inner) = ([[0; 3], [m, n, n]], band.into_iter());
    let inner = [first].into_iter().chain(inner).chain([last]);
    let inner = inner.map(|[i, left, right]| {
        [place(0, start + i), place(1, start + left), place(1, start + right)]
    });
    let band = [[0; 3]].into_iter().chain(inner).chain([[corner[0], corner[1], corner[1]]]);
    *found =
        Found { runs: runs.0, band: band.map(|edge| edge.map(|place| place as u32)).collect() };
    found.runs.iter().map(|run| run[2] as usize).sum()
}

pub fn length(x: &[Symbol], y: &[Symbol], progress: &mut Progress) -> usize {
    solve(x, y, CELLS_A_UNIT, progress, None)
}

pub fn find(x: &[Symbol], y: &[Symbol], progress: &mut Progress) -> Found {
    let mut found = Found::default();
    solve(x, y, CELLS_A_UNIT, progress, Some(&mut found));
    found
}

/// [`Found::runs`] alone.
pub fn runs(x: &[Symbol], y: &[Symbol], progress: &mut Progress) -> Vec<[u32; 3]> {
    find(x, y, progress).runs
}
