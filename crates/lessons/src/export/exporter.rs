//! Each export that the page offers, within its limit.

use std::ops::RangeInclusive;

use thiserror::Error;

use super::frame::Frame;
use super::tables::{self, TextTable};
use super::{Palette, animation, slides, tikz, worksheet};
use crate::classroom::{Scene, key_steps};
use crate::lesson::{Explanation, Listing};
use crate::picture::{GAP, Grid, Picture, Rect, Viewport};
use crate::settings::{Choice, Only, Settings, catalog};
use crate::text::{grouped, strong};

/// The most rows of the log.
const LONGEST_LOG: u64 = 10_000;

#[derive(Debug, Error, PartialEq)]
pub enum ExportError {
    #[error("There is no result to export yet.")]
    NoLesson,
    #[error("This run has no steps.")]
    NoSteps,
    #[error("This view has no table to export. Table has the one for these strings.")]
    NoTable,
    #[error("From and To must be steps between 0 and {}, with From the earlier.", grouped(*steps))]
    BadRange { steps: u64 },
    #[error("{what} holds at most {} {noun}s, and this range has {}. Choose a shorter one.", grouped(*most), grouped(*length))]
    LongRange { what: &'static str, noun: &'static str, most: u64, length: u64 },
    #[error("A table in {} has at most {} symbols on a side, and this one has {}.", format.name(), format.longest_side(), grouped(*side as u64))]
    LargeTable { format: Format, side: usize },
    #[error(
        "A worksheet takes 1 to {} symbols in each string. Or choose new strings.",
        worksheet::LONGEST
    )]
    NoWorksheet,
    #[error(
        "A worksheet takes a table of 13 rows by 17 columns at most, or a single row of 48, with a cell to fill."
    )]
    LargeWorksheet,
    #[error("Choose from 1 to {} sheets.", worksheet::MOST)]
    BadSheetCount,
    #[error("A worksheet has one table, and affine gaps have three. Make Extend equal to Gap.")]
    AffineWorksheet,
    #[error("{0}")]
    Refused(String),
    #[error("The browser could not paint the picture. Try again, or take the SVG.")]
    NotPainted,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Latex,
    Markdown,
    Csv,
}

impl Format {
    pub fn name(self) -> &'static str {
        match self {
            Self::Latex => "LaTeX",
            Self::Markdown => "Markdown",
            Self::Csv => "CSV",
        }
    }

    pub fn extension(self) -> &'static str {
        match self {
            Self::Latex => "tex",
            Self::Markdown => "md",
            Self::Csv => "csv",
        }
    }

    fn longest_side(self) -> usize {
        match self {
            Self::Latex => 40,
            Self::Markdown => 60,
            Self::Csv => 200,
        }
    }
}

/// What is on screen.
pub struct Exporter<'a> {
    pub scene: Scene<'a>,
    pub settings: &'a Settings,
    pub viewport: &'a Viewport,
    pub palette: Palette,
    /// Gives the address of an image, from its width and its samples.
    pub image: fn(usize, &[u8]) -> String,
}

