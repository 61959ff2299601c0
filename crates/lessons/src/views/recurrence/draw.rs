//! The picture of a step, and of a rule that fails.

use std::fmt;
use std::rc::Rc;

use lcs_lab_core::memo::{Event, Moment};
use lcs_lab_core::rule::{Failure, State, Trace};

use super::Recurrence;
use super::table::RuleTable;
use crate::cell::Cell;
use crate::lesson::{Partial, StepState, TableStep};
use crate::picture::{
    Action, Aside, Board, CellState, Flow, GAP, Line, Link, Picture, Style, Viewport, thinned,
};
use crate::table::DpTable;
use crate::text::{Text, Tone, chip, count, strong};

/// The most arrows that one cell gets, and the most of a chain of calls that are drawn.
const MOST_ARROWS: usize = 12;
const LONGEST_CHAIN: usize = 300;

pub(super) const ASIDE: Aside = Aside { width: 170, height: 46, patience: 99, ..Aside::PANEL };

/// A cell, or the last line, with all that it reads.
struct Focus {
    cell: Option<Cell>,
    trace: Trace,
    /// The indexes of the cells read, in order.
    reads: Vec<usize>,
}

impl Focus {
    fn new(table: &RuleTable, cell: Option<Cell>, trace: Trace) -> Self {
        let cells = trace.calls.iter().filter_map(|call| table.run.inside(call.cell));
        let mut reads: Vec<_> = cells.map(|cell| table.run.index(cell)).collect();
        reads.sort_unstable();
        Self { cell, trace, reads }
    }
}

/// The arrows from `cell` to all that its value was made from.
pub fn sources(table: &RuleTable, trace: &Trace) -> Vec<Link> {
    let cells = trace.sources.iter().filter_map(|call| table.run.inside(call.cell));
    cells.take(MOST_ARROWS).map(|cell| (cell, Tone::Write)).collect()
}

/// The same, and in a row an arc to each of the other cells that it reads.
pub fn links_of(table: &RuleTable, trace: &Trace) -> Vec<Link> {
    let kept = sources(table, trace);
    let read = trace.calls.iter().filter_map(|call| table.run.inside(call.cell));
    let others =
        read.filter(|&cell| table.run.rule.has_one_index && !kept.contains(&(cell, Tone::Write)));
    others.take(MOST_ARROWS).map(|cell| (cell, Tone::Read)).chain(kept.iter().copied()).collect()
}

/// A base case has no step of its own.
fn link_to(step: u64) -> Option<Line> {
    (step > 0).then(|| Line::button(say!("Go to step {}", step), Action::Seek(step)))
}

impl Recurrence {
    /// Whether the first `moves` moves leave `cell`, or with `ends` reach it.
    pub(super) fn is_on_path(&self, cell: Cell, moves: usize, ends: bool) -> bool {
        self.way.passes(self.table.run.index(cell), moves, ends)
    }

    /// The arrows by which the way back leaves `cell`.
    pub(super) fn way_links(&self, cell: Cell) -> Vec<Link> {
        let sources = self.way.sources(&self.table.run, cell);
        sources.into_iter().take(MOST_ARROWS).map(|to| (to, Tone::Path)).collect()
    }

