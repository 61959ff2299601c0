//! Affine gaps: the three tables, and the values and the path that cross between them.

use super::Align;
use super::draw::StepView;
use super::listings::ARROWS;
use crate::cell::{Arrow, Cell, CellExt};
use crate::lesson::{Explanation, TableStep};
use crate::picture::{
    Action, Aside, Board, CellState, Flow, GAP, Grid, Line, Overview, Picture, Rect, Style,
    Viewport,
};
use crate::settings::Only;
use crate::table::DpTable;
use crate::table::scores::{IMPOSSIBLE, TABLES, signed, spell};
use crate::text::{Text, Tone, chip, strong};

/// Each table's name for a screen reader, and what its alignments end in.
const NAMES: [&str; 3] =
    ["M: ends in a pair", "Ix: ends in X over a gap", "Iy: ends in a gap over Y"];

/// The height of a table's heading.
const HEADING: i32 = 40;
/// The most moves whose crossings are drawn.
const CROSSINGS: usize = 60;

/// A cell of one of the tables.
type Place = (Cell, Arrow);

/// An arrow from a place to the one that it reads, which may be in another table.
#[derive(Clone, Copy)]
struct Link {
    from: Place,
    to: Place,
    tone: Tone,
}

impl Align {
    pub(super) fn explain_three(&self, cell: Cell) -> Explanation {
        let table = &self.table;
        let values = self.table.three(cell);
        let from = |arrow| TABLES[table.source_table(cell, arrow) as usize];
        let paired = match table.likeness(cell) {
            _ if table.is_start(cell, Arrow::Diagonal) => {
                say!("{} starts afresh, with 0.", strong(&"M"))
            }
            _ if values[0] == IMPOSSIBLE => say!("{} may not pair them.", strong(&"M")),
            likeness => say!(
                "{} writes {} for {}, after {}.{}",
                strong(&"M"),
                table.column(cell, Arrow::Diagonal),
                signed(table.pair(cell)),
                from(Arrow::Diagonal),
                likeness
            ),
        };
        let [up, left] = [Arrow::Up, Arrow::Left].map(|arrow| {
            let name = strong(&TABLES[arrow as usize]);
            let source = table.source_table(cell, arrow);
            match source == arrow {
                true => say!("{} extends its gap", name),
                false => say!("{} opens a gap after {}", name, from(arrow)),
            }
        });
        let [m, ix, iy] = values.map(|value| chip(Tone::Write, &spell(value)));
        let best = table.arrow(cell);
        let line = if table.is_start(cell, best) { 3 } else { best as usize };
        Explanation::new(
            table.title(cell),
            say!("{} {}, and {}.", paired, up, left),
            say!("M = {}, Ix = {}, Iy = {}", m, ix, iy),
            (0, ARROWS[0] + line),
        )
    }

    pub(super) fn explain_crossing(&self, cell: Cell, arrow: Arrow) -> Text {
        let table = &self.table;
        let source = self.table.source_table(cell, arrow);
        let next = strong(&TABLES[source as usize]);
        let onwards = match (arrow, source == arrow) {
            (Arrow::Diagonal, true) => say!("Its value came from {} too, so the path stays.", next),
            (Arrow::Diagonal, false) => {
                say!("A gap comes before it, so the path crosses to {}.", next)
            }
            (_, true) => say!("That extends a gap, so the path stays in {}.", next),
            (_, false) => say!("The gap opens here, so the path crosses to {}.", next),
        };
        say!(
            "The path is in {}, so write {}. {}",
            strong(&TABLES[arrow as usize]),
            table.column(cell, arrow),
            onwards
        )
    }

    /// "from M -4, Ix -3, Iy -7": what each table offers to one table's cell, with the winner lit.
    fn offers(&self, cell: Cell, arrow: Arrow) -> Line {
        let table = &self.table;
        let winner = Some(table.source_table(cell, arrow)).filter(|_| !table.is_start(cell, arrow));
        let [m, ix, iy] = Arrow::ALL.map(|before| {
            let score = spell(table.offer(cell, arrow, before).unwrap_or(IMPOSSIBLE));
            let offer = say!("{} {}", TABLES[before as usize], score);
            if winner == Some(before) { offer.toned(Tone::Read) } else { offer }
        });
        let zero =
            if winner.is_none() { say!(", {}", chip(Tone::Read, &"0")) } else { Text::default() };
        Line::note(say!("Best of {}, {}, {}{}", m, ix, iy, zero))
    }

    /// Where the value at a place comes from, unless an alignment starts there or none ends there.
    fn origin(&self, (cell, arrow): Place) -> Option<Place> {
        let table = &self.table;
        let has_one =
            table.three(cell)[arrow as usize] != IMPOSSIBLE && !table.is_start(cell, arrow);
        has_one.then(|| (cell.follow(arrow), table.source_table(cell, arrow)))
    }

