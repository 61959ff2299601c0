//! The Export dialog's form, and each export that it offers, within its limit.

use std::rc::Rc;

use super::Player;
use crate::export::frame::Frame;
use crate::export::tables::{self, Table};
use crate::export::{Palette, animation, tikz, worksheet};
use crate::lesson::{self, Explanation, Lesson, catalog};
use crate::picture::{Grid, Picture, Rect, Viewport};
use crate::scheduler::at_once;
use crate::settings::{Choice, Question, Size};
use crate::text::{Text, count, strong};

/// The most rows of the log.
const LONGEST_LOG: u64 = 10_000;

#[derive(Default)]
pub struct Export {
    /// The steps of a GIF or a log, as they were typed.
    pub range: [String; 2],
    /// The size of new exercises for worksheets. Without one, a sheet has the strings on screen.
    pub size: Option<Size>,
    pub copies: String,
    /// The first exercise's.
    pub seed: u32,
    /// How far along a GIF is, in percent. Its frames stop when they find another `Rc` or none here.
    pub filming: Option<Rc<std::cell::Cell<u8>>>,
    /// Why the last export was refused.
    pub refusal: String,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Latex,
    Markdown,
    Csv,
}

impl Format {
    pub fn extension(self) -> &'static str {
        ["tex", "md", "csv"][self as usize]
    }
}

/// What an export holds, or why there is none.
type Made<T> = Result<T, Text>;

/// Gives the address of an image, from its width and its samples.
type Image<'a> = &'a dyn Fn(usize, &[u8]) -> String;

impl Export {
    /// The range, if it has at most `most` steps, which are called `noun`s in `what`.
    fn steps(&self, steps: u64, least: u64, most: u64, what: &str, noun: &str) -> Made<(u64, u64)> {
        let [from, to] = self
            .range
            .each_ref()
            .map(|text| text.trim().parse::<u64>().ok().filter(|&step| step <= steps));
        let (from, to) = from.zip(to).filter(|(from, to)| from <= to).ok_or_else(|| {
            say!("From and To must be steps between 0 and {}, with From the earlier.", steps)
        })?;
        match (to + 1).saturating_sub(from.max(least)) {
            length if length > most => Err(say!(
                "{} holds at most {}, and this range has {}. Choose a shorter one.",
                what,
                count(most, noun),
                length
            )),
            _ => Ok((from.max(least), to)),
        }
    }
}

impl Player {
    /// The screen's own room, unless that is too small for a figure.
    pub fn export_room(&self) -> Rect {
        let Rect { w, h, .. } = self.viewport.room;
        if w >= 640 && h >= 380 {
            Rect::sized(w.min(1400), h.min(900))
        } else {
            Rect::sized(768, 460)
        }
    }

    pub fn file_name(&self, what: &str, extension: &str) -> String {
        ["lcs-", self.settings.question.view.name(), what, ".", extension].concat()
    }

    fn ready(&self) -> Made<&dyn Lesson> {
        self.lesson().ok_or_else(|| say!("There is no result to export yet."))
    }

    fn viewport_for(&self, room: Rect) -> Viewport {
        let mut viewport = self.viewport.clone();
        (viewport.room, viewport.pointed) = (room, None);
        viewport
    }

    fn svg(
        &self,
        step: u64,
        picture: &Picture,
        words: &Explanation,
        room: Rect,
        palette: Palette,
        image: Image,
    ) -> String {
        let title = strong(&catalog::title(self.settings.question.view));
        let heading = say!("{}  step {} of {}", title, step, self.steps());
        Frame { picture, room, heading, words, palette, image }.svg()
    }

    /// What is on screen, a quiz's question or a learner's table included.
    pub fn still(&self, palette: Palette, image: Image) -> Made<String> {
        self.ready()?;
        let room = self.export_room();
        let picture = self.picture_through(&self.viewport_for(room)).unwrap_or_default();
        Ok(self.svg(
            self.step(),
            &picture,
            &self.explanation().unwrap_or_default(),
            room,
            palette,
            image,
        ))
    }