    pub(super) fn picture(&self, now: StepState, viewport: &Viewport) -> Picture {
        let table = &self.table;
        let run = &self.table.run;
        let StepState { step, kind: stage, .. } = now;
        let is_known = |cell| now.known_from(cell).is_some();
        let inspected = now.inspected(viewport).map(|(cell, _)| cell);
        let moves = if let TableStep::Move(moves) = stage { moves } else { 0 };
        let is_done = moves > 0 && moves == self.moves();
        let of_cell = |cell| Focus::new(table, Some(cell), run.trace(cell));
        let moment = if let TableStep::Call(moment) = stage { Some(moment) } else { None };
        let called = moment.and_then(|moment| moment.cell);
        let focus = match stage {
            _ if viewport.asked.is_some() => None,
            _ if inspected.is_some() => inspected.map(of_cell),
            TableStep::Fill(cell) | TableStep::Stuck { cell, .. } => Some(of_cell(cell)),
            TableStep::Call(Moment { event: Event::Solve | Event::Base, .. }) => {
                called.map(of_cell)
            }
            TableStep::Answer => Some(Focus::new(table, None, self.answer.clone())),
            TableStep::Open | TableStep::Call(_) | TableStep::Move(_) => None,
        };
        let chain: Vec<_> = moment.map_or(Vec::new(), |moment| {
            let callers = self.memo.chain(moment.caller);
            called.into_iter().chain(callers).take(LONGEST_CHAIN).collect()
        });
        let wrong = self.review.wrong.map(|(cell, _)| cell).filter(|&cell| is_known(cell));

        let state = |cell| {
            let state =
                if is_known(cell) { table.state(cell, Tone::Plain) } else { CellState::EMPTY };
            let is_read = |focus: &Focus| focus.reads.binary_search(&run.index(cell)).is_ok();
            let tone = match state.value {
                _ if wrong == Some(cell) => Tone::Removed,
                Some(_) if focus.as_ref().is_some_and(is_read) => Tone::Read,
                None if moment.is_some() && self.memo.is_waiting(cell, step) => Tone::Path,
                _ if moves > 0 && self.is_on_path(cell, moves, is_done || self.way.branches) => {
                    Tone::Path
                }
                _ => state.tone,
            };
            CellState { tone, ..state }
        };
        let links = |cell| -> Vec<Link> {
            if let Some(focus) = focus.as_ref().filter(|focus| focus.cell == Some(cell)) {
                return match stage {
                    TableStep::Stuck { unfilled, .. } if !is_known(cell) => {
                        vec![(unfilled, Tone::Removed)]
                    }
                    _ => links_of(table, &focus.trace),
                };
            }
            if let Some(pair) = chain.windows(2).find(|pair| pair[1] == cell) {
                return vec![(pair[0], Tone::Path)];
            }
            if self.is_on_path(cell, moves, false) {
                return self.way_links(cell);
            }
            Vec::from_iter(run.source(cell).filter(|_| is_known(cell)).map(|to| (to, Tone::Quiet)))
        };
        let name = if now.memo.is_some() { "The memo" } else { "The table" };
        let mut board = table.board(name, &state);
        board.links = Some(Rc::new(links));
        self.mark_step(&mut board, now, focus.as_ref().filter(|_| inspected.is_none()));
        if chain.len() > 1 {
            board.route = Some((chain.clone(), Tone::Path));
        }
        if let Some((cell, focus)) = inspected.zip(focus.as_ref()) {
            board.clear();
            board.mark(cell, if wrong == Some(cell) { Tone::Removed } else { Tone::Write });
            table.light(&mut board, cell, &focus.trace);
        }

        let mut picture = Picture::new(match stage {
            _ if inspected.is_some() => &[(Tone::Write, "This cell"), (Tone::Read, "It reads")],
            TableStep::Call(_) => StepState::CALL_LEGEND,
            TableStep::Stuck { .. } => &[(Tone::Write, "Due"), (Tone::Removed, "Not filled yet")],
            TableStep::Answer => &[(Tone::Write, "Gives the answer"), (Tone::Read, "Reading")],
            TableStep::Move(_) => {
                &[(Tone::Write, "Here"), (Tone::Path, "Path")][usize::from(is_done)..]
            }
            TableStep::Open | TableStep::Fill(_) => {
                &[(Tone::Write, "Writing"), (Tone::Read, "Reading")]
            }
        });
        let shows_undefined = table.has_undefined && now.memo.is_none();
        if shows_undefined {
            picture.legend.push((Tone::Undefined, "Undefined"));
        }
        picture.legend.extend(wrong.map(|_| (Tone::Removed, "First wrong")));
        let lines = match (inspected, wrong) {
            (Some(cell), _) => self.inspection(cell, now.known_from(cell).unwrap_or(0)),
            (None, Some(cell)) => self.mistake(cell, now.known_from(cell).unwrap_or(0)),
            (None, None) => self.progress(now, moment),
        };
        let read =
            focus.iter().flat_map(|focus| &focus.trace.symbols).map(|&(_, index)| index).collect();
        match self.side_by_side(&board, viewport) {
            Some([left, right]) => {
                let (top, rest) = right.cut_top((right.h * 60 / 100).min(260), GAP);
                picture.table_alone(left, &board, viewport);
                self.draw_thing(&mut picture, now, read, top);
                picture.panel(rest, false, lines);
            }
            None => {
                let mut room = viewport.room;
                if let Some(height) = self.band(&board, now, room) {
                    let band;
                    (band, room) = room.cut_top(height, 4);
                    self.draw_thing(&mut picture, now, read, band);
                }
                picture.table_and_panel(room, &board, ASIDE, lines, viewport);
            }
        }
        picture
    }

