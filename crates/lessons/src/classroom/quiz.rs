//! Quiz me: the run stops before each key step until the learner has predicted it.

use std::sync::Arc;

use super::ask::Ask;
use super::{ARROW_KEYS, Achievement, Activity, Response, button, key_steps, with_bar};
use crate::cell::{Arrow, CellExt};
use crate::lesson::{Explanation, Lesson};
use crate::picture::{Action, Input, Line, Picture, Style, Viewport};
use crate::settings::{Decimal, Settings, Size};
use crate::table::question::Kind;
use crate::text::{Notation, Text, Tone, chip, count, strong};

const KINDS: [(Kind, &str); 6] = [
    (Kind::Value, "Values"),
    (Kind::Reads, "Cells read"),
    (Kind::Arrow, "Arrows"),
    (Kind::Table, "Tables"),
    (Kind::Hit, "Memo hits"),
    (Kind::Prediction, "Predictions"),
];

/// How the learner has got on with one question.
#[derive(Clone, Default)]
struct Attempt {
    typed: String,
    chosen: [bool; 3],
    /// What was last said about it.
    remark: Text,
    /// Whether it took a hint or a second try.
    helped: bool,
    /// Once it is over, whether the learner found the answer.
    found: Option<bool>,
}

/// The letter that stores each way that a question can stand: its `found` and its `helped`.
const OUTCOMES: [(char, (Option<bool>, bool)); 6] = [
    ('_', (None, false)),
    ('?', (None, true)),
    ('r', (Some(true), false)),
    ('h', (Some(true), true)),
    ('s', (Some(false), false)),
    ('S', (Some(false), true)),
];

pub fn is_finished(progress: &str) -> bool {
    !progress.is_empty() && !progress.contains(['_', '?'])
}

pub struct Quiz {
    lesson: Arc<dyn Lesson>,
    asks: Vec<Ask>,
    attempts: Vec<Attempt>,
    /// Whether the score is on screen, at the end of the run.
    scoring: bool,
}

impl Quiz {
    pub fn new(lesson: Arc<dyn Lesson>, settings: &Settings, progress: &str) -> Self {
        let steps = lesson.steps();
        let asks =
            key_steps::questions(&*lesson, settings.from.within(steps), settings.to.within(steps));
        let mut attempts = vec![Attempt::default(); asks.len()];
        // Another release may ask other questions.
        for (attempt, letter) in
            attempts.iter_mut().zip(progress.chars()).filter(|_| progress.len() == asks.len())
        {
            (attempt.found, attempt.helped) = OUTCOMES
                .iter()
                .find(|known| known.0 == letter)
                .map_or((None, false), |known| known.1);
        }
        // The link wins: one that stands at a question asks it.
        if let Some(place) =
            asks.iter().position(|ask| ask.step > 1 && ask.step - 1 == settings.step.within(steps))
        {
            attempts[place].found = None;
        }
        let scoring = is_finished(progress) && settings.step.within(steps) == steps;
        Self { attempts, asks, lesson, scoring }
    }

    /// The place of the first open question after `step`.
    fn next(&self, step: u64) -> Option<usize> {
        (0..self.asks.len())
            .find(|&place| self.asks[place].step > step && self.attempts[place].found.is_none())
    }

    fn pending(&self, step: u64) -> Option<usize> {
        self.next(step).filter(|&place| self.asks[place].step == step + 1)
    }

    /// The score shows at the last step, after anything there is to say about that step itself.
    fn shows_score(&self, step: u64) -> bool {
        step == self.lesson.steps() && (self.scoring || self.just_over(step).is_none())
    }

    fn just_over(&self, step: u64) -> Option<&Attempt> {
        let place = self.asks.iter().position(|ask| ask.step == step)?;
        Some(&self.attempts[place]).filter(|attempt| attempt.found.is_some())
    }

    fn score(&self) -> Explanation {
        let tally = |kind: Option<Kind>| {
            let of_kind = || {
                self.asks
                    .iter()
                    .zip(&self.attempts)
                    .filter(|(ask, _)| kind.is_none_or(|kind| kind == ask.question.kind))
            };
            let right =
                of_kind().filter(|(_, attempt)| attempt.found == Some(true) && !attempt.helped);
            (right.count(), of_kind().count())
        };
        let mut sentence = Text::default();
        for (kind, name) in KINDS {
            let (right, asked) = tally(Some(kind));
            if asked > 0 {
                sentence.push(&say!("{}: {} of {}. ", name, strong(&right), asked));
            }
        }
        let skipped = self.attempts.iter().filter(|attempt| attempt.found.is_none()).count();
        if skipped > 0 {
            sentence.push(&say!("You skipped {}.", count(skipped as u64, "question")));
        }
        let (right, asked) = tally(None);
        let (title, sentence) = match asked {
            0 => (say!("Quiz"), say!("These strings give nothing to ask about. Try a new pair.")),
            _ => (say!("{} of {} right at the first try", right, asked), sentence),
        };
        Explanation { title, sentence, ..Explanation::default() }
    }

