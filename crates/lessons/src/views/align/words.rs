//! What the alignment's steps say.

use super::{Align, EDIT_DISTANCE, LCS, spell};
use crate::cell::{Arrow, Cell, CellExt};
use crate::lesson::{Explanation, quote};
use crate::picture::{Line, Style};
use crate::text::{Text, Tone, chip, count, strong};

impl Align {
    /// "A over a gap".
    fn column(&self, cell: Cell, arrow: Arrow) -> Text {
        let side = |string, place, gap| {
            if gap { say!("a gap") } else { quote::symbol(string, place).toned(Tone::Write) }
        };
        say!(
            "{} over {}",
            side(&self.table.x, cell.i, arrow == Arrow::Left),
            side(&self.table.y, cell.j, arrow == Arrow::Up)
        )
    }

    /// "2 - 1 = 1".
    fn sum(&self, cell: Cell, arrow: Arrow) -> Text {
        let from = self.table.value(cell.follow(arrow));
        match self.table.gain(cell, arrow) {
            Some(gain) => say!(
                "{} {} {} = {}",
                spell(from),
                if gain < 0 { "-" } else { "+" },
                spell(gain.abs()),
                spell(from + gain)
            ),
            None => say!("forbidden"),
        }
    }

    pub(super) fn explain_cell(&self, cell: Cell) -> Explanation {
        let (table, arrow) = (&self.table, self.table.arrow(cell));
        let equals = Arrow::ALL
            .into_iter()
            .filter(|&other| table.candidate(cell, other) == Some(table.value(cell)))
            .count();
        let kind = match arrow {
            Arrow::Diagonal if table.matches(cell) => ", a match",
            Arrow::Diagonal => ", a mismatch",
            Arrow::Up | Arrow::Left => "",
        };
        let tie = match arrow {
            _ if equals == 1 => "",
            Arrow::Diagonal => " It is a tie, which goes diagonally first.",
            Arrow::Up => " It is a tie, which goes up.",
            Arrow::Left => " It is a tie, which goes left.",
        };
        let sentence = say!(
            "Of the three ways to end, the best is {}{}: {} {}.{}",
            self.column(cell, arrow),
            kind,
            arrow,
            self.sum(cell, arrow),
            tie
        );
        let [diagonal, up, left] = Arrow::ALL.map(|arrow| {
            chip(
                Tone::Read,
                &say!("{} {}", arrow, table.candidate(cell, arrow).map_or("−∞".into(), spell)),
            )
        });
        Explanation::new(
            say!(
                "Aligning {} with {}",
                quote::prefix(&table.x, cell.i),
                quote::prefix(&table.y, cell.j)
            ),
            sentence,
            say!(
                "max({}, {}, {}) = {}",
                diagonal,
                up,
                left,
                chip(Tone::Write, &spell(table.value(cell)))
            ),
            (0, 4 + arrow as usize),
        )
    }

    pub(super) fn explain_move(&self, moves: usize) -> Explanation {
        let (table, (cell, arrow)) = (&self.table, self.path.nth(moves - 1));
        let (value, neighbour) =
            (spell(table.value(cell)), |arrow| table.value(cell.follow(arrow)));
        let mut title = say!("Tracing back from {}", cell);
        let mut formula = say!("{} = {} {}", cell, arrow, self.sum(cell, arrow));
        let mut sentence = if cell.is_base() {
            say!(
                "{} is used up, so the path runs on along the edge: write {}.",
                if cell.i == 0 { "X" } else { "Y" },
                self.column(cell, arrow)
            )
        } else {
            let highest = Arrow::ALL.into_iter().fold(arrow, |best, other| {
                if neighbour(other) > neighbour(best) { other } else { best }
            });
            let why = match table.candidate(cell, highest) {
                _ if highest == arrow => {
                    say!("Follow where a score came from, whatever the other neighbours hold.")
                }
                Some(offer) if offer == table.value(cell) => say!(
                    "The higher {} at {} only ties, once its gap is scored.",
                    spell(neighbour(highest)),
                    highest
                ),
                Some(offer) => say!(
                    "The {} at {} is higher, but its move gives only {}: what counts is the neighbour plus its move.",
                    spell(neighbour(highest)),
                    highest,
                    spell(offer)
                ),
                None => say!(
                    "The {} at {} is higher, but that pairing is forbidden.",
                    spell(neighbour(highest)),
                    highest
                ),
            };
            say!(
                "This {} came from {}, so write {}. {}",
                value,
                arrow,
                self.column(cell, arrow),
                why
            )
        };
        if moves == self.path.moves {
            let score = table.value(table.corner());
            title = say!("Done: the best score is {}", spell(score));
            formula = say!("score = {} = {}", table.corner(), chip(Tone::Write, &spell(score)));
            let meaning = match self.preset {
                EDIT_DISTANCE => {
                    say!("Each edit costs one, so the edit distance is {}.", strong(&spell(-score)))
                }
                LCS => say!("Only matches score, so this is the LCS table cell for cell."),
                _ => say!(
                    "The columns of this alignment add up to {}, and no other scores more.",
                    strong(&spell(score))
                ),
            };
            sentence = say!(
                "{} It took {}: O(mn) time and O(mn) space.",
                meaning,
                count(table.cells(), "cell")
            );
        }
        Explanation::new(title, sentence, formula, (1, 3 + arrow as usize))
    }

    /// The three candidates of `cell`, with the winner lit.
    pub(super) fn candidates(&self, cell: Cell) -> Vec<Line> {
        let entry = |arrow| {
            let text = say!("{} {}", arrow, self.sum(cell, arrow));
            Line::new(
                Style::Choice,
                if arrow == self.table.arrow(cell) { text.toned(Tone::Write) } else { text },
            )
        };
        let mut lines = vec![Line::new(Style::Label, say!("Ways into {}", cell))];
        lines.extend(Arrow::ALL.map(entry));
        lines
    }
}