    /// Where the path is after so many moves.
    fn place_after(&self, moves: usize) -> Place {
        if moves < self.path.moves {
            self.path.nth(moves)
        } else {
            (self.path.end, Arrow::Diagonal)
        }
    }

    /// The arrows in force.
    fn arrows(&self, look: StepView) -> Vec<Link> {
        match (look.stage, look.inspected) {
            (_, Some(cell)) | (TableStep::Fill(cell), _) => {
                let arrow = |arrow| {
                    Some(Link {
                        from: (cell, arrow),
                        to: self.origin((cell, arrow))?,
                        tone: Tone::Read,
                    })
                };
                Arrow::ALL.into_iter().filter_map(arrow).collect()
            }
            (TableStep::Move(moves), _) => {
                let arrow = |number| Link {
                    from: self.path.nth(number),
                    to: self.place_after(number + 1),
                    tone: Tone::Path,
                };
                (moves.saturating_sub(CROSSINGS)..moves).map(arrow).collect()
            }
            _ => Vec::new(),
        }
    }

    fn state(&self, (cell, arrow): Place, look: StepView) -> CellState {
        if !self.is_solved(cell, look.step) {
            return CellState::EMPTY;
        }
        let table = &self.table;
        let value = self.table.three(cell)[arrow as usize];
        let moves = if let TableStep::Move(moves) = look.stage { moves } else { 0 };
        let is_on_path = moves > 0
            && self
                .path
                .leaving(cell)
                .is_some_and(|number| number < moves && self.path.nth(number).1 == arrow);
        let tone = match arrow {
            Arrow::Diagonal if is_on_path && table.matches(cell) => Tone::Match,
            _ if is_on_path => Tone::Path,
            _ if value == IMPOSSIBLE || cell.is_base() || table.is_start(cell, arrow) => {
                Tone::Quiet
            }
            _ => Tone::Plain,
        };
        CellState::new(value, tone)
    }

    /// Marks what a step does in the table `own`.
    fn mark(&self, board: &mut Board, own: Arrow, look: StepView, arrows: &[Link]) {
        board.current = self.cell(look.stage);
        for &Link { from: (cell, arrow), to: (to, source), tone } in arrows {
            if source == own && tone == Tone::Read {
                board.mark(to, tone);
            }
            if (arrow, source) == (own, own) {
                board.point(cell, arrow, if tone == Tone::Read { Tone::Write } else { tone });
            }
        }
        if let TableStep::Move(moves) = look.stage {
            board.light_matches(&self.path, 0..moves);
            self.light_parts(board, moves);
            board.route = Some((self.path.corners(0..moves), Tone::Path));
        }
        match (look.stage, look.inspected) {
            (_, Some(cell)) => board.mark(cell, Tone::Write),
            (TableStep::Fill(cell), _) => board.visit(cell, Tone::Write),
            (TableStep::Answer, _) if self.table.arrow(self.table.best) == own => {
                board.visit(self.table.best, Tone::Write)
            }
            (TableStep::Move(moves), _) if !look.is_done && self.path.nth(moves - 1).1 == own => {
                board.visit(board.current, Tone::Write)
            }
            _ => {}
        }
    }

    /// What travels to a table's cell, from its own table or from another.
    fn flow(&self, own: Arrow, look: StepView) -> Option<(Flow, Arrow)> {
        match look.stage {
            TableStep::Fill(cell) => {
                let (source, from) = self.origin((cell, own))?;
                let value = spell(self.table.base(cell, own, from)?);
                let gain = signed(self.table.gain(cell, own, from)?);
                Some((
                    Flow::Write { cell, source, comparison: Default::default(), value, gain },
                    from,
                ))
            }
            TableStep::Move(moves @ 2..) => {
                let [(from, before), (cell, arrow)] =
                    [2, 1].map(|back| self.path.nth(moves - back));
                (arrow == own).then_some((Flow::Walk { from, cell }, before))
            }
            _ => None,
        }
    }

    pub(super) fn draw_affine(
        &self,
        picture: &mut Picture,
        look: StepView,
        room: Rect,
        foot: Rect,
        viewport: &Viewport,
    ) {
        let is_asked = viewport.asked.is_some();
        let arrows = if is_asked { Vec::new() } else { self.arrows(look) };
        let states = Arrow::ALL.map(|own| move |cell| self.state((cell, own), look));
        let tags = Arrow::ALL.map(|own| {
            move |cell: Cell| {
                let is_told = !is_asked && !cell.is_base() && self.is_solved(cell, look.step);
                self.origin((cell, own))
                    .filter(|_| is_told)
                    .map(|(_, source)| TABLES[source as usize])
            }
        });
        let boards = Arrow::ALL.map(|own| {
            let mut board = self.table.board(NAMES[own as usize], &states[own as usize]);
            board.tags = Some(&tags[own as usize]);
            self.mark(&mut board, own, look, &arrows);
            board
        });
        let fits_all = room.w >= 600 || viewport.whole;
        let following = match look.stage {
            TableStep::Move(moves) if !look.is_done => self.path.nth(moves - 1).1,
            _ => Arrow::Diagonal,
        };
        let alone = viewport.table.or((!fits_all).then_some(following)).filter(|_| !viewport.whole);
        let choice = |name, table| {
            Line::new(Style::Switch(Action::Table(table), viewport.table == table), say!(name))
        };
        picture.choices.push(choice(if fits_all { "All three" } else { "Follow" }, None));
        picture.choices.extend(Arrow::ALL.map(|arrow| choice(TABLES[arrow as usize], Some(arrow))));
        match alone {
            Some(own) => {
                self.draw_alone(picture, (own, &boards[own as usize]), look, [room, foot], viewport)
            }
            None => self.draw_all(picture, &boards, look, [room, foot], viewport),
        }
    }

