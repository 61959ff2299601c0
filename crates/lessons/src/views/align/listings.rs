//! The pseudocode of each mode, and its rule case by case for a presenter.

use crate::lesson::Listing;
use crate::settings::scoring::{self, Mode, Scoring};

/// The line of each listing at which its three arrows, or its three tables, begin.
pub const ARROWS: [usize; 2] = [4, 3];

const ALL_GAPS: &str = "dp[i][0] = i·gap; dp[0][j] = j·gap";

/// For filling, and for tracing back.
pub fn pseudocode(scoring: &Scoring) -> Vec<String> {
    let pair = match scoring.matrix {
        Some(matrix) => format!("{}[X[i]][Y[j]]", scoring::describe(matrix).0),
        None => "match if X[i] == Y[j], else mismatch".into(),
    };
    let is_local = scoring.mode == Mode::Local;
    let is_affine = scoring.is_affine();
    let edges = match (scoring.mode, is_affine) {
        (Mode::Global, false) => ALL_GAPS,
        (Mode::Local, false) if scoring.scores.gap > 0 => ALL_GAPS,
        (Mode::Global, true) => "row 0 and column 0 are one long gap",
        (Mode::Local, true) => "row 0 and column 0 of M are 0",
        (Mode::Overlap, true) => "row 0 and column 0 are a free gap",
        (_, false) => "dp[i][0] = dp[0][j] = 0",
    };
    let cell = match is_affine {
        true => {
            "each table takes the best of
    M  ↖ M+s, Ix+s, Iy+s
    Ix ↑ M+gap, Ix+extend, Iy+gap
    Iy ← M+gap, Ix+gap, Iy+extend"
        }
        false => {
            "dp[i][j] = the best of
    ↖ dp[i-1][j-1] + s
    ↑ dp[i-1][j] + gap
    ← dp[i][j-1] + gap"
        }
    };
    let zero = match (is_local, is_affine) {
        (false, _) => "",
        (true, false) => "\n    0, to start afresh",
        (true, true) => "\n    M may also start afresh, with 0",
    };
    let start = match scoring.mode {
        Mode::Global => "i = m; j = n",
        Mode::Local => "(i, j) = the best cell anywhere",
        Mode::Overlap => "(i, j) = the best of row m and column n",
    };
    let going = match (is_local, is_affine) {
        (false, _) => "i > 0 or j > 0",
        (true, false) => "dp[i][j] > 0",
        (true, true) => "not at a 0 of M",
    };
    let ([from, diagonal, up, left], onwards) = match is_affine {
        true => {
            (["the path is in", "M", "Ix", "Iy"], "\n  go to the table that the value came from")
        }
        false => (["dp[i][j] came from", "↖", "↑", "←"], ""),
    };
    vec![
        format!("{edges}\nfor i in 1..m, and j in 1..n:\n  s = {pair}\n  {cell}{zero}"),
        format!(
            "{start}
while {going}:
  {from}
    {diagonal}: write X[i] over Y[j]; i -= 1; j -= 1
    {up}: write X[i] over a gap; i -= 1
    {left}: write a gap over Y[j]; j -= 1{onwards}"
        ),
    ]
}

/// Each case has its condition on a line of its own. `running` is the line of the pseudocode.
pub fn cases(scoring: &Scoring, (listing, line): (usize, usize)) -> Listing {
    let lines = match scoring.is_affine() {
        true => [
            "A table for each last column",
            "M = ↖\u{fe0e} the best + their score\nX[i] over Y[j]",
            "Ix = ↑ Ix + extend, or open\nX[i] over a gap",
            "Iy = ← Iy + extend, or open\na gap over Y[j]",
        ],
        false => [
            "dp[i][j] = the best of",
            "↖\u{fe0e} dp[i-1][j-1] + their score\nX[i] over Y[j]",
            "↑ dp[i-1][j] + gap\nX[i] over a gap",
            "← dp[i][j-1] + gap\na gap over Y[j]",
        ],
    };
    let zero = (scoring.mode == Mode::Local).then_some("0\nto start afresh");
    let lit = (line + 1).saturating_sub(ARROWS[listing]);
    Listing { lines: lines.into_iter().chain(zero).map(String::from).collect(), lit }
}
