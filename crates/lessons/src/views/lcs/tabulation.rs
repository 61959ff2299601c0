//! The words and the picture of tabulation.

use super::backtrack::{self, Backtrack};
use super::{PLAN, cases, indexed, inspect};
use crate::cell::{Arrow, Cell, CellExt};
use crate::lesson::beside::{self, Subject};
use crate::lesson::{
    CodeLine, Explanation, Listing, Narrator, Outcome, Outline, Plan, StepState, TableStep,
};
use crate::picture::{CellState, Line, Picture, Viewport};
use crate::table::{DpTable, LcsTable, Reads};
use crate::text::{Notation, Text, Tone, chip, count, strong};

fn listing(notation: Notation) -> String {
    let [x, y] = notation.compared();
    let [own, diagonal, above, left] = [["i", "j"], ["i-1", "j-1"], ["i-1", "j"], ["i", "j-1"]]
        .map(|[i, j]| notation.entry("dp", i, j));
    let table = notation.table("dp");
    format!(
        "m = length of X; n = length of Y
row 0 and column 0 of {table} are 0
for i in 1..m:
  for j in 1..n:
    if {x} == {y}:
      {own} = {diagonal} + 1
    else:
      {own} = max({above}, {left})"
    )
}

/// Lines of that listing, counting from 0.
pub const BASE_LINE: usize = 1;
pub const MATCH_LINE: usize = 5;
pub const MISMATCH_LINE: usize = 7;

pub struct Tabulation(pub LcsTable);

impl Tabulation {
    fn backtrack(&self, notation: Notation) -> Backtrack<'_> {
        Backtrack { table: &self.0, store: "dp", notation }
    }

    fn opening(&self, notation: Notation) -> Explanation {
        let table = &self.0;
        if table.cells() == 0 {
            let sentence = say!(
                "An empty string ε shares nothing, so the LCS is empty, with no cell to fill."
            );
            let formula = say!(
                "{} = {} = {}",
                notation.entry("dp", "0", "j"),
                notation.entry("dp", "i", "0"),
                chip(Tone::Write, &"0")
            );
            return Explanation::new(
                say!("Done: the LCS has length 0"),
                sentence,
                formula,
                (0, BASE_LINE),
            );
        }
        let sentence = say!(
            "{} How long can one be? We start from {}, the empty string. It shares nothing, so its row and column are zeros.",
            beside::definition(table),
            strong(&"ε")
        );
        let title = say!("The longest common subsequence (LCS)");
        Explanation::new(title, sentence, Text::default(), (0, BASE_LINE))
    }

    /// "dp[4][4] = max(↑ 1, ← 2) = 2".
    pub fn formula(&self, cell: Cell, notation: Notation) -> Text {
        say!("{} = {}", notation.cell(cell), self.0.recurrence(cell))
    }

    fn explain_cell(&self, cell: Cell, notation: Notation) -> Explanation {
        let table = &self.0;
        let comparison = table.comparison(cell, Tone::Write);
        let mut sentence = match table.matches(cell) {
            true => say!(
                "{}, which adds one to the LCS of {}, the prefixes before it.",
                comparison,
                table.prefixes(cell.follow(Arrow::Diagonal), notation)
            ),
            false => say!(
                "{}, so one of them must go. {}.",
                comparison,
                table.better_cut(cell, notation)
            ),
        };
        if cell == Cell::new(1, 1) && cell != table.corner() {
            sentence = say!(
                "Cell {} is the LCS length of the first i {}s of X and the first j of Y. {}",
                strong(&notation.entry("dp", "i", "j")),
                table.noun(),
                sentence
            );
        }
        if cell == table.corner() {
            sentence.push(&say!(
                " This last cell is the whole problem: the length is {}.",
                table.length()
            ));
        }
        Explanation::new(
            say!("The LCS of {}", table.prefixes(cell, notation)),
            indexed(table, cell, notation, sentence),
            self.formula(cell, notation),
            (0, if table.matches(cell) { MATCH_LINE } else { MISMATCH_LINE }),
        )
    }
}

impl Narrator for Tabulation {
    fn table(&self) -> &dyn DpTable {
        &self.0
    }

    fn plan(&self) -> Plan {
        PLAN
    }

    fn outline(&self) -> Outline {
        Outline { row: self.0.y.len(), ..Outline::default() }
    }

    fn listings(&self, notation: Notation) -> Vec<String> {
        vec![listing(notation), self.backtrack(notation).listing()]
    }

    fn cases(&self, now: StepState, running: CodeLine) -> Option<Listing> {
        Some(cases::listing(&self.0, now, running))
    }

    fn explain(&self, now: StepState) -> Explanation {
        let table = &self.0;
        match now.kind {
            TableStep::Fill(cell) => self.explain_cell(cell, now.notation),
            TableStep::Move(moves) => {
                let cost = say!(
                    "It took m × n = {} × {} = {}: O(mn) time and O(mn) space.",
                    table.x.len() as u64,
                    table.y.len() as u64,
                    count(table.cells(), "cell")
                );
                self.backtrack(now.notation).explain(moves, cost)
            }
            _ => self.opening(now.notation),
        }
    }

    fn draw(&self, now: StepState, viewport: &Viewport) -> Picture {
        let table = &self.0;
        let step = now.step;
        let moves = match now.kind {
            TableStep::Move(moves) => Some(moves),
            _ => now.is_last.then_some(0),
        };
        let inspected = now.inspected(viewport);
        let state = |cell| match table.step_of(cell) <= step {
            true => table.solved(cell, moves.is_none() && inspected.is_none()),
            false => CellState::EMPTY,
        };
        let mut board = table.board("The table", &state);
        board.notation = viewport.notation;
        let (legend, lines, mut subject, below);
        if let Some(moves) = moves {
            (legend, lines) = self.backtrack(now.notation).draw(&mut board, moves);
            subject = Subject::Path(moves);
            below = backtrack::HEIGHT;
        } else {
            subject = Subject::Example;
            below = 62;
            if let TableStep::Fill(cell) = now.kind {
                table.show_writing(&mut board, cell);
                subject = Subject::Solved { cell, reads: true };
            }
            legend = &[(Tone::Write, "Writing"), (Tone::Read, "Reading"), (Tone::Match, "Match")];
            lines = vec![
                Line::counter(
                    Tone::Plain,
                    step,
                    say!("of {} solved", count(table.cells(), "cell")),
                ),
                Line::hint(inspect::HINT),
            ];
        }
        if let Some((cell, written)) = inspected {
            return inspect::picture(table, board, cell, written, viewport);
        }
        let mut picture = Picture::new(legend);
        beside::arrange(&mut picture, table, &board, subject, (lines, below), viewport);
        picture
    }

    fn log(&self, now: StepState) -> [Text; 3] {
        if let TableStep::Move(moves) = now.kind {
            return self.backtrack(now.notation).log(moves);
        }
        let cell = self.0.filled_at(now.step);
        [now.notation.cell(cell), self.0.condition(cell), self.0.transition(cell)]
    }

    fn result(&self) -> Outcome {
        Outcome::of_table(&self.0)
    }
}
