//! The picture of a learner's table, and the keys under it.

use std::sync::Arc;

use super::{Practice, exercises};
use crate::cell::{Arrow, Cell};
use crate::classroom::button;
use crate::classroom::work::Mark;
use crate::picture::{Action, Aside, Asked, CellState, Input, Line, Picture, Style, Viewport};
use crate::settings::Check;
use crate::settings::work::MOVES;
use crate::table::{Fillable, Typing};
use crate::text::{Tone, strong};

impl Practice {
    pub(super) fn draw_table(&self, table: &dyn Fillable, viewport: &Viewport) -> Picture {
        let tracing = self.is_tracing(table);
        let path = Arc::new(self.work.path(table));
        let state = |cell: Cell| match (self.work.value(table, cell), self.mark(table, cell)) {
            (None, _) => CellState::EMPTY,
            _ if !table.is_meaningful(cell) => CellState::blank(Tone::Unused),
            (_, _) if table.rank(cell).is_none() => CellState::new(table.value(cell), Tone::Quiet),
            (Some(value), Mark::Mistake(_)) if self.is_marked() => {
                CellState::new(value, Tone::Removed)
            }
            (Some(value), Mark::Carried) if self.is_marked() => {
                CellState::new(value, Tone::Skipped)
            }
            (Some(value), _) => CellState::new(value, Tone::Plain),
        };
        let mut board = table.board("Your table", &state);
        if table.typing() == Typing::Lengths {
            // The size of its cells must not tell how large the values get.
            board.digits = if table.corner().i.min(table.corner().j) > 9 { 2 } else { 1 };
        }
        board.notation = viewport.notation;
        let has_path = !table.is_end(table.start());
        let cursor = if tracing && has_path { path.end } else { self.cursor };
        board.current = cursor;
        board.trace(&path, 0..if tracing { path.moves } else { 0 });
        if table.rank(cursor).is_some() {
            board.light(cursor, Tone::Write);
        }
        let mut picture = Picture::new(match tracing {
            true if has_path => &[(Tone::Path, "Path"), (Tone::Match, "Kept")],
            true => &[],
            false => &[(Tone::Removed, "Mistake"), (Tone::Skipped, "Inherited mistake")],
        });
        let marking = if self.live { Check::End } else { Check::Live };
        let mut lines = Vec::new();
        if !tracing {
            lines.push(Line::new(
                Style::Switch(Action::Respond(Input::Marking(marking)), self.live),
                say!("Check as I go"),
            ));
        }
        lines.extend([button("Undo", Input::Undo), button("Redo", Input::Redo)]);
        lines.extend([
            button("Clear", Input::Restart),
            Line::button(say!("Hand in"), Action::HandIn),
            Line::label("New exercise"),
        ]);
        lines.extend(exercises());
        if table.typing() == Typing::Lengths && viewport.room.is_wide() {
            lines.extend([
                Line::label("Wrote a program?"),
                Line::button(say!("Check its table"), Action::Paste),
            ]);
        }
        let mut viewport = viewport.clone();
        viewport.follow();
        // A minus sign or a point is no number yet, and must still be seen.
        if !self.typed.is_empty() && self.work.value(table, cursor).is_none() {
            viewport.asked =
                Some(Asked { cell: cursor, text: self.typed.clone(), chosen: [false; 3] });
        }
        picture.table_and_panel(
            viewport.room,
            &board,
            Aside { height: 58, ..Aside::LIST },
            lines,
            &viewport,
        );
        picture.cursor = Some(cursor).filter(|&cell| table.rank(cell).is_some());
        picture
    }

    pub(super) fn keypad(&self, table: &dyn Fillable) -> Vec<Line> {
        let at = self.work.path(table).end;
        let mut bar = Vec::new();
        let key = |label: &dyn crate::text::Say, input| {
            Line::button(strong(label), Action::Respond(input))
        };
        if self.is_tracing(table) {
            if !table.is_end(at) {
                for (arrow, letter) in Arrow::ALL.into_iter().zip(MOVES) {
                    bar.push(key(&arrow.label(), Input::Type(letter)));
                }
            }
            bar.extend(
                (!table.is_end(table.start())).then(|| button("Back one move", Input::Erase)),
            );
        } else if table.typing() == Typing::Truths {
            bar.extend([
                key(&"True", Input::Choose(1)),
                key(&"False", Input::Choose(0)),
                button("Erase", Input::Erase),
            ]);
            bar.extend((!self.live).then(|| button("Check", Input::Show)));
        } else if table.typing() != Typing::Lengths {
            let last = if table.typing() == Typing::Scores { (".", '.') } else { ("∞", 'i') };
            let keys = "-0123456789".chars().map(|c| key(&c.to_string(), Input::Type(c)));
            let keys = keys.chain([key(&last.0, Input::Type(last.1))]);
            bar.extend(
                keys.chain([button("Erase", Input::Erase), button("Next", Input::Type(' '))]),
            );
            if !self.live {
                bar.push(button("Check", Input::Show));
            }
        } else {
            // A value is at most 1 more than any before it, so the keys need go no further.
            let top = self.work.values.iter().flatten().max().copied().unwrap_or(0) as usize + 1;
            let top = top.max(9).min(table.corner().i.min(table.corner().j));
            bar.extend(
                (top.saturating_sub(9)..=top).map(|value| key(&value, Input::Choose(value))),
            );
            bar.push(button("Erase", Input::Erase));
            if !self.live {
                bar.push(button("Check", Input::Show));
            }
        }
        bar
    }
}
