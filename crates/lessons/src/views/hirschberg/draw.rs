//! Hirschberg's picture: the shrinking rectangles, the two middle rows added, and the splits.

use super::splits::Split;
use super::{Hirschberg, SplitStep};
use crate::cell::{Cell, CellExt};
use crate::input::shorten;
use crate::lesson::Lesson;
use crate::picture::{
    Action, Aside, Board, CellState, Figure, Grid, Line, Picture, Rect, ShapeStyle, TextStyle,
    Viewport,
};
use crate::settings::Only;
use crate::table::quote;
use crate::text::{Text, Tone, strong};

/// The levels of the tree of splits that are drawn.
const LEVELS: usize = 4;

/// A cell of the rectangle at work.
fn inside(split: &Split, stage: SplitStep, cell: Cell) -> CellState {
    let middle = split.middle();
    let (forward, backward) = match stage {
        SplitStep::Forward(row) => (row, usize::MAX),
        SplitStep::Backward(row) => (middle, row),
        SplitStep::Add(_) | SplitStep::Cross => (middle, middle),
        SplitStep::Start | SplitStep::Leaf | SplitStep::Done => return CellState::EMPTY,
    };
    let (value, distance, writing) = match cell.i {
        i if i >= backward && (i > middle || stage == SplitStep::Backward(i)) => {
            (split.after(cell), i - backward, stage == SplitStep::Backward(backward))
        }
        i if i <= forward => {
            (split.before(cell), forward - i, stage == SplitStep::Forward(forward))
        }
        _ => return CellState::EMPTY,
    };
    match (stage, distance) {
        (SplitStep::Add(j), 0) if cell.j > j => CellState::blank(Tone::Plain),
        (SplitStep::Add(_) | SplitStep::Cross, 0) => {
            CellState::new(split.through(cell.j), Tone::Plain)
        }
        (_, 0) => CellState::new(value, if writing { Tone::Write } else { Tone::Plain }),
        (_, 1) if writing => CellState::new(value, Tone::Read),
        _ => CellState::new(value, Tone::Forgotten),
    }
}

