//! Circular LCS: one step for each rotation of X, then one that returns to the best.
//!
//! It teaches the plain way, a table for each rotation, but takes all the lengths from the engine,
//! so that any step can be shown at once.

mod figures;

use lcs_lab_core::engine::{self, Progress, Rotations};

use crate::cell::{CellExt, Tie};
use crate::input::Sequence;
use crate::lesson::{Explanation, Lesson, Operation, Outcome, Outline, Phase, Refusal, limit};
use crate::picture::{Action, GAP, Line, Picture, Style, Viewport};
use crate::settings::View;
use crate::table::{DpTable, LcsTable, Prompt, Reads, quote};
use crate::text::{Notation, Text, Tone, chip, count, strong};
use crate::work::{Engine, Scheduler, at_once};

const LISTING: &str = "\
XX = X followed by X
for r in 0..m-1:
  W = the m symbols of XX after the first r
  length = the last cell of table(W, Y)
  if length > best: best = length, at r
return best";

/// The longest strings whose tables are shown. Longer ones go to the worker.
const WITH_TABLES: usize = 500;

pub struct Circular {
    x: Sequence,
    y: Sequence,
    tie: Tie,
    lengths: Vec<u32>,
    /// For each rotation, the first best up to it.
    leaders: Vec<usize>,
    /// The places in the best rotation of an LCS.
    kept: Vec<usize>,
}

impl Circular {
    pub async fn new(
        x: Sequence,
        y: Sequence,
        tie: Tie,
        engine: &impl Engine,
        scheduler: &Scheduler,
    ) -> Result<Self, Refusal> {
        let Rotations { lengths, kept } = match x.len().max(y.len()) > WITH_TABLES {
            true => {
                let progress = |percent| scheduler.report("Comparing every rotation", percent);
                let found = engine.rotations([&x.symbols, &y.symbols], progress).await;
                found.map_err(|error| Refusal::failed(error, View::Circular))?
            }
            false => {
                let lengths = engine::rotation_lengths(
                    &x.symbols,
                    &y.symbols,
                    &mut Progress::new(&mut |_| {}),
                );
                Rotations { lengths, kept: Vec::new() }
            }
        };
        let mut leaders = vec![0];
        for rotation in 1..lengths.len() {
            let leader = leaders[rotation - 1];
            leaders.push(if lengths[rotation] > lengths[leader] { rotation } else { leader });
        }
        let mut lesson = Self {
            x,
            y,
            tie,
            lengths,
            leaders,
            kept: kept.into_iter().map(|place| place as usize).collect(),
        };
        // The answer is the one that the table on screen traces.
        if let Some(table) = lesson.table(lesson.best()) {
            lesson.kept = table.kept(usize::MAX);
        }
        Ok(lesson)
    }

    fn best(&self) -> usize {
        self.leaders[self.leaders.len() - 1]
    }

    fn table(&self, rotation: usize) -> Option<LcsTable> {
        let x = &self.x;
        let y = &self.y;
        let tie = self.tie;
        let (x, y) =
            (x.len().max(y.len()) <= WITH_TABLES).then(|| (x.rotated(rotation), y.clone()))?;
        Some(at_once(async |scheduler| LcsTable::fill(x, y, tie, scheduler).await))
    }

    /// The rotation that `step` shows.
    fn rotation(&self, step: u64) -> usize {
        if step == self.steps() { self.best() } else { step.saturating_sub(1) as usize }
    }

    /// The start of X at a rotation.
    fn turned(&self, rotation: usize) -> Text {
        let m = self.x.len();
        let places: Vec<_> =
            (0..m.min(quote::SHORT + 1)).map(|at| (rotation + at) % m + 1).collect();
        quote::symbols(&self.x, &places, quote::SHORT)
    }

    fn length(&self, rotation: usize) -> u64 {
        self.lengths[rotation].into()
    }
}

impl Lesson for Circular {
    fn phases(&self) -> Vec<Phase> {
        vec![
            Phase { name: "Try each rotation", steps: self.lengths.len() as u64 },
            Phase { name: "The best", steps: 1 },
        ]
    }

