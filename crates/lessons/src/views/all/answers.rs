//! The distinct answers in code point order, any one of them found without listing the others.

use lcs_lab_core::algo::tabulation;
use num_bigint::BigUint;

use crate::cell::{Arrow, Cell, CellExt, Path, Symbol};
use crate::table::{DpTable, LcsTable, Reads};
use crate::work::Scheduler;

/// Both tables are of suffixes, so that an answer can be spelled from its start. Each is indexed
/// by the numbers of symbols that remain.
pub struct Answers {
    lengths: Vec<Vec<usize>>,
    counts: Vec<Vec<u64>>,
    pub total: BigUint,
}

/// `count`, or `u64::MAX` from 10^18 on.
pub fn capped(count: &BigUint) -> u64 {
    u64::try_from(count).ok().filter(|&count| count < 10_u64.pow(18)).unwrap_or(u64::MAX)
}

impl Answers {
    pub async fn new(table: &LcsTable, scheduler: &Scheduler) -> Self {
        let [x, y] = [&table.x, &table.y]
            .map(|string| string.symbols.iter().rev().copied().collect::<Vec<Symbol>>());
        let lengths = tabulation::table(&x, &y);
        if table.cells() > 2_000 {
            scheduler.yield_now("Counting the answers", 1, 2).await;
        }
        let exact = lcs_lab_core::answer_counts(&x, &y);
        let counts = exact.iter().map(|row| row.iter().map(capped).collect()).collect();
        Self { lengths, counts, total: exact[x.len()][y.len()].clone() }
    }

    /// The places in X of the answer that `rank` others come before.
    pub fn nth(&self, table: &LcsTable, mut rank: u64) -> Vec<usize> {
        let x = &table.x;
        let y = &table.y;
        let Cell { i: m, j: n } = table.corner();
        let mut at = Cell::default();
        let mut places = Vec::new();
        for left in (1..=self.lengths[m][n]).rev() {
            // Each symbol that can come next, at its first chance in both strings, in order.
            let mut choices: Vec<(String, Cell)> = Vec::new();
            for i in (at.i + 1..=m).take_while(|i| self.lengths[m - i + 1][n - at.j] == left) {
                let symbol = x.symbols[i - 1];
                let Some(gap) = y.symbols[at.j..].iter().position(|&other| other == symbol) else {
                    continue;
                };
                let next = Cell::new(i, at.j + gap + 1);
                if self.lengths[m - i][n - next.j] == left - 1
                    && !x.symbols[at.i..i - 1].contains(&symbol)
                {
                    let key = format!(
                        "{}{}",
                        x.spelling(i),
                        if left > 1 { x.unit.separator() } else { "" }
                    );
                    choices.insert(choices.partition_point(|(other, _)| *other < key), (key, next));
                }
            }
            for (_, next) in choices {
                at = next;
                let Some(rest) = rank.checked_sub(self.counts[m - next.i][n - next.j]) else {
                    break;
                };
                rank = rest;
            }
            places.push(at.i);
        }
        places
    }
}

/// An optimal path that spells an answer, given as its first `places` in X. At a fork whose two
/// ways both still spell it, the path goes the way of `prefer`.
pub fn path(table: &LcsTable, places: &[usize], prefer: Arrow) -> Path {
    // For each start of the answer, the shortest prefixes of X and Y that hold it.
    let mut needs = vec![Cell::default()];
    for &i in places {
        let after = needs[needs.len() - 1].j;
        let gap =
            table.y.symbols[after..].iter().position(|&symbol| symbol == table.x.symbols[i - 1]);
        needs.push(Cell::new(i, after + gap.unwrap_or(0) + 1));
    }
    let mut path = Path::new(table.corner());
    while !path.end.is_base() {
        let cell = path.end;
        let need = needs[table.value(path.end) as usize];
        let arrow = match (cell.i > need.i, cell.j > need.j) {
            _ if table.matches(cell) => Arrow::Diagonal,
            (true, true) => prefer,
            (true, false) => Arrow::Up,
            (false, _) => Arrow::Left,
        };
        path.extend(arrow, 1);
    }
    path
}