pub fn draw(lesson: &Hirschberg, step: u64, viewport: &Viewport) -> Picture {
    let (place, stage) = lesson.stage(step);
    let split = &lesson.splits[place];
    // The rectangles that remain, in order: the one at work or its two parts, then those waiting.
    let mut open = match (stage, split.found) {
        (SplitStep::Done, _) => vec![],
        (SplitStep::Cross, Some(crossing)) => vec![(split.from, crossing), (crossing, split.to)],
        _ => vec![(split.from, split.to)],
    };
    let mut above = split;
    while above.depth > 0 {
        let parent = &lesson.splits[above.parent];
        if above.to != parent.to {
            open.push((above.to, parent.to));
        }
        above = parent;
    }
    let state =
        |cell: Cell| match open.iter().any(|&(from, to)| cell.covers(from) && to.covers(cell)) {
            _ if stage == SplitStep::Cross && split.holds(cell) && cell.i == split.middle() => {
                inside(split, stage, cell)
            }
            true if split.holds(cell) && stage != SplitStep::Cross => inside(split, stage, cell),
            true => CellState::EMPTY,
            false => CellState::blank(Tone::Skipped),
        };
    let mut board = Board::new(
        "The table, of which only a few rows are held",
        [&lesson.x, &lesson.y],
        lesson.kept.len() as i64,
        &state,
    );
    for (order, &(from, to)) in open.iter().enumerate() {
        board.blocks.push((
            from,
            to,
            if order == 0 || stage == SplitStep::Cross && order == 1 {
                Tone::Plain
            } else {
                Tone::Quiet
            },
        ));
        if step > 0 && !split.holds(to) {
            board.mark(from, Tone::Path);
        }
    }
    // The path is known from the first cell to this one.
    let solved =
        if matches!(stage, SplitStep::Leaf | SplitStep::Done) { split.to } else { split.from };
    let path = &lesson.path;
    board.trace(path, path.leaving(solved).unwrap_or(path.moves)..path.moves);
    board.current = split.found.unwrap_or(split.to);
    match stage {
        SplitStep::Start => board.current = Cell::default(),
        SplitStep::Forward(row) | SplitStep::Backward(row) => {
            board.current.i = row;
            board.light(
                Cell::new(if stage == SplitStep::Backward(row) { row + 1 } else { row }, 0),
                Tone::Write,
            );
        }
        SplitStep::Add(j) => {
            board.current = Cell::new(split.middle(), j);
            board.mark(board.current, Tone::Write);
        }
        SplitStep::Cross => board.mark(board.current, Tone::Path),
        SplitStep::Leaf | SplitStep::Done => {}
    }

    let (held, whole) = lesson.memory(split, stage);
    let computed = lesson.computed(step);
    let cells = lesson.cells();
    let most = lesson.computed(lesson.steps()).max(cells);
    let found: Vec<_> =
        lesson.kept.iter().filter(|&&cell| solved.covers(cell)).map(|cell| cell.i).collect();
    let mut lines = vec![
        Line::meter(
            Tone::Path,
            held,
            whole,
            say!(
                "{}: {}",
                if stage == SplitStep::Done { "Most held" } else { "Cells held" },
                strong(&held)
            ),
        ),
        Line::meter(Tone::Quiet, whole, whole, say!("Table holds: {}", strong(&whole))),
        Line::meter(Tone::Path, computed, most, say!("Computed: {}", strong(&computed))),
        Line::meter(Tone::Quiet, cells, most, say!("Table computes: {}", strong(&cells))),
    ];

    let mut picture = Picture::new(match stage {
        SplitStep::Forward(_) | SplitStep::Backward(_) | SplitStep::Add(_) => {
            &[(Tone::Write, "Writing"), (Tone::Read, "Reading"), (Tone::Forgotten, "Forgotten")]
        }
        SplitStep::Start | SplitStep::Cross | SplitStep::Leaf | SplitStep::Done => {
            &[(Tone::Skipped, "Ruled out"), (Tone::Path, "Path"), (Tone::Match, "Kept")]
        }
    });
    let row = if viewport.room.h < 440 { 15 } else { 22 };
    let aside = Aside { width: 220, height: 116, foot: 3 * row + 4, ..Aside::LIST };
    if viewport.only == Only::Table || (!viewport.room.is_wide() && viewport.room.h < 330) {
        picture.table_alone(viewport.room.cut_bottom(aside.foot, 0).0, &board, viewport);
        picture.figures.push(sums(split, stage, &picture.grids[0], row));
        return picture;
    }
    let (aside, strip) = picture.table_with(viewport.room, &board, aside, viewport);
    let (tree, panel) = aside.cut_top(
        if strip { 52 } else { (aside.h - 230).clamp(70, 130) },
        if strip { 2 } else { 10 },
    );
    if !strip {
        lines.push(Line::label(if stage == SplitStep::Done { "LCS" } else { "LCS so far" }));
        lines.push(quote::answer_line(&lesson.x, &found, 0));
    }
    picture.figures =
        vec![sums(split, stage, &picture.grids[0], row), splits(lesson, place, step, tree)];
    picture.panel(panel, strip, lines);
    picture
}

/// The two middle rows and their sum, in line with the table's columns.
fn sums(split: &Split, stage: SplitStep, grid: &Grid, row: i32) -> Figure {
    let room = Rect { y: grid.at.bottom() + 4, h: 3 * row, ..grid.at };
    let mut figure =
        Figure::new(room, &say!("The middle row from above, from below, and their sum"));
    let middle = split.middle();
    // How many of the three rows are there, and the last column that is added.
    let (rows, added) = match stage {
        SplitStep::Forward(row) => (usize::from(row == middle), 0),
        SplitStep::Backward(row) => (1 + usize::from(row == middle), 0),
        SplitStep::Add(j) => (3, j),
        SplitStep::Cross => (3, split.to.j),
        SplitStep::Start | SplitStep::Leaf | SplitStep::Done => return figure,
    };
    let active = if stage == SplitStep::Cross {
        split.found.map(|cell| cell.j)
    } else {
        (rows == 3).then_some(added)
    };
    let size = grid.value_size.min(row * 3 / 4);
    for (line, name) in ["F", "+ G", "sum"].into_iter().enumerate() {
        let y = (line as i32 * row + row / 2) as f32;
        figure.drawing.text(
            TextStyle::sans(if line < rows { Tone::Quiet } else { Tone::Forgotten }, 12)
                .bold()
                .end(),
            (grid.head_width as f32 - 5.0, y),
            name,
        );
        for j in split.from.j.max(grid.first.j)..=split.to.j.min(grid.last().j) {
            let cell = Cell::new(middle, j);
            let x = grid.head_width + (j - grid.first.j) as i32 * grid.pitch + grid.pitch / 2;
            let known = line < rows && (line < 2 || j <= added);
            let tone = match (active == Some(j), line) {
                _ if !known => Tone::Empty,
                (true, 2) if stage == SplitStep::Cross => Tone::Path,
                (true, 2) => Tone::Write,
                (true, _) => Tone::Read,
                (false, _) => Tone::Plain,
            };
            figure.drawing.rounded_rect(
                ShapeStyle::boxed(tone),
                (x as f32, y),
                (grid.pitch as f32 - 3.0, row as f32 - 2.0),
                3.0,
            );
            if known {
                let value = [split.before(cell), split.after(cell), split.through(j)][line];
                figure.drawing.text(TextStyle::mono(tone, size), (x as f32, y), &value.to_string());
                figure.tell(&say!("{} at {} is {}", ["F", "G", "The sum"][line], j, value));
            }
        }
    }
    figure
}

