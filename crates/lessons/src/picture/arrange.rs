//! The arrangements of tables and panels that several views share.

use super::{Board, GAP, Grid, Line, Overview, Picture, Rect, Viewport, grid, overview};

/// What stands with a table.
#[derive(Clone, Copy)]
pub struct Aside {
    /// Its width beside the table, and its height when it has to go under it.
    pub width: i32,
    pub height: i32,
    /// How wide it grows if the table leaves room.
    pub widest: i32,
    /// The least height at which it works as a column, and the most that it has a use for.
    pub column: (i32, i32),
    /// It stays beside the table until going under it would make the cells so many percent as large.
    pub patience: i32,
    /// The room kept free just under the table.
    pub foot: i32,
}

impl Aside {
    pub const PANEL: Self =
        Self { width: 190, height: 54, widest: 190, column: (200, 400), patience: 120, foot: 0 };
    pub const LIST: Self = Self { column: (320, 400), patience: 200, ..Self::PANEL };
    pub const STRINGS: Self = Self { width: 212, widest: 340, column: (170, 520), ..Self::LIST };
}

impl Picture {
    /// Fills `room` with a table, and returns the place of its aside and whether that is under it.
    /// A table too large for its room becomes a window, and the aside makes way for an overview.
    pub fn table_with(
        &mut self,
        room: Rect,
        board: &Board,
        aside: Aside,
        viewport: &Viewport,
    ) -> (Rect, bool) {
        let split = |beside, width, height| {
            let (main, rest) =
                if beside { room.cut_right(width, GAP) } else { room.cut_bottom(height, 6) };
            (Rect { h: main.h - aside.foot, ..main }, rest)
        };
        let width = aside.width.min(room.w * 3 / 10);
        let [under, beside] =
            [false, true].map(|beside| grid::pitch(board, split(beside, width, aside.height).0));
        let tolerance = beside * aside.patience / 100;
        let beside_it = room.is_wide() && tolerance >= under;
        let whole = if beside_it { beside > 0 } else { under > 0 };
        if !whole && overview::is_large(board) {
            return self.magnified(room, board, aside, viewport);
        }
        let (main, mut rest) = match whole {
            true => split(beside_it, width, aside.height),
            false => split(beside_it, (room.w * 3 / 10).clamp(width, 300), aside.height.max(92)),
        };
        let mut grid = Grid::new(board, main, viewport);
        if beside_it {
            // The table and its aside are centred as one.
            let more = (main.w - grid.at.w - GAP).min(aside.widest - rest.w).max(0);
            let slack = main.w - grid.at.w - more;
            rest.w += more;
            let margin = (slack / 3).min(2 * GAP);
            grid.at.x = room.x + (slack - margin) / 2;
            rest.x = grid.at.right() + GAP + margin;
            if whole {
                let top =
                    (grid.at.y + grid.head_height).min(room.bottom() - aside.column.1).max(room.y);
                rest = Rect { y: top, h: room.bottom() - top, ..rest };
            }
        } else if room.is_wide() {
            let x = (grid.at.x + grid.head_width).min(room.right() - 480).max(room.x);
            rest = Rect { x, w: room.right() - x, ..rest };
        }
        if !whole {
            let map;
            (map, rest) = match beside_it {
                true => rest.cut_top(overview::height(board, rest.w, rest.h / 3), 10),
                false => rest.cut_left(92, 10),
            };
            self.overviews.push(Overview::new(board, &grid, map, viewport));
        }
        self.grids.push(grid);
        (rest, !beside_it)
    }

    /// [`Picture::table_with`] for a large table: the overview leads, and the window magnifies it.
    fn magnified(
        &mut self,
        room: Rect,
        board: &Board,
        aside: Aside,
        viewport: &Viewport,
    ) -> (Rect, bool) {
        let low = aside.height.max(if room.is_wide() { 98 } else { 0 });
        let (whole, (mut window, rest), is_strip);
        if room.w >= 760 && room.h < 290 && aside.foot == 0 {
            // A strip under the window would leave it two rows.
            let main;
            (main, rest) = room.cut_right(aside.width, GAP);
            (whole, window) = main.cut_left(overview::width(board, room.h, main.w / 3), GAP);
            is_strip = false;
        } else if room.is_wide() {
            let half = (room.h * 52 / 100).min(room.h - 190 - aside.foot);
            is_strip = half < aside.column.0;
            let side;
            (whole, side) =
                room.cut_left(overview::width(board, room.h, room.w * 52 / 100), 2 * GAP);
            (window, rest) = side.cut_bottom(if is_strip { low } else { half }, 10);
        } else {
            let upper;
            (upper, rest) = room.cut_bottom(low, 4);
            // Wide cells need more of the width for their window.
            let most = room.w / if board.digits > 2 { 3 } else { 2 };
            (whole, window) = upper.cut_left(overview::width(board, upper.h, most), 6);
            is_strip = true;
        }
        window.h -= aside.foot;
        self.magnify(whole, window, board, viewport);
        (rest, is_strip)
    }

