//! Mouse, pen and touch in the picture: pointing at cells, picking them, and moving the window.

use lcs_lab_core::Cell;
use lcs_lab_lessons::picture::{Grid, Input, Viewport};
use leptos::html;
use leptos::prelude::*;
use web_sys::{Event, MouseEvent, PointerEvent, WheelEvent};

use crate::browser::dom::{self, closest, closest_number};
use crate::state::{Actions, Classroom, Host, Playback, Stage};

/// How far a press may wander, in pixels, and still be a click.
const SLACK: i32 = 6;

#[derive(Clone, Copy)]
enum Drag {
    /// A press on a table: where it began, the window's first cell then, and the cell pressed.
    Table {
        place: usize,
        start: (i32, i32),
        first: Cell,
        click: Option<Cell>,
    },
    Overview {
        place: usize,
    },
    /// A press on the cube: where it began, and how the cube stood then.
    Cube {
        start: (i32, i32),
        rotation: (i32, i32),
    },
}

#[derive(Clone, Copy)]
pub struct Gestures {
    host: Host,
    classroom: Classroom,
    stage: Stage,
    playback: Playback,
    actions: Actions,
    frame: NodeRef<html::Div>,
    drag: StoredValue<Option<Drag>>,
    /// Wheel movement, right and down, too small for a whole cell so far.
    scrolled: StoredValue<(i32, i32)>,
}

impl Gestures {
    pub fn new(frame: NodeRef<html::Div>) -> Self {
        Self {
            host: expect_context(),
            classroom: expect_context(),
            stage: expect_context(),
            playback: expect_context(),
            actions: expect_context(),
            frame,
            drag: StoredValue::new(None),
            scrolled: StoredValue::default(),
        }
    }

    fn position(self, event: &MouseEvent) -> (i32, i32) {
        self.frame.get().map_or((0, 0), |frame| dom::pointer_in(&frame, event))
    }

    fn table_under(self, event: &Event) -> Option<Grid> {
        self.stage.grid(closest_number(event, "data-grid")?)
    }

    fn cell_under(self, event: &Event) -> Option<Cell> {
        let name = [closest_number(event, "data-i")?, closest_number(event, "data-j")?];
        let table: usize = closest_number(event, "data-grid")?;
        Some(self.stage.picture.read().grids.get(table)?.named(name))
    }

    pub fn press(self, event: &PointerEvent) {
        if event.button() != 0 || closest(event, "button, .panel, .map, .sheet").is_some() {
            return;
        }
        let start = self.position(event);
        if let Some(place) = closest_number(event, "data-overview") {
            self.drag.set_value(Some(Drag::Overview { place }));
            self.follow(event);
        } else if closest(event, ".rotatable").is_some() {
            let rotation = self.stage.viewport.read().rotation;
            self.drag.set_value(Some(Drag::Cube { start, rotation }));
        } else if let Some((place, grid)) =
            closest_number(event, "data-grid").zip(self.table_under(event))
        {
            let click = self.cell_under(event);
            self.drag.set_value(Some(Drag::Table { place, start, first: grid.first, click }));
        } else {
            self.stage.update(Viewport::release);
        }
    }

    pub fn pointer_move(self, event: &PointerEvent) {
        if event.buttons() != 0 {
            self.follow(event);
            return;
        }
        self.cancel();
        let cell = self.cell_under(event).filter(|_| !self.playback.playing.get());
        self.stage.update(|viewport| viewport.pointed = cell);
    }

    /// Does what the drag that is under way does, if there is one.
    fn follow(self, event: &PointerEvent) -> Option<()> {
        let (x, y) = self.position(event);
        match self.drag.get_value()? {
            Drag::Cube { start, rotation } => {
                self.stage.update(|viewport| {
                    viewport.rotate_from(rotation, (x - start.0) / 2, (y - start.1) / 2)
                });
            }
            Drag::Overview { place } => {
                let first =
                    self.stage.picture.read().overviews.get(place)?.window_at(x.into(), y.into());
                self.pan(first);
            }
            Drag::Table { place, start, first, click } => {
                let grid = self.stage.grid(place).filter(Grid::is_window)?;
                let (right, down) = (start.0 - x, start.1 - y);
                if click.is_some() && right.abs().max(down.abs()) < SLACK {
                    return None;
                }
                self.drag.set_value(Some(Drag::Table { place, start, first, click: None }));
                self.pan(grid.offset(first, down / grid.pitch, right / grid.pitch));
            }
        }
        self.frame.get()?.set_pointer_capture(event.pointer_id()).ok()
    }

    fn pan(self, first: Cell) {
        self.stage.update(|viewport| (viewport.pan, viewport.pointed) = (Some(first), None));
    }

    pub fn cancel(self) {
        self.drag.set_value(None);
    }

    pub fn release(self, event: &Event) {
        let drag = self.drag.write_value().take();
        match drag {
            // The arrow keys turn the cube only for those who came to it by keyboard.
            Some(Drag::Cube { .. }) => self.host.focus(".stage"),
            Some(Drag::Table { place, click: Some(cell), .. }) => self.click(place, cell, event),
            _ => {}
        }
    }

    fn click(self, place: usize, cell: Cell, event: &Event) {
        if self.playback.answer(Input::Cell(cell)) {
            return;
        }
        // A click on an empty or a held cell gives the keys back to the player.
        if closest(event, "[data-i]:is(:empty, [id])").is_some() {
            self.host.focus(".stage");
            self.stage.update(Viewport::release);
        } else if let Some(grid) = self.stage.grid(place) {
            self.actions.pick(cell, &grid);
        }
    }

    pub fn double_click(self, event: &Event) {
        if let Some(cell) = self.cell_under(event).filter(|_| !self.classroom.is_asking.get()) {
            self.actions.go_to_step_of(cell);
        }
    }

    pub fn scroll(self, event: &WheelEvent) {
        let Some(grid) = self.table_under(event).filter(Grid::is_window) else { return };
        // An embed leaves the wheel to its host's page until the user has gone into it.
        if event.ctrl_key()
            || (self.host.is_guest && self.host.find(".board:focus-within").is_none())
        {
            return;
        }
        event.prevent_default();
        let in_pixels = event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL;
        let unit = if in_pixels { 1.0 } else { f64::from(grid.pitch) };
        let (right, down) = self.scrolled.get_value();
        let right = right + (event.delta_x() * unit) as i32;
        let down = down + (event.delta_y() * unit) as i32;
        self.scrolled.set_value((right % grid.pitch, down % grid.pitch));
        self.pan(grid.offset(grid.first, down / grid.pitch, right / grid.pitch));
    }
}
