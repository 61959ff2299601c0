//! The strings beside the table: what a cell is about, what it reads, and what the path has kept.

use crate::cell::{Arrow, Cell, CellExt, Path};
use crate::input::shorten;
use crate::picture::strings::{Marks, Stretch, Strings};
use crate::picture::tokens::Tokens;
use crate::picture::{
    Aside, Board, Entry, Figure, Line, Part, Picture, Point, Pose, Rect, ShapeStyle, Style,
    TextStyle, Viewport, bounded, fits_whole, pitch,
};
use crate::settings::Only;
use crate::table::{DpTable, LcsTable, Reads, quote};
use crate::text::{Notation, Text, Tone, strong};

/// The most moves of a path that are looked at for one picture, whatever the size of the table.
const REACH: usize = 240;
/// The height of a heading, of the strings as two bars, and of the two rows in the compact form.
const HEADING: f32 = 20.0;
const MINIATURE: f32 = 36.0;
const COMPACT: i32 = 54;
/// The height of the words under a table, and of a room that cannot spare it for a window.
const WORDS: i32 = 44;
const LOW: i32 = 240;
const TITLE: &str = "This cell’s strings";

/// What the strings show.
#[derive(Clone, Copy)]
pub enum Subject {
    /// Some common subsequence, before any work.
    Example,
    /// The prefixes of a cell whose value is not known.
    Open(Cell),
    /// The prefixes of a cell with their LCS, and if `reads` the smaller problems under them.
    Solved { cell: Cell, reads: bool },
    /// The way back, after so many moves.
    Path(usize),
}

/// A common subsequence that leaves gaps and, if it can, falls short of the longest.
fn example(table: &LcsTable) -> Vec<Cell> {
    match table.path.diagonals(table.path.moves)[..] {
        [first, _, third, ..] => vec![first, third],
        ref few => few.into(),
    }
}

/// What a common subsequence is, with the example that the strings show.
pub fn definition(table: &LcsTable) -> Text {
    let places: Vec<_> = example(table).iter().map(|cell| cell.i).collect();
    let instance = match places[..] {
        [] => Text::default(),
        _ => say!(": {} is one", quote::answer(&table.x, &places)),
    };
    say!(
        "A {} is some {}s that both strings have in the same order, gaps allowed{}.",
        strong(&"common subsequence"),
        table.noun(),
        instance
    )
}

