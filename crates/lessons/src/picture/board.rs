//! A table as a lesson describes it: any size, as a function of the cell, with no pixels yet.

use std::ops::Range;
use std::rc::Rc;
use std::sync::Arc;

use super::Asked;
use crate::cell::{Arrow, Cell, CellExt, Path};
use crate::input::Sequence;
use crate::picture::Flow;
use crate::text::{Notation, Tone};

/// One cell at one step.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct CellState {
    pub value: Option<i64>,
    pub tone: Tone,
    /// The tone of each of its arrows, in the order of [`Arrow::ALL`]. `Quiet` ones are faint.
    pub arrows: [Option<Tone>; 3],
    /// Whether optimal paths part here.
    pub fork: bool,
    /// Whether its value is drawn over it, and is not its text.
    pub is_overlaid: bool,
}

impl CellState {
    pub const EMPTY: Self = Self::blank(Tone::Empty);

    pub const fn blank(tone: Tone) -> Self {
        Self { value: None, tone, arrows: [None; 3], fork: false, is_overlaid: false }
    }

    pub const fn new(value: i64, tone: Tone) -> Self {
        Self { value: Some(value), ..Self::blank(tone) }
    }

    /// The same with a faint arrow.
    pub fn pointing(mut self, arrow: Arrow) -> Self {
        self.arrows[arrow as usize] = Some(Tone::Quiet);
        self
    }
}

/// Some of a path's moves, drawn over the cells.
#[derive(Clone)]
pub struct Trail {
    pub path: Arc<Path>,
    pub moves: Range<usize>,
    pub tone: Tone,
    /// The tone of the cells that it leaves by a match.
    pub matched: Tone,
}

/// An arrow to any cell. A `Quiet` one is faint.
pub type Link = (Cell, Tone);

/// What the places along one side of a table stand for.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Numbering {
    /// Each is headed by the last symbol of its prefix.
    #[default]
    Prefixes,
    /// Each is headed by the first symbol of its suffix.
    Suffixes,
    Numbers,
}

/// The texts of a table whose values and heads may be anything, as a program's are.
#[derive(Clone, Copy)]
pub struct Texts<'a> {
    pub value: &'a dyn Fn(Cell) -> String,
    /// The head of a place along the rows (axis 0) or the columns (axis 1).
    pub head: &'a dyn Fn(usize, usize) -> String,
    pub widest: [usize; 2],
    /// Whether the heads of each side are symbols, with their numbers beside them.
    pub are_numbered: [bool; 2],
}

#[derive(Clone)]
pub struct Board<'a> {
    /// What a screen reader calls it.
    pub name: &'static str,
    /// The strings along the rows and along the columns.
    pub axes: [&'a Sequence; 2],
    pub numbering: [Numbering; 2],
    /// The last cell.
    pub corner: Cell,
    /// The numbers of the first row and the first column. Only a rule's table starts below 0.
    pub origin: [i64; 2],
    pub notation: Notation,
    /// The name of the function, if it has one index. The table is then one row, which wraps.
    pub row_of: Option<&'a str>,
    /// Whether that row keeps a line free under its heads.
    pub has_notes: bool,
    /// Whether those are Y and X.
    pub transposed: bool,
    /// Whether it only stands beside the table that questions are about.
    pub is_second: bool,
    /// Every cell, before trails and marks. The overview calls this some 22,000 times.
    pub state: &'a dyn Fn(Cell) -> CellState,
    /// What a cell would get by each of its arrows, to show in its corners.
    pub candidates: Option<&'a dyn Fn(Cell, Arrow) -> Option<i64>>,
    /// The one cell that shows them. Without one, all do.
    pub split: Option<Cell>,
    /// The arrows of a cell, where those may lead anywhere.
    pub links: Option<Rc<dyn Fn(Cell) -> Vec<Link> + 'a>>,
    /// A letter or two for the corner of a cell.
    pub tags: Option<&'a dyn Fn(Cell) -> Option<&'static str>>,
    pub spell: fn(i64) -> String,
    /// These take the place of that, and of the heads.
    pub texts: Option<Texts<'a>>,
    /// The largest size of a value in the whole run, which sets the shading.
    pub largest: i64,
    /// The most characters that a value takes, which sets the width of a cell.
    pub digits: i32,
    /// The cell that the window follows.
    pub current: Cell,
    pub trails: Vec<Trail>,
    /// Some cells of a way that goes in any direction, for the overview to join.
    pub route: Option<(Vec<Cell>, Tone)>,
    /// The symbols after the first cell's, up to the second's, are lit as being on the path.
    pub parts: Option<(Cell, Cell)>,
    /// Outlined blocks of cells, each from its first cell to its last.
    pub blocks: Vec<(Cell, Cell, Tone)>,
    /// What travels on the way to this step.
    pub flows: Vec<Flow>,
    marks: Vec<(Cell, Tone)>,
    arrows: Vec<(Cell, Arrow, Tone)>,
    /// Places along the rows (axis 0) or the columns (axis 1).
    lit: Vec<(usize, usize, Tone)>,
}

