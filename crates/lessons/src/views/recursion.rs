//! Plain recursion: one step for each call, and one for each return but a base case's.

use crate::cell::{Cell, CellExt};
use crate::input::shorten;
use crate::lesson::beside::{self, Subject};
use crate::lesson::call_tree::{self, Call, CallTree, Labels};
use crate::lesson::calls::{self, call};
use crate::lesson::{Explanation, Lesson, Operation, Outcome, Outline, Phase};
use crate::picture::{CellState, Detail, GAP, Line, Picture, Style, Viewport};
use crate::settings::Only;
use crate::table::{DpTable, LcsTable, Prompt, Read, Reads, quote};
use crate::text::{Notation, Text, Tone, brief, chip, count, strong};
use crate::work::Scheduler;

/// The most columns of a string that a call shows.
const SPELLED: usize = 8;

const LISTING: &str = "\
def lcs(i, j):
  if i == 0 or j == 0: return 0
  if X[i] == Y[j]:
    best = lcs(i-1, j-1) + 1
  else:
    best = max(lcs(i-1, j), lcs(i, j-1))
  return best";

pub struct Recursion {
    table: LcsTable,
    tree: CallTree,
    /// The most often that any one cell is called.
    most: u64,
}

impl Recursion {
    pub async fn new(table: LcsTable, scheduler: &Scheduler) -> Self {
        let tree = CallTree::new(&table, &[Read::Cell(table.corner())], scheduler).await;
        let tree = tree.expect("the view's limit keeps the calls below 2^53");
        let most = tree.tally(tree.steps()).into_iter().max().unwrap_or(1);
        Self { table, tree, most }
    }

    /// The cell that has been called most, leaving out base cases if there are others, and how often.
    fn busiest(&self, tally: &[u64]) -> (Cell, u64) {
        let table = &self.table;
        let called = |cell| (cell, tally[self.tree.slot(cell)]);
        let cells = (1..=table.cells()).map(|step| called(table.filled_at(step)));
        cells
            .fold(called(table.corner()), |most, other| if other.1 > most.1 { other } else { most })
    }

    fn panel(&self, step: u64, tally: &[u64], viewport: &Viewport) -> Vec<Line> {
        let tree = &self.tree;
        let calls = tally.iter().sum::<u64>();
        let total = match calls {
            ..100_000_000 => {
                Line::counter(Tone::Plain, calls, say!(if calls == 1 { "call" } else { "calls" }))
            }
            _ => Line::new(Style::Item, strong(&count(calls, "call"))),
        };
        let twins = match viewport.focus(self.table.corner()) {
            Some(cell) => Line::note(say!(
                "{}: called {}",
                strong(&call(cell)),
                count(tally[tree.slot(cell)], "time")
            )),
            None if step == self.steps() => {
                let (cell, times) = self.busiest(tally);
                Line::note(say!(
                    "Most called, base cases aside: {}, {}",
                    call(cell),
                    count(times, "time")
                ))
            }
            None => Line::note(say!("Select a call to light its twins.")),
        };
        vec![
            total,
            Line::note(say!("With a memo: {}", tree.calls_with_memo(step))),
            Line::switch("Grey out what a memo cuts", Detail::Cut, viewport),
            Line::switch("Label calls with strings", Detail::Strings, viewport),
            twins,
        ]
    }
}

/// No call of this recurrence lies outside its table.
fn cell_of(call: Call) -> Cell {
    call.cell.unwrap_or_default()
}

/// Calls by their lengths, or if they are `spelled` by their strings.
struct Prefixes<'a> {
    table: &'a LcsTable,
    spelled: bool,
}

