//! Three strings: one step for each cell, slice by slice along Z, then one for each move back.

mod solid;
mod values;

use lcs_lab_core::algo::two_rows;
use values::{Cube, Spot, back};

use crate::cell::{Arrow, Cell, Tie};
use crate::input::Sequence;
use crate::lesson::{Explanation, Lesson, Operation, Outcome, Outline, Phase, way_back_legend};
use crate::picture::{Board, CellState, Line, Picture, Style, Viewport};
use crate::table::{LcsTable, Prompt, quote};
use crate::text::{Notation, Text, Tone, chip, count, strong};
use crate::work::Scheduler;

const FILL: &str = "\
dp[i][j][k] = 0 where i, j or k is 0
for k in 1..p, i in 1..m, and j in 1..n:
  if X[i] == Y[j] == Z[k]:
    dp[i][j][k] = dp[i-1][j-1][k-1] + 1
  else:
    dp[i][j][k] = max(dp[i-1][j][k],
      dp[i][j-1][k], dp[i][j][k-1])";

const BACKTRACK: &str = "\
i = m; j = n; k = p
while i > 0 and j > 0 and k > 0:
  if X[i] == Y[j] == Z[k]:
    keep X[i]; i -= 1; j -= 1; k -= 1
  else: step to the largest of the three";

/// What a sentence calls the neighbour along each axis, and its sign.
const NEIGHBOURS: [(&str, &str); 3] =
    [("above", "↑"), ("to the left", "←"), ("in the slice before", "⊙")];

pub struct Three {
    cube: Cube,
    path: Vec<Spot>,
    /// The places in X of an LCS of X and Y, and the length that comparing it with Z gives.
    pairwise: (Vec<usize>, usize),
}

fn name([i, j, k]: Spot) -> Text {
    say!("dp[{}][{}][{}]", i, j, k)
}

impl Three {
    pub async fn new(strings: [Sequence; 3], tie: Tie, scheduler: &Scheduler) -> Self {
        let two = LcsTable::fill(strings[0].clone(), strings[1].clone(), tie, scheduler)
            .await
            .kept(usize::MAX);
        let symbols: Vec<_> = two.iter().map(|place| strings[0].symbols[place - 1]).collect();
        let pairwise = (two, two_rows::length(&symbols, &strings[2].symbols));
        let cube = Cube::fill(strings, tie, scheduler).await;
        Self { path: cube.path(), cube, pairwise }
    }

    /// The backtracking moves made by `step`, and the cell that it writes or leaves.
    fn at(&self, step: u64) -> (usize, Option<Spot>) {
        match step.saturating_sub(self.cube.cells()) as usize {
            0 => (0, (step > 0).then(|| self.cube.filled_at(step))),
            moves => (moves, Some(self.path[moves - 1])),
        }
    }

    /// The places in one string that the first `moves` keep.
    fn kept(&self, axis: usize, moves: usize) -> Vec<usize> {
        self.path[..moves]
            .iter()
            .rev()
            .filter(|&&spot| self.cube.agree(spot))
            .map(|spot| spot[axis])
            .collect()
    }

    fn comparison(&self, spot: Spot, tone: Tone) -> Text {
        let [x, y, z] =
            [0, 1, 2].map(|axis| quote::symbol(&self.cube.strings[axis], spot[axis]).toned(tone));
        if self.cube.agree(spot) {
            say!("All three end in {}", x)
        } else {
            say!("{}, {} and {} are not all the same", x, y, z)
        }
    }

    /// Which neighbour wins, and whether that was a tie.
    fn choice(&self, spot: Spot, axis: usize) -> Text {
        let cube = &self.cube;
        let value = self.cube.value(spot);
        let tied = cube.reads(spot).iter().filter(|&&read| cube.value(read) == value).count() > 1;
        let tie = if tied { " (a tie)" } else { "" };
        say!(
            "The best is the {} {}{}, without {}’s {}",
            value,
            NEIGHBOURS[axis].0,
            tie,
            cube.strings[axis].name,
            quote::symbol(&cube.strings[axis], spot[axis])
        )
    }

    fn ending(&self) -> Text {
        let cube = &self.cube;
        let kept = self.kept(0, self.path.len() - 1);
        let [m, n, p] = cube.corner();
        let answer = quote::answer(&cube.strings[0], &kept);
        let shortcut = match self.pairwise.1 < kept.len() {
            true => say!(
                "Two at a time falls short: X and Y give {}, whose LCS with Z has length {}.",
                strong(&quote::symbols(&cube.strings[0], &self.pairwise.0, 8)),
                self.pairwise.1
            ),
            false => say!("Each further string multiplies the work by its length."),
        };
        say!(
            "An LCS of all three is {}. It took {} × {} × {} = {}. {}",
            answer,
            m,
            n,
            p,
            count(cube.cells(), "cell"),
            shortcut
        )
    }

