//! Five ways to the LCS length, timed on the same strings.
//!
//! The three that keep a whole table share one, which is allocated beforehand, so the race is of
//! their work and not of the allocator's.

use std::hint::black_box;

use super::{Progress, length};
use crate::Symbol;
use crate::algo::two_rows;

pub const SIZES: [usize; 4] = [100, 300, 1000, 3000];
/// In similar strings, one letter in so many of Y is not X's.
pub const CHANGED: usize = 50;
pub const REPEATS: usize = 5;
/// The least milliseconds that one timing covers. Some browsers' clocks tick once in 1.
const BATCH: f64 = 8.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Method {
    Memoization,
    ByRows,
    ByColumns,
    TwoRows,
    Engine,
}

impl Method {
    pub const ALL: [Self; 5] =
        [Self::Memoization, Self::ByRows, Self::ByColumns, Self::TwoRows, Self::Engine];
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Likeness {
    Identical,
    Similar,
    Unrelated,
}

impl Likeness {
    pub const ALL: [Self; 3] = [Self::Identical, Self::Similar, Self::Unrelated];
}

#[derive(Clone, Debug, PartialEq)]
pub struct Results {
    /// The median of each method, for each likeness, for each size, in tens of nanoseconds.
    pub times: Vec<u32>,
    /// The cells that memoization solved, for each likeness, for each size.
    pub solved: Vec<u32>,
}

impl Results {
    /// `size` is a place in [`SIZES`].
    pub fn time(&self, method: Method, likeness: Likeness, size: usize) -> u32 {
        self.times[(likeness as usize * SIZES.len() + size) * Method::ALL.len() + method as usize]
    }

    pub fn cells_solved(&self, likeness: Likeness, size: usize) -> u32 {
        self.solved[likeness as usize * SIZES.len() + size]
    }
}

#[derive(Debug, thiserror::Error)]
#[error("The methods disagree, so the race is void.")]
pub struct Disagreement;

struct Track {
    table: Vec<u32>,
    /// The memo's entries carry the number of their run above their value, so that an old one
    /// counts as empty and the memo never needs clearing.
    run: u32,
    stack: Vec<(usize, usize)>,
    solved: u32,
}

impl Track {
    fn memoize(&mut self, x: &[Symbol], y: &[Symbol]) -> usize {
        self.run += 1;
        let memo = &mut self.table;
        let stack = &mut self.stack;
        let width = y.len() + 1;
        let stamp = self.run << 12;
        let known = |memo: &[u32], (i, j): (usize, usize)| match i == 0 || j == 0 {
            true => Some(0),
            false => memo[i * width + j].checked_sub(stamp),
        };
        self.solved = 0;
        stack.push((x.len(), y.len()));
        while let Some(&(i, j)) = stack.last() {
            let ask = |call| known(memo, call).ok_or(call);
            let answer = match x[i - 1] == y[j - 1] {
                true => ask((i - 1, j - 1)).map(|diagonal| diagonal + 1),
                false => ask((i - 1, j)).and_then(|up| Ok(up.max(ask((i, j - 1))?))),
            };
            match answer {
                Ok(value) => {
                    memo[i * width + j] = stamp + value;
                    self.solved += 1;
                    stack.pop();
                }
                Err(call) => stack.push(call),
            }
        }
        (memo[x.len() * width + y.len()] - stamp) as usize
    }

    /// The same work on the same table either way: only the two loops change places.
    fn tabulate<const BY_ROWS: bool>(&mut self, x: &[Symbol], y: &[Symbol]) -> usize {
        let dp = &mut self.table[..];
        let width = y.len() + 1;
        dp[..width].fill(0);
        (1..=x.len()).for_each(|i| dp[i * width] = 0);
        let (outer, inner) = if BY_ROWS { (x.len(), y.len()) } else { (y.len(), x.len()) };
        for a in 1..outer + 1 {
            for b in 1..inner + 1 {
                let (i, j) = if BY_ROWS { (a, b) } else { (b, a) };
                let at = i * width + j;
                let matched = u32::from(x[i - 1] == y[j - 1]);
                dp[at] = (dp[at - width - 1] + matched).max(dp[at - width]).max(dp[at - 1]);
            }
        }
        dp[x.len() * width + y.len()] as usize
    }

    fn solve(&mut self, method: Method, x: &[Symbol], y: &[Symbol]) -> usize {
        match method {
            Method::Memoization => self.memoize(x, y),
            Method::ByRows => self.tabulate::<true>(x, y),
            Method::ByColumns => self.tabulate::<false>(x, y),
            Method::TwoRows => two_rows::length(x, y),
            Method::Engine => length(x, y, &mut Progress::new(&mut |_| {})),
        }
    }
}

/// Two strings of random DNA.
pub(super) fn pair(size: usize, likeness: Likeness) -> [Vec<Symbol>; 2] {
    let mut seed = 1_u64;
    let mut below = |bound: u64| {
        seed = seed * 48_271 % 0x7fff_ffff;
        (seed % bound) as u32
    };
    let x: Vec<_> = (0..size).map(|_| below(4)).collect();
    let letter = |(at, &base): (usize, &Symbol)| match likeness {
        Likeness::Similar if at % CHANGED == CHANGED / 2 => (base + 1) % 4,
        Likeness::Identical | Likeness::Similar => base,
        Likeness::Unrelated => below(4),
    };
    let y = x.iter().enumerate().map(letter).collect();
    [x, y]
}

/// Sizes must be from 1 to 4,095. `now` gives the time in milliseconds.
pub fn run(
    sizes: &[usize],
    now: impl Fn() -> f64,
    progress: &mut Progress,
) -> Result<Results, Disagreement> {
    let side = sizes.iter().max().map_or(0, |size| size + 1);
    let mut track = Track { table: vec![0; side * side], run: 0, stack: Vec::new(), solved: 0 };
    let mut results = Results { times: Vec::new(), solved: Vec::new() };
    let timings = Likeness::ALL.len() * sizes.len() * Method::ALL.len();
    for likeness in Likeness::ALL {
        for &size in sizes {
            let [x, y] = pair(size, likeness);
            let expected = two_rows::length(&x, &y);
            for method in Method::ALL {
                track.table[..(size + 1) * (size + 1)].fill(0);
                track.run = 0;
                let mut time = |runs: u32| {
                    let start = now();
                    let wrong =
                        (0..runs).any(|_| track.solve(method, black_box(&x), &y) != expected);
                    (!wrong).then(|| now() - start).ok_or(Disagreement)
                };
                // Finding how many runs fill a batch is also the warm-up.
                let mut runs = 1;
                while time(runs)? < BATCH && runs < 1 << 16 {
                    runs *= 2;
                }
                let mut times = [0; REPEATS];
                for slot in &mut times {
                    *slot = ((time(runs)? * 1e5 / f64::from(runs)) as u32).max(1);
                }
                times.sort_unstable();
                results.times.push(times[REPEATS / 2]);
                progress.tell(results.times.len(), timings);
            }
            results.solved.push(track.solved);
        }
    }
    Ok(results)
}
