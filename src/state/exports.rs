//! The Export dialog's form, and making each export. It lives as long as the dialog.

use std::ops::RangeInclusive;

use js_sys::Uint8Array;
use lcs_lab_lessons::export::animation::{self, Animation};
use lcs_lab_lessons::export::worksheet::{self};
use lcs_lab_lessons::export::{ExportError, Exporter, Format, frame, slides};
use lcs_lab_lessons::settings::{Settings, Size, Theme, Topic, View, catalog};
use lcs_lab_lessons::views;
use leptos::prelude::*;
use wasm_bindgen::JsValue;

use super::{OnScreen, Playback, SettingsState, Task};
use crate::HAS_COURSEWORK;
use crate::browser::{browser, random_seed};

#[derive(Clone, Copy, PartialEq)]
pub enum Export {
    Svg,
    Png,
    Table(Format),
    Gif,
    Slides,
    Log(Format),
    PrintWorksheets,
    DownloadWorksheets,
}

#[derive(Clone, Copy)]
pub struct Exports {
    settings: SettingsState,
    screen: OnScreen,
    /// The steps of a GIF, slides or a log, as they were typed.
    pub from: RwSignal<String>,
    pub to: RwSignal<String>,
    /// Whether only the key steps get a slide.
    pub key_steps_only: RwSignal<bool>,
    pub topic: RwSignal<Topic>,
    /// Whether a worksheet can have the strings on screen, and the scores that are set.
    pub fits_worksheet: bool,
    pub has_linear_gaps: bool,
    /// Whether there is a rule on screen for it to be about.
    pub is_rule: bool,
    /// The size of new exercises for worksheets. Without one, a sheet has the strings on screen.
    pub size: RwSignal<Option<Size>>,
    pub copies: RwSignal<String>,
    /// The first exercise's.
    seed: u32,
    /// Why the last export was refused.
    pub error: RwSignal<Option<ExportError>>,
    /// The GIF or the PDF, if one is being made, and how far along it is.
    pub running: RwSignal<Option<Export>>,
    pub percent: RwSignal<u8>,
    task: StoredValue<Option<Task>>,
}

fn bytes(buffer: Result<JsValue, JsValue>) -> Result<Vec<u8>, ExportError> {
    Ok(Uint8Array::new(&buffer.map_err(|_| ExportError::NotPainted)?).to_vec())
}

fn rule_worksheets(
    settings: &Settings,
    exercises: Option<(Size, u32, String)>,
) -> Result<String, ExportError> {
    if !HAS_COURSEWORK {
        return Err(ExportError::NoLesson);
    }
    let exercises = exercises.as_ref().map(|(size, seed, copies)| (*size, *seed, &**copies));
    worksheet::of_rule(settings, exercises, views::prepare_small_rule)
}

impl Exports {
    pub fn new() -> Self {
        let range = untrack(|| expect_context::<Playback>().range());
        let settings = expect_context::<SettingsState>().snapshot();
        let has_linear_gaps = !settings.question.scoring.is_affine();
        let topic = Some(catalog::topic(&settings.question))
            .filter(|&topic| topic != Topic::Alignment || has_linear_gaps)
            .unwrap_or_default();
        let is_rule = settings.question.view == View::Recurrence;
        let fits = if is_rule {
            rule_worksheets(&settings, None).is_ok()
        } else {
            worksheet::fits(&settings)
        };
        Self {
            settings: expect_context(),
            screen: OnScreen::new(),
            from: RwSignal::new(range.from.to_string()),
            to: RwSignal::new(range.to.to_string()),
            key_steps_only: RwSignal::new(true),
            topic: RwSignal::new(topic),
            fits_worksheet: fits,
            has_linear_gaps,
            is_rule,
            size: RwSignal::new((!fits).then_some(Size::Medium)),
            copies: RwSignal::new("1".into()),
            seed: random_seed(),
            error: RwSignal::new(None),
            running: RwSignal::new(None),
            percent: RwSignal::new(0),
            task: StoredValue::new(None),
        }
    }

    pub fn run(self, export: Export) {
        self.error.set(self.make(export).err());
    }