    /// Draws into `board` what `step` shows in slice `k`.
    fn mark_slice(&self, board: &mut Board, k: usize, step: u64) {
        let (moves, spot) = self.at(step);
        let cube = &self.cube;
        let flat = |[i, j, _]: Spot| Cell::new(i, j);
        let arrow = |spot| [Some(Arrow::Up), Some(Arrow::Left), None][cube.way(spot)?];
        for &passed in &self.path[..moves] {
            if passed[2] == k {
                board.mark(flat(passed), if cube.agree(passed) { Tone::Match } else { Tone::Path });
                arrow(passed).inspect(|&arrow| board.point(flat(passed), arrow, Tone::Path));
            }
        }
        if let Some(spot) = spot {
            board.current = flat(spot);
            let reads = if moves == 0 { cube.reads(spot) } else { vec![self.path[moves]] };
            for read in reads.into_iter().filter(|read| read[2] == k) {
                board.mark(flat(read), if moves == 0 { Tone::Read } else { Tone::Path });
            }
            if spot[2] == k && step < self.steps() {
                board.visit(flat(spot), Tone::Write);
                arrow(spot).inspect(|&arrow| board.point(flat(spot), arrow, Tone::Write));
                if let Some(arrow) =
                    arrow(spot).filter(|_| moves == 0 && !board.matches(flat(spot)))
                {
                    board.carry(flat(spot), arrow);
                }
            }
        }
        for &passed in self.path[..moves].iter().filter(|&&passed| cube.agree(passed)) {
            board.light(flat(passed), Tone::Match);
        }
    }
}

impl Lesson for Three {
    fn phases(&self) -> Vec<Phase> {
        vec![
            Phase { name: "Fill the cube", steps: self.cube.cells() },
            Phase { name: "Backtrack", steps: self.path.len() as u64 - 1 },
        ]
    }

    fn outline(&self) -> Outline {
        Outline { least_height: 340, row: self.cube.corner()[1], ..Outline::default() }
    }

    fn listings(&self, _: Notation) -> Vec<String> {
        vec![FILL.into(), BACKTRACK.into()]
    }

    fn explain(&self, step: u64, _: Notation) -> Explanation {
        let cube = &self.cube;
        let (moves, spot) = self.at(step);
        let done = say!("Done: the LCS has length {}", cube.value(cube.corner()));
        let Some(spot) = spot else {
            let (title, sentence) = match cube.strings.iter().find(|string| string.is_empty()) {
                Some(string) => (
                    say!("{} is empty", string.name),
                    say!(
                        "{}, or choose an example. While one string is empty, nothing is common to all three, and the cube is flat.",
                        strong(&say!("Type a string into {}", string.name))
                    ),
                ),
                None => (
                    say!("One more string, one more dimension"),
                    say!(
                        "Cell {} holds the LCS length of the first i {}s of X, the first j of Y and the first k of Z. That makes a cube, with a slice for each k. The sign ⊙ points to the slice before.",
                        strong(&"dp[i][j][k]"),
                        cube.strings[0].unit.noun()
                    ),
                ),
            };
            return Explanation::new(
                title,
                sentence,
                say!("dp[i][j][0] = {}", chip(Tone::Write, &"0")),
                (0, 0),
            );
        };
        let way = cube.way(spot);
        let value = chip(Tone::Write, &cube.value(spot));
        let read = |axis: Option<usize>| {
            chip(
                Tone::Read,
                &say!(
                    "{} {}",
                    axis.map_or(Arrow::Diagonal.glyph(), |axis| NEIGHBOURS[axis].1),
                    cube.value(back(spot, axis))
                ),
            )
        };
        let formula = match way {
            _ if step == self.steps() => say!(
                "length = {} = {}",
                name(cube.corner()),
                chip(Tone::Write, &cube.value(cube.corner()))
            ),
            None => say!("{} + 1 = {}", read(None), value),
            Some(_) => {
                say!("max({}, {}, {}) = {}", read(Some(0)), read(Some(1)), read(Some(2)), value)
            }
        };
        let sentence = match (way, moves) {
            _ if step == self.steps() => self.ending(),
            (None, 0) => say!(
                "{}, which adds one to the diagonal cell: up, left, and in the slice before.",
                self.comparison(spot, Tone::Write)
            ),
            (None, _) => say!(
                "{}. Keep it, and step back in all three strings at once.",
                self.comparison(spot, Tone::Match)
            ),
            (Some(axis), 0) => say!(
                "{}, so one must go. {}.",
                self.comparison(spot, Tone::Write),
                self.choice(spot, axis)
            ),
            (Some(axis), _) => say!(
                "{}. {}. Step there.",
                self.comparison(spot, Tone::Write),
                self.choice(spot, axis)
            ),
        };
        let (title, code) = match moves {
            0 => (say!("Filling {}", name(spot)), (0, if way.is_none() { 3 } else { 5 })),
            _ => (say!("Backtracking from {}", name(spot)), (1, if way.is_none() { 3 } else { 4 })),
        };
        Explanation::new(if step == self.steps() { done } else { title }, sentence, formula, code)
    }

