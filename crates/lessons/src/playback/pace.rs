//! The pace of play while no speed is chosen. It lingers on a step that shows something for the
//! first time, and quickens through the repeats.

use super::Clock;
use crate::lesson::Lesson;
use crate::table::question::{Case, Nature};

/// How far into each phase it looks for something new.
const REACH: u64 = 3000;
/// The seconds for reading something new, and for leaving the step that was on screen already.
const READING: f64 = 3.5;
const LEAVING: f64 = 0.3;
/// So many repeats in a row keep to a speed at which each still moves. Past them it grows and
/// grows, so that the largest table takes about a minute.
const WATCHED: u64 = 60;
const WATCHABLE: f64 = 5.0;

/// What a step shows: its case, and which case of a rule. All moves back are alike.
fn kind(lesson: &dyn Lesson, step: u64) -> Option<(Case, usize)> {
    let Nature { case, branch, .. } =
        lesson.operation(step).filter(|it| !it.is_move_back())?.nature()?;
    let case = match case {
        Case::LowMatch => Case::Match,
        Case::HighTie => Case::Tie,
        case => case,
    };
    Some((case, branch))
}

#[derive(Clone, Debug, Default)]
pub struct Pace {
    /// The step at which play began.
    start: u64,
    /// The first step of each kind in each phase, in order.
    firsts: Vec<u64>,
}

impl Pace {
    pub fn new(lesson: &dyn Lesson, start: u64) -> Self {
        let mut firsts = Vec::new();
        let mut before = 0;
        for phase in lesson.phases() {
            let mut seen = Vec::new();
            for step in before + 1..=before + phase.steps.min(REACH) {
                let kind = kind(lesson, step);
                if !seen.contains(&kind) {
                    seen.push(kind);
                    firsts.push(step);
                }
            }
            before += phase.steps;
        }
        Self { start, firsts }
    }

    /// The steps a second while `step` is on screen.
    pub fn speed(&self, step: u64) -> f64 {
        let latest = self.firsts.iter().chain([&self.start]).filter(|&&first| first <= step).max();
        match step - latest.unwrap_or(&0) {
            0 if step == self.start => 1.0 / LEAVING,
            0 => 1.0 / READING,
            repeats @ ..=WATCHED => 1.25_f64.powi(repeats as i32).min(WATCHABLE),
            repeats => WATCHABLE + (repeats - WATCHED) as f64 / 3.0,
        }
    }

    /// The steps that fall due when `seconds` pass at `step`. They never pass something new.
    pub fn tick(&self, clock: &mut Clock, seconds: f64, step: u64) -> u64 {
        let due = clock.tick(seconds, self.speed(step));
        match self.firsts.iter().find(|&&first| step < first && first <= step + due) {
            Some(first) => {
                *clock = Clock::default();
                first - step
            }
            None => due,
        }
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use std::collections::BTreeMap;

    use super::*;
    use crate::testing::lesson;

    /// The seconds that each step is on screen, when it is played from `start` at 60 frames a second.
    fn shown(lesson: &dyn Lesson, start: u64) -> BTreeMap<u64, f64> {
        let pace = Pace::new(lesson, start);
        let mut clock = Clock::default();
        let mut seconds = BTreeMap::new();
        let mut step = start;
        while step < lesson.steps() {
            *seconds.entry(step).or_default() += 1.0 / 60.0;
            step += pace.tick(&mut clock, 1.0 / 60.0, step);
        }
        seconds
    }

    fn lingered(shown: &BTreeMap<u64, f64>) -> Vec<u64> {
        shown.iter().filter(|(_, seconds)| **seconds > 3.0).map(|(step, _)| *step).collect()
    }

    #[test]
    fn it_lingers_on_the_first_tie_match_mismatch_and_move_back() {
        let shown = shown(&*lesson("tabulation", "AGGTAB", "GXTXAYB"), 0);
        assert_eq!(lingered(&shown), [1, 5, 6, 43]);
        assert_eq!(shown.len(), 50);
        assert!(shown[&7] > shown[&9] && shown[&9] > shown[&30] && shown[&30] < 0.25);
    }

    #[test]
    fn it_lingers_on_the_first_memo_hit() {
        let lesson = lesson("memoization", "AGGTAB", "GXTXAYB");
        let is_hit = |step: &u64| {
            lesson.explain(*step, crate::text::Notation::Dp).title.plain().starts_with("Memo hit")
        };
        let hits: Vec<_> = (1..lesson.steps()).filter(is_hit).collect();
        let lingered = lingered(&shown(&*lesson, 0));
        assert_eq!(
            hits.iter().filter(|hit| lingered.contains(hit)).collect::<Vec<_>>(),
            [&hits[0]]
        );
    }

    #[test]
    fn a_large_table_starts_slowly_anywhere_and_stops_for_the_way_back() {
        let lesson = lesson("tabulation", &"ABC".repeat(200), &"CBBA".repeat(150));
        let shown = shown(&*lesson, 100_000);
        assert!(shown[&100_001] > 0.5);
        assert_eq!(lingered(&shown), [360_001]);
        assert!(shown.values().sum::<f64>() < 90.0);
    }
}
