//! The words and the picture of memoization.

use std::sync::Arc;

use lcs_lab_core::memo::{Event, Memo, Moment};

use super::backtrack::{self, Backtrack};
use super::{PLAN, cases, indexed, inspect};
use crate::cell::{Arrow, Cell, CellExt, Path};
use crate::lesson::beside::{self, Subject};
use crate::lesson::calls::{self, call};
use crate::lesson::{
    CodeLine, Explanation, Listing, Narrator, Outcome, Outline, Plan, StepState, TableStep,
    calls_and_hits,
};
use crate::picture::{Board, CellState, Line, Picture, Style, Trail, Viewport, fits_whole};
use crate::table::{DpTable, LcsTable, Reads};
use crate::text::{Notation, Text, Tone, chip, count, strong};

fn listing(notation: Notation) -> String {
    let [x, y] = notation.compared();
    let stored = notation.entry("memo", "i", "j");
    format!(
        "def lcs(i, j):
  if i == 0 or j == 0: return 0
  if {stored} is known: return {stored}
  if {x} == {y}:
    best = lcs(i-1, j-1) + 1
  else:
    best = max(lcs(i-1, j), lcs(i, j-1))
  {stored} = best; return best"
    )
}

/// Lines of that listing, counting from 0.
pub const BASE_LINE: usize = 1;
pub const HIT_LINE: usize = 2;
pub const MATCH_LINE: usize = 4;
pub const MISMATCH_LINE: usize = 6;
pub const STORE_LINE: usize = 7;

/// The height of the panel without the calls that it lists, and of each of those.
const COUNTS: i32 = 92;
const LISTED: i32 = 22;

/// The cell of a call. None of this table's calls lies outside it.
fn called(moment: Moment) -> Cell {
    moment.cell.unwrap_or_default()
}

/// The calls under way at `moment`, from the first to the moment's own.
pub fn chain(table: &LcsTable, memo: &Memo, moment: Moment) -> Trail {
    let mut path = Path::new(table.corner());
    let is_waiting = |cell| memo.is_waiting(cell, moment.step);
    let caller = moment.caller.unwrap_or(table.corner());
    while path.end != caller {
        let at = path.end;
        let Some(&arrow) = table.reads(at).iter().find(|&&arrow| is_waiting(at.follow(arrow)))
        else {
            break;
        };
        // The chain never returns to a row or a column, so a straight leg is found by doubling.
        let room = [1, at.i - caller.i, at.j - caller.j][arrow as usize];
        let mut moves = 1;
        while 2 * moves <= room && is_waiting(at.travel(arrow, 2 * moves)) {
            moves *= 2;
        }
        path.extend(arrow, moves);
    }
    if let Some(arrow) = Arrow::between(path.end, called(moment)) {
        path.extend(arrow, 1);
    }
    Trail { moves: 0..path.moves, path: Arc::new(path), tone: Tone::Path, matched: Tone::Path }
}

pub struct Memoization {
    pub table: LcsTable,
    pub memo: Arc<Memo>,
}

