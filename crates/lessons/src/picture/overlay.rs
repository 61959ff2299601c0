//! What is drawn over a table's cells: arrows, candidates, forks and blocks.

use super::{Board, CellState, Entry, Grid, Part, Pose, ShapeStyle, TextStyle, bounded};
use crate::cell::{Arrow, Cell, CellExt, pointer};
use crate::text::Tone;

/// The least space between an arrow and a digit, and the shortest that half an arrow may be.
const CLEARANCE: f32 = 2.5;
const SHORTEST: f32 = 4.5;

impl Grid {
    pub(super) fn decorate(&mut self, board: &Board, cell: Cell, state: CellState, split: bool) {
        for arrow in Arrow::ALL {
            let tone = state.arrows[arrow as usize];
            if let Some(tone) = tone {
                let (up, left) = arrow.offset();
                self.draw_arrow(cell, (up as f32, left as f32), tone, board, split);
            }
            if let Some(candidates) = board.candidates.filter(|_| split) {
                let (up, left) = arrow.offset();
                let at = self.place(cell, (0.72 - 0.43 * left as f32, 0.73 - 0.46 * up as f32));
                let text = candidates(cell, arrow).map_or("−∞".into(), board.spell);
                let size = (self.split_size * 3 / 4).max(9);
                let style = match tone {
                    Some(_) => TextStyle::mono(Tone::Plain, size).bold().underlined(),
                    None => TextStyle::mono(Tone::Quiet, size),
                };
                self.drawing.text(style, at, &text);
            }
        }
        if let Some(tag) = board.tags.and_then(|tags| tags(cell)) {
            let size = (self.pitch / 4).clamp(8, 11);
            let (x, y) = self.place(cell, (0.0, 0.0));
            self.drawing.text(
                TextStyle::sans(Tone::Quiet, size).start(),
                (x + 3.5, y + 1.5 + size as f32 / 2.0),
                tag,
            );
        }
        if let Some(value) = state.value.filter(|_| state.is_overlaid) {
            let style = TextStyle::mono(state.tone, self.value_size);
            self.drawing.text(style, self.centre(cell), &(board.spell)(value));
        }
        if state.fork {
            let (x, y) = self.place(cell, (0.2, 0.2));
            let size = (self.pitch as f32 * 0.11).max(3.0);
            let corners = [(x, y - size), (x + size, y), (x, y + size), (x - size, y)];
            self.drawing.polygon(ShapeStyle::solid(Tone::Plain), &corners);
        }
    }

    /// A `Quiet` arrow is thin, and any other bold.
    fn arrow_style(&self, tone: Tone) -> ShapeStyle {
        let pitch = self.pitch as f32;
        let width = match tone {
            Tone::Quiet => bounded(pitch / 36.0, 1.0, 1.5),
            _ => bounded(pitch / 20.0, 1.5, 3.0),
        };
        ShapeStyle::arrow(tone, width)
    }

    /// A dashed arrow from `cell` to one of a table just like this, `shift` pixels to the right.
    pub fn draw_crossing(&mut self, cell: Cell, to: Cell, shift: f32, tone: Tone) {
        if !self.shows(cell) || !self.shows(to) {
            return;
        }
        // It keeps to the top of one cell and the bottom of the other, clear of the digits.
        let side = 0.5 + 0.45 * shift.signum();
        let from = self.place(cell, (side, 0.1));
        let (x, y) = self.place(to, (1.0 - side, if to.i < cell.i { 0.9 } else { 0.1 }));
        let neck = (x + shift - 8.0 * shift.signum(), y);
        self.drawing.line(ShapeStyle::dashed(tone), &[from, neck]);
        self.drawing.arrow(self.arrow_style(tone), neck, (x + shift, y), 7.5);
    }

    pub(super) fn draw_links(&mut self, board: &Board) {
        let tiles = self.rows.iter().flat_map(|(_, tiles)| tiles);
        let links = tiles.flat_map(|tile| tile.links.iter().map(|&link| (tile.cell, link)));
        for (cell, (to, tone)) in links.collect::<Vec<_>>() {
            let way = (cell.i as f32 - to.i as f32, cell.j as f32 - to.j as f32);
            match (way.0.abs().max(way.1.abs()), self.wrap) {
                (0.0, _) => {}
                (_, Some(wrap)) => self.draw_arc(wrap, cell, to, tone),
                (1.0, _) => self.draw_arrow(cell, way, tone, board, false),
                _ => self.draw_far_arrow(cell, to, tone),
            }
        }
    }

