//! How the user is looking at a step. None of it changes what the step is.

use super::{Grid, Rect};
use crate::Cell;

#[derive(Clone, Debug, PartialEq)]
pub struct Lens {
    /// The space that the picture has.
    pub room: Rect,
    /// The cell under the mouse.
    pub pointed: Option<Cell>,
    /// The cell that was clicked, tapped or reached with the arrow keys.
    pub picked: Option<Cell>,
    /// The window's first cell, once it has been moved by hand.
    pub pan: Option<Cell>,
    /// Whether the recursion tree greys out what a memo would cut.
    pub cut: bool,
    /// How far the cube is turned about its upright axis, and tipped forward, in degrees.
    pub turn: (i32, i32),
    /// The window's first cell, held still for as long as a cell is picked.
    held: Option<Cell>,
}

impl Default for Lens {
    fn default() -> Self {
        Self::new(Rect::sized(760, 520))
    }
}

impl Lens {
    pub fn new(room: Rect) -> Self {
        Self {
            room,
            pointed: None,
            picked: None,
            pan: None,
            cut: false,
            turn: (-32, 22),
            held: None,
        }
    }

    /// The cell to say more about, if a table that ends at `corner` has it.
    pub fn focus(&self, corner: Cell) -> Option<Cell> {
        self.pointed.or(self.picked).filter(|&cell| corner.covers(cell))
    }

    /// Where the window starts, unless it follows the current cell.
    pub fn window(&self) -> Option<Cell> {
        self.pan.or(self.held)
    }

    /// Picks `cell`, moving the window no further than it takes to show it.
    pub fn pick(&mut self, cell: Cell, grid: &Grid) {
        let reach =
            |at: usize, first: usize, shown: usize| first.clamp((at + 1).saturating_sub(shown), at);
        let first = Cell::new(
            reach(cell.i, grid.first.i, grid.rows.len()),
            reach(cell.j, grid.first.j, grid.columns.len()),
        );
        (self.pointed, self.picked, self.held) = (None, Some(cell), Some(first));
        self.pan = self.pan.and(Some(first));
    }

    /// Turns the cube from where it was, but never upside down.
    pub fn turn_from(&mut self, from: (i32, i32), right: i32, down: i32) {
        self.turn = ((from.0 + right) % 360, (from.1 + down).clamp(-80, 80));
    }

    pub fn follow(&mut self) {
        self.release();
        self.pan = None;
    }

    pub fn release(&mut self) {
        (self.pointed, self.picked, self.held) = (None, None, None);
    }
}
