//! Zooming and panning the map by mouse, touch and keys.

use lcs_lab_lessons::picture::{MapView, Point, arrow_key};
use leptos::prelude::*;
use web_sys::{KeyboardEvent, MouseEvent, PointerEvent, WheelEvent};

use crate::browser::dom;
use crate::state::{Host, Stage};

#[derive(Clone, Copy)]
pub struct MapGestures {
    host: Host,
    stage: Stage,
    /// The pointers that are down on the map, each with where it last was.
    pointers: StoredValue<Vec<(i32, Point)>>,
}

/// How far the pointer is from the map's middle.
fn from_middle(event: &MouseEvent) -> Point {
    dom::closest(event, ".map").map_or((0.0, 0.0), |map| {
        let (x, y) = dom::pointer_in(&map, event);
        ((x - map.client_width() / 2) as f32, (y - map.client_height() / 2) as f32)
    })
}

impl MapGestures {
    pub fn new() -> Self {
        Self { host: expect_context(), stage: expect_context(), pointers: StoredValue::default() }
    }

    fn view(self) -> Option<MapView> {
        self.stage.picture.read().map.as_ref().map(|map| map.view)
    }

    pub fn press(self, event: &PointerEvent) {
        self.lift(event);
        if let Some(map) = dom::closest(event, ".map").filter(|_| event.button() == 0) {
            _ = map.set_pointer_capture(event.pointer_id());
            self.follow(event, None);
        }
    }

    pub fn drag(self, event: &PointerEvent) {
        if let Some(from) = self.lift(event).filter(|_| event.buttons() != 0) {
            self.follow(event, Some(from));
        }
    }

    /// Forgets a pointer, and returns where it was.
    pub fn lift(self, event: &PointerEvent) -> Option<Point> {
        let mut pointers = self.pointers.write_value();
        let place = pointers.iter().position(|(id, _)| *id == event.pointer_id())?;
        Some(pointers.remove(place).1)
    }

    fn follow(self, event: &PointerEvent, from: Option<Point>) {
        let Some(view) = self.view() else { return };
        let to = from_middle(event);
        let other = self.pointers.read_value().first().map(|(_, other)| *other);
        self.pointers.write_value().push((event.pointer_id(), to));
        self.stage.update(|viewport| view.drag(viewport, from, to, other));
    }

    /// What is under the `pointer` stays there.
    pub fn zoom(self, factor: f32, pointer: Option<&MouseEvent>) {
        let Some(view) = self.view() else { return };
        self.stage.update(|viewport| view.magnify(viewport, factor, pointer.map(from_middle)));
    }

    pub fn scroll(self, event: &WheelEvent) {
        // An embed leaves the wheel to its host's page until the user has gone into the map.
        if self.host.is_guest && self.host.find(".map:focus").is_none() {
            return;
        }
        event.prevent_default();
        let rate = match event.delta_mode() {
            // A pinch on a trackpad comes as a wheel with Ctrl held, in much smaller amounts.
            WheelEvent::DOM_DELTA_PIXEL if event.ctrl_key() => 0.02,
            WheelEvent::DOM_DELTA_PIXEL => 0.005,
            _ => 0.15,
        };
        let out = (event.delta_y() as f32 * rate).clamp(-0.6, 0.6);
        if out != 0.0 {
            self.zoom(if out < 0.0 { 1.0 - out } else { 1.0 / (1.0 + out) }, Some(event));
        }
    }

    pub fn key_down(self, event: &KeyboardEvent) {
        let Some(view) = self.view() else { return };
        let key = event.key();
        match (key.as_str(), arrow_key(&key)) {
            _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return,
            ("+" | "=", _) => self.zoom(2.0, None),
            ("-" | "−", _) => self.zoom(0.5, None),
            ("0", _) => self.zoom(0.0, None),
            // With nowhere to pan to, the arrows stay the player's.
            (_, Some((down, right))) if view.zoom > 1.0 => {
                let stride = if view.readable { view.scale().0 } else { view.at.w as f32 / 8.0 };
                self.stage.update(|viewport| {
                    view.pan(viewport, (right as f32 * stride, down as f32 * stride))
                });
            }
            _ => return,
        }
        event.prevent_default();
        event.stop_propagation();
    }
}
