//! The whole alignment: its totals and its columns.

use super::{ScoreTable, spell};
use crate::cell::{Arrow, Cell, Path};
use crate::input::Sequence;
use crate::settings::Choice;
use crate::settings::scoring::Mode;
use crate::table::DpTable;
use crate::text::{Text, count, percent};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Likeness {
    Identical,
    /// Different symbols that score above 0.
    Similar,
    Different,
    Gap,
}

impl Likeness {
    pub fn of(table: &ScoreTable, (cell, arrow): (Cell, Arrow)) -> Self {
        match arrow {
            Arrow::Diagonal if table.matches(cell) => Self::Identical,
            Arrow::Diagonal if table.pair(cell) > 0 => Self::Similar,
            Arrow::Diagonal => Self::Different,
            Arrow::Up | Arrow::Left => Self::Gap,
        }
    }

    /// As EMBOSS marks it.
    pub fn mark(self) -> &'static str {
        ["|", ":", ".", " "][self as usize]
    }

    pub fn class(self) -> &'static str {
        ["match", "shared", "plain", "quiet"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Totals {
    pub length: u64,
    pub identical: u64,
    /// Those that are identical count too.
    pub similar: u64,
    pub gaps: u64,
    pub longest_gap: u64,
}

impl Totals {
    pub fn count(table: &ScoreTable, path: &Path) -> Self {
        let pairs = path.diagonals(path.moves);
        let likeness = || pairs.iter().map(|&cell| Likeness::of(table, (cell, Arrow::Diagonal)));
        let corners = path.corners(0..path.moves);
        let gaps =
            corners.windows(2).map(|leg| (leg[0].i - leg[1].i).abs_diff(leg[0].j - leg[1].j));
        Self {
            length: path.moves as u64,
            identical: likeness().filter(|&pair| pair == Likeness::Identical).count() as u64,
            similar: likeness().filter(|&pair| pair != Likeness::Different).count() as u64,
            gaps: (path.moves - pairs.len()) as u64,
            longest_gap: gaps.max().unwrap_or(0) as u64,
        }
    }

    pub fn shares(&self) -> [(&'static str, u64); 3] {
        [("Identity", self.identical), ("Similarity", self.similar), ("Gaps", self.gaps)]
    }

    pub fn summary(&self) -> Text {
        let [identical, similar, gaps] = self.shares().map(|(_, part)| percent(part, self.length));
        say!(
            "{}: {} identical, {} similar, {} gaps",
            count(self.length, "column"),
            identical,
            similar,
            gaps
        )
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    /// The symbol of X and of Y, or a dash.
    pub symbols: [String; 2],
    /// Their places, counting from 1.
    pub places: [Option<usize>; 2],
    pub likeness: Likeness,
    /// The step that traces it.
    pub step: u64,
}

#[derive(Clone, Copy)]
pub struct WholeAlignment<'a> {
    pub table: &'a ScoreTable,
    pub path: &'a Path,
    pub totals: Totals,
}

impl ScoreTable {
    pub fn whole(&self) -> WholeAlignment<'_> {
        WholeAlignment { table: self, path: &self.path, totals: Totals::count(self, &self.path) }
    }

    /// Whether a step finds the best cell, between the filling and the way back.
    pub fn has_search(&self) -> bool {
        self.scoring.mode != Mode::Global
    }
}

impl WholeAlignment<'_> {
    /// Counting from 0, on the left.
    pub fn column(&self, number: usize) -> Column {
        let back = self.path.moves - 1 - number;
        let table = self.table;
        let (cell, arrow) = self.path.nth(back);
        let places =
            [(arrow != Arrow::Left).then_some(cell.i), (arrow != Arrow::Up).then_some(cell.j)];
        let symbol = |string: &Sequence, place: Option<usize>| match place {
            Some(place) if string.has_words() => string.long_label(place),
            Some(place) if string.spelling(place).len() == 1 && string.spelling(place) > " " => {
                string.spelling(place).into()
            }
            Some(place) => string.label(place),
            None => "-".into(),
        };
        Column {
            symbols: [symbol(&table.x, places[0]), symbol(&table.y, places[1])],
            places,
            likeness: Likeness::of(table, (cell, arrow)),
            step: table.cells() + u64::from(table.has_search()) + 1 + back as u64,
        }
    }

    /// "Score 292.5, global, with BLOSUM62, gap -10, extend -0.5".
    pub fn heading(&self) -> String {
        let score = spell(self.table.score());
        let scoring = &self.table.scoring;
        let part = match (scoring.mode, self.path.end, self.table.best) {
            (Mode::Local, from, to) if self.path.moves > 0 => {
                format!(", X[{}..{}] with Y[{}..{}]", from.i + 1, to.i, from.j + 1, to.j)
            }
            _ => String::new(),
        };
        format!("Score {score}, {}{part}; {}", scoring.mode.name(), scoring.summary())
    }
}
