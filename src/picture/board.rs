//! A table as a lesson describes it: any size, as a function of the cell, with no pixels yet.

use std::rc::Rc;

use crate::cell::{Arrow, Cell};
use crate::input::Sequence;
use crate::path::Path;
use crate::text::Tone;

/// One cell at one step.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Look {
    pub value: Option<i64>,
    pub tone: Tone,
    /// The tone of each of its arrows, in the order of [`Arrow::ALL`]. `Quiet` ones are faint.
    pub arrows: [Option<Tone>; 3],
}

impl Look {
    pub const EMPTY: Self = Self::blank(Tone::Empty);

    pub const fn blank(tone: Tone) -> Self {
        Self { value: None, tone, arrows: [None; 3] }
    }

    pub const fn new(value: i64, tone: Tone) -> Self {
        Self { value: Some(value), tone, arrows: [None; 3] }
    }

    /// The same with a faint arrow.
    pub fn pointing(mut self, arrow: Arrow) -> Self {
        self.arrows[arrow as usize] = Some(Tone::Quiet);
        self
    }
}

/// The first moves of a path, drawn over the cells.
pub struct Trail {
    pub path: Rc<Path>,
    pub moves: usize,
    /// The tone of the cells that it leaves diagonally.
    pub diagonal: Tone,
}

pub struct Board<'a> {
    /// What a screen reader calls it.
    pub name: &'static str,
    /// The strings along the rows and along the columns.
    pub axes: [&'a Sequence; 2],
    /// Every cell, before trails and marks. The overview calls this some 25,000 times.
    pub look: &'a dyn Fn(Cell) -> Look,
    /// The largest value of the whole run, which sets the width of a cell and the shading.
    pub largest: i64,
    /// The cell that the window follows.
    pub current: Cell,
    pub trail: Option<Trail>,
    /// Outlined blocks of cells, each from its first cell to its last.
    pub blocks: Vec<(Cell, Cell, Tone)>,
    marks: Vec<(Cell, Tone)>,
    arrows: Vec<(Cell, Arrow, Tone)>,
    lit: Vec<(Cell, Tone)>,
}

impl<'a> Board<'a> {
    pub fn new(
        name: &'static str,
        axes: [&'a Sequence; 2],
        largest: i64,
        look: &'a dyn Fn(Cell) -> Look,
    ) -> Self {
        Self {
            name,
            axes,
            look,
            largest,
            current: Cell::default(),
            trail: None,
            blocks: Vec::new(),
            marks: Vec::new(),
            arrows: Vec::new(),
            lit: Vec::new(),
        }
    }

    /// The last cell.
    pub fn corner(&self) -> Cell {
        Cell::new(self.axes[0].len(), self.axes[1].len())
    }

    /// Takes away everything drawn over the cells.
    pub fn clear(&mut self) {
        *self = Self {
            current: self.current,
            ..Self::new(self.name, self.axes, self.largest, self.look)
        };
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
        self.lit.push((cell, tone));
    }

    /// Makes `cell` the place of the action: marked, lit and followed.
    pub fn visit(&mut self, cell: Cell, tone: Tone) {
        self.current = cell;
        self.mark(cell, tone);
        self.light(cell, tone);
    }

    /// Draws the first `moves` of a backtracking path, and lights the symbols that they keep.
    pub fn trace(&mut self, path: &Rc<Path>, moves: usize) {
        for cell in path.diagonals(moves) {
            self.light(cell, Tone::Match);
        }
        self.current = path.after(moves);
        self.trail = Some(Trail { path: path.clone(), moves, diagonal: Tone::Match });
    }

    /// A cell with everything drawn over it.
    pub fn finished(&self, cell: Cell) -> Look {
        let mut look = (self.look)(cell);
        if let Some(trail) = &self.trail
            && let Some(number) = trail.path.leaving(cell).filter(|&number| number < trail.moves)
        {
            let arrow = trail.path.nth(number).1;
            look.tone = if arrow == Arrow::Diagonal { trail.diagonal } else { Tone::Path };
            look.arrows[arrow as usize] = Some(Tone::Path);
        }
        for &(_, tone) in self.marks.iter().filter(|mark| mark.0 == cell) {
            look.tone = tone;
        }
        for &(_, arrow, tone) in self.arrows.iter().filter(|arrow| arrow.0 == cell) {
            look.arrows[arrow as usize] = Some(tone);
        }
        look
    }

    /// The tone of symbol `place` of the rows (axis 0) or the columns (axis 1).
    pub fn symbol_tone(&self, axis: usize, place: usize) -> Tone {
        let lit = self.lit.iter().rfind(|(cell, _)| [cell.i, cell.j][axis] == place);
        match (place, lit) {
            (0, _) => Tone::Quiet,
            (_, Some(&(_, tone))) => tone,
            (_, None) => Tone::Plain,
        }
    }
}