    /// Marks the place of the action, and adds what travels there.
    fn mark_step(&self, board: &mut Board, now: StepState, focus: Option<&Focus>) {
        let stage = now.kind;
        let table = &self.table;
        let run = &self.table.run;
        let visit = |board: &mut Board, cell, tone| {
            board.current = cell;
            if self.review.wrong.is_none_or(|(wrong, _)| wrong != cell) || tone == Tone::Hit {
                board.mark(cell, tone);
            }
        };
        if let Some(Focus { cell: Some(cell), trace, .. }) = focus {
            table.light(board, *cell, trace);
            if !matches!(stage, TableStep::Stuck { .. }) {
                board.flows.extend(table.flows(*cell, trace));
            }
        }
        let root = self.answer.sources.first().and_then(|call| run.inside(call.cell));
        match stage {
            TableStep::Open if now.memo.is_some() => board.current = root.unwrap_or_default(),
            TableStep::Open if self.cells() > 0 => board.current = self.filled_at(1),
            TableStep::Open => {}
            TableStep::Fill(cell) => visit(board, cell, Tone::Write),
            TableStep::Stuck { cell, unfilled } => {
                visit(board, cell, Tone::Write);
                board.mark(unfilled, Tone::Removed);
            }
            TableStep::Call(moment @ Moment { event, cell, caller, .. }) => {
                let Some(cell) = cell else {
                    board.current = caller.unwrap_or_default();
                    return;
                };
                let tone = StepState::send_call(board, moment, table.spell(run.value(cell)));
                visit(board, cell, tone);
                if event == Event::Enter {
                    board.mark(cell, tone);
                    table.light(board, cell, &run.trace(cell));
                }
            }
            TableStep::Answer => {
                board.current = root.unwrap_or_default();
                for (cell, tone) in sources(table, &self.answer) {
                    visit(board, cell, tone);
                }
            }
            TableStep::Move(moves) => {
                let cell = self.way.moves[moves - 1];
                board.current = cell;
                if !self.way.branches {
                    board.route = Some((thinned(&self.way.path[..=moves]), Tone::Path));
                    board.current = self.way.path[moves];
                }
                if self.way.branches && moves == self.moves() {
                    board.current = root.unwrap_or(cell);
                }
                if moves < self.moves() {
                    visit(board, cell, Tone::Write);
                    table.light(board, cell, &run.trace(cell));
                }
                if moves > 1 {
                    board.flows.push(Flow::Walk { from: self.way.moves[moves - 2], cell });
                }
            }
        }
    }

