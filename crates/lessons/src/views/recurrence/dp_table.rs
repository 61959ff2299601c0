//! A rule's table as one of the three kinds.

use lcs_lab_core::rule;

use super::table::spell_number;
use super::{Recurrence, slips};
use crate::cell::Cell;
use crate::picture::{Board, CellState};
use crate::table::question::{
    About, Case, HIT_HINT, Kind, MultipleChoice, Nature, Prompt, yes_or_no,
};
use crate::table::{DpTable, Fillable, Read, Reads};
use crate::text::{Notation, Text};

/// The most cells of a table that a learner's is marked against. Each wrong one takes a pass over all.
const MOST_MARKED: usize = 2600;

impl Reads for Recurrence {
    fn corner(&self) -> Cell {
        self.table.run.corner()
    }

    fn read(&self, cell: Cell, number: usize) -> Option<Read> {
        self.table.run.read(cell, number)
    }
}

impl DpTable for Recurrence {
    fn board<'a>(&'a self, name: &'static str, state: &'a dyn Fn(Cell) -> CellState) -> Board<'a> {
        self.table.board(name, state)
    }

    fn value(&self, cell: Cell) -> i64 {
        self.table.run.value(cell).number
    }

    fn source(&self, cell: Cell) -> Option<Cell> {
        self.table.run.source(cell)
    }

    fn moves(&self) -> usize {
        self.way.moves.len()
    }

    fn name(&self, cell: Cell, _: Notation) -> Text {
        self.table.name(cell)
    }

    fn cells(&self) -> u64 {
        self.filling.cells.len() as u64
    }

    fn filled_at(&self, step: u64) -> Cell {
        self.table.run.cell(self.filling.cells[step as usize - 1] as usize)
    }

    fn step_of(&self, cell: Cell) -> u64 {
        self.filling.step_of(&self.table.run, cell)
    }

    fn fillable(&self) -> Result<&dyn Fillable, &'static str> {
        match self.table.run.cells() {
            ..=MOST_MARKED => Ok(self),
            _ => Err(
                "This table is too large to fill or to check: the limit is 2,600 cells. Make the input smaller.",
            ),
        }
    }

    fn nature(&self, about: About) -> Option<Nature> {
        match about {
            About::Fill(cell) | About::Return(cell) => {
                let value = self.table.run.value(cell);
                // Telling the cases by their lines would take a trace of each cell.
                let branch = self.table.run.calls(cell);
                match value.kind {
                    rule::Kind::Number => Some(Nature {
                        branch,
                        ..Nature::new(Case::Number, value.number != 0 && !value.is_infinite())
                    }),
                    rule::Kind::Truth if value.number != 0 => {
                        Some(Nature { branch, ..Nature::new(Case::Number, true) })
                    }
                    rule::Kind::Truth => {
                        Some(Nature { is_instructive: branch > 1, ..Nature::whether(false) })
                    }
                    rule::Kind::Text => None,
                }
            }
            About::Call(_, is_hit) => Some(Nature::whether(is_hit)),
            About::Move(_) | About::Needed(..) => None,
        }
    }

    fn question(&self, about: About, _: Kind, _: Notation) -> MultipleChoice {
        let prompt = |cell, template, hint| Prompt {
            words: say!(template, self.table.name(cell)),
            hint,
            cell: Some(cell),
        };
        match about {
            About::Call(cell, is_hit) => MultipleChoice::whether(
                prompt(cell, "The next call is {}. Is it a memo hit?", HIT_HINT),
                is_hit,
            ),
            About::Fill(cell) | About::Return(cell) => {
                let (prompt, right) =
                    (prompt(cell, "What is {}?", slips::HINT), self.table.run.value(cell));
                if right.kind == rule::Kind::Truth {
                    let answers = yes_or_no(["True", "False"], right.number != 0, slips::HINT);
                    return MultipleChoice::new(Kind::Prediction, prompt, answers);
                }
                MultipleChoice::among_slips(
                    prompt,
                    right.number,
                    &slips::of(&self.table.run, cell),
                    spell_number,
                )
            }
            About::Move(_) | About::Needed(..) => unreachable!("such a step has no nature"),
        }
    }
}
