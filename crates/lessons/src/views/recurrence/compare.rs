//! The words and marks of Compare, for a learner's rule.

use std::rc::Rc;

use super::Recurrence;
use super::draw::links_of;
use crate::cell::Cell;
use crate::lesson::{
    Both, Comparable, Compare, Explanation, Heading, Narrator, Outline, TableStep,
};
use crate::picture::{Board, CellState, Picture, Viewport, thinned};
use crate::table::{DpTable, Reads};
use crate::text::{Tone, chip, count, strong};

impl Comparable for Recurrence {
    fn order(&self) -> &'static str {
        "in order"
    }

    fn compare_outline(&self) -> Outline {
        let corner = self.corner();
        let pitch = 9 + 8 * self.board("", &|_| CellState::EMPTY).digits.max(2);
        let least_height = match (corner.j as i32 + 1) * pitch > 320 {
            _ if self.table.run.rule.has_one_index => 400,
            // Each window has its overview above it.
            true => 2 * (126 + pitch * (corner.i.min(5) as i32 + 1)),
            false => Compare::least_height(corner),
        };
        Outline { least_height, ..self.outline() }
    }

    fn explain_both(&self, both @ Both { now, .. }: Both) -> Explanation {
        let calls = count(self.memo.end.calls, "call");
        match now.kind {
            _ if now.is_last => {
                let sentence = match both.skipped() {
                    None => say!(
                        "Memoization skipped {}: the answer needs every cell. It made {} on top.",
                        strong(&"nothing"),
                        calls
                    ),
                    Some(skipped) => say!(
                        "Memoization skipped {}, which no call ever asked for. It paid with {}.",
                        skipped,
                        calls
                    ),
                };
                Explanation { sentence, ..self.ending(now) }
            }
            TableStep::Fill(cell) => {
                let solving = |cell| say!("solves {}", chip(Tone::Write, &self.table.name(cell)));
                Explanation { sentence: both.sentence(cell, solving), ..self.table.explain(cell) }
            }
            _ => Explanation {
                title: say!("Which cells does each solve?"),
                sentence: say!(
                    "Tabulation solves every cell. Memoization starts from the last line, and solves only what that needs. Each step solves one cell on each side."
                ),
                ..self.explain(now)
            },
        }
    }

    fn state(&self, both: Both, cell: Cell, tone: Tone) -> CellState {
        let state = self.table.state(cell, tone);
        let is_on_path = both.now.is_last && self.is_on_path(cell, self.moves(), true);
        if is_on_path { CellState { tone: Tone::Path, ..state } } else { state }
    }

    fn mark<'a>(&'a self, both: Both, side: usize, board: &mut Board<'a>, _: &Viewport) {
        let table = &self.table;
        board.current =
            self.way.path.first().copied().filter(|_| both.now.step > 0).unwrap_or_default();
        if both.now.is_last {
            board.route = Some((thinned(&self.way.path), Tone::Path));
            board.links = Some(Rc::new(|cell| match self.is_on_path(cell, self.moves(), false) {
                true => self.way_links(cell),
                false => Vec::new(),
            }));
        } else if let Some(written) = both.writing[side] {
            let trace = table.run.trace(written);
            board.current = written;
            board.mark(written, Tone::Write);
            table.light(board, written, &trace);
            board.flows.extend(table.flows(written, &trace));
            board.links =
                Some(Rc::new(
                    move |cell| if cell == written { links_of(table, &trace) } else { Vec::new() },
                ));
        }
    }

    fn inspect(&self, board: &mut Board, cell: Cell, solved: u64, _: &Viewport) -> Heading {
        board.mark(cell, Tone::Read);
        self.inspection(cell, solved)
    }

    fn way_back_key(&self) -> (Tone, &'static str) {
        (Tone::Path, "Path")
    }

    fn arrange(
        &self,
        picture: &mut Picture,
        _: Both,
        sides: [(&Board, Heading); 2],
        viewport: &Viewport,
    ) {
        picture.legend.extend(self.table.has_undefined.then_some((Tone::Undefined, "Undefined")));
        picture.tables_alike(viewport.room, sides, viewport);
    }
}
