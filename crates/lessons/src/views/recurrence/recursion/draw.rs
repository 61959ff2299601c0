//! A rule's call tree with the table of its calls, and the tree folded into a row.

use std::rc::Rc;

use super::Recursion;
use crate::cell::Cell;
use crate::input::columns;
use crate::lesson::call_tree::{self, Call, Labels};
use crate::picture::{
    Board, CellState, Detail, Entry, Figure, GAP, Grid, Line, Part, Picture, Point, Pose, Rect,
    ShapeStyle, Style, TextStyle, Viewport, Wrap,
};
use crate::settings::Only;
use crate::table::Reads;
use crate::text::{Text, Tone, brief, count, strong};
use crate::views::recurrence::draw::links_of;

/// The most calls that are stacked one by one. More are bars.
const MOST_STACKED: u64 = 200;

/// Calls with the function's name if there is room, or else by their arguments alone.
struct Arguments<'a> {
    lesson: &'a Recursion,
    is_named: bool,
}

impl Arguments<'_> {
    fn label(&self, arguments: [i64; 2]) -> String {
        let table = &self.lesson.rule.table;
        let label = if self.is_named {
            table.call(arguments).plain()
        } else {
            table.run.rule.arguments(arguments)
        };
        label.replace(' ', "")
    }
}

impl Labels for Arguments<'_> {
    fn name(&self, call: Call) -> Text {
        self.lesson.name(call)
    }

    fn value(&self, call: Call) -> String {
        match self.lesson.value(call) {
            value if self.lesson.rule.table.is_logical => value.chars().take(1).collect(),
            value => value.parse().ok().filter(|&number| number > 99_999).map_or(value, brief),
        }
    }

    fn lines(&self, call: Call) -> Vec<String> {
        vec![if call.is_last_line() { "=".into() } else { self.label(self.lesson.made(call).0) }]
    }

    fn room(&self) -> (i32, bool) {
        let run = &self.lesson.rule.table.run;
        ((15 + 7 * columns(&self.label(run.arguments(run.corner()))) as i32).max(24), false)
    }
}

impl Recursion {
    pub(super) fn picture(&self, step: u64, viewport: &Viewport) -> Picture {
        let mut picture = Picture::new(&[
            (Tone::Write, "This call"),
            (Tone::Path, "Waiting"),
            (Tone::Hit, "Repeat"),
        ]);
        let tally = self.tree.tally(step);
        let named = Arguments { lesson: self, is_named: true };
        let leaves = self.tree.size(self.tree.root()).leaves.min(12) as i32;
        let labels = Arguments { is_named: named.room().0 * leaves <= viewport.room.w, ..named };
        match self.rule.table.run.rule.has_one_index {
            _ if viewport.only == Only::Tree => {
                picture.figures.push(
                    call_tree::draw(&self.tree, &labels, step, viewport.room, viewport).figure,
                );
            }
            true => self.over_row(&mut picture, &labels, step, &tally, viewport),
            false => self.over_counts(&mut picture, &labels, step, &tally, viewport),
        }
        picture
    }

    /// "25 calls, but only 7 different ones".
    fn summary(&self, tally: &[u64]) -> Text {
        let cells = self.rule.table.run.cells();
        let calls: u64 = tally.iter().sum();
        let different = tally[..cells].iter().filter(|&&times| times > 0).count() as u64;
        match tally[cells] {
            0 if different < calls => say!(
                "{}, but only {}",
                strong(&count(calls, "call")),
                count(different, "different one")
            ),
            0 => say!("{}, and none twice", strong(&count(calls, "call"))),
            _ => say!(
                "{}, to {} and beyond",
                strong(&count(calls, "call")),
                count(different, "cell")
            ),
        }
    }

    /// Under the tree stands the row, with each value once it is found and how often it was asked for.
    fn over_row(
        &self,
        picture: &mut Picture,
        labels: &Arguments,
        step: u64,
        tally: &[u64],
        viewport: &Viewport,
    ) {
        let (table, room) = (&self.rule.table, viewport.room);
        let call = self.tree.current(step);
        let current = call.cell.filter(|_| step > 0);
        let is_known = |cell| self.tree.first(cell).is_some_and(|[_, end]| end <= step);
        let state =
            |cell| if is_known(cell) { table.state(cell, Tone::Plain) } else { CellState::EMPTY };
        let mut board = table.board("The calls, each once", &state);
        board.has_notes = true;
        board.current = current.unwrap_or(self.rule.corner());
        if let Some(cell) = current.filter(|_| step >= call.end && viewport.asked.is_none()) {
            let links = links_of(table, &table.run.trace(cell));
            links.iter().for_each(|&(read, _)| board.mark(read, Tone::Read));
            board.links =
                Some(Rc::new(move |from| if from == cell { links.clone() } else { Vec::new() }));
        }
        current.inspect(|&cell| board.mark(cell, Tone::Write));

        let most = Rect { h: (room.h * 27 / 100).max(84), ..room };
        let (above, foot) =
            room.cut_bottom(Wrap::fitting(&board, most, viewport.whole).height(), 0);
        let (caption, above) = above.cut_top(if room.w < 460 { 26 } else { 30 }, 0);
        let mut grid = Grid::new(&board, foot, viewport);
        let is_one_line = grid.wrap.is_some_and(|wrap| wrap.lines == 1) && !grid.is_window();
        let mut from = None;
        picture.figures.push(if is_one_line && viewport.shows(Detail::Folded) {
            self.folded(labels, step, tally, &grid, above)
        } else {
            let drawn = call_tree::draw(&self.tree, labels, step, above, viewport);
            from = Some((
                drawn.current.0 + (above.x - grid.at.x) as f32,
                drawn.current.1 + (above.y - grid.at.y) as f32,
            ));
            drawn.figure
        });
        for cell in
            (grid.first.j..=grid.last().j).map(|j| Cell::new(0, j)).filter(|cell| tally[cell.j] > 0)
        {
            let (at, times) = (grid.note_place(cell), tally[cell.j]);
            let style = TextStyle::mono(
                if times > 1 { Tone::Hit } else { Tone::Quiet },
                if grid.pitch < 40 { 10 } else { 12 },
            )
            .bold();
            // The count of a call that is being made comes down from the tree.
            let entry =
                from.filter(|_| current == Some(cell) && step == call.start).map(Entry::From);
            let part =
                entry.map(|entry| Part { key: ("count", step), pose: Pose::point(at), entry });
            grid.drawing.group(part, |drawing| {
                drawing.text(style, at, &format!("{}×", brief(times as i64)))
            });
        }
        let mut lines = vec![Line::note(self.summary(tally))];
        lines.extend(is_one_line.then(|| {
            Line::switch(
                if room.w < 460 { "Fold" } else { "Fold the tree into the row" },
                Detail::Folded,
                viewport,
            )
        }));
        picture.panel(caption, true, lines);
        picture.grids.push(grid);
    }

