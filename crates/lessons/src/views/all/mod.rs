//! All answers: one step for each cell on an optimal path, one for each distinct answer, and two
//! that explain their number.

mod answers;
mod draw;

use answers::{Answers, capped};
use num_bigint::BigUint;

use crate::cell::{Arrow, Cell, CellExt, Path};
use crate::lesson::{Explanation, Lesson, Operation, Outcome, Outline, Phase};
use crate::picture::{Picture, Viewport};
use crate::table::{DpTable, LcsTable, Prompt, quote};
use crate::text::{Notation, Text, Tone, chip, strong};
use crate::work::Scheduler;

const SEARCH: &str = "\
def answers(i, j):
  if i == 0 or j == 0: return {ε}
  if X[i] == Y[j]:
    return answers(↖), each + X[i]
  if dp[↑] == dp[←]:
    return answers(↑) ∪ answers(←)
  return answers(the higher of ↑ and ←)";

const COUNT: &str = "\
def count(i, j):   # stored, like dp
  if i == 0 or j == 0: return 1
  if X[i] == Y[j]: return count(↖)
  c = 0
  if dp[↑] == dp[i][j]: c += count(↑)
  if dp[←] == dp[i][j]: c += count(←)
  if dp[↖] == dp[i][j]: c -= count(↖)
  return c";

/// The most answers that get a step of their own, and that the result lists.
const STEPPED: u64 = 1_000_000_000;
const LISTED: u64 = 100;

pub struct All {
    table: LcsTable,
    answers: Answers,
    /// The cells of the optimal paths, from the last back, and for each cell its step or 0.
    reached: Vec<Cell>,
    steps: Vec<u32>,
    paths: BigUint,
    /// The number of answers for each pair of prefixes, up to what a cell can hold.
    counts: Vec<Vec<i64>>,
    /// The first answers, as places in X.
    listed: Vec<Vec<usize>>,
    /// The first of those that more than one path spells.
    shared: Option<usize>,
}

enum SearchStep {
    Start,
    Reach(Cell),
    Answer(u64),
    TwoPaths,
    Count,
}

/// The two outermost paths of an answer, if it has more than one.
fn two_paths(table: &LcsTable, places: &[usize]) -> Option<[Path; 2]> {
    let paths = [Arrow::Up, Arrow::Left].map(|prefer| answers::path(table, places, prefer));
    (paths[0].corners(0..paths[0].moves) != paths[1].corners(0..paths[1].moves)).then_some(paths)
}

impl All {
    pub async fn new(table: LcsTable, scheduler: &Scheduler) -> Self {
        let answers = Answers::new(&table, scheduler).await;
        let cells = table.cells() as usize;
        let reached = table.on_best_paths().to_vec();
        let mut steps = vec![0; cells];
        // How many optimal paths come to each cell, and how many have ended.
        let mut arriving = vec![BigUint::ZERO; cells];
        let mut paths = BigUint::ZERO;
        *arriving.last_mut().unwrap_or(&mut paths) = BigUint::from(1_u8);
        for (before, &cell) in reached.iter().enumerate() {
            let here = std::mem::take(&mut arriving[table.rank(cell)]);
            steps[table.rank(cell)] = before as u32 + 1;
            for next in table.ways(cell).iter().map(|&arrow| cell.follow(arrow)) {
                let sum = if next.is_base() { &mut paths } else { &mut arriving[table.rank(next)] };
                *sum += &here;
            }
            if before % 4096 == 4095 {
                scheduler.yield_now("Following every path", before, reached.len()).await;
            }
        }
        let mut listed = Vec::new();
        for rank in 0..capped(&answers.total).min(LISTED) {
            listed.push(answers.nth(&table, rank));
            if cells > 2_000 {
                scheduler.yield_now("Listing the answers", rank as usize, LISTED as usize).await;
            }
        }
        let shared = listed.iter().position(|places| two_paths(&table, places).is_some());
        let cap = |count: &BigUint| capped(count).min(i64::MAX as u64) as i64;
        let counts = lcs_lab_core::answer_counts(&table.x.symbols, &table.y.symbols)
            .iter()
            .map(|row| row.iter().map(cap).collect())
            .collect();
        Self { table, answers, reached, steps, paths, counts, listed, shared }
    }

