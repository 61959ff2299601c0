//! Compare: m·n steps, in each of which both methods solve one cell, until the memo is done.

use super::memoization::{Memoization, calls_and_hits};
use crate::cell::{Cell, CellExt};
use crate::lesson::beside::{self, Subject};
use crate::lesson::calls::call;
use crate::lesson::inspect::Inspection;
use crate::lesson::{Explanation, Lesson, Operation, Outcome, Phase, Prompt};
use crate::picture::{
    Action, Board, CellState, Figure, GAP, Grid, Line, Pair, Picture, Rect, Viewport,
};
use crate::text::{Text, Tone, chip, count, percent, strong};

pub struct Compare(pub Memoization);

/// The phases for a table of so many `cells`, of which `both` methods solve some.
pub(super) fn phases(cells: u64, both: u64) -> Vec<Phase> {
    vec![
        Phase { name: "Both, one cell each", steps: both },
        Phase { name: "Tabulation alone", steps: cells - both },
    ]
}

/// What stands over each table, from memoization's cells, calls and hits so far.
pub(super) fn headings(
    step: u64,
    cells: u64,
    order: &str,
    [solved, calls, hits]: [u64; 3],
) -> [Vec<Line>; 2] {
    let of_all = || say!("of {}", count(cells, "cell"));
    [
        vec![
            Line::label("Tabulation"),
            Line::counter(Tone::Plain, step, of_all()),
            Line::note(say!("every cell, {}", order)),
        ],
        vec![
            Line::label("Memoization"),
            Line::counter(Tone::Path, solved, of_all()),
            Line::note(calls_and_hits(calls, hits)),
        ],
    ]
}

pub(super) fn legend(now: (Tone, &'static str)) -> [(Tone, &'static str); 3] {
    [now, (Tone::Shared, "Both solve it"), (Tone::Skipped, "Only tabulation")]
}

/// On a phone, for two tables that end at `corner`.
pub(super) fn least_height(corner: Cell) -> i32 {
    // A narrow table has its heading beside it.
    let above = if corner.j <= 7 { 46 } else { 72 };
    2 * (above + 18 * (corner.i.clamp(4, 13) as i32 + 1))
}

const CELLS: [&str; 2] = ["Tabulation’s cell", "Memoization’s cell"];
/// The height of a cell's strings without their title.
const STRINGS: i32 = 54;

/// The room of the tables, and the places of each one's strings if that leaves them whole.
fn room_for_strings(board: &Board, room: Rect) -> (Rect, Vec<Rect>) {
    let (left, side) = room.cut_right((room.w / 5).clamp(212, 300), GAP);
    let (upper, foot) = room.cut_bottom(STRINGS, 4);
    let over_foot = Pair::new(board, upper);
    if room.w >= 880 && room.h >= 280 && Pair::new(board, left).is_whole {
        let (first, rest) = side.centre(side.w, side.h.min(300)).cut_top(130, 10);
        (left, vec![first, Rect { h: first.h, ..rest }])
    } else if !over_foot.is_whole
        && (Pair::new(board, room).is_whole || board.is_large() || room.h < 380)
    {
        (room, Vec::new())
    } else if over_foot.is_abreast {
        let under =
            |half: Rect| Rect { x: half.x, w: half.w, ..foot }.centre(half.w.min(260), STRINGS);
        (upper, over_foot.halves.map(under).into())
    } else {
        // They could not be told apart, and the sentence is about tabulation's cell.
        (upper, vec![foot.centre(foot.w.min(260), STRINGS)])
    }
}

/// The places for the strings under the windows of two large tables, if there are any.
fn under_windows(picture: &Picture, room: Rect) -> Vec<Rect> {
    let under = |grid: &Grid| Rect { y: grid.at.bottom() + 12, h: STRINGS, ..grid.at };
    let places: Vec<_> = picture.grids.iter().map(under).collect();
    let has_room = room.is_wide()
        && places.iter().all(|at| at.bottom() <= room.bottom() && at.y == places[0].y);
    if has_room { places } else { Vec::new() }
}

