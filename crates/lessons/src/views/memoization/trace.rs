//! A record of a memoized run, from which any step can be read at once.
//!
//! It takes a byte for each step, a checkpoint every [`STRIDE`] steps, and two step numbers for
//! each cell. The run itself uses a stack of its own, since it can go m + n calls deep.

use crate::cell::{Arrow, Cell, CellExt, Path};
use crate::lesson::table::Table;
use crate::work::{SLICE, Scheduler};

const STRIDE: usize = 256;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Event {
    /// A call for a cell that is new.
    #[default]
    Enter,
    /// A call with an empty prefix.
    Base,
    /// A call that the memo answers.
    Hit,
    /// A cell is stored and its call returns.
    Solve,
}

/// An event and the arrow from the caller to its cell, in one byte.
#[derive(Clone, Copy)]
struct Packed(u8);

impl Packed {
    fn new(event: Event, arrow: Arrow) -> Self {
        Self((event as u8) << 2 | arrow as u8)
    }

    fn open(self) -> (Event, Arrow) {
        let events = [Event::Enter, Event::Base, Event::Hit, Event::Solve];
        (events[usize::from(self.0 >> 2)], Arrow::ALL[usize::from(self.0 & 3)])
    }
}

/// One step, and the counts once it is done.
#[derive(Clone, Copy, Debug, Default)]
pub struct Moment {
    pub step: u64,
    pub event: Event,
    pub cell: Cell,
    /// The cell that called `cell`. The first call comes from just beyond the table's corner.
    pub caller: Cell,
    pub cells: u64,
    pub calls: u64,
    pub hits: u64,
}

impl Moment {
    /// The innermost call that is still waiting.
    fn top(&self) -> Cell {
        if self.event == Event::Enter { self.cell } else { self.caller }
    }

    fn advance(&mut self, packed: Packed) {
        let (event, arrow) = packed.open();
        let top = self.top();
        if event == Event::Solve {
            self.cell = top;
            self.caller = top.against(arrow);
            self.cells += 1;
        } else {
            self.cell = top.follow(arrow);
            self.caller = top;
            self.calls += 1;
            self.hits += u64::from(event == Event::Hit);
        }
        self.event = event;
        self.step += 1;
    }
}

pub struct MemoTrace {
    events: Vec<Packed>,
    checkpoints: Vec<Moment>,
    /// For each cell, the steps that entered and solved it, or zeros.
    spans: Vec<[u32; 2]>,
    pub end: Moment,
}

impl MemoTrace {
    pub async fn record(table: &Table, scheduler: &Scheduler) -> Self {
        let start = Moment { cell: table.corner().against(Arrow::Diagonal), ..Moment::default() };
        let cells = table.cells() as usize;
        let mut trace = Self {
            events: Vec::with_capacity(3 * cells + 1),
            checkpoints: vec![start],
            spans: vec![[0; 2]; cells],
            end: start,
        };
        let mut stack = Vec::new();
        let mut call = Some(Arrow::Diagonal);
        while trace.run(table, &mut stack, &mut call) {
            scheduler.yield_now("Making the calls", trace.end.cells as usize, cells).await;
        }
        trace
    }

    /// Records a stretch of steps, and says whether more remain. `stack` holds the arrow into
    /// each waiting call, and `call` is the next call of the innermost, if it has one to make.
    fn run(&mut self, table: &Table, stack: &mut Vec<Arrow>, call: &mut Option<Arrow>) -> bool {
        for _ in 0..SLICE / 4 {
            let top = self.end.top();
            let step = self.events.len() as u32 + 1;
            let (event, arrow) = match *call {
                Some(arrow) => match top.follow(arrow) {
                    cell if cell.is_base() => (Event::Base, arrow),
                    cell if self.spans[table.rank(cell)][1] > 0 => (Event::Hit, arrow),
                    cell => {
                        self.spans[table.rank(cell)][0] = step;
                        stack.push(arrow);
                        (Event::Enter, arrow)
                    }
                },
                None => {
                    let Some(arrow) = stack.pop() else { return false };
                    self.spans[table.rank(top)][1] = step;
                    (Event::Solve, arrow)
                }
            };
            *call = match event {
                Event::Enter => Some(table.reads(top.follow(arrow))[0]),
                _ => (arrow == Arrow::Up).then_some(Arrow::Left),
            };
            self.events.push(Packed::new(event, arrow));
            self.end.advance(Packed::new(event, arrow));
            if self.events.len().is_multiple_of(STRIDE) {
                self.checkpoints.push(self.end);
            }
        }
        true
    }

    /// The moment of `step`, or the last one.
    pub fn at(&self, step: u64) -> Moment {
        let step = step.min(self.end.step);
        let mut moment = self.checkpoints[step as usize / STRIDE];
        while moment.step < step {
            moment.advance(self.events[moment.step as usize]);
        }
        moment
    }

    /// The first moment at which `cells` cells are solved, or the last one.
    pub fn when_solved(&self, cells: u64) -> Moment {
        if cells >= self.end.cells {
            return self.end;
        }
        let before = self.checkpoints.partition_point(|moment| moment.cells < cells);
        let mut moment = self.checkpoints[before.saturating_sub(1)];
        while moment.cells < cells {
            moment.advance(self.events[moment.step as usize]);
        }
        moment
    }

    /// The steps that enter and solve a cell outside row 0 and column 0, if any do.
    fn span(&self, table: &Table, cell: Cell) -> Option<[u64; 2]> {
        let [entered, solved] = self.spans[table.rank(cell)];
        (entered > 0).then_some([entered.into(), solved.into()])
    }

    /// The step from which the value of `cell` is known, if it is ever asked for.
    pub fn known_from(&self, table: &Table, cell: Cell) -> Option<u64> {
        if !cell.is_base() {
            return self.span(table, cell).map(|[_, solved]| solved);
        }
        let asked = |arrow: Arrow| {
            let caller = cell.against(arrow);
            let calls = !caller.is_base()
                && table.corner().covers(caller)
                && table.reads(caller).contains(&arrow);
            let [entered, solved] = calls.then(|| self.span(table, caller))??;
            // The call to the left is a cell's last act before it is solved; any other is its first.
            Some(if arrow == Arrow::Left { solved - 1 } else { entered + 1 })
        };
        Arrow::ALL.into_iter().filter_map(asked).chain((cell == table.corner()).then_some(1)).min()
    }

    /// The calls under way at `moment`, from the first to the moment's own.
    pub fn stack(&self, table: &Table, moment: &Moment) -> Path {
        let mut path = Path::new(table.corner());
        // A cell solved by this very step still counts, as the end of the chain.
        let waiting = |cell: Cell| {
            let span = (!cell.is_base()).then(|| self.span(table, cell)).flatten();
            span.is_some_and(|[entered, solved]| entered <= moment.step && moment.step <= solved)
        };
        let from = if matches!(moment.event, Event::Enter | Event::Solve) {
            moment.cell
        } else {
            moment.caller
        };
        while path.end != from && path.end.covers(from) {
            let at = path.end;
            let Some(&arrow) = table.reads(at).iter().find(|&&arrow| waiting(at.follow(arrow)))
            else {
                break;
            };
            // The chain never returns to a row or a column, so a straight leg is found by doubling.
            let room = [1, at.i, at.j][arrow as usize];
            let mut moves = 1;
            while 2 * moves <= room && waiting(at.travel(arrow, 2 * moves)) {
                moves *= 2;
            }
            path.extend(arrow, moves);
        }
        if path.end != moment.cell {
            path.extend(self.events[moment.step as usize - 1].open().1, 1);
        }
        path
    }
}
