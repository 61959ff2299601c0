//! The sprites of what travels across a table: a value, a call, the marker or a kept symbol.

use super::{Cue, Effect, Sprites, Transition};
use crate::cell::Cell;
use crate::input::columns;
use crate::picture::{Color, DisplayList, Flow, Grid, Point, ShapeStyle, TextStyle};
use crate::text::Tone;

/// Adds the sprites of what flows in `later`, which is `grid` unless this is a step back. `answer`
/// is where a kept symbol goes, in the picture.
pub fn draw(
    grid: &Grid,
    later: &Grid,
    answer: Option<Point>,
    sprites: &mut Sprites,
    transition: Transition,
) {
    let mut painter = Painter { grid, later, answer, sprites, transition };
    for flow in &later.flows {
        painter.draw(flow);
    }
}

struct Painter<'a> {
    grid: &'a Grid,
    later: &'a Grid,
    answer: Option<Point>,
    sprites: &'a mut Sprites,
    transition: Transition,
}

impl Painter<'_> {
    /// What is outside the window is left out.
    fn draw(&mut self, flow: &Flow) -> Option<()> {
        let Self { grid, later, .. } = *self;
        let centre = |cell: &Cell| grid.shows(*cell).then(|| grid.centre(*cell));
        let start = |cell: &Cell| centre(cell).map(|(x, y)| (x + later.shift, y));
        match flow {
            Flow::Write { cell, source, comparison: [long, short], value, gain } => {
                let at = centre(cell)?;
                // A return has still to be made, so the rest is sooner.
                let returns = later.flows.iter().any(|flow| matches!(flow, Flow::Return { .. }));
                let (compared, arrived) = if returns { (0.0, 0.55) } else { (0.25, 0.8) };
                let fits = (columns(long) as f32) < grid.side() / 7.0;
                let words = if returns {
                    ""
                } else if fits {
                    long
                } else {
                    short
                };
                self.cover(at, Tone::Write, words, arrived);
                if !returns && !long.is_empty() {
                    self.ring_symbols(*cell);
                }
                let cue = self.cue(Effect::Travel, start(source)?, at, (compared, arrived));
                self.chip(cue, at, Tone::Read, value);
                let reach = grid.side() * 0.4;
                let style = TextStyle::mono(Tone::Match, (grid.value_size * 3 / 4).max(11));
                self.add(cue, |drawing| {
                    drawing.text(style.bold().halo(), (at.0 + reach, at.1 - reach), gain);
                });
            }
            Flow::Walk { from, cell } => {
                let from = start(from)?;
                let at = centre(cell)?;
                let tile = &grid.row(cell.i)?.1[cell.j - grid.first.j];
                self.cover(at, Tone::Plain, &tile.text, 0.55);
                self.ring(self.cue(Effect::Travel, from, at, (0.0, 0.55)), at);
            }
            Flow::Keep { cell, symbol } => {
                let (x, y) = self.answer?;
                let at = (x - grid.at.x as f32, y - grid.at.y as f32);
                let cue = self.cue(Effect::Travel, centre(cell)?, at, (0.35, 1.0));
                self.chip(cue, at, Tone::Match, symbol);
            }
            Flow::Call { caller, cell, answer } => {
                let from = centre(caller)?;
                let at = centre(cell)?;
                let Some((value, tone)) = answer else {
                    self.cover(at, Tone::Plain, "", 0.7);
                    self.ring(self.cue(Effect::Travel, from, at, (0.0, 0.7)), at);
                    return Some(());
                };
                self.ring(self.cue(Effect::Bounce, from, at, (0.0, 1.0)), at);
                self.chip(self.cue(Effect::Travel, at, from, (0.45, 1.0)), from, *tone, value);
            }
            Flow::Return { cell, caller, value } => {
                let from = centre(cell)?;
                let at = centre(caller)?;
                self.chip(self.cue(Effect::Travel, from, at, (0.5, 1.0)), at, Tone::Write, value);
            }
        }
        Some(())
    }

    fn cue(&self, effect: Effect, from: Point, to: Point, span: (f32, f32)) -> Cue {
        Cue::new(effect, (from.0 - to.0, from.1 - to.1), span, self.transition)
    }

    fn add(&mut self, cue: Cue, draw: impl FnOnce(&mut DisplayList)) {
        self.sprites.add(cue, DisplayList::of(draw));
    }

    /// Hides a cell until what it shows has arrived. A step back has nothing to hide, and a cell
    /// that has had time to slide in has been seen.
    fn cover(&mut self, at: Point, tone: Tone, text: &str, until: f32) {
        if self.transition.forward && self.transition.delay == 0.0 {
            let side = self.grid.side();
            let size = self.grid.value_size.min((side * 1.4) as i32 / columns(text).max(1) as i32);
            self.add(self.cue(Effect::Linger, at, at, (0.0, until)), |drawing| {
                let square = (side + 1.0, side + 1.0);
                drawing.rounded_rect(ShapeStyle::cell(tone), at, square, side / 8.0);
                drawing.text(TextStyle::mono(tone, size), at, text);
            });
        }
    }

    /// Rings close in on the two symbols that are compared.
    fn ring_symbols(&mut self, cell: Cell) {
        for (at, radius) in self.grid.symbols(cell) {
            let cue = self.cue(Effect::Travel, at, at, (0.0, 0.35)).scaled(at, 1.7);
            self.add(cue, |drawing| drawing.circle(ShapeStyle::line(Tone::Write, 2.0), at, radius));
        }
    }

    fn ring(&mut self, cue: Cue, at: Point) {
        let side = self.grid.side() - 2.0;
        let style = ShapeStyle::line(Tone::Write, 3.0);
        self.add(cue, |drawing| drawing.rounded_rect(style, at, (side, side), side / 8.0));
    }

    fn chip(&mut self, cue: Cue, at: Point, tone: Tone, text: &str) {
        let size = self.grid.value_size.max(12);
        let height = size as f32 * 1.5;
        let width = height.max(size as f32 * (0.6 * columns(text) as f32 + 0.6));
        let style = TextStyle { color: Color::Card, ..TextStyle::mono(tone, size).bold() };
        self.add(cue, |drawing| {
            drawing.rounded_rect(ShapeStyle::solid(tone), at, (width, height), height / 2.0);
            drawing.text(style, at, text);
        });
    }
}
