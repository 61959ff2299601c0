//! What a learner can be asked about an alignment, and why a wrong answer is wrong.

use super::scores::{IMPOSSIBLE, ScoreTable};
use super::spell;
use crate::cell::{Arrow, Cell, CellExt};
use crate::text::Text;

const NOT_LARGEST: &str = "That is one of the sums, but not the largest.";
const COPIED: &str = "You copied a neighbour, and forgot to add the score of the new column.";

/// Values that a learner might give for a cell.
pub struct Guesses {
    pub right: i64,
    /// Each with the mistake that gives it. A mistake may happen to give the right value.
    pub wrong: Vec<(i64, &'static str)>,
}

impl ScoreTable {
    /// The rule, in a sentence or two.
    pub fn hint(&self) -> &'static str {
        match (self.scoring.is_affine(), self.is_local()) {
            (true, _) => {
                "Take the neighbour in all three tables. M adds the pair’s score to each. A gap table adds extend to its own, and gap to the others. The largest wins."
            }
            (_, true) => {
                "Work out three sums: the diagonal plus the pair’s score, above plus a gap, and left plus a gap. The largest wins, unless 0 is larger."
            }
            _ => {
                "Work out three sums: the diagonal plus the match or mismatch score, above plus a gap, and left plus a gap. The largest wins."
            }
        }
    }

    /// The scores that it takes to work out `cell`.
    pub fn givens(&self, cell: Cell) -> Text {
        let scores = self.scoring.scores;
        let gap = spell(self.scoring.scores.gap);
        let mismatch = spell(scores.mismatched.unwrap_or(IMPOSSIBLE));
        let pairs = self
            .entry(cell)
            .unwrap_or_else(|| say!("Match {}, mismatch {}", spell(scores.matched), mismatch));
        match self.scoring.is_affine() {
            true => say!("{}, gap {}, extend {}.", pairs, gap, spell(self.scoring.extend())),
            false => say!("{}, gap {}.", pairs, gap),
        }
    }

    /// With linear gaps, if the cell's three neighbours hold these values.
    pub fn guesses(&self, cell: Cell, neighbours: [i64; 3]) -> Guesses {
        let sums = Arrow::ALL
            .map(|arrow| Some(neighbours[arrow as usize] + self.gain(cell, arrow, arrow)?));
        let largest = sums.into_iter().flatten().max().unwrap_or(0);
        let right = if self.is_local() { largest.max(0) } else { largest };
        let mut guesses =
            vec![(largest, "A local alignment never goes below 0: it starts afresh.")];
        guesses.extend(sums.into_iter().flatten().map(|sum| (sum, NOT_LARGEST)));
        let scores = self.scoring.scores;
        let other = match self.matches(cell) {
            true => scores
                .mismatched
                .map(|score| (score, "You scored a mismatch, but the symbols match.")),
            false => Some((scores.matched, "You scored a match, but the symbols differ.")),
        };
        guesses.extend(
            other
                .filter(|_| self.scoring.matrix.is_none())
                .map(|(score, why)| (neighbours[0] + score, why)),
        );
        guesses.push((neighbours[self.arrow(cell) as usize], COPIED));
        Guesses { right, wrong: guesses }
    }

    /// The table of `cell` to ask about. With affine gaps they take turns.
    pub fn asked_table(&self, cell: Cell) -> Arrow {
        let arrow = Arrow::ALL[(cell.i + cell.j) % 3];
        if self.scoring.is_affine() && self.three(cell)[arrow as usize] == IMPOSSIBLE {
            Arrow::Up
        } else {
            arrow
        }
    }

    /// The name of a value, and what might be guessed for it.
    pub fn value_question(&self, cell: Cell, arrow: Arrow) -> (Text, Guesses) {
        if !self.scoring.is_affine() {
            return (
                self.name(cell, arrow),
                self.guesses(cell, Arrow::ALL.map(|way| self.value(cell.follow(way)))),
            );
        }
        let right = self.three(cell)[arrow as usize];
        let mut guesses = Vec::new();
        guesses.extend(
            Arrow::ALL
                .into_iter()
                .filter_map(|before| Some((self.offer(cell, arrow, before)?, NOT_LARGEST))),
        );
        let source = self.source(cell, arrow);
        if let Some(base) = self.base(cell, arrow, source) {
            let why = match source == arrow {
                true => "You opened a gap, but one that comes from its own table is extended.",
                false => "You extended a gap, but one that comes from another table is opened.",
            };
            if arrow != Arrow::Diagonal {
                guesses.push((base + self.gap(cell, arrow, source != arrow), why));
            }
            guesses.push((base, COPIED));
        }
        (self.name(cell, arrow), Guesses { right, wrong: guesses })
    }

    /// Where a value comes from, and whether each arrow, or with affine gaps each table, is a right
    /// answer. There is no such question where an alignment starts.
    pub fn source_question(&self, cell: Cell, arrow: Arrow) -> Option<(Text, [bool; 3])> {
        let name = self.name(cell, arrow);
        (!self.is_start(cell, arrow)).then(|| match self.scoring.is_affine() {
            true => {
                let is_best =
                    |before| self.offer(cell, arrow, before) == self.candidate(cell, arrow);
                (say!("Which table does {} get its score from?", name), Arrow::ALL.map(is_best))
            }
            false => {
                let is_best = |way| self.candidate(cell, way) == Some(self.value(cell));
                (say!("Which way gives {} its score?", name), Arrow::ALL.map(is_best))
            }
        })
    }
}