/// The tree of splits so far, each rectangle as wide as its share of its parent's rows.
fn splits(lesson: &Hirschberg, current: usize, step: u64, room: Rect) -> Figure {
    let all = &lesson.splits;
    let done = lesson.stage(step).1 == SplitStep::Done;
    let mut top = if done { 0 } else { current };
    while top > 0 && all[top].depth + LEVELS - 1 > all[current].depth && !done {
        top = all[top].parent;
    }
    let root = &all[top];
    let mut figure =
        Figure::new(room, &say!("The tree of splits, at depth {}", all[current].depth));
    let (width, height) = figure.size();
    let head = if height > 60.0 { 18.0 } else { 0.0 };
    if head > 0.0 {
        let title = if top == 0 {
            say!("Splits, rows × columns")
        } else {
            say!("Splits, from depth {}", root.depth)
        };
        figure.drawing.text(
            TextStyle::sans(Tone::Quiet, 13).bold().start(),
            (0.0, 7.0),
            &title.plain(),
        );
    }
    let level = (height - head) / LEVELS as f32;
    let across = |row: usize| width * (row - root.from.i) as f32 / root.height().max(1) as f32;
    let below = all[top + 1..].iter().take_while(|split| split.depth > root.depth);
    for split in [root].into_iter().chain(below).filter(|split| split.depth < root.depth + LEVELS) {
        let parent = &all[split.parent];
        if split.depth > 0 && parent.start + parent.steps() - 1 > step {
            continue;
        }
        let (left, right) = if split.height() == 0 {
            (0.0, width)
        } else {
            (across(split.from.i), across(split.to.i))
        };
        let centre =
            ((left + right) / 2.0, head + level * ((split.depth - root.depth) as f32 + 0.5));
        let size = (right - left - 2.0, level - 3.0);
        let kept = split.found.filter(|_| split.is_leaf() && split.start <= step);
        let tone = match kept {
            _ if split.start > step => Tone::Empty,
            _ if !done && split.start == all[current].start => Tone::Write,
            _ if !done && split.holds(all[current].from) && split.holds(all[current].to) => {
                Tone::Path
            }
            Some(_) => Tone::Match,
            None => Tone::Plain,
        };
        let type_size = (level as i32 - 3).min(12);
        let size_text = say!("{}×{}", split.height(), split.width());
        let text = kept.map_or(size_text.plain(), |cell| {
            shorten(&lesson.x.label(cell.i), size.0 as usize / 7)
        });
        figure.drawing.rounded_rect(ShapeStyle::boxed(tone), centre, size, 3.0);
        if kept.is_some() || size_text.length() as f32 * 0.6 * type_size as f32 <= size.0 {
            figure.drawing.text(
                TextStyle::mono(if tone == Tone::Empty { Tone::Quiet } else { tone }, type_size),
                centre,
                &text,
            );
        }
        figure.tell(&say!("Depth {}: {}", split.depth, Text::quote(text)));
        figure.target(
            centre,
            size,
            &say!("Go to rows {} to {}", split.from.i, split.to.i),
            Action::Seek(split.start),
        );
    }
    figure
}
