//! How an alignment is scored, as people type it.

pub use lcs_lab_core::algo::affine::Mode;
use lcs_lab_core::algo::alignment::Scores;
pub use lcs_lab_core::algo::substitution::Matrix;

use super::decimal::{Decimal, split_sign};
use super::{Choice, Name};

/// Named values of the first three scores.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Preset {
    Usual,
    EditDistance,
    Lcs,
}

impl Preset {
    pub const ALL: [Self; 3] = [Self::Usual, Self::EditDistance, Self::Lcs];

    pub fn label(self) -> &'static str {
        match self {
            Self::Usual => "Usual",
            Self::EditDistance => "Edit distance",
            Self::Lcs => "LCS",
        }
    }

    pub fn scoring(self) -> Scoring {
        let one = Decimal::ONE;
        let scores = match self {
            Self::Usual => Scores { matched: one, mismatched: Some(-one), gap: -one },
            Self::EditDistance => Scores { matched: 0, mismatched: Some(-one), gap: -one },
            Self::Lcs => Scores { matched: one, mismatched: None, gap: 0 },
        };
        Scoring { scores, extend: None, matrix: None, mode: Mode::Global }
    }
}

pub const MODES: [(Mode, &str); 3] =
    [(Mode::Global, "Global"), (Mode::Local, "Local"), (Mode::Overlap, "Overlap")];

/// Each with its name and its authors.
pub const MATRICES: [(Matrix, &str, &str); 4] = [
    (Matrix::Blosum62, "BLOSUM62", "Henikoff and Henikoff, 1992"),
    (Matrix::Blosum50, "BLOSUM50", "Henikoff and Henikoff, 1992"),
    (Matrix::Pam250, "PAM250", "Dayhoff, Schwartz and Orcutt, 1978"),
    (Matrix::DnaFull, "DNAfull", "Todd Lowe, 1992"),
];

/// A matrix's name and its authors.
pub fn describe(matrix: Matrix) -> (&'static str, &'static str) {
    let found = MATRICES.iter().find(|known| known.0 == matrix);
    found.map_or(("", ""), |&(_, name, authors)| (name, authors))
}

/// Four million columns of this size still fit in 64 bits.
const LARGEST: Decimal = Decimal::whole(1_000_000);

/// Scores are in the millionths of a [`Decimal`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scoring {
    pub scores: Scores,
    /// Without it, each symbol of a gap scores alike.
    extend: Option<i64>,
    pub matrix: Option<Matrix>,
    pub mode: Mode,
}

impl Default for Scoring {
    fn default() -> Self {
        Preset::Usual.scoring()
    }
}

fn is_minus_infinity(text: &str) -> bool {
    let (negative, rest) = split_sign(text);
    negative && ["inf", "infinity", "∞"].iter().any(|name| name.eq_ignore_ascii_case(rest))
}

impl Scoring {
    /// Sets one of [`Name::SCORING`], or restores its default. `None` means that `text` is no value for it.
    pub fn set(&mut self, name: Name, text: Option<&str>) -> Option<()> {
        let default = Self::default().get(name).unwrap_or_default();
        let text = text.unwrap_or(&default);
        let value =
            Decimal::parse(text).map(|value| value.0).filter(|value| value.abs() <= LARGEST.0);
        match name {
            Name::Match => self.scores.matched = value?,
            Name::Mismatch if is_minus_infinity(text) => self.scores.mismatched = None,
            Name::Mismatch => self.scores.mismatched = Some(value?),
            Name::Gap => self.scores.gap = value?,
            Name::Extend if text.is_empty() => self.extend = None,
            Name::Extend => self.extend = Some(value?),
            Name::Matrix => self.matrix = Choice::named(text)?,
            _ => self.mode = Mode::named(text)?,
        }
        Some(())
    }

    pub fn get(&self, name: Name) -> Option<String> {
        let value = match name {
            Name::Match => Some(self.scores.matched),
            Name::Mismatch => self.scores.mismatched,
            Name::Gap => Some(self.scores.gap),
            Name::Extend => Some(self.extend?),
            Name::Matrix => return Some(self.matrix.name().into()),
            _ => return Some(self.mode.name().into()),
        };
        Some(value.map_or("-inf".into(), |value| Decimal(value).print()))
    }

    /// The score that is in force.
    pub fn in_force(&self, name: Name) -> String {
        self.get(name).unwrap_or_else(|| Decimal(self.extend()).print())
    }

    pub fn extend(&self) -> i64 {
        self.extend.unwrap_or(self.scores.gap)
    }

    pub fn is_affine(&self) -> bool {
        self.extend() != self.scores.gap
    }

    /// Whether the three scores say it all.
    pub fn is_basic(&self) -> bool {
        (self.extend, self.matrix, self.mode) == (None, None, Mode::Global)
    }

    /// The preset that has these scores, in any mode.
    pub fn preset(&self) -> Option<Preset> {
        let preset = Preset::ALL.into_iter().find(|preset| preset.scoring().scores == self.scores);
        preset.filter(|_| self.matrix.is_none() && !self.is_affine())
    }

    /// "BLOSUM62, gap -10, extend -0.5".
    pub fn summary(&self) -> String {
        let names = &Name::SCORING
            [if self.matrix.is_some() { 2 } else { 0 }..3 + usize::from(self.is_affine())];
        let scores = names.iter().map(|name| format!("{} {}", name.name(), self.in_force(*name)));
        let matrix = self.matrix.map(|matrix| describe(matrix).0.into());
        matrix.into_iter().chain(scores).collect::<Vec<String>>().join(", ")
    }
}

/// What is wrong with a score that was refused, to follow "is".
pub fn fault(text: &str) -> &'static str {
    let digits = split_sign(text).1;
    let marks = digits.bytes().filter(|byte| !byte.is_ascii_digit()).count();
    if is_minus_infinity(text) {
        "only for mismatch"
    } else if digits.len() > marks && marks == usize::from(digits.contains(['.', ','])) {
        "past a score’s limits of a million and six decimals"
    } else {
        "not a number"
    }
}
