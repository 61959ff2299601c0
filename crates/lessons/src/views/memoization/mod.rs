//! Memoization: one step for each call and one for each cell solved, then the backtracking moves.

use std::sync::Arc;

mod trace;

use trace::{Event, MemoTrace, Moment};

use crate::cell::Cell;
use crate::lesson::backtrack::{self, Backtrack};
use crate::lesson::beside::{self, Subject};
use crate::lesson::calls::{self, call};
use crate::lesson::inspect::Inspection;
use crate::lesson::table::Table;
use crate::lesson::{Explanation, Lesson, MemoCounts, Operation, Outcome, Phase, inspect};
use crate::picture::{Board, CellState, Flow, Line, Picture, Style, Trail, Viewport, fits_whole};
use crate::text::{Text, Tone, chip, count, strong};
use crate::work::Scheduler;

const LISTING: &str = "\
def lcs(i, j):
  if i == 0 or j == 0: return 0
  if memo[i][j] is known: return memo[i][j]
  if X[i] == Y[j]:
    best = lcs(i-1, j-1) + 1
  else:
    best = max(lcs(i-1, j), lcs(i, j-1))
  memo[i][j] = best; return best";

/// Lines of that listing, counting from 0.
pub const BASE_LINE: usize = 1;
pub const HIT_LINE: usize = 2;
pub const MATCH_LINE: usize = 4;
pub const MISMATCH_LINE: usize = 6;
pub const STORE_LINE: usize = 7;

const LEGEND: &[(Tone, &str)] = &[
    (Tone::Write, "This call"),
    (Tone::Path, "Call stack"),
    (Tone::Read, "Reading"),
    (Tone::Hit, "Memo hit"),
];

/// The height of the panel without the calls that it lists, and of each of those.
const COUNTS: i32 = 92;
const LISTED: i32 = 22;

pub struct Memoization {
    pub table: Table,
    pub trace: MemoTrace,
}

impl Memoization {
    pub async fn new(table: Table, scheduler: &Scheduler) -> Self {
        let trace = MemoTrace::record(&table, scheduler).await;
        Self { table, trace }
    }

