//! Moving through a run: playing, and a presenter's jumps.

mod pace;
pub mod track;

pub use pace::Pace;

use crate::lesson::Lesson;
use crate::settings::{Settings, Step};

/// The longest pause between two ticks that still counts in full, in seconds. After a longer one,
/// such as a hidden tab's, play goes on from where it was.
const LONGEST_TICK: f64 = 0.25;

/// `step` as the settings hold it. The last is `End`, so that the answer can follow an edit.
pub fn normalized(step: Step, steps: u64) -> Step {
    if steps > 0 && step.within(steps) == steps { Step::End } else { step }
}

/// Turns time into whole steps.
#[derive(Clone, Copy, Debug, Default)]
pub struct Clock {
    /// The part of a step that has been earned and not yet taken.
    owed: f64,
}

impl Clock {
    /// The steps that fall due when `seconds` pass at `speed` steps a second.
    pub fn tick(&mut self, seconds: f64, speed: f64) -> u64 {
        let owed = self.owed + seconds.min(LONGEST_TICK) * speed;
        self.owed = owed.fract();
        owed as u64
    }
}

/// The steps that playing stays between.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PlayRange {
    pub from: u64,
    pub to: u64,
    repeat: bool,
}

#[derive(Debug, PartialEq)]
pub struct Advance {
    pub step: u64,
    pub plays_on: bool,
}

impl PlayRange {
    pub fn new(settings: &Settings, steps: u64) -> Self {
        let to = settings.to.within(steps);
        Self { from: settings.from.within(to), to, repeat: settings.repeat }
    }

    /// Play starts at `step`, or at the start of the range if that is not inside it.
    pub fn start(self, step: u64) -> Advance {
        let step = if (self.from..self.to).contains(&step) { step } else { self.from };
        Advance { step, plays_on: self.from < self.to }
    }

    /// Plays `due` steps on from `step`, but not past a `stop` where the learner must answer.
    pub fn advance(self, step: u64, due: u64, stop: Option<u64>) -> Advance {
        let Self { from, to, repeat } = self;
        let next =
            if step >= to && repeat { from } else { step.saturating_add(due).clamp(from, to) };
        match stop.filter(|&stop| stop <= next) {
            Some(stop) => Advance { step: stop, plays_on: false },
            None => Advance { step: next, plays_on: next < to || (repeat && from < to) },
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Jump {
    NextRow,
    PreviousRow,
    NextPhase,
    PreviousPhase,
}

impl Jump {
    /// Where it leads from `step`. A row never reaches into another phase.
    pub fn target(self, lesson: &dyn Lesson, step: u64) -> u64 {
        let row = lesson.outline().row.max(1) as u64;
        let backwards = matches!(self, Self::PreviousRow | Self::PreviousPhase);
        let (mut start, mut end) = (0, 0);
        for phase in lesson.phases() {
            (start, end) = (end, end + phase.steps);
            if end + u64::from(backwards) > step {
                break;
            }
        }
        match self {
            Self::NextRow => end.min((step / row + 1) * row),
            Self::PreviousRow => start.max(step.saturating_sub(1) / row * row),
            Self::NextPhase => end,
            Self::PreviousPhase => start,
        }
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::testing::{editor, lesson};

    /// The steps shown after each of `ticks` quarter seconds of a run of 50 steps, and whether it
    /// then plays on.
    fn played(link: &str, ticks: usize) -> (Vec<u64>, bool) {
        let settings = editor(link).settings;
        let mut clock = Clock::default();
        let range = PlayRange::new(&settings, 50);
        let mut now = range.start(settings.step.within(50));
        let mut shown = Vec::new();
        for _ in 0..ticks {
            let due = clock.tick(0.25, settings.beat().to_f64());
            if due > 0 && now.plays_on {
                now = range.advance(now.step, due, None);
            }
            shown.push(now.step);
        }
        (shown, now.plays_on)
    }

    #[test]
    fn play_keeps_to_its_speed_and_stops_at_the_end() {
        assert_eq!(played("step=48", 5), (vec![48, 49, 49, 50, 50], false));
        assert_eq!(played("step=end", 2), (vec![0, 1], true));
    }

    #[test]
    fn a_loop_shows_both_ends_of_its_range() {
        assert_eq!(played("from=3&to=5&loop&speed=4", 5), (vec![4, 5, 3, 4, 5], true));
    }

    #[test]
    fn a_long_gap_between_ticks_does_not_jump_ahead() {
        assert_eq!(Clock::default().tick(60.0, 4.0), 1);
    }

    #[test]
    fn the_last_step_is_held_as_the_end() {
        assert_eq!(
            [49, 50, 51].map(|step| normalized(Step::At(step), 50) == Step::End),
            [false, true, true]
        );
    }

    #[test]
    fn a_presenter_jumps_by_row_and_by_phase() {
        use Jump::*;
        let lesson = lesson("tabulation", "AGGTAB", "GXTXAYB");
        let mut step = 3;
        let steps =
            [NextRow, NextRow, PreviousRow, NextPhase, NextPhase, PreviousPhase].map(|jump| {
                step = jump.target(&*lesson, step);
                step
            });
        assert_eq!(steps, [7, 14, 7, 42, 50, 42]);
    }
}