impl Labels for Prefixes<'_> {
    fn name(&self, made: Call) -> Text {
        call(cell_of(made))
    }

    fn value(&self, call: Call) -> String {
        self.table.value(cell_of(call)).to_string()
    }

    fn lines(&self, call: Call) -> Vec<String> {
        let Cell { i, j } = cell_of(call);
        let spell = |(string, length)| {
            let room = if length > SPELLED { SPELLED - 1 } else { SPELLED };
            shorten(&quote::lit_prefix(string, length, &[], room).0[0].text, SPELLED + 1)
        };
        match self.spelled {
            true => [(&self.table.x, i), (&self.table.y, j)].map(spell).into(),
            false => vec![format!("{i},{j}")],
        }
    }

    fn room(&self) -> (i32, bool) {
        let LcsTable { x, y, .. } = self.table;
        let longest = x.len().max(y.len());
        let width = match self.spelled {
            true if x.widest.max(y.widest) > 1 => 18 + 7 * SPELLED as i32,
            true => 18 + 7 * longest.clamp(3, SPELLED) as i32,
            false if longest < 10 => 36,
            false => 48,
        };
        (width, self.spelled)
    }
}

impl Lesson for Recursion {
    fn phases(&self) -> Vec<Phase> {
        let mut fork = self.tree.root();
        let steps = self.tree.root().end;
        let (names, first) = loop {
            match self.tree.children(fork).collect::<Vec<_>>()[..] {
                [] => break (["Calls", "Returns"], fork.end),
                [only] => fork = only,
                [up, ..] => break (["First branch ↑", "Second branch ←"], up.end),
            }
        };
        vec![Phase { name: names[0], steps: first }, Phase { name: names[1], steps: steps - first }]
    }

    fn outline(&self) -> Outline {
        Outline { least_height: 380, holds_counts: true, ..Outline::default() }
    }

    fn listings(&self, _: Notation) -> Vec<String> {
        vec![LISTING.into()]
    }

    fn explain(&self, step: u64, _: Notation) -> Explanation {
        let tree = &self.tree;
        let table = &self.table;
        if step == 0 {
            let sentence = say!(
                "The call {} gives the LCS length of the first i {}s of X and the first j of Y. It compares the last two and asks smaller calls, down to the empty prefix ε. It remembers nothing.",
                strong(&"lcs(i, j)"),
                table.noun()
            );
            return Explanation::new(
                say!("Ask a smaller question"),
                sentence,
                say!("Start with {}", call(table.corner())),
                (0, 0),
            );
        }
        let current = tree.current(step);
        let (cell, caller) = (cell_of(current), current.caller);
        let value = table.value(cell);
        let (kind, mut sentence, outcome, line) = if cell.is_base() {
            ("Base case", calls::base_case(cell, caller), chip(Tone::Write, &value), 1)
        } else if step == current.end {
            let sentence = say!(
                "{}. It returns {} {}.",
                calls::outcome(table, cell, Notation::Dp),
                value,
                calls::handover(caller)
            );
            ("Return", sentence, table.recurrence(cell), 6)
        } else {
            let (kind, sentence) = match current.repeat {
                true => (
                    "Repeat",
                    say!(
                        "Step {} made this same call, but nothing was kept. Finding its {} again takes {}.",
                        tree.first(cell).map_or(0, |[start, _]| start),
                        chip(Tone::Hit, &value),
                        count(tree.size(current).calls - 1, "more call")
                    ),
                ),
                false => ("New call", say!("{}.", calls::plan(table, cell, Notation::Dp))),
            };
            (kind, sentence, calls::expansion(table, cell), if table.matches(cell) { 3 } else { 5 })
        };
        let mut title = say!("{}: {}", kind, table.prefixes(cell, Notation::Dp));
        if step == self.steps() && !cell.is_base() {
            title = say!("Done: the LCS has length {}", value);
            let with_memo = tree.calls_with_memo(step);
            let lesson = match with_memo < self.tree.calls() {
                true => say!("Remembering answers would leave {}", count(with_memo, "call")),
                false => {
                    say!(
                        "A memo would save nothing here, but with more mismatches the repeats grow exponentially"
                    )
                }
            };
            sentence = say!(
                "The first call returns {}. That took {}, for a table of {}. {}.",
                value,
                strong(&count(self.tree.calls(), "call")),
                count(table.cells(), "cell"),
                lesson
            );
        }
        Explanation::new(title, sentence, say!("{} = {}", call(cell), outcome), (0, line))
    }

