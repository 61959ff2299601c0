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
        self.numbers.map_or([[0, self.letters.unwrap_or(letters) - 1]; 2], |numbers| numbers.usual)
    }

    /// Every input from a few symbols, by total length, and numbers by their size.
    pub fn small(self) -> Vec<Case> {
        let (variety, last_k) = match (self.lists, self.k) {
            (Lists::None, k) => (0, k.unwrap_or(0)),
            (Lists::One, None) if self.is_numeric() => (5, 0),
            (Lists::One, Some(_)) => (4, 9),
            (_, k) => (3, k.map_or(0, |_| 5)),
        };
        let stocks = self.ranges(3).map(|[least, greatest]| {
            Vec::from_iter((least.max(greatest.min(-1))..=greatest).take(variety))
        });

        let mut all = Vec::new();
        for total in self.lengths[0]..=self.lengths[1].min(7) {
            let lengths = (0..=total).map(|n| [total - n, n]).filter(|&[m, n]| match self.lists {
                Lists::None => total == 0,
                Lists::One | Lists::Grid => n == 0,
                Lists::Two => true,
                Lists::Pairs => m == n,
            });
            let count =
                |[m, n]: [usize; 2]| stocks[0].len().pow(m as u32) * stocks[1].len().pow(n as u32);
            let widths: Vec<_> = match self.lists {
                Lists::Grid => (1..=total).filter(|width| total % width == 0).map(Some).collect(),
                _ => vec![None],
            };
            if all.len()
                + lengths.clone().map(count).sum::<usize>() * (last_k as usize + 1) * widths.len()
                > MOST_SMALL
            {
                break;
            }
            let first = all.len();
            for [m, n] in lengths {
                let ys = lists(&stocks[1], n);
                for x in lists(&stocks[0], m) {
                    for (y, &width) in
                        ys.iter().flat_map(|y| widths.iter().map(move |width| (y, width)))
                    {
                        let cases = (0..=last_k).map(|k| Case {
                            x: x.clone(),
                            y: y.clone(),
                            k,
                            width,
                            ..Case::default()
                        });
                        all.extend(cases.filter(|case| self.objection(case).is_none()));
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
        let longest = self.lengths[1] as i64;
        let ranges = if self.lists == Lists::Grid {
            [[2, 4], [2, 5]]
        } else {
            [[longest - 3, longest], [3, 7]]
        };
        let lengths = ranges.map(|range| random.between(range) as usize);
        let k = random.between([0, self.k.unwrap_or(0)]);
        let ranges = self.ranges(random.between([2, 4]));
        self.random(random, lengths, ranges, k)
    }

    /// Long strings of many different letters, if it takes strings.
    pub fn varied(self) -> Vec<Case> {
        let random = &mut Random::new(2);
        let cases = if self.is_numeric() { 0 } else { 10 };
        (0..cases).map(|_| self.random(random, [60, 60], [[0, 25]; 2], 0)).collect()
    }

    /// The first seeded input from `seed` on whose K makes a table worth filling by hand.
    pub fn exercise(self, seed: u64) -> Case {
        let mut cases = (0..).map(|more| self.seeded(seed + more * 100_003));
        cases
            .find(|case| self.k.is_none() || (5..=14).contains(&case.k))
            .expect("some K is in range")
    }

    /// A few inputs that are long or have large numbers, in which no small number passes for infinity.
    pub fn large(self) -> Vec<Case> {
        let random = &mut Random::new(1);
        let usual = self.ranges(4);
        let k = self.k.unwrap_or(0);
        let mut sizes = vec![([12, 14], 2 * k), ([30, 25], 3 * k), ([3, 2], 50 * k)];
        match (self.lists, self.numbers) {
            (Lists::None, _) => {}
            (Lists::Two, _) => sizes.extend([([120, 110], k), ([1100, 2], k), ([2, 1100], k)]),
            (_, None) => sizes.push(([120, 120], k)),
            (_, Some(_)) => sizes.push(([40, 40], k)),
        }
        let mut all: Vec<_> =
            sizes.into_iter().map(|(lengths, k)| self.random(random, lengths, usual, k)).collect();
        let Some(numbers) = self.numbers else {
            // Strings that share nothing, and strings that share all.
            for symbol in [usual[1][1].min(1), 0] {
                all.push(self.random(random, [110, 110], [[0, 0], [symbol, symbol]], k));
            }
            return all;
        };
        let Some(large) = numbers.large else { return all };
        let [x, y] = usual.map(|[least, _]| [if least < 0 { -large } else { least }, large]);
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
        let width = (self.lists == Lists::Grid).then_some(n);
        let [m, n] = match self.lists {
            Lists::None => [0, 0],
            Lists::One => [m, 0],
            Lists::Two => [m, n],
            Lists::Pairs => [m, m],
            Lists::Grid => [m * n, 0],
        };
        let mut x = random.list(m, ranges[0]);
        if self.numbers.is_some_and(|numbers| numbers.are_distinct) {
            x = (0..m).filter(|&at| !x[..at].contains(&x[at])).map(|at| x[at]).collect();
        }
        Case { x, y: random.list(n, ranges[1]), k, width, ..Case::default() }
    }
}