    fn stepped(&self) -> u64 {
        capped(&self.answers.total).min(STEPPED)
    }

    fn stage(&self, step: u64) -> SearchStep {
        match step.checked_sub(self.reached.len() as u64 + 1) {
            _ if step == 0 => SearchStep::Start,
            None => SearchStep::Reach(self.reached[step as usize - 1]),
            Some(rank) if rank < self.stepped() => SearchStep::Answer(rank),
            Some(rank) if rank == self.stepped() => SearchStep::TwoPaths,
            Some(_) => SearchStep::Count,
        }
    }

    fn answer(&self, rank: u64) -> Vec<usize> {
        self.listed
            .get(rank as usize)
            .cloned()
            .unwrap_or_else(|| self.answers.nth(&self.table, rank))
    }

    fn explain_reach(&self, cell: Cell) -> Explanation {
        let table = &self.table;
        let (up, left) = self.table.neighbours(cell);
        let next = |arrow| say!("answers({}, {})", cell.follow(arrow).i, cell.follow(arrow).j);
        let (sentence, formula, line) = match *table.ways(cell) {
            [Arrow::Diagonal] => (
                say!(
                    "{}. Every LCS of these prefixes ends with it, so the one way on is {}.",
                    table.comparison(cell, Tone::Match),
                    Arrow::Diagonal
                ),
                say!(
                    "{} + {}",
                    next(Arrow::Diagonal),
                    quote::symbol(&table.x, cell.i).toned(Tone::Match)
                ),
                3,
            ),
            [arrow] => (
                say!(
                    "{}. Above holds {} and left holds {}, so only {} keeps the length.",
                    table.comparison(cell, Tone::Write),
                    up,
                    left,
                    arrow
                ),
                next(arrow),
                6,
            ),
            _ => (
                say!(
                    "{}, and above and left both hold {}. This tie is a {}: both ways are optimal, so follow both.",
                    table.comparison(cell, Tone::Write),
                    up,
                    strong(&"fork")
                ),
                say!("{} ∪ {}", next(Arrow::Up), next(Arrow::Left)),
                5,
            ),
        };
        Explanation::new(say!("The ways out of {}", cell), sentence, formula, (0, line))
    }
}

/// "1 path", "about 1.2 × 10³⁰ paths".
fn counted(number: &BigUint, noun: &str) -> Text {
    say!(
        "{} {}{}",
        quote::large(&number.to_string()),
        noun,
        if *number == BigUint::from(1_u8) { "" } else { "s" }
    )
}

impl Lesson for All {
    fn phases(&self) -> Vec<Phase> {
        vec![
            Phase { name: "Follow every path", steps: self.reached.len() as u64 },
            Phase { name: "Each answer", steps: self.stepped() },
            Phase { name: "Count", steps: 2 },
        ]
    }

    fn outline(&self) -> Outline {
        Outline { log_heads: ["At", "Detail", "Outcome"], holds_counts: true, ..Outline::default() }
    }

    fn listings(&self, _: Notation) -> Vec<String> {
        vec![SEARCH.into(), COUNT.into()]
    }