    /// Why an export cannot work, whatever is typed in the form. It is then not offered.
    pub fn objection(self, export: Export) -> Option<ExportError> {
        match export {
            Export::PrintWorksheets | Export::DownloadWorksheets => None,
            Export::Table(format) => self
                .with_exporter(|exporter| exporter.table_objection(format).map_or(Ok(()), Err))
                .err(),
            Export::Svg | Export::Png => self.with_exporter(|_| Ok(())).err(),
            Export::Gif | Export::Slides | Export::Log(_) => self
                .with_exporter(|exporter| {
                    if exporter.scene.lesson.steps() > 0 {
                        Ok(())
                    } else {
                        Err(ExportError::NoSteps)
                    }
                })
                .err(),
        }
    }

    pub fn cancel(self) {
        self.task.set_value(None);
        self.running.set(None);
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
                self.start(export, self.save_gif(steps));
                return Ok(());
            }
            Export::Slides => {
                let steps = self.with_exporter(|exporter| {
                    exporter.slide_steps(range, self.key_steps_only.get())
                })?;
                self.start(export, self.save_slides(steps));
                return Ok(());
            }
        };
        browser().save(&name, text.as_bytes());
        Ok(())
    }

    fn worksheets(self) -> Result<String, ExportError> {
        let settings = self.settings.snapshot();
        let topic = self.topic.get();
        match self.size.get() {
            size if topic == Topic::Rule => {
                rule_worksheets(&settings, size.map(|size| (size, self.seed, self.copies.get())))
            }
            Some(size) => {
                worksheet::exercises(&settings, topic, size, self.seed, &self.copies.get())
            }
            None => worksheet::on_screen(&settings, topic),
        }
    }

    fn start_png(self, name: String, svg: String) {
        // A picture that was asked for is saved even if the dialog closes first.
        leptos::task::spawn_local(async move {
            match bytes(browser().paint_png(&svg, 2).await) {
                Ok(png) => browser().save(&name, &png),
                Err(error) => _ = self.error.try_set(Some(error)),
            }
        });
    }

    fn start(self, export: Export, work: impl Future<Output = Result<(), ExportError>> + 'static) {
        self.running.set(Some(export));
        self.percent.set(0);
        self.task.set_value(Some(Task::spawn(async move {
            self.error.set(work.await.err());
            self.running.set(None);
        })));
    }

    async fn save_slides(self, steps: Vec<u64>) -> Result<(), ExportError> {
        let name = self.with_exporter(|exporter| Ok(exporter.file_name("-slides", "pdf")))?;
        let mut images = Vec::new();
        for &step in &steps {
            let svg = self.with_exporter(|exporter| Ok(exporter.slide(step)))?;
            let pixels = bytes(browser().paint_pixels(&svg, slides::SCALE).await)?;
            images.push(bytes(browser().deflate(&slides::samples(&pixels)).await)?);
            self.percent.set((100 * images.len() / steps.len()) as u8);
        }
        let title = self.with_exporter(|exporter| Ok(exporter.title()))?;
        browser().save(&name, &slides::document(&title, &images));
        Ok(())
    }

    async fn save_gif(self, steps: RangeInclusive<u64>) -> Result<(), ExportError> {
        let (name, room) =
            self.with_exporter(|exporter| Ok((exporter.file_name("", "gif"), exporter.room())))?;
        let mut gif = Animation::new(frame::size(room)).ok_or(ExportError::NotPainted)?;
        let from = *steps.start();
        let to = *steps.end();
        let speed = self.settings.snapshot().beat().to_f64();
        for step in steps {
            let svg = self.with_exporter(|exporter| Ok(exporter.frame(step, room)))?;
            let pixels = bytes(browser().paint_pixels(&svg, 1).await)?;
            gif.add(&pixels, animation::delay(speed, step == to)).ok_or(ExportError::NotPainted)?;
            self.percent.set((100 * (step + 1 - from) / (to + 1 - from)) as u8);
        }
        browser().save(&name, &gif.finish().ok_or(ExportError::NotPainted)?);
        Ok(())
    }
}
