//! Of all the longest paths through two texts, the one that reads best, line by line.
//!
//! Any blank line matches any other, so there are many. Between two kept lines that occur only once,
//! a second table finds the path that keeps as many lines, in the fewest changes, with like lines
//! opposite each other. The length is untouched, since each stretch keeps as many as it can.

use super::inner;
use crate::cell::{Arrow, Cell, CellExt};
use crate::input::Sequence;
use crate::work::Scheduler;

/// The most cells of one stretch's table, and of all of them together. Past that, lines stay as the
/// first path had them.
const STRETCH: usize = 120_000;
const BUDGET: usize = 6_000_000;

/// A kept line outweighs all else. A pair of lines scores its likeness, from `ALIKE` to 100.
const KEPT: i64 = 1 << 32;
const ALIKE: i64 = 40;
const CHANGE: i64 = 30;

/// What is compared of a line: one bit for each word or sign, by its hash.
struct Sketch {
    bits: [u64; 8],
    size: i64,
    /// What it costs to start a change here. Programs and prose both divide at their outer level.
    opening: i64,
}

impl Sketch {
    fn new(string: &Sequence, place: usize) -> Self {
        let line = string.spelling(place);
        let mut bits = [0_u64; 8];
        for token in inner::tokens(&line[..line.floor_char_boundary(2000)]).0 {
            let hash = token.wrapping_mul(0x9e37_79b9) >> 23;
            bits[hash as usize / 64] |= 1 << (hash % 64);
        }
        let indent = match line.trim_start() {
            "" => 10,
            text => (line.len() - text.len()).min(8),
        };
        let follows_blank = place == 1 || string.spelling(place - 1).trim_start().is_empty();
        let opening = CHANGE + indent as i64 - if follows_blank { 6 } else { 0 };
        Self { bits, size: bits.iter().map(|word| i64::from(word.count_ones())).sum(), opening }
    }

    /// The percentage of their words that two lines share, less what chance would give.
    fn likeness(&self, other: &Self) -> i64 {
        let both = self.bits.iter().zip(other.bits).map(|(a, b)| i64::from((a & b).count_ones()));
        let chance = self.size * other.size / 512;
        200 * (both.sum::<i64>() - chance) / (self.size + other.size - 2 * chance).max(1)
    }
}

/// The cells that a path leaves diagonally, in order.
#[derive(Default)]
pub struct Pairs {
    pub kept: Vec<Cell>,
    /// Lines that differ, but should stand opposite each other.
    pub alike: Vec<Cell>,
}

/// What a path's last line is.
#[derive(Clone, Copy, PartialEq)]
enum Ending {
    Kept,
    Changed,
}

/// How the best way into a cell comes: from which neighbour, and how it ended there.
#[derive(Clone, Copy)]
struct Way {
    arrow: Arrow,
    before: Ending,
}

/// Adds the best path from the cell `from` to the cell `to`.
fn best_path([x, y]: [&Sequence; 2], from: Cell, to: Cell, pairs: &mut Pairs) {
    let rows: Vec<_> = (from.i + 1..=to.i).map(|place| Sketch::new(x, place)).collect();
    let columns: Vec<_> = (from.j + 1..=to.j).map(|place| Sketch::new(y, place)).collect();
    let m = rows.len();
    let width = columns.len() + 1;
    // For each cell, the best score that ends in a kept line, and the best that ends in a change.
    let mut scores = vec![[i64::MIN / 2; 2]; (m + 1) * width];
    let mut ways = vec![[Way { arrow: Arrow::Diagonal, before: Ending::Kept }; 2]; scores.len()];
    let neighbour = |at: usize, arrow: Arrow| {
        let (up, left) = arrow.offset();
        at - up * width - left
    };
    scores[0][Ending::Kept as usize] = 0;
    for at in 1..scores.len() {
        let (i, j) = (at / width, at % width);
        // `opening` is what it costs to start a change here.
        let mut offer = |arrow, ending: Ending, gain: i64, opening: i64| {
            let [kept, changed] = scores[neighbour(at, arrow)];
            let (score, before) = if changed >= kept - opening {
                (changed, Ending::Changed)
            } else {
                (kept - opening, Ending::Kept)
            };
            if score + gain > scores[at][ending as usize] {
                scores[at][ending as usize] = score + gain;
                ways[at][ending as usize] = Way { arrow, before };
            }
        };
        if j > 0 {
            offer(Arrow::Left, Ending::Changed, 0, columns[j - 1].opening);
        }
        if i > 0 {
            offer(Arrow::Up, Ending::Changed, 0, rows[i - 1].opening);
        }
        if i > 0 && j > 0 {
            if x.symbols[from.i + i - 1] == y.symbols[from.j + j - 1] {
                offer(Arrow::Diagonal, Ending::Kept, KEPT, 0);
            } else if let likeness @ ALIKE.. = rows[i - 1].likeness(&columns[j - 1]) {
                offer(Arrow::Diagonal, Ending::Changed, likeness, rows[i - 1].opening);
            }
        }
    }

    let mut at = scores.len() - 1;
    let [kept, changed] = scores[at];
    let mut ending = if changed >= kept { Ending::Changed } else { Ending::Kept };
    let mut found = Vec::new();
    while at > 0 {
        let Way { arrow, before } = ways[at][ending as usize];
        if arrow == Arrow::Diagonal {
            found.push((Cell::new(from.i + at / width, from.j + at % width), ending));
        }
        at = neighbour(at, arrow);
        ending = before;
    }
    for (cell, ending) in found.into_iter().rev() {
        match ending {
            Ending::Kept => pairs.kept.push(cell),
            Ending::Changed => pairs.alike.push(cell),
        }
    }
}

/// From the cells that any longest path keeps.
pub async fn readable(
    strings @ [x, y]: [&Sequence; 2],
    kept: &[Cell],
    scheduler: &Scheduler,
) -> Pairs {
    let mut uses = vec![0_u8; x.len() + y.len()];
    for &symbol in x.symbols.iter().chain(&y.symbols) {
        uses[symbol as usize] = uses[symbol as usize].saturating_add(1);
    }
    let corner = Cell::new(x.len(), y.len());
    let mut pairs = Pairs::default();
    let mut budget = BUDGET;
    let mut from = Cell::default();
    let mut first = 0;
    // The cell before the kept line `number`, which is the corner for the one after the last.
    let before =
        |number: usize| kept.get(number).map_or(corner, |cell| Cell::new(cell.i - 1, cell.j - 1));
    let cells = |from: Cell, to: Cell| (to.i - from.i + 1).saturating_mul(to.j - from.j + 1);
    for number in 0..=kept.len() {
        let is_anchor = kept.get(number).is_none_or(|cell| {
            uses[x.symbols[cell.i - 1] as usize] == 2 || cells(from, before(number + 1)) > STRETCH
        });
        if !is_anchor {
            continue;
        }
        let to = before(number);
        let between = &kept[first..number];
        let has_change = !Cell::new(from.i + between.len(), from.j + between.len()).covers(to);
        // A line costs about as much to sketch as thirty cells do to fill.
        let cost = cells(from, to).saturating_add(30 * (to.i - from.i + to.j - from.j));
        if has_change && cells(from, to) <= STRETCH && cost <= budget.min(2 * STRETCH) {
            budget -= cost;
            best_path(strings, from, to, &mut pairs);
            scheduler.yield_now("Pairing like lines", number, kept.len()).await;
        } else {
            pairs.kept.extend(between);
        }
        pairs.kept.extend(kept.get(number));
        from = kept.get(number).copied().unwrap_or(corner);
        first = number + 1;
    }
    pairs
}
