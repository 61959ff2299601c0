//! The picture of a step: the table, what stands beside it, and the two rows under it.

use super::{Align, rows};
use crate::cell::{Arrow, Cell, CellExt, Path};
use crate::lesson::{StepState, TableStep};
use crate::picture::{
    Action, Aside, Board, CellState, Detail, Figure, Line, Picture, Rect, Style, Viewport,
};
use crate::settings::Only;
use crate::settings::scoring::{self, MODES};
use crate::table::scores::spell;
use crate::table::{DpTable, LcsTable};
use crate::text::{Tone, count, strong};

/// One step, as it is being looked at.
#[derive(Clone, Copy)]
pub(super) struct StepView {
    pub step: u64,
    pub stage: TableStep,
    pub is_done: bool,
    pub inspected: Option<Cell>,
    /// The cell that the words beside the table are about.
    pub shown: Cell,
}

impl StepView {
    pub fn shows_outcome(self) -> bool {
        self.is_done && self.inspected.is_none()
    }
}

fn whole_alignment_link() -> Line {
    Line::button(say!("See the whole alignment"), Action::WholeAlignment)
}

impl Align {
    pub(super) fn is_solved(&self, cell: Cell, step: u64) -> bool {
        cell.step(self.table.y.len()) <= step
    }

    fn look(&self, now: StepState, viewport: &Viewport) -> StepView {
        let inspected = now.inspected(viewport).map(|(cell, _)| cell);
        let shown =
            inspected.unwrap_or(if now.is_last { self.table.best } else { self.cell(now.kind) });
        StepView { step: now.step, stage: now.kind, is_done: now.is_last, inspected, shown }
    }

    pub(super) fn picture(&self, now: StepState, viewport: &Viewport) -> Picture {
        let table = &self.table;
        let look @ StepView { stage, is_done, .. } = self.look(now, viewport);
        // The two rows get large letters unless that would make the table's cells small.
        let row_height = (viewport.room.h - 150) / (table.x.len().min(99) as i32 + 1);
        let least_row_height = if viewport.room.is_wide() { 31 } else { 45 };
        let is_low = row_height < least_row_height || self.scoring().is_affine();
        let (room, foot) = viewport.room.cut_bottom(if is_low { 74 } else { 100 }, 6);
        let mut picture = Picture::new(match stage {
            TableStep::Move(_) => {
                &[(Tone::Write, "Here"), (Tone::Path, "Path"), (Tone::Match, "Match")]
                    [usize::from(is_done)..]
            }
            TableStep::Answer => &[(Tone::Write, "The best cell")],
            _ => &[(Tone::Write, "Writing"), (Tone::Read, "Reading")],
        });
        if viewport.only == Only::Strings {
            return self.rows_alone(look, viewport.room);
        }
        if viewport.only == Only::All && viewport.room.w < 540 && viewport.room.h < 290 {
            return self.cramped(now, viewport);
        }
        if self.scoring().is_affine() {
            let room = if viewport.only == Only::Table { viewport.room } else { room };
            self.draw_affine(&mut picture, look, room, foot, viewport);
        } else if viewport.only == Only::Table {
            self.draw_one(&mut picture, look, viewport.room, viewport);
        } else {
            picture.figures.push(self.rows(look, foot));
            self.draw_one(&mut picture, look, room, viewport);
        }
        picture
    }

    /// On a small phone: the table, and under it the two rows or at least the way to them.
    fn cramped(&self, now: StepState, viewport: &Viewport) -> Picture {
        let has_rows = viewport.room.h >= 220;
        let (room, foot) = viewport.room.cut_bottom(if has_rows { 74 } else { 24 }, 2);
        let mut part = viewport.clone();
        (part.only, part.room) = (Only::Table, room);
        let mut picture = self.picture(now, &part);
        let is_done = now.is_last;
        let (rows, link) = if has_rows { foot.cut_right(84, 4) } else { (foot, foot) };
        if has_rows {
            picture
                .figures
                .push(self.rows(self.look(now, viewport), if is_done { rows } else { foot }));
        }
        if is_done {
            picture.panel(link, true, vec![whole_alignment_link()]);
        }
        picture
    }

    /// The two rows, with the way to the rest if they do not fit.
    fn rows_alone(&self, look: StepView, room: Rect) -> Picture {
        let mut room = room.centre(room.w, room.h.min(130));
        let mut picture = Picture::default();
        if look.is_done && self.path.moves > rows::capacity(&self.table, room) {
            let foot;
            (room, foot) = room.cut_bottom(24, 0);
            picture.panel(foot, true, vec![whole_alignment_link()]);
        }
        picture.figures.push(self.rows(look, room));
        picture
    }

    /// The alignment so far, or that of the cell in hand.
    pub(super) fn rows(&self, look: StepView, room: Rect) -> Figure {
        let table = &self.table;
        let all = self.path.moves;
        if let (TableStep::Move(moves), None) = (look.stage, look.inspected) {
            let caption = match moves == all {
                true => say!("The alignment, with score {}", spell(table.score())),
                false => say!("{} of {}", moves as u64, count(all as u64, "column")),
            };
            return rows::draw(table, &self.path, Some(moves), &caption, room);
        }
        let mut path = Path::new(look.shown);
        table.follow(&mut path, 0, rows::capacity(table, room) + 1);
        let name = table.name_in(look.shown, table.arrow(look.shown));
        let caption =
            say!("The best alignment for {} scores {}", name, spell(table.value(look.shown)));
        rows::draw(table, &path, None, &caption, room)
    }

