//! The inner loop: a stripe of columns held in registers while the rows pass through it.
//!
//! A row is a string of bits with a 0 wherever its value rises. With M the bits where the row's
//! symbol matches, the next row is (V + (V & M)) | (V & !M). Words have 63 bits, so that the carry
//! of the sum is a shift. The two lanes hold the two halves of the stripe, and the second needs
//! the first's carry, so it runs one row behind: tick t takes row t through the first half and
//! row t - 1 through the second.

use std::ops::Range;

use super::lanes::{self, Lanes};
use crate::Symbol;

pub const BITS: usize = 63;
const WORDS: usize = 6;
const HALF: usize = BITS * WORDS;
/// The columns of one stripe.
pub const WIDTH: usize = 2 * HALF;
const ONES: Lanes = lanes::new(u64::MAX >> 1, u64::MAX >> 1);
const ZERO: Lanes = lanes::new(0, 0);

/// Up to this many symbols, the masks for each pair of rows are worked out beforehand.
const FEW: usize = 7;

pub type Words = [Lanes; WORDS];

/// All that a stripe remembers from one tick to the next.
#[derive(Clone, Copy)]
pub struct State {
    pub words: Words,
    carry: Lanes,
}

impl State {
    pub const START: Self = Self { words: [ONES; WORDS], carry: ZERO };

    /// The words of one half of the stripe.
    pub fn half(&self, half: usize) -> [u64; WORDS] {
        self.words.map(|word| lanes::open(word)[half])
    }

    /// For starting below the first row. The second half's first tick is on the row before, whose
    /// `carry` it gets as if the first half had no match there.
    pub fn entering(carry: u8) -> Self {
        Self { carry: lanes::new(carry.into(), 0), ..Self::START }
    }
}

/// The tick after which a stripe's `column` is in `row`, counting both from 0.
pub fn tick(row: usize, column: usize) -> usize {
    row + column / HALF
}

/// Whether the value stays level at `column`.
pub fn is_level(words: &Words, column: usize) -> bool {
    lanes::open(words[column % HALF / BITS])[column / HALF] >> (column % BITS) & 1 == 1
}

/// Where each symbol stands in the current stripe. Its size follows the stripe, not the alphabet.
pub struct Masks {
    /// The rows' symbols, between two that match nothing.
    rows: Vec<Symbol>,
    /// For each symbol, its place in `masks`. Place 0 matches nothing.
    slots: Vec<u16>,
    masks: Vec<Words>,
    present: Vec<Symbol>,
    /// For a small alphabet: each tick's place in `pairs`, which has both lanes' masks ready.
    ticks: Vec<u8>,
    pairs: Box<[Words; (FEW + 1) * (FEW + 1)]>,
}

impl Masks {
    /// Symbols must be below `alphabet`.
    pub fn new(rows: &[Symbol], alphabet: usize) -> Self {
        let nothing = [alphabet as Symbol];
        let rows = [&nothing[..], rows, &nothing[..]].concat();
        let pair = |pair: &[Symbol]| pair[1] as u8 * (FEW as u8 + 1) + pair[0] as u8;
        let ticks = if alphabet <= FEW { rows.windows(2).map(pair).collect() } else { Vec::new() };
        let pairs = Box::new([[ZERO; WORDS]; _]);
        Self {
            rows,
            slots: vec![0; alphabet + 1],
            masks: Vec::new(),
            present: Vec::new(),
            ticks,
            pairs,
        }
    }

    /// One more than the rows, for the second lane to finish.
    pub fn ticks(&self) -> usize {
        self.rows.len() - 1
    }

    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    pub fn load(&mut self, columns: &[Symbol]) {
        for symbol in self.present.drain(..) {
            self.slots[symbol as usize] = 0;
        }
        self.masks.clear();
        self.masks.push([ZERO; WORDS]);
        for (place, symbols) in columns.chunks(BITS).enumerate() {
            let mut bit = if place < WORDS { lanes::new(1, 0) } else { lanes::new(0, 1) };
            for &symbol in symbols {
                let slot = &mut self.slots[symbol as usize];
                if *slot == 0 {
                    *slot = self.masks.len() as u16;
                    self.masks.push([ZERO; WORDS]);
                    self.present.push(symbol);
                }
                let word = &mut self.masks[usize::from(*slot)][place % WORDS];
                *word = lanes::or(*word, bit);
                bit = lanes::add(bit, bit);
            }
        }
        if !self.ticks.is_empty() {
            for first in 0..self.slots.len() {
                for second in 0..self.slots.len() {
                    self.pairs[first * (FEW + 1) + second] =
                        self.blend(first as Symbol, second as Symbol);
                }
            }
        }
    }

    #[inline]
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    fn blend(&self, first: Symbol, second: Symbol) -> Words {
        let mut words = self.masks[usize::from(self.slots[first as usize])];
        for (word, &other) in
            words.iter_mut().zip(&self.masks[usize::from(self.slots[second as usize])])
        {
            *word = lanes::blend(*word, other);
        }
        words
    }

    /// Runs some `ticks`, showing `record` the words after each. `carries` has one more entry than
    /// there are ticks: each tick takes its carry in from the entry after its own, and leaves the
    /// carry out, which belongs to the row before, in its own.
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    pub fn run(
        &self,
        from: State,
        ticks: Range<usize>,
        carries: &mut [u8],
        mut record: impl FnMut(&Words),
    ) -> State {
        let mut state = from;
        let carries = &mut carries[..=ticks.len()];
        if self.ticks.is_empty() {
            for (at, pair) in self.rows[ticks.start..=ticks.end].windows(2).enumerate() {
                carries[at] = advance(&mut state, &self.blend(pair[1], pair[0]), carries[at + 1]);
                record(&state.words);
            }
        } else {
            for (at, &pair) in self.ticks[ticks].iter().enumerate() {
                carries[at] = advance(
                    &mut state,
                    &self.pairs[usize::from(pair) % self.pairs.len()],
                    carries[at + 1],
                );
                record(&state.words);
            }
        }
        state
    }
}

#[inline]
#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
fn advance(state: &mut State, masks: &Words, carry_in: u8) -> u8 {
    let mut carry = lanes::shift_in(carry_in.into(), state.carry);
    for (word, &mask) in state.words.iter_mut().zip(masks) {
        let matched = lanes::and(*word, mask);
        let sum = lanes::add(lanes::add(*word, matched), carry);
        carry = lanes::top_bits(sum);
        *word = lanes::or(lanes::and(sum, ONES), lanes::xor(*word, matched));
    }
    state.carry = carry;
    lanes::open(carry)[1] as u8
}
