//! Memoization: one step for each call and one for each cell solved, then the backtracking moves.

use std::sync::Arc;

mod trace;

use trace::{Event, MemoTrace, Moment};

use crate::cell::Cell;
use crate::lesson::backtrack::Backtrack;
use crate::lesson::calls::{self, call};
use crate::lesson::table::Table;
use crate::lesson::{Explanation, Lesson, MemoCounts, Operation, Outcome, Phase, inspect};
use crate::picture::{Aside, Board, CellState, Line, Picture, Style, Trail, Viewport};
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

const LEGEND: &[(Tone, &str)] = &[
    (Tone::Write, "This call"),
    (Tone::Path, "Call stack"),
    (Tone::Read, "Reading"),
    (Tone::Hit, "Memo hit"),
];

/// The deepest stack that the panel lists whole.
const LISTED: usize = 14;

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
        let (table, cell) = (&self.table, moment.cell);
        let caller = (cell != table.corner()).then_some(moment.caller);
        let (value, handover) = (table.value(cell), calls::handover(caller));
        let (kind, sentence, outcome, line) = match moment.event {
            Event::Enter => (
                "First visit",
                say!("The memo has nothing for this call yet. {}.", calls::plan(table, cell)),
                calls::expansion(table, cell),
                if table.matches(cell) { 4 } else { 6 },
            ),
            Event::Base => {
                ("Base case", calls::base_case(cell, caller), chip(Tone::Write, &value), 1)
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
                2,
            ),
            Event::Solve => {
                let why = calls::outcome(table, cell);
                let sentence = say!(
                    "{}. The memo stores {}, and the call returns it {}.",
                    why,
                    value,
                    handover
                );
                ("Return", sentence, table.recurrence(cell), 7)
            }
        };
        Explanation {
            title: say!("{}: {}", kind, table.prefixes(cell)),
            sentence,
            formula: say!("{} = {}", call(cell), outcome),
            code: (0, line),
        }
    }

    /// Draws the chain of calls, and lists it with the innermost first.
    fn draw_call(&self, board: &mut Board, moment: &Moment, lines: &mut Vec<Line>) {
        let stack = Arc::new(self.trace.stack(&self.table, moment));
        let tone = if moment.event == Event::Hit { Tone::Hit } else { Tone::Write };
        board.visit(moment.cell, tone);
        if moment.event == Event::Solve {
            self.table.show_writing(board, moment.cell);
        }
        let depth = stack.moves + 1;
        lines.push(Line::new(Style::Label, say!("Call stack, {} deep", depth as u64)));
        let outcome = match moment.event {
            Event::Enter => Text::default(),
            _ => say!(" = {}", self.table.value(moment.cell)),
        };
        lines.push(Line::new(Style::Item, chip(tone, &say!("{}{}", call(moment.cell), outcome))));
        let listed = if depth > LISTED { LISTED / 2 - 1 } else { stack.moves };
        for number in (stack.moves - listed..stack.moves).rev() {
            let (cell, arrow) = stack.nth(number);
            lines.push(Line::new(Style::Item, chip(Tone::Path, &say!("{} {}", call(cell), arrow))));
        }
        if listed < stack.moves {
            lines.push(Line::note(say!("and {} more", (stack.moves - listed) as u64)));
        }
        board.trails.push(Trail {
            moves: 0..stack.moves,
            path: stack,
            tone: Tone::Path,
            matched: Tone::Path,
        });
    }
}

/// "45 calls, 11 memo hits".
pub fn calls_and_hits(moment: &Moment) -> Text {
    say!("{}, {}", count(moment.calls, "call"), count(moment.hits, "memo hit"))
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
                    "A subsequence keeps some {}s, in order. The call {} gives the LCS length of the first i of them in X and the first j in Y, or 0 if i or j is 0. A {} stores each answer, so none is worked out twice.",
                    table.noun(),
                    strong(&"lcs(i, j)"),
                    strong(&"memo")
                ),
                formula: say!("Start with {}", call(table.corner())),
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
        let (table, moment, moves) = (&self.table, self.trace.at(step), self.moves(step));
        let known = |cell| self.known_from(cell).filter(|&from| from <= step);
        let inspected = viewport.focus(table.corner()).and_then(|cell| Some((cell, known(cell)?)));
        let state = |cell| match known(cell) {
            Some(_) => table.solved(cell, false),
            None => CellState::EMPTY,
        };
        let mut board = table.board("The memo", &state);
        let mut legend = LEGEND;
        let mut lines = vec![
            Line::counter(Tone::Plain, moment.cells, say!("of {}", count(table.cells(), "cell"))),
            Line::note(calls_and_hits(&moment)),
        ];
        if let Some(moves) = moves {
            (legend, lines) = self.backtrack().draw(&mut board, moves);
            let work = say!("{}, {}", count(moment.cells, "cell"), calls_and_hits(&moment));
            lines.push(Line::new(Style::Hint, work));
        } else if step > 0 {
            self.draw_call(&mut board, &moment, &mut lines);
        } else {
            board.current = table.corner();
            lines.push(Line::hint("Cells that no call asks for stay empty."));
        }
        if let Some((cell, written)) = inspected {
            (legend, lines) =
                (inspect::LEGEND, inspect::inspect(table, &mut board, cell, written, viewport));
        }
        let mut picture = Picture::new(legend);
        picture.table_and_panel(viewport.room, &board, Aside::LIST, lines, viewport);
        picture
    }

    fn log(&self, step: u64) -> [Text; 3] {
        if let Some(moves) = self.moves(step) {
            return self.backtrack().log(moves);
        }
        let (table, Moment { event, cell, .. }) = (&self.table, self.trace.at(step));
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
