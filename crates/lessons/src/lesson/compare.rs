//! Compare, of any table: in each step both methods solve one cell, until the memo is done.

use std::sync::Arc;

use lcs_lab_core::memo::{Memo, Moment};

use super::{
    Explanation, Lesson, Narrator, Operation, Outcome, Outline, Phase, StepState, TableStep,
    calls_and_hits,
};
use crate::cell::Cell;
use crate::picture::{Board, CellState, Line, Picture, Viewport};
use crate::table::question::About;
use crate::text::{Notation, Text, Tone, chip, count, percent, strong};

/// What stands over one of the two tables.
pub type Heading = Vec<Line>;

/// Where both methods stand. Each pair has tabulation's first.
#[derive(Clone, Copy)]
pub struct Both<'a> {
    /// Tabulation's step.
    pub now: StepState<'a>,
    pub memo: &'a Memo,
    /// Memoization's, by the time that it has solved as many cells.
    pub moment: Moment,
    /// The cell that each solves at this step.
    pub writing: [Option<Cell>; 2],
}

impl Both<'_> {
    /// "17 cells (40%)", if memoization skips any.
    pub fn skipped(&self) -> Option<Text> {
        let cells = self.now.table.cells();
        let skipped = cells - self.memo.end.cells;
        (skipped > 0)
            .then(|| strong(&say!("{} ({})", count(skipped, "cell"), percent(skipped, cells))))
    }

    /// What each does at a step that writes `cell`. `solving` is in the narrator's words.
    pub fn sentence(&self, cell: Cell, solving: impl Fn(Cell) -> Text) -> Text {
        let finished = || say!("finished after {}", count(self.memo.end.cells, "cell"));
        say!(
            "Tabulation writes {}, which memoization {}. Memoization {}.",
            chip(Tone::Write, &self.now.table.name(cell, self.now.notation)),
            if self.memo.known_from(cell).is_some() { "needs too" } else { "never asks for" },
            self.writing[1].map_or_else(finished, solving)
        )
    }

    /// The step at which one `side` solved `cell`, if it has by now.
    pub fn solved_at(&self, side: usize, cell: Cell) -> Option<u64> {
        if side == 0 {
            return self.now.known_from(cell);
        }
        let from = self.memo.known_from(cell).filter(|&from| from <= self.moment.step)?;
        (self.now.table.step_of(cell) > 0).then(|| self.memo.at(self.now.table, from).cells)
    }
}

/// A table's own words and marks for Compare.
pub trait Comparable: Narrator {
    /// How tabulation goes, as in "every cell, row by row".
    fn order(&self) -> &'static str;

    fn compare_outline(&self) -> Outline;

    fn explain_both(&self, both: Both) -> Explanation;

    /// A cell with its value, in `tone` unless it is a base case.
    fn state(&self, both: Both, cell: Cell, tone: Tone) -> CellState;

    /// Marks the cell that `side` is writing, or at the last step the way back.
    fn mark<'a>(&'a self, both: Both, side: usize, board: &mut Board<'a>, viewport: &Viewport);

    /// Marks a cell that is pointed at, which step `solved` wrote, and gives the words for it.
    fn inspect(&self, board: &mut Board, cell: Cell, solved: u64, viewport: &Viewport) -> Heading;

    /// The legend's entry for the way back, which the last step shows.
    fn way_back_key(&self) -> (Tone, &'static str);

    /// Sets the two tables out in a picture that has only its legend so far.
    fn arrange(
        &self,
        picture: &mut Picture,
        both: Both,
        sides: [(&Board, Heading); 2],
        viewport: &Viewport,
    );
}

pub struct Compare {
    narrator: Box<dyn Comparable>,
    memo: Arc<Memo>,
}

impl Compare {
    pub fn new(narrator: impl Comparable + 'static, memo: Arc<Memo>) -> Self {
        Self { narrator: Box::new(narrator), memo }
    }

    /// The height of a narrow embed with two tables that end at `corner`.
    pub fn least_height(corner: Cell) -> i32 {
        // A narrow table has its heading beside it.
        let above = if corner.j <= 7 { 46 } else { 72 };
        2 * (above + 18 * (corner.i.clamp(4, 13) as i32 + 1))
    }

