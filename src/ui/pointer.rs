//! Mouse, pen and touch in the picture: pointing at cells, picking them, and moving the window.

use std::cell::Cell as Shared;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Event, PointerEvent, WheelEvent};

use super::dom::{self, Listener};
use super::lab::Lab;
use crate::Cell;
use crate::picture::{Action, Input, Picture, Style};
use crate::player::Player;

/// How far a press may wander, in pixels, and still be a click.
const SLACK: i32 = 6;

#[derive(Clone, Copy, Default)]
enum Drag {
    #[default]
    None,
    /// A press on a table: where it began, the window's first cell then, and the cell pressed.
    Grid {
        place: usize,
        x: i32,
        y: i32,
        first: Cell,
        click: Option<Cell>,
    },
    Overview(usize),
    /// A press on the cube: where it began, and how the cube stood then.
    Operation {
        x: i32,
        y: i32,
        from: (i32, i32),
    },
}

#[derive(Default)]
struct Gesture {
    drag: Shared<Drag>,
    /// Wheel movement too small for a whole cell so far.
    scrolled: Shared<(i32, i32)>,
}

pub fn listen(lab: Lab) -> Vec<Listener> {
    let Some(picture) = lab.core().find(".picture") else { return Vec::new() };
    let gesture = Rc::new(Gesture::default());
    let names = [
        "pointerdown",
        "pointermove",
        "pointerup",
        "pointercancel",
        "pointerleave",
        "dblclick",
        "wheel",
    ];
    let listener = |name| {
        let gesture = gesture.clone();
        Listener::new(&picture, name, Box::new(move |event| _ = gesture.handle(lab, name, &event)))
    };
    names.into_iter().map(listener).collect()
}

/// Goes to the step that wrote the inspected cell.
pub fn go_to_inspected(lab: Lab, picture: &Picture) {
    let lines = picture.panels.iter().flat_map(|panel| &panel.lines);
    for line in lines {
        if let Style::Button(action @ Action::Seek(_)) = &line.style {
            return lab.act(action);
        }
    }
}

/// Leaves the table or the cube that `event` happened in, and the cell that was picked.
pub fn let_go(lab: Lab, event: &Event) {
    if dom::closest(event, "[role=grid], .rotatable, .map, .sheet").is_some() {
        dom::focus(lab.core().find(".stage"));
    }
    lab.change_viewport(&|viewport| viewport.release());
}

fn cell_of(lab: Lab, event: &Event) -> Option<Cell> {
    let tile = dom::closest(event, "[data-i]")?;
    let cell = Cell::new(
        dom::number_in(&tile, "data-i")? as usize,
        dom::number_in(&tile, "data-j")? as usize,
    );
    Some(lab.core().picture.borrow().grids.get(place_of(event, "data-grid")?)?.oriented(cell))
}

/// The place in the picture's list of the table or overview that `event` happened in.
pub fn place_of(event: &Event, attribute: &str) -> Option<usize> {
    let holder = dom::closest(event, &["[", attribute, "]"].concat())?;
    Some(dom::number_in(&holder, attribute)? as usize)
}

impl Gesture {
    fn handle(&self, lab: Lab, name: &str, event: &Event) -> Option<()> {
        let pointer: &PointerEvent = event.unchecked_ref();
        match name {
            "pointerdown" if pointer.button() == 0 => self.press(lab, pointer)?,
            "pointermove" if pointer.buttons() == 0 => {
                self.drag.take();
                let cell = cell_of(lab, event).filter(|_| !lab.core().player.borrow().playing);
                lab.change_viewport(&|viewport| viewport.pointed = cell);
            }
            "pointermove" => self.drag(lab, pointer)?,
            "pointerup" => self.release(lab, event)?,
            "pointercancel" => _ = self.drag.take(),
            "pointerleave" => lab.change_viewport(&|viewport| viewport.pointed = None),
            "dblclick" => {
                let cell =
                    cell_of(lab, event).filter(|_| !lab.core().player.borrow().is_asking())?;
                let draw = |player: &Player| {
                    let mut viewport = player.viewport.clone();
                    viewport.pointed = Some(cell);
                    Some(player.lesson()?.draw(player.step(), &viewport))
                };
                let inspected = draw(&lab.core().player.borrow())?;
                go_to_inspected(lab, &inspected);
            }
            "wheel" => self.scroll(lab, event.unchecked_ref())?,
            _ => {}
        }
        Some(())
    }

