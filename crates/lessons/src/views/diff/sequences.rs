//! The two strings one above the other, a move of the path to a column, wrapped between rulers.

use super::script::along;
use super::{COLUMN, Diff, Pane};
use crate::cell::{Cell, CellExt};
use crate::picture::{Rect, Row, Sheet, Strand};
use crate::text::Tone;

pub struct Sequences<'a> {
    diff: &'a Diff,
    columns: usize,
    digits: usize,
}

impl<'a> Sequences<'a> {
    pub fn new(diff: &'a Diff, room: Rect) -> Self {
        let digits = diff.x.len().max(diff.y.len()).to_string().len();
        let columns = ((room.w as f32 / COLUMN) as usize).saturating_sub(digits + 7);
        Self { diff, columns: (columns / 5 * 5).max(10), digits }
    }

    /// The cell before a column. In each change the removed letters come first.
    fn before(&self, column: usize) -> Cell {
        let runs = &self.diff.script.runs;
        let next = runs.partition_point(|run| run.from.i + run.from.j - run.before <= column);
        let run = runs[next - 1];
        let into = column - (run.from.i + run.from.j - run.before);
        let kept = into.min(run.count);
        let end = runs.get(next).map_or(run.to(), |run| run.from);
        let i = end.i.min(run.from.i + into);
        Cell::new(i, end.j.min(run.from.j + kept + into - (i - run.from.i)))
    }
}

impl Pane for Sequences<'_> {
    fn sheet(&self, at: Rect) -> Sheet {
        let columns = self.diff.x.len() + self.diff.y.len() - self.diff.script.length();
        Sheet {
            stacked: true,
            ..Sheet::new(at, "The alignment", 72, columns.div_ceil(self.columns))
        }
    }

    fn row_of(&self, cell: Cell) -> usize {
        let runs = &self.diff.script.runs;
        let run = runs[runs.partition_point(|run| cell.covers(run.from)) - 1];
        let kept = (cell.i - run.from.i).min(cell.j - run.from.j).min(run.count);
        (cell.i + cell.j - run.before - kept) / self.columns
    }

    fn cell_of(&self, row: usize) -> Cell {
        self.before(row * self.columns)
    }

    fn row(&self, row: usize, step: usize) -> Row {
        let cells: Vec<_> =
            (0..=self.columns).map(|column| self.before(row * self.columns + column)).collect();
        let mut strands = Vec::new();
        for (side, string) in self.diff.strings().into_iter().enumerate() {
            let first = (string.len().min(along(cells[0], side) + 1)).to_string();
            let margin =
                format!(" {}{}{first} ", string.name, " ".repeat(self.digits + 1 - first.len()));
            let mut ruler = String::new();
            let mut letters = Strand { margin, tone: Tone::Match, ..Strand::default() };
            for (column, pair) in cells.windows(2).take_while(|pair| pair[0] != pair[1]).enumerate()
            {
                let place = along(pair[1], side);
                let moved = usize::from(pair[0].i == pair[1].i);
                let change = self.diff.script.change_of(moved, along(pair[0], moved));
                let here = change == Some(step);
                letters.here |= here;
                if place == along(pair[0], side) {
                    letters.push("-", Tone::Quiet, here);
                    continue;
                }
                let tone = change.map_or(Tone::Match, |_| [Tone::Removed, Tone::Added][side]);
                let label = string.label(place);
                letters.push(if label.starts_with("U+") { "▯" } else { &label }, tone, here);
                // A number's last digit stands at the letter that it counts.
                let digits = place.to_string();
                if let Some(gap) = (column + 1).checked_sub(ruler.len() + digits.len())
                    && place.is_multiple_of(10)
                {
                    ruler = ruler + &" ".repeat(gap) + &digits;
                }
            }
            let mut scale = Strand {
                margin: " ".repeat(letters.margin.len()),
                tone: Tone::Quiet,
                ..Strand::default()
            };
            scale.push(&ruler, Tone::Quiet, false);
            strands.extend(if side == 0 { [scale, letters] } else { [letters, scale] });
        }
        Row::Strands(strands)
    }
}
