//! The arrangements of tables and panels that several views share.

use super::{
    Board, GAP, Grid, Line, Overview, Picture, Rect, Viewport, fits_whole, grid, overview,
};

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
        if board.row_of.is_some() {
            let (main, rest) = room.cut_bottom(aside.height, 6);
            self.table_alone(main, board, viewport);
            return (rest, true);
        }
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
        if !whole && !beside_it && room.h < 210 {
            // An overview under the window would leave it no rows.
            let (main, rest) = split(false, width, aside.height);
            self.table_alone(main, board, viewport);
            return (rest, true);
        }
        if !whole && board.is_large() {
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
        let mapped = grid::pitch(board, room) == 0 && room.w >= 320 && board.row_of.is_none();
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
        let pair = Pair::new(parts[0].0, room);
        for (half, (board, lines)) in pair.halves.into_iter().zip(parts) {
            let heading = match pair.is_abreast {
                true => self.one_abreast(room, half, board, viewport),
                false => self.one_stacked(half, board, viewport),
            };
            self.panel(heading, true, lines);
        }
    }

    /// Fills the left or the right `half` of `room`, and returns the place of the heading.
    fn one_abreast(&mut self, room: Rect, half: Rect, board: &Board, viewport: &Viewport) -> Rect {
        let (heading, main) = Pair::above(board, half);
        if fits_whole(board, main) || room.w < 540 {
            let mut grid = Grid::new(board, main, viewport);
            // Towards each other, so that the eye can go from one to the other.
            let slack = (main.w - grid.at.w - GAP).max(0);
            grid.at.x =
                if half.x == room.x { main.x + slack } else { main.right() - grid.at.w - slack };
            grid.at.y = main.y;
            let x = (grid.at.x + grid.head_width).min(half.right() - 340).max(half.x);
            self.grids.push(grid);
            Rect { x, w: half.right() - x, ..heading }
        } else if board.is_large() && half.w >= 320 {
            let (whole, side) =
                main.cut_left(overview::width(board, main.h, main.w - 236), GAP + 4);
            self.magnify(whole, Rect { h: side.h.min(side.w + 60), ..side }, board, viewport);
            heading
        } else if half.w >= 420 {
            let (map, main) = main.cut_left(half.w * 3 / 10, GAP / 2);
            let map = Rect { h: overview::height(board, map.w, map.h), ..map };
            self.window_and_map(main, map, board, viewport);
            heading
        } else {
            self.window_under_map(half, board, viewport)
        }
    }

    /// The same for the upper or the lower half.
    fn one_stacked(&mut self, half: Rect, board: &Board, viewport: &Viewport) -> Rect {
        let (heading, main) = Pair::above_or_beside(board, half);
        if fits_whole(board, main) || board.row_of.is_some() {
            let mut grid = Grid::new(board, main, viewport);
            grid.at.y = main.y;
            self.grids.push(grid);
            heading
        } else if board.is_large() {
            let (heading, main) = half.cut_top(62, 0);
            let (whole, window) = main.cut_left(overview::width(board, main.h, main.w - 170), 6);
            self.magnify(whole, window, board, viewport);
            heading
        } else {
            self.window_under_map(half, board, viewport)
        }
    }

    /// The overview shares the top with the heading, whose place this returns.
    fn window_under_map(&mut self, half: Rect, board: &Board, viewport: &Viewport) -> Rect {
        let (top, main) = half.cut_top(88, 2);
        let (heading, map) = top.cut_right(top.h, 8);
        self.window_and_map(main, map, board, viewport);
        heading
    }

    fn window_and_map(&mut self, window: Rect, map: Rect, board: &Board, viewport: &Viewport) {
        let mut grid = Grid::new(board, window, viewport);
        grid.at.y = window.y;
        self.overviews.push(Overview::new(board, &grid, map, viewport));
        self.grids.push(grid);
    }
}

/// How two tables of one size share a room.
pub struct Pair {
    pub halves: [Rect; 2],
    pub is_abreast: bool,
    /// Whether both show whole.
    pub is_whole: bool,
}

impl Pair {
    pub fn new(board: &Board, room: Rect) -> Self {
        let gap = if room.is_wide() { 2 * GAP } else { 4 };
        let columns = room.cut_left((room.w - gap) / 2, gap);
        let rows = room.cut_top((room.h - 4) / 2, 4);
        let abreast = grid::pitch(board, Self::above(board, columns.0).1);
        let stacked = grid::pitch(board, Self::above_or_beside(board, rows.0).1);
        let is_abreast = match room.is_wide() {
            _ if board.row_of.is_some() => false,
            true => 4 * abreast >= 3 * stacked,
            // Two windows, each under its heading and overview, need more height than that.
            false => abreast > stacked || (stacked == 0 && room.h < 380),
        };
        let halves = if is_abreast { columns } else { rows };
        Self { halves: halves.into(), is_abreast, is_whole: abreast.max(stacked) > 0 }
    }

    /// A heading, and the table's room under it. A narrow heading takes more lines.
    fn above(board: &Board, half: Rect) -> (Rect, Rect) {
        let height = match half.w {
            300.. => 50,
            _ if board.is_large() => 88,
            _ => 58,
        };
        half.cut_top(height, 0)
    }

    fn above_or_beside(board: &Board, half: Rect) -> (Rect, Rect) {
        let above = half.cut_top(44, 0);
        let beside = half.cut_left(104, 2);
        if grid::pitch(board, beside.1) > grid::pitch(board, above.1) && board.row_of.is_none() {
            beside
        } else {
            above
        }
    }
}