    fn progress(&self, now: StepState, moment: Option<Moment>) -> Vec<Line> {
        let of_all = say!("of {}", count(self.cells(), "cell"));
        if self.review.witness.is_some() && now.is_last && self.filling.stuck.is_none() {
            return vec![Line::new(
                Style::Big,
                say!("{} is the answer", strong(&self.spelled_answer())),
            )];
        }
        let mut lines = match now.memo {
            Some(memo) => now.memo_counters(memo),
            _ if self.cells() == 0 => vec![Line::note(say!("There are only base cases so far."))],
            _ => {
                let filled = self.filling.stuck.map_or(self.cells(), |(place, _)| place as u64);
                vec![Line::counter(Tone::Plain, now.step.min(filled), say!("{} filled", of_all))]
            }
        };
        if let Some(moment) = moment {
            let callers = self.memo.chain(moment.caller).map(|cell| self.table.name(cell));
            let stack = [self.table.call(self.called(moment))].into_iter().chain(callers).take(5);
            let names = stack.map(|name| name.plain()).collect::<Vec<_>>();
            let more = if names.len() == 5 { " from …" } else { "" };
            let waiting = names[..names.len().min(4)].join(" from ");
            lines.push(Line::new(Style::Hint, say!("{}{}", waiting, more)));
        } else {
            lines.push(Line::hint("Point at a cell to see what it reads."));
        }
        lines
    }

    /// What is said of the first wrong cell.
    fn mistake(&self, cell: Cell, written: u64) -> Vec<Line> {
        let table = &self.table;
        let want = self.review.wrong.map(|(_, want)| want);
        let mut lines = vec![Line::note(say!(
            "First wrong cell: {} is {}, not {}.",
            chip(Tone::Removed, &table.name(cell)),
            table.spell(table.run.value(cell)),
            table.spell(want.unwrap_or_default())
        ))];
        lines.extend(link_to(written));
        lines
    }

    pub(super) fn inspection(&self, cell: Cell, written: u64) -> Vec<Line> {
        let table = &self.table;
        let run = &self.table.run;
        let words = match (run.state(cell), run.failure(cell)) {
            (State::Undefined, Some(failure)) => {
                say!("Undefined, and not needed. {}", failure.error.describe(&run.rule.text))
            }
            _ => {
                let trace = run.trace(cell);
                say!("Line {}: {}", table.line(trace.shown.span), table.formula(Some(cell), &trace))
            }
        };
        let mut lines = vec![Line::new(Style::Label, table.title(cell)), Line::note(words)];
        lines.extend(link_to(written));
        lines
    }
}

/// A table in which the rule fails before it has an answer.
pub struct FailedRun {
    pub(super) table: RuleTable,
    pub(super) failure: Failure,
}

impl fmt::Debug for FailedRun {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.failure.fmt(formatter)
    }
}

impl Partial for FailedRun {
    /// Every value that could be had, and the failing cell or the cycle.
    fn draw(&self, viewport: &Viewport) -> Picture {
        let table = &self.table;
        let Failure { cells, is_cycle, .. } = &self.failure;
        let shown = &cells[..cells.len().min(LONGEST_CHAIN)];
        let state = |cell| table.state(cell, Tone::Plain);
        let links = |cell| -> Vec<Link> {
            let place = shown.iter().position(|&other| other == cell).filter(|_| *is_cycle);
            place
                .map(|place| (cells[(place + 1) % cells.len()], Tone::Removed))
                .into_iter()
                .collect()
        };
        let mut board = table.board("The table", &state);
        board.links = Some(Rc::new(links));
        board.current = cells.first().copied().unwrap_or_default();
        shown.iter().for_each(|&cell| board.mark(cell, Tone::Removed));
        let mut picture = Picture::default();
        let (key, words) = match (cells.first(), is_cycle) {
            (None, _) => (None, Text::default()),
            (Some(&cell), true) => (
                Some("The cycle"),
                say!("{} waits for itself.", chip(Tone::Removed, &table.name(cell))),
            ),
            (Some(&cell), false) => (
                Some("Fails here"),
                say!("The rule fails in {}.", chip(Tone::Removed, &table.name(cell))),
            ),
        };
        picture.legend.extend(key.map(|key| (Tone::Removed, key)));
        if table.has_undefined {
            picture.legend.push((Tone::Undefined, "Undefined"));
        }
        picture.table_and_panel(viewport.room, &board, ASIDE, vec![Line::note(words)], viewport);
        picture
    }
}