    fn explain(&self, step: u64, _: Notation) -> Explanation {
        let table = &self.table;
        let total = &self.answers.total;
        let tally = say!("{}, {}", counted(&self.paths, "path"), counted(total, "answer"));
        match self.stage(step) {
            SearchStep::Start => Explanation::new(
                say!("One table, many answers"),
                say!(
                    "The table is full, and gives the length {}. Backtracking breaks each tie one way and finds one LCS. Going both ways finds them all.",
                    table.length()
                ),
                say!("Start with answers({}, {})", table.x.len(), table.y.len()),
                (0, 0),
            ),
            SearchStep::Reach(cell) => self.explain_reach(cell),
            SearchStep::Answer(rank) => {
                let places = self.answer(rank);
                let others = match two_paths(table, &places) {
                    Some(_) => "Other paths spell it too, but it counts once.",
                    None => "No other path drawn here spells it.",
                };
                let answer = quote::answer(&table.x, &places);
                let sentence = say!(
                    "This path keeps a {} wherever it moves {}, and so spells {}. {}",
                    table.noun(),
                    Arrow::Diagonal,
                    answer,
                    others
                );
                let empty = say!(
                    "The strings share no {}, so no path keeps anything. The only answer is the empty one, ε.",
                    table.noun()
                );
                let title = say!("Answer {} of {}", rank + 1, quote::large(&total.to_string()));
                Explanation::new(
                    title,
                    if places.is_empty() { empty } else { sentence },
                    tally,
                    (0, 1),
                )
            }
            SearchStep::TwoPaths => {
                let paths = self.shared.and_then(|rank| two_paths(table, &self.listed[rank]));
                let why = match paths
                    .is_some_and(|[a, b]| a.diagonals(a.moves) != b.diagonals(b.moves))
                {
                    true => say!(
                        "They take the same {}s from different places in the strings.",
                        table.noun()
                    ),
                    false => say!(
                        "Dropping a {} of X and then one of Y keeps the same as dropping them in the other order.",
                        table.noun()
                    ),
                };
                let sentence = match self.shared {
                    Some(rank) => say!(
                        "These two paths part at a fork, yet both spell {}. {}",
                        quote::answer(&table.x, &self.listed[rank]),
                        why
                    ),
                    None if self.paths == *total => {
                        say!("Here each answer has one path, but often it has several. {}", why)
                    }
                    None => say!("There are more paths than answers. {}", why),
                };
                Explanation::new(say!("Two paths can spell one answer"), sentence, tally, (0, 5))
            }
            SearchStep::Count => Explanation::new(
                say!("Done: {}", counted(total, "answer")),
                say!(
                    "Counting needs no list: each cell now shows its number of answers. A fork adds the counts above and to the left. If the diagonal has the same LCS length, its answers were added twice, so its count comes off."
                ),
                say!(
                    "count({}, {}) = {}",
                    table.x.len(),
                    table.y.len(),
                    chip(Tone::Match, &quote::large(&total.to_string()))
                ),
                (1, 7),
            ),
        }
    }

    fn draw(&self, step: u64, viewport: &Viewport) -> Picture {
        self.picture(step, viewport)
    }

    fn log(&self, step: u64, _: Notation) -> [Text; 3] {
        let table = &self.table;
        match self.stage(step) {
            SearchStep::Reach(cell) if table.is_tie(cell) => {
                [say!("{}", cell), table.condition(cell), say!("fork: ↑ and ←")]
            }
            SearchStep::Reach(cell) => {
                [say!("{}", cell), table.condition(cell), say!("only {}", table.arrow(cell))]
            }
            SearchStep::Answer(rank) => [
                say!("answer"),
                say!("{}", rank + 1),
                quote::symbols(&table.x, &self.answer(rank), quote::ANSWER),
            ],
            SearchStep::Count => {
                [say!("answers"), Text::default(), quote::large(&self.answers.total.to_string())]
            }
            SearchStep::Start | SearchStep::TwoPaths => {
                [say!("paths"), Text::default(), quote::large(&self.paths.to_string())]
            }
        }
    }

    fn operation(&self, step: u64) -> Option<Operation<'_>> {
        let SearchStep::Reach(cell) = self.stage(step) else { return None };
        let prompt = Prompt {
            words: say!("Does the path fork at {}?", cell),
            hint: "It forks only where the two symbols differ, and above and left hold the same value.",
            cell: Some(cell),
        };
        Some(Operation::Whether(prompt, self.table.is_tie(cell)))
    }

    fn result(&self) -> Outcome {
        let mut answers: Vec<String> = Vec::new();
        // A cluster can be the start of another, so whole answers may sort otherwise than symbols.
        for answer in self.listed.iter().map(|places| self.table.x.join(places)) {
            answers.insert(answers.partition_point(|other| *other < answer), answer);
        }
        Outcome {
            count: Some(self.answers.total.to_string()),
            answers: Some(answers),
            ..Outcome::of_length(self.table.length() as u64)
        }
    }
}
