//! A step as a question, with the reason why each wrong answer is wrong.

use crate::cell::{Arrow, Cell, CellExt};
use crate::lesson::{Lesson, Operation, Prompt, Table, calls};
use crate::picture::{Asked, Picture, Viewport};
use crate::settings::Decimal;
use crate::text::{Text, Tone};
use crate::views::align::questions::Guesses;
use crate::views::align::{ScoreTable, TABLES};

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

pub struct Ask {
    pub step: u64,
    pub kind: Kind,
    pub prompt: Prompt,
    /// For `Reads` and `Arrow` they are in the order of `Arrow::ALL`.
    pub answers: Vec<Answer>,
    /// Whether the words and figures beside the table would give it away.
    bare: bool,
}

const RULE: &str = "Compare the two lit symbols. A match takes the diagonal plus 1. A mismatch takes the larger of above and left.";
const WAY: &str = "Compare the two lit symbols. A match goes diagonally. A mismatch goes to the larger of above and left.";

fn answer(label: &str, right: bool, why: &str) -> Answer {
    Answer { label: label.into(), right, why: say!("{}", why) }
}

fn arrows(judge: impl Fn(Arrow) -> (bool, &'static str)) -> Vec<Answer> {
    let judged = |arrow: Arrow| {
        let (right, why) = judge(arrow);
        answer(arrow.label(), right, why)
    };
    Arrow::ALL.map(judged).into()
}

fn yes_or_no(labels: [&str; 2], yes: bool, why: &str) -> Vec<Answer> {
    [true, false]
        .map(|side| {
            answer(labels[usize::from(!side)], side == yes, if side == yes { "" } else { why })
        })
        .into()
}

/// The mistake that gives `value` for a cell, if its neighbours hold these and it is wrong.
pub fn mistake(matches: bool, [diagonal, up, left]: [i64; 3], value: i64) -> Option<&'static str> {
    let (least, most) = (up.min(left), up.max(left));
    let right = if matches { diagonal + 1 } else { most };
    (value != right).then_some(match matches {
        true if value == diagonal => "You forgot the 1. The symbols match, so the LCS grows.",
        true if value == most + 1 => {
            "You added 1 to a neighbour in place of the diagonal. That could use one of the two symbols twice."
        }
        true => "The symbols match, so start from the diagonal.",
        false if value == most + 1 => {
            "You added 1 on a mismatch. The symbols differ, so there is nothing new to keep."
        }
        false if value == least => {
            "You took the smaller neighbour, or the diagonal. We want the longest, so take the better cut."
        }
        false if value == diagonal => {
            "You took the diagonal on a mismatch. That drops both symbols, when only one must go."
        }
        false => "The symbols differ, so the value is copied from above or from the left.",
    })
}

/// Why backtracking may not leave `cell` by `arrow`, unless the move keeps the length.
pub fn wrong_way(table: &Table, cell: Cell, arrow: Arrow) -> Option<&'static str> {
    let keeps = table.value(cell.follow(arrow)) == table.value(cell);
    match (arrow, table.matches(cell)) {
        (Arrow::Diagonal, true) => None,
        (Arrow::Diagonal, false) => Some(
            "You took the diagonal on a mismatch. That is only for a match, where a symbol is kept.",
        ),
        _ if keeps => None,
        (_, true) => Some("The symbols match, and going that way would lose the match."),
        (_, false) => {
            Some("You took the smaller neighbour. The value cannot have come from there.")
        }
    }
}

const TIE: &str = "It is a tie, so either way would do. ";

