//! The inputs that a rule is checked on.

use super::{Case, Lists, Shape};

/// The most small inputs. A length is tried whole or not at all.
const MOST_SMALL: usize = 8000;

/// Park and Miller's generator.
struct Random(u64);

impl Random {
    fn new(seed: u64) -> Self {
        Self((seed * 2_654_435_761 % 0x7fff_ffff).max(1))
    }

    fn between(&mut self, [least, greatest]: [i64; 2]) -> i64 {
        self.0 = self.0 * 48_271 % 0x7fff_ffff;
        least + self.0 as i64 % (greatest - least + 1)
    }

    fn list(&mut self, length: usize, range: [i64; 2]) -> Vec<i64> {
        (0..length).map(|_| self.between(range)).collect()
    }
}

/// Every list of `length` symbols from `stock`.
fn lists(stock: &[i64], length: usize) -> Vec<Vec<i64>> {
    (0..length).fold(vec![Vec::new()], |shorter, _| {
        shorter
            .iter()
            .flat_map(|list| stock.iter().map(|symbol| [&list[..], &[*symbol]].concat()))
            .collect()
    })
}

impl Shape {
    /// The least and the greatest symbol of X, and of Y, with so many `letters`.
    fn ranges(self, letters: i64) -> [[i64; 2]; 2] {
        self.numbers.map_or([[0, letters - 1]; 2], |numbers| numbers.usual)
    }

    /// Every input from a few symbols, by total length, and numbers by their size.
    pub fn small(self) -> Vec<Case> {
        let variety = if self.lists == Lists::One && self.k.is_none() { 5 } else { 3 };
        let stocks = self.ranges(3).map(|[least, greatest]| {
            Vec::from_iter((least.max(greatest.min(-1))..=greatest).take(variety))
        });
        let last_k = self.k.map_or(0, |_| 5);
        let mut all = Vec::new();
        for total in 0..=7 {
            let lengths = (0..=total).map(|n| [total - n, n]).filter(|&[m, n]| match self.lists {
                Lists::One => n == 0,
                Lists::Two => true,
                Lists::Pairs => m == n,
            });
            let count =
                |[m, n]: [usize; 2]| stocks[0].len().pow(m as u32) * stocks[1].len().pow(n as u32);
            if all.len() + lengths.clone().map(count).sum::<usize>() * (last_k as usize + 1)
                > MOST_SMALL
            {
                break;
            }
            let first = all.len();
            for [m, n] in lengths {
                let ys = lists(&stocks[1], n);
                for x in lists(&stocks[0], m) {
                    for y in &ys {
                        all.extend((0..=last_k).map(|k| Case {
                            x: x.clone(),
                            y: y.clone(),
                            k,
                            ..Case::default()
                        }));
                    }
                }
            }
            let size = |case: &Case| {
                case.x.iter().chain(&case.y).map(|symbol| symbol.abs()).sum::<i64>() + case.k
            };
            all[first..].sort_by_cached_key(size);
        }
        all
    }

    /// A larger input, which a solver can still try every possibility for.
    pub fn seeded(self, seed: u64) -> Case {
        let random = &mut Random::new(seed);
        let [m, n] = [[4, 7], [3, 7]].map(|range| random.between(range) as usize);
        let k = random.between([0, self.k.unwrap_or(0)]);
        let ranges = self.ranges(random.between([2, 4]));
        let m = if self.lists == Lists::One && self.k.is_none() { m + 3 } else { m };
        self.random(random, [m, n], ranges, k)
    }

    /// A few inputs that are long or have large numbers, in which no small number passes for infinity.
    pub fn large(self) -> Vec<Case> {
        let random = &mut Random::new(1);
        let usual = self.ranges(4);
        let k = self.k.unwrap_or(0);
        let mut sizes = vec![([12, 14], 2 * k), ([30, 25], 3 * k), ([3, 2], 50 * k)];
        match (self.lists, self.numbers) {
            (Lists::Two, _) => sizes.extend([([120, 110], k), ([1100, 2], k), ([2, 1100], k)]),
            (_, None) => sizes.push(([120, 120], k)),
            (_, Some(_)) => sizes.push(([40, 40], k)),
        }
        let mut all: Vec<_> =
            sizes.into_iter().map(|(lengths, k)| self.random(random, lengths, usual, k)).collect();
        let Some(numbers) = self.numbers else {
            // Strings that share nothing, and strings that share all.
            for symbol in [1, 0] {
                all.push(self.random(random, [110, 110], [[0, 0], [symbol, symbol]], k));
            }
            return all;
        };
        let [x, y] =
            usual.map(|[least, _]| [if least < 0 { -numbers.large } else { least }, numbers.large]);
        // A weight must stay within reach of K.
        let ranges = [if self.k.is_some() { usual[0] } else { x }, y];
        all.extend(
            (2..8).map(|length| self.random(random, [length; 2], ranges, k * length as i64 / 8)),
        );
        all
    }

    fn random(
        self,
        random: &mut Random,
        [m, n]: [usize; 2],
        ranges: [[i64; 2]; 2],
        k: i64,
    ) -> Case {
        let n = match self.lists {
            Lists::One => 0,
            Lists::Two => n,
            Lists::Pairs => m,
        };
        Case { x: random.list(m, ranges[0]), y: random.list(n, ranges[1]), k, ..Case::default() }
    }
}
