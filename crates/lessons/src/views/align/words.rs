//! What the alignment's steps say.

use super::Align;
use super::listings::ARROWS;
use crate::cell::{Arrow, Cell, CellExt};
use crate::lesson::{Explanation, TableStep};
use crate::picture::{Line, Style};
use crate::settings::scoring::{Matrix, Mode, Preset};
use crate::table::scores::{ScoreTable, spell};
use crate::table::{DpTable, quote};
use crate::text::{Text, Tone, chip, count, strong};

impl ScoreTable {
    /// "A over a gap".
    pub(super) fn column(&self, cell: Cell, arrow: Arrow) -> Text {
        let side = |string, place, gap| {
            if gap { say!("a gap") } else { quote::symbol(string, place).toned(Tone::Write) }
        };
        say!(
            "{} over {}",
            side(&self.x, cell.i, arrow == Arrow::Left),
            side(&self.y, cell.j, arrow == Arrow::Up)
        )
    }

    /// "2 - 1 = 1".
    pub(super) fn sum(&self, cell: Cell, arrow: Arrow, before: Arrow) -> Text {
        match self
            .gain(cell, arrow, before)
            .and_then(|gain| Some((self.base(cell, arrow, before)?, gain)))
        {
            Some((from, gain)) => {
                say!(
                    "{} {} {} = {}",
                    spell(from),
                    if gain < 0 { "-" } else { "+" },
                    spell(gain.abs()),
                    spell(from + gain)
                )
            }
            None => say!("forbidden"),
        }
    }

    /// What a positive score for two different letters means, or else nothing.
    pub(super) fn likeness(&self, cell: Cell) -> &'static str {
        match self.scoring.matrix {
            _ if self.matches(cell) || self.pair(cell) <= 0 => "",
            Some(Matrix::DnaFull) => {
                " They differ but score above 0, since one is a code that may stand for the other."
            }
            Some(_) => {
                " They differ but score above 0: related proteins swap them more often than chance would."
            }
            None => "",
        }
    }

    pub(super) fn title(&self, cell: Cell) -> Text {
        let template = if self.is_local() {
            "Aligning an end of {} with one of {}"
        } else {
            "Aligning {} with {}"
        };
        say!(template, quote::prefix(&self.x, cell.i), quote::prefix(&self.y, cell.j))
    }

    /// The candidates of `cell`, with the winner lit.
    pub(super) fn candidates(&self, cell: Cell) -> Vec<Line> {
        let winner = Some(self.arrow(cell)).filter(|&arrow| !self.is_start(cell, arrow));
        let entry = |text: Text, wins| {
            Line::new(Style::Choice, if wins { text.toned(Tone::Write) } else { text })
        };
        let way = |arrow| {
            entry(say!("{} {}", arrow, self.sum(cell, arrow, arrow)), winner == Some(arrow))
        };
        let mut lines = vec![Line::new(Style::Label, say!("Ways into {}", cell))];
        lines.extend(Arrow::ALL.map(way));
        if self.is_local() {
            lines.push(entry(say!("afresh 0"), winner.is_none()));
        }
        lines
    }
}

impl Align {
    pub(super) fn words(&self, stage: TableStep, is_last: bool) -> Explanation {
        let words = match (stage, self.scoring().is_affine()) {
            (TableStep::Fill(cell), false) => self.explain_cell(cell),
            (TableStep::Fill(cell), true) => self.explain_three(cell),
            (TableStep::Answer, _) => self.explain_best(),
            (TableStep::Move(moves), _) => self.explain_move(moves),
            _ => return self.opening(is_last),
        };
        if is_last { Explanation { code: words.code, ..self.ending() } } else { words }
    }

    fn opening(&self, is_last: bool) -> Explanation {
        let scoring = self.scoring();
        let all_gaps = say!("dp[i][0] = i × {}", chip(Tone::Write, &spell(scoring.scores.gap)));
        let zeros = say!("dp[i][0] = dp[0][j] = {}", chip(Tone::Write, &"0"));
        let (title, mut sentence, mut formula) = match scoring.mode {
            Mode::Global => (
                "Needleman and Wunsch’s method",
                say!(
                    "An {} writes X over Y, with gaps, and scores each column. A cell holds the best score for its two prefixes. Row 0 and column 0 are all gaps.",
                    strong(&"alignment")
                ),
                all_gaps,
            ),
            Mode::Local => (
                "Smith and Waterman’s method",
                say!(
                    "A {} alignment takes only the best part of each string. It may start afresh in any cell, so 0 is a fourth candidate, and it may end anywhere.",
                    strong(&"local")
                ),
                if scoring.scores.gap > 0 { all_gaps } else { zeros },
            ),
            Mode::Overlap => (
                "Free gaps at the ends",
                say!(
                    "In an {} either string may hang over the other for free. So row 0 and column 0 are 0, and it may end anywhere in the last row or column.",
                    strong(&"overlap")
                ),
                zeros,
            ),
        };
        if scoring.is_affine() {
            sentence = say!(
                "An {} gap scores {} to open and {} to go on. So a cell must know how its alignment ends, and there is a table for each ending.",
                strong(&"affine"),
                spell(scoring.scores.gap),
                spell(scoring.extend())
            );
            let extend = spell(scoring.extend());
            formula = say!("a gap of k = {} + (k - 1) × {}", spell(scoring.scores.gap), extend);
        }
        let title = match scoring.is_affine() {
            _ if is_last => "Done: the best score is 0",
            true => "Gotoh’s method",
            false => title,
        };
        Explanation::new(say!(title), sentence, formula, (0, 0))
    }