    /// A frame of a GIF.
    pub fn frame(&self, step: u64, room: Rect, palette: Palette, image: Image) -> Made<String> {
        let (lesson, mut viewport) = (self.ready()?, self.viewport_for(room));
        viewport.follow();
        let step = step.min(lesson.steps());
        Ok(self.svg(
            step,
            &lesson.draw(step, &viewport),
            &lesson.explain(step),
            room,
            palette,
            image,
        ))
    }

    pub fn gif_range(&self, form: &Export) -> Made<(u64, u64)> {
        form.steps(self.ready()?.steps(), 0, animation::LONGEST, "A GIF", "frame")
    }

    /// The whole of each table on screen, at this step.
    pub fn tables(&self, format: Format) -> Made<String> {
        self.ready()?;
        let (name, most) = [("LaTeX", 40), ("Markdown", 60), ("CSV", 200)][format as usize];
        let grids = |room, whole| {
            let mut viewport = self.viewport_for(room);
            viewport.whole = whole;
            viewport.follow();
            self.picture_through(&viewport)
                .filter(|picture| picture.map.is_none())
                .unwrap_or_default()
                .grids
        };
        let longest = |grid: &Grid| grid.corner.i.max(grid.corner.j);
        let longest = grids(self.export_room(), false)
            .iter()
            .map(longest)
            .max()
            .ok_or_else(|| say!("This picture has no table."))?;
        if longest > most {
            return Err(say!(
                "A table in {} has at most {} symbols on a side, and this one has {}.",
                name,
                most,
                longest as u64
            ));
        }
        // In this much room a view leaves none of its tables out.
        let grids = grids(Rect::sized(2000, 2000), true);
        let tables =
            |arrows| grids.iter().map(|grid| Table::of_grid(grid, arrows)).collect::<Vec<_>>();
        Ok(match format {
            Format::Latex => tikz::document(&grids),
            Format::Markdown => tables::markdown(&tables(true)),
            Format::Csv => tables::csv(&tables(false)),
        })
    }

    pub fn log(&self, form: &Export, format: Format) -> Made<String> {
        let lesson = self.ready()?;
        let (first, last) = form.steps(lesson.steps(), 1, LONGEST_LOG, "An exported log", "row")?;
        let log = [Table::of_log(lesson, first, last)];
        Ok(if format == Format::Csv { tables::csv(&log) } else { tables::markdown(&log) })
    }

    pub fn worksheets(&self, form: &Export) -> Made<String> {
        let Some(size) = form.size else {
            let table = self.lesson().and_then(Lesson::table).filter(|table| {
                table.cells() > 0 && table.x.len().max(table.y.len()) <= worksheet::LONGEST
            });
            let table = table.ok_or_else(|| say!("A worksheet takes 1 to {} symbols in each string, from the Tabulation view. Or choose new strings.", worksheet::LONGEST))?;
            return Ok(worksheet::html(&[(table, Text::default())]));
        };
        let copies =
            form.copies.trim().parse().ok().filter(|copies| (1..=worksheet::MOST).contains(copies));
        let copies: u64 =
            copies.ok_or_else(|| say!("Choose from 1 to {} sheets.", worksheet::MOST))?;
        let (mut seen, mut lessons) = (Vec::new(), Vec::new());
        for seed in form.seed.. {
            let question = Question {
                size,
                seed: Some(seed),
                tie: self.settings.question.tie,
                ..Question::default()
            };
            let [x, y, _] = catalog::strings(&question);
            if lessons.len() as u64 == copies {
                break;
            } else if !seen.contains(&[x.clone(), y.clone()]) {
                seen.push([x, y]);
                let (runner, source) = (
                    self.runner,
                    say!("In LCS Lab this is #size={}&seed={}.", size.name(), i64::from(seed)),
                );
                lessons.extend(
                    at_once(move |scheduler| lesson::prepare(question, runner, scheduler))
                        .map(|lesson| (lesson, source)),
                );
            }
        }
        let tables =
            lessons.iter().filter_map(|(lesson, source)| Some((lesson.table()?, source.clone())));
        Ok(worksheet::html(&tables.collect::<Vec<_>>()))
    }
}
