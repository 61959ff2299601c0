//! The two texts, side by side or in one column, with their changes marked.

use std::ops::Range;
use std::sync::{Arc, Mutex};

use lcs_lab_core::symbols::items::ends_item;

use super::rows::{self, Offsets, Shape, TAB, offsets, symbols_before};
use super::{COLUMN, Diff, Pane, inner};
use crate::cell::Cell;
use crate::input::{is_invisible, width};
use crate::picture::{Action, Rect, Row, Sheet, Strand, Viewport};
use crate::settings::Unit;
use crate::text::{Tone, count};

const TONES: [Tone; 2] = [Tone::Removed, Tone::Added];
/// The most pairs of changed lines whose marks are remembered.
const REMEMBERED: usize = 200;

type Marks = [Vec<Range<usize>>; 2];

/// What is slow to find and seldom changes.
#[derive(Default)]
pub struct Cache {
    rows: Mutex<(Shape, Arc<Vec<rows::Row>>)>,
    marks: Mutex<Vec<(Offsets, Arc<Marks>)>>,
}

pub struct TextPane<'a> {
    diff: &'a Diff,
    rows: Arc<Vec<rows::Row>>,
    unified: bool,
    digits: usize,
}

impl<'a> TextPane<'a> {
    pub fn new(diff: &'a Diff, room: Rect, unified: bool, viewport: &Viewport) -> Self {
        let digits = diff.x.len().max(diff.y.len()).to_string().len();
        let all = (room.w as f32 / COLUMN) as usize;
        // Each keeps a little room for a scroll bar, and for the mark of a line end.
        let columns = match unified {
            true => all.saturating_sub(2 * digits + 8),
            false => (all / 2).saturating_sub(digits + 6),
        };
        let shape = Shape { columns: columns.max(8), unified, opened: viewport.opened.clone() };
        let mut kept = diff.cache.rows.lock().expect("a panic ends the program");
        if kept.0 != shape {
            *kept = (
                shape.clone(),
                Arc::new(rows::rows(diff.strings(), &diff.script, &diff.blocks, &shape)),
            );
        }
        Self { diff, rows: kept.1.clone(), unified, digits }
    }

    /// The bytes of one side that a row has.
    fn bytes(&self, row: usize, side: usize) -> Range<usize> {
        self.rows[row].from[side] as usize..self.rows[row + 1].from[side] as usize
    }

    /// The number of the symbol that a row starts with. A line has it on its first row only.
    fn numbered(&self, row: usize, side: usize) -> String {
        let string = self.diff.strings()[side];
        let bytes = self.bytes(row, side);
        let before = symbols_before(string, bytes.start as u32);
        let start = string.spans.get(before).map(|span| span[0] as usize);
        let shown = start.is_some_and(|start| {
            bytes.contains(&start) && (start == bytes.start || string.unit != Unit::Line)
        });
        let digits = if shown { (before as i64 + 1).to_string() } else { String::new() };
        format!(" {}{digits}", " ".repeat(self.digits - digits.len()))
    }

    /// The marks inside the changed line after the first `place` of a side, in bytes of the text.
    /// A small change is compared as a whole, and a large one a pair of lines at a time.
    fn inner_marks(&self, change: usize, side: usize, place: usize) -> Arc<Marks> {
        let strings = self.diff.strings();
        let mut cells = self.diff.script.change(change);
        let texts = |cells: &Range<Cell>| {
            let [from, to] = [cells.start, cells.end].map(|cell| offsets(strings, cell));
            [0, 1].map(|side| &strings[side].text[from[side] as usize..to[side] as usize])
        };
        if !inner::is_small(texts(&cells)) {
            let blocks = &self.diff.blocks;
            let start = strings[side].spans[place][0];
            let next = blocks.partition_point(|block| block.from[side] <= start);
            let cell = |[x, y]: Offsets| {
                Cell::new(symbols_before(strings[0], x), symbols_before(strings[1], y))
            };
            cells = cell(blocks[next - 1].from)..cell(blocks[next].from);
        }
        let from = offsets(strings, cells.start);
        let mut kept = self.diff.cache.marks.lock().expect("a panic ends the program");
        if let Some((_, marks)) = kept.iter().find(|(known, _)| *known == from) {
            return marks.clone();
        }
        let mut marks = inner::marks(texts(&cells));
        for (marks, from) in marks.iter_mut().zip(from) {
            marks
                .iter_mut()
                .for_each(|mark| *mark = mark.start + from as usize..mark.end + from as usize);
        }
        if texts(&cells).contains(&"") {
            marks = Marks::default();
        }
        if kept.len() == REMEMBERED {
            kept.clear();
        }
        let marks = Arc::new(marks);
        kept.push((from, marks.clone()));
        marks
    }

