//! Pictures as plain data, laid out in pixels. The screen only copies them out.

mod board;
mod grid;
mod lens;
mod overview;
mod panel;
mod pen;
mod space;

pub use board::{Board, Look, Trail};
pub use grid::{Grid, Head, Tile};
pub use lens::Lens;
pub use overview::Overview;
pub use panel::{Action, Line, Panel, Style};
pub use pen::Stroke;
pub use space::Rect;

use crate::text::Tone;

/// Everything drawn for one step.
#[derive(Default)]
pub struct Picture {
    pub legend: Vec<(Tone, &'static str)>,
    pub grids: Vec<Grid>,
    pub overviews: Vec<Overview>,
    pub panels: Vec<Panel>,
}

/// The least width at which a panel stands beside a table rather than under it.
const WIDE: i32 = 540;
const GAP: i32 = 16;

impl Picture {
    pub fn new(legend: &[(Tone, &'static str)]) -> Self {
        Self { legend: legend.to_vec(), ..Self::default() }
    }

    /// Fills `room` with a table and a panel. A table too large for it becomes a window, and
    /// the panel makes way for an overview.
    pub fn table_and_panel(&mut self, room: Rect, board: &Board, lines: Vec<Line>, lens: &Lens) {
        let wide = room.w >= WIDE;
        let split = |width, height| match wide {
            true => room.cut_right(width, GAP),
            false => room.cut_bottom(height, 6),
        };
        let (mut main, mut aside) = split((room.w / 4).clamp(160, 210), 50);
        let whole = grid::fits(board, main);
        if !whole {
            (main, aside) = split((room.w * 3 / 10).clamp(170, 300), 92);
        }
        let mut grid = Grid::new(board, main, lens);
        if wide {
            // The table and its panel are centred as one.
            let slack = main.w - grid.at.w;
            let margin = (slack / 3).min(2 * GAP);
            grid.at.x = room.x + (slack - margin) / 2;
            aside.x = grid.at.right() + GAP + margin;
            if whole {
                let top = (grid.at.y + grid.head_height).min(room.bottom() - 340).max(room.y);
                aside = Rect { y: top, h: room.bottom() - top, ..aside };
            }
        }
        if !whole {
            let (map, rest) = match wide {
                true => aside.cut_top(overview::height(board, aside.w, aside.h * 2 / 5), 10),
                false => aside.cut_left(aside.h, 10),
            };
            self.overviews.push(Overview::new(board, &grid, map, lens));
            aside = rest;
        }
        self.grids.push(grid);
        self.panels.push(Panel { at: aside, strip: !wide, lines });
    }

    /// Fills `room` with tables of one size, each under its heading: side by side, or stacked
    /// where that is too narrow.
    pub fn tables_alike(&mut self, room: Rect, parts: [(&Board, Vec<Line>); 2], lens: &Lens) {
        let wide = room.w >= WIDE;
        let halves = match wide {
            true => room.cut_left((room.w - 2 * GAP) / 2, 2 * GAP),
            false => room.cut_top((room.h - GAP) / 2, GAP),
        };
        for (half, (board, lines)) in [halves.0, halves.1].into_iter().zip(parts) {
            let (mut heading, mut main) = half.cut_top(50, 2);
            let mut map = None;
            if !grid::fits(board, main) {
                let place;
                if wide && half.w >= 420 {
                    (place, main) = main.cut_left(half.w / 3, GAP / 2);
                    map = Some(Rect { h: overview::height(board, place.w, place.h), ..place });
                } else {
                    (heading, main) = half.cut_top(88, 2);
                    (heading, place) = heading.cut_right(heading.h, 8);
                    map = Some(place);
                }
            }
            let mut grid = Grid::new(board, main, lens);
            grid.at.y = main.y;
            if wide && map.is_none() {
                // Towards each other, so that the eye can go from one to the other.
                let slack = (main.w - grid.at.w - GAP).max(0);
                grid.at.x = if half.x == room.x {
                    main.x + slack
                } else {
                    main.right() - grid.at.w - slack
                };
            }
            match map {
                Some(map) => self.overviews.push(Overview::new(board, &grid, map, lens)),
                None if wide => {
                    let x = (grid.at.x + grid.head_width).min(half.right() - 340).max(half.x);
                    heading = Rect { x, w: half.right() - x, ..heading };
                }
                None => {}
            }
            self.grids.push(grid);
            self.panels.push(Panel { at: heading, strip: true, lines });
        }
    }
}
