//! The filled tables of an alignment. Scores are in millionths, so sums and ties are exact.
//!
//! Affine gaps take three tables, one for each kind of last column. A kind of column is an arrow, so
//! an [`Arrow`] also names a table, and a [`Path`] says which table it is in.

mod questions;
pub mod whole;

use std::sync::Arc;

use super::question::{About, Kind, MultipleChoice, Nature};
use super::{DpTable, Fillable, Read, Reads, quote};
use crate::cell::{Arrow, Cell, CellExt, Path, Tie};
use crate::input::Sequence;
use crate::picture::{Board, CellState};
use crate::settings::Decimal;
use crate::settings::scoring::{self, Matrix, Mode, Scoring};
use crate::text::{Notation, Text, Tone, chip};
use crate::work::{SLICE, Scheduler};

/// Stands for minus infinity: no alignment ends so.
pub const IMPOSSIBLE: i64 = -i64::MAX;

/// The tables of affine gaps, in the order of [`Arrow::ALL`].
pub const TABLES: [&str; 3] = ["M", "Ix", "Iy"];

pub struct ScoreTable {
    /// With a matrix, each symbol is its row there.
    pub x: Sequence,
    pub y: Sequence,
    pub scoring: Scoring,
    pub tie: Tie,
    /// The lowest and the highest value.
    pub range: (i64, i64),
    /// The cell that holds the alignment's score.
    pub best: Cell,
    /// The way back, with a move for each column of the alignment.
    pub path: Arc<Path>,
    /// The matrix, row by row, and the length of a row.
    matrix: Option<(Vec<i64>, usize)>,
    /// Rows 1 to m, without column 0, with one value or three for each cell.
    values: Vec<i64>,
}

fn plus(value: i64, gain: i64) -> i64 {
    if value == IMPOSSIBLE || gain == IMPOSSIBLE { IMPOSSIBLE } else { value + gain }
}

fn possible(value: i64) -> Option<i64> {
    (value != IMPOSSIBLE).then_some(value)
}

pub fn spell(score: i64) -> String {
    if score == IMPOSSIBLE { "−∞".into() } else { Decimal(score).print() }
}

/// "+1", "-0.5".
pub fn signed(score: i64) -> String {
    format!("{}{}", if score > 0 { "+" } else { "" }, spell(score))
}

/// Numbers the symbols of `string` by their rows in `matrix`.
fn look_up(string: &mut Sequence, matrix: Matrix) -> Result<(), String> {
    for place in 1..=string.len() {
        let row = if let &[letter] = string.spelling(place).as_bytes() {
            matrix.row(letter.into())
        } else {
            None
        };
        let Some(row) = row else {
            let message = say!(
                "{} has no score for “{}”, which is {} {} of {}. Its letters are {}. Change that one, or choose another matrix.",
                scoring::describe(matrix).0,
                quote::symbol(string, place),
                string.unit.noun(),
                place as u64,
                string.name,
                matrix.letters()
            );
            return Err(message.plain());
        };
        string.symbols[place - 1] = row as u32;
    }
    Ok(())
}

impl ScoreTable {
    /// Fails, in a sentence, if a matrix lacks one of the symbols.
    pub async fn new(
        [mut x, mut y]: [Sequence; 2],
        scoring: Scoring,
        tie: Tie,
        scheduler: &Scheduler,
    ) -> Result<Self, String> {
        if let Some(matrix) = scoring.matrix {
            look_up(&mut x, matrix)?;
            look_up(&mut y, matrix)?;
        }
        Ok(Self::fill(x, y, scoring, tie, scheduler).await)
    }

    pub async fn fill(
        x: Sequence,
        y: Sequence,
        scoring: Scoring,
        tie: Tie,
        scheduler: &Scheduler,
    ) -> Self {
        let matrix = scoring.matrix.map(|matrix| {
            let letters = || matrix.letters().bytes().map(u32::from);
            let row = |a| letters().map(move |b| matrix.score(a, b).unwrap_or(0) * Decimal::ONE);
            (letters().flat_map(row).collect(), matrix.letters().len())
        });
        let corner = Cell::new(x.len(), y.len());
        let values = Vec::new();
        let path = Arc::new(Path::new(corner));
        let mut table =
            Self { x, y, scoring, tie, range: (0, 0), best: corner, path, matrix, values };
        for edge in [
            Cell::new(corner.i, 0),
            Cell::new(0, corner.j),
            Cell::new(corner.i.min(1), 0),
            Cell::new(0, corner.j.min(1)),
        ] {
            table.widen(table.value(edge));
        }
        let cells = corner.i * corner.j;
        table.values.reserve_exact(if scoring.is_affine() { 3 * cells } else { cells });
        scheduler
            .in_slices("Filling the table", cells, |part| match scoring.is_affine() {
                true => part.for_each(|rank| table.push_affine(rank)),
                false => part.for_each(|rank| table.push_linear(rank)),
            })
            .await;
        table.best = table.find_best(scheduler).await;
        table.path = Arc::new(table.traceback(scheduler).await);
        table
    }

