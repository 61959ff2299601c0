//! What a learner can be asked about the LCS table, and why a wrong answer is wrong.

use super::LcsTable;
use crate::cell::{Arrow, Cell, CellExt, Path};
use crate::table::question::{
    About, Answer, Case, HIT_HINT, Kind, MultipleChoice, Nature, Prompt, TIE, answer, arrows,
    yes_or_no,
};
use crate::table::{DpTable, Fillable, Reads, Typing, answer, quote};
use crate::text::{Notation, Text};

const RULE: &str = "Compare the two lit symbols. A match takes the diagonal plus 1. A mismatch takes the larger of above and left.";
const WAY: &str = "Compare the two lit symbols. A match goes diagonally. A mismatch goes to the larger of above and left.";

fn case_of(table: &LcsTable, cell: Cell) -> Case {
    let (up, left) = table.neighbours(cell);
    match (table.matches(cell), up.max(left) > table.value(cell.follow(Arrow::Diagonal))) {
        (true, true) => Case::LowMatch,
        (true, false) => Case::Match,
        _ if up != left => Case::Mismatch,
        (_, true) => Case::HighTie,
        _ => Case::Tie,
    }
}

pub fn nature(table: &LcsTable, about: About) -> Nature {
    match about {
        About::Fill(cell) | About::Return(cell) => {
            Nature::new(case_of(table, cell), table.value(cell) > 0)
        }
        About::Move(number) => match table.path.nth(number) {
            (_, Arrow::Diagonal) => Nature::new(Case::Match, true),
            (cell, _) => Nature::new(case_of(table, cell), true),
        },
        About::Call(_, yes) | About::Needed(_, yes) => Nature::whether(yes),
    }
}

pub fn question(
    table: &LcsTable,
    about: About,
    wanted: Kind,
    notation: Notation,
) -> MultipleChoice {
    let prompt = |cell, template, hint| Prompt {
        words: say!(template, notation.cell(cell)),
        hint,
        cell: Some(cell),
    };
    match about {
        About::Fill(cell) if wanted == Kind::Reads => {
            let why = match table.matches(cell) {
                true => {
                    "The symbols match, so both are used up. Which one cell has neither of them?"
                }
                false => {
                    "The symbols differ, so one must go, and either may be the one. Which cells drop just one?"
                }
            };
            let answers = arrows(|arrow| (table.reads(cell).contains(&arrow), why));
            MultipleChoice::new(wanted, prompt(cell, "Which cells does {} read?", RULE), answers)
        }
        About::Fill(cell) if wanted == Kind::Arrow => MultipleChoice::new(
            wanted,
            prompt(cell, "Which way does the arrow of {} go?", WAY),
            way(table, cell),
        ),
        About::Fill(cell) | About::Return(cell) => {
            let around = Arrow::ALL.map(|arrow| table.value(cell.follow(arrow)));
            let judge = |value| {
                let why = table.mistake(cell, &|other| table.value(other), value);
                answer(&value.to_string(), why.is_none(), why.unwrap_or_default())
            };
            let answers = ((around[0] - 1).max(0)..).take(4).map(judge).collect();
            MultipleChoice::new(
                Kind::Value,
                prompt(cell, "What goes in the marked cell, {}?", RULE),
                answers,
            )
        }
        About::Move(number) => {
            let cell = table.path.nth(number).0;
            MultipleChoice::new(
                Kind::Arrow,
                prompt(cell, "Which way does the path leave {}?", WAY),
                way(table, cell),
            )
        }
        About::Call(cell, is_hit) => {
            let words = say!("The next call is lcs({}, {}). Is it a memo hit?", cell.i, cell.j);
            let why = match is_hit {
                true => {
                    "An earlier call has been here, and finished. Nothing needs working out again."
                }
                false => "The memo has only what earlier calls stored, and none has been here.",
            };
            let prompt = Prompt { words, hint: HIT_HINT, cell: Some(cell) };
            MultipleChoice::new(Kind::Hit, prompt, yes_or_no(["Hit", "Not a hit"], is_hit, why))
        }
        About::Needed(cell, yes) => {
            let hint = "Work back from the last cell. A match asks only for its diagonal, and a mismatch for above and left.";
            MultipleChoice::whether(
                prompt(
                    cell,
                    "Tabulation solves {} next. Does memoization ever need that cell?",
                    hint,
                ),
                yes,
            )
        }
    }
}

fn way(table: &LcsTable, cell: Cell) -> Vec<Answer> {
    arrows(|arrow| match table.wrong_way(cell, arrow) {
        None if table.matches(cell) && arrow != Arrow::Diagonal => (
            false,
            "That way keeps the length too. But the symbols match, and the method always takes a match.",
        ),
        None => (true, if table.is_tie(cell) { TIE } else { "" }),
        Some(why) => (false, why),
    })
}

impl Fillable for LcsTable {
    fn typing(&self) -> Typing {
        Typing::Lengths
    }

    fn prompt(&self, cell: Cell, notation: Notation) -> Text {
        say!("What is the LCS length of {}?", self.prefixes(cell, notation))
    }

    fn mistake(&self, cell: Cell, held: &dyn Fn(Cell) -> i64, value: i64) -> Option<&'static str> {
        let [diagonal, up, left] = Arrow::ALL.map(|arrow| held(cell.follow(arrow)));
        let matches = self.matches(cell);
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

    fn judge_answer(&self, text: &str) -> Option<(bool, Text)> {
        let best = self.length();
        let symbols = answer::symbols(text, self.x.unit);
        let [in_x, in_y] =
            [&self.x, &self.y].map(|string| answer::is_subsequence_of(&symbols, string));
        let worth = match (in_x, in_y) {
            (true, true) => Ok(symbols.len() as i64),
            (false, _) => Err("It is no subsequence of X"),
            (_, false) => Err("It is no subsequence of Y"),
        };
        Some(answer::verdict(text, Some(worth), best, &best.to_string()))
    }

    fn wrong_way(&self, cell: Cell, arrow: Arrow) -> Option<&'static str> {
        let keeps = self.value(cell.follow(arrow)) == self.value(cell);
        match (arrow, self.matches(cell)) {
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

    fn start(&self) -> Cell {
        self.corner()
    }

    fn is_end(&self, cell: Cell) -> bool {
        cell.is_base()
    }

    fn progress(&self, path: &Path, notation: Notation) -> Text {
        let kept: Vec<_> = path.diagonals(path.moves).iter().map(|cell| cell.i).collect();
        let answer = quote::answer(&self.x, &kept);
        match self.is_end(path.end) {
            true => say!(
                "Your path is a best one. It keeps {}, an LCS of length {}.",
                answer,
                kept.len()
            ),
            false => say!(
                "You are at {}, and have kept {}. Which way now?",
                notation.cell(path.end),
                answer
            ),
        }
    }
}
