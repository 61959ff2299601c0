//! Which rows of the log are listed. They are asked of the lesson, never collected.

use std::ops::Range;

use crate::text::grouped;

/// A paused run of up to this many steps is listed whole. Any other starts with its latest rows.
const SHORT_RUN: u64 = 200;
const LATEST: u64 = 16;

/// The steps to list at `step`, once the reader has asked for earlier ones so many `times`.
pub fn listed(step: u64, steps: u64, playing: bool, times: u64) -> Range<u64> {
    let rows = if steps <= SHORT_RUN && !playing { SHORT_RUN } else { LATEST + times * SHORT_RUN };
    step.saturating_sub(rows) + 1..step + 1
}

/// A step's number, with only its end if it would crowd out the other columns.
pub fn number(step: u64) -> String {
    let digits = grouped(step);
    if digits.len() > 10 { format!("…{}", &digits[digits.len() - 7..]) } else { digits }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_short_paused_run_is_whole_and_a_long_one_grows_on_request() {
        assert_eq!(listed(50, 50, false, 0), 1..51);
        assert_eq!(listed(50, 50, true, 0), 35..51);
        assert_eq!(listed(1000, 5000, false, 1), 785..1001);
        assert!(listed(0, 50, false, 0).is_empty());
    }
}