    fn answer(&mut self, place: usize, input: Input) -> Response {
        let ask = &self.asks[place];
        let attempt = &mut self.attempts[place];
        let pointed = |arrow: Arrow| {
            matches!(ask.question.kind, Kind::Reads | Kind::Arrow).then_some(arrow as usize)
        };
        let choice = match input {
            Input::Choose(choice) => {
                Some(choice).filter(|&choice| choice < ask.question.answers.len())
            }
            Input::Move(-1, _) => pointed(Arrow::Up),
            Input::Move(_, -1) => pointed(Arrow::Left),
            Input::Cell(cell) => Arrow::ALL
                .into_iter()
                .find(|&arrow| Some(cell.against(arrow)) == ask.question.prompt.cell)
                .and_then(pointed),
            Input::Type(key) if ask.question.kind == Kind::Table => {
                "MXY".find(key.to_ascii_uppercase())
            }
            // Each answer in words has its own first letter.
            Input::Type(key) if ask.question.kind != Kind::Value => {
                ask.question.answers.iter().position(|answer| {
                    answer.label.chars().find(char::is_ascii_alphabetic)
                        == Some(key.to_ascii_uppercase())
                })
            }
            _ => None,
        };
        let (right, why) = match (choice, input, ask.question.kind) {
            (Some(choice), _, Kind::Reads) => {
                attempt.chosen[choice] ^= true;
                if !attempt.helped {
                    attempt.remark = Text::default();
                }
                return Response::Done;
            }
            (Some(choice), ..) => {
                (ask.question.answers[choice].right, ask.question.answers[choice].why.clone())
            }
            (_, Input::Enter, Kind::Reads) if attempt.chosen.contains(&true) => {
                let right = ask
                    .question
                    .answers
                    .iter()
                    .zip(attempt.chosen)
                    .all(|(answer, chosen)| answer.right == chosen);
                (right, if right { Text::default() } else { ask.question.answers[0].why.clone() })
            }
            (_, Input::Enter, Kind::Value) if !attempt.typed.is_empty() => {
                // A rule's value may be too large for a decimal.
                let typed =
                    Decimal::parse(&attempt.typed).map_or(attempt.typed.clone(), Decimal::print);
                match ask.question.answers.iter().find(|answer| answer.label == typed) {
                    Some(answer) => (answer.right, answer.why.clone()),
                    None => (false, say!("{}", ask.question.prompt.hint)),
                }
            }
            (_, Input::Type(key @ ('0'..='9' | '-' | '.' | ',')), Kind::Value) => {
                if attempt.typed.len() < 16 {
                    attempt.typed.push(key);
                }
                return Response::Done;
            }
            (_, Input::Erase, _) => {
                attempt.typed.pop();
                return Response::Done;
            }
            (_, Input::Hint, _) => {
                attempt.remark = say!("{}", ask.question.prompt.hint);
                attempt.helped = true;
                return Response::Done;
            }
            (_, Input::Show, _) => {
                attempt.remark = Text::default();
                attempt.found = Some(false);
                return Response::Seek(ask.step);
            }
            (_, Input::Enter, kind) => {
                let what = if kind == Kind::Reads {
                    "each cell that it reads, then check"
                } else {
                    "an answer first"
                };
                attempt.remark = say!("{} Choose {}.", strong(&"Nothing is chosen yet."), what);
                return Response::Done;
            }
            (_, Input::Cell(_) | Input::Forward, _) => return Response::Done,
            _ => return Response::Unused,
        };
        (attempt.typed, attempt.chosen) = Default::default();
        if right {
            attempt.remark = why;
            attempt.found = Some(true);
            return Response::Seek(ask.step);
        }
        attempt.remark = say!("{} {}", chip(Tone::Removed, &"Not quite."), why);
        attempt.helped = true;
        Response::Done
    }
}

