//! Two rows: one step for each cell, then one that looks for the path in vain.

use crate::cell::Cell;
use crate::lesson::{Explanation, Lesson, Operation, Outcome, Outline, Phase};
use crate::picture::{Aside, CellState, Line, Picture, Style, Viewport};
use crate::table::question::About;
use crate::table::{DpTable, LcsTable, Reads, quote};
use crate::text::{Notation, Text, Tone, chip, count, percent, strong};

const LISTING: &str = "\
row = zeros, one more than the length of {short}
for each symbol s of {long}:
  prev = row; row = [0]
  for k in 1..length of {short}:
    if s == {short}[k]: row[k] = prev[k-1] + 1
    else: row[k] = max(prev[k], row[k-1])
return the last value of row";

/// The table has the longer string down its rows, whichever of X and Y that is.
pub struct TwoRows(pub LcsTable);

impl TwoRows {
    /// The cells that two rows hold, and that the whole table would.
    fn memory(&self) -> (u64, u64) {
        let (rows, columns) = (self.0.x.len() as u64 + 1, self.0.y.len() as u64 + 1);
        (rows.min(2) * columns, rows * columns)
    }

    /// The moves of the path that the two last rows still give: those out of the last row.
    fn known_moves(&self) -> usize {
        let path = &self.0.path;
        let corner = self.0.corner();
        let turn = path.corners(0..path.moves).into_iter().rfind(|cell| cell.i == corner.i);
        (corner.j - turn.unwrap_or(corner).j + 1).min(path.moves)
    }

    /// The cell that `step` writes.
    fn cell(&self, step: u64) -> Option<Cell> {
        (1..=self.0.cells()).contains(&step).then(|| self.0.filled_at(step))
    }
}

impl Lesson for TwoRows {
    fn phases(&self) -> Vec<Phase> {
        vec![
            Phase { name: "Fill and forget", steps: self.0.cells() },
            Phase { name: "Path?", steps: 1 },
        ]
    }

    fn outline(&self) -> Outline {
        Outline { least_height: 290, row: self.0.y.len(), ..Outline::default() }
    }

    fn listings(&self, _: Notation) -> Vec<String> {
        let long = self.0.x.name;
        let short = self.0.y.name;
        vec![LISTING.replace("{short}", short).replace("{long}", long)]
    }

    fn explain(&self, step: u64, _: Notation) -> Explanation {
        let table = &self.0;
        let (held, whole) = self.memory();
        let Some(cell) = self.cell(step) else {
            if step == 0 {
                let sentence = say!(
                    "A cell reads only its own row and the one above, so two rows are all that must be held. They run along {}{}.{}",
                    table.y.name,
                    if table.x.len() > table.y.len() { ", the shorter string" } else { "" },
                    if table.x.name == "Y" { " The table is turned: Y runs down it." } else { "" }
                );
                return Explanation::new(
                    say!("Only two rows at a time"),
                    sentence,
                    say!("{} of {} held", held, count(whole, "cell")),
                    (0, 0),
                );
            }
            let path = match self.known_moves() < table.path.moves {
                true => {
                    "But the path is lost: its arrows lead up into rows that are gone. Hirschberg’s method gets it back."
                }
                false => {
                    "Here the path happens to end within the two rows, but as a rule it is lost. Hirschberg’s method gets it back."
                }
            };
            let sentence = say!(
                "The last cell gives the length, with {} of {} held. {}",
                strong(&held),
                count(whole, "cell"),
                path
            );
            let formula =
                say!("length = row[{}] = {}", table.y.len(), chip(Tone::Write, &table.length()));
            return Explanation::new(
                say!("Done: the LCS has length {}", table.length()),
                sentence,
                formula,
                (0, 6),
            );
        };
        let mut sentence = match (cell.j, cell.i) {
            (1, 2..) => say!(
                "Row {} will never be read again, so row {} takes its memory. ",
                cell.i - 2,
                cell.i
            ),
            _ => Text::default(),
        };
        let comparison = table.comparison(cell, Tone::Write);
        let (up, left) = table.neighbours(cell);
        sentence.push(&match table.matches(cell) {
            true => say!(
                "{}: add one to the {} on the diagonal, in the previous row.",
                comparison,
                table.value(cell) - 1
            ),
            false => say!(
                "{}: take the larger of the previous row’s {} and this row’s {}.",
                comparison,
                up,
                left
            ),
        });
        Explanation::new(
            say!("Row {}: the LCS of {}", cell.i, table.prefixes(cell, Notation::Dp)),
            sentence,
            say!("row[{}] = {}", cell.j, table.recurrence(cell)),
            (0, if table.matches(cell) { 4 } else { 5 }),
        )
    }

