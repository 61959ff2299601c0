//! How often the address may be rewritten.
//!
//! Safari throws after 100 changes in 30 seconds in its strictest versions, and Chromium and
//! Firefox ignore changes past 200 in 10 seconds. A burst of 30 and then two a second makes at
//! most 90 in 30 seconds, and lets every ordinary click or key show in the address at once.

const BURST: f64 = 30.0;
const INTERVAL_MS: f64 = 500.0;

#[derive(Default)]
pub struct Throttle {
    /// When all changes so far will have been paid for.
    paid_at: f64,
}

impl Throttle {
    /// Spends one change at time `now`, or says how many milliseconds there are to wait. Play
    /// leaves the burst untouched, for the pause that follows it.
    pub fn spend(&mut self, now: f64, playing: bool) -> Result<(), f64> {
        let credit = if playing { 0.0 } else { (BURST - 1.0) * INTERVAL_MS };
        let wait = self.paid_at - credit - now;
        if wait > 0.0 {
            return Err(wait.min(INTERVAL_MS));
        }
        self.paid_at = self.paid_at.max(now) + INTERVAL_MS;
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn spent_in_30_seconds(playing: bool) -> usize {
        let mut throttle = Throttle::default();
        (0..30_000).filter(|&ms| throttle.spend(f64::from(ms), playing).is_ok()).count()
    }

    #[test]
    fn a_held_key_stays_under_the_strictest_limit() {
        assert_eq!(spent_in_30_seconds(false), 89);
    }

    #[test]
    fn play_writes_twice_a_second_and_a_pause_at_once() {
        assert_eq!(spent_in_30_seconds(true), 60);
        let mut throttle = Throttle::default();
        assert_eq!(throttle.spend(0.0, true), Ok(()));
        assert_eq!(throttle.spend(100.0, true), Err(400.0));
        assert_eq!(throttle.spend(100.0, false), Ok(()));
    }
}