    /// It runs between the digits, from a corner of its cell. A faint one only shows the way, or the
    /// table would be a thicket. One that leaves the window ends at its edge.
    fn draw_far_arrow(&mut self, cell: Cell, to: Cell, tone: Tone) {
        let (down, right) = (to.i as f32 - cell.i as f32, to.j as f32 - cell.j as f32);
        // How far from the middle of its cell it starts, and how far it goes, in cells.
        let along = |cells: f32| match cells {
            0.0 => (0.34, 0.0),
            _ => (0.32 * cells.signum(), cells - 0.64 * cells.signum()),
        };
        let pitch = self.pitch as f32;
        let (dx, wide) = along(right);
        let (dy, high) = along(down);
        let from = self.place(cell, (0.5 + dx, 0.5 + dy));
        let least = self.place(self.first, (0.0, 0.0));
        let most = self.place(self.last(), (1.0, 1.0));
        let within = |start: f32, cells: f32, least: f32, most: f32| match cells {
            0.0 => 1.0,
            _ => (if cells > 0.0 { most } else { least } - start) / (cells * pitch),
        };
        let bold = tone != Tone::Quiet;
        let part = (if bold { 1.0 } else { 0.45 / wide.abs().max(high.abs()) })
            .min(within(from.0, wide, least.0, most.0))
            .min(within(from.1, high, least.1, most.1));
        let end = (from.0 + part * wide * pitch, from.1 + part * high * pitch);
        let key = ("far", (cell.i as u64) << 32 | cell.j as u64);
        let part = Part { key, pose: Pose::point(from), entry: Entry::Drawn };
        let (style, head) = (self.arrow_style(tone), if bold { 7.5 } else { 4.5 });
        self.drawing.group(bold.then_some(part), |drawing| drawing.arrow(style, from, end, head));
    }

    /// An arrow to a neighbour, so far `up` and `left`, lies across the edge of its cell, and is as
    /// long as the digits leave room for. In CLRS it keeps inside.
    fn draw_arrow(
        &mut self,
        cell: Cell,
        (up, left): (f32, f32),
        tone: Tone,
        board: &Board,
        split: bool,
    ) {
        let pitch = self.pitch as f32;
        let size = self.value_size as f32;
        let bold = tone != Tone::Quiet;
        let longest = match (split, bold) {
            (true, _) => 0.11 * pitch,
            (false, true) => 0.24 * pitch,
            (false, false) => bounded(0.2 * pitch, 5.5, 10.0),
        };
        let beside = (pitch - 0.6 * size * board.digits as f32) / 2.0 - CLEARANCE;
        let above = (pitch - 0.74 * size) / 2.0 - CLEARANCE + 0.5;
        // Between wide numbers it goes under the line, and so it does by a score's minus sign.
        let is_tight = !split && (beside < SHORTEST || board.candidates.is_some());
        let is_lowered = up == 0.0 && is_tight;
        let mut half = longest.min(if up == 0.0 && !is_lowered { beside } else { above });
        let (x, y) = self.place(cell, (0.5 - 0.5 * left, 0.5 - 0.5 * up));
        let y = if is_lowered { y + (0.23 * pitch).max(0.37 * size + 3.5) } else { y };
        let reach = half * (1.0 - if is_tight { 0.4 } else { 0.2 } * (up * left).abs());
        let [mut from, mut to] = [reach, -reach].map(|side| (x + side * left, y + side * up));
        if self.arrows_inside {
            let near = if up == 0.0 && board.digits > 1 { 0.36 } else { 0.47 };
            let along = |part: f32, moves: f32| if moves == 0.0 { 0.69 } else { part };
            [from, to] =
                [near, 0.14].map(|part| self.place(cell, (along(part, left), along(part, up))));
            half = 0.18 * pitch;
        }
        let key =
            (pointer([0, 0], [-up as i64, -left as i64]), (cell.i as u64) << 32 | cell.j as u64);
        let entry = if tone == Tone::Path { Entry::Link } else { Entry::Drawn };
        let tail = if self.arrows_inside { from } else { (x + longest * left, y + longest * up) };
        let part = Part { key, pose: Pose::point(tail), entry };
        let style = self.arrow_style(tone);
        let head = bounded(0.62 * half, 3.6, 7.5);
        self.drawing.group(bold.then_some(part), |drawing| drawing.arrow(style, from, to, head));
    }

    pub(super) fn draw_block(&mut self, from: Cell, to: Cell, tone: Tone) {
        let last = self.last();
        let from = Cell::new(from.i.max(self.first.i), from.j.max(self.first.j));
        let to = Cell::new(to.i.min(last.i), to.j.min(last.j));
        if to.covers(from) {
            let (from, to) = (self.place(from, (0.0, 0.0)), self.place(to, (1.0, 1.0)));
            self.drawing.outline("block", ShapeStyle::line(tone, 2.0), from, to);
        }
    }
}
