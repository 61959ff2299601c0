//! The phase that ends tabulation and memoization alike: one arrow a step, from the last cell.

use super::indexed;
use crate::cell::{Arrow, Cell, CellExt, Tie};
use crate::lesson::{Explanation, way_back_legend};
use crate::picture::{Action, Board, Line};
use crate::settings::View;
use crate::table::{LcsTable, Reads, quote};
use crate::text::{Notation, Text, Tone, chip};

/// The line of the listing that makes a move.
pub fn line_of(arrow: Arrow) -> usize {
    3 + arrow as usize
}

/// The height of the words under the answer.
pub const HEIGHT: i32 = 100;

/// Methods take the number of moves made, which is at least 1 unless the path has none.
pub struct Backtrack<'a> {
    pub table: &'a LcsTable,
    /// What the pseudocode calls the table.
    pub store: &'static str,
    pub notation: Notation,
}

impl Backtrack<'_> {
    pub fn listing(&self) -> String {
        let beats = if self.table.tie == Tie::Up { ">=" } else { ">" };
        let [x, y] = self.notation.compared();
        let above = self.notation.entry(self.store, "i-1", "j");
        let left = self.notation.entry(self.store, "i", "j-1");
        format!(
            "i = m; j = n
while i > 0 and j > 0:
  if {x} == {y}:
    keep {x}; i -= 1; j -= 1
  elif {above} {beats} {left}: i -= 1
  else: j -= 1"
        )
    }

    pub fn name(&self, cell: Cell) -> Text {
        self.notation.stored(self.store, cell)
    }

    /// The words for a move. The last also gives the answer, and the `cost` of the method.
    pub fn explain(&self, moves: usize, cost: Text) -> Explanation {
        let table = self.table;
        let (cell, arrow) = table.path.nth(moves - 1);
        let (up, left) = table.neighbours(cell);
        // Long prefixes would not fit on the line, so their lengths stand for them.
        let spelled = !table.x.has_words() && cell.i + cell.j <= 14;
        let lcs = |cell: Cell| match spelled {
            true => say!(
                "LCS({}, {})",
                quote::prefix_in(self.notation, &table.x, cell.i),
                quote::prefix_in(self.notation, &table.y, cell.j)
            ),
            false => say!("LCS({}, {})", cell.i, cell.j),
        };
        let mut formula = say!("{} = {}", lcs(cell), lcs(cell.follow(arrow)));
        let why = if arrow == Arrow::Diagonal {
            let symbol = quote::symbol(&table.x, cell.i).toned(Tone::Match);
            formula.push(&say!(" + {}", symbol));
            say!(
                "{}. Keep it, and step {} to the prefixes without it.",
                table.comparison(cell, Tone::Match),
                arrow
            )
        } else {
            let (string, place) =
                if arrow == Arrow::Up { (&table.x, cell.i) } else { (&table.y, cell.j) };
            let dropped = quote::symbol(string, place).toned(Tone::Plain);
            let name = quote::prefix_in(self.notation, string, place);
            let reason = match up == left {
                true => {
                    say!("Above and left both hold {}: a tie, which goes {}", up, table.tie_way())
                }
                false => say!("Above holds {} and left holds {}, so step {}", up, left, arrow),
            };
            say!(
                "{}. {}, dropping {} from {}.",
                table.comparison(cell, Tone::Write),
                reason,
                dropped,
                name
            )
        };
        let code = (1, line_of(arrow));
        if moves < table.path.moves {
            let title = say!("Backtracking from {}", self.name(cell));
            return Explanation::new(
                title,
                indexed(table, cell, self.notation, why),
                formula,
                code,
            );
        }
        let answer = match table.length() {
            0 => say!("The strings share no {}, so the LCS is empty.", table.noun()),
            _ => say!("{} is {}.", table.an_lcs(), table.answer()),
        };
        Explanation {
            title: say!("Done: the LCS has length {}", table.length()),
            sentence: say!("{} {} {}", self.last_move(cell, arrow), answer, cost),
            formula: say!(
                "length = {} = {}",
                self.name(table.corner()),
                chip(Tone::Match, &table.length())
            ),
            code,
            ..Explanation::default()
        }
    }

    /// Why the move that leaves `cell` is made, and why it is the last.
    fn last_move(&self, cell: Cell, arrow: Arrow) -> Text {
        let why = match arrow {
            Arrow::Diagonal => say!("{}: keep it", self.table.comparison(cell, Tone::Match)),
            _ => self.table.comparison(cell, Tone::Write),
        };
        let (edge, string) = if cell.follow(arrow).i == 0 { ("row", "X") } else { ("column", "Y") };
        say!("{}. {} leads to {} 0, where {} is used up.", why, arrow, edge, string)
    }

    pub fn log(&self, moves: usize) -> [Text; 3] {
        let table = self.table;
        let (cell, arrow) = table.path.nth(moves - 1);
        let choice = match arrow {
            Arrow::Diagonal => say!("keep {}", quote::brief(&table.x, cell.i)),
            _ => match table.neighbours(cell) {
                (up, left) if up == left => say!("tie"),
                (up, left) => say!("{} > {}", up.max(left), up.min(left)),
            },
        };
        [self.name(cell), table.condition(cell), say!("{} {}", arrow, choice)]
    }

    /// Draws the path so far. Returns its legend, and the words for the answer.
    pub fn draw(
        &self,
        board: &mut Board,
        moves: usize,
    ) -> (&'static [(Tone, &'static str)], Vec<Line>) {
        let table = self.table;
        board.backtrack(&table.path, moves);
        let kept = table.kept(moves);
        let done = moves == table.path.moves;
        let found = kept.len() as u64;
        let length = table.length() as u64;
        let mut lines = vec![
            Line::label(if done { table.an_lcs() } else { "LCS so far" }),
            quote::answer_line(&table.x, &kept, (length - found) as usize),
            Line::note(if found == length {
                say!("Length {}", length)
            } else {
                say!("{} of {} found", found, length)
            }),
        ];
        if let Some(answers) = table.answers().filter(|_| done && length > 0) {
            let text = if answers == "1" {
                say!("the only answer")
            } else {
                say!("one of {} answers", quote::large(answers))
            };
            // That view comes to its answers once it has been through these cells.
            let first_answer = table.on_best_paths().len() as u64 + 1;
            lines.push(Line::button(text, Action::Carry(View::All, first_answer)));
        }
        if done && length > 0 {
            lines.push(Line::button(say!("Copy"), Action::Copy(table.x.join(&kept))));
        }
        (way_back_legend(done), lines)
    }
}
