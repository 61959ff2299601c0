//! A learner's rule by both methods. In each step both solve one cell, until the memo is done.

use lcs_lab_core::rule::State;

use super::draw::sources;
use super::{Recurrence, Stage};
use crate::cell::Cell;
use crate::lesson::{Explanation, Lesson, Operation, Outcome, Phase};
use crate::picture::{CellState, Line, Link, Picture, Viewport, thinned};
use crate::text::{Text, Tone, chip, count, percent, strong};
use crate::views::compare::{headings, least_height, legend, phases};

pub struct Compare(pub(super) Recurrence);

impl Compare {
    /// The cell that memoization solves at `step` unless it has finished, and its own step by then.
    fn memo_at(&self, step: u64) -> (Option<Cell>, u64) {
        let run = &self.0.table.run;
        let solved = &self.0.memo.solved;
        match step.checked_sub(1).map(|place| solved.get(place as usize)) {
            Some(Some(&(index, own))) if step < solved.len() as u64 => {
                (Some(run.cell(index as usize)), own.into())
            }
            Some(last) => (last.map(|&(index, _)| run.cell(index as usize)), u64::MAX),
            None => (None, 0),
        }
    }

    fn is_needed(&self, cell: Cell) -> bool {
        self.0.memo.known_from(&self.0.table.run, cell).is_some()
    }

    fn summary(&self) -> Text {
        let cells = self.0.cells();
        let [solved, calls, _] = self.0.memo.counts(u64::MAX);
        match cells - solved {
            0 => say!(
                "Memoization skipped {}: the answer needs every cell. It made {} on top.",
                strong(&"nothing"),
                count(calls, "call")
            ),
            skipped => say!(
                "Memoization skipped {}, which no call ever asked for. It paid with {}.",
                strong(&say!("{} ({})", count(skipped, "cell"), percent(skipped, cells))),
                count(calls, "call")
            ),
        }
    }
}

impl Lesson for Compare {
    fn phases(&self) -> Vec<Phase> {
        phases(self.0.cells(), self.0.memo.solved.len() as u64)
    }

    fn listings(&self) -> Vec<String> {
        self.0.listings()
    }

    fn explain(&self, step: u64) -> Explanation {
        let table = &self.0.table;
        if step == self.0.cells() {
            return Explanation { sentence: self.summary(), ..self.0.ending() };
        }
        let Stage::Fill(cell) = self.0.stage(step) else {
            let sentence = say!(
                "Tabulation solves every cell. Memoization starts from the last line, and solves only what that needs. Each step solves one cell on each side."
            );
            let title = say!("Which cells does each solve?");
            return Explanation { title, sentence, ..self.0.explain(0) };
        };
        let other = match self.memo_at(step).0 {
            Some(cell) => say!("solves {}", chip(Tone::Write, &table.name(cell))),
            None => say!("finished after {}", count(self.0.memo.solved.len() as u64, "cell")),
        };
        let sentence = say!(
            "Tabulation writes {}, which memoization {}. Memoization {}.",
            chip(Tone::Write, &table.name(cell)),
            if self.is_needed(cell) { "needs too" } else { "never asks for" },
            other
        );
        Explanation { sentence, ..table.explain(cell) }
    }

    fn draw(&self, step: u64, viewport: &Viewport) -> Picture {
        let lesson = &self.0;
        let table = &self.0.table;
        let run = &self.0.table.run;
        let (solving, memo_step) = self.memo_at(step);
        let is_done = step == lesson.cells();
        let writing = [(step > 0).then(|| lesson.filled_at(step)), solving];
        let writing =
            writing.map(|cell| cell.filter(|_| !is_done).map(|cell| (cell, run.trace(cell))));
        let is_on_path = |cell| is_done && lesson.is_on_path(cell, lesson.moves(), true);
        let solved = |cell, tone| match table.state(cell, tone) {
            state if is_on_path(cell) => CellState { tone: Tone::Path, ..state },
            state => state,
        };
        let left = |cell| match lesson.filling.step_of(run, cell) <= step {
            true => solved(cell, if self.is_needed(cell) { Tone::Shared } else { Tone::Skipped }),
            false => CellState::EMPTY,
        };
        let right = |cell| match lesson.memo.known_from(run, cell) {
            Some(from) if from <= memo_step && run.state(cell) == State::Solved => {
                solved(cell, Tone::Shared)
            }
            _ => CellState::EMPTY,
        };
        let links = [0, 1].map(|side: usize| {
            let writing = &writing;
            move |cell: Cell| -> Vec<Link> {
                match &writing[side] {
                    Some((written, trace)) if *written == cell => sources(table, trace),
                    _ => run
                        .source(cell)
                        .filter(|_| is_on_path(cell))
                        .map(|to| (to, Tone::Path))
                        .into_iter()
                        .collect(),
                }
            }
        });
        let mut boards =
            [table.board("Tabulation’s table", &left), table.board("Memoization’s table", &right)];
        let mut lines = headings(step, lesson.cells(), "in order", lesson.memo.counts(memo_step));
        for (side, board) in boards.iter_mut().enumerate() {
            board.is_second = side == 1;
            board.links = Some(&links[side]);
            board.current = lesson.path.first().copied().filter(|_| step > 0).unwrap_or_default();
            board.route = is_done.then(|| (thinned(&lesson.path), Tone::Path));
            if let Some((cell, trace)) = &writing[side] {
                board.current = *cell;
                board.mark(*cell, Tone::Write);
                table.light(board, *cell, trace);
                board.flows.extend(table.flows(*cell, trace));
            }
        }
        if let Some(cell) =
            viewport.focus(run.corner()).filter(|&cell| left(cell).tone != Tone::Empty)
        {
            boards[0].mark(cell, Tone::Read);
            lines[0] = lesson.inspection(cell);
            lines[1][2] = Line::note(say!(if self.is_needed(cell) {
                "asks for it too"
            } else {
                "never asks for it"
            }));
        }
        let mut picture = Picture::new(&legend(if is_done {
            (Tone::Path, "Path")
        } else {
            (Tone::Write, "Writing")
        }));
        if table.has_undefined {
            picture.legend.push((Tone::Undefined, "Undefined"));
        }
        let [left, right] = lines;
        picture.tables_alike(viewport.room, [(&boards[0], left), (&boards[1], right)], viewport);
        picture
    }

    fn log(&self, step: u64) -> [Text; 3] {
        self.0.log(step)
    }

    fn log_heads(&self) -> [&'static str; 3] {
        self.0.log_heads()
    }

    fn least_height(&self) -> i32 {
        let corner = self.0.table.run.corner();
        let blank = |_| CellState::EMPTY;
        let pitch = 9 + 8 * self.0.table.board("", &blank).digits.max(2);
        match (corner.j as i32 + 1) * pitch > 320 {
            // Each window has its overview above it.
            true => 2 * (126 + pitch * (corner.i.min(5) as i32 + 1)),
            false => least_height(corner),
        }
    }

    fn operation(&self, step: u64) -> Option<Operation<'_>> {
        self.0.operation(step)
    }

    fn row(&self) -> usize {
        self.0.row()
    }

    fn result(&self) -> Outcome {
        self.0.result()
    }
}