fn way(table: &Table, cell: Cell) -> Vec<Answer> {
    arrows(|arrow| match wrong_way(table, cell, arrow) {
        None if table.matches(cell) && arrow != Arrow::Diagonal => (
            false,
            "That way keeps the length too. But the symbols match, and the method always takes a match.",
        ),
        None => (true, if table.is_tie(cell) { TIE } else { "" }),
        Some(why) => (false, why),
    })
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

/// About the score of `cell`, or if that is `wanted` about where it comes from.
fn about_score(
    table: &ScoreTable,
    cell: Cell,
    arrow: Arrow,
    wanted: Kind,
) -> (Kind, Prompt, Vec<Answer>) {
    let (kind, words, answers) =
        match table.source_question(cell, arrow).filter(|_| wanted == Kind::Arrow) {
            Some((words, right)) => {
                let labels = table.scoring.is_affine().then_some(TABLES);
                let is_tied = right.iter().filter(|&&right| right).count() > 1;
                let mut answers = arrows(|arrow| match right[arrow as usize] {
                    true => (true, if is_tied { TIE } else { "" }),
                    false => {
                        (false, "That way gives less. Add each way’s own score before you compare.")
                    }
                });
                answers
                    .iter_mut()
                    .zip(labels.into_iter().flatten())
                    .for_each(|(answer, label)| answer.label = label.into());
                (if labels.is_some() { Kind::Table } else { Kind::Arrow }, words, answers)
            }
            None => {
                let (name, guesses) = table.value_question(cell, arrow);
                (Kind::Value, say!("What goes in {}?", name), values(guesses))
            }
        };
    let words = say!("{} {}", words, table.givens(cell));
    (kind, Prompt { words, hint: table.hint(), cell: Some(cell) }, answers)
}

impl Ask {
    /// The question about `step`. One that writes a cell can be of any of three kinds.
    pub fn new(lesson: &dyn Lesson, step: u64, wanted: Kind) -> Option<Self> {
        let about = |cell: Cell, template, hint| Prompt {
            words: say!(template, cell),
            hint,
            cell: Some(cell),
        };
        let operation = lesson.operation(step)?;
        let bare = matches!(operation, Operation::Trace(..));
        let (kind, prompt, answers) = match operation {
            Operation::Fill(table, cell) if wanted == Kind::Reads => {
                let why = match table.matches(cell) {
                    true => {
                        "The symbols match, so both are used up. Which one cell has neither of them?"
                    }
                    false => {
                        "The symbols differ, so one must go, and either may be the one. Which cells drop just one?"
                    }
                };
                let answers = arrows(|arrow| (table.reads(cell).contains(&arrow), why));
                (wanted, about(cell, "Which cells does {} read?", RULE), answers)
            }
            Operation::Fill(table, cell) if wanted == Kind::Arrow => {
                (wanted, about(cell, "Which way does the arrow of {} go?", WAY), way(table, cell))
            }
            Operation::Fill(table, cell) | Operation::Return(table, cell) => {
                let around = Arrow::ALL.map(|arrow| table.value(cell.follow(arrow)));
                let judge = |value| {
                    let why = mistake(table.matches(cell), around, value);
                    answer(&value.to_string(), why.is_none(), why.unwrap_or_default())
                };
                let answers = ((around[0] - 1).max(0)..).take(4).map(judge).collect();
                (Kind::Value, about(cell, "What goes in the marked cell, {}?", RULE), answers)
            }
            Operation::Move(table, cell) => (
                Kind::Arrow,
                about(cell, "Which way does the path leave {}?", WAY),
                way(table, cell),
            ),
            Operation::Call(cell, hit) => {
                let words = say!("The next call is lcs({}, {}). Is it a memo hit?", cell.i, cell.j);

                let why = match hit {
                    true => {
                        "An earlier call has been here, and finished. Nothing needs working out again."
                    }
                    false => "The memo has only what earlier calls stored, and none has been here.",
                };
                (
                    Kind::Hit,
                    Prompt { words, hint: calls::HIT_HINT, cell: Some(cell) },
                    yes_or_no(["Hit", "Not a hit"], hit, why),
                )
            }
            Operation::Score(table, cell) => {
                about_score(table, cell, table.asked_table(cell), wanted)
            }
            Operation::Trace(table, cell, arrow) => about_score(table, cell, arrow, Kind::Arrow),
            Operation::Number(prompt, value) => {
                // The right one is not always in the same place.
                let values = ((value - (step % 4) as i64).max(0)..).take(4);
                let judge = |other: i64| {
                    answer(
                        &other.to_string(),
                        other == value,
                        if other == value { "" } else { prompt.hint },
                    )
                };
                let answers = values.map(judge).collect();
                (Kind::Value, prompt, answers)
            }
            Operation::Whether(prompt, yes) => {
                let answers = yes_or_no(["Yes", "No"], yes, prompt.hint);
                (Kind::Prediction, prompt, answers)
            }
        };
        Some(Self { step, kind, prompt, answers, bare })
    }

    /// The frame of the step before, with the cell in question marked.
    pub fn draw(
        &self,
        lesson: &dyn Lesson,
        viewport: &Viewport,
        typed: &str,
        chosen: [bool; 3],
    ) -> Picture {
        let mut viewport = viewport.clone();
        let text = if typed.is_empty() { "?" } else { typed };
        viewport.follow();
        viewport.asked = self.prompt.cell.map(|cell| Asked { cell, text: text.into(), chosen });
        let mut picture = lesson.draw(self.step - 1, &viewport);
        if viewport.asked.is_some() {
            picture.legend.retain(|(tone, _)| matches!(tone, Tone::Path | Tone::Match));
            picture.legend.insert(0, (Tone::Write, "In question"));
            for panel in &mut picture.panels {
                panel.lines.retain(|line| !line.invites_pointing());
            }
        }
        if self.bare {
            picture.figures.clear();
            // The three tables of affine gaps keep their names.
            picture.panels.retain(|_| self.kind == Kind::Table);
        }
        picture
    }
}
