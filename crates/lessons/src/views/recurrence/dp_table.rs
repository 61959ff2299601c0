//! A rule's table as one of the three kinds.

use lcs_lab_core::rule;

use super::Recurrence;
use crate::cell::Cell;
use crate::picture::{Board, CellState};
use crate::table::question::{About, Case, HIT_HINT, Kind, MultipleChoice, Nature, Prompt};
use crate::table::{DpTable, Read, Reads};
use crate::text::{Notation, Text};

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
        self.path.len().saturating_sub(1)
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

    fn nature(&self, about: About) -> Option<Nature> {
        match about {
            About::Fill(cell) | About::Return(cell) => {
                let value = self.table.run.value(cell);
                let is_plain =
                    value.kind == rule::Kind::Number && (0..1 << 53).contains(&value.number);
                // Telling the cases by their lines would take a trace of each cell.
                let branch = self.table.run.calls(cell);
                is_plain.then(|| Nature { branch, ..Nature::new(Case::Number, value.number > 0) })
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
                let hint = "Go down the rule with this row and column, as far as its first return.";
                MultipleChoice::number(
                    prompt(cell, "What is {}?", hint),
                    self.value(cell),
                    self.step_of(cell),
                )
            }
            About::Move(_) | About::Needed(..) => unreachable!("such a step has no nature"),
        }
    }
}
