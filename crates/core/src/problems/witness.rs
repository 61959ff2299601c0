//! What an answer stands for: the thing itself.

use super::Case;
use crate::Cell;
use crate::rule::Evaluation;

/// A path through the solution's table, from the answer's cell to a base case.
pub struct Traced<'a> {
    pub run: &'a Evaluation,
    pub case: &'a Case,
    pub path: &'a [Cell],
    pub x: &'a [String],
    pub y: &'a [String],
}

/// What an answer stands for: some words, and then symbols or short phrases.
#[derive(Debug, PartialEq)]
pub struct Witness {
    pub what: &'static str,
    pub parts: Vec<String>,
    /// Whether the parts spell a string, and are no list.
    pub is_string: bool,
    pub thing: Option<Thing>,
}

impl Witness {
    pub(super) fn string(what: &'static str, parts: impl Iterator<Item = String>) -> Self {
        Self { what, parts: parts.collect(), is_string: true, thing: None }
    }

    pub(super) fn list(what: &'static str, parts: impl Iterator<Item = String>) -> Self {
        Self { is_string: false, ..Self::string(what, parts) }
    }

    /// A list of numbers, with its drawing.
    pub(super) fn numbers<T: ToString>(what: &'static str, numbers: &[T], thing: Thing) -> Self {
        Self { thing: Some(thing), ..Self::list(what, numbers.iter().map(T::to_string)) }
    }
}

impl Traced<'_> {
    /// Each move as the cell that it leaves and the one that it reaches, from the base case's end.
    pub(super) fn moves(&self) -> impl DoubleEndedIterator<Item = (Cell, Cell)> {
        self.path.windows(2).rev().map(|pair| (pair[0], pair[1]))
    }

    /// The numbers of X at these `places`.
    pub(super) fn taken(&self, what: &'static str, places: Vec<usize>) -> Witness {
        Witness::numbers(
            what,
            &places.iter().map(|&place| self.case.x[place]).collect::<Vec<_>>(),
            Thing::Taken(places),
        )
    }

    /// How the answer's interval divides, and then each of its parts. A value comes from two of those.
    pub(super) fn splits(&self) -> Vec<Split> {
        let mut splits = Vec::new();
        let mut open = Vec::from_iter(self.path.first().map(|&cell| (cell, 0)));
        while let Some((cell, depth)) = open.pop() {
            if let [left, right] = self.run.sources(cell)[..] {
                splits.push(Split { from: cell.i, at: left.j, to: cell.j, depth });
                open.extend([(right, depth + 1), (left, depth + 1)]);
            }
        }
        splits
    }

    pub(super) fn end(&self) -> Cell {
        self.path.last().copied().unwrap_or_default()
    }
}

/// A part of a list from one place up to another, and the place at which the best way divides it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Split {
    pub from: usize,
    pub at: usize,
    pub to: usize,
    /// How many others it lies within.
    pub depth: usize,
}

/// What there is to draw.
#[derive(Clone, Debug, PartialEq)]
pub enum Thing {
    /// The sides of squares that make a rectangle.
    Squares(Vec<i64>),
    /// The places in X of the numbers that are taken.
    Taken(Vec<usize>),
    /// The lengths of a rod's pieces.
    Pieces(Vec<usize>),
    /// Some ways to pay.
    Coins(Vec<Vec<i64>>),
    Brackets(Vec<Split>),
    Tree(Vec<Split>),
    Path(Vec<Cell>),
}