    fn press(&self, lab: Lab, event: &PointerEvent) -> Option<()> {
        if dom::closest(event, "button, .panel, .map, .sheet").is_some() {
            return None;
        }
        let (x, y) = dom::within(&lab.core().find(".picture")?, event);
        if let Some(place) = place_of(event, "data-overview") {
            self.drag.set(Drag::Overview(place));
            return self.drag(lab, event);
        }
        if dom::closest(event, ".rotatable").is_some() {
            let from = lab.core().player.borrow().viewport.rotation;
            self.drag.set(Drag::Operation { x, y, from });
            return None;
        }
        let Some(place) = place_of(event, "data-grid") else {
            lab.change_viewport(&|viewport| viewport.release());
            return None;
        };
        let first = lab.core().picture.borrow().grids.get(place)?.first;
        let click = cell_of(lab, event);
        self.drag.set(Drag::Grid { place, x, y, first, click });
        Some(())
    }

    fn drag(&self, lab: Lab, event: &PointerEvent) -> Option<()> {
        let (picture, frame) = (lab.core().picture.borrow().clone(), lab.core().find(".picture")?);
        let now = dom::within(&frame, event);
        let pan = match self.drag.get() {
            Drag::None => return None,
            Drag::Operation { x, y, from } => {
                lab.change_viewport(&|viewport| {
                    viewport.rotate_from(from, (now.0 - x) / 2, (now.1 - y) / 2)
                });
                return frame.set_pointer_capture(event.pointer_id()).ok();
            }
            Drag::Overview(place) => {
                picture.overviews.get(place)?.window_at(now.0.into(), now.1.into())
            }
            Drag::Grid { place, x, y, first, click } => {
                let grid = picture.grids.get(place).filter(|grid| grid.is_window())?;
                let (right, down) = (x - now.0, y - now.1);
                if click.is_some() && right.abs().max(down.abs()) < SLACK {
                    return None;
                }
                self.drag.set(Drag::Grid { place, x, y, first, click: None });
                grid.offset(first, down / grid.pitch, right / grid.pitch)
            }
        };
        _ = frame.set_pointer_capture(event.pointer_id());
        lab.change_viewport(&|viewport| (viewport.pan, viewport.pointed) = (Some(pan), None));
        Some(())
    }

    fn release(&self, lab: Lab, event: &Event) -> Option<()> {
        let drag = self.drag.take();
        if matches!(drag, Drag::Operation { .. }) {
            // The arrow keys turn the cube only for those who came to it by keyboard.
            dom::focus(lab.core().find(".stage"));
        }
        let Drag::Grid { place, click: Some(cell), .. } = drag else { return None };
        if lab.respond(Input::Cell(cell)) {
            return None;
        }
        let picture = lab.core().picture.borrow().clone();
        let grid = picture.grids.get(place)?;
        // A click on an empty or a held cell gives the keys back to the player.
        if dom::closest(event, "[data-i]:is(:empty, [id])").is_some() {
            let_go(lab, event);
            return None;
        }
        lab.change(&|player| {
            player.playing = false;
            player.viewport.pick(cell, grid);
        });
        Some(())
    }

    fn scroll(&self, lab: Lab, event: &WheelEvent) -> Option<()> {
        let (core, place) = (lab.core(), place_of(event, "data-grid")?);
        let picture = core.picture.borrow().clone();
        let grid = picture.grids.get(place).filter(|grid| grid.is_window() && !event.ctrl_key())?;
        // An embed leaves the wheel to its host's page until the user has gone into it.
        if core.is_guest {
            core.find(".board:focus-within")?;
        }
        event.prevent_default();
        let unit = if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL {
            1.0
        } else {
            f64::from(grid.pitch)
        };
        let (right, down) = self.scrolled.get();
        let (right, down) =
            (right + (event.delta_x() * unit) as i32, down + (event.delta_y() * unit) as i32);
        self.scrolled.set((right % grid.pitch, down % grid.pitch));
        let pan = grid.offset(grid.first, down / grid.pitch, right / grid.pitch);
        lab.change_viewport(&|viewport| (viewport.pan, viewport.pointed) = (Some(pan), None));
        Some(())
    }
}