/// Fills the room with a table, its strings, and `lines`, which need `below` pixels under those.
pub fn arrange(
    picture: &mut Picture,
    table: &LcsTable,
    board: &Board,
    subject: Subject,
    (mut lines, below): (Vec<Line>, i32),
    viewport: &Viewport,
) {
    let subject = match (&viewport.asked, subject) {
        (_, Subject::Path(_)) | (None, _) => subject,
        (Some(asked), _) => Subject::Open(asked.cell),
    };
    match viewport.only {
        Only::Table => return picture.table_alone(viewport.room, board, viewport),
        Only::Strings => return *picture = alone(table, subject, TITLE, viewport.room),
        _ => {}
    }
    // Under the table, short strings leave room for the words beside them.
    let share = (viewport.room.w / 2).min(340);
    let is_short = Strings::new([&table.x, &table.y], share as f32, 19.0).whole().is_some();
    let height = if is_short || viewport.room.is_wide() { 62 } else { COMPACT + 48 };
    if let Some((main, side)) = narrow_side(table, board, height, viewport.room) {
        let (at, words) = side.cut_top(COMPACT, 6);
        picture.table_alone(main, board, viewport);
        picture.figures.push(figure(table, subject, TITLE, at));
        picture.answer = Some((words.x as f32 + 40.0, words.y as f32 + 36.0));
        return picture.panel(words, false, brief(lines));
    }
    // On a small screen a whole table matters more than its strings, and then more than the words.
    let fits_above = |height| fits_whole(board, viewport.room.cut_bottom(height, 6).0);
    if !viewport.room.is_wide() && !fits_above(height) {
        if fits_above(WORDS) {
            let aside = Aside { height: WORDS, ..Aside::PANEL };
            return picture.table_and_panel(viewport.room, board, aside, brief(lines), viewport);
        }
        if fits_whole(board, viewport.room) || viewport.room.h < LOW {
            return picture.table_alone(viewport.room, board, viewport);
        }
    }
    let (room, is_under) =
        picture.table_with(viewport.room, board, Aside { height, ..Aside::STRINGS }, viewport);
    let (at, words) = match is_under {
        true if room.w >= 460 || (is_short && room.w == viewport.room.w) => {
            room.centre(room.w, room.h.min(66)).cut_left(share.min(room.w / 2), 12)
        }
        true => room.cut_top(COMPACT, 0),
        false => (room, room),
    };
    let mut beside = Beside::new(table, at);
    if is_under {
        beside.compact(subject);
        picture.answer = Some((words.x as f32 + 40.0, words.y as f32 + 14.0));
        picture.panel(words, true, brief(lines));
    } else {
        let used = beside.column(
            subject,
            (room.h - below) as f32,
            bounded(room.h as f32 / 15.0, 22.0, 32.0),
        ) as i32;
        if let Subject::Path(_) = subject {
            // The figure has the answer's heading, and the answer itself unless that is long.
            lines.drain(..if beside.spells_answer { 2 } else { 1 });
        }
        // A counter keeps its place at the foot, however much stands above it.
        let top = if lines.len() <= 2 && lines[0].style == Style::Big {
            used.max(room.h - below)
        } else {
            used
        };
        picture.answer = beside.answer.map(|(x, y)| (at.x as f32 + x, at.y as f32 + y));
        picture.panel(
            room.cut_top(top, 0).1,
            false,
            if room.h < LOW { brief(lines) } else { lines },
        );
    }
    picture.figures.push(beside.figure);
}

/// The table's room and a slim column beside it, if short strings fit there and the table would be
/// much smaller with `under` pixels beneath it.
fn narrow_side(table: &LcsTable, board: &Board, under: i32, room: Rect) -> Option<(Rect, Rect)> {
    let (main, side) = room.cut_right(108, 6);
    let fits = Strings::new([&table.x, &table.y], side.w as f32 - 2.0, 19.0).whole().is_some();
    let is_larger = pitch(board, main) >= pitch(board, room.cut_bottom(under, 6).0) + 4;
    (!room.is_wide() && room.h >= 190 && fits && is_larger).then_some((main, side))
}

/// The lines for a small place: those before any list, and with buttons among them no notes.
fn brief(mut lines: Vec<Line>) -> Vec<Line> {
    lines.truncate(lines.iter().take_while(|line| line.style != Style::Item).count());
    let has_buttons = lines.iter().any(|line| matches!(line.style, Style::Button(_)));
    lines.retain(|line| line.style != Style::Hint && !(has_buttons && line.style == Style::Note));
    lines
}

/// Just the subject's own strings, under their `title` if there is room for it.
pub fn figure(table: &LcsTable, subject: Subject, title: &'static str, at: Rect) -> Figure {
    let mut beside = Beside { title, ..Beside::new(table, at) };
    if at.h < 2 * COMPACT {
        beside.compact(subject);
    } else {
        beside.column(subject, at.h as f32, 30.0);
    }
    beside.figure
}

/// The strings with nothing beside them. A subproblem has this `title`.
pub fn alone(table: &LcsTable, subject: Subject, title: &'static str, room: Rect) -> Picture {
    let longest = table.x.len().max(table.y.len()) * table.x.widest.max(table.y.widest);
    let at = room.centre(room.w.min((30 * longest.min(30) as i32).max(330)), room.h);
    let mut beside = Beside { title, ..Beside::new(table, at) };
    let used = beside.column(subject, room.h as f32, room.h as f32 / 9.0) as i32;
    let mut picture = Picture::default();
    if matches!(subject, Subject::Path(moves) if moves == table.path.moves) && !beside.spells_answer
    {
        picture.panel(
            at.cut_top(used, 0).1,
            false,
            vec![quote::answer_line(&table.x, &table.kept(usize::MAX), 0)],
        );
    }
    picture.answer = beside.answer.map(|(x, y)| (at.x as f32 + x, at.y as f32 + y));
    picture.figures.push(beside.figure);
    picture
}

