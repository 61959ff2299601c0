//! The phase that ends tabulation and memoization alike: one arrow a step, from the last cell.

use super::table::Table;
use super::{Explanation, Phase, quote};
use crate::cell::{Arrow, Cell, Tie};
use crate::picture::{Action, Board, Line, Style};
use crate::text::{Text, Tone, chip};

/// The most columns of an answer that a panel spells out. The Copy button has all of it.
const ANSWER_ROOM: usize = 240;

pub const LEGEND: &[(Tone, &str)] =
    &[(Tone::Write, "Here"), (Tone::Path, "Path"), (Tone::Match, "Kept")];

/// Methods take the number of moves made, which is at least 1 unless the path has none.
pub struct Backtrack<'a> {
    pub table: &'a Table,
    /// What the pseudocode calls the table.
    pub store: &'static str,
}

impl Backtrack<'_> {
    pub fn phase(&self) -> Phase {
        Phase { name: "Backtrack", steps: self.table.path.moves as u64 }
    }

    pub fn listing(&self) -> String {
        let beats = if self.table.tie == Tie::Up { ">=" } else { ">" };
        let listing = say!(
            "i = m; j = n
while i > 0 and j > 0:
  if X[i] == Y[j]:
    keep X[i]; i -= 1; j -= 1
  elif {}[i-1][j] {} {}[i][j-1]: i -= 1
  else: j -= 1",
            self.store,
            beats,
            self.store
        );
        listing.plain()
    }

    pub fn name(&self, cell: Cell) -> Text {
        say!("{}[{}][{}]", self.store, cell.i, cell.j)
    }

    /// The words for a move. The last also gives the answer, and the `cost` of the method.
    pub fn explain(&self, moves: usize, cost: Text) -> Explanation {
        let table = self.table;
        let (cell, arrow) = table.path.nth(moves - 1);
        let (up, left) = table.neighbours(cell);
        let lcs = |cell: Cell| {
            say!("LCS({}, {})", quote::prefix(&table.x, cell.i), quote::prefix(&table.y, cell.j))
        };
        let mut formula = say!("{} = {}", lcs(cell), lcs(cell.follow(arrow)));
        let (why, brief);
        if arrow == Arrow::Diagonal {
            let symbol = quote::symbol(&table.x, cell.i).toned(Tone::Match);
            formula.push(&say!(" + {}", symbol));
            why = say!(
                "{}. Keep it, and step {} to the prefixes without it.",
                table.comparison(cell, Tone::Match),
                arrow
            );
            brief = say!("Keep {} and step {}", symbol, arrow);
        } else {
            let (string, place, name) = match arrow {
                Arrow::Up => (&table.x, cell.i, "X"),
                _ => (&table.y, cell.j, "Y"),
            };
            let dropped = quote::symbol(string, place);
            let reason = match up == left {
                true => {
                    say!("Above and left both hold {}: a tie, which goes {}", up, table.tie_way())
                }
                false => say!("Above holds {} and left holds {}, so step {}", up, left, arrow),
            };
            why = say!(
                "{}. {}, dropping {} from {}.",
                table.comparison(cell, Tone::Write),
                reason,
                dropped,
                name
            );
            brief = say!(
                "{} {} {}",
                table.condition(cell),
                if up == left { "and the tie goes" } else { "and the higher cell is" },
                arrow
            );
        }
        let code = (1, 3 + arrow as usize);
        if moves < table.path.moves {
            let title = say!("Backtracking from {}", self.name(cell));
            return Explanation { title, sentence: why, formula, code, next: None };
        }
        let edge = if table.path.end.i == 0 { "row" } else { "column" };
        let answer = match table.length() {
            0 => say!("The strings share no {}, so the LCS is empty.", table.noun()),
            _ => say!("The LCS is {}.", table.answer()),
        };
        Explanation {
            title: say!("Done: the LCS has length {}", table.length()),
            sentence: say!("{} to {} 0, where the path ends. {} {}", brief, edge, answer, cost),
            formula,
            code,
            next: None,
        }
    }

    pub fn log(&self, moves: usize) -> [Text; 3] {
        let table = self.table;
        let (cell, arrow) = table.path.nth(moves - 1);
        let choice = match arrow {
            Arrow::Diagonal => say!("keep {}", quote::symbol(&table.x, cell.i)),
            _ => say!(if table.is_tie(cell) { "tie" } else { "higher" }),
        };
        [self.name(cell), table.condition(cell), say!("{} {}", arrow, choice)]
    }

    pub fn draw(&self, board: &mut Board, moves: usize) {
        let path = &self.table.path;
        board.trace(path, moves);
        if moves < path.moves {
            let (cell, arrow) = path.nth(moves - 1);
            board.visit(cell, Tone::Write);
            board.point(cell, arrow, Tone::Write);
            if arrow == Arrow::Diagonal {
                board.light(cell, Tone::Match);
            }
        }
    }

    /// The answer, growing from the right.
    pub fn panel(&self, moves: usize) -> Vec<Line> {
        let table = self.table;
        let (kept, done) = (table.kept(moves), moves == table.path.moves);
        let missing = table.length() as usize - kept.len();
        let mut answer = Text::quote(if missing > 6 { "… ".into() } else { "_".repeat(missing) })
            .toned(Tone::Quiet);
        if missing == 0 || !kept.is_empty() {
            answer.push(&chip(Tone::Match, &quote::symbols(&table.x, &kept, ANSWER_ROOM)));
        }
        let mut lines = vec![
            Line::label(if done { "LCS" } else { "LCS so far" }),
            Line::new(Style::Symbols(""), answer),
            Line::note(match missing {
                0 => say!("Length {}", table.length()),
                _ => say!("{} of {} found", kept.len(), table.length()),
            }),
        ];
        if done && !kept.is_empty() {
            lines.push(Line::button(say!("Copy the LCS"), Action::Copy(table.x.join(&kept))));
        }
        lines
    }
}