    fn draw(&self, step: u64, viewport: &Viewport) -> Picture {
        let cube = &self.cube;
        let room = viewport.room;
        let (moves, spot) = self.at(step);
        let current = spot.unwrap_or([0, 0, cube.corner()[2].min(1)]);
        let done = step == self.steps();
        let filling =
            [(Tone::Write, "Writing"), (Tone::Read, "Reading"), (Tone::Match, "All match")];
        let mut picture = Picture::new(if moves == 0 { &filling } else { way_back_legend(done) });
        let (solid, panel, halves) = solid::arrange(room);

        let reads = spot.filter(|_| moves == 0).map(|spot| cube.reads(spot)).unwrap_or_default();
        let path = if moves == 0 { &[] } else { &self.path[..=moves] };
        let marks =
            solid::Marks { step, current, here: spot.filter(|_| !done), reads: &reads, path };
        picture.figures.push(solid::draw(cube, &marks, viewport.rotation, solid));

        let columns = (panel.w as usize).saturating_sub(36) / 10;
        let mut lines = Vec::new();
        for (axis, string) in cube.strings.iter().enumerate() {
            // A long string is shown up to a little past where the work is.
            let end = if done {
                string.len()
            } else {
                (current[axis] + columns / 2).max(columns).min(string.len())
            };
            lines.push(quote::string_line(string, end, &self.kept(axis, moves), columns));
        }
        let kept = self.kept(0, moves);
        let length = cube.value(cube.corner()) as usize;
        lines.push(match moves > 0 || done {
            true => quote::answer_line(&cube.strings[0], &kept, length - kept.len()),
            false => Line::counter(Tone::Plain, step, say!("of {}", count(cube.cells(), "cell"))),
        });
        lines.push(Line::new(Style::Hint, say!("Drag the cube to turn it.")));
        picture.panel(panel.centre(panel.w, panel.h.min(190)), false, lines);

        for (half, k, name) in [
            (halves.0, current[2].saturating_sub(1), "The slice before"),
            (halves.1, current[2], "This slice"),
        ] {
            let state = |Cell { i, j }| match [i, j, k] {
                spot if cube.step_of(spot) > step => CellState::EMPTY,
                spot if spot.contains(&0) => CellState::new(0, Tone::Quiet),
                spot => CellState::new(
                    cube.value(spot),
                    if moves == 0 && cube.agree(spot) { Tone::Match } else { Tone::Plain },
                ),
            };
            let mut board =
                Board::new(name, [&cube.strings[0], &cube.strings[1]], length as i64, &state);
            board.is_second = half == halves.0;
            self.mark_slice(&mut board, k, step);
            let (tone, sign) =
                if half == halves.0 { (Tone::Read, "⊙ ") } else { (Tone::Write, "") };
            let caption = say!(
                "{} Z: {}",
                chip(tone, &say!("{}k = {}", sign, k)),
                quote::prefix(&cube.strings[2], k)
            );
            picture.captioned_table(half, Line::new(Style::Label, caption), &board, viewport);
        }
        picture
    }

    fn log(&self, step: u64, _: Notation) -> [Text; 3] {
        let cube = &self.cube;
        let (moves, spot) = self.at(step);
        let spot = spot.unwrap_or_default();
        let [x, y, z] = [0, 1, 2].map(|axis| quote::brief(&cube.strings[axis], spot[axis]));
        let choice = match (cube.way(spot), moves) {
            (None, 0) => say!("{} {} + 1", Arrow::Diagonal, cube.value(spot) - 1),
            (None, _) => say!("{} keep {}", Arrow::Diagonal, x),
            (Some(axis), 0) => say!("{} {}", NEIGHBOURS[axis].1, cube.value(spot)),
            (Some(axis), _) => say!("{} drop from {}", NEIGHBOURS[axis].1, cube.strings[axis].name),
        };
        [name(spot), say!("{} {} {}", x, y, z), choice]
    }

    fn operation(&self, step: u64) -> Option<Operation<'_>> {
        // The first cell of a slice is not in the picture of the step before.
        let (0, Some(spot @ ([(2..), _, _] | [_, (2..), _]))) = self.at(step) else { return None };
        let prompt = Prompt {
            words: say!("What goes in {}?", name(spot)),
            hint: "If all three symbols match, add 1 to the diagonal in the slice before. If not, take the largest of ↑, ← and ⊙.",
            cell: Some(Cell::new(spot[0], spot[1])),
        };
        Some(Operation::Number(prompt, self.cube.value(spot)))
    }

    fn result(&self) -> Outcome {
        Outcome::of_lcs(&self.cube.strings[0], &self.kept(0, self.path.len() - 1))
    }
}
