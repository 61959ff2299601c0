//! Both texts cut into the rows of the screen, with long kept stretches folded.

use std::ops::Range;

use super::script::{Script, along};
use crate::cell::{Cell, CellExt};
use crate::input::{Sequence, width};
use crate::settings::Unit;
use crate::work::Scheduler;

/// The kept blocks that show on each side of a change.
const CONTEXT: usize = 3;
/// The bytes after which the two sides of a paragraph are brought level again.
const LEVEL: u32 = 1500;
pub const TAB: usize = 4;

/// A byte of X and a byte of Y.
pub type Offsets = [u32; 2];

/// Text that starts on one row on both sides, and goes on to the next block. By line it is a line
/// of each, and otherwise what lies between two places where the path has both at a line's start.
#[derive(Clone, Copy)]
pub struct Block {
    pub from: Offsets,
    pub changed: bool,
}

/// It goes on to the next row's `from`.
#[derive(Clone, Copy)]
pub struct Row {
    pub from: Offsets,
    pub block: u32,
    pub folded: bool,
}

/// All that the rows depend on.
#[derive(Clone, Default, PartialEq)]
pub struct Shape {
    pub columns: usize,
    pub unified: bool,
    /// The first block of each fold that has been opened.
    pub opened: Vec<u32>,
}

/// Where the symbols after `cell` start.
pub fn offsets(strings: [&Sequence; 2], cell: Cell) -> Offsets {
    [0, 1].map(|side| match (along(cell, side), strings[side]) {
        (0, _) => 0,
        (place, string) => string.spans.get(place).map_or(string.text.len() as u32, |span| span[0]),
    })
}

/// How many symbols start before `offset`.
pub fn symbols_before(string: &Sequence, offset: u32) -> usize {
    string.spans.partition_point(|span| span[0] < offset)
}

/// The start of the line that `offset` is in, if at most its indentation stands before it.
fn line_start(string: &Sequence, offset: u32) -> Option<u32> {
    let before = &string.text.as_bytes()[..offset as usize];
    let is_indent = |byte: &&u8| string.unit == Unit::Word && matches!(byte, b' ' | b'\t');
    let start = before.len() - before.iter().rev().take_while(is_indent).count();
    matches!(before[..start], [] | [.., b'\n' | b'\r']).then_some(start as u32)
}

/// The blocks in order, and then one that marks the end. The lines of each cell of `alike` share one.
pub async fn blocks(
    strings: [&Sequence; 2],
    script: &Script,
    mut alike: &[Cell],
    scheduler: &Scheduler,
) -> Vec<Block> {
    let corner = script.at(usize::MAX);
    let by_line = strings[0].unit == Unit::Line;
    let mut blocks = vec![Block { from: [0, 0], changed: false }];
    let mut at = Cell::default();
    let mut run = 0;
    scheduler
        .in_slices("Laying out the text", corner.i + corner.j, |moves| {
            for _ in moves {
                if at == corner {
                    return;
                }
                let mut from = offsets(strings, at);
                let last = blocks.len() - 1;
                let starts = line_start(strings[0], from[0]).zip(line_start(strings[1], from[1]));
                from = starts.map_or(from, Offsets::from);
                let far = (from[0] - blocks[last].from[0]).max(from[1] - blocks[last].from[1]);
                let after_space = strings[0].text.as_bytes()[..from[0] as usize].ends_with(b" ");
                if far > 0
                    && (by_line
                        || starts.is_some()
                        || far > if after_space { LEVEL } else { 2 * LEVEL })
                {
                    blocks.push(Block { from, changed: false });
                }
                let next = script.runs.get(run + 1).filter(|_| at.covers(script.runs[run].to()));
                let Some(end) = next.map(|run| run.from) else {
                    at = Cell::new(at.i + 1, at.j + 1);
                    continue;
                };
                if let Some(block) = blocks.last_mut() {
                    block.changed = true;
                }
                // Lines are paired in order, up to the next two that are alike.
                let mut goal =
                    alike.first().copied().filter(|&pair| end.covers(pair)).unwrap_or(end);
                if alike.first() == Some(&goal) && goal != Cell::new(at.i + 1, at.j + 1) {
                    goal = Cell::new(goal.i - 1, goal.j - 1);
                }
                at = if by_line {
                    Cell::new(goal.i.min(at.i + 1), goal.j.min(at.j + 1))
                } else {
                    end
                };
                alike = alike.strip_prefix(&[at]).unwrap_or(alike);
                run += usize::from(at == end);
            }
        })
        .await;
    blocks.push(Block { from: strings.map(|string| string.text.len() as u32), changed: false });
    blocks
}

