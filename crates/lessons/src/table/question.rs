//! What a learner can be asked about a step, as plain data.

use crate::cell::{Arrow, Cell};
use crate::text::Text;

/// What a step does in a table.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum About {
    /// Writes a cell.
    Fill(Cell),
    /// The same, after calls that have already shown which cells it reads.
    Return(Cell),
    /// Makes a move back, after so many others.
    Move(usize),
    /// Calls for a cell, which the memo has or has not.
    Call(Cell, bool),
    /// Writes a cell, which memoization needs or does not.
    Needed(Cell, bool),
}

/// What is special about a step.
#[derive(Clone, Copy, PartialEq)]
pub enum Case {
    Match,
    /// A match with a neighbour larger than its diagonal, which invites adding 1 to that.
    LowMatch,
    Mismatch,
    Tie,
    /// A tie above the diagonal's value, which invites taking that.
    HighTie,
    Yes,
    No,
    Number,
    /// A number from another case of the rule than the first one's.
    OtherNumber,
    /// A number at the end of its phase.
    LastNumber,
}

#[derive(Clone, Copy)]
pub struct Nature {
    pub case: Case,
    /// Equal for numbers that come from the same case of a rule.
    pub branch: usize,
    /// Whether it has more than zeros to work with.
    pub is_instructive: bool,
}

impl Nature {
    pub fn new(case: Case, is_instructive: bool) -> Self {
        Self { case, branch: 0, is_instructive }
    }

    pub fn whether(yes: bool) -> Self {
        Self::new(if yes { Case::Yes } else { Case::No }, true)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Value,
    /// Several answers are chosen together.
    Reads,
    Arrow,
    /// Which of the three tables of affine gaps.
    Table,
    Hit,
    Prediction,
}

pub struct Answer {
    pub label: String,
    pub right: bool,
    /// Why it is wrong, or a remark on its being right.
    pub why: Text,
}

/// A question in a lesson's own words.
pub struct Prompt {
    pub words: Text,
    /// The rule that settles it.
    pub hint: &'static str,
    /// The cell of the table that it is about.
    pub cell: Option<Cell>,
}

pub struct MultipleChoice {
    pub kind: Kind,
    pub prompt: Prompt,
    /// For `Reads` and `Arrow` they are in the order of `Arrow::ALL`.
    pub answers: Vec<Answer>,
    /// Whether the words and figures beside the table would give it away.
    pub is_bare: bool,
}

impl MultipleChoice {
    pub fn new(kind: Kind, prompt: Prompt, answers: Vec<Answer>) -> Self {
        Self { kind, prompt, answers, is_bare: false }
    }

    /// Four numbers in a row. The right one is not always in the same place, which `turn` decides.
    pub fn number(prompt: Prompt, right: i64, turn: u64) -> Self {
        let why = |value| if value == right { "" } else { prompt.hint };
        let values = ((right - (turn % 4) as i64).max(0)..).take(4);
        let answers =
            values.map(|value| answer(&value.to_string(), value == right, why(value))).collect();
        Self::new(Kind::Value, prompt, answers)
    }

    /// The right value among the first three `slips` that differ, in rising order.
    pub fn among_slips(
        prompt: Prompt,
        right: i64,
        slips: &[(i64, &'static str)],
        spell: fn(i64) -> String,
    ) -> Self {
        let mut values = vec![(right, "")];
        for slip in slips {
            if values.len() < 4 && values.iter().all(|(value, _)| *value != slip.0) {
                values.push(*slip);
            }
        }
        values.sort_unstable();
        let answers =
            values.into_iter().map(|(value, why)| answer(&spell(value), value == right, why));
        Self::new(Kind::Value, prompt, answers.collect())
    }

    pub fn whether(prompt: Prompt, yes: bool) -> Self {
        let answers = yes_or_no(["Yes", "No"], yes, prompt.hint);
        Self::new(Kind::Prediction, prompt, answers)
    }
}

pub const TIE: &str = "It is a tie, so either way would do. ";
pub const HIT_HINT: &str =
    "A call is a hit if an earlier one has already stored a value in its cell.";

pub fn answer(label: &str, right: bool, why: &str) -> Answer {
    Answer { label: label.into(), right, why: say!("{}", why) }
}

pub fn arrows(judge: impl Fn(Arrow) -> (bool, &'static str)) -> Vec<Answer> {
    let judged = |arrow: Arrow| {
        let (right, why) = judge(arrow);
        answer(arrow.label(), right, why)
    };
    Arrow::ALL.map(judged).into()
}

pub fn yes_or_no(labels: [&str; 2], yes: bool, why: &str) -> Vec<Answer> {
    [true, false]
        .map(|side| {
            answer(labels[usize::from(!side)], side == yes, if side == yes { "" } else { why })
        })
        .into()
}