    fn draw(&self, step: u64, viewport: &Viewport) -> Picture {
        let table = &self.0;
        let (held, whole) = self.memory();
        let writing = self.cell(step);
        let row = writing.map_or(if step == 0 { 0 } else { table.x.len() }, |cell| cell.i);
        let state = |cell: Cell| match cell.i {
            i if i + 1 < row => CellState::new(table.value(cell), Tone::Forgotten),
            i if i > row || table.step_of(cell) > step => CellState::EMPTY,
            _ => CellState::new(table.value(cell), Tone::Plain),
        };
        let mut board = table.board("The two rows, in the table that they pass through", &state);
        board.transposed = table.x.name == "Y";
        board.blocks.push((
            Cell::new(row.saturating_sub(1), 0),
            Cell::new(row, table.y.len()),
            Tone::Plain,
        ));
        let mut legend =
            vec![(Tone::Write, "Writing"), (Tone::Read, "Reading"), (Tone::Forgotten, "Forgotten")];
        let mut lines = vec![
            Line::meter(
                Tone::Path,
                held,
                whole,
                say!("Two rows: {}", strong(&count(held, "cell"))),
            ),
            Line::meter(Tone::Quiet, whole, whole, say!("Full table: {}", strong(&whole))),
            Line::new(Style::Hint, say!("That is {} of the memory.", percent(held, whole))),
            Line::new(
                Style::Hint,
                say!(
                    "{} of {} computed, {} forgotten",
                    step.min(table.cells()),
                    count(table.cells(), "cell"),
                    count(row.saturating_sub(1) as u64, "row")
                ),
            ),
        ];
        if let Some(cell) = writing {
            table.show_writing(&mut board, cell);
        } else if step > 0 {
            let path = &table.path;
            let moves = self.known_moves();
            board.trace(path, 0..moves);
            board.current = path.after(moves.saturating_sub(1));
            if moves < path.moves {
                board.mark(path.after(moves), Tone::Write);
            }
            let kept = table.kept(moves);
            lines.truncate(2);
            lines.push(Line::label("All that is known of the LCS"));
            lines.push(quote::answer_line(&table.x, &kept, table.length() as usize - kept.len()));
            legend.splice(..2, [(Tone::Path, "Path"), (Tone::Write, "Stuck")]);
        }
        let mut picture = Picture::new(&legend);
        picture.table_and_panel(
            viewport.room,
            &board,
            Aside { height: 60, ..Aside::PANEL },
            lines,
            viewport,
        );
        picture
    }

    fn log(&self, step: u64, _: Notation) -> [Text; 3] {
        match self.cell(step) {
            Some(cell) => [
                say!("row {}[{}]", cell.i, cell.j),
                self.0.condition(cell),
                self.0.transition(cell),
            ],
            None => [say!("last cell"), Text::default(), say!("return {}", self.0.length())],
        }
    }

    fn operation(&self, step: u64) -> Option<Operation<'_>> {
        self.cell(step).map(|cell| Operation::Table(&self.0, About::Return(cell)))
    }

    fn result(&self) -> Outcome {
        Outcome::of_length(self.0.length() as u64)
    }
}