    /// Lights the parts of the strings that a local alignment has taken in so far.
    pub(super) fn light_parts(&self, board: &mut Board, moves: usize) {
        board.parts = self.table.is_local().then(|| (self.path.after(moves), self.table.best));
    }

    fn draw_one(&self, picture: &mut Picture, look: StepView, room: Rect, viewport: &Viewport) {
        let table = &self.table;
        let state = |cell: Cell| {
            if !self.is_solved(cell, look.step) {
                return CellState::EMPTY;
            }
            let value = table.value(cell);
            let arrow = table.arrow(cell);
            match table.is_start(cell, arrow) {
                true => CellState::new(value, Tone::Quiet),
                false => {
                    CellState::new(value, if cell.is_base() { Tone::Quiet } else { Tone::Plain })
                        .pointing(arrow)
                }
            }
        };
        let candidates = |cell, arrow| table.candidate(cell, arrow);
        let mut board = table.board("The scores", &state);
        board.candidates = Some(&candidates);
        board.split = (!viewport.shows(Detail::Candidates)).then_some(look.shown);
        match look.stage {
            TableStep::Fill(cell) if table.is_start(cell, table.arrow(cell)) => {
                Arrow::ALL.into_iter().for_each(|arrow| board.mark(cell.follow(arrow), Tone::Read));
                board.visit(cell, Tone::Write);
            }
            TableStep::Fill(cell) => board.write(cell, &Arrow::ALL, table.arrow(cell)),
            TableStep::Answer => board.visit(table.best, Tone::Write),
            TableStep::Move(moves) => {
                board.backtrack(&self.path, moves);
                self.light_parts(&mut board, moves);
            }
            _ => {}
        }
        if viewport.only == Only::Table {
            return picture.table_alone(room, &board, viewport);
        }
        if let Some(twin) = &self.twin {
            return self.draw_twins(picture, &board, twin, look, room, viewport);
        }
        let mut lines = match look.shown.is_base() {
            _ if look.shows_outcome() => self.outcome(),
            true => vec![Line::note(say!(if table.is_local() {
                "An alignment may start anywhere."
            } else {
                "Row 0 and column 0 hold only gaps."
            }))],
            false => table.candidates(look.shown),
        };
        if !look.is_done || look.inspected.is_some() {
            lines.extend(self.looking_up(look.shown));
        }
        if room.is_wide() {
            lines.push(Line::switch("Candidates in every cell", Detail::Candidates, viewport));
        }
        if !look.is_done {
            lines.push(self.progress(look.step));
        }
        let height = if self.scoring().is_basic() { 44 } else { 66 };
        picture.table_and_panel(room, &board, Aside { height, ..Aside::PANEL }, lines, viewport);
    }

    pub(super) fn progress(&self, step: u64) -> Line {
        let cells = self.table.cells();
        let words = say!(
            "{} of {} scored. Point at one to see its own alignment.",
            step.min(cells),
            count(cells, "cell")
        );
        Line::new(Style::Hint, words)
    }

    /// The matrix's entry for `cell`, and whose matrix it is.
    pub(super) fn looking_up(&self, cell: Cell) -> Vec<Line> {
        let entry = self.table.entry(cell).map(|entry| Line::new(Style::Item, entry));
        let authors = self.scoring().matrix.map(scoring::describe);
        let credit = authors
            .map(|(name, authors)| Line::new(Style::Hint, say!("{} is by {}.", name, authors)));
        entry.into_iter().chain(credit).collect()
    }

    /// The score, the way to the whole alignment, and the same pair in the other modes.
    pub(super) fn outcome(&self) -> Vec<Line> {
        let mut lines = vec![
            Line::new(Style::Big, say!("{} is the best score", strong(&spell(self.table.score())))),
            whole_alignment_link(),
            Line::new(Style::Hint, self.totals.summary()),
        ];
        for (&(mode, score), (_, name)) in self.modes.iter().zip(MODES) {
            let link = Line::button(say!("{} gives {}", name, spell(score)), Action::Mode(mode));
            if mode != self.scoring().mode {
                lines.push(link);
            }
        }
        lines
    }

    fn draw_twins(
        &self,
        picture: &mut Picture,
        board: &Board,
        twin: &LcsTable,
        look: StepView,
        room: Rect,
        viewport: &Viewport,
    ) {
        let state = |cell| {
            if self.is_solved(cell, look.step) {
                twin.solved(cell, false)
            } else {
                CellState::EMPTY
            }
        };
        let mut twin_board = twin.board("The LCS table", &state);
        twin_board.current = board.current;
        twin_board.is_second = true;
        if look.is_done {
            twin_board.trace(&twin.path, 0..twin.path.moves);
        } else if look.step > 0 {
            twin_board.visit(self.cell(look.stage), Tone::Write);
        }
        let heading = |name, value: String| {
            vec![
                Line::label(name),
                Line::new(Style::Big, say!("{} in {}", strong(&value), look.shown)),
            ]
        };
        let mut scores = heading("Alignment scores", spell(self.table.value(look.shown)));
        if look.is_done {
            scores.push(Line::button(say!("Whole alignment"), Action::WholeAlignment));
        }
        let lengths = heading("The LCS table", twin.value(look.shown).to_string());
        picture.tables_alike(room, [(board, scores), (&twin_board, lengths)], viewport);
    }
}
