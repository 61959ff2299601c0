//! Cross out letters: the learner makes a common subsequence by hand, and tries for a longest.

use std::sync::Arc;

use super::{Activity, Response, button, with_bar};
use crate::input::Sequence;
use crate::lesson::{Explanation, Lesson};
use crate::picture::tokens::Tokens;
use crate::picture::{Action, Figure, Input, Picture, Rect, ShapeStyle, TextStyle, Viewport};
use crate::settings::{Part, Settings};
use crate::table::{DpTable, LcsTable, quote};
use crate::text::{Notation, Text, Tone, chip};

/// The most symbols on a side that a finger can still hit on a phone.
const LONGEST: usize = 12;

pub struct Puzzle {
    lesson: Arc<dyn Lesson>,
    /// Whether each symbol of X, and of Y, is crossed out.
    crossed: [[bool; LONGEST]; 2],
    /// Whether the page crossed them out.
    is_shown: bool,
    /// A figure without controls has no lesson to go back to.
    can_leave: bool,
}

impl Puzzle {
    pub fn new(lesson: Arc<dyn Lesson>, settings: &Settings, progress: &str) -> Self {
        let can_leave = settings.show.is_none_or(|parts| parts.has(Part::Controls));
        let mut crossed = [[false; LONGEST]; 2];
        for (is_crossed, letter) in crossed.as_flattened_mut().iter_mut().zip(progress.chars()) {
            *is_crossed = letter == 'x';
        }
        Self { lesson, crossed, is_shown: progress.ends_with('!'), can_leave }
    }

    fn table(&self) -> Option<&LcsTable> {
        self.lesson
            .table()?
            .downcast::<LcsTable>()
            .filter(|table| table.cells() > 0 && table.x.len().max(table.y.len()) <= LONGEST)
    }

    /// The places that are left in each string, and whether those spell the same.
    fn left(&self, table: &LcsTable) -> ([Vec<usize>; 2], bool) {
        let strings = [&table.x, &table.y];
        let left = [0, 1].map(|side| {
            (1..=strings[side].len())
                .filter(|place| !self.crossed[side][place - 1])
                .collect::<Vec<_>>()
        });
        let symbols =
            |side: usize| left[side].iter().map(move |place| strings[side].symbols[place - 1]);
        let is_common = symbols(0).eq(symbols(1));
        (left, is_common)
    }

    fn figure(&self, table: &LcsTable, room: Rect) -> Figure {
        let (left, is_common) = self.left(table);
        let strings = [&table.x, &table.y];
        let mut figure = Figure::new(room.centre(room.w, room.h.min(170)), &say!("X above Y"));
        let (width, height) = figure.size();
        let longest = table.x.len().max(table.y.len());
        let widest = table.x.widest.max(table.y.widest);
        let tokens = Tokens::new(widest, longest, width - 18.0, (height / 3.0).min(52.0));
        let centre = |side: usize, place: usize| {
            let from_middle = place as f32 - (strings[side].len() + 1) as f32 / 2.0;
            (
                width / 2.0 + 9.0 + from_middle * tokens.pitch,
                [tokens.height / 2.0, height - tokens.height / 2.0][side],
            )
        };
        for (side, string) in strings.into_iter().enumerate() {
            let (x, y) = centre(side, 1);
            figure.drawing.text(
                TextStyle::sans(Tone::Quiet, 14).bold(),
                (x - tokens.pitch / 2.0 - 10.0, y),
                string.name,
            );
            for place in 1..=string.len() {
                let at = centre(side, place);
                let is_crossed = self.crossed[side][place - 1];
                let tone = if is_crossed {
                    Tone::Empty
                } else if is_common {
                    Tone::Match
                } else {
                    Tone::Plain
                };
                tokens.draw(&mut figure.drawing, at, &string.label(place), tone);
                if is_crossed {
                    let reach = 0.34 * tokens.pitch.min(tokens.height);
                    figure.drawing.line(
                        ShapeStyle::line(Tone::Removed, 2.0),
                        &[(at.0 - reach, at.1 + reach), (at.0 + reach, at.1 - reach)],
                    );
                }
                let name = say!(
                    "Cross out {}, place {} of {}",
                    quote::symbol(string, place),
                    place,
                    string.name
                );
                let action = Action::Respond(Input::Choose(side * LONGEST + place - 1));
                figure.toggle(at, (tokens.pitch, tokens.height), &name, action, is_crossed);
            }
        }
        for (&i, &j) in left[0].iter().zip(&left[1]).filter(|_| is_common) {
            let (x, top) = centre(0, i);
            let (to, bottom) = centre(1, j);
            figure.drawing.line(
                ShapeStyle::line(Tone::Match, 2.0),
                &[(x, top + tokens.height / 2.0), (to, bottom - tokens.height / 2.0)],
            );
        }
        figure
    }
}