impl Compare {
    /// What the strings of tabulation (side 0) or memoization show, and their title.
    fn subject(
        &self,
        side: usize,
        step: u64,
        writing: Option<Cell>,
        viewport: &Viewport,
    ) -> (Subject, &'static str) {
        let corner = self.0.table.corner();
        let solved = |cell| Subject::Solved { cell, reads: false };
        match (writing, side, &viewport.asked) {
            (_, 0, Some(asked)) => (Subject::Open(asked.cell), CELLS[0]),
            _ if step == self.steps() => {
                (solved(corner), ["Tabulation’s answer", "Memoization’s answer"][side])
            }
            (Some(cell), ..) => (solved(cell), CELLS[side]),
            (None, 0, _) => (Subject::Open(Cell::new(1, 1)), "Tabulation starts here"),
            _ if step == 0 => (Subject::Open(corner), "Memoization starts here"),
            _ => (solved(corner), "Memoization’s answer"),
        }
    }

    fn verdict(&self) -> Text {
        let cells = self.0.table.cells();
        let end = &self.0.trace.end;
        let skipped = cells - end.cells;
        let calls = count(end.calls, "call");
        if cells == 0 {
            say!(
                "With an empty string there is no cell to solve. Tabulation does nothing, and memoization makes one call, a base case."
            )
        } else if skipped == 0 {
            say!(
                "Memoization skipped {}: no match let it jump past a cell. It solved {}, just as tabulation did, with {} on top.",
                strong(&"nothing"),
                count(cells, "cell"),
                calls
            )
        } else {
            say!(
                "Memoization skipped {}: after a match it only looks diagonally, so no call ever asked for {}. It paid with {}.",
                strong(&say!("{} ({})", count(skipped, "cell"), percent(skipped, cells))),
                if skipped == 1 { "it" } else { "them" },
                calls
            )
        }
    }

    /// The cell that memoization solves at `step`, unless it has finished.
    fn memo_cell(&self, step: u64) -> Option<Cell> {
        let trace = &self.0.trace;
        (1..=trace.end.cells).contains(&step).then(|| trace.when_solved(step).cell)
    }

    /// The step at which memoization solves `cell`, if it does.
    fn memo_step(&self, cell: Cell) -> Option<u64> {
        let solved = self.0.known_from(cell).filter(|_| !cell.is_base())?;
        Some(self.0.trace.at(solved).cells)
    }
}

impl Lesson for Compare {
    fn phases(&self) -> Vec<Phase> {
        phases(self.0.table.cells(), self.0.trace.end.cells)
    }

    fn listings(&self) -> Vec<String> {
        Vec::new()
    }

    fn explain(&self, step: u64) -> Explanation {
        let table = &self.0.table;
        let end = &self.0.trace.end;
        let mut words = Explanation::default();
        if step == table.cells() {
            words.sentence = self.verdict();
            words.formula =
                say!("{} is {}, of length {}", table.an_lcs(), table.answer(), table.length());
            return words;
        }
        if step == 0 {
            words.sentence = say!(
                "Tabulation solves every cell, row by row. Memoization starts at the last cell and solves only what that one needs. Each step solves one cell on each side."
            );
            return words;
        }
        let cell = table.written_at(step);
        let need = if self.0.known_from(cell).is_some() { "needs too" } else { "never asks for" };
        let other = match self.memo_cell(step) {
            Some(cell) if cell == table.corner() => {
                say!("solves {}, the whole problem, and is done", chip(Tone::Write, &call(cell)))
            }
            Some(cell) if step == 1 => say!(
                "calls its way down to {}, the first cell that it can solve",
                chip(Tone::Write, &call(cell))
            ),
            Some(cell) => say!("solves {}", chip(Tone::Write, &call(cell))),
            None => say!("finished after {}", count(end.cells, "cell")),
        };
        words.sentence = say!(
            "Tabulation writes {}, which memoization {}. Memoization {}.",
            chip(Tone::Write, &cell),
            need,
            other
        );
        words.formula = say!("{} = {}", cell, table.recurrence(cell));
        words
    }