    #[inline(always)]
    fn widen(&mut self, value: i64) {
        if value != IMPOSSIBLE {
            self.range = (self.range.0.min(value), self.range.1.max(value));
        }
    }

    fn push_linear(&mut self, rank: usize) {
        let n = self.y.len();
        let cell = Cell::ranked(rank, self.y.len());
        let [diagonal, up, left] = match cell.i > 1 && cell.j > 1 {
            true => [self.values[rank - n - 1], self.values[rank - n], self.values[rank - 1]],
            false => Arrow::ALL.map(|arrow| self.value(cell.follow(arrow))),
        };
        let value = plus(diagonal, self.pair(cell))
            .max(up + self.gap(cell, Arrow::Up, false))
            .max(left + self.gap(cell, Arrow::Left, false))
            .max(self.floor());
        self.widen(value);
        self.values.push(value);
    }

    fn push_affine(&mut self, rank: usize) {
        let n = self.y.len();
        let cell = Cell::ranked(rank, self.y.len());
        let stored = |rank: usize| {
            [self.values[3 * rank], self.values[3 * rank + 1], self.values[3 * rank + 2]]
        };
        let [diagonal, up, left] = match cell.i > 1 && cell.j > 1 {
            true => [stored(rank - n - 1), stored(rank - n), stored(rank - 1)],
            false => Arrow::ALL.map(|arrow| self.three(cell.follow(arrow))),
        };
        let gapped = |arrow, opened: i64, extended| {
            plus(opened, self.gap(cell, arrow, false))
                .max(plus(extended, self.gap(cell, arrow, true)))
        };
        let values = [
            plus(diagonal[0].max(diagonal[1]).max(diagonal[2]), self.pair(cell)).max(self.floor()),
            gapped(Arrow::Up, up[0].max(up[2]), up[1]),
            gapped(Arrow::Left, left[0].max(left[1]), left[2]),
        ];
        for value in values {
            self.widen(value);
            self.values.push(value);
        }
    }

    /// Of equals the first counts, so that no column which adds nothing is at the end.
    async fn find_best(&self, scheduler: &Scheduler) -> Cell {
        let corner = self.corner();
        let width = if self.scoring.is_affine() { 3 } else { 1 };
        let mut best = if self.is_local() { Cell::default() } else { corner };
        let mut highest = self.value(best);
        let mut consider = |value, cell: &dyn Fn() -> Cell| {
            if value > highest {
                best = cell();
                highest = value;
            }
        };
        let task = "Finding the best cell";
        match self.scoring.mode {
            Mode::Global => {}
            Mode::Local => {
                let mut of_all = |place: usize| {
                    consider(self.values[place], &|| Cell::ranked(place / width, corner.j))
                };
                scheduler
                    .in_slices(task, self.values.len(), |part| part.for_each(&mut of_all))
                    .await;
                consider(self.value(corner), &|| corner);
            }
            Mode::Overlap => {
                let mut on_edge = |place: usize| {
                    let cell = match place.checked_sub(corner.j) {
                        None => Cell::new(corner.i, place),
                        Some(i) => Cell::new(i, corner.j),
                    };
                    consider(self.value(cell), &|| cell);
                };
                scheduler
                    .in_slices(task, corner.i + corner.j, |part| part.for_each(&mut on_edge))
                    .await;
            }
        }
        best
    }

    pub fn is_local(&self) -> bool {
        self.scoring.mode == Mode::Local
    }

    /// What a cell, or one of M, can always have by starting afresh.
    #[inline(always)]
    fn floor(&self) -> i64 {
        if self.is_local() { 0 } else { IMPOSSIBLE }
    }

    pub fn score(&self) -> i64 {
        self.value(self.best)
    }

    /// The score of a cell's two symbols, one over the other.
    #[inline(always)]
    pub fn pair(&self, cell: Cell) -> i64 {
        let (a, b) = (self.x.symbols[cell.i - 1], self.y.symbols[cell.j - 1]);
        match &self.matrix {
            Some((scores, width)) => scores[a as usize * width + b as usize],
            None if a == b => self.scoring.scores.matched,
            None => self.scoring.scores.mismatched.unwrap_or(IMPOSSIBLE),
        }
    }