impl Activity for Puzzle {
    fn draw(&self, _: u64, viewport: &Viewport) -> Picture {
        let mut bar =
            vec![button("Start again", Input::Restart), button("Show a longest", Input::Show)];
        bar.retain(|_| self.table().is_some());
        if self.can_leave {
            bar.push(button("Leave", Input::Leave));
        }
        with_bar(viewport, bar, false, |viewport| Picture {
            figures: self
                .table()
                .map(|table| self.figure(table, viewport.room))
                .into_iter()
                .collect(),
            ..Picture::default()
        })
    }

    fn explain(&self, _: u64, _: Notation) -> Explanation {
        let words = |title, sentence| Explanation {
            title: say!(title),
            sentence,
            ..Explanation::default()
        };
        let Some(table) = self.table() else {
            return words(
                "Cross out letters",
                say!("This takes 1 to {} symbols in each string.", LONGEST),
            );
        };
        let (left, is_common) = self.left(table);
        let spell =
            |string: &Sequence, places: &[usize]| -> Text { quote::symbols(string, places, 24) };
        let x = spell(&table.x, &left[0]);
        let length = left[0].len();
        if !is_common {
            let sentence = match self.crossed == <[[bool; LONGEST]; 2]>::default() {
                true => say!(
                    "Choose a {} to cross it out. Make the two rows read the same, and keep as many as you can.",
                    table.noun()
                ),
                false => say!(
                    "The rows read {} and {}. Go on until they are the same. Choose a {} again to bring it back.",
                    x,
                    spell(&table.y, &left[1]),
                    table.noun()
                ),
            };
            return words("Make them the same", sentence);
        }
        let found = say!("{} is a common subsequence of length {}.", chip(Tone::Match, &x), length);
        match length as i64 == table.length() {
            false => words("Can you beat it?", say!("{} There is a longer one.", found)),
            true => words(
                if self.is_shown { "A longest one" } else { "You found a longest one" },
                say!(
                    "{} None is longer{}.",
                    found,
                    if table.answers() == Some("1") {
                        ""
                    } else {
                        ", but you can find another as long"
                    }
                ),
            ),
        }
    }

    fn respond(&mut self, _: u64, input: Input) -> Response {
        match input {
            Input::Choose(symbol) => self.crossed[symbol / LONGEST][symbol % LONGEST] ^= true,
            Input::Restart => self.crossed = Default::default(),
            Input::Show => {
                let kept =
                    self.table().map_or(Vec::new(), |table| table.path.diagonals(table.path.moves));
                self.crossed = [[true; LONGEST]; 2];
                for cell in kept {
                    self.crossed[0][cell.i - 1] = false;
                    self.crossed[1][cell.j - 1] = false;
                }
            }
            Input::Leave => return Response::Leave,
            Input::Type(' ') | Input::Forward => return Response::Done,
            _ => return Response::Unused,
        }
        self.is_shown = input == Input::Show;
        Response::Done
    }

    fn progress(&self) -> String {
        let letters = self
            .crossed
            .as_flattened()
            .iter()
            .map(|&is_crossed| if is_crossed { 'x' } else { '_' });
        letters.chain(self.is_shown.then_some('!')).collect::<String>().trim_end_matches('_').into()
    }

    fn stop(&self, step: u64) -> Option<u64> {
        Some(step)
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{lcs_length, opened, seeded};

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn the_verdict_is_on_what_is_left(x in "[AB]{1,4}", y in "[AB]{1,4}", crossed in any::<[[bool; 4]; 2]>()) {
            let mut lab = opened(&format!("x={x}&y={y}&puzzle"));
            let mut left = [String::new(), String::new()];
            for (side, string) in [&x, &y].into_iter().enumerate() {
                for (place, letter) in string.chars().enumerate() {
                    match crossed[side][place] {
                        true => _ = lab.respond(Input::Choose(side * LONGEST + place)),
                        false => left[side].push(letter),
                    }
                }
            }
            let title = match left[0].len() == lcs_length(&x, &y) {
                _ if left[0] != left[1] => "Make them the same",
                true => "You found a longest one",
                false => "Can you beat it?",
            };
            prop_assert_eq!(lab.scene().explain().title.plain(), title);
            lab.respond(Input::Show);
            prop_assert_eq!(lab.scene().explain().title.plain(), "A longest one");
        }
    }
}
