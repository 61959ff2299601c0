//! The path through a band. Each stripe saves its carries in, and its state now and then, and only
//! the tiles that the path crosses are computed again.

use std::ops::Range;

use super::band::Sweep;
use super::stripe::{self, Masks, State, WIDTH, Words};
use crate::Symbol;
use crate::engine::Progress;

/// What it takes to compute any tile of a stripe again.
struct Checkpoints {
    ticks: Range<usize>,
    /// The ticks of a tile.
    height: usize,
    /// The state before each tile.
    states: Vec<State>,
    /// The carries from the first tick on, eight to a byte.
    carries: Vec<u8>,
}

impl Checkpoints {
    fn run(masks: &Masks, mut state: State, ticks: Range<usize>, carries: &mut [u8]) -> Self {
        // The product gathers the low bits of eight bytes into its top byte.
        let pack = |eight: &[u8; 8]| {
            (u64::from_le_bytes(*eight).wrapping_mul(0x0102_0408_1020_4080) >> 56) as u8
        };
        let saved = carries[ticks.start..ticks.end + 8].as_chunks().0.iter().map(pack).collect();
        // Taller tiles take less memory and more time to compute again. Both stay small this way.
        let height = (ticks.len() / 32).clamp(256, 4096);
        let tile = |start: usize| {
            let after = masks.run(
                state,
                start..ticks.end.min(start + height),
                &mut carries[start..],
                |_| {},
            );
            std::mem::replace(&mut state, after)
        };
        let states = ticks.clone().step_by(height).map(tile).collect();
        Self { ticks, height, states, carries: saved }
    }

    /// Fills `words` with the tile of `tick`, as far as that, and returns the tick that it starts at.
    fn replay(
        &self,
        masks: &Masks,
        tick: usize,
        carries: &mut [u8],
        words: &mut Vec<Words>,
    ) -> usize {
        let tile = (tick - self.ticks.start) / self.height;
        let into = (tick - self.ticks.start) % self.height;
        for (carry, at) in carries[..into + 2].iter_mut().zip(tile * self.height..) {
            *carry = self.carries[at / 8] >> (at % 8) & 1;
        }
        words.clear();
        masks.run(self.states[tile], tick - into..tick + 1, carries, |row| words.push(*row));
        tick - into
    }
}

/// Tells `keep` each stretch of one LCS as (i, j, count), from the last to the first. Returns the
/// places in `y` that each stripe computed.
pub fn trace(
    x: &[Symbol],
    y: &[Symbol],
    alphabet: usize,
    progress: &mut Progress,
    keep: &mut impl FnMut(usize, usize, usize),
) -> Vec<Range<usize>> {
    let mut sweep = Sweep::new(x, y, alphabet);
    let mut stripes = Vec::new();
    sweep.search(|sweep, limit| {
        stripes.clear();
        sweep.pass(limit, progress, &mut |masks: &Masks, state, ticks, carries: &mut [u8]| {
            stripes.push(Checkpoints::run(masks, state, ticks, carries));
        })
    });

    let mut i = x.len();
    let mut j = y.len();
    let mut words = Vec::new();
    let mut loaded = usize::MAX;
    let mut first_tick = 0;
    while i > 0 && j > 0 {
        let count =
            x[..i].iter().rev().zip(y[..j].iter().rev()).take_while(|(a, b)| a == b).count();
        if count > 0 {
            (i, j) = (i - count, j - count);
            keep(i, j, count);
            continue;
        }
        let stripe = (i - 1) / WIDTH;
        let column = (i - 1) % WIDTH;
        if j == stripes[stripe].ticks.start {
            // No optimal path goes above the band.
            i -= 1;
            continue;
        }
        let tick = stripe::tick(j - 1, column);
        // The path only goes back, so a tile is needed only as far as where the path enters it.
        if loaded != stripe || tick < first_tick {
            if std::mem::replace(&mut loaded, stripe) != stripe {
                sweep.masks.load(&x[stripe * WIDTH..x.len().min((stripe + 1) * WIDTH)]);
            }
            first_tick = stripes[stripe].replay(&sweep.masks, tick, &mut sweep.carries, &mut words);
        }
        if stripe::is_level(&words[tick - first_tick], column) { i -= 1 } else { j -= 1 }
    }
    stripes.iter().map(|stripe| stripe.ticks.start..stripe.ticks.end - 1).collect()
}