    fn at(&self, step: u64, notation: Notation) -> Both<'_> {
        let table = self.narrator.table();
        let filled = (step > 0).then(|| table.filled_at(step));
        let kind = filled.map_or(TableStep::Open, TableStep::Fill);
        let now =
            StepState { table, memo: None, step, kind, is_last: step == table.cells(), notation };
        let solving = self.memo.when_solved(table, step);
        let writing = [filled, solving.cell.filter(|_| step <= self.memo.end.cells)];
        // With its last cell, memoization also makes the calls that remain.
        let moment = if step >= self.memo.end.cells { self.memo.end } else { solving };
        Both { now, memo: &self.memo, moment, writing }
    }
}

impl Lesson for Compare {
    fn phases(&self) -> Vec<Phase> {
        let both = self.memo.end.cells;
        vec![
            Phase { name: "Both, one cell each", steps: both },
            Phase { name: "Tabulation alone", steps: self.narrator.table().cells() - both },
        ]
    }

    fn outline(&self) -> Outline {
        self.narrator.compare_outline()
    }

    fn listings(&self, notation: Notation) -> Vec<String> {
        self.narrator.listings(notation)
    }

    fn explain(&self, step: u64, notation: Notation) -> Explanation {
        self.narrator.explain_both(self.at(step, notation))
    }

    fn draw(&self, step: u64, viewport: &Viewport) -> Picture {
        let both @ Both { now, memo, moment, .. } = self.at(step, viewport.notation);
        let narrator = &*self.narrator;
        let tone =
            |cell| if memo.known_from(cell).is_some() { Tone::Shared } else { Tone::Skipped };
        let tabulated = |cell| match now.known_from(cell) {
            Some(_) => narrator.state(both, cell, tone(cell)),
            None => CellState::EMPTY,
        };
        let memoized = |cell| match memo.known_from(cell) {
            // The memo stores no base case, so its value is only drawn.
            Some(from) if from <= moment.step => CellState {
                is_overlaid: now.table.step_of(cell) == 0,
                ..narrator.state(both, cell, Tone::Shared)
            },
            _ => CellState::EMPTY,
        };
        let mut boards = [
            now.table.board("Tabulation’s table", &tabulated),
            now.table.board("Memoization’s table", &memoized),
        ];
        let heading = |name, tone, solved, note| {
            let of_all = say!("of {}", count(now.table.cells(), "cell"));
            vec![Line::label(name), Line::counter(tone, solved, of_all), Line::note(note)]
        };
        let mut headings = [
            heading("Tabulation", Tone::Plain, step, say!("every cell, {}", narrator.order())),
            heading("Memoization", Tone::Path, moment.cells, calls_and_hits(moment)),
        ];
        let pointed = viewport.focus(now.table.corner());
        for (side, (board, heading)) in boards.iter_mut().zip(&mut headings).enumerate() {
            board.is_second = side == 1;
            board.notation = viewport.notation;
            narrator.mark(both, side, board, viewport);
            let Some(cell) = pointed else { continue };
            if let Some(solved) = both.solved_at(side, cell) {
                let name = say!("{}, {} solved", heading[0].text, [step, moment.cells][side]);
                *heading = narrator.inspect(board, cell, solved, viewport);
                heading[0].text = say!("{}: {}", name, heading[0].text);
            } else if side == 1 && now.known_from(cell).is_some() {
                heading[2].text = say!(if tone(cell) == Tone::Shared {
                    "asks for it too"
                } else {
                    "never asks for it"
                });
            }
        }
        let marked =
            if both.now.is_last { narrator.way_back_key() } else { (Tone::Write, "Writing") };
        let mut picture = Picture::new(&[
            marked,
            (Tone::Shared, "Both solve it"),
            (Tone::Skipped, "Only tabulation"),
        ]);
        let [left, right] = headings;
        narrator.arrange(&mut picture, both, [(&boards[0], left), (&boards[1], right)], viewport);
        picture
    }

    fn log(&self, step: u64, notation: Notation) -> [Text; 3] {
        self.narrator.log(self.at(step, notation).now)
    }

    fn operation(&self, step: u64) -> Option<Operation<'_>> {
        let table = self.narrator.table();
        let cell = table.filled_at(step);
        let known = self.memo.known_from(cell);
        let Some(needed) = Operation::in_table(table, About::Needed(cell, known.is_some())) else {
            return Operation::in_table(table, About::Fill(cell));
        };
        // Once memoization has solved a cell, or has finished, its table shows the answer.
        let last_open = known.map_or(self.memo.end, |from| self.memo.at(table, from)).cells;
        (step <= last_open).then_some(needed)
    }

    fn result(&self) -> Outcome {
        Outcome { memo: Some(self.memo.as_ref().into()), ..self.narrator.result() }
    }
}