    fn outline(&self) -> Outline {
        Outline {
            log_heads: ["Rotation", "X reads", "Length"],
            least_height: 340,
            ..Outline::default()
        }
    }

    fn listings(&self, _: Notation) -> Vec<String> {
        vec![LISTING.into()]
    }

    fn explain(&self, step: u64, _: Notation) -> Explanation {
        let rotation = self.rotation(step);
        let noun = self.x.unit.noun();
        let rotations = self.lengths.len() as u64;
        let length = self.length(rotation);
        let leader = self.leaders[rotation];
        let formula = say!(
            "length at rotation {} = {}",
            rotation as u64,
            chip(if leader == rotation { Tone::Match } else { Tone::Write }, &length)
        );
        if step == 0 {
            let sentence = say!(
                "X is a ring, like a bacterium’s DNA, and could be cut open before any {}. Each cut is a window on X written twice. Compare each window with Y.",
                noun
            );
            return Explanation::new(
                say!("A string with no start"),
                sentence,
                say!("{} to try", count(rotations, "rotation")),
                (0, 0),
            );
        }
        if step == self.steps() {
            let cells = self.x.len() as u64 * self.y.len() as u64;
            let gain = if rotation == 0 {
                say!("No rotation beats X as it stands")
            } else {
                say!(
                    "No rotation beats rotation {}; unturned, X gives {}",
                    rotation as u64,
                    self.length(0)
                )
            };
            let method = match self.x.len().max(self.y.len()) > WITH_TABLES {
                true => "Seaweed combing found them all in one O(mn) pass instead.",
                false => "That is O(m²n) time.",
            };
            let sentence = say!(
                "{}. The plain way fills {} of {}. {}",
                gain,
                count(rotations, "table"),
                count(cells, "cell"),
                method
            );
            let formula = say!(
                "An LCS is {}",
                chip(
                    Tone::Match,
                    &quote::symbols(&self.x.rotated(rotation), &self.kept, quote::ANSWER)
                )
            );
            return Explanation::new(
                say!("Done: the LCS has length {}", length),
                sentence,
                formula,
                (0, 5),
            );
        }
        let opening = match rotation {
            0 => say!("Unturned, X reads"),
            _ => say!(
                "The {} at the front moves to the back, so X reads",
                quote::symbol(&self.x, rotation).toned(Tone::Write)
            ),
        };
        let verdict = match self.length(leader) {
            _ if leader == rotation => say!("the best so far"),
            best if best == length => say!("which only equals rotation {}", leader as u64),
            best => say!("short of the {} at rotation {}", best, leader as u64),
        };
        let sentence = say!(
            "{} {}. Its LCS with Y has length {}, {}.",
            opening,
            strong(&self.turned(rotation)),
            length,
            verdict
        );
        Explanation::new(
            say!("Rotation {}", rotation as u64),
            sentence,
            formula,
            (0, 3 + usize::from(leader == rotation)),
        )
    }