impl<'a> Board<'a> {
    pub fn new(
        name: &'static str,
        axes: [&'a Sequence; 2],
        largest: i64,
        state: &'a dyn Fn(Cell) -> CellState,
    ) -> Self {
        Self {
            name,
            axes,
            numbering: Default::default(),
            corner: Cell::new(axes[0].len(), axes[1].len()),
            origin: [0, 0],
            notation: Notation::Dp,
            texts: None,
            row_of: None,
            has_notes: false,
            links: None,
            tags: None,
            parts: None,
            route: None,
            transposed: false,
            is_second: false,
            state,
            candidates: None,
            split: None,
            spell: |value| value.to_string(),
            largest,
            digits: largest.to_string().len() as i32,
            current: Cell::default(),
            trails: Vec::new(),
            blocks: Vec::new(),
            flows: Vec::new(),
            marks: Vec::new(),
            arrows: Vec::new(),
            lit: Vec::new(),
        }
    }

    /// The number that `place` of the rows (axis 0) or the columns (axis 1) has on screen.
    pub fn number(&self, axis: usize, place: usize) -> i64 {
        self.origin[axis] + place as i64
    }

    /// Whether a window shows so little of it that its overview should lead.
    pub fn is_large(&self) -> bool {
        let Cell { i, j } = self.corner;
        i.min(j) > 30 && i.max(j) > 60
    }

    /// The symbol, counting from 1, that heads `place` of the rows (axis 0) or the columns (axis 1).
    pub fn symbol_at(&self, axis: usize, place: usize) -> Option<usize> {
        let symbol = match self.numbering[axis] {
            Numbering::Prefixes => self.number(axis, place),
            Numbering::Suffixes => self.number(axis, place) + 1,
            Numbering::Numbers => 0,
        };
        (1..=self.axes[axis].len() as i64).contains(&symbol).then_some(symbol as usize)
    }

    /// Which string runs along an axis: 0 for X, and 1 for Y.
    pub fn string_of(&self, axis: usize) -> usize {
        axis ^ usize::from(self.transposed)
    }

    /// Whether the heads of a side are symbols, which have their numbers beside them.
    pub fn is_numbered(&self, axis: usize) -> bool {
        self.texts
            .map_or(self.numbering[axis] != Numbering::Numbers, |texts| texts.are_numbered[axis])
    }

    /// The columns that the widest head of an axis takes.
    pub fn widest(&self, axis: usize) -> usize {
        if let Some(texts) = self.texts {
            return texts.widest[axis];
        }
        match self.numbering[axis] {
            Numbering::Numbers => {
                let ends = [0, [self.corner.i, self.corner.j][axis]];
                ends.map(|place| self.number(axis, place).to_string().len())
                    .into_iter()
                    .fold(1, usize::max)
            }
            _ => {
                self.axes[axis].widest
                    + self.notation.after_head(self.axes[axis].len()).chars().count()
            }
        }
    }

    /// Takes away everything drawn over the cells.
    pub fn clear(&mut self) {
        self.trails.clear();
        self.blocks.clear();
        self.flows.clear();
        self.marks.clear();
        self.arrows.clear();
        self.lit.clear();
    }

    /// The same table with one cell in question, in place of the step's own marks.
    pub fn asking(&self, asked: &Asked) -> Self {
        let mut board = Self { marks: Vec::new(), arrows: Vec::new(), ..self.clone() };
        board.flows.clear();
        board.lit.retain(|(.., tone)| *tone == Tone::Match);
        if !self.is_second && self.corner.covers(asked.cell) {
            for arrow in Arrow::ALL.into_iter().filter(|&arrow| asked.chosen[arrow as usize]) {
                board.mark(asked.cell.follow(arrow), Tone::Read);
            }
            board.visit(asked.cell, Tone::Write);
        }
        board
    }

    /// Gives a cell a tone. Of two marks the later wins.
    pub fn mark(&mut self, cell: Cell, tone: Tone) {
        self.marks.push((cell, tone));
    }

    pub fn point(&mut self, from: Cell, arrow: Arrow, tone: Tone) {
        self.arrows.push((from, arrow, tone));
    }

    /// Lights the two symbols of a cell.
    pub fn light(&mut self, cell: Cell, tone: Tone) {
        self.light_head(0, cell.i, tone);
        self.light_head(1, cell.j, tone);
    }

    pub fn light_head(&mut self, axis: usize, place: usize, tone: Tone) {
        self.lit.push((axis, place, tone));
    }

    /// Makes `cell` the place of the action: marked, lit and followed.
    pub fn visit(&mut self, cell: Cell, tone: Tone) {
        self.current = cell;
        self.mark(cell, tone);
        self.light(cell, tone);
    }

    /// Shows `cell` being written: it reads along `reads`, and keeps `arrow`.
    pub fn write(&mut self, cell: Cell, reads: &[Arrow], arrow: Arrow) {
        for &read in reads {
            self.mark(cell.follow(read), Tone::Read);
        }
        self.visit(cell, Tone::Write);
        self.point(cell, arrow, Tone::Write);
        self.carry(cell, arrow);
    }

    /// Has the value of `cell` come from where `arrow` points. A cell that shows none holds 0.
    pub fn carry(&mut self, cell: Cell, arrow: Arrow) {
        let source = cell.follow(arrow);
        let [value, result] = [source, cell].map(|cell| (self.state)(cell).value.unwrap_or(0));
        let gain = match result - value {
            0 => String::new(),
            gain => format!("{}{}", if gain > 0 { "+" } else { "" }, (self.spell)(gain)),
        };
        let sign = if self.matches(cell) { "=" } else { "≠" };
        let whole = format!("{}{sign}{}", self.axes[0].label(cell.i), self.axes[1].label(cell.j));
        let comparison = [whole, sign.into()];
        let value = (self.spell)(value);
        self.flows.push(Flow::Write { cell, source, comparison, value, gain });
    }

    pub fn matches(&self, cell: Cell) -> bool {
        self.axes[0].symbols[cell.i - 1] == self.axes[1].symbols[cell.j - 1]
    }

    pub fn light_matches(&mut self, path: &Path, moves: Range<usize>) {
        let start = path.after(moves.start);
        for cell in path.diagonals(moves.end) {
            if start.covers(cell) && self.matches(cell) {
                self.light(cell, Tone::Match);
            }
        }
    }

    /// Draws some moves of a path to an answer, and lights the symbols that they keep.
    pub fn trace(&mut self, path: &Arc<Path>, moves: Range<usize>) {
        self.light_matches(path, moves.clone());
        self.trails.push(Trail {
            path: path.clone(),
            moves,
            tone: Tone::Path,
            matched: Tone::Match,
        });
    }

    /// Draws the first `moves` of backtracking. The latest stands out, unless the path is whole.
    pub fn backtrack(&mut self, path: &Arc<Path>, moves: usize) {
        self.current = path.end;
        if moves < path.moves {
            let (cell, arrow) = path.nth(moves - 1);
            self.visit(cell, Tone::Write);
            self.point(cell, arrow, Tone::Write);
        }
        self.trace(path, 0..moves);
        let Some((cell, arrow)) = moves.checked_sub(1).map(|number| path.nth(number)) else {
            return;
        };
        if moves > 1 {
            self.flows.push(Flow::Walk { from: path.after(moves - 2), cell });
        }
        if arrow == Arrow::Diagonal && self.matches(cell) {
            self.flows.push(Flow::Keep { cell, symbol: self.axes[0].label(cell.i) });
        }
    }

    /// A cell with everything drawn over it.
    pub fn finished(&self, cell: Cell) -> CellState {
        let mut state = (self.state)(cell);
        for trail in &self.trails {
            if let Some(number) =
                trail.path.leaving(cell).filter(|number| trail.moves.contains(number))
            {
                let arrow = trail.path.nth(number).1;
                state.tone = if arrow == Arrow::Diagonal && self.matches(cell) {
                    trail.matched
                } else {
                    trail.tone
                };
                state.arrows[arrow as usize] = Some(trail.tone);
            }
        }
        for &(_, tone) in self.marks.iter().filter(|mark| mark.0 == cell) {
            state.tone = tone;
        }
        for &(_, arrow, tone) in self.arrows.iter().filter(|arrow| arrow.0 == cell) {
            state.arrows[arrow as usize] = Some(tone);
        }
        state
    }

    /// The tone of symbol `place` of the rows (axis 0) or the columns (axis 1).
    pub fn symbol_tone(&self, axis: usize, place: usize) -> Tone {
        let is_number = self.numbering[axis] == Numbering::Numbers;
        let is_in_part = |(from, to): (Cell, Cell)| {
            [from.i, from.j][axis] < place && place <= [to.i, to.j][axis]
        };
        match self.lit.iter().rfind(|lit| (lit.0, lit.1) == (axis, place)) {
            _ if !is_number && self.symbol_at(axis, place).is_none() => Tone::Quiet,
            Some(&(.., tone)) => tone,
            None if self.parts.is_some_and(is_in_part) => Tone::Path,
            None => Tone::Plain,
        }
    }
}
