//! Brute force: one step for each subsequence of the shorter string, the shortest first, and
//! one that returns to the best.

mod growth;
mod search;

use crate::cell::Symbol;
use crate::input::Sequence;
use crate::lesson::{Explanation, Lesson, Operation, Outcome, Outline, Phase};
use crate::picture::{GAP, Line, Picture, Style, Viewport};
use crate::settings::Only;
use crate::table::{Prompt, quote};
use crate::text::{Notation, Text, Tone, chip, count, raised};
use crate::work::Scheduler;

const LISTING: &str = "\
best = ε
for each subsequence sub of the shorter:
  for each symbol of sub, in order:
    seek it in the other, after the last
    if it is not there: try the next sub
  sub is common
  if sub is longer than best: best = sub
return best";

/// A subsequence is a mask with a bit for each place, the first place highest.
pub struct BruteForce {
    short: Sequence,
    long: Sequence,
    /// For each place of the shorter string, where the longer has its symbol.
    places: Vec<Vec<u32>>,
    /// The subsequences in the order that they are tried.
    order: Vec<u32>,
    /// How many are common, after each step.
    common: Vec<u32>,
    /// The step that first finds a common one of each length.
    records: Vec<u64>,
    work: growth::Work,
}

/// One subsequence, and how far the search for it gets.
struct Attempt {
    picked: Vec<usize>,
    /// Where the longer string has its first symbols. If that is all of them, it is common.
    found: Vec<usize>,
}

impl Attempt {
    /// The place of the first symbol that was not found.
    fn missing(&self) -> Option<usize> {
        self.picked.get(self.found.len()).copied()
    }
}

/// The first of the ascending `places` that lies after `last`.
fn next_after(places: &[u32], last: u32) -> Option<u32> {
    places.get(places.partition_point(|&place| place <= last)).copied()
}

impl BruteForce {
    pub async fn new(x: Sequence, y: Sequence, scheduler: &Scheduler) -> Self {
        const TASK: &str = "Trying every subsequence";
        let work = growth::Work::of(&x.symbols, &y.symbols, scheduler).await;
        let (short, long) = if x.len() <= y.len() { (x, y) } else { (y, x) };
        let k = short.len();
        let total = 1_usize << short.len();
        // Equal symbols share the list of the first of them.
        let first = |symbol: Symbol| short.symbols.iter().position(|&other| other == symbol);
        let mut places = vec![Vec::new(); k];
        scheduler
            .in_slices(TASK, long.len(), |part| {
                for at in part {
                    first(long.symbols[at]).inspect(|&list| places[list].push(at as u32 + 1));
                }
            })
            .await;
        let lists: Vec<_> = short.symbols.iter().filter_map(|&symbol| first(symbol)).collect();

        // A search ends one symbol on from where that of the same subsequence less its last ends.
        let mut ends = vec![0_u32; total];
        let mut sizes = vec![0; k + 2];
        scheduler
            .in_slices(TASK, total, |masks| {
                for mask in masks {
                    sizes[mask.count_ones() as usize + 1] += 1;
                    if mask > 0 {
                        let list = &places[lists[k - 1 - mask.trailing_zeros() as usize]];
                        ends[mask] = next_after(list, ends[mask & (mask - 1)]).unwrap_or(u32::MAX);
                    }
                }
            })
            .await;
        for length in 1..sizes.len() {
            sizes[length] += sizes[length - 1];
        }
        let mut order = vec![0; total];
        scheduler
            .in_slices(TASK, total, |part| {
                for mask in part.map(|at| total - 1 - at) {
                    let slot = &mut sizes[mask.count_ones() as usize];
                    order[*slot] = mask as u32;
                    *slot += 1;
                }
            })
            .await;
        let mut common = vec![0];
        let mut records = Vec::new();
        scheduler
            .in_slices(TASK, total, |part| {
                for at in part {
                    let is_common = ends[order[at] as usize] != u32::MAX;
                    common.push(common[at] + u32::from(is_common));
                    if is_common && order[at].count_ones() as usize == records.len() {
                        records.push(at as u64 + 1);
                    }
                }
            })
            .await;
        Self { short, long, places, order, common, records, work }
    }