    /// A row of words or letters in one column.
    fn flowing(&self, row: usize, step: usize) -> Strand {
        let margin = format!("{}{}   ", self.numbered(row, 0), self.numbered(row, 1));
        let mut strand = Strand { margin, ..Strand::default() };
        let strings = self.diff.strings();
        let places = self.rows[row].from..self.rows[row + 1].from;
        rows::flow(strings, &self.diff.script, places, |side, bytes, change| {
            let text = &strings[side].text[bytes];
            let unit = strings[side].unit;
            let marked = match (change, unit) {
                (None, _) => "",
                (_, Unit::Word) => text.trim_ascii_end(),
                (_, Unit::Item) => text.trim_end_matches(ends_item),
                _ => text,
            };
            strand.push(&shown(marked, Some(unit)), TONES[side], change == Some(step));
            strand.push(&shown(&text[marked.len()..], None), Tone::Plain, false);
            strand.here |= change == Some(step);
        });
        strand
    }

    fn strand(&self, row: usize, side: usize, step: usize) -> Strand {
        let string = self.diff.strings()[side];
        let script = &self.diff.script;
        let bytes = self.bytes(row, side);
        let mut strand = Strand::default();
        let mut marks: Vec<(Range<usize>, bool)> = Vec::new();
        let first = symbols_before(string, bytes.start as u32 + 1).saturating_sub(1);
        if bytes.is_empty() {
            strand.tone = Tone::Empty;
        } else if string.unit == Unit::Line {
            if let Some(change) = script.change_of(side, first) {
                strand.tone = TONES[side];
                strand.here = change == step;
                let inner = self.inner_marks(change, side, first);
                marks.extend(inner[side].iter().map(|mark| (mark.clone(), false)));
            }
        } else {
            let mut last = None;
            for place in first..symbols_before(string, bytes.end as u32) {
                let [start, end] = string.spans[place].map(|at| at as usize);
                let change = script.change_of(side, place);
                match marks.last_mut() {
                    _ if change.is_none() || end <= bytes.start => continue,
                    Some((mark, _)) if change == last => mark.end = end,
                    _ => marks.push((start..end, change == Some(step))),
                }
                last = change;
                strand.here = strand.here || change == Some(step);
            }
        }

        let mut at = bytes.start;
        for (mark, here) in marks {
            let (start, end) = (mark.start.max(at), mark.end.min(bytes.end));
            if start < end {
                strand.push(&shown(&string.text[at..start], None), Tone::Plain, false);
                strand.push(&shown(&string.text[start..end], Some(string.unit)), TONES[side], here);
                at = end;
            }
        }
        strand.push(&shown(&string.text[at..bytes.end], None), Tone::Plain, false);

        for numbered in (0..2).filter(|&other| self.unified || other == side) {
            strand.margin += &self.numbered(row, numbered);
        }
        let continues = string.unit == Unit::Line && self.numbered(row, side).ends_with(' ');
        let signed = !continues && (strand.tone == TONES[side] || at > bytes.start);
        strand.margin += if signed { [" − ", " + "][side] } else { "   " };
        strand
    }
}

impl Pane for TextPane<'_> {
    fn sheet(&self, at: Rect) -> Sheet {
        Sheet::new(at, "The differences", 20, self.rows.len() - 1)
    }

    fn row_of(&self, cell: Cell) -> usize {
        let [x, y] = offsets(self.diff.strings(), cell);
        self.rows.partition_point(|row| row.from[0] <= x && row.from[1] <= y) - 1
    }

    fn cell_of(&self, row: usize) -> Cell {
        let [x, y] = self.rows[row].from;
        Cell::new(symbols_before(&self.diff.x, x), symbols_before(&self.diff.y, y))
    }

    fn row(&self, row: usize, step: usize) -> Row {
        let rows::Row { block, folded, .. } = self.rows[row];
        if folded {
            let kept = (self.cell_of(row + 1).i - self.cell_of(row).i) as u64;
            let noun = format!("kept {}", self.diff.x.unit.noun());
            return Row::Fold(count(kept, &noun).plain(), Action::Unfold(block));
        }
        Row::Strands(match self.unified {
            true if self.diff.x.unit != Unit::Line => vec![self.flowing(row, step)],
            true => vec![self.strand(row, usize::from(!self.bytes(row, 1).is_empty()), step)],
            false => vec![self.strand(row, 0, step), self.strand(row, 1, step)],
        })
    }
}

/// `text` with a sign for what cannot be seen. White space gets one only where it is `marked` as
/// a change and would otherwise not show.
fn shown(text: &str, marked: Option<Unit>) -> String {
    let mut shown = String::new();
    let blank = marked.is_some() && text.trim_ascii().is_empty();
    for c in text.chars() {
        match c {
            '\r' if text.ends_with('\n') => {}
            '\r' | '\n' => shown.extend((marked == Some(Unit::Char)).then_some('↵')),
            ' ' => shown.push(if blank { '␣' } else { c }),
            '\t' => shown = shown + if blank { "⇥" } else { " " } + &" ".repeat(TAB - 1),
            '\u{a0}' => shown.push('⍽'),
            // The zero-width non-joiner is part of how Persian and other scripts are written.
            _ if is_invisible(c) && width(c) > 0 && c != '\u{200c}' => shown.push('▯'),
            _ => shown.push(c),
        }
    }
    shown
}
