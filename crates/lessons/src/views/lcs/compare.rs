//! The words and marks of Compare, and the strings of each side's cell.

use super::inspect::Inspection;
use super::memoization::chain;
use super::tabulation::Tabulation;
use crate::cell::{Cell, CellExt};
use crate::lesson::beside::{self, Subject};
use crate::lesson::calls::call;
use crate::lesson::{
    Both, Comparable, Compare, Explanation, Heading, Narrator, Outline, TableStep,
};
use crate::picture::{
    Action, Board, CellState, Figure, GAP, Grid, Line, Pair, Picture, Rect, Viewport,
};
use crate::table::{DpTable, Reads};
use crate::text::{Text, Tone, chip, count, strong};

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

/// What the strings of tabulation (side 0) or memoization show, and their title.
fn subject(both: Both, side: usize, viewport: &Viewport) -> (Subject, &'static str) {
    let corner = both.now.table.corner();
    let solved = |cell| Subject::Solved { cell, reads: false };
    let pointed = viewport.focus(corner).filter(|&cell| both.solved_at(side, cell).is_some());
    match (pointed.or(both.writing[side].filter(|_| !both.now.is_last)), side, &viewport.asked) {
        (_, 0, Some(asked)) => (Subject::Open(asked.cell), CELLS[0]),
        (Some(cell), ..) => (solved(cell), CELLS[side]),
        _ if both.now.step > 0 || both.now.is_last => {
            (solved(corner), ["Tabulation’s answer", "Memoization’s answer"][side])
        }
        (None, 0, _) => (Subject::Open(Cell::new(1, 1)), "Tabulation starts here"),
        _ => (Subject::Open(corner), "Memoization starts here"),
    }
}

fn verdict(both: Both) -> Text {
    let cells = both.now.table.cells();
    let calls = count(both.memo.end.calls, "call");
    match both.skipped() {
        _ if cells == 0 => say!(
            "With an empty string there is no cell to solve. Tabulation does nothing, and memoization makes one call, a base case."
        ),
        None => say!(
            "Memoization skipped {}: no match let it jump past a cell. It solved {}, just as tabulation did, with {} on top.",
            strong(&"nothing"),
            count(cells, "cell"),
            calls
        ),
        Some(skipped) => say!(
            "Memoization skipped {}: after a match it only looks diagonally, so no call ever asked for {}. It paid with {}.",
            skipped,
            if cells == both.memo.end.cells + 1 { "it" } else { "them" },
            calls
        ),
    }
}

impl Comparable for Tabulation {
    fn order(&self) -> &'static str {
        "row by row"
    }

    fn compare_outline(&self) -> Outline {
        Outline { least_height: Compare::least_height(self.0.corner()), ..self.outline() }
    }

    fn explain_both(&self, both @ Both { now, .. }: Both) -> Explanation {
        let table = &self.0;
        let solving = |cell| {
            let name = chip(Tone::Write, &call(cell));
            match now.step {
                _ if cell == table.corner() => {
                    say!("solves {}, the whole problem, and is done", name)
                }
                1 => say!("calls its way down to {}, the first cell that it can solve", name),
                _ => say!("solves {}", name),
            }
        };
        let (sentence, formula) = match now.kind {
            _ if now.is_last => (
                verdict(both),
                say!("{} is {}, of length {}", table.an_lcs(), table.answer(), table.length()),
            ),
            TableStep::Fill(cell) => {
                (both.sentence(cell, solving), self.formula(cell, now.notation))
            }
            _ => (
                say!(
                    "Tabulation solves every cell, row by row. Memoization starts at the last cell and solves only what that one needs. Each step solves one cell on each side."
                ),
                Text::default(),
            ),
        };
        let race = Line::button(say!("Which is faster on this computer?"), Action::Race);
        let aside = (now.step == 0 || now.is_last).then_some(race);
        Explanation { sentence, formula, aside, ..Explanation::default() }
    }

    fn state(&self, _: Both, cell: Cell, tone: Tone) -> CellState {
        CellState::new(self.0.value(cell), if cell.is_base() { Tone::Quiet } else { tone })
    }

    fn mark(&self, both: Both, side: usize, board: &mut Board, viewport: &Viewport) {
        let table = &self.0;
        if both.now.step > 0 || both.now.is_last {
            board.current = table.corner();
        }
        if both.now.is_last {
            board.trace(&table.path, 0..table.path.moves);
        } else if let Some(cell) = both.writing[side] {
            board.write(cell, &[], table.arrow(cell));
            if side == 1 && viewport.asked.is_none() {
                board.trails.push(chain(table, both.memo, both.moment));
            }
        }
    }

    fn inspect(&self, board: &mut Board, cell: Cell, solved: u64, viewport: &Viewport) -> Heading {
        Inspection::draw(&self.0, board, cell).lines(solved, viewport)
    }

    fn way_back_key(&self) -> (Tone, &'static str) {
        (Tone::Match, "Kept")
    }

    fn arrange(
        &self,
        picture: &mut Picture,
        both: Both,
        sides: [(&Board, Heading); 2],
        viewport: &Viewport,
    ) {
        let (room, mut places) = room_for_strings(sides[0].0, viewport.room);
        picture.tables_alike(room, sides, viewport);
        if places.is_empty() {
            places = under_windows(picture, room);
        }
        for (side, at) in places.into_iter().enumerate() {
            let (subject, title) = subject(both, side, viewport);
            let figure = beside::figure(&self.0, subject, title, at);
            picture.figures.push(Figure { name: format!("{title}. {}", figure.name), ..figure });
        }
    }
}