    /// The score of a symbol against a gap, which opens there or `extends` one.
    #[inline(always)]
    pub fn gap(&self, cell: Cell, arrow: Arrow, extends: bool) -> i64 {
        let score = if extends { self.scoring.extend() } else { self.scoring.scores.gap };
        if self.scoring.mode != Mode::Overlap {
            return score;
        }
        match if arrow == Arrow::Up { (cell.j, self.y.len()) } else { (cell.i, self.x.len()) } {
            (0, _) => 0,
            // A free gap from the best cell on beats this one, unless this one were to gain.
            (place, last) if place == last => score.min(0),
            _ => score,
        }
    }

    /// The values of M, Ix and Iy.
    pub fn three(&self, cell: Cell) -> [i64; 3] {
        if !cell.is_base() {
            let first = 3 * cell.rank(self.y.len());
            return [self.values[first], self.values[first + 1], self.values[first + 2]];
        }
        let length = (cell.i + cell.j) as i64;
        let open = self.scoring.scores.gap;
        let extend = self.scoring.extend();
        let gap = match self.scoring.mode {
            _ if length == 0 => return [0, IMPOSSIBLE, IMPOSSIBLE],
            Mode::Global => open + (length - 1) * extend,
            Mode::Overlap => 0,
            Mode::Local if open.max(extend) > 0 => open + (length - 1) * extend.max(0),
            Mode::Local => IMPOSSIBLE,
        };
        if cell.j == 0 { [self.floor(), gap, IMPOSSIBLE] } else { [self.floor(), IMPOSSIBLE, gap] }
    }

    pub fn matches(&self, cell: Cell) -> bool {
        self.x.symbols[cell.i - 1] == self.y.symbols[cell.j - 1]
    }

    /// What the column `arrow` adds after one of the kind `before`, unless it cannot stand there.
    pub fn gain(&self, cell: Cell, arrow: Arrow, before: Arrow) -> Option<i64> {
        let (up, left) = arrow.offset();
        match arrow {
            _ if cell.i < up || cell.j < left => None,
            Arrow::Diagonal => possible(self.pair(cell)),
            Arrow::Up | Arrow::Left => Some(self.gap(cell, arrow, arrow == before)),
        }
    }

    /// What the column `arrow` is added to. With affine gaps that is in the table `before`.
    pub fn base(&self, cell: Cell, arrow: Arrow, before: Arrow) -> Option<i64> {
        let neighbour = cell.follow(arrow);
        match self.scoring.is_affine() {
            true => possible(self.three(neighbour)[before as usize]),
            false => Some(self.value(neighbour)),
        }
    }

    /// The sum of those two.
    pub fn offer(&self, cell: Cell, arrow: Arrow, before: Arrow) -> Option<i64> {
        Some(self.gain(cell, arrow, before)? + self.base(cell, arrow, before)?)
    }

    /// The best score at `cell` with the last column `arrow`.
    pub fn candidate(&self, cell: Cell, arrow: Arrow) -> Option<i64> {
        self.offer(cell, arrow, self.source_table(cell, arrow))
    }

    /// A tie goes diagonally first.
    fn best_of(&self, score: impl Fn(Arrow) -> Option<i64>) -> Arrow {
        let (first, second) =
            if self.tie == Tie::Up { (Arrow::Up, Arrow::Left) } else { (Arrow::Left, Arrow::Up) };
        let better = |best, other| if score(other) > score(best) { other } else { best };
        better(better(Arrow::Diagonal, first), second)
    }

    /// With affine gaps, the table that the value of `cell` in the table `arrow` comes from.
    pub fn source_table(&self, cell: Cell, arrow: Arrow) -> Arrow {
        if self.scoring.is_affine() {
            self.best_of(|before| self.offer(cell, arrow, before))
        } else {
            arrow
        }
    }

    /// The last column of the best alignment at `cell`.
    pub fn arrow(&self, cell: Cell) -> Arrow {
        match self.scoring.is_affine() {
            true => self.best_of(|arrow| possible(self.three(cell)[arrow as usize])),
            false => self.best_of(|arrow| self.candidate(cell, arrow)),
        }
    }

    /// Whether an alignment begins at `cell`, which with affine gaps is in the table `arrow`.
    pub fn is_start(&self, cell: Cell, arrow: Arrow) -> bool {
        match (self.is_local(), self.scoring.is_affine()) {
            (false, _) => cell == Cell::default(),
            (true, false) => self.value(cell) == 0,
            (true, true) => arrow == Arrow::Diagonal && self.three(cell)[0] == 0,
        }
    }

    /// Makes up to `moves` more moves, and says whether the path has ended. Its first `free` moves
    /// went along the edge, and follow no arrows.
    pub fn follow(&self, path: &mut Path, free: usize, moves: usize) -> bool {
        for _ in 0..moves {
            let arrow = match path.moves > free && self.scoring.is_affine() {
                true => {
                    let (cell, arrow) = path.nth(path.moves - 1);
                    self.source_table(cell, arrow)
                }
                false => self.arrow(path.end),
            };
            if self.is_start(path.end, arrow) {
                return true;
            }
            path.extend(arrow, 1);
        }
        false
    }