    fn backtrack(&self) -> Backtrack<'_> {
        Backtrack { table: &self.table, store: "memo" }
    }

    /// The backtracking moves made by `step`, once they have begun.
    fn moves(&self, step: u64) -> Option<usize> {
        let calling = self.trace.end.step;
        (step > calling).then(|| (step - calling) as usize)
    }

    pub fn known_from(&self, cell: Cell) -> Option<u64> {
        self.trace.known_from(&self.table, cell)
    }

    fn explain_call(&self, moment: &Moment) -> Explanation {
        let table = &self.table;
        let cell = moment.cell;
        let caller = (cell != table.corner()).then_some(moment.caller);
        let value = table.value(cell);
        let handover = calls::handover(caller);
        let (kind, sentence, outcome, line) = match moment.event {
            Event::Enter => (
                "First visit",
                match caller {
                    Some(_) => say!(
                        "The memo has nothing for this call yet. {}.",
                        calls::plan(table, cell)
                    ),
                    None => say!(
                        "The call {} gives the LCS length of the first i {}s of X and the first j of Y. {}.",
                        strong(&"lcs(i, j)"),
                        table.noun(),
                        calls::plan(table, cell)
                    ),
                },
                calls::expansion(table, cell),
                if table.matches(cell) { MATCH_LINE } else { MISMATCH_LINE },
            ),
            Event::Base => {
                ("Base case", calls::base_case(cell, caller), chip(Tone::Write, &value), BASE_LINE)
            }
            Event::Hit => (
                "Memo hit",
                say!(
                    "Step {} already solved {}. The memo hands its {} {}, and no work is done twice.",
                    self.known_from(cell).unwrap_or(0),
                    table.prefixes(cell),
                    chip(Tone::Hit, &value),
                    handover
                ),
                say!("{} = {}", self.backtrack().name(cell), chip(Tone::Hit, &value)),
                HIT_LINE,
            ),
            Event::Solve => {
                let why = calls::outcome(table, cell);
                let sentence = say!(
                    "{}. The memo stores {}, and the call returns it {}.",
                    why,
                    value,
                    handover
                );
                ("Return", sentence, table.recurrence(cell), STORE_LINE)
            }
        };
        Explanation {
            title: say!("{}: {}", kind, table.prefixes(cell)),
            sentence,
            formula: say!("{} = {}", call(cell), outcome),
            code: (0, line),
            keys: "",
        }
    }

    /// The calls that are waiting at `moment`.
    pub fn chain(&self, moment: &Moment) -> Trail {
        let path = Arc::new(self.trace.stack(&self.table, moment));
        Trail { moves: 0..path.moves, path, tone: Tone::Path, matched: Tone::Path }
    }

    /// Draws the chain of calls, and lists it with the innermost first, in up to `most` lines.
    fn draw_call(&self, board: &mut Board, moment: &Moment, lines: &mut Vec<Line>, most: usize) {
        let chain = self.chain(moment);
        let stack = chain.path.clone();
        let tone = if moment.event == Event::Hit { Tone::Hit } else { Tone::Write };
        board.visit(moment.cell, tone);
        if moment.event == Event::Solve {
            self.table.show_writing(board, moment.cell);
        }
        let cell = moment.cell;
        let value = self.table.value(moment.cell).to_string();
        if stack.moves > 0 {
            board.flows.push(match (moment.event, moment.caller) {
                (Event::Enter, caller) => Flow::Call { caller, cell, answer: None },
                (Event::Base | Event::Hit, caller) => {
                    Flow::Call { caller, cell, answer: Some((value, tone)) }
                }
                (Event::Solve, caller) => Flow::Return { cell, caller, value },
            });
        }
        let depth = stack.moves + 1;
        lines.push(Line::new(Style::Label, say!("Call stack, {} deep", depth as u64)));
        let outcome = match moment.event {
            Event::Enter => Text::default(),
            _ => say!(" = {}", self.table.value(moment.cell)),
        };
        lines.push(Line::new(Style::Item, chip(tone, &say!("{}{}", call(moment.cell), outcome))));
        let listed = if depth > most { most - 2 } else { stack.moves };
        for number in (stack.moves - listed..stack.moves).rev() {
            let (cell, arrow) = stack.nth(number);
            lines.push(Line::new(Style::Item, chip(Tone::Path, &say!("{} {}", call(cell), arrow))));
        }
        if listed < stack.moves {
            lines.push(Line::note(say!("and {} more", (stack.moves - listed) as u64)));
        }
        board.trails.push(chain);
    }
}

/// "45 calls, 11 memo hits".
pub fn calls_and_hits(calls: u64, hits: u64) -> Text {
    say!("{}, {}", count(calls, "call"), count(hits, "memo hit"))
}

impl Lesson for Memoization {
    fn phases(&self) -> Vec<Phase> {
        vec![
            Phase { name: "Call and remember", steps: self.trace.end.step },
            self.backtrack().phase(),
        ]
    }

    fn listings(&self) -> Vec<String> {
        vec![LISTING.into(), self.backtrack().listing()]
    }

    fn explain(&self, step: u64) -> Explanation {
        let table = &self.table;
        if step == 0 {
            return Explanation {
                title: say!("The same table, starting from the whole problem"),
                sentence: say!(
                    "{} This method asks smaller and smaller questions, and a {} stores each answer, so that none is worked out twice.",
                    beside::definition(table),
                    strong(&"memo")
                ),
                ..Explanation::default()
            };
        }
        let Some(moves) = self.moves(step) else {
            return self.explain_call(&self.trace.at(step));
        };
        let end = &self.trace.end;
        let cost = say!(
            "It took {} of {} and {}: at worst O(mn) time and space.",
            end.cells,
            count(table.cells(), "cell"),
            count(end.calls, "call")
        );
        self.backtrack().explain(moves, cost)
    }

