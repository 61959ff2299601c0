//! The optimal paths on the table, with the answers listed beside it.

use std::sync::Arc;

use super::{All, STEPPED, SearchStep, answers, counted, two_paths};
use crate::cell::{Arrow, Cell, CellExt, Path};
use crate::picture::{Action, Aside, Board, Line, Picture, Rect, Style, Trail, Viewport};
use crate::settings::Unit;
use crate::table::{DpTable, Reads, quote};
use crate::text::{Tone, brief, count, group_digits};

/// The columns of an answer that leave room for a list of eight.
const SHORT_ANSWER: usize = 14;

impl All {
    /// Draws a path, and returns the two strings with what it keeps lit.
    fn light(&self, board: &mut Board, path: Path) -> [Line; 2] {
        let table = &self.table;
        let kept = path.diagonals(path.moves);
        let path = Arc::new(path);
        board.trace(&path, 0..path.moves);
        quote::kept_in_both(&table.x, &table.y, table.corner(), &kept, 36)
    }

    /// The answers around `current`, or the first ones: each whole, and as many as `room` holds.
    fn list(&self, current: Option<u64>, room: Rect) -> Vec<Line> {
        let x = &self.table.x;
        let spell = |rank| quote::symbols(x, &self.answer(rank), usize::MAX);
        let rows = spell(0).length().div_ceil(SHORT_ANSWER + 4) as i32;
        let fitting = if room.is_wide() { (room.h - 230) / (22 * rows) } else { 1 };
        let shown = if self.has_long_answers() { fitting.clamp(1, 8) as u64 } else { 8 };
        let first = current.map_or(0, |rank| rank / shown * shown);
        let entry = |rank| {
            let text =
                if current == Some(rank) { spell(rank).toned(Tone::Match) } else { spell(rank) };
            Line::new(Style::Item, say!("{}. {}", rank + 1, text))
        };
        let mut lines: Vec<_> = (first..self.stepped().min(first + shown)).map(entry).collect();
        if current.is_none() && self.stepped() > shown {
            lines.push(Line::hint(match self.stepped() {
                STEPPED => "and more: the slider reaches the first billion",
                _ => "and more: the slider reaches each",
            }));
        }
        let (label, text) = match current {
            Some(rank) => (say!("Copy"), x.join(&self.answer(rank))),
            None => {
                let all: Vec<_> = self.listed.iter().map(|places| x.join(places)).collect();
                let label = if all.len() as u64 == self.stepped() {
                    say!("Copy all")
                } else {
                    say!("Copy the first {}", all.len())
                };
                (label, all.join(if x.unit == Unit::Line { "\n\n" } else { "\n" }))
            }
        };
        lines.extend((self.table.length() > 0).then(|| Line::button(label, Action::Copy(text))));
        lines
    }

    fn has_long_answers(&self) -> bool {
        self.table.length() as usize * self.table.x.widest > SHORT_ANSWER
    }

    pub(super) fn picture(&self, step: u64, viewport: &Viewport) -> Picture {
        let table = &self.table;
        let stage = self.stage(step);
        let state = |cell: Cell| {
            let mut state = table.solved(cell, false);
            state.arrows = [None; 3];
            if matches!(stage, SearchStep::Count) {
                state.value = Some(self.counts[cell.i][cell.j]);
            }
            if !cell.is_base() && (1..=step).contains(&self.steps[table.rank(cell)].into()) {
                state.tone = Tone::Shared;
                state.fork = table.is_tie(cell);
                for &arrow in table.ways(cell) {
                    state = state.pointing(arrow);
                }
            }
            state
        };
        let mut board = table.board("The table", &state);
        board.current = table.corner();
        let most = self.counts.iter().flatten().copied().max().unwrap_or(1);
        // Room is kept for small counts, so that the table need not move when they appear.
        board.digits = board.digits.max(if most < 10 { 1 } else { 2 });
        if matches!(stage, SearchStep::Count) {
            board.name = "The number of answers for each pair of prefixes";
            board.largest = most;
            board.spell = match viewport.whole {
                true => |count| if count == i64::MAX { "huge".into() } else { count.to_string() },
                false => |count| if count == i64::MAX { "huge".into() } else { brief(count) },
            };
            board.digits = board.digits.max(brief(most.min(1000)).len() as i32);
            board.mark(table.corner(), Tone::Match);
        }
        let total = self.answers.total.to_string();
        let mut lines = Vec::new();
        let mut legend = vec![(Tone::Shared, "On a path"), (Tone::Quiet, "◆ Fork")];
        match stage {
            SearchStep::Start | SearchStep::Reach(_) => {
                let forks = self.reached[..step as usize]
                    .iter()
                    .filter(|&&cell| table.is_tie(cell))
                    .count() as u64;
                lines.push(Line::counter(
                    Tone::Plain,
                    forks,
                    say!(if forks == 1 { "fork" } else { "forks" }),
                ));
                lines.push(Line::note(say!("{} on optimal paths so far", count(step, "cell"))));
                if let SearchStep::Reach(cell) = stage {
                    board.visit(cell, Tone::Write);
                    table
                        .ways(cell)
                        .iter()
                        .for_each(|&arrow| board.point(cell, arrow, Tone::Write));
                    legend.insert(0, (Tone::Write, "Here"));
                }
            }
            SearchStep::Answer(rank) => {
                lines.extend(self.light(
                    &mut board,
                    answers::path(
                        table,
                        &self.answer(rank),
                        Arrow::towards_larger(0, 0, table.tie),
                    ),
                ));
                lines.push(Line::new(Style::Label, counted(&self.answers.total, "answer")));
                lines.extend(self.list(Some(rank), viewport.room));
                legend.push((Tone::Match, "Kept"));
            }
            SearchStep::TwoPaths | SearchStep::Count => {
                let paths = self
                    .shared
                    .filter(|_| matches!(stage, SearchStep::TwoPaths))
                    .and_then(|rank| two_paths(table, &self.listed[rank]));
                if let Some([first, second]) = paths {
                    board.trails.push(Trail {
                        moves: 0..second.moves,
                        path: Arc::new(second),
                        tone: Tone::Write,
                        matched: Tone::Match,
                    });
                    lines.extend(self.light(&mut board, first));
                    legend = vec![
                        (Tone::Path, "One path"),
                        (Tone::Write, "Another"),
                        (Tone::Match, "Kept"),
                    ];
                }
                lines.push(Line::new(
                    Style::Label,
                    say!("{} distinct", group_digits(&total).replace(',', ",\u{200b}")),
                ));
                lines.extend(self.list(None, viewport.room));
            }
        }
        let mut picture = Picture::new(&legend);
        picture.table_and_panel(
            viewport.room,
            &board,
            Aside { height: if self.has_long_answers() { 96 } else { 72 }, ..Aside::LIST },
            lines,
            viewport,
        );
        picture
    }
}