    /// Every call so far, stacked on its cell. All but the lowest of a stack are work done again.
    fn folded(
        &self,
        labels: &Arguments,
        step: u64,
        tally: &[u64],
        grid: &Grid,
        room: Rect,
    ) -> Figure {
        let mut figure =
            Figure::new(room, &say!("The calls, stacked on their cells: {}", self.summary(tally)));
        let floor = room.h as f32;
        let rise = ((floor - 4.0) / self.most.max(1) as f32).min(32.0);
        let across = |cell| grid.centre(cell).0 + (grid.at.x - room.x) as f32;
        let width = grid.side().min(58.0);
        if self.tree.calls() > MOST_STACKED {
            for cell in
                (0..=grid.corner.j).map(|j| Cell::new(0, j)).filter(|cell| tally[cell.j] > 0)
            {
                let top: Point =
                    (across(cell) - width / 2.0, floor - (rise * tally[cell.j] as f32).max(1.0));
                figure.drawing.rect(
                    ShapeStyle::boxed(if tally[cell.j] > 1 { Tone::Hit } else { Tone::Plain }),
                    top,
                    (top.0 + width, floor),
                );
            }
            return figure;
        }
        let mut heights = vec![0; tally.len()];
        let mut open = vec![self.tree.root()];
        let current = self.tree.current(step);
        while let Some(call) = open.pop().filter(|call| call.start <= step) {
            open.extend(self.tree.children(call).collect::<Vec<_>>().into_iter().rev());
            let Some(cell) = call.cell else { continue };
            let at = (across(cell), floor - rise * (heights[cell.j] as f32 + 0.5));
            heights[cell.j] += 1;
            let tone = match call {
                _ if call == current => Tone::Write,
                _ if call.end > step => Tone::Path,
                _ if call.repeat => Tone::Hit,
                _ => Tone::Plain,
            };
            let lines = if rise >= 14.0 { labels.lines(call) } else { Vec::new() };
            let type_size =
                (width * 12.0 / (labels.room().0 - 7) as f32).min(rise * 0.62).min(15.0) as i32;
            let part = Part {
                key: ("call", call.start),
                pose: Pose::point(at),
                entry: Entry::From((at.0, 0.0)),
            };
            figure.drawing.group(Some(part), |drawing| {
                call_tree::draw_call(drawing, &lines, tone, at, (width, rise * 0.88), type_size)
            });
        }
        figure
    }

    /// Under the tree stands a table of how often each cell has been called.
    fn over_counts(
        &self,
        picture: &mut Picture,
        labels: &Arguments,
        step: u64,
        tally: &[u64],
        viewport: &Viewport,
    ) {
        let (table, room) = (&self.rule.table, viewport.room);
        let state = |cell| match tally[self.tree.slot(cell)] {
            _ if table.is_unused(cell) => CellState::blank(Tone::Unused),
            0 => CellState::EMPTY,
            calls => CellState::new(calls as i64, if calls > 1 { Tone::Hit } else { Tone::Plain }),
        };
        let mut board: Board = table.board("How often each cell has been called", &state);
        board.spell = if viewport.whole { |count: i64| count.to_string() } else { brief };
        board.digits = brief(self.most.min(1000) as i64).len() as i32;
        if let Some(cell) = self.tree.current(step).cell.filter(|_| step > 0) {
            board.current = cell;
            board.mark(cell, Tone::Write);
        }
        let mut lines = vec![Line::note(self.summary(tally))];
        let (figure, mut foot) =
            room.cut_bottom(if room.h < 300 { 28 } else { (room.h * 36 / 100).min(220) }, 2);
        if room.h >= 300 {
            let counts;
            (counts, foot) = foot.cut_left(foot.w * 55 / 100, GAP);
            // A question is about a value, and this table holds none.
            let mut viewport = viewport.clone();
            viewport.asked = None;
            picture.captioned_table(counts, Line::label("Times called"), &board, &viewport);
            lines.push(Line::note(say!("With a memo: {}", self.tree.calls_with_memo(step))));
            lines.push(Line::switch("Grey out what a memo cuts", Detail::Cut, &viewport));
            lines.push(Line::new(Style::Hint, say!("Select a call to light its twins.")));
        }
        picture.figures.push(call_tree::draw(&self.tree, labels, step, figure, viewport).figure);
        picture.panel(foot, room.h < 300, lines);
    }
}