    fn magnify(&mut self, whole: Rect, window: Rect, board: &Board, viewport: &Viewport) {
        let mut grid = Grid::new(board, window, viewport);
        (grid.at.x, grid.at.y) = (window.x, window.y);
        let whole = Rect { h: overview::height(board, whole.w, whole.h), ..whole };
        self.overviews.push(Overview::new(board, &grid, whole, viewport));
        self.grids.push(grid);
    }

    pub fn table_and_panel(
        &mut self,
        room: Rect,
        board: &Board,
        aside: Aside,
        lines: Vec<Line>,
        viewport: &Viewport,
    ) {
        let (at, strip) = self.table_with(room, board, aside, viewport);
        self.panel(at, strip, lines);
    }

    /// Fills `room` with a table, and with its overview if it needs one and there is space.
    pub fn table_alone(&mut self, room: Rect, board: &Board, viewport: &Viewport) {
        let mapped = grid::pitch(board, room) == 0 && room.w >= 320;
        let (main, side) = if mapped { room.cut_right(room.w / 4, GAP / 2) } else { (room, room) };
        let grid = Grid::new(board, main, viewport);
        if mapped {
            let map = Rect {
                y: grid.at.y + grid.head_height,
                h: overview::height(board, side.w, side.h / 2),
                ..side
            };
            self.overviews.push(Overview::new(board, &grid, map, viewport));
        }
        self.grids.push(grid);
    }

    /// Fills `room` with two tables of one size, each under its heading: side by side, or stacked
    /// where that makes them much larger.
    pub fn tables_alike(
        &mut self,
        room: Rect,
        parts: [(&Board, Vec<Line>); 2],
        viewport: &Viewport,
    ) {
        let columns = room.cut_left((room.w - 2 * GAP) / 2, 2 * GAP);
        let rows = room.cut_top((room.h - 4) / 2, 4);
        let pitch = |half: Rect| grid::pitch(parts[0].0, half.cut_top(50, 0).1);
        let wide = room.is_wide() && 4 * pitch(columns.0) >= 3 * pitch(rows.0);
        let halves = if wide { columns } else { rows };
        for (half, (board, lines)) in [halves.0, halves.1].into_iter().zip(parts) {
            let (mut heading, mut main) = half.cut_top(if wide { 50 } else { 44 }, 0);
            let mut map = None;
            let beside = half.cut_left(104, 2);
            if !wide && grid::pitch(board, beside.1) > grid::pitch(board, main) {
                (heading, main) = beside;
            }
            if grid::pitch(board, main) == 0 && overview::is_large(board) {
                if !wide {
                    (heading, main) = half.cut_top(62, 0);
                }
                let (gap, window) = if wide { (GAP + 4, 236) } else { (6, 170) };
                let (whole, side) =
                    main.cut_left(overview::width(board, main.h, main.w - window), gap);
                let window = if wide { Rect { h: side.h.min(side.w + 60), ..side } } else { side };
                self.magnify(whole, window, board, viewport);
                self.panel(heading, true, lines);
                continue;
            }
            if grid::pitch(board, main) == 0 {
                let place;
                if wide && half.w >= 420 {
                    (place, main) = main.cut_left(half.w * 3 / 10, GAP / 2);
                    map = Some(Rect { h: overview::height(board, place.w, place.h), ..place });
                } else {
                    (heading, main) = half.cut_top(88, 2);
                    (heading, place) = heading.cut_right(heading.h, 8);
                    map = Some(place);
                }
            }
            let mut grid = Grid::new(board, main, viewport);
            grid.at.y = main.y;
            if let Some(map) = map {
                self.overviews.push(Overview::new(board, &grid, map, viewport));
            } else if wide {
                // Towards each other, so that the eye can go from one to the other.
                let slack = (main.w - grid.at.w - GAP).max(0);
                grid.at.x = if half.x == room.x {
                    main.x + slack
                } else {
                    main.right() - grid.at.w - slack
                };
                let x = (grid.at.x + grid.head_width).min(half.right() - 340).max(half.x);
                heading = Rect { x, w: half.right() - x, ..heading };
            }
            self.grids.push(grid);
            self.panel(heading, true, lines);
        }
    }
}