    fn draw(&self, step: u64, viewport: &Viewport) -> Picture {
        let table = &self.0.table;
        let moment = self.0.trace.when_solved(step);
        let solved = |cell, tone| CellState::new(table.value(cell), tone);
        let left = |cell: Cell| match table.step_of(cell) {
            0 => solved(cell, Tone::Quiet),
            written if written > step => CellState::EMPTY,
            _ if self.0.known_from(cell).is_some() => solved(cell, Tone::Shared),
            _ => solved(cell, Tone::Skipped),
        };
        let right = |cell: Cell| match self.0.known_from(cell) {
            Some(from) if from <= moment.step && cell.is_base() => CellState::CALLED_BASE,
            Some(from) if from <= moment.step => solved(cell, Tone::Shared),
            _ => CellState::EMPTY,
        };
        let counts = [moment.cells, moment.calls, moment.hits];
        let [left_lines, right_lines] = headings(step, table.cells(), "row by row", counts);
        let mut sides = [
            (table.board("Tabulation’s table", &left), left_lines),
            (table.board("Memoization’s table", &right), right_lines),
        ];
        let writing = [(step > 0).then(|| table.written_at(step)), self.memo_cell(step)];
        let mut strings = [0, 1].map(|side| self.subject(side, step, writing[side], viewport));
        for (side, (board, lines)) in sides.iter_mut().enumerate() {
            board.is_second = side == 1;
            board.notation = viewport.notation;
            board.current = writing[side].unwrap_or(if side == 1 && step > 0 {
                table.corner()
            } else {
                Cell::default()
            });
            let written = viewport.focus(table.corner()).and_then(|cell| {
                let written = if side == 0 { table.step_of(cell) } else { self.memo_step(cell)? };
                (written <= step).then_some((cell, written))
            });
            if step == table.cells() {
                board.trace(&table.path, 0..table.path.moves);
                board.current = table.corner();
            } else if let Some(cell) = writing[side] {
                board.visit(cell, Tone::Write);
                board.point(cell, table.arrow(cell), Tone::Write);
                board.carry(cell, table.arrow(cell));
                if side == 1 && viewport.asked.is_none() {
                    board.trails.push(self.0.chain(&moment));
                }
            }
            if let Some((cell, written)) = written {
                let heading = say!("{}, {} solved: ", lines[0].text, [step, moment.cells][side]);
                *lines = Inspection::draw(table, board, cell).lines(written, viewport);
                strings[side] = (Subject::Solved { cell, reads: false }, CELLS[side]);
                lines[0].text = say!("{}{}", heading, lines[0].text);
            }
        }
        let now =
            if step == table.cells() { (Tone::Match, "Kept") } else { (Tone::Write, "Writing") };
        let mut picture = Picture::new(&legend(now));
        let [(left, left_lines), (right, right_lines)] = sides;
        let (room, mut places) = room_for_strings(&left, viewport.room);
        picture.tables_alike(room, [(&left, left_lines), (&right, right_lines)], viewport);
        if places.is_empty() {
            places = under_windows(&picture, room);
        }
        for (at, (subject, title)) in places.into_iter().zip(strings) {
            let figure = beside::figure(table, subject, title, at);
            picture.figures.push(Figure { name: format!("{title}. {}", figure.name), ..figure });
        }
        picture
    }

    fn log(&self, step: u64) -> [Text; 3] {
        let table = &self.0.table;
        let cell = self.0.table.written_at(step);
        [say!("{}", cell), table.condition(cell), table.transition(cell)]
    }

    fn aside(&self, step: u64) -> Option<Line> {
        let link = Line::button(say!("Which is faster on this computer?"), Action::Race);
        (step == 0 || step == self.steps()).then_some(link)
    }

    fn least_height(&self) -> i32 {
        least_height(self.0.table.corner())
    }

    fn operation(&self, step: u64) -> Option<Operation<'_>> {
        let cell = self.0.table.written_at(step);
        let prompt = Prompt {
            words: say!("Tabulation solves {} next. Does memoization ever need that cell?", cell),
            hint: "Work back from the last cell. A match asks only for its diagonal, and a mismatch for above and left.",
            cell: Some(cell),
        };
        // Once memoization has solved a cell, or has finished, its table shows the answer.
        let is_open =
            self.memo_step(cell).map_or(step <= self.0.trace.end.cells, |solved| solved >= step);
        is_open.then(|| Operation::Whether(prompt, self.0.known_from(cell).is_some()))
    }

    fn row(&self) -> usize {
        self.0.table.y.len()
    }

    fn result(&self) -> Outcome {
        self.0.result()
    }
}
