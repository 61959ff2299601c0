//! Alignment: one step for each cell, row by row, then one for each move back to the corner.

mod rows;
mod scores;
mod words;

use std::sync::Arc;

use crate::cell::Path;
use crate::cell::{Arrow, Cell, CellExt};
use crate::input::Sequence;
use crate::lesson::table::Table;
use crate::lesson::{Explanation, Lesson, Operation, Outcome, Phase, quote};
use crate::picture::{Action, Aside, Board, CellState, Detail, Line, Picture, Style, Viewport};
use crate::settings::{Decimal, Question};
use crate::text::{Text, Tone, chip, count, strong};
use crate::work::Scheduler;
pub use scores::ScoreTable;

const FILL: &str = "\
dp[i][0] = i·gap; dp[0][j] = j·gap
for i in 1..m, and j in 1..n:
  s = match if X[i] == Y[j], else mismatch
  dp[i][j] = the best of
    ↖ dp[i-1][j-1] + s
    ↑ dp[i-1][j] + gap
    ← dp[i][j-1] + gap";

const TRACEBACK: &str = "\
i = m; j = n
while i > 0 or j > 0:
  dp[i][j] came from
    ↖: write X[i] over Y[j]; i -= 1; j -= 1
    ↑: write X[i] over a gap; i -= 1
    ←: write a gap over Y[j]; j -= 1";

/// Places in [`crate::settings::scoring::PRESETS`].
const EDIT_DISTANCE: Option<usize> = Some(1);
const LCS: Option<usize> = Some(2);

pub struct Align {
    table: ScoreTable,
    path: Arc<Path>,
    preset: Option<usize>,
    /// The LCS table, to stand beside this one when their scores are the same.
    twin: Option<Table>,
}

fn spell(score: i64) -> String {
    Decimal(score).print()
}

/// "+1", "-0.5".
fn signed(score: i64) -> String {
    format!("{}{}", if score > 0 { "+" } else { "" }, spell(score))
}

impl Align {
    pub async fn new(x: Sequence, y: Sequence, question: &Question, scheduler: &Scheduler) -> Self {
        let (preset, mut twin) = (question.scoring.preset(), None);
        if preset == LCS {
            twin = Some(Table::fill(x.clone(), y.clone(), question.tie, scheduler).await);
        }
        let table = ScoreTable::fill(x, y, question.scoring.0, question.tie, scheduler).await;
        Self { path: Arc::new(table.traceback(scheduler).await), table, preset, twin }
    }

    fn moves(&self, step: u64) -> Option<usize> {
        step.checked_sub(self.table.cells()).filter(|&moves| moves > 0).map(|moves| moves as usize)
    }

    /// The cell that `step` writes or leaves.
    fn cell(&self, step: u64) -> Cell {
        match self.moves(step) {
            Some(moves) => self.path.nth(moves - 1).0,
            None if step == 0 => Cell::default(),
            None => Cell::ranked(step as usize - 1, self.table.y.len()),
        }
    }

    /// The most characters that a value takes.
    fn digits(&self) -> i32 {
        let (scores, (low, high)) = (self.table.scores, self.table.range);
        let fraction = |score: i64| spell(score.abs() % Decimal::ONE).len() - 1;
        let decimals = fraction(scores.matched)
            .max(fraction(scores.gap))
            .max(fraction(scores.mismatched.unwrap_or(0)));
        let whole = |score: i64| {
            spell(score.abs() / Decimal::ONE * Decimal::ONE).len() + usize::from(score < 0)
        };
        (whole(low).max(whole(high)) + decimals) as i32
    }
}

impl Lesson for Align {
    fn phases(&self) -> Vec<Phase> {
        vec![
            Phase { name: "Score every cell", steps: self.table.cells() },
            Phase { name: "Trace back", steps: self.path.moves as u64 },
        ]
    }

    fn listings(&self) -> Vec<String> {
        vec![FILL.into(), TRACEBACK.into()]
    }

    fn explain(&self, step: u64) -> Explanation {
        match self.moves(step) {
            Some(moves) => self.explain_move(moves),
            None if step > 0 => self.explain_cell(self.cell(step)),
            None => Explanation::new(
                say!(if self.path.moves == 0 {
                    "Done: the best score is 0"
                } else {
                    "Needleman and Wunsch’s method"
                }),
                say!(
                    "An {} writes X over Y, with gaps, and scores each column. A cell holds the best score for its two prefixes. Row 0 and column 0 are all gaps.",
                    strong(&"alignment")
                ),
                say!("dp[i][0] = i × {}", chip(Tone::Write, &spell(self.table.scores.gap))),
                (0, 0),
            ),
        }
    }

