//! The Export dialog's form, and making each export. It lives as long as the dialog.

use std::ops::RangeInclusive;

use js_sys::Uint8Array;
use lcs_lab_lessons::export::animation::{self, Animation};
use lcs_lab_lessons::export::{ExportError, Exporter, Format, exercise_sheets, frame};
use lcs_lab_lessons::settings::{Size, Theme};
use leptos::prelude::*;

use super::{LessonState, OnScreen, Playback, SettingsState, Task};
use crate::browser::{browser, random_seed};

#[derive(Clone, Copy)]
pub enum Export {
    Svg,
    Png,
    Table(Format),
    Gif,
    Log(Format),
    PrintWorksheets,
    DownloadWorksheets,
}

#[derive(Clone, Copy)]
pub struct Exports {
    settings: SettingsState,
    screen: OnScreen,
    /// The steps of a GIF or a log, as they were typed.
    pub from: RwSignal<String>,
    pub to: RwSignal<String>,
    /// The size of new exercises for worksheets. Without one, a sheet has the strings on screen.
    pub size: RwSignal<Option<Size>>,
    pub copies: RwSignal<String>,
    /// The first exercise's.
    seed: u32,
    /// Why the last export was refused.
    pub error: RwSignal<Option<ExportError>>,
    /// How far along the GIF is, if one is being made.
    pub gif_percent: RwSignal<Option<u8>>,
    gif: StoredValue<Option<Task>>,
}

async fn paint(svg: &str, as_png: bool) -> Result<Vec<u8>, ExportError> {
    let buffer = browser().paint(svg, as_png).await.map_err(|_| ExportError::NotPainted)?;
    Ok(Uint8Array::new(&buffer).to_vec())
}

impl Exports {
    pub fn new() -> Self {
        let range = untrack(|| expect_context::<Playback>().range());
        let lesson = untrack(|| expect_context::<LessonState>().get());
        let has_table = lesson.is_some_and(|lesson| lesson.table().is_some());
        Self {
            settings: expect_context(),
            screen: OnScreen::new(),
            from: RwSignal::new(range.from.to_string()),
            to: RwSignal::new(range.to.to_string()),
            size: RwSignal::new((!has_table).then_some(Size::Medium)),
            copies: RwSignal::new("1".into()),
            seed: random_seed(),
            error: RwSignal::new(None),
            gif_percent: RwSignal::new(None),
            gif: StoredValue::new(None),
        }
    }

    pub fn run(self, export: Export) {
        self.error.set(self.make(export).err());
    }

    pub fn cancel_gif(self) {
        self.gif.set_value(None);
        self.gif_percent.set(None);
    }

    fn with_exporter<T>(
        self,
        make: impl FnOnce(Exporter) -> Result<T, ExportError>,
    ) -> Result<T, ExportError> {
        let theme = self.settings.snapshot().theme;
        let dark = theme == Theme::Dark || (theme == Theme::Auto && browser().prefers_dark());
        self.screen.export(dark, make).unwrap_or(Err(ExportError::NoLesson))
    }

    fn make(self, export: Export) -> Result<(), ExportError> {
        let range = [self.from.get(), self.to.get()];
        let range = range.each_ref().map(String::as_str);
        let still = |extension| {
            self.with_exporter(|exporter| {
                let name = exporter.file_name(&format!("-step-{}", exporter.scene.step), extension);
                Ok((name, exporter.still()))
            })
        };
        let (name, text) = match export {
            Export::Svg => still("svg")?,
            Export::Table(format) => self.with_exporter(|exporter| {
                Ok((exporter.file_name("-table", format.extension()), exporter.tables(format)?))
            })?,
            Export::Log(format) => self.with_exporter(|exporter| {
                Ok((exporter.file_name("-log", format.extension()), exporter.log(range, format)?))
            })?,
            Export::DownloadWorksheets => ("lcs-worksheets.html".into(), self.worksheets()?),
            Export::PrintWorksheets => return self.worksheets().map(|html| browser().print(&html)),
            Export::Png => return still("png").map(|(name, svg)| self.start_png(name, svg)),
            Export::Gif => {
                let steps = self.with_exporter(|exporter| exporter.gif_range(range))?;
                self.start_gif(steps);
                return Ok(());
            }
        };
        browser().save(&name, text.as_bytes());
        Ok(())
    }

    fn worksheets(self) -> Result<String, ExportError> {
        match self.size.get() {
            Some(size) => {
                exercise_sheets(&self.settings.snapshot(), size, self.seed, &self.copies.get())
            }
            None => self
                .with_exporter(|exporter| exporter.worksheet())
                .or(Err(ExportError::NoWorksheet)),
        }
    }

    fn start_png(self, name: String, svg: String) {
        // A picture that was asked for is saved even if the dialog closes first.
        leptos::task::spawn_local(async move {
            match paint(&svg, true).await {
                Ok(png) => browser().save(&name, &png),
                Err(error) => _ = self.error.try_set(Some(error)),
            }
        });
    }

    fn start_gif(self, steps: RangeInclusive<u64>) {
        self.gif_percent.set(Some(0));
        self.gif.set_value(Some(Task::spawn(async move {
            self.error.set(self.save_gif(steps).await.err());
            self.gif_percent.set(None);
        })));
    }

    async fn save_gif(self, steps: RangeInclusive<u64>) -> Result<(), ExportError> {
        let (name, room) =
            self.with_exporter(|exporter| Ok((exporter.file_name("", "gif"), exporter.room())))?;
        let mut gif = Animation::new(frame::size(room)).ok_or(ExportError::NotPainted)?;
        let (from, to, speed) =
            (*steps.start(), *steps.end(), self.settings.snapshot().speed.to_f64());
        for step in steps {
            let svg = self.with_exporter(|exporter| Ok(exporter.frame(step, room)))?;
            let pixels = paint(&svg, false).await?;
            gif.add(&pixels, animation::delay(speed, step == to)).ok_or(ExportError::NotPainted)?;
            self.gif_percent.set(Some((100 * (step + 1 - from) / (to + 1 - from)) as u8));
        }
        browser().save(&name, &gif.finish().ok_or(ExportError::NotPainted)?);
        Ok(())
    }
}
