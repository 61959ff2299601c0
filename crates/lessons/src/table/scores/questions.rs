//! What a learner can be asked about an alignment, and why a wrong answer is wrong.

use super::{IMPOSSIBLE, ScoreTable, TABLES, spell};
use crate::cell::{Arrow, Cell, CellExt, Path};
use crate::settings::Decimal;
use crate::settings::scoring::Mode;
use crate::table::question::{
    About, Answer, Case, Kind, MultipleChoice, Nature, Prompt, TIE, answer, arrows,
};
use crate::table::{DpTable, Fillable, Typing};
use crate::text::{Notation, Text, strong};

const NOT_LARGEST: &str = "That is one of the sums, but not the largest.";
const COPIED: &str = "You copied a neighbour, and forgot to add the score of the new column.";

/// Values that a learner might give for a cell.
struct Guesses {
    right: i64,
    /// Each with the mistake that gives it. A mistake may happen to give the right value.
    wrong: Vec<(i64, &'static str)>,
}

/// In ascending order, each once.
fn values(Guesses { right, wrong }: Guesses) -> Vec<Answer> {
    let mut distinct = vec![(right, "")];
    for (value, why) in wrong {
        let place = distinct.partition_point(|(other, _)| *other < value);
        if distinct.get(place).is_none_or(|(other, _)| *other != value) {
            distinct.insert(place, (value, why));
        }
    }
    distinct
        .iter()
        .map(|&(value, why)| answer(&Decimal(value).print(), value == right, why))
        .collect()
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
    fn givens(&self, cell: Cell) -> Text {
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
    fn guesses(&self, cell: Cell, neighbours: [i64; 3]) -> Guesses {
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
    fn asked_table(&self, cell: Cell) -> Arrow {
        let arrow = Arrow::ALL[(cell.i + cell.j) % 3];
        if self.scoring.is_affine() && self.three(cell)[arrow as usize] == IMPOSSIBLE {
            Arrow::Up
        } else {
            arrow
        }
    }

    /// The name of a value, and what might be guessed for it.
    fn value_question(&self, cell: Cell, arrow: Arrow) -> (Text, Guesses) {
        if !self.scoring.is_affine() {
            return (
                self.name_in(cell, arrow),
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
        let source = self.source_table(cell, arrow);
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
        (self.name_in(cell, arrow), Guesses { right, wrong: guesses })
    }

    /// Where a value comes from, and whether each arrow, or with affine gaps each table, is a right
    /// answer. There is no such question where an alignment starts.
    fn source_question(&self, cell: Cell, arrow: Arrow) -> Option<(Text, [bool; 3])> {
        let name = self.name_in(cell, arrow);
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

    /// The cell that a step can be asked about, and with affine gaps its table.
    pub(super) fn asked(&self, about: About) -> Option<(Cell, Arrow)> {
        match about {
            About::Fill(cell) | About::Return(cell) => Some((cell, self.asked_table(cell))),
            About::Move(number) if number >= self.overhang() => {
                Some(self.path.nth(number)).filter(|(cell, _)| !cell.is_base())
            }
            _ => None,
        }
    }

    pub(super) fn nature_of(&self, cell: Cell) -> Nature {
        let is_best = |&arrow: &Arrow| self.candidate(cell, arrow) == Some(self.value(cell));
        let case = match Arrow::ALL.into_iter().filter(is_best).count() {
            2.. => Case::Tie,
            _ if self.matches(cell) => Case::Match,
            _ => Case::Mismatch,
        };
        Nature::new(case, !self.is_local() || self.value(cell) > 0)
    }

    /// About the score of `cell`, or if that is `wanted` about where it comes from.
    pub(super) fn question_on(&self, cell: Cell, arrow: Arrow, wanted: Kind) -> MultipleChoice {
        let prompt = |words: Text| Prompt {
            words: say!("{} {}", words, self.givens(cell)),
            hint: self.hint(),
            cell: Some(cell),
        };
        let Some((words, right)) =
            self.source_question(cell, arrow).filter(|_| wanted == Kind::Arrow)
        else {
            let (name, guesses) = self.value_question(cell, arrow);
            return MultipleChoice::new(
                Kind::Value,
                prompt(say!("What goes in {}?", name)),
                values(guesses),
            );
        };
        let is_tied = right.iter().filter(|&&right| right).count() > 1;
        let mut answers = arrows(|arrow| match right[arrow as usize] {
            true => (true, if is_tied { TIE } else { "" }),
            false => (false, "That way gives less. Add each way’s own score before you compare."),
        });
        if !self.scoring.is_affine() {
            return MultipleChoice::new(Kind::Arrow, prompt(words), answers);
        }
        answers.iter_mut().zip(TABLES).for_each(|(answer, label)| answer.label = label.into());
        MultipleChoice::new(Kind::Table, prompt(words), answers)
    }
}

impl Fillable for ScoreTable {
    fn typing(&self) -> Typing {
        Typing::Scores
    }

    fn prompt(&self, cell: Cell, _: Notation) -> Text {
        say!("{} What is the best score for {}?", self.givens(cell), cell)
    }

    fn mistake(&self, cell: Cell, held: &dyn Fn(Cell) -> i64, value: i64) -> Option<&'static str> {
        let guesses = self.guesses(cell, Arrow::ALL.map(|arrow| held(cell.follow(arrow))));
        let slip = guesses.wrong.iter().find(|(guess, _)| *guess == value);
        (value != guesses.right).then(|| slip.map_or(self.hint(), |(_, why)| why))
    }

    fn start(&self) -> Cell {
        self.best
    }

    fn is_end(&self, cell: Cell) -> bool {
        if self.scoring.mode == Mode::Overlap {
            cell.is_base()
        } else {
            self.is_start(cell, Arrow::Diagonal)
        }
    }

    fn wrong_way(&self, cell: Cell, arrow: Arrow) -> Option<&'static str> {
        match self.candidate(cell, arrow) {
            Some(score) if score == self.value(cell) => None,
            Some(_) => Some("That neighbour plus its move gives less than this cell holds."),
            None => Some("No column can be written that way."),
        }
    }

    fn progress(&self, path: &Path, _: Notation) -> Text {
        match self.is_end(path.end) {
            true => say!(
                "Your path is a best one. Its columns add up to {}.",
                strong(&spell(self.score()))
            ),
            false => say!("You are at {}. {} Which way now?", path.end, self.givens(path.end)),
        }
    }
}