    fn draw(&self, step: u64, viewport: &Viewport) -> Picture {
        let (table, moves, current) = (&self.table, self.moves(step), self.cell(step));
        let solved = |cell: Cell| cell.step(table.y.len()) <= step;
        let state = |cell: Cell| match CellState::new(
            table.value(cell),
            if cell.is_base() { Tone::Quiet } else { Tone::Plain },
        ) {
            _ if !solved(cell) => CellState::EMPTY,
            state if cell == Cell::default() => state,
            state => state.pointing(table.arrow(cell)),
        };
        let candidates = |cell, arrow| table.candidate(cell, arrow);
        let mut board = Board::new(
            "The scores",
            [&table.x, &table.y],
            table.range.1.max(-table.range.0),
            &state,
        );
        (board.spell, board.digits) = (spell, self.digits());
        board.candidates = Some(&candidates);
        match moves {
            Some(moves) => board.backtrack(&self.path, moves),
            None if step > 0 => board.write(current, &Arrow::ALL, table.arrow(current)),
            None => {}
        }

        let (room, foot) = viewport
            .room
            .cut_bottom(if viewport.room.h < 420 || table.x.len() > 5 { 74 } else { 100 }, 6);
        let inspected = viewport.focus(table.corner()).filter(|&cell| solved(cell));
        let mut picture = Picture::new(match moves {
            Some(moves) => &[(Tone::Write, "Here"), (Tone::Path, "Path"), (Tone::Match, "Match")]
                [usize::from(moves == self.path.moves)..],
            None => &[(Tone::Write, "Writing"), (Tone::Read, "Reading")],
        });
        let done = step == self.steps();
        let shown = inspected.unwrap_or(if done { table.corner() } else { current });
        board.split = (!viewport.shows(Detail::Candidates)).then_some(shown);
        picture.figures.push(match moves.filter(|_| inspected.is_none()) {
            Some(moves) => {
                let caption =
                    say!("{} of {}", moves as u64, count(self.path.moves as u64, "column"));
                let whole =
                    say!("The alignment, with score {}", spell(table.value(table.corner())));
                rows::draw(
                    table,
                    &self.path,
                    moves,
                    true,
                    if moves == self.path.moves { &whole } else { &caption },
                    foot,
                )
            }
            None => {
                let mut path = Path::new(shown);
                table.follow(&mut path, rows::capacity(table, foot));
                let caption =
                    say!("The best alignment for {} scores {}", shown, spell(table.value(shown)));
                rows::draw(table, &path, path.moves, false, &caption, foot)
            }
        });

        if let Some(twin) = &self.twin {
            let twin_state =
                |cell| if solved(cell) { twin.solved(cell, false) } else { CellState::EMPTY };
            let mut twin_board = twin.board("The LCS table", &twin_state);
            (twin_board.current, twin_board.is_second) = (board.current, true);
            if done {
                twin_board.trace(&twin.path, 0..twin.path.moves);
            } else if step > 0 {
                twin_board.visit(current, Tone::Write);
            }
            let heading = |name, value: String| {
                vec![
                    Line::label(name),
                    Line::new(Style::Big, say!("{} in {}", strong(&value), shown)),
                ]
            };
            let lengths = heading("The LCS table", twin.value(shown).to_string());
            picture.tables_alike(
                room,
                [
                    (&board, heading("Alignment scores", spell(table.value(shown)))),
                    (&twin_board, lengths),
                ],
                viewport,
            );
            return picture;
        }
        let mut lines = match shown.is_base() {
            _ if done && inspected.is_none() => vec![Line::new(
                Style::Big,
                say!("{} is the best score", strong(&spell(table.value(shown)))),
            )],
            true => vec![Line::note(say!("Row 0 and column 0 hold only gaps."))],
            false => self.candidates(shown),
        };
        let scored = step.min(table.cells());
        lines.push(Line::new(
            Style::Hint,
            say!(
                "{} of {} scored. Point at one to see its own alignment.",
                scored,
                count(table.cells(), "cell")
            ),
        ));
        if room.is_wide() {
            lines.insert(
                lines.len() - 1,
                Line::switch("Candidates in every cell", Detail::Candidates, viewport),
            );
        }
        picture.table_and_panel(
            room,
            &board,
            Aside { height: 44, ..Aside::PANEL },
            lines,
            viewport,
        );
        picture
    }

    fn log(&self, step: u64) -> [Text; 3] {
        let (table, cell) = (&self.table, self.cell(step));
        let arrow = table.arrow(cell);
        let condition =
            if cell.is_base() { say!("edge") } else { quote::condition(&table.x, &table.y, cell) };
        let choice = match (self.moves(step), arrow) {
            (None, _) => say!("{}", spell(table.value(cell))),
            (Some(_), Arrow::Diagonal) => {
                say!(if table.matches(cell) { "match" } else { "mismatch" })
            }
            (Some(_), Arrow::Up) => say!("gap in Y"),
            (Some(_), Arrow::Left) => say!("gap in X"),
        };
        [say!("{}", cell), condition, say!("{} {}", arrow, choice)]
    }

    fn aside(&self, step: u64) -> Option<Line> {
        let link = Line::button(say!("See it as costs"), Action::EditDistance);
        (self.preset == EDIT_DISTANCE && (step == 0 || step == self.steps())).then_some(link)
    }

    fn least_height(&self) -> i32 {
        if self.twin.is_some() { 460 } else { 300 }
    }

    fn whole_height(&self) -> i32 {
        let (m, n) = (self.table.x.len(), self.table.y.len());
        let pitch = (6 + 8 * self.digits()).max(18);
        let rows = if (n as i32 + 1) * pitch <= 320 && m <= 17 { m as i32 + 1 } else { 6 };
        (168 + rows * pitch).max(self.least_height())
    }

    fn operation(&self, step: u64) -> Option<Operation<'_>> {
        let cell = Some(self.cell(step)).filter(|cell| !cell.is_base())?;
        Some(if self.moves(step).is_some() {
            Operation::Trace(&self.table, cell)
        } else {
            Operation::Score(&self.table, cell)
        })
    }

    fn row(&self) -> usize {
        self.table.y.len()
    }

    fn result(&self) -> Outcome {
        let (table, mut upper, mut lower) = (&self.table, Vec::new(), Vec::new());
        for (cell, arrow) in (0..self.path.moves).rev().map(|number| self.path.nth(number)) {
            upper.push((arrow != Arrow::Left).then(|| table.x.spelling(cell.i).into()));
            lower.push((arrow != Arrow::Up).then(|| table.y.spelling(cell.j).into()));
        }
        let score = Decimal(table.value(table.corner())).to_f64();
        Outcome { score: Some(score), rows: Some([upper, lower]), ..Outcome::default() }
    }
}
