//! Tabulation: one step for each cell, row by row, then one for each backtracking move.

use crate::cell::{Arrow, CellExt};
use crate::lesson::backtrack::{self, Backtrack};
use crate::lesson::beside::{self, Subject};
use crate::lesson::inspect::Inspection;
use crate::lesson::table::Table;
use crate::lesson::{Explanation, Lesson, Operation, Outcome, Phase, inspect};
use crate::picture::{CellState, Line, Picture, Viewport};
use crate::text::{Text, Tone, chip, count, strong};

const LISTING: &str = "\
m = length of X; n = length of Y
row 0 and column 0 of dp are 0
for i in 1..m:
  for j in 1..n:
    if X[i] == Y[j]:
      dp[i][j] = dp[i-1][j-1] + 1
    else:
      dp[i][j] = max(dp[i-1][j], dp[i][j-1])";

/// Lines of that listing, counting from 0.
pub const BASE_LINE: usize = 1;
pub const MATCH_LINE: usize = 5;
pub const MISMATCH_LINE: usize = 7;

pub struct Tabulation(pub Table);

impl Tabulation {
    fn backtrack(&self) -> Backtrack<'_> {
        Backtrack { table: &self.0, store: "dp" }
    }

    /// The backtracking moves made by `step`, once they have begun or if there is nothing else.
    fn moves(&self, step: u64) -> Option<usize> {
        let cells = self.0.cells();
        (step > cells || cells == 0).then(|| (step - cells) as usize)
    }

    fn opening(&self) -> Explanation {
        let table = &self.0;
        if table.cells() == 0 {
            let sentence = say!(
                "An empty string ε shares nothing, so the LCS is empty, with no cell to fill."
            );
            let formula = say!("dp[0][j] = dp[i][0] = {}", chip(Tone::Write, &"0"));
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
}

impl Lesson for Tabulation {
    fn phases(&self) -> Vec<Phase> {
        vec![Phase { name: "Fill the table", steps: self.0.cells() }, self.backtrack().phase()]
    }

    fn listings(&self) -> Vec<String> {
        vec![LISTING.into(), self.backtrack().listing()]
    }

    fn explain(&self, step: u64) -> Explanation {
        let table = &self.0;
        if step == 0 {
            return self.opening();
        }
        if let Some(moves) = self.moves(step) {
            let cost = say!(
                "It took m × n = {} × {} = {}: O(mn) time and O(mn) space.",
                table.x.len() as u64,
                table.y.len() as u64,
                count(table.cells(), "cell")
            );
            return self.backtrack().explain(moves, cost);
        }
        let cell = table.written_at(step);
        let comparison = table.comparison(cell, Tone::Write);
        let mut sentence = match table.matches(cell) {
            true => say!(
                "{}, which adds one to the LCS of {}, the prefixes before it.",
                comparison,
                table.prefixes(cell.follow(Arrow::Diagonal))
            ),
            false => say!("{}, so one of them must go. {}.", comparison, table.better_cut(cell)),
        };
        if step == 1 && cell != table.corner() {
            sentence = say!(
                "Cell {} is the LCS length of the first i {}s of X and the first j of Y. {}",
                strong(&"dp[i][j]"),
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
        Explanation {
            title: say!("The LCS of {}", table.prefixes(cell)),
            sentence,
            formula: say!("{} = {}", cell, table.recurrence(cell)),
            code: (0, if table.matches(cell) { MATCH_LINE } else { MISMATCH_LINE }),
            keys: "",
        }
    }

    fn draw(&self, step: u64, viewport: &Viewport) -> Picture {
        let table = &self.0;
        let moves = self.moves(step);
        let inspected = viewport.focus(table.corner()).filter(|&cell| table.step_of(cell) <= step);
        let state = |cell| match table.step_of(cell) <= step {
            true => table.solved(cell, moves.is_none() && inspected.is_none()),
            false => CellState::EMPTY,
        };
        let mut board = table.board("The table", &state);
        board.notation = viewport.notation;
        let (mut legend, mut lines, mut subject, mut below);
        if let Some(moves) = moves {
            (legend, lines) = self.backtrack().draw(&mut board, moves);
            subject = Subject::Path(moves);
            below = backtrack::HEIGHT;
        } else {
            subject = Subject::Example;
            below = 62;
            if step > 0 {
                table.show_writing(&mut board, table.written_at(step));
                subject = Subject::Solved { cell: table.written_at(step), reads: true };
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
        if let Some(cell) = inspected {
            legend = inspect::LEGEND;
            lines = Inspection::draw(table, &mut board, cell).lines(table.step_of(cell), viewport);
            subject = Subject::Solved { cell, reads: true };
            below = inspect::HEIGHT;
        }
        let mut picture = Picture::new(legend);
        beside::arrange(&mut picture, table, &board, subject, (lines, below), viewport);
        picture
    }

    fn log(&self, step: u64) -> [Text; 3] {
        if let Some(moves) = self.moves(step) {
            return self.backtrack().log(moves);
        }
        let cell = self.0.written_at(step);
        [say!("{}", cell), self.0.condition(cell), self.0.transition(cell)]
    }

    fn operation(&self, step: u64) -> Option<Operation<'_>> {
        Some(match self.moves(step) {
            Some(moves) => Operation::Move(&self.0, self.0.path.nth(moves - 1).0),
            None => Operation::Fill(&self.0, self.0.written_at(step)),
        })
    }

    fn row(&self) -> usize {
        self.0.y.len()
    }

    fn table(&self) -> Option<&Table> {
        Some(&self.0)
    }

    fn result(&self) -> Outcome {
        self.0.result()
    }
}
