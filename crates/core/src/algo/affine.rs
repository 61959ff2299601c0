//! Gotoh's alignment with affine gaps, where a long gap costs less than as many short ones.
//!
//! What a gap costs depends on the column before it, so there is a table for each kind of last
//! column. Time O(mn), space O(mn).

use super::alignment::Alignment;
use super::local::Part;
use crate::{Cell, Symbol};

/// A gap of k symbols scores `open` + (k − 1) · `extend`. One in X may directly follow one in Y.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Gaps {
    /// Its first symbol.
    pub open: i64,
    /// Each further one.
    pub extend: i64,
}

/// How much of the strings is aligned.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    /// All of both.
    #[default]
    Global,
    /// The best part of each.
    Local,
    /// All of both, but the gaps at their ends are free.
    Overlap,
}

/// The three tables: the last column is a pair, a symbol of X over a gap, or a gap over one of Y.
const M: usize = 0;
const IX: usize = 1;
const IY: usize = 2;

/// `pair` scores two symbols, or forbids pairing them.
pub fn align(
    x: &[Symbol],
    y: &[Symbol],
    pair: impl Fn(Symbol, Symbol) -> Option<i64>,
    gaps: Gaps,
    mode: Mode,
) -> Part {
    let (m, n) = (x.len(), y.len());
    // `None` is minus infinity: no alignment ends so.
    let mut dp = vec![vec![[None; 3]; n + 1]; m + 1];
    // What cell (i, j) of the table `to` gets from the table `from`.
    let offer = |dp: &[Vec<[Option<i64>; 3]>], i: usize, j: usize, to: usize, from: usize| {
        let gap = |is_at_end| match mode {
            Mode::Overlap if is_at_end => 0,
            _ if from == to => gaps.extend,
            _ => gaps.open,
        };
        match to {
            M if i > 0 && j > 0 => Some(dp[i - 1][j - 1][from]? + pair(x[i - 1], y[j - 1])?),
            IX if i > 0 => Some(dp[i - 1][j][from]? + gap(j == 0 || j == n)),
            IY if j > 0 => Some(dp[i][j - 1][from]? + gap(i == 0 || i == m)),
            _ => None,
        }
    };
    let may_start = |i, j| mode == Mode::Local || (i, j) == (0, 0);
    let mut end = if mode == Mode::Local { (0, 0, M) } else { (m, n, M) };
    for i in 0..=m {
        for j in 0..=n {
            for to in [M, IX, IY] {
                let offers = [M, IX, IY].map(|from| offer(&dp, i, j, to, from));
                let start = (to == M && may_start(i, j)).then_some(0);
                dp[i][j][to] = offers.into_iter().fold(start, Option::max);
                let may_end = mode == Mode::Local || (i, j) == (m, n);
                if may_end && dp[i][j][to] > dp[end.0][end.1][end.2] {
                    end = (i, j, to);
                }
            }
        }
    }

    let ((mut i, mut j, mut table), mut columns) = (end, Vec::new());
    let score = dp[i][j][table].expect("gaps alone make an alignment");
    while !(table == M && may_start(i, j) && dp[i][j][M] == Some(0)) {
        let is_source = |&from: &usize| offer(&dp, i, j, table, from) == dp[i][j][table];
        let from = [M, IX, IY].into_iter().find(is_source).expect("a value comes from somewhere");
        columns.push(((table != IY).then(|| x[i - 1]), (table != IX).then(|| y[j - 1])));
        (i, j) = (i - usize::from(table != IY), j - usize::from(table != IX));
        table = from;
    }
    columns.reverse();
    Part { start: Cell::new(i, j), alignment: Alignment { score, columns } }
}