    fn draw(&self, step: u64, viewport: &Viewport) -> Picture {
        let tree = &self.tree;
        let room = viewport.room;
        let tally = self.tree.tally(step);
        let state = |cell| match tally[tree.slot(cell)] {
            0 => CellState::EMPTY,
            calls if cell.is_base() => CellState::new(calls as i64, Tone::Quiet),
            calls => CellState::new(calls as i64, if calls > 1 { Tone::Hit } else { Tone::Plain }),
        };
        let mut board = self.table.board("How often each cell has been called", &state);
        board.spell = if viewport.whole { |count: i64| count.to_string() } else { brief };
        board.digits = brief(self.most.min(1000) as i64).len() as i32;
        let current = cell_of(tree.current(step));
        let labels = Prefixes { table: &self.table, spelled: viewport.shows(Detail::Strings) };
        let branches = |room| call_tree::draw(tree, &labels, step, room, viewport).figure;
        board.current = current;
        if step > 0 {
            board.visit(current, Tone::Write);
        }
        if step == self.steps() {
            // The counts that make the point are far from the last call.
            board.current = self.busiest(&tally).0;
        }
        if let Some(cell) = viewport.focus(self.table.corner()) {
            board.blocks.push((cell, cell, Tone::Plain));
        }

        let (figure, (counts, panel)) = if room.is_wide() {
            let (figure, side) = room.cut_right((room.w * 3 / 10).clamp(200, 340), GAP);
            (
                figure,
                side.cut_top(
                    (side.h - 176).min(if self.table.x.len() > 6 { side.h } else { side.w + 30 }),
                    8,
                ),
            )
        } else {
            let (figure, foot) = room.cut_bottom(176, 2);
            (figure, foot.cut_left(foot.w * 44 / 100, 8))
        };
        let mut picture = Picture::new(&[
            (Tone::Write, "This call"),
            (Tone::Path, "Waiting"),
            (Tone::Hit, "Repeat"),
        ]);
        let caption = Line::label("Times called");
        match viewport.only {
            Only::Tree => picture.figures.push(branches(room)),
            Only::Table => picture.captioned_table(room, caption, &board, viewport),
            Only::Strings => {
                picture = beside::alone(
                    &self.table,
                    Subject::Solved { cell: current, reads: true },
                    "This call’s strings",
                    room,
                )
            }
            _ if room.is_cramped() => {
                let (figure, foot) = room.cut_bottom(30, 2);
                picture.figures.push(branches(figure));
                picture.panel(foot, true, self.panel(step, &tally, viewport)[..2].into());
            }
            _ => {
                picture.figures.push(branches(figure));
                picture.panel(panel, false, self.panel(step, &tally, viewport));
                picture.captioned_table(counts, caption, &board, viewport);
            }
        }
        picture
    }

    fn log(&self, step: u64, _: Notation) -> [Text; 3] {
        let table = &self.table;
        let current = self.tree.current(step);
        let cell = cell_of(current);
        let mut row = calls::log(table, cell);
        if step > current.start {
            row[2] = say!("return {} {}", table.arrow(cell), table.value(cell));
        } else if current.repeat {
            row[2] = say!("repeat");
        }
        row
    }

    fn operation(&self, step: u64) -> Option<Operation<'_>> {
        let current = Some(self.tree.current(step)).filter(|call| !call.is_base() && step > 1)?;
        let name = call(cell_of(current));
        let cell = None;
        Some(if step == current.end {
            let hint = "A match returns its one call’s value plus 1. A mismatch returns the larger of its two.";
            Operation::Number(
                Prompt { words: say!("What does {} return?", name), hint, cell },
                self.table.value(cell_of(current)),
            )
        } else {
            let hint =
                "Look for the same pair in the tree so far, or at its count in the small table.";
            Operation::Whether(
                Prompt {
                    words: say!("The next call is {}. Has it been made before?", name),
                    hint,
                    cell,
                },
                current.repeat,
            )
        })
    }

    fn result(&self) -> Outcome {
        Outcome {
            calls: Some(self.tree.calls() as f64),
            ..Outcome::of_length(self.table.length() as u64)
        }
    }
}