impl Exporter<'_> {
    /// The screen's own room, unless that is too small for a figure.
    pub fn room(&self) -> Rect {
        let Rect { w, h, .. } = self.viewport.room;
        if w >= 640 && h >= 380 {
            Rect::sized(w.min(1400), h.min(900))
        } else {
            Rect::sized(768, 460)
        }
    }

    pub fn file_name(&self, what: &str, extension: &str) -> String {
        format!("lcs-{}{what}.{extension}", self.settings.question.view.name())
    }

    pub(super) fn viewport_in(&self, room: Rect) -> Viewport {
        let mut viewport = self.viewport.clone();
        viewport.room = room;
        viewport.pointed = None;
        viewport
    }

    /// The view's name, or its problem's.
    pub fn title(&self) -> String {
        catalog::heading(&self.settings.question)
    }

    pub(super) fn svg(
        &self,
        step: u64,
        picture: &Picture,
        words: &Explanation,
        (room, percent): (Rect, i32),
        listing: Option<(Listing, Rect)>,
    ) -> String {
        let heading =
            say!("{}  step {} of {}", strong(&self.title()), step, self.scene.lesson.steps());
        Frame {
            picture,
            room,
            percent,
            listing,
            heading,
            words,
            palette: self.palette,
            image: self.image,
        }
        .svg()
    }

    /// A scene in the viewport's room, which a learner's rule shares with its table. It is made
    /// smaller by the first of these `percents` that shows its tables whole, if any does.
    fn scene_svg(&self, scene: Scene, viewport: Viewport, percents: &[i32]) -> String {
        let room = viewport.room;
        let words = scene.explain();
        let drawn = |percent: i32| {
            let mut viewport = viewport.clone();
            viewport.room = Rect::sized(room.w * 100 / percent, room.h * 100 / percent);
            let mut listing = None;
            if scene.lesson.outline().needs_listing {
                let rule;
                (viewport.room, rule) = viewport.room.cut_right(room.w * 48 / 100, GAP);
                listing =
                    Some((Listing::pseudocode(scene.lesson, words.code, scene.notation), rule));
            }
            (scene.draw(&viewport), listing, percent)
        };
        let mut sizes = percents.iter().map(|&percent| drawn(percent));
        let whole = sizes.find(|(picture, ..)| !picture.grids.iter().any(Grid::is_window));
        let (picture, listing, percent) = whole.unwrap_or_else(|| drawn(100));
        self.svg(scene.step, &picture, &words, (room, percent), listing)
    }

    /// This step, a quiz's question or a learner's table included.
    pub fn still(&self) -> String {
        self.scene_svg(self.scene, self.viewport_in(self.room()), &[])
    }

    /// A frame of a GIF.
    pub fn frame(&self, step: u64, room: Rect) -> String {
        self.step_svg(step, room, &[])
    }

    /// Nobody can move a window on a slide, so that has whole tables if they can still be read.
    pub fn slide(&self, step: u64) -> String {
        self.step_svg(step, slides::ROOM, &[100, 85, 70, 60, 50, 40])
    }

    fn step_svg(&self, step: u64, room: Rect, percents: &[i32]) -> String {
        let mut viewport = self.viewport_in(room);
        viewport.follow();
        self.scene_svg(self.scene.at(step.min(self.scene.lesson.steps())), viewport, percents)
    }

    /// The steps from one number to another, as those were typed.
    fn range(&self, typed: [&str; 2]) -> Result<RangeInclusive<u64>, ExportError> {
        let steps = self.scene.lesson.steps();
        match typed.map(|text| text.trim().parse()) {
            [Ok(from), Ok(to)] if from <= to && to <= steps => Ok(from..=to),
            _ => Err(ExportError::BadRange { steps }),
        }
    }

    pub fn gif_range(&self, typed: [&str; 2]) -> Result<RangeInclusive<u64>, ExportError> {
        at_most(self.range(typed)?, animation::LONGEST, "A GIF", "frame")
    }

    /// The whole of each table on screen, if `format` can hold them.
    fn whole_grids(&self, format: Format) -> Result<Vec<Grid>, ExportError> {
        let grids = |room, whole| {
            let mut viewport = self.viewport_in(room);
            viewport.whole = whole;
            viewport.only = Only::All;
            viewport.follow();
            let picture = self.scene.draw(&viewport);
            if picture.map.is_none() { picture.grids } else { Vec::new() }
        };
        let longer_side = |grid: &Grid| grid.corner.i.max(grid.corner.j);
        let side = grids(self.room(), false).iter().map(longer_side).max();
        let side = side.ok_or(ExportError::NoTable)?;
        if side > format.longest_side() {
            return Err(ExportError::LargeTable { format, side });
        }
        // In this much room a view leaves none of its tables out. A short diff's map shows cells,
        // but is no table of its own.
        Some(grids(Rect::sized(2000, 2000), true))
            .filter(|grids| !grids.is_empty())
            .ok_or(ExportError::NoTable)
    }

    /// Why there is no table to be had in `format`, if there is none.
    pub fn table_objection(&self, format: Format) -> Option<ExportError> {
        self.whole_grids(format).err()
    }

    /// The tables at this step.
    pub fn tables(&self, format: Format) -> Result<String, ExportError> {
        let grids = self.whole_grids(format)?;
        let tables =
            |arrows| grids.iter().map(|grid| TextTable::of_grid(grid, arrows)).collect::<Vec<_>>();
        let named = grids.len() > 1 || self.scene.lesson.outline().holds_counts;
        Ok(match format {
            Format::Latex => tikz::document(&grids, self.palette, named),
            Format::Markdown => tables::markdown(&tables(true), named),
            Format::Csv => tables::csv(&tables(false)),
        })
    }

    pub fn log(&self, typed: [&str; 2], format: Format) -> Result<String, ExportError> {
        let (from, to) = self.range(typed)?.into_inner();
        let rows = at_most(from.max(1)..=to, LONGEST_LOG, "An exported log", "row")?;
        let log = [TextTable::of_log(self.scene, *rows.start(), to)];
        Ok(if format == Format::Csv { tables::csv(&log) } else { tables::markdown(&log, false) })
    }

    /// The steps of a range that get a slide: all, or just the key ones.
    pub fn slide_steps(
        &self,
        typed: [&str; 2],
        key_steps_only: bool,
    ) -> Result<Vec<u64>, ExportError> {
        let range = self.range(typed)?;
        match key_steps_only {
            true => Ok(key_steps::within(self.scene.lesson, range)),
            false => Ok(at_most(range, slides::MOST, "A PDF", "slide")?.collect()),
        }
    }
}

fn at_most(
    range: RangeInclusive<u64>,
    most: u64,
    what: &'static str,
    noun: &'static str,
) -> Result<RangeInclusive<u64>, ExportError> {
    let length = (range.end() + 1).saturating_sub(*range.start());
    if length > most { Err(ExportError::LongRange { what, noun, most, length }) } else { Ok(range) }
}
