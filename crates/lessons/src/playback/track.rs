//! The slider's track: a stretch for each phase, wide enough to name and to hit however short
//! the phase is.

use crate::lesson::Phase;

/// The width of the whole track.
pub const WHOLE: u64 = 10_000;
/// The part of it that the phases share equally. The rest goes by their lengths.
const EQUAL: u64 = 3_000;

#[derive(Clone, Debug, PartialEq)]
pub struct Stretch {
    pub name: &'static str,
    pub width: u64,
    /// How much of it is behind, out of [`WHOLE`].
    pub done: u64,
    pub is_current: bool,
    steps: u64,
}

/// A call tree has too many steps for the product to fit in 64 bits.
fn share(width: u64, part: u64, whole: u64) -> u64 {
    (u128::from(width) * u128::from(part) / u128::from(whole)) as u64
}

pub fn stretches(phases: &[Phase], step: u64) -> Vec<Stretch> {
    let total: u64 = phases.iter().map(|phase| phase.steps).sum();
    let shown = || phases.iter().filter(|phase| phase.steps > 0);
    let count = shown().count() as u64;
    let mut left = step;
    let stretch = |&Phase { name, steps }| {
        let done = left.min(steps);
        left -= done;
        let width = EQUAL / count + share(WHOLE - EQUAL, steps, total);
        Stretch { name, width, done: share(WHOLE, done, steps), is_current: false, steps }
    };
    let mut stretches: Vec<_> = shown().map(stretch).collect();
    let current = stretches.iter().rposition(|stretch| stretch.done > 0).unwrap_or(0);
    if let Some(stretch) = stretches.get_mut(current) {
        stretch.is_current = true;
    }
    stretches
}

/// The step at `fraction` of the way along the track.
pub fn step_at(phases: &[Phase], fraction: f64) -> u64 {
    let mut along = fraction * WHOLE as f64;
    let mut step = 0;
    for stretch in stretches(phases, 0) {
        let part = (along / stretch.width as f64).min(1.0);
        step += (part * stretch.steps as f64 + 0.5) as u64;
        along -= stretch.width as f64;
    }
    step
}

#[cfg(test)]
mod tests {
    use super::*;

    const PHASES: [Phase; 3] = [
        Phase { name: "Fill", steps: 4_000_000 },
        Phase { name: "Nothing", steps: 0 },
        Phase { name: "Backtrack", steps: 2_000 },
    ];

    #[test]
    fn a_short_phase_keeps_room_and_an_empty_one_gets_none() {
        let stretches = stretches(&PHASES, 4_001_000);
        let seen: Vec<_> = stretches.iter().map(|s| (s.name, s.width, s.done)).collect();
        assert_eq!(seen, [("Fill", 8_496, WHOLE), ("Backtrack", 1_503, WHOLE / 2)]);
    }

    #[test]
    fn the_pointer_reaches_both_ends_and_the_middle_of_a_short_phase() {
        assert_eq!(step_at(&PHASES, -0.2), 0);
        assert_eq!(step_at(&PHASES, 1.0), 4_002_000);
        assert_eq!(step_at(&PHASES, 0.92475), 4_001_000);
        assert_eq!(step_at(&[], 0.5), 0);
    }
}
