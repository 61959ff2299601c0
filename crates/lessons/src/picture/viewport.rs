//! How the user is looking at a step. None of it changes what the step is.

use std::sync::Arc;

use lcs_lab_core::engine::Borders;

use super::{Grid, Point, Rect};
use crate::cell::{Arrow, Cell, CellExt};
use crate::settings::{Layout, Only};
use crate::text::Notation;
use crate::work::WorkerError;

/// What a diff's text and its map are both showing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Spot {
    Step,
    /// The text was scrolled to this row.
    Row(f64),
    /// The map was moved to this point of the table.
    Point(Point),
}

/// How far the worker has come with the borders of a table too large to hold.
#[derive(Clone, Debug, PartialEq)]
pub enum BorderSearch {
    Running(u8),
    Failed(WorkerError),
    Done(Arc<Borders>),
}

impl Default for BorderSearch {
    fn default() -> Self {
        Self::Running(0)
    }
}

/// What a picture shows only on request.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Detail {
    /// The calls that a memo would cut, greyed out.
    Cut,
    /// The strings of each call, in place of their lengths.
    Strings,
    /// The calls of a tree, each stacked on its cell of the row.
    Folded,
    /// What a program printed, in place of its table.
    Output,
    /// The candidates of every cell of an alignment.
    Candidates,
}

/// A cell that a question is about. Its arrows and its candidates are hidden.
#[derive(Clone, Debug, PartialEq)]
pub struct Asked {
    pub cell: Cell,
    /// What stands in it while it has no value.
    pub text: String,
    /// Which of its neighbours the learner has chosen, in the order of `Arrow::ALL`.
    pub chosen: [bool; 3],
}

#[derive(Clone, Debug, PartialEq)]
pub struct Viewport {
    /// The space that the picture has.
    pub room: Rect,
    /// The cell under the mouse.
    pub pointed: Option<Cell>,
    /// The cell that was clicked, tapped or reached with the arrow keys.
    pub picked: Option<Cell>,
    /// The window's first cell, once it has been moved by hand.
    pub pan: Option<Cell>,
    /// Whether each [`Detail`] is shown.
    details: [bool; 5],
    /// Which of the three tables of affine gaps is shown alone.
    pub table: Option<Arrow>,
    /// How far the cube is turned about its upright axis, and tipped forward, in degrees.
    pub rotation: (i32, i32),
    pub layout: Layout,
    /// A view that has no such part shows all of its own.
    pub only: Only,
    pub notation: Notation,
    pub spot: Spot,
    /// How many times the map is magnified.
    pub zoom: f32,
    /// Whether the map has more room than the text.
    pub large_map: bool,
    /// The folds that have been opened.
    pub opened: Vec<u32>,
    pub borders: BorderSearch,
    pub asked: Option<Asked>,
    /// For an export: tables are whole, whatever the room, and nothing in them is shortened.
    pub whole: bool,
    /// The window's first cell, held still for as long as a cell is picked.
    held: Option<Cell>,
}

impl Default for Viewport {
    fn default() -> Self {
        Self::new(Rect::sized(760, 520))
    }
}

impl Viewport {
    pub fn new(room: Rect) -> Self {
        Self {
            room,
            pointed: None,
            picked: None,
            pan: None,
            details: [false; 5],
            table: None,
            rotation: (-32, 22),
            layout: Layout::Auto,
            only: Only::All,
            notation: Notation::Dp,
            spot: Spot::Step,
            zoom: 1.0,
            large_map: false,
            opened: Vec::new(),
            borders: BorderSearch::default(),
            asked: None,
            whole: false,
            held: None,
        }
    }

    pub fn shows(&self, detail: Detail) -> bool {
        self.details[detail as usize]
    }

    pub fn toggle(&mut self, detail: Detail) {
        self.details[detail as usize] ^= true;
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
        self.pointed = None;
        self.picked = Some(cell);
        self.held = Some(first);
        self.pan = self.pan.and(Some(first));
    }

    /// Picks `cell` of a figure, or lets it go if it is picked.
    pub fn toggle_picked(&mut self, cell: Cell) {
        let again = self.picked == Some(cell);
        self.release();
        self.picked = (!again).then_some(cell);
    }

    /// Turns the cube from where it was, but never upside down.
    pub fn rotate_from(&mut self, from: (i32, i32), right: i32, down: i32) {
        self.rotation = ((from.0 + right) % 360, (from.1 + down).clamp(-80, 80));
    }

    pub fn follow(&mut self) {
        self.release();
        self.pan = None;
        self.spot = Spot::Step;
    }

    /// Forgets what belonged to the last strings.
    pub fn start_over(&mut self) {
        self.follow();
        self.zoom = 1.0;
        self.opened = Vec::new();
    }

    pub fn release(&mut self) {
        self.pointed = None;
        self.picked = None;
        self.held = None;
    }
}