impl Activity for Quiz {
    fn draw(&self, step: u64, viewport: &Viewport) -> Picture {
        // The same for every question, so that the picture keeps its size.
        let many =
            self.asks.iter().any(|ask| matches!(ask.question.kind, Kind::Reads | Kind::Arrow));
        let Some(place) = self.pending(step) else {
            let bar = match self.next(step) {
                _ if self.shows_score(step) => vec![
                    button("Try a new pair", Input::Exercise(Size::Medium)),
                    button("Start again", Input::Restart),
                ],
                Some(0) => vec![button("First question", Input::Enter)],
                Some(_) if step == 0 => vec![
                    button("Next question", Input::Enter),
                    button("Start again", Input::Restart),
                ],
                Some(_) => vec![button("Next question", Input::Enter)],
                None => vec![button("See your score", Input::Enter)],
            };
            return with_bar(viewport, bar, many, |viewport| self.lesson.draw(step, viewport));
        };
        let ask = &self.asks[place];
        let attempt = &self.attempts[place];
        let mut bar = Vec::new();
        for (choice, answer) in ask.question.answers.iter().enumerate() {
            let on = ask.question.kind == Kind::Reads && attempt.chosen[choice];
            let action = Action::Respond(Input::Choose(choice));
            let style = if ask.question.kind == Kind::Reads {
                Style::Switch(action, on)
            } else {
                Style::Button(action)
            };
            bar.push(Line::new(style, strong(&answer.label)));
        }
        if ask.question.kind == Kind::Reads {
            bar.push(button("Check", Input::Enter));
        }
        bar.extend([button("Hint", Input::Hint), button("Show me", Input::Show)]);
        with_bar(viewport, bar, many, |viewport| {
            ask.draw(&*self.lesson, viewport, &attempt.typed, attempt.chosen)
        })
    }

    fn explain(&self, step: u64, notation: Notation) -> Explanation {
        if self.shows_score(step) {
            return self.score();
        }
        let Some(place) = self.pending(step) else {
            let mut words = self.lesson.explain(step, notation);
            if let Some(attempt) =
                self.just_over(step).filter(|attempt| attempt.found == Some(true))
            {
                words.sentence =
                    say!("{} {}{}", chip(Tone::Match, &"Right."), attempt.remark, words.sentence);
            }
            return words;
        };
        let ask = &self.asks[place];
        let attempt = &self.attempts[place];
        let (how, keys) = match ask.question.kind {
            _ if attempt.remark.length() > 0 => (attempt.remark.clone(), ""),
            Kind::Value => (say!("Choose a number."), "Or type it, and press Enter."),
            Kind::Reads => (say!("Choose each of them, then check."), ARROW_KEYS),
            Kind::Arrow => (say!("Choose that neighbour."), ARROW_KEYS),
            Kind::Table => (say!("Choose a table."), "Or press M, X or Y."),
            Kind::Hit | Kind::Prediction => {
                (say!("Choose an answer."), "Or press its first letter.")
            }
        };
        Explanation {
            title: say!("Question {} of {}", place + 1, self.asks.len()),
            sentence: say!("{} {}", ask.words(&*self.lesson, notation), how),
            keys,
            ..Explanation::default()
        }
    }

    fn respond(&mut self, step: u64, input: Input) -> Response {
        match (input, self.pending(step)) {
            (Input::Exercise(size), _) => Response::Exercise(size),
            (Input::Restart, _) => {
                self.attempts.fill(Attempt::default());
                self.scoring = false;
                Response::Seek(self.stop(0).unwrap_or(0))
            }
            (_, Some(place)) => self.answer(place, input),
            (Input::Enter, None) => {
                self.scoring = self.next(step).is_none();
                Response::Seek(self.stop(step).unwrap_or(self.lesson.steps()))
            }
            _ => Response::Unused,
        }
    }

    fn achievement(&self) -> Option<Achievement> {
        let is_over = self.scoring || self.attempts.iter().all(|attempt| attempt.found.is_some());
        let right = self
            .attempts
            .iter()
            .filter(|attempt| attempt.found == Some(true) && !attempt.helped)
            .count();
        let score = Some((right, self.asks.len()));
        (is_over && !self.asks.is_empty()).then_some(Achievement {
            activity: "quiz",
            passed: right == self.asks.len(),
            score,
        })
    }

    fn progress(&self) -> String {
        let letter = |attempt: &Attempt| {
            OUTCOMES.iter().find(|known| known.1 == (attempt.found, attempt.helped))
        };
        let letters: String =
            self.attempts.iter().filter_map(letter).map(|known| known.0).collect();
        if letters.trim_matches('_').is_empty() { String::new() } else { letters }
    }

    fn stop(&self, step: u64) -> Option<u64> {
        self.next(step).map(|place| self.asks[place].step - 1)
    }
}
