//! The picture of a step of a learner's program.

use std::rc::Rc;

use super::layout::{ROOM, Side};
use super::replay::{Deed, Step};
use super::{Program, Shown};
use crate::cell::Cell;
use crate::input::shorten;
use crate::picture::{
    Action, Aside, Board, CellState, Detail, Flow, Line, Link, Numbering, Picture, Style, Texts,
    Viewport,
};
use crate::text::{Text, Tone, chip};

/// The most tables on offer, arrows from one cell, and reads that are drawn as a path.
const MOST_CHOICES: usize = 5;
const MOST_ARROWS: usize = 12;
const LONGEST_PATH: usize = 600;

/// Its notes always stand under the table.
const ASIDE: Aside = Aside { height: 46, patience: 0, ..Aside::PANEL };

impl Shown {
    fn place(&self, cell: u32) -> Cell {
        self.layout.places[cell as usize]
    }

    /// The cells where it has stood since the last write, by `step`.
    fn path(&self, step: u64) -> Vec<Cell> {
        let trail = &self.replay.trail;
        let end = trail.partition_point(|&(from, _)| from as u64 <= step);
        trail[end.saturating_sub(LONGEST_PATH)..end]
            .iter()
            .map(|&(_, cell)| self.place(cell))
            .collect()
    }
}

impl Program {
    pub(super) fn picture(&self, step: u64, viewport: &Viewport) -> Picture {
        let shows_output = viewport.shows(Detail::Output) && !viewport.whole;
        let mut picture = match &self.shown {
            Some(shown) if !shows_output => self.table(shown, step, viewport),
            _ => {
                let mut printed = self.recording.output.clone();
                printed.extend(
                    self.plan
                        .call
                        .as_ref()
                        .zip(self.ending.value.as_ref())
                        .map(|(call, value)| format!(">>> {call}\n{value}")),
                );
                Picture {
                    printed: Some(if printed.is_empty() {
                        "Nothing was printed.".into()
                    } else {
                        printed
                    }),
                    ..Picture::default()
                }
            }
        };
        let is_on = |name: &String| {
            self.shown.as_ref().is_some_and(|shown| shown.name == *name) && !shows_output
        };
        let tables = self
            .tables
            .iter()
            .enumerate()
            .filter(|(place, table)| *place < MOST_CHOICES || is_on(&table.name));
        let choice = |name: &String| {
            Line::new(
                Style::Switch(Action::ShowTable(name.clone()), is_on(name)),
                Text::quote(shorten(name, 14)),
            )
        };
        picture.choices = tables.map(|(_, table)| choice(&table.name)).collect();
        picture.choices.push(Line::new(
            Style::Switch(Action::Toggle(Detail::Output), picture.printed.is_some()),
            say!("Output"),
        ));
        picture
    }

