//! The order in which tabulation fills a rule's table.

use super::entries::OUTSIDE;
use super::{Evaluation, State};
use crate::Cell;

crate::choice! {
    /// Each leaves the direction within a row, a column or a diagonal to what the rule needs.
    Order { Auto = "auto", Down = "down", Up = "up", Columns = "columns", Diagonals = "diagonals", Needed = "needed" }
}

/// A sweep goes by one weighted sum of i and j, and among equals by another.
struct Sweep {
    order: Order,
    outer: [i64; 2],
    inner: [i64; 2],
    words: &'static str,
}

const fn sweep(order: Order, outer: [i64; 2], inner: [i64; 2], words: &'static str) -> Sweep {
    Sweep { order, outer, inner, words }
}

const SWEEPS: [Sweep; 12] = [
    sweep(Order::Down, [1, 0], [0, 1], "row by row from the top, each from the left"),
    sweep(Order::Down, [1, 0], [0, -1], "row by row from the top, each from the right"),
    sweep(Order::Up, [-1, 0], [0, -1], "row by row from the bottom, each from the right"),
    sweep(Order::Up, [-1, 0], [0, 1], "row by row from the bottom, each from the left"),
    sweep(Order::Columns, [0, 1], [1, 0], "column by column from the left, each from the top"),
    sweep(Order::Columns, [0, 1], [-1, 0], "column by column from the left, each from the bottom"),
    sweep(
        Order::Columns,
        [0, -1],
        [-1, 0],
        "column by column from the right, each from the bottom",
    ),
    sweep(Order::Columns, [0, -1], [1, 0], "column by column from the right, each from the top"),
    sweep(Order::Diagonals, [1, 1], [1, 0], "diagonal by diagonal, from the top left corner"),
    sweep(Order::Diagonals, [-1, 1], [1, 0], "diagonal by diagonal, towards the top right corner"),
    sweep(Order::Diagonals, [-1, -1], [1, 0], "diagonal by diagonal, from the bottom right corner"),
    sweep(
        Order::Diagonals,
        [1, -1],
        [1, 0],
        "diagonal by diagonal, towards the bottom left corner",
    ),
];

pub struct Filling {
    pub words: &'static str,
    /// The directions in which cells read others that need filling, each as -1, 0 or 1 down and right.
    pub ways: Vec<[i64; 2]>,
    /// The indexes of the cells that are no base cases, in order.
    pub cells: Vec<u32>,
    /// The place among those of the first that reads a later one, and that one.
    pub stuck: Option<(usize, Cell)>,
    /// For each cell of the table, its place counting from 1, or 0.
    places: Vec<u32>,
}

fn is_solved(run: &Evaluation, index: u32) -> bool {
    index != OUTSIDE && run.table.entries[index as usize].state == State::Solved
}

impl Filling {
    pub fn new(run: &Evaluation, order: Order) -> Self {
        let solved = || (0..run.cells() as u32).filter(|&index| is_solved(run, index));
        let key = |sweep: &Sweep, index: u32| {
            let Cell { i, j } = run.cell(index as usize);
            [sweep.outer, sweep.inner].map(|[down, right]| down * i as i64 + right * j as i64)
        };
        let works = |sweep: &&Sweep| {
            solved().all(|index| {
                let own = key(sweep, index);
                run.reads(index as usize)
                    .iter()
                    .all(|&read| !is_solved(run, read) || key(sweep, read) < own)
            })
        };
        let wanted = || SWEEPS.iter().filter(|sweep| order == Order::Auto || sweep.order == order);
        let sweep = wanted().find(works).or(wanted().next().filter(|_| order != Order::Auto));
        let mut cells: Vec<_> = solved().collect();
        match sweep {
            Some(sweep) => cells.sort_unstable_by_key(|&index| key(sweep, index)),
            None => cells = as_needed(run, cells),
        }
        let mut places = vec![0; run.cells()];
        (1..).zip(&cells).for_each(|(place, &index)| places[index as usize] = place);
        let stuck = cells.iter().enumerate().find_map(|(place, &index)| {
            let is_later = |read: &&u32| {
                places.get(**read as usize).is_some_and(|&later| later as usize > place)
            };
            Some((place, run.cell(*run.reads(index as usize).iter().find(is_later)? as usize)))
        });
        Self {
            words: match sweep {
                None => "each cell as soon as those that it reads are filled",
                Some(_) if run.rule.has_one_index && cells.first() > cells.last() => {
                    "from right to left"
                }
                Some(_) if run.rule.has_one_index => "from left to right",
                Some(sweep) => sweep.words,
            },
            ways: ways(run, &cells),
            cells,
            stuck,
            places,
        }
    }

    /// The step that fills `cell`. A base case needs none.
    pub fn step_of(&self, run: &Evaluation, cell: Cell) -> u64 {
        self.places[run.index(cell)].into()
    }
}

fn ways(run: &Evaluation, cells: &[u32]) -> Vec<[i64; 2]> {
    let mut ways = Vec::new();
    for &index in cells {
        let [i, j] = run.table.coordinates(index as usize);
        for &read in run.reads(index as usize).iter().filter(|&&read| is_solved(run, read)) {
            let [down, right] = run.table.coordinates(read as usize);
            let way = [(down - i).signum(), (right - j).signum()];
            if let Err(place) = ways.binary_search(&way) {
                ways.insert(place, way);
            }
        }
    }
    ways
}

/// Each of `cells` after all that it reads.
fn as_needed(run: &Evaluation, cells: Vec<u32>) -> Vec<u32> {
    let mut order = Vec::new();
    let mut seen = vec![false; run.cells()];
    let mut stack: Vec<_> = cells.into_iter().rev().map(|index| (index, false)).collect();
    while let Some((index, is_ready)) = stack.pop() {
        if is_ready {
            order.push(index);
        } else if is_solved(run, index) && !std::mem::replace(&mut seen[index as usize], true) {
            stack.push((index, true));
            stack.extend(run.reads(index as usize).iter().rev().map(|&read| (read, false)));
        }
    }
    order
}