    /// In an overlap, the symbols after the best cell, which stand against a free gap.
    pub fn overhang(&self) -> usize {
        if self.is_local() { 0 } else { self.x.len() - self.best.i + self.y.len() - self.best.j }
    }

    async fn traceback(&self, scheduler: &Scheduler) -> Path {
        let mut path = Path::new(if self.is_local() { self.best } else { self.corner() });
        path.extend(
            if self.best.i < self.x.len() { Arrow::Up } else { Arrow::Left },
            self.overhang(),
        );
        while !self.follow(&mut path, self.overhang(), SLICE / 32) {
            scheduler
                .yield_now("Following the arrows", path.moves, self.x.len() + self.y.len())
                .await;
        }
        path
    }

    /// The most characters that a value takes.
    fn digits(&self) -> i32 {
        let Scoring { scores, matrix, .. } = self.scoring;
        let (low, high) = self.range;
        let fraction = |score: i64| spell(score.abs() % Decimal::ONE).len() - 1;
        let pairs = if matrix.is_some() {
            0
        } else {
            fraction(scores.matched).max(fraction(scores.mismatched.unwrap_or(0)))
        };
        let decimals = pairs.max(fraction(scores.gap)).max(fraction(self.scoring.extend()));
        let whole = |score: i64| {
            spell(score.abs() / Decimal::ONE * Decimal::ONE).len() + usize::from(score < 0)
        };
        (whole(low).max(whole(high)) + decimals).max(1 + usize::from(self.scoring.is_affine()))
            as i32
    }

    /// "dp[2][3]", or with affine gaps the cell of the table `arrow`.
    pub fn name_in(&self, cell: Cell, arrow: Arrow) -> Text {
        let table = if self.scoring.is_affine() { TABLES[arrow as usize] } else { "dp" };
        say!("{}[{}][{}]", table, cell.i, cell.j)
    }

    /// "BLOSUM62[W][Y] = +2", if there is a matrix.
    pub fn entry(&self, cell: Cell) -> Option<Text> {
        let name = scoring::describe(self.scoring.matrix.filter(|_| !cell.is_base())?).0;
        let (a, b) = (quote::symbol(&self.x, cell.i), quote::symbol(&self.y, cell.j));
        Some(say!("{}[{}][{}] = {}", name, a, b, chip(Tone::Read, &signed(self.pair(cell)))))
    }
}

impl Reads for ScoreTable {
    fn corner(&self) -> Cell {
        Cell::new(self.x.len(), self.y.len())
    }

    fn read(&self, cell: Cell, number: usize) -> Option<Read> {
        let read = cell.follow(*Arrow::ALL.get(number)?);
        Some(if read.is_base() { Read::Base(read) } else { Read::Cell(read) })
    }
}

impl DpTable for ScoreTable {
    fn board<'a>(&'a self, name: &'static str, state: &'a dyn Fn(Cell) -> CellState) -> Board<'a> {
        let mut board =
            Board::new(name, [&self.x, &self.y], self.range.1.max(-self.range.0), state);
        board.spell = spell;
        board.digits = self.digits();
        board
    }

    /// The best score of an alignment that ends at `cell`.
    fn value(&self, cell: Cell) -> i64 {
        if !cell.is_base() && !self.scoring.is_affine() {
            return self.values[cell.rank(self.y.len())];
        }
        let [paired, up, left] = self.three(cell);
        paired.max(up).max(left)
    }

    fn source(&self, cell: Cell) -> Option<Cell> {
        let arrow = self.arrow(cell);
        (!self.is_start(cell, arrow)).then(|| cell.follow(arrow))
    }

    fn moves(&self) -> usize {
        self.path.moves
    }

    fn nature(&self, about: About) -> Option<Nature> {
        Some(self.nature_of(self.asked(about)?.0))
    }

    fn question(&self, about: About, wanted: Kind, _: Notation) -> MultipleChoice {
        let (cell, arrow) = self.asked(about).expect("the step has a nature");
        let is_move = matches!(about, About::Move(_));
        MultipleChoice {
            is_bare: is_move,
            ..self.question_on(cell, arrow, if is_move { Kind::Arrow } else { wanted })
        }
    }

    fn fillable(&self) -> Result<&dyn Fillable, &'static str> {
        match self.scoring.is_affine() {
            true => {
                Err("This takes one table, and affine gaps have three. Make Extend equal to Gap.")
            }
            false => Ok(self),
        }
    }
}