    fn table(&self, shown: &Shown, number: u64, viewport: &Viewport) -> Picture {
        let Shown { replay, layout, .. } = shown;
        let held = |place| replay.cells.at(layout.cell(place)?, number);
        let inspected = viewport
            .focus(layout.corner)
            .and_then(|place| Some((place, u64::from(held(place)?.0))));
        let at = inspected.map_or(number, |(_, written)| written);
        let step = self.step(at).map(|(_, step)| step);
        let current = replay.steps[..(number as usize).min(replay.writes)]
            .last()
            .and_then(|step| step.cell)
            .map(|cell| shown.place(cell));
        let path = if inspected.is_some() { Vec::new() } else { shown.path(number) };

        let state = |place: Cell| match held(place) {
            None => CellState::EMPTY,
            Some((written, value)) => {
                let is_first_filling = replay
                    .steps
                    .get(*written as usize - 1)
                    .is_some_and(|step| step.deed == Deed::Make);
                let tone = match current {
                    Some(current) if replay.is_rolling && place.i + 1 < current.i => {
                        Tone::Forgotten
                    }
                    _ if is_first_filling => Tone::Quiet,
                    _ => Tone::Plain,
                };
                CellState::new(value.whole().unwrap_or(0), tone)
            }
        };
        let value = |place| {
            held(place).map_or(String::new(), |(_, value)| {
                value.brief(if viewport.whole { 40 } else { ROOM })
            })
        };
        let head = |axis, place| layout.label(axis, place);
        let mut board = Board::new(
            "Your program’s table",
            [&self.strings[0], &self.strings[1]],
            layout.largest,
            &state,
        );
        let are_numbered = layout.sides.each_ref().map(|side| matches!(side, Side::Symbols { .. }));
        board.texts = Some(Texts {
            value: &value,
            head: &head,
            widest: [0, 1].map(|axis| layout.widest(axis)),
            are_numbered,
        });
        board.numbering = [Numbering::Numbers; 2];
        board.origin = layout
            .sides
            .each_ref()
            .map(|side| if let Side::Numbers(first) = side { *first } else { 0 });
        board.row_of = layout.is_row.then_some(&shown.name);
        board.corner = layout.corner;
        board.digits = layout.digits as i32;
        board.current = path.last().copied().or(current).unwrap_or_default();

        let mut picture = Picture::default();
        path.iter().for_each(|&place| board.mark(place, Tone::Path));
        match step {
            Some(step) if step.deed == Deed::Write => {
                picture.legend = vec![
                    (Tone::Write, if inspected.is_some() { "This cell" } else { "Writing" }),
                    (Tone::Read, "Reading"),
                ];
                picture.legend.extend(step.is_shared.then_some((Tone::Removed, "Changed too")));
                self.mark_write(&mut board, shown, step, inspected.is_none());
            }
            _ if !path.is_empty() => {
                picture
                    .legend
                    .push((Tone::Path, if path.len() > 1 { "Path" } else { "Read at the end" }));
                let read = step.and_then(|step| step.cell).map(|cell| shown.place(cell));
                if let Some(read) = read.filter(|read| Some(read) != path.last()) {
                    board.mark(read, Tone::Read);
                    picture.legend.push((Tone::Read, "Reading"));
                }
                path.last()
                    .filter(|_| step.is_some())
                    .inspect(|&&place| board.visit(place, Tone::Write));
                board.route = Some((path.clone(), Tone::Path));
                board.links = Some(Rc::new(|from| {
                    let next = path.windows(2).rfind(|pair| pair[0] == from).map(|pair| pair[1]);
                    // Printing the table goes from the end of a row to the next, which is no move.
                    let is_step = |next: &Cell| {
                        layout.is_row
                            || (next.i <= from.i && next.j <= from.j)
                            || (next.i >= from.i && next.j >= from.j)
                    };
                    Vec::from_iter(next.filter(is_step).map(|next| (next, Tone::Path)))
                }));
            }
            _ => {}
        }
        let wrong = shown
            .wrong
            .filter(|&(_, from, _)| from <= number && step.is_none_or(|step| !step.is_shared));
        if let Some((place, ..)) = wrong {
            board.mark(place, Tone::Removed);
            picture.legend.push((Tone::Removed, "First wrong"));
        }
        let go_to = |step| Line::button(say!("Go to step {}", step), Action::Seek(step));
        let lines = match (inspected, step.and_then(|step| self.surprise(shown, step)), wrong) {
            (Some((_, written)), ..) => {
                let words = step.filter(|step| step.deed == Deed::Write).map(|step| {
                    say!("Line {}: {}", self.line(step), self.formula(shown, written, step))
                });
                vec![
                    Line::note(words.unwrap_or(say!("It has had this value from the start."))),
                    go_to(written),
                ]
            }
            (_, Some(surprise), _) => vec![Line::note(surprise)],
            (.., Some((place, from, right))) => {
                let cell = if layout.is_row {
                    format!("[{}]", place.j)
                } else {
                    format!("[{}][{}]", place.i, place.j)
                };
                let name = chip(Tone::Removed, &Text::quote(shorten(&shown.name, 14) + &cell));
                vec![
                    Line::note(say!("First wrong cell: {} should be {}.", name, right)),
                    go_to(from),
                ]
            }
            _ => vec![Line::hint("Point at a cell to see the line that wrote it.")],
        };
        picture.table_and_panel(viewport.room, &board, ASIDE, lines, viewport);
        picture
    }

    fn mark_write(&self, board: &mut Board, shown: &Shown, step: &Step, is_moving: bool) {
        let Some(place) = step.cell.map(|cell| shown.place(cell)) else { return };
        let read: Vec<_> = self
            .seen(shown, step)
            .filter_map(|(seen, event)| Some((shown.place(seen.cell?), &event.value)))
            .collect();
        read.iter().for_each(|&(read, _)| board.mark(read, Tone::Read));
        for &other in step.others.iter().take(LONGEST_PATH) {
            board
                .mark(shown.place(other), if step.is_shared { Tone::Removed } else { Tone::Write });
        }
        board.mark(place, Tone::Write);

        let is_same = |axis: usize, own: usize, symbol| match &shown.layout.sides[axis] {
            Side::Symbols { symbols, from } => symbols.get(own.wrapping_sub(*from)) == Some(symbol),
            _ => true,
        };
        let symbols: Vec<_> = self.symbols_read(shown, step).map(|event| &event.value).collect();
        for (axis, own) in [place.i, place.j].into_iter().enumerate() {
            if symbols.is_empty() || symbols.iter().any(|symbol| is_same(axis, own, symbol)) {
                board.light_head(axis, own, Tone::Write);
            }
        }
        let others = read.iter().filter(|(read, _)| *read != place);
        let links: Vec<Link> =
            others.clone().take(MOST_ARROWS).map(|&(read, _)| (read, Tone::Read)).collect();
        board.links =
            Some(Rc::new(move |from| if from == place { links.clone() } else { Vec::new() }));
        if is_moving {
            board.current = place;
            let flow = |&(source, value): &(Cell, &crate::lesson::Datum)| Flow::Write {
                cell: place,
                source,
                comparison: Default::default(),
                value: value.brief(ROOM),
                gain: String::new(),
            };
            board.flows.extend(others.take(3).map(flow));
        }
    }
}
