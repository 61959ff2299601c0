//! For strings that are nearly equal: time and space that grow with their differences, not their area.
//!
//! E. Myers, "An O(ND) difference algorithm and its variations" (1986). D counts the symbols removed
//! and added. Front d holds, for each diagonal, the furthest row that d of those reach. One search
//! starts at each end, and where they meet an optimal path passes. That takes about D²/4 entries.

use super::Runs;
use crate::Symbol;

/// A symbol that Myers's method can compare many of.
pub trait Letter: Copy + Eq {
    /// How many two strings share from these places on, which may lie past their ends.
    fn shared(x: &[Self], y: &[Self], i: usize, j: usize) -> usize {
        x.get(i..).zip(y.get(j..)).map_or(0, |(x, y)| common_start(x, y))
    }
}

impl Letter for Symbol {}

/// Eight at a time. Most runs are shorter, and then no branch depends on their length.
impl Letter for u8 {
    #[inline(always)]
    fn shared(x: &[u8], y: &[u8], i: usize, j: usize) -> usize {
        let eight = |string: &[u8], at: usize| {
            Some(u64::from_le_bytes(string.get(at..at + 8)?.try_into().ok()?))
        };
        match eight(x, i).zip(eight(y, j)) {
            Some((a, b)) if a != b => (a ^ b).trailing_zeros() as usize / 8,
            _ => x.get(i..).zip(y.get(j..)).map_or(0, |(x, y)| long_run(x, y)),
        }
    }
}

#[cold]
#[inline(never)]
fn long_run(x: &[u8], y: &[u8]) -> usize {
    let count = 8 * common_start(x.as_chunks::<8>().0, y.as_chunks().0);
    count + common_start(&x[count..], &y[count..])
}

fn common_start<T: Eq>(x: &[T], y: &[T]) -> usize {
    x.iter().zip(y).take_while(|(a, b)| a == b).count()
}

/// How many symbols two strings share at their start, and then at their end.
pub fn common_ends<T: Eq>(x: &[T], y: &[T]) -> (usize, usize) {
    let start = common_start(x, y);
    let pairs = x[start..].iter().rev().zip(y[start..].iter().rev());
    (start, pairs.take_while(|(a, b)| a == b).count())
}

/// The search from the start of two strings. It may run past their ends, where nothing matches.
struct Search<T> {
    x: Vec<T>,
    y: Vec<T>,
    /// Entry r of front d is the furthest i with r symbols removed and d − r added.
    fronts: Vec<Vec<u32>>,
    /// The largest i + j so far.
    reach: usize,
}

impl<T: Letter> Search<T> {
    fn new(x: Vec<T>, y: Vec<T>) -> Self {
        let run = T::shared(&x, &y, 0, 0);
        Self { x, y, fronts: vec![vec![run as u32]], reach: 2 * run }
    }

    fn cost(&self) -> usize {
        self.fronts.len() - 1
    }

    /// Adds a front, and returns the work that it took.
    // A browser optimises a function only between two calls to it.
    #[inline(never)]
    fn advance(&mut self) -> u64 {
        let x = &self.x[..];
        let y = &self.y[..];
        let cost = self.fronts.len();
        let mut front = [&self.fronts[cost - 1][..], &[0]].concat();
        // With each entry, j falls behind i by two more.
        let mut by_removing = 0;
        let mut offset = cost;
        let mut matched = 0;
        for entry in &mut front {
            let by_adding = *entry as usize;
            let i = by_adding.max(by_removing);
            let run = T::shared(x, y, i, i.wrapping_add(offset));
            *entry = (i + run) as u32;
            by_removing = by_adding + 1;
            offset = offset.wrapping_sub(2);
            matched += run;
        }
        let reach = (0..).zip(&front).map(|(removed, i)| i - removed).max().unwrap_or(0);
        self.reach = cost + 2 * reach as usize;
        self.fronts.push(front);
        (cost + matched / 16) as u64
    }

    /// Tells `keep` each stretch of a best path to (i, j), from the last. The path's cost must be that
    /// of the last front.
    fn trace(&self, (mut i, mut j): (usize, usize), mut keep: impl FnMut(usize, usize, usize)) {
        let mut removed = (self.cost() + i - j) / 2;
        for front in self.fronts[..self.cost()].iter().rev() {
            let pairs = self.x[..i].iter().rev().zip(self.y[..j].iter().rev());
            let run = pairs.take_while(|(a, b)| a == b).count();
            (i, j) = (i - run, j - run);
            keep(i, j, run);
            if removed > 0 && front[removed - 1] as usize + 1 >= i {
                i -= 1;
                removed -= 1;
            } else {
                j -= 1;
            }
        }
        keep(0, 0, i);
    }
}

/// Two searches that have met.
pub struct Myers<T> {
    forward: Search<T>,
    backward: Search<T>,
    meeting: (usize, usize),
}

impl<T: Letter> Myers<T> {
    /// Gives up once the work, in entries and symbols, passes `budget` or is clearly going to.
    pub fn search(x: Vec<T>, y: Vec<T>, budget: u64) -> Option<Self> {
        let (m, n) = (x.len(), y.len());
        if (m.abs_diff(n) as u64).pow(2) / 4 > budget {
            return None;
        }
        let reversed = |string: &[T]| string.iter().rev().copied().collect();
        let backward = Search::new(reversed(&x), reversed(&y));
        let mut myers = Self { forward: Search::new(x, y), backward, meeting: (0, 0) };
        let mut work = 0;
        loop {
            let reach = myers.forward.reach + myers.backward.reach;
            if let Some(meeting) = (reach >= m + n).then(|| myers.overlap()).flatten() {
                return Some(Self { meeting, ..myers });
            }
            // The work grows as the square of the ground covered. A short trial comes first.
            let share = reach as f64 / (m + n) as f64;
            if work > budget || (work > budget / 64 && work as f64 > budget as f64 * share * share)
            {
                return None;
            }
            work += match myers.cost() % 2 {
                0 => myers.forward.advance(),
                _ => myers.backward.advance(),
            };
        }
    }

    /// The symbols that are removed and added.
    pub fn cost(&self) -> usize {
        self.forward.cost() + self.backward.cost()
    }

    /// A point of the forward front that the backward one has passed.
    fn overlap(&self) -> Option<(usize, usize)> {
        let (m, n) = (self.forward.x.len(), self.forward.y.len());
        // Any path of this cost removes so many symbols, which the two halves share.
        let in_all = (self.cost() + m).checked_sub(n).filter(|twice| twice % 2 == 0)? / 2;
        let ahead = self.forward.fronts.last()?;
        let behind = self.backward.fronts.last()?;
        ahead.iter().enumerate().find_map(|(removed, &i)| {
            let back = *behind.get(in_all.checked_sub(removed)?)?;
            let i = i as usize;
            (i + back as usize >= m).then(|| (i, i + self.forward.cost() - 2 * removed))
        })
    }

    /// Adds an LCS from its end back, with `start` symbols before each string.
    pub fn trace(&self, start: usize, runs: &mut Runs) {
        let (i, j) = self.meeting;
        let m = self.forward.x.len();
        let n = self.forward.y.len();
        let mut later = Vec::new();
        self.backward.trace((m - i, n - j), |i, j, count| {
            later.push((m - i - count, n - j - count, count));
        });
        let mut keep = |i, j, count| runs.keep(start + i, start + j, count);
        later.into_iter().rev().for_each(|(i, j, count)| keep(i, j, count));
        self.forward.trace((i, j), keep);
    }
}