    fn explain_cell(&self, cell: Cell) -> Explanation {
        let table = &self.table;
        let arrow = self.table.arrow(cell);
        let is_best = |&other: &Arrow| table.candidate(cell, other) == Some(table.value(cell));
        let kind = match arrow {
            Arrow::Diagonal if table.matches(cell) => ", a match",
            Arrow::Diagonal => ", a mismatch",
            Arrow::Up | Arrow::Left => "",
        };
        let remark = match (arrow, table.likeness(cell)) {
            (Arrow::Diagonal, likeness) if !likeness.is_empty() => likeness,
            _ if Arrow::ALL.into_iter().filter(is_best).count() == 1 => "",
            (Arrow::Diagonal, _) => " It is a tie, which goes diagonally first.",
            (Arrow::Up, _) => " It is a tie, which goes up.",
            (Arrow::Left, _) => " It is a tie, which goes left.",
        };
        let column = table.column(cell, arrow);
        let sum = table.sum(cell, arrow, arrow);
        let (sentence, line) = match table.is_start(cell, arrow) {
            true => (
                say!(
                    "No way in gives more than 0. It is as good to forget all that came before, and start afresh here."
                ),
                3,
            ),
            false => (
                say!(
                    "Of the three ways to end, the best is {}{}: {} {}.{}",
                    column,
                    kind,
                    arrow,
                    sum,
                    remark
                ),
                arrow as usize,
            ),
        };
        let [diagonal, up, left] = Arrow::ALL.map(|arrow| {
            chip(
                Tone::Read,
                &say!("{} {}", arrow, table.candidate(cell, arrow).map_or("−∞".into(), spell)),
            )
        });
        let zero = if table.is_local() { ", 0" } else { "" };
        let value = chip(Tone::Write, &spell(table.value(cell)));
        let formula = say!("max({}, {}, {}{}) = {}", diagonal, up, left, zero, value);
        Explanation::new(table.title(cell), sentence, formula, (0, ARROWS[0] + line))
    }

    fn explain_best(&self) -> Explanation {
        let table = &self.table;
        let best = self.table.best;
        let name = table.name_in(best, table.arrow(best));
        let score = chip(Tone::Write, &spell(table.score()));
        let sentence = match (table.is_local(), table.overhang()) {
            (true, _) => say!(
                "The best part may end anywhere, so take the highest of all cells: {}. The traceback starts there.",
                name
            ),
            (false, 0) => say!(
                "The highest cell of the last row and column is the corner itself, so neither string hangs over at the end."
            ),
            (false, overhang) => say!(
                "The highest cell of the last row and column is {}. What is left of {}, {}, hangs over for free.",
                name,
                if best.i < table.x.len() { "X" } else { "Y" },
                count(overhang as u64, table.x.unit.noun())
            ),
        };
        Explanation::new(
            say!("The best cell"),
            sentence,
            say!("score = {} = {}", name, score),
            (1, 0),
        )
    }

    fn explain_move(&self, moves: usize) -> Explanation {
        let table = &self.table;
        let (cell, arrow) = self.path.nth(moves - 1);
        let name = table.name_in(cell, arrow);
        let column = table.column(cell, arrow);
        let source = table.source_table(cell, arrow);
        let mut formula = say!("{} = {} {}", name, arrow, table.sum(cell, arrow, source));
        let sentence = if moves <= table.overhang() {
            formula = Text::default();
            say!(
                "This lies after the best cell, so it hangs over the end for free: write {}.",
                column
            )
        } else if cell.is_base() {
            say!(
                "{} is used up, so the path runs on along the edge{}: write {}.",
                if cell.i == 0 { "X" } else { "Y" },
                if self.scoring().mode == Mode::Overlap { ", for free" } else { "" },
                column
            )
        } else if self.scoring().is_affine() {
            self.explain_crossing(cell, arrow)
        } else {
            let why = self.why_not_higher(cell, arrow);
            say!(
                "This {} came from {}, so write {}. {}",
                spell(table.value(cell)),
                arrow,
                column,
                why
            )
        };
        Explanation::new(
            say!("Tracing back from {}", name),
            sentence,
            formula,
            (1, ARROWS[1] + arrow as usize),
        )
    }