struct Beside<'a> {
    table: &'a LcsTable,
    /// The heading of a subproblem.
    title: &'static str,
    figure: Figure,
    /// Where the symbol that was kept last stands in the answer.
    answer: Option<Point>,
    spells_answer: bool,
}

impl<'a> Beside<'a> {
    fn new(table: &'a LcsTable, at: Rect) -> Self {
        Self {
            table,
            title: TITLE,
            figure: Figure::new(at, &Text::default()),
            answer: None,
            spells_answer: false,
        }
    }

    fn rows(&self, width: f32, height: f32) -> Strings<'a> {
        Strings::new([&self.table.x, &self.table.y], width, height)
    }

    fn heading(&mut self, (x, y): Point, tone: Tone, text: &str) {
        self.figure.drawing.text(TextStyle::sans(tone, 13).bold().start(), (x, y + 8.0), text);
    }

    /// One pair of rows, and no words.
    fn compact(&mut self, subject: Subject) {
        let (width, height) = self.figure.size();
        let rows = self.rows(width - 2.0, ((height - 2.0) / 2.75).min(22.0));
        self.main(subject, rows, (1.0, (height - rows.height()) / 2.0), 1);
    }

    /// Everything that fits in `height`, with symbols up to `size` high, and returns how much of that it took.
    fn column(&mut self, subject: Subject, height: f32, size: f32) -> f32 {
        let width = self.figure.size().0;
        let size = bounded(size.min((height - 36.0) / 2.75), 17.0, 40.0);
        let mut rows = self.rows(width - 2.0, size);
        let (title, foot) = match subject {
            Subject::Example => ("A common subsequence", 0.0),
            Subject::Open(_) | Subject::Solved { .. } => (self.title, 0.0),
            Subject::Path(moves) if moves < self.table.path.moves => ("The way back", 58.0),
            Subject::Path(_) => ("The strings, joined", 58.0),
        };
        if matches!(subject, Subject::Example | Subject::Path(_)) && rows.whole().is_none() {
            rows = self.rows(width - 2.0, size.min(21.0));
        }
        self.heading((0.0, 0.0), Tone::Quiet, title);
        let bands = |top: f32| ((height - top - foot) / (rows.height() + 14.0)).max(1.0) as usize;
        let mut y = HEADING + 2.0;
        if let Subject::Path(moves) = subject {
            let shown = self.bands(rows, moves, bands(y));
            let ends = shown.first().zip(shown.last()).map(|(first, last)| (first.from, last.to));
            let has_room = y + MINIATURE + rows.height() + foot <= height;
            if has_room && ends.is_some_and(|ends| ends != (Cell::default(), self.table.corner())) {
                self.miniature(moves, y);
                y += MINIATURE;
            }
        }
        y += self.main(subject, rows, (1.0, y), bands(y));
        match subject {
            Subject::Solved { cell, reads: true } if !cell.is_base() => {
                y += self.subproblems(cell, y, height - y, size);
            }
            Subject::Path(moves) => y += self.answer(moves, y),
            _ => {}
        }
        y
    }

    /// Draws the subject's own strings in up to `most` pairs of rows, and returns their height.
    fn main(&mut self, subject: Subject, rows: Strings, (x, y): Point, most: usize) -> f32 {
        let table = self.table;
        let path = &self.table.path;
        let whole = table.corner();
        let (links, prefixes, compared, focus) = match subject {
            Subject::Example => {
                let links = example(table);
                let first = links.first().and_then(|&cell| path.leaving(cell));
                (links, whole, None, Some(first.unwrap_or(path.moves)))
            }
            Subject::Open(cell) => (Vec::new(), cell, Some(cell), None),
            Subject::Solved { cell, .. } => (links_of(table, cell), cell, Some(cell), None),
            Subject::Path(moves) if moves == path.moves => {
                (path.diagonals(moves), whole, None, Some(moves))
            }
            Subject::Path(moves) => {
                let here = path.after(moves.saturating_sub(1));
                (path.diagonals(moves), here, Some(here), Some(moves.saturating_sub(1)))
            }
        };
        let stretches = match focus {
            Some(moves) => self.bands(rows, moves, most),
            None => vec![rows.around(prefixes)],
        };
        for (band, &stretch) in stretches.iter().enumerate() {
            let inside =
                |cell: &&Cell| focus.is_none() || cell.i > stretch.from.i && cell.i <= stretch.to.i;
            let links: Vec<_> = links.iter().filter(inside).copied().collect();
            let marks = Marks { prefixes, links: &links, compared, moving: true };
            let top = y + band as f32 * (rows.height() + 14.0);
            rows.draw(&mut self.figure.drawing, (x, top), stretch, &marks);
        }
        let about = if focus.is_some() { whole } else { prefixes };
        self.figure.name = say!("The strings {}", table.prefixes(about, Notation::Dp)).plain();
        if !links.is_empty() {
            let places: Vec<_> = links.iter().map(|cell| cell.i).collect();
            self.figure.tell(&say!("Lines join {}", quote::symbols(&table.x, &places, 60)));
        }
        stretches.len() as f32 * (rows.height() + 14.0)
    }

    /// The whole strings folded along the path, or the `most` bands around its move `number`.
    fn bands(&self, rows: Strings, number: usize, most: usize) -> Vec<Stretch> {
        if let Some(whole) = rows.whole() {
            return vec![whole];
        }
        // The path is taken from the top left corner, and along the edge to where it ends.
        let path = &self.table.path;
        let edge = path.end.i + path.end.j;
        let point = |along: usize| match along.checked_sub(edge) {
            Some(inside) => path.after(path.moves - inside),
            None => Cell::new(along.min(path.end.i), along.min(path.end.j)),
        };
        let here = (edge + path.moves - number).max(1);
        let length = edge + path.moves;
        let first = (here - 1) / REACH * REACH;
        let points: Vec<_> = (first..=length.min(first + REACH)).map(point).collect();
        let bands = rows.wrap(&points);
        let current = bands.iter().position(|band| band.to.covers(point(here))).unwrap_or(0);
        bands.into_iter().skip(current / most * most).take(most).collect()
    }

    /// Two strings too long to show, as two bars with some of the lines that join them.
    fn miniature(&mut self, moves: usize, top: f32) {
        let table = self.table;
        let width = self.figure.size().0;
        let corner = table.corner();
        let bottom = top + 24.0;
        let drawing = &mut self.figure.drawing;
        let along =
            |place: usize| 2.0 + (width - 4.0) * place as f32 / corner.i.max(corner.j) as f32;
        let each = (table.length() as usize).div_ceil(width as usize / 4 + 1).max(1);
        for link in table.path.diagonals(moves).iter().rev().step_by(each) {
            drawing.line(
                ShapeStyle::line(Tone::Match, 1.0),
                &[(along(link.i), top + 2.0), (along(link.j), bottom)],
            );
        }
        for (length, y) in [(corner.i, top + 2.0), (corner.j, bottom)] {
            drawing.line(ShapeStyle::line(Tone::Quiet, 3.0), &[(2.0, y), (along(length), y)]);
        }
    }

    /// The problems that `cell` reads, with the winner ringed. Returns their height, if they fit.
    fn subproblems(&mut self, cell: Cell, top: f32, room: f32, size: f32) -> f32 {
        let table = self.table;
        let width = self.figure.size().0;
        let needs = |size: f32| HEADING + 2.75 * size + 16.0;
        let stacks = room >= 2.0 * needs(17.0) + 6.0 || width < 300.0 || table.matches(cell);
        let (count, width) =
            if stacks { (table.reads(cell).len() as f32, width) } else { (1.0, width / 2.0 - 4.0) };
        let size = (((room - 6.0) / count - needs(0.0)) / 2.75).min(size * 0.8).floor();
        if size < 14.0 {
            return 0.0;
        }
        let rows = self.rows(width - 16.0, size);
        let height = needs(size);
        // The columns that a heading has left for its symbol.
        let most = (width as usize / 8).saturating_sub(16).clamp(2, 8);
        for (place, &arrow) in table.reads(cell).iter().enumerate() {
            let (x, y) = match stacks {
                true => (0.0, top + place as f32 * (height + 4.0)),
                false => (place as f32 * (width + 8.0), top),
            };
            let read = cell.follow(arrow);
            let wins = arrow == table.arrow(cell);
            let dropped = match arrow {
                Arrow::Diagonal => say!("both"),
                Arrow::Up => Text::quote(shorten(&table.x.label(cell.i), most)),
                Arrow::Left => Text::quote(shorten(&table.y.label(cell.j), most)),
            };
            let name = say!("{} Without {}", arrow, dropped);
            let value =
                say!("{}{}", table.value(read), if table.matches(cell) { " + 1" } else { "" });
            self.heading((x + 8.0, y + 6.0), Tone::Read, &say!("{}: {}", name, value).plain());
            let drawing = &mut self.figure.drawing;
            let marks = Marks {
                prefixes: read,
                links: &links_of(table, read),
                compared: None,
                moving: false,
            };
            rows.draw(drawing, (x + 8.0, y + HEADING + 8.0), rows.around(cell), &marks);
            if wins {
                let (from, to) = ((x + 1.0, y + 1.0), (x + width - 1.0, y + height - 1.0));
                let part = Part {
                    key: ("winner", 0),
                    pose: Pose::rectangle(from, to),
                    entry: Entry::None,
                };
                drawing.group(Some(part), |drawing| {
                    let centre = (x + width / 2.0, y + height / 2.0);
                    drawing.rounded_rect(
                        ShapeStyle::line(Tone::Write, 2.0),
                        centre,
                        (width - 2.0, height - 2.0),
                        8.0,
                    );
                });
            }
            self.figure.tell(&say!(
                "{}: {}{}",
                name,
                value,
                if wins { ", which wins" } else { "" }
            ));
        }
        count * (height + 4.0) + 6.0
    }

    /// The answer so far, with a blank for each symbol to come. Returns its height.
    fn answer(&mut self, moves: usize, top: f32) -> f32 {
        let table = self.table;
        let width = self.figure.size().0;
        let kept = table.kept(moves);
        let length = table.length() as usize;
        let done = moves == table.path.moves;
        let capacity =
            Tokens::capacity(table.x.widest.min(3) * table.x.widest.min(2), width + 40.0);
        self.heading((0.0, top), Tone::Quiet, if done { table.an_lcs() } else { "LCS so far" });
        if length == 0 || done && length > capacity {
            // The panel has all of it, as text.
            return HEADING;
        }
        self.spells_answer = true;
        let count = length.min(capacity);
        let missing = length - kept.len();
        let tokens = Tokens::new(table.x.widest, count, width, 32.0);
        let first = missing.saturating_sub(1).min(length - count);
        for slot in 0..count {
            let at = (tokens.pitch * (slot as f32 + 0.5), top + HEADING + 17.0);
            let place = first + slot;
            let drawing = &mut self.figure.drawing;
            let Some(found) = place.checked_sub(missing) else {
                tokens.draw(drawing, at, "", Tone::Empty);
                continue;
            };
            let part =
                Part { key: ("kept", place as u64), pose: Pose::point(at), entry: Entry::Drawn };
            drawing.group(Some(part), |drawing| {
                tokens.draw(drawing, at, &table.x.label(kept[found]), Tone::Match)
            });
            self.answer.get_or_insert(at);
        }
        HEADING + 40.0
    }
}

/// The last matches on the path from `cell`.
fn links_of(table: &LcsTable, cell: Cell) -> Vec<Cell> {
    let mut path = Path::new(cell);
    table.follow(&mut path, REACH);
    path.diagonals(path.moves)
}
