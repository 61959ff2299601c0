//! The inputs that a rule is checked on.

use crate::rule::whole_number;

/// What a problem takes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    TwoStrings,
    OneString,
    /// X is a list of numbers.
    Numbers,
    /// X has weights, Y as many values, and K is a capacity.
    Items,
}

/// A letter is its place in the alphabet.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Case {
    pub x: Vec<i64>,
    pub y: Vec<i64>,
    pub k: i64,
}

impl Case {
    pub fn symbols(&self, shape: Shape) -> [Vec<String>; 2] {
        let spell = |&symbol: &i64| match shape.is_numeric() {
            true => symbol.to_string(),
            false => char::from(b'A' + symbol as u8).into(),
        };
        [&self.x, &self.y].map(|string| string.iter().map(spell).collect())
    }
}

impl Shape {
    pub fn is_numeric(self) -> bool {
        matches!(self, Self::Numbers | Self::Items)
    }

    /// Why these symbols are no input of this shape, if they are not.
    pub fn objection(self, x: &[&str], y: &[&str]) -> Option<String> {
        let is_amount = |symbol: &&str| whole_number(symbol).is_some_and(|number| number >= 0);
        match (self, x.iter().chain(y).find(|symbol| !is_amount(symbol))) {
            (Self::Items, Some(odd)) => {
                let odd: String = odd.chars().take(20).collect();
                Some(format!(
                    "Weights and values are lists of whole numbers, 0 or more, and “{odd}” is not one."
                ))
            }
            (Self::Items, None) if x.len() != y.len() => Some(format!(
                "Each item needs a weight and a value, but X has {} and Y has {}.",
                x.len(),
                y.len()
            )),
            _ => None,
        }
    }

    /// Every input from a few symbols, in order of total length.
    pub fn small(self) -> impl Iterator<Item = Case> {
        let (stock, longest): (&[i64], u32) = match self {
            Self::TwoStrings => (&[0, 1, 2], 6),
            Self::OneString => (&[0, 1, 2], 7),
            Self::Numbers => (&[1, 2, 3, 0, -1], 5),
            Self::Items => (&[1, 2, 3], 6),
        };
        let cases = move |total: u32| {
            // Where the symbols divide into X and Y, or for items the capacity.
            let ways = match self {
                Self::TwoStrings => total + 1,
                Self::Items => 6 * (1 - total % 2),
                Self::OneString | Self::Numbers => 1,
            } as usize;
            (0..ways * stock.len().pow(total)).map(move |number| {
                let digit = |place| stock[number / ways / stock.len().pow(place) % stock.len()];
                let mut x: Vec<_> = (0..total).rev().map(digit).collect();
                let way = number % ways;
                let length = x.len();
                let y = x.split_off(match self {
                    Self::TwoStrings => length - way,
                    Self::Items => length / 2,
                    Self::OneString | Self::Numbers => length,
                });
                Case { x, y, k: if self == Self::Items { way as i64 } else { 0 } }
            })
        };
        (0..=longest).flat_map(cases)
    }

    /// A larger input, which a solver can still try every possibility for.
    pub fn seeded(self, seed: u64) -> Case {
        let mut state = seed * 2_654_435_761 % 0x7fff_ffff;
        let mut below = |bound: i64| {
            state = state * 48_271 % 0x7fff_ffff;
            state as i64 % bound
        };
        let m = 4 + below(4);
        let n = 3 + below(5);
        let k = below(25);
        let letters = 2 + below(3);
        let mut some = |count, least, range| (0..count).map(|_| least + below(range)).collect();
        match self {
            Self::TwoStrings => Case { x: some(m, 0, letters), y: some(n, 0, letters), k: 0 },
            Self::OneString => Case { x: some(m + 3, 0, letters), ..Case::default() },
            Self::Numbers => Case { x: some(m + 3, -5, 20), ..Case::default() },
            Self::Items => Case { x: some(m, 1, 9), y: some(m, 1, 20), k },
        }
    }

    /// `case` without one symbol, or one item, in each way.
    pub fn shortened(self, case: &Case) -> impl Iterator<Item = Case> + use<> {
        let (case, m) = (case.clone(), case.x.len());
        (0..m + if self == Self::Items { 0 } else { case.y.len() }).map(move |place| {
            let mut case = case.clone();
            if place < m {
                case.x.remove(place);
            }
            if place >= m || self == Self::Items {
                case.y.remove(place.checked_sub(m).unwrap_or(place));
            }
            case
        })
    }
}
