//! Pictures as plain data, laid out in pixels. The screen only copies them out.

mod arrange;
mod board;
mod color;
mod display_list;
mod figure;
mod flow;
mod grid;
mod map;
mod overlay;
mod overview;
mod panel;
mod part;
mod row;
mod shape;
mod sheet;
mod space;
pub mod strings;
mod style;
pub mod tokens;
mod viewport;

pub use arrange::{Aside, Pair};
pub use board::{Board, CellState, Link, Numbering, Texts, Trail};
pub use color::Color;
pub use display_list::{Batch, DisplayList, Label};
pub use figure::{Figure, Motion, Target};
pub use flow::Flow;
pub use grid::{Grid, Head, Tile, fits_whole, pitch};
pub use map::{Map, MapView};
pub use overview::{Overview, thinned};
pub use panel::{Action, Input, Line, Panel, Style, arrow_key};
pub use part::{Entry, Part, Pose};
pub use row::Wrap;
pub use shape::Shape;
pub use sheet::{Piece, Row, Sheet, Strand};
pub use space::{Point, Rect, bounded};
pub use style::{Anchor, Fill, Font, ShapeStyle, Stroke, TextStyle};
pub use viewport::{Asked, BorderSearch, Detail, Spot, Viewport};

use crate::text::Tone;

/// The usual space between two parts of a picture.
pub const GAP: i32 = 16;

/// Everything drawn for one step.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Picture {
    pub legend: Vec<(Tone, &'static str)>,
    pub grids: Vec<Grid>,
    pub overviews: Vec<Overview>,
    pub figures: Vec<Figure>,
    pub panels: Vec<Panel>,
    pub sheet: Option<Sheet>,
    pub map: Option<Map>,
    /// Whether the map is so close that it needs the true values of its cells.
    pub shows_map_cells: bool,
    /// Ways to set the picture out, of which one is on.
    pub choices: Vec<Line>,
    /// The cell that a learner's keys write in.
    pub cursor: Option<crate::cell::Cell>,
    /// The cell that the user holds.
    pub picked: Option<crate::cell::Cell>,
    /// What a program printed, in place of all else.
    pub printed: Option<String>,
    /// What a learner answers with.
    pub bar: Option<(Rect, Vec<Line>)>,
    /// A row of small buttons.
    pub tools: Option<(Rect, Vec<Line>)>,
    /// Where a kept symbol goes.
    pub answer: Option<Point>,
}

impl Picture {
    pub fn new(legend: &[(Tone, &'static str)]) -> Self {
        Self { legend: legend.to_vec(), ..Self::default() }
    }

    /// The step that the panels' first link to one leads to: the one that wrote an inspected cell.
    pub fn linked_step(&self) -> Option<u64> {
        self.panels.iter().flat_map(|panel| &panel.lines).find_map(|line| match line.style {
            Style::Button(Action::Seek(step)) => Some(step),
            _ => None,
        })
    }

    /// The cell that the keys act on.
    pub fn active_cell(&self) -> Option<crate::cell::Cell> {
        self.cursor.or(self.picked)
    }

    pub fn panel(&mut self, at: Rect, strip: bool, lines: Vec<Line>) {
        self.panels.push(Panel { at, strip, lines });
    }

    /// A table under a line of words, as a window with no overview if it is too large.
    pub fn captioned_table(
        &mut self,
        room: Rect,
        mut caption: Line,
        board: &Board,
        viewport: &Viewport,
    ) {
        let (heading, main) = room.cut_top(20, 0);
        let mut grid = Grid::new(board, main, viewport);
        grid.at.y = main.y;
        if grid.is_window() && room.w >= 200 {
            caption.text.push(&" (drag for more)");
        }
        let x = grid.at.x.min(room.right() - 200).max(room.x);
        self.panel(Rect { x, w: room.right() - x, ..heading }, true, vec![caption]);
        self.grids.push(grid);
    }
}