    fn why_not_higher(&self, cell: Cell, arrow: Arrow) -> Text {
        let table = &self.table;
        let neighbour = |arrow| table.value(cell.follow(arrow));
        let higher = |best, other| if neighbour(other) > neighbour(best) { other } else { best };
        let highest = Arrow::ALL.into_iter().fold(arrow, higher);
        let value = spell(neighbour(highest));
        match table.candidate(cell, highest) {
            _ if highest == arrow => {
                say!("Follow where a score came from, whatever the other neighbours hold.")
            }
            Some(offer) if offer == table.value(cell) => {
                say!("The higher {} at {} only ties, once its gap is scored.", value, highest)
            }
            Some(offer) => say!(
                "The {} at {} is higher, but its move gives only {}: what counts is the neighbour plus its move.",
                value,
                highest,
                spell(offer)
            ),
            None => say!("The {} at {} is higher, but that pairing is forbidden.", value, highest),
        }
    }

    fn ending(&self) -> Explanation {
        let table = &self.table;
        let score = self.table.score();
        let (from, to) = (self.path.end, self.table.best);
        let scoring = self.scoring();
        let total = strong(&spell(score));
        let meaning = match (self.preset, scoring.mode, self.totals.longest_gap as i64) {
            (Some(Preset::EditDistance), ..) => {
                say!("Each edit costs one, so the edit distance is {}.", strong(&spell(-score)))
            }
            (Some(Preset::Lcs), ..) => {
                say!("Only matches score, so this is the LCS table cell for cell.")
            }
            (_, Mode::Local, _) if self.path.moves == 0 => {
                say!("No part of X and Y scores above 0, so the best is the empty one.")
            }
            (_, Mode::Local, _) => say!(
                "The path stops at a 0. X[{}..{}] with Y[{}..{}] scores {}, and no other parts score more.",
                from.i + 1,
                to.i,
                from.j + 1,
                to.j,
                total
            ),
            (_, Mode::Overlap, _) => say!(
                "With the gaps at the ends free, the columns add up to {}, and no other scores more.",
                total
            ),
            (_, _, length @ 2..) if scoring.is_affine() => say!(
                "The columns add up to {}. A gap of {} scores {} here, where {} single ones would score {}.",
                total,
                length,
                spell(scoring.scores.gap + (length - 1) * scoring.extend()),
                length,
                spell(length * scoring.scores.gap)
            ),
            _ => {
                say!("The columns of this alignment add up to {}, and no other scores more.", total)
            }
        };
        let times = if scoring.is_affine() { "3 × " } else { "" };
        Explanation::new(
            say!("Done: the best score is {}", spell(score)),
            say!(
                "{} It took {}{}: O(mn) time and O(mn) space.",
                meaning,
                times,
                count(table.cells(), "cell")
            ),
            say!(
                "score = {} = {}",
                table.name_in(to, table.arrow(to)),
                chip(Tone::Write, &spell(score))
            ),
            (1, 0),
        )
    }

    pub(super) fn log_row(&self, stage: TableStep) -> [Text; 3] {
        let table = &self.table;
        let cell = self.cell(stage);
        let arrow = if let TableStep::Move(moves) = stage {
            self.path.nth(moves - 1).1
        } else {
            table.arrow(cell)
        };
        let condition =
            if cell.is_base() { say!("edge") } else { quote::condition(&table.x, &table.y, cell) };
        let choice = match (stage, arrow) {
            (TableStep::Answer, _) => say!("best: {}", spell(table.score())),
            (TableStep::Move(_), Arrow::Diagonal) => {
                say!("{} {}", arrow, if table.matches(cell) { "match" } else { "mismatch" })
            }
            (TableStep::Move(_), Arrow::Up) => say!("{} gap in Y", arrow),
            (TableStep::Move(_), Arrow::Left) => say!("{} gap in X", arrow),
            _ if self.scoring().is_affine() => {
                return [
                    say!("[{}][{}]", cell.i, cell.j),
                    condition,
                    say!("{}", table.three(cell).map(spell).join(" | ")),
                ];
            }
            _ if table.is_start(cell, arrow) => say!("afresh 0"),
            _ => say!("{} {}", arrow, spell(table.value(cell))),
        };
        [table.name_in(cell, arrow), condition, choice]
    }
}