    fn draw(&self, step: u64, viewport: &Viewport) -> Picture {
        let room = viewport.room;
        let rotation = self.rotation(step);
        let done = step == self.steps();
        let table = self.table(rotation);
        let tried = (step as usize).min(self.lengths.len());
        let kept = match &table {
            _ if done => self.kept.clone(),
            Some(table) if step > 0 => table.kept(usize::MAX),
            _ => Vec::new(),
        };
        let leader = tried.checked_sub(1).map(|last| self.leaders[last]);
        let mut picture =
            Picture::new(&[(Tone::Write, "This rotation"), (Tone::Match, "Kept, or best")]);
        let (strip, rest) =
            room.cut_top(if room.is_wide() { 50 } else { 36 }, if room.is_wide() { 10 } else { 4 });
        let (rest, foot) = rest.cut_bottom(if room.is_wide() { 30 } else { 22 }, 2);
        let ((ring, chart), main) = match (table.is_some(), room.is_wide()) {
            (true, true) => {
                let (side, main) = rest.cut_left(rest.w * 32 / 100, GAP);
                (side.cut_top(side.h * 55 / 100, 8), main)
            }
            (true, false) if room.is_cramped() => {
                let (side, main) = rest.cut_left(rest.w * 42 / 100, 4);
                (side.cut_top(side.h / 2, 4), main)
            }
            (true, false) => {
                let (side, main) = rest.cut_top(112, 4);
                (side.cut_left(side.h, 12), main)
            }
            (false, true) => (rest.cut_left(rest.w * 36 / 100, 2 * GAP), rest),
            (false, false) => (rest.cut_top(rest.h / 2, 8), rest),
        };
        picture.figures.push(figures::window(&self.x, rotation, &kept, strip));
        picture.figures.extend(figures::ring(&self.x, rotation, &kept, ring));
        picture.figures.push(figures::chart(
            &self.lengths,
            tried,
            (step > 0).then_some(rotation),
            leader,
            chart,
        ));
        let mut lines =
            vec![Line::note(say!("{} of {} tried", tried as u64, self.lengths.len() as u64))];
        lines.extend(leader.map(|leader| {
            Line::note(say!(
                "Best: {} at rotation {}",
                chip(Tone::Match, &self.length(leader)),
                leader as u64
            ))
        }));
        if step == self.steps() && rotation > 0 {
            // Every rotation has been tried by now, and the links need that line's room.
            lines.remove(0);
            if !viewport.room.is_wide() {
                lines.clear();
            }
            let turned = self.x.rotated(rotation).written_out();
            for (view, label) in
                [(View::Diff, "Turn X and diff"), (View::Align, "Turn X and align")]
            {
                let link = Line::button(say!(label), Action::CarryTurned(view, turned.clone()));
                if limit::takes(view, &self.x, &self.y) {
                    lines.push(link);
                }
            }
        }
        if step == self.steps() && !self.kept.is_empty() {
            lines.push(Line::button(
                say!("Copy"),
                Action::Copy(self.x.rotated(rotation).join(&self.kept)),
            ));
        }
        if let Some(table) = &table {
            let state = |cell: crate::cell::Cell| {
                if step > 0 || cell.is_base() {
                    table.solved(cell, false)
                } else {
                    crate::picture::CellState::EMPTY
                }
            };
            let mut board = table.board("The table of this rotation", &state);
            let longest = self.length(self.best()) as i64;
            board.largest = longest;
            board.digits = longest.to_string().len() as i32;
            board.current = table.corner();
            board.trace(&table.path, 0..if step > 0 { table.path.moves } else { 0 });
            picture.table_alone(main, &board, viewport);
        } else {
            lines.push(Line::new(Style::Hint, say!("Past 500 × 500 the tables are not drawn.")));
        }
        picture.panel(foot, true, lines);
        picture
    }

    fn log(&self, step: u64, _: Notation) -> [Text; 3] {
        let rotation = self.rotation(step);
        let note = if step == self.steps() {
            " (best)"
        } else if self.leaders[rotation] == rotation {
            " (new best)"
        } else {
            ""
        };
        [
            say!("{}", rotation as u64),
            self.turned(rotation),
            say!("{}{}", self.length(rotation), note),
        ]
    }

    fn operation(&self, step: u64) -> Option<Operation<'_>> {
        let rotation = (2..self.steps()).contains(&step).then(|| self.rotation(step))?;
        let prompt = Prompt {
            words: say!(
                "Next X reads {}. Will that beat the best so far, {}?",
                strong(&self.turned(rotation)),
                self.length(self.leaders[rotation - 1])
            ),
            hint: "One symbol moves from the front to the back, so the length changes by 1 at most. Is it of more use there?",
            cell: None,
        };
        Some(Operation::Whether(prompt, self.leaders[rotation] == rotation))
    }

    fn result(&self) -> Outcome {
        let lcs = Outcome::of_lcs(&self.x.rotated(self.best()), &self.kept);
        Outcome { rotation: Some(self.best() as u64), ..lcs }
    }
}
