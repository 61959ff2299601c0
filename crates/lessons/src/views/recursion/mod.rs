//! Plain recursion: one step for each call, and one for each return but a base case's.

mod branches;
mod tree;

use crate::cell::{Cell, CellExt};
use crate::lesson::beside::{self, Subject};
use crate::lesson::calls::{self, call};
use crate::lesson::{Explanation, Lesson, Operation, Outcome, Outline, Phase};
use crate::picture::{CellState, Detail, GAP, Line, Picture, Style, Viewport};
use crate::settings::Only;
use crate::table::{DpTable, LcsTable, Prompt, Reads};
use crate::text::{Notation, Text, Tone, brief, chip, count, strong};
use tree::Tree;

const LISTING: &str = "\
def lcs(i, j):
  if i == 0 or j == 0: return 0
  if X[i] == Y[j]:
    best = lcs(i-1, j-1) + 1
  else:
    best = max(lcs(i-1, j), lcs(i, j-1))
  return best";

pub struct Recursion {
    tree: Tree,
    /// The most often that any one cell is called.
    most: u64,
}

impl Recursion {
    pub fn new(table: LcsTable) -> Self {
        let tree = Tree::new(table);
        let most = tree.tally(tree.root().end).into_iter().max().unwrap_or(1);
        Self { tree, most }
    }

    fn calls(&self) -> u64 {
        self.tree.size(self.tree.table.corner()).calls
    }

    /// The cell that has been called most, leaving out base cases if there are others, and how often.
    fn busiest(&self, tally: &[u64]) -> (Cell, u64) {
        let table = &self.tree.table;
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
        let twins = match viewport.focus(tree.table.corner()) {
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

impl Lesson for Recursion {
    fn phases(&self) -> Vec<Phase> {
        let mut fork = self.tree.root();
        let steps = self.tree.root().end;
        let (names, first) = loop {
            match self.tree.children(fork)[..] {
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
        let table = &self.tree.table;
        let chain = self.tree.chain(step);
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
        let current = chain[chain.len() - 1];
        let caller = chain.iter().rev().nth(1).map(|caller| caller.cell);
        let cell = current.cell;
        let value = table.value(current.cell);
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
                        tree.first(cell),
                        chip(Tone::Hit, &value),
                        count(tree.size(cell).calls - 1, "more call")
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
            let lesson = match with_memo < self.calls() {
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
                strong(&count(self.calls(), "call")),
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
        let mut board = tree.table.board("How often each cell has been called", &state);
        board.spell = if viewport.whole { |count: i64| count.to_string() } else { brief };
        board.digits = brief(self.most.min(1000) as i64).len() as i32;
        let current = tree.chain(step).pop().map_or(tree.table.corner(), |call| call.cell);
        board.current = current;
        if step > 0 {
            board.visit(current, Tone::Write);
        }
        if step == self.steps() {
            // The counts that make the point are far from the last call.
            board.current = self.busiest(&tally).0;
        }
        if let Some(cell) = viewport.focus(tree.table.corner()) {
            board.blocks.push((cell, cell, Tone::Plain));
        }

        let (figure, (counts, panel)) = if room.is_wide() {
            let (figure, side) = room.cut_right((room.w * 3 / 10).clamp(200, 340), GAP);
            (
                figure,
                side.cut_top(
                    (side.h - 176).min(if tree.table.x.len() > 6 { side.h } else { side.w + 30 }),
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
            Only::Tree => picture.figures.push(branches::draw(tree, step, room, viewport)),
            Only::Table => picture.captioned_table(room, caption, &board, viewport),
            Only::Strings => {
                picture = beside::alone(
                    &tree.table,
                    Subject::Solved { cell: current, reads: true },
                    "This call’s strings",
                    room,
                )
            }
            _ if room.is_cramped() => {
                let (figure, foot) = room.cut_bottom(30, 2);
                picture.figures.push(branches::draw(tree, step, figure, viewport));
                picture.panel(foot, true, self.panel(step, &tally, viewport)[..2].into());
            }
            _ => {
                picture.figures.push(branches::draw(tree, step, figure, viewport));
                picture.panel(panel, false, self.panel(step, &tally, viewport));
                picture.captioned_table(counts, caption, &board, viewport);
            }
        }
        picture
    }

    fn log(&self, step: u64, _: Notation) -> [Text; 3] {
        let table = &self.tree.table;
        let chain = self.tree.chain(step);
        let current = chain[chain.len() - 1];
        let mut row = calls::log(table, current.cell);
        if step > current.start {
            row[2] = say!("return {} {}", table.arrow(current.cell), table.value(current.cell));
        } else if current.repeat {
            row[2] = say!("repeat");
        }
        row
    }

    fn operation(&self, step: u64) -> Option<Operation<'_>> {
        let current =
            self.tree.chain(step).pop().filter(|call| !call.cell.is_base() && step > 1)?;
        let name = call(current.cell);
        let cell = None;
        Some(if step == current.end {
            let hint = "A match returns its one call’s value plus 1. A mismatch returns the larger of its two.";
            Operation::Number(
                Prompt { words: say!("What does {} return?", name), hint, cell },
                self.tree.table.value(current.cell),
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
        Outcome { calls: Some(self.calls()), ..Outcome::of_length(self.tree.table.length() as u64) }
    }
}
