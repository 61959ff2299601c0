//! The picture, and how the user is looking at it.

use std::sync::Arc;

use lcs_lab_core::engine::Borders;
use lcs_lab_lessons::lesson::Lesson;
use lcs_lab_lessons::motion::{self, Animation, Transition};
use lcs_lab_lessons::picture::{BorderSearch, Detail, Grid, Picture, Rect, Spot, Viewport};
use lcs_lab_lessons::settings::{Layout, View};
use leptos::prelude::*;

use super::linked::Linked;
use super::shared_memo::SharedMemo;
use super::{Classroom, Host, LessonState, SettingsState, Task};
use crate::worker;
use crate::worker::requests::{FindBorders, Numbers};

/// The last step of a rule or a program that ran, to show while the next one does not.
#[derive(Clone)]
struct LastRun {
    view: View,
    lesson: Arc<dyn Lesson>,
    step: u64,
}

#[derive(Clone, Copy)]
pub struct Stage {
    host: Host,
    lesson: LessonState,
    /// What the user has pointed at, picked, panned and zoomed.
    chosen: Linked<Viewport>,
    borders: Linked<BorderSearch>,
    /// The steps a second at which play took the latest step, unless it was taken by hand.
    pub speed: StoredValue<Option<f64>>,
    /// What is chosen and the borders, with the layout and the part from the settings.
    pub viewport: SharedMemo<Viewport>,
    pub picture: SharedMemo<Picture>,
    /// What moves on the way to that picture. Read it through [`Stage::motion`].
    animation: StoredValue<Option<Animation>>,
}

impl Stage {
    pub fn new() -> Self {
        let settings = expect_context::<SettingsState>();
        let lesson = expect_context::<LessonState>();
        let classroom = expect_context::<Classroom>();
        let chosen = Linked::new(move |mut viewport: Viewport| {
            lesson.run.track();
            viewport.start_over();
            viewport
        });
        let borders = Linked::new(move |_| {
            lesson.run.track();
            BorderSearch::default()
        });
        let layout = move || settings.options.read().layout;
        let viewport = SharedMemo::new(move || {
            let mut viewport = chosen.with(Viewport::clone);
            viewport.layout = layout();
            viewport.borders = borders.with(BorderSearch::clone);
            viewport.only = settings.options.read().only;
            viewport
        });
        let speed = StoredValue::new(None);
        let drawn_at = Linked::new(move |_| {
            lesson.run.track();
            None::<(u64, bool)>
        });
        let last_run = StoredValue::new(None::<LastRun>);
        let animation = StoredValue::new(None);
        let picture = SharedMemo::new_owning(move |last: Option<Picture>| {
            let viewport = viewport.get();
            let step = lesson.step.get();
            if last_run.read_value().as_ref().is_some_and(|run| run.view != settings.view.get()) {
                last_run.set_value(None);
            }
            if let Some(lesson) = lesson.get().filter(|_| settings.view.get().has_editor()) {
                last_run.set_value(Some(LastRun { view: settings.view.get(), lesson, step }));
            }
            let mut picture = classroom
                .with_scene(|scene| scene.draw(&viewport))
                .or_else(|| Some(lesson.refusal()?.partial?.draw(&viewport)))
                .or_else(|| last_run.get_value().map(|run| run.lesson.draw(run.step, &viewport)))
                .unwrap_or_default();
            picture.picked = viewport.picked;
            let is_folded = viewport.shows(Detail::Folded);
            let from = drawn_at.current().write_untracked().replace((step, is_folded));
            let transition = from.and_then(|(from, was_folded)| match was_folded == is_folded {
                true => Transition::new(from, step, speed.get_value()),
                false => Some(Transition::folding(step)),
            });
            let transition = transition.map(|it| Transition { odd: it.odd ^ is_folded, ..it });
            let moving = transition
                .zip(last.as_ref())
                .map(|(it, last)| motion::animate(&mut picture, last, it));
            let has_changed = last.as_ref() != Some(&picture) || *animation.read_value() != moving;
            animation.set_value(moving);
            (picture, has_changed)
        });
        let stage = Self {
            host: expect_context(),
            lesson,
            chosen,
            borders,
            speed,
            viewport,
            picture,
            animation,
        };

        // A row of one layout is not that row of another.
        Effect::new(move |last: Option<Layout>| {
            if last.is_some_and(|last| last != layout()) {
                stage.update(|viewport| viewport.spot = Spot::Step);
            }
            layout()
        });
        let shows_cells = SharedMemo::new(move || picture.read().shows_map_cells);
        Effect::new(move || {
            if let Some(search) = stage.find_borders(shows_cells.get()) {
                search.until_cleanup();
            }
        });
        stage
    }

    pub fn update(self, change: impl FnOnce(&mut Viewport)) {
        self.chosen.update(change);
    }

    /// One part of the picture, which tells its readers only of its own changes.
    pub fn part<T: PartialEq + Send + Sync + 'static>(self, read: fn(&Picture) -> T) -> Memo<T> {
        Memo::new(move |_| read(&self.picture.read()))
    }

    /// The same for a part of its motion, if it has any.
    pub fn motion<T: PartialEq + Send + Sync + 'static>(
        self,
        read: impl Fn(&Animation) -> Option<T> + Send + Sync + 'static,
    ) -> Memo<Option<T>> {
        Memo::new(move |_| {
            self.picture.track();
            self.animation.read_value().as_ref().and_then(&read)
        })
    }

    /// The table at this place among the picture's.
    pub fn grid(self, place: usize) -> Option<Grid> {
        self.picture.read().grids.get(place).cloned()
    }

    /// Gives the picture the room that it now has, and says whether that has changed.
    pub fn measure(self) -> bool {
        let Some(picture) = self.host.find(".picture") else { return false };
        let room = Rect::sized(picture.client_width(), picture.client_height());
        // A hidden element has no room, and keeps what it had.
        let changed = room.w > 0 && room != self.viewport.read_untracked().room;
        if changed {
            self.update(|viewport| viewport.room = room);
        }
        changed
    }

    /// Whether the picture is waiting for the worker.
    pub fn is_busy(self) -> bool {
        let shows_cells = self.picture.read().shows_map_cells;
        self.lesson.get().is_some_and(|lesson| {
            lesson.huge_table().and_then(|table| table.border_request(shows_cells)).is_some()
        }) && self.borders.with(|search| matches!(search, BorderSearch::Running(_)))
    }

    /// Starts the search, if the lesson wants one and none has succeeded.
    fn find_borders(self, shows_cells: bool) -> Option<Task> {
        let lesson = self.lesson.get()?;
        let strings = lesson.huge_table()?.border_request(shows_cells)?;
        let search = self.borders.current();
        if matches!(*search.read_untracked(), BorderSearch::Done(_)) {
            return None;
        }
        search.set(BorderSearch::Running(0));
        let [m, n] = strings.map(<[_]>::len);
        let request = FindBorders(strings.map(|symbols| Numbers(symbols.into())));
        Some(Task::spawn(async move {
            let progress = |percent| search.set(BorderSearch::Running(percent));
            search.set(match worker::call(request, progress).await {
                Ok(found) => {
                    BorderSearch::Done(Arc::new(Borders::new(m, n, found.rows.0, found.columns.0)))
                }
                Err(error) => BorderSearch::Failed(error),
            });
        }))
    }
}