    fn total(&self) -> u64 {
        self.order.len() as u64
    }

    fn attempt(&self, step: u64) -> Attempt {
        if step > self.total() {
            return self.best(step);
        }
        let k = self.short.len();
        let mask = if step == 0 { 0 } else { self.order[step as usize - 1] };
        let picked: Vec<_> = (1..=k).filter(|place| mask >> (k - place) & 1 == 1).collect();
        let mut found = Vec::new();
        for place in &picked {
            let symbols = &self.short.symbols;
            let list = symbols.iter().position(|&symbol| symbol == symbols[place - 1]).unwrap_or(0);
            let Some(at) =
                next_after(&self.places[list], found.last().map_or(0, |&last| last as u32))
            else {
                break;
            };
            found.push(at as usize);
        }
        Attempt { picked, found }
    }

    /// The best that has been found by `step`.
    fn best(&self, step: u64) -> Attempt {
        self.attempt(self.records.iter().rfind(|&&record| record <= step).copied().unwrap_or(0))
    }

    fn spelled(&self, attempt: &Attempt, tone: Tone) -> Text {
        chip(tone, &quote::symbols(&self.short, &attempt.picked, 20))
    }

    fn is_record(&self, step: u64) -> bool {
        step > 1 && self.records.contains(&step)
    }
}

impl Lesson for BruteForce {
    fn phases(&self) -> Vec<Phase> {
        let found = self.records[self.records.len() - 1];
        vec![
            Phase { name: "Find longer ones", steps: found },
            Phase { name: "Rule out", steps: self.total() + 1 - found },
        ]
    }

    fn outline(&self) -> Outline {
        Outline {
            log_heads: ["Picked", "Search", "Outcome"],
            least_height: 380,
            ..Outline::default()
        }
    }

    fn listings(&self, _: Notation) -> Vec<String> {
        vec![LISTING.into()]
    }

    fn explain(&self, step: u64, _: Notation) -> Explanation {
        let short = &self.short;
        let long = &self.long;
        let noun = self.short.unit.noun();
        let total = self.total();
        let choices = say!("2{} = {}", raised(short.len()), count(total, "subsequence"));
        if step == 0 {
            let sentence = say!(
                "A subsequence keeps some {}s of a string, in order. Each {} of {} is either kept or not, so try every choice, the shortest first, and look for it in {}.",
                noun,
                noun,
                short.name,
                long.name
            );
            return Explanation::new(say!("The slow, sure way"), sentence, choices, (0, 0));
        }
        let attempt = self.attempt(step);
        let best = self.best(step);
        let answer = quote::answer(short, &best.picked);
        if step > total {
            let sentence = say!(
                "Nothing is left to try, so the best, {}, is an LCS. It took {}, and one more {} in both strings would double that.",
                answer,
                choices,
                noun
            );
            return Explanation::new(
                say!("Done: the LCS has length {}", best.picked.len()),
                sentence,
                say!("An LCS is {}", answer),
                (0, 7),
            );
        }
        let (sentence, line) = match (attempt.missing(), attempt.found.last()) {
            _ if step == 1 => (
                say!(
                    "Pick nothing. The empty subsequence ε is in every string, so it is the best so far."
                ),
                5,
            ),
            (Some(place), last) => {
                let symbol = quote::symbol(short, place).toned(Tone::Read);
                let lack = match last {
                    Some(&last) => say!(
                        "After the {} at place {}, {} has no {}",
                        quote::symbol(long, last).toned(Tone::Match),
                        last as u64,
                        long.name,
                        symbol
                    ),
                    None => say!("{} has no {}", long.name, symbol),
                };
                (say!("{}, so {} is not common.", lack, self.spelled(&attempt, Tone::Plain)), 4)
            }
            (None, _) => {
                let verdict = if self.is_record(step) {
                    "It is the longest so far"
                } else {
                    "But it does not beat the best"
                };
                (
                    say!(
                        "{} has {} in this order too, so it is common. {}.",
                        long.name,
                        self.spelled(&attempt, Tone::Match),
                        verdict
                    ),
                    5 + usize::from(self.is_record(step)),
                )
            }
        };
        let title = say!("Subsequence {} of {}", step, total);
        let formula = say!("best = {}, of length {}", answer, best.picked.len());
        Explanation::new(title, sentence, formula, (0, line))
    }