    /// A table's name, and what each table offers to its cell.
    fn heading(&self, own: Arrow, look: StepView, viewport: &Viewport) -> Vec<Line> {
        let is_told = !look.shows_outcome()
            && viewport.asked.is_none()
            && !look.shown.is_base()
            && look.stage != TableStep::Answer;
        let offers = is_told.then(|| self.offers(look.shown, own));
        [Line::label(NAMES[own as usize])].into_iter().chain(offers).collect()
    }

    fn notes(&self, look: StepView) -> Vec<Line> {
        if look.shows_outcome() { self.outcome() } else { self.looking_up(look.shown) }
    }

    /// One of the three tables, with the two rows at its `foot`.
    fn draw_alone(
        &self,
        picture: &mut Picture,
        (own, board): (Arrow, &Board),
        look: StepView,
        [room, foot]: [Rect; 2],
        viewport: &Viewport,
    ) {
        if viewport.only == Only::Table {
            let (at, room) = room.cut_top(22, 0);
            picture.panel(at, true, vec![Line::label(NAMES[own as usize])]);
            picture.table_alone(room, board, viewport);
        } else {
            picture.figures.push(self.rows(look, foot));
            let mut lines = self.heading(own, look, viewport);
            // The narrowest phone has room for the score and one link.
            lines.extend(self.notes(look).into_iter().take(if room.w < 320 {
                2
            } else {
                usize::MAX
            }));
            lines.extend((!look.is_done).then(|| self.progress(look.step)));
            picture.table_and_panel(
                room,
                board,
                Aside { height: 66, ..Aside::PANEL },
                lines,
                viewport,
            );
        }
        picture.grids[0].flows.extend(self.flow(own, look).map(|(flow, _)| flow));
    }

    /// All three, side by side.
    fn draw_all(
        &self,
        picture: &mut Picture,
        boards: &[Board; 3],
        look: StepView,
        [room, mut foot]: [Rect; 2],
        viewport: &Viewport,
    ) {
        // The overview, the notes and the two rows share the foot.
        let width = (room.w - 2 * GAP) / 3;
        let third = |own: Arrow| {
            Rect { x: room.x + own as i32 * (width + GAP), w: width, ..room }.cut_top(HEADING, 0)
        };
        for own in Arrow::ALL {
            let mut grid = Grid::new(&boards[own as usize], third(own).1, viewport);
            grid.at.y = third(own).1.y;
            picture.grids.push(grid);
            picture.panel(third(own).0, false, self.heading(own, look, viewport));
        }
        self.draw_crossings(picture, look, viewport.asked.is_some());
        if viewport.only == Only::Table {
            return;
        }
        if picture.grids[0].is_window() {
            let map;
            (map, foot) = foot.cut_left(84, 8);
            picture.overviews.push(Overview::new(&boards[0], &picture.grids[0], map, viewport));
        }
        let (side, rows) = foot.cut_left(260, 0);
        let mut notes = self.notes(look);
        if !look.shows_outcome() {
            notes.push(Line::note(say!(
                "A cell’s corner names the table that its value came from."
            )));
        }
        picture.panel(side, true, notes);
        picture.figures.push(self.rows(look, rows));
    }

    /// The arrows and the values that go from one of the three tables to another.
    fn draw_crossings(&self, picture: &mut Picture, look: StepView, is_asked: bool) {
        let arrows = if is_asked { Vec::new() } else { self.arrows(look) };
        let places: Vec<_> = picture.grids.iter().map(|grid| grid.at.x).collect();
        for (own, grid) in Arrow::ALL.into_iter().zip(&mut picture.grids) {
            let shift = |other: Arrow| (places[other as usize] - places[own as usize]) as f32;
            if let Some((flow, from)) = self.flow(own, look).filter(|_| !is_asked) {
                grid.flows.push(flow);
                grid.shift = shift(from);
            }
            for &Link { from: (cell, arrow), to: (to, source), tone } in &arrows {
                if arrow == own && source != own {
                    grid.draw_crossing(cell, to, shift(source), tone);
                }
            }
        }
    }
}
