//! One input of a problem, and the smaller ones that are like it.

use super::{Lists, Shape};
use crate::rule::{Input, whole_number};

/// A letter is its place in the alphabet.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Case {
    pub x: Vec<i64>,
    pub y: Vec<i64>,
    pub k: i64,
    /// The length of a row, if X is a grid.
    pub width: Option<usize>,
    /// That alphabet, in order, unless it is A, B, C and so on.
    pub alphabet: Vec<String>,
}

impl Case {
    /// The input that these symbols are. It may be one that the statement excludes.
    pub fn read(shape: Shape, [x, y]: [&[String]; 2], k: i64, width: Option<usize>) -> Self {
        let x = if shape.lists == Lists::None { &[] } else { x };
        let y = if shape.has_y() { y } else { &[] };
        let k = if shape.k.is_some() { k } else { 0 };
        let numbers = |symbols: &[String]| {
            symbols.iter().map(|symbol| whole_number(symbol)).collect::<Option<_>>()
        };
        if let Some((x, y)) = numbers(x).zip(numbers(y)).filter(|_| shape.is_numeric()) {
            return Self { x, y, k, width, ..Self::default() };
        }
        let mut alphabet: Vec<_> = x.iter().chain(y).collect();
        alphabet.sort_unstable();
        alphabet.dedup();
        let place = |symbol| alphabet.partition_point(|known| *known < symbol) as i64;
        let [x, y] = [x, y].map(|symbols| symbols.iter().map(place).collect());
        Self { x, y, k, width, alphabet: alphabet.into_iter().cloned().collect() }
    }

    pub fn symbols(&self, shape: Shape) -> [Vec<String>; 2] {
        let spell = |&symbol: &i64| match shape.is_numeric() {
            true => symbol.to_string(),
            false if self.alphabet.is_empty() => char::from(b'A' + symbol as u8).into(),
            false => self.alphabet[symbol as usize].clone(),
        };
        [&self.x, &self.y].map(|string| string.iter().map(spell).collect())
    }

    /// Whether its symbols need commas between them.
    pub fn is_list(&self, shape: Shape) -> bool {
        shape.is_numeric() || self.alphabet.iter().any(|symbol| symbol.chars().count() != 1)
    }

    /// X and Y as their fields hold them.
    pub fn texts(&self, shape: Shape) -> [String; 2] {
        let [x, y] = self.symbols(shape);
        let separator = if self.is_list(shape) { ", " } else { "" };
        let rows = |width| {
            x.chunks(width).map(|row: &[String]| row.join(", ")).collect::<Vec<_>>().join("], [")
        };
        [
            self.width.map_or_else(|| x.join(separator), |width| format!("[[{}]]", rows(width))),
            y.join(separator),
        ]
    }

    /// The same for a rule with these `literals`.
    pub fn input(&self, shape: Shape, literals: &[String]) -> Input {
        let [x, y] = self.symbols(shape);
        let mut input = Input::new([&x, &y], self.is_list(shape), self.k, literals);
        input.width = self.width;
        input
    }

    /// The simpler inputs that are one change away, the boldest changes first.
    pub fn simpler(&self, shape: Shape) -> impl Iterator<Item = Self> {
        let is_short = self.x.len() + self.y.len() <= 24;
        let lowered = is_short.then(|| self.lowered(shape)).into_iter().flatten();
        let plain = (!self.alphabet.is_empty()
            && shape.letters.is_none()
            && self.x.iter().chain(&self.y).all(|&symbol| symbol < 26))
        .then(|| Self { alphabet: Vec::new(), ..self.clone() });
        let smaller_k = below(self.k, 0).map(|k| Self { k, ..self.clone() });
        let shortened = self.width.is_none().then(|| self.shortened(shape)).into_iter().flatten();
        plain
            .into_iter()
            .chain(shortened)
            .chain(self.smaller_grids())
            .chain(smaller_k)
            .chain(lowered)
    }

    /// Each way to leave a stretch out: all of a list, a half, a quarter and so on.
    fn shortened(&self, shape: Shape) -> impl Iterator<Item = Self> {
        let longest = self.x.len().max(self.y.len());
        let lengths = std::iter::successors(Some(longest), |length| Some(length / 2))
            .take_while(|&length| length > 0);
        let sides: &[[bool; 2]] = if shape.lists == Lists::Pairs {
            &[[true, true]]
        } else {
            &[[true, false], [false, true]]
        };
        let cuts = lengths.flat_map(move |length| {
            sides.iter().flat_map(move |&sides| {
                let whole = if sides[0] { self.x.len() } else { self.y.len() };
                (0..whole)
                    .step_by(length)
                    .map(move |start| (sides, start..whole.min(start + length)))
            })
        });
        // Those at the start come first: they are few, and often all that it takes.
        let (first, others): (Vec<_>, Vec<_>) = cuts.partition(|(_, stretch)| stretch.start == 0);
        first.into_iter().chain(others).map(|(sides, stretch)| {
            let mut case = self.clone();
            for (list, _) in
                [&mut case.x, &mut case.y].into_iter().zip(sides).filter(|(_, is_cut)| *is_cut)
            {
                list.drain(stretch.clone());
            }
            case
        })
    }

    /// Each way to leave out a row or a column of a grid.
    fn smaller_grids(&self) -> impl Iterator<Item = Self> {
        let (width, height) = self.width.map_or((0, 0), |width| (width, self.x.len() / width));
        let rows = (0..height).filter(move |_| height > 1).map(|row| (Some(row), None));
        let columns = (0..width).filter(move |_| width > 1).map(|column| (None, Some(column)));
        rows.chain(columns).map(move |(row, column)| {
            let kept = (0..self.x.len())
                .filter(|at| Some(at / width) != row && Some(at % width) != column);
            Self {
                x: kept.map(|at| self.x[at]).collect(),
                width: Some(width - usize::from(column.is_some())),
                ..self.clone()
            }
        })
    }

    /// Each way to make a symbol smaller: wherever it stands, in one place, or together with K.
    fn lowered(&self, shape: Shape) -> impl Iterator<Item = Self> {
        let m = self.x.len();
        let symbols = self.x.iter().chain(&self.y).copied().enumerate();
        symbols.flat_map(move |(place, old)| {
            let [least, greatest] =
                shape.numbers.map_or([0, 0], |numbers| numbers.usual[usize::from(place >= m)]);
            let least = 0.clamp(least, greatest);
            below(old, least).flat_map(move |new| {
                let changed = |is_changed: &dyn Fn(usize, i64) -> bool, k| {
                    let mut case = Self { k, ..self.clone() };
                    for (at, symbol) in case.x.iter_mut().chain(&mut case.y).enumerate() {
                        *symbol = if is_changed(at, *symbol) { new } else { *symbol };
                    }
                    case
                };
                let is_alike =
                    |at, symbol| symbol == old && (!shape.is_numeric() || (at < m) == (place < m));
                let lower_k = self.k - (old - new).abs();
                let with_k = (lower_k >= 0).then(|| changed(&|at, _| at == place, lower_k));
                [changed(&is_alike, self.k), changed(&|at, _| at == place, self.k)]
                    .into_iter()
                    .chain(with_k)
            })
        })
    }
}

/// Some numbers between `least` and `number`, ever nearer to it. A negative one rises.
fn below(number: i64, least: i64) -> impl Iterator<Item = i64> {
    let distance =
        if number < 0 { (number - least.min(0)).min(0) } else { (number - least.max(0)).max(0) };
    let distances = std::iter::successors(Some(distance), |distance| Some(distance / 2));
    distances.take_while(|&distance| distance != 0).map(move |distance| number - distance)
}