/// The bytes at the start of `text` that go on a row of which `used` columns are taken: to a line
/// end, or else to the last space that fits, or else as many as fit. If the row then has room for
/// more, also the columns that are taken.
fn wrap(text: &str, columns: usize, mut used: usize) -> (usize, Option<usize>) {
    let bytes = text.as_bytes();
    let begun = used > 0;
    let mut at = 0;
    let mut space = 0;
    while let Some(&byte) = bytes.get(at) {
        let (size, wide) = match byte {
            b'\r' if bytes.get(at + 1) == Some(&b'\n') => return (at + 2, None),
            b'\r' | b'\n' => return (at + 1, None),
            b'\t' => (1, TAB),
            ..0x80 => (1, 1),
            _ => text[at..].chars().next().map_or((1, 1), |c| (c.len_utf8(), width(c))),
        };
        // The second test cuts a flood of marks that take no room.
        if used + wide > columns || at > 16 * columns {
            return (if space > at / 2 || (begun && at < 20) { space } else { at }, None);
        }
        at += size;
        used += wide;
        if byte == b' ' {
            space = at;
        }
    }
    (at, Some(used))
}

/// Goes through the text between two places as one flow, in which what is removed stands among
/// the rest. `visit` gets each piece's side and bytes, and its change if it is one.
pub fn flow(
    strings: [&Sequence; 2],
    script: &Script,
    Range { start: from, end: to }: Range<Offsets>,
    mut visit: impl FnMut(usize, Range<usize>, Option<usize>),
) {
    let is_behind = |cell, at: Offsets| offsets(strings, cell).iter().zip(at).all(|(&a, b)| a <= b);
    let first = script.runs.partition_point(|run| is_behind(run.from, from)) - 1;
    for (number, run) in script.runs.iter().enumerate().skip(first) {
        let start = offsets(strings, run.from);
        if start[0] >= to[0] && start[1] >= to[1] {
            return;
        }
        let next = script.runs.get(number + 1).map(|next| offsets(strings, next.from));
        let end = offsets(strings, run.to());
        let change = Some(number + 1);
        let next = next.unwrap_or(end);
        for (side, start, end, change) in
            [(1, start, end, None), (0, end, next, change), (1, end, next, change)]
        {
            let bytes = start[side].max(from[side]) as usize..end[side].min(to[side]) as usize;
            if !bytes.is_empty() {
                visit(side, bytes, change);
            }
        }
    }
}

/// Where the rows of a flow start, after its first.
fn wrap_flow(
    strings: [&Sequence; 2],
    script: &Script,
    block: Range<Offsets>,
    columns: usize,
) -> Vec<Offsets> {
    let mut starts = Vec::new();
    let mut at = block.start;
    let mut used = Some(0);
    flow(strings, script, block.clone(), |side, mut bytes, change| {
        while !bytes.is_empty() {
            if used.is_none() {
                // Kept text is taken from Y, so X has to catch up.
                if side == 1 && change.is_none() {
                    let j = symbols_before(strings[1], at[1] + 1).saturating_sub(1);
                    let run = script.runs[script.runs.partition_point(|run| run.from.j <= j) - 1];
                    let level = Cell::new(run.from.i + run.count.min(j - run.from.j), j);
                    at[0] = offsets(strings, level)[0].clamp(at[0], block.end[0]);
                }
                starts.push(at);
            }
            let taken;
            (taken, used) = wrap(&strings[side].text[bytes.clone()], columns, used.unwrap_or(0));
            bytes.start += taken;
            at[side] = bytes.start as u32;
        }
    });
    starts
}

/// The rows in order, and then one that marks the end.
pub fn rows(strings: [&Sequence; 2], script: &Script, blocks: &[Block], shape: &Shape) -> Vec<Row> {
    let mut rows = Vec::new();
    let count = blocks.len() - 1;
    let mut block = 0;
    let mut alike_to = 0;
    let by_line = strings[0].unit == Unit::Line;
    let mut fold = 0..0;
    while block < count {
        let Block { mut from, changed } = blocks[block];
        if block >= alike_to {
            alike_to = block
                + blocks[block..count].iter().take_while(|next| next.changed == changed).count();
            let start = if block == 0 && alike_to < count { 0 } else { block + CONTEXT };
            let end = if alike_to == count { count } else { alike_to.saturating_sub(CONTEXT) };
            let folds =
                !changed && end > start + CONTEXT && !shape.opened.contains(&(start as u32));
            fold = if folds { start..end } else { 0..0 };
        }
        if fold.contains(&block) {
            rows.push(Row { from, block: block as u32, folded: true });
            block = fold.end;
            continue;
        }
        if shape.unified && !by_line {
            let starts = wrap_flow(strings, script, from..blocks[block + 1].from, shape.columns);
            let row = |from| Row { from, block: block as u32, folded: false };
            rows.extend([from].into_iter().chain(starts).map(row));
            block += 1;
            continue;
        }
        // In one column, all the lines that a change removes come before those that it adds.
        let next = if shape.unified && changed { alike_to } else { block + 1 };
        let to = blocks[next].from;
        while from != to {
            rows.push(Row { from, block: block as u32, folded: false });
            let removing = from[0] < to[0];
            for side in 0..2 {
                let rest = &strings[side].text[from[side] as usize..to[side] as usize];
                from[side] += match (shape.unified, changed, side) {
                    (true, false, 0) => rest.len(),
                    (true, true, 1) if removing => 0,
                    _ => wrap(rest, shape.columns, 0).0,
                } as u32;
            }
        }
        block = next;
    }
    rows.push(Row { from: blocks[count].from, block: count as u32, folded: false });
    rows
}