    fn draw(&self, step: u64, viewport: &Viewport) -> Picture {
        let room = viewport.room;
        let best = self.best(step);
        let tried = step.min(self.total());
        let mut picture = Picture::new(&[
            (Tone::Write, "Picked"),
            (Tone::Match, "Found"),
            (Tone::Read, "Searched in vain"),
        ]);
        if viewport.only == Only::Chart {
            return Picture { figures: vec![growth::draw(&self.work, room)], ..Picture::default() };
        }
        let tally = say!(
            "{} of {} tried, {} common",
            tried,
            self.total(),
            u64::from(self.common[tried as usize])
        );
        let lines = vec![
            Line::label(if step == self.steps() { "LCS" } else { "Best so far" }),
            quote::answer_line(&self.short, &best.picked, 0),
            Line::note(tally),
            Line::meter(Tone::Plain, tried, self.total(), Text::default()),
            Line::new(Style::Hint, self.work.describe()),
        ];
        if viewport.only == Only::Strings || (room.w < 560 && room.h < 330) {
            let (top, foot) = room.cut_bottom(50, 2);
            picture.figures.push(search::draw(self, step, top));
            picture.panel(foot.centre(foot.w.min(360), foot.h), true, lines[..3].into());
            return picture;
        }
        let (top, rest) =
            room.cut_top((room.h * 44 / 100).min(300), if room.is_wide() { GAP } else { 2 });
        let (panel, chart) = if room.is_wide() {
            rest.cut_left(if self.short.len() > 14 { 200 } else { 170 }, GAP)
        } else {
            rest.cut_top(50, 2)
        };
        picture.figures = vec![search::draw(self, step, top), growth::draw(&self.work, chart)];
        picture.panel(panel, !room.is_wide(), lines);
        picture
    }

    fn log(&self, step: u64, _: Notation) -> [Text; 3] {
        let attempt = self.attempt(step);
        let (search, outcome) = match attempt.missing() {
            Some(place) => (say!("fails at {}", quote::brief(&self.short, place)), "no"),
            None if step > self.total() => (Text::default(), "the LCS"),
            None => (say!("found"), if self.is_record(step) { "new best" } else { "common" }),
        };
        [quote::symbols(&self.short, &attempt.picked, quote::SHORT), search, say!(outcome)]
    }

    fn operation(&self, step: u64) -> Option<Operation<'_>> {
        let attempt = Some(self.attempt(step))
            .filter(|attempt| attempt.picked.len() > 1 && step <= self.total())?;
        let prompt = Prompt {
            words: say!(
                "Next is {}. Is it a subsequence of {} too?",
                self.spelled(&attempt, Tone::Write),
                self.long.name
            ),
            hint: "Go along the longer string once, from the left, ticking off each symbol in turn. You may not go back.",
            cell: None,
        };
        Some(Operation::Whether(prompt, attempt.missing().is_none()))
    }

    fn result(&self) -> Outcome {
        let best = self.best(u64::MAX);
        if self.short.name == "X" {
            Outcome::of_lcs(&self.short, &best.picked)
        } else {
            Outcome::of_lcs(&self.long, &best.found)
        }
    }
}
