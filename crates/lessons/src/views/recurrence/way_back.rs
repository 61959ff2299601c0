//! The way back from a rule's answer: one path, or a tree where values come from several calls.

use lcs_lab_core::problems::Problem;
use lcs_lab_core::rule::{Evaluation, Trace};

use crate::cell::Cell;
use crate::work::Scheduler;

const NEVER: u32 = u32::MAX;

pub struct WayBack {
    pub branches: bool,
    /// Whether its values count ways, so that a 0 leads nowhere.
    counts: bool,
    /// From the answer's cell on, for as long as each has one source.
    pub path: Vec<Cell>,
    /// The cell that each move leaves, for all of its sources at once.
    pub moves: Vec<Cell>,
    /// For each cell of the table, how many moves it takes to reach it, and to leave it.
    turns: Vec<[u32; 2]>,
}

impl WayBack {
    pub async fn new(
        run: &Evaluation,
        answer: &Trace,
        problem: Option<&Problem>,
        scheduler: &Scheduler,
    ) -> Self {
        let branches = problem.is_some_and(Problem::branches);
        let counts = problem.is_some_and(|problem| problem.name == "coin-ways");
        let path = run.path(answer);
        let mut open: Vec<_> = match branches {
            true => answer.sources.iter().rev().filter_map(|call| run.inside(call.cell)).collect(),
            false => path.iter().take(1).copied().collect(),
        };
        let mut way = Self {
            branches,
            counts,
            path,
            moves: Vec::new(),
            turns: vec![[NEVER; 2]; run.cells()],
        };
        open.iter().for_each(|&cell| way.turns[run.index(cell)][0] = 0);
        while let Some(cell) = open.pop() {
            if way.turns[run.index(cell)][1] != NEVER {
                continue;
            }
            let sources = way.sources(run, cell);
            if sources.is_empty() {
                continue;
            }
            way.moves.push(cell);
            let number = way.moves.len() as u32;
            way.turns[run.index(cell)][1] = number;
            for &source in sources.iter().rev() {
                let reached = &mut way.turns[run.index(source)][0];
                *reached = number.min(*reached);
                open.push(source);
            }
            if branches || number.is_multiple_of(1024) {
                scheduler.yield_now("Finding the way back", way.moves.len(), run.cells()).await;
            }
        }
        way
    }

    /// Where it goes from `cell`.
    pub fn sources(&self, run: &Evaluation, cell: Cell) -> Vec<Cell> {
        let mut sources =
            if self.branches { run.sources(cell) } else { Vec::from_iter(run.source(cell)) };
        sources.retain(|&source| !self.counts || run.value(source).number != 0);
        sources
    }

    /// Whether the first `moves` moves leave the cell at `index`, or with `ends` reach it.
    pub fn passes(&self, index: usize, moves: usize, ends: bool) -> bool {
        self.turns[index][usize::from(!ends)] as usize <= moves.min(self.moves.len())
    }
}