impl Memoization {
    fn backtrack(&self, notation: Notation) -> Backtrack<'_> {
        Backtrack { table: &self.table, store: "memo", notation }
    }

    fn explain_call(&self, moment: Moment, notation: Notation) -> Explanation {
        let table = &self.table;
        let cell = called(moment);
        let caller = moment.caller;
        let value = table.value(cell);
        let handover = calls::handover(caller);
        let (kind, sentence, outcome, line) = match moment.event {
            Event::Enter => (
                "First visit",
                match caller {
                    Some(_) => say!(
                        "The memo has nothing for this call yet. {}.",
                        calls::plan(table, cell, notation)
                    ),
                    None => say!(
                        "The call {} gives the LCS length of the first i {}s of X and the first j of Y. {}.",
                        strong(&"lcs(i, j)"),
                        table.noun(),
                        calls::plan(table, cell, notation)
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
                    self.memo.known_from(cell).unwrap_or(0),
                    table.prefixes(cell, notation),
                    chip(Tone::Hit, &value),
                    handover
                ),
                say!("{} = {}", self.backtrack(notation).name(cell), chip(Tone::Hit, &value)),
                HIT_LINE,
            ),
            Event::Solve => {
                let why = calls::outcome(table, cell, notation);
                let sentence = say!(
                    "{}. The memo stores {}, and the call returns it {}.",
                    why,
                    value,
                    handover
                );
                (
                    "Return",
                    indexed(table, cell, notation, sentence),
                    table.recurrence(cell),
                    STORE_LINE,
                )
            }
        };
        Explanation {
            title: say!("{}: {}", kind, table.prefixes(cell, notation)),
            sentence,
            formula: say!("{} = {}", call(cell), outcome),
            code: (0, line),
            ..Explanation::default()
        }
    }

    /// Draws the chain of calls, and lists it with the innermost first, in up to `most` lines.
    fn draw_call(&self, board: &mut Board, moment: Moment, lines: &mut Vec<Line>, most: usize) {
        let cell = called(moment);
        let chain = chain(&self.table, &self.memo, moment);
        let stack = chain.path.clone();
        if moment.event == Event::Solve {
            self.table.show_writing(board, cell);
        }
        let tone = StepState::send_call(board, moment, self.table.value(cell).to_string());
        board.visit(cell, tone);
        let depth = stack.moves + 1;
        lines.push(Line::new(Style::Label, say!("Call stack, {} deep", depth as u64)));
        let outcome = match moment.event {
            Event::Enter => Text::default(),
            _ => say!(" = {}", self.table.value(cell)),
        };
        lines.push(Line::new(Style::Item, chip(tone, &say!("{}{}", call(cell), outcome))));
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

impl Narrator for Memoization {
    fn table(&self) -> &dyn DpTable {
        &self.table
    }

    fn plan(&self) -> Plan {
        PLAN
    }

    fn outline(&self) -> Outline {
        Outline::default()
    }

    fn listings(&self, notation: Notation) -> Vec<String> {
        vec![listing(notation), self.backtrack(notation).listing()]
    }

    fn cases(&self, now: StepState, running: CodeLine) -> Option<Listing> {
        Some(cases::listing(&self.table, now, running))
    }

    fn explain(&self, now: StepState) -> Explanation {
        let end = self.memo.end;
        match now.kind {
            TableStep::Call(moment) => self.explain_call(moment, now.notation),
            TableStep::Move(moves) => {
                let cost = say!(
                    "It took {} of {} and {}: at worst O(mn) time and space.",
                    end.cells,
                    count(self.table.cells(), "cell"),
                    count(end.calls, "call")
                );
                self.backtrack(now.notation).explain(moves, cost)
            }
            _ => Explanation {
                title: say!("The same table, starting from the whole problem"),
                sentence: say!(
                    "{} This method asks smaller and smaller questions, and a {} stores each answer, so that none is worked out twice.",
                    beside::definition(&self.table),
                    strong(&"memo")
                ),
                ..Explanation::default()
            },
        }
    }

    fn draw(&self, now: StepState, viewport: &Viewport) -> Picture {
        let table = &self.table;
        let state = |cell| match now.known_from(cell) {
            Some(_) => table.solved(cell, false),
            None => CellState::EMPTY,
        };
        let mut board = table.board("The memo", &state);
        board.notation = viewport.notation;
        let mut legend = StepState::CALL_LEGEND;
        let mut lines = now.memo_counters(&self.memo);
        let mut subject = Subject::Example;
        let mut below = COUNTS;
        if let TableStep::Move(moves) = now.kind {
            (legend, lines) = self.backtrack(now.notation).draw(&mut board, moves);
            subject = Subject::Path(moves);
            below = backtrack::HEIGHT + 40;
            let work =
                say!("{}, {}", count(self.memo.end.cells, "cell"), calls_and_hits(self.memo.end));
            lines.push(Line::new(Style::Hint, work));
        } else if let TableStep::Call(moment) = now.kind {
            // A window shares the column with its overview.
            let share = if fits_whole(&board, viewport.room.cut_right(230, 0).0) { 1 } else { 2 };
            let most = ((viewport.room.h / share - 140 - COUNTS) / LISTED).max(2);
            self.draw_call(&mut board, moment, &mut lines, most as usize);
            below += most * LISTED;
            subject = match moment.event {
                Event::Enter => Subject::Open(called(moment)),
                _ => Subject::Solved { cell: called(moment), reads: false },
            };
        } else {
            board.current = table.corner();
            lines.push(Line::hint("Cells that no call asks for stay empty."));
        }
        if let Some((cell, written)) = now.inspected(viewport) {
            return inspect::picture(table, board, cell, written, viewport);
        }
        let mut picture = Picture::new(legend);
        beside::arrange(&mut picture, table, &board, subject, (lines, below), viewport);
        picture
    }

    fn log(&self, now: StepState) -> [Text; 3] {
        if let TableStep::Move(moves) = now.kind {
            return self.backtrack(now.notation).log(moves);
        }
        let table = &self.table;
        let moment = self.memo.at(table, now.step);
        let (event, cell) = (moment.event, called(moment));
        let (condition, choice) = match event {
            Event::Enter | Event::Base => return calls::log(table, cell),
            Event::Hit => (say!("in memo"), say!("hit: return {}", table.value(cell))),
            Event::Solve => (table.condition(cell), say!("store {}", table.transition(cell))),
        };
        [call(cell), condition, choice]
    }

    fn result(&self) -> Outcome {
        Outcome::of_table(&self.table)
    }
}