    fn draw(&self, step: u64, viewport: &Viewport) -> Picture {
        let table = &self.table;
        let moment = self.trace.at(step);
        let moves = self.moves(step);
        let known = |cell| self.known_from(cell).filter(|&from| from <= step);
        let inspected = viewport.focus(table.corner()).and_then(|cell| Some((cell, known(cell)?)));
        let state = |cell| match known(cell) {
            Some(_) => table.solved(cell, false),
            None => CellState::EMPTY,
        };
        let mut board = table.board("The memo", &state);
        board.notation = viewport.notation;
        let mut legend = LEGEND;
        let mut lines = vec![
            Line::counter(Tone::Plain, moment.cells, say!("of {}", count(table.cells(), "cell"))),
            Line::note(calls_and_hits(moment.calls, moment.hits)),
        ];
        let mut subject = Subject::Example;
        let mut below = COUNTS;
        if let Some(moves) = moves {
            (legend, lines) = self.backtrack().draw(&mut board, moves);
            subject = Subject::Path(moves);
            below = backtrack::HEIGHT + 40;
            let work = say!(
                "{}, {}",
                count(moment.cells, "cell"),
                calls_and_hits(moment.calls, moment.hits)
            );
            lines.push(Line::new(Style::Hint, work));
        } else if step > 0 {
            // A window shares the column with its overview.
            let share = if fits_whole(&board, viewport.room.cut_right(230, 0).0) { 1 } else { 2 };
            let most = ((viewport.room.h / share - 140 - COUNTS) / LISTED).max(2);
            self.draw_call(&mut board, &moment, &mut lines, most as usize);
            below += most * LISTED;
            subject = match moment.event {
                Event::Enter => Subject::Open(moment.cell),
                _ => Subject::Solved { cell: moment.cell, reads: false },
            };
        } else {
            board.current = table.corner();
            lines.push(Line::hint("Cells that no call asks for stay empty."));
        }
        if let Some((cell, written)) = inspected {
            legend = inspect::LEGEND;
            lines = Inspection::draw(table, &mut board, cell).lines(written, viewport);
            subject = Subject::Solved { cell, reads: true };
            below = inspect::HEIGHT;
        }
        let mut picture = Picture::new(legend);
        beside::arrange(&mut picture, table, &board, subject, (lines, below), viewport);
        picture
    }

    fn log(&self, step: u64) -> [Text; 3] {
        if let Some(moves) = self.moves(step) {
            return self.backtrack().log(moves);
        }
        let table = &self.table;
        let Moment { event, cell, .. } = self.trace.at(step);
        let (condition, choice) = match event {
            Event::Enter | Event::Base => return calls::log(table, cell),
            Event::Hit => (say!("in memo"), say!("hit: return {}", table.value(cell))),
            Event::Solve => (table.condition(cell), say!("store {}", table.transition(cell))),
        };
        [call(cell), condition, choice]
    }

    fn operation(&self, step: u64) -> Option<Operation<'_>> {
        if let Some(moves) = self.moves(step) {
            return Some(Operation::Move(&self.table, self.table.path.nth(moves - 1).0));
        }
        let Moment { event, cell, .. } = self.trace.at(step);
        match event {
            Event::Base => None,
            Event::Solve => Some(Operation::Return(&self.table, cell)),
            Event::Enter | Event::Hit => {
                (step > 1).then_some(Operation::Call(cell, event == Event::Hit))
            }
        }
    }

    fn result(&self) -> Outcome {
        let end = &self.trace.end;
        let memo = MemoCounts { cells: end.cells, calls: end.calls, hits: end.hits };
        Outcome { memo: Some(memo), ..self.table.result() }
    }
}
