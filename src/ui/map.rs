//! The map of a huge table, and zooming and panning it by mouse, touch and keys.

use std::cell::RefCell;

use wasm_bindgen::JsCast;
use web_sys::{Event, KeyboardEvent, MouseEvent, PointerEvent, WheelEvent};

use super::figure::drawing;
use super::lab::Lab;
use super::node::{Node, el};
use super::{dom, keys, overview};
use crate::picture::{Map, MapView, Point, Spot, bounded};

/// The pointers that are down on the map, each with where it last was.
#[derive(Default)]
pub struct Touches(RefCell<Vec<(i32, Point)>>);

pub fn map(lab: Lab, map: &Map) -> Node {
    let view = map.view;
    let mut node = el("div", "map")
        .attr("role", "application")
        .attr("aria-label", &map.name)
        .attr("aria-description", "The arrow keys move it, and plus and minus zoom.")
        .attr("tabindex", "0")
        .attr("style", &dom::place(view.at));
    if map.columns > 0 {
        node = node.child(overview::image(map.columns, &map.pixels)).child(drawing(&map.pen));
    }
    for name in
        ["pointerdown", "pointermove", "pointerup", "pointercancel", "dblclick", "wheel", "keydown"]
    {
        node = node.on(name, Box::new(move |event| _ = handle(lab, &view, name, event)));
    }
    node
}

fn handle(lab: Lab, view: &MapView, name: &str, event: &Event) -> Option<()> {
    if name == "keydown" {
        return press(lab, view, event.unchecked_ref());
    }
    let (map, mouse): (_, &MouseEvent) = (dom::closest(event, ".map")?, event.unchecked_ref());
    let (x, y) = dom::within(&map, mouse);
    let at = ((x - map.client_width() / 2) as f32, (y - map.client_height() / 2) as f32);
    match name {
        "dblclick" => lab.change_viewport(&|viewport| view.magnify(viewport, 4.0, Some(at))),
        "wheel" => {
            // An embed leaves the wheel to its host's page until the user has gone into the map.
            if lab.core().is_guest {
                lab.core().find(".map:focus")?;
            }
            event.prevent_default();
            let wheel: &WheelEvent = event.unchecked_ref();
            // A pinch on a trackpad comes as a wheel with Ctrl held, in much smaller amounts.
            let coarse = wheel.delta_mode() != WheelEvent::DOM_DELTA_PIXEL;
            let rate = if coarse {
                0.15
            } else if wheel.ctrl_key() {
                0.02
            } else {
                0.005
            };
            let turn = bounded(wheel.delta_y() as f32 * rate, -0.6, 0.6);
            let factor = if turn < 0.0 { 1.0 - turn } else { 1.0 / (1.0 + turn) };
            (turn != 0.0).then(|| {
                lab.change_viewport(&|viewport| view.magnify(viewport, factor, Some(at)))
            })?;
        }
        _ => {
            let pointer: &PointerEvent = event.unchecked_ref();
            if name == "pointerdown" && pointer.button() == 0 {
                _ = map.set_pointer_capture(pointer.pointer_id());
            }
            touch(lab, view, name, pointer, at)?;
        }
    }
    Some(())
}

fn touch(lab: Lab, view: &MapView, name: &str, event: &PointerEvent, at: Point) -> Option<()> {
    let core = lab.core();
    let mut touches = core.touches.0.borrow_mut();
    let before = touches
        .iter()
        .position(|(id, _)| *id == event.pointer_id())
        .map(|place| touches.remove(place).1);
    let other = touches.first().map(|(_, other)| *other);
    match name {
        "pointerdown" if event.button() == 0 => touches.push((event.pointer_id(), at)),
        "pointermove" if before.is_some() && event.buttons() != 0 => {
            touches.push((event.pointer_id(), at))
        }
        _ => return None,
    }
    let apart = |a: Point, b: Point| {
        ((a.0 - b.0) * (a.0 - b.0) + (a.1 - b.1) * (a.1 - b.1)).sqrt().max(1.0)
    };
    lab.change_viewport(&|viewport| match (before, other) {
        (Some(before), Some(other)) => {
            let middle = ((at.0 + other.0) / 2.0, (at.1 + other.1) / 2.0);
            view.magnify(viewport, apart(at, other) / apart(before, other), Some(middle));
        }
        // With all of the table in sight there is nowhere to pan to, so the pointer leads the text.
        (_, None) if view.zoom == 1.0 => viewport.spot = Spot::Point(view.point(at)),
        (Some(before), None) => view.pan(viewport, (before.0 - at.0, before.1 - at.1)),
        _ => {}
    });
    Some(())
}

fn press(lab: Lab, view: &MapView, event: &KeyboardEvent) -> Option<()> {
    let key = (!event.ctrl_key() && !event.meta_key() && !event.alt_key()).then(|| event.key())?;
    let factor = match key.as_str() {
        "+" | "=" => 2.0,
        "-" | "−" => 0.5,
        "0" => 0.0,
        _ => 1.0,
    };
    if factor == 1.0 {
        // With nowhere to pan to, the arrows stay the player's.
        let (down, right) = keys::direction(&key).filter(|_| view.zoom > 1.0)?;
        let stride = if view.readable { view.scale().0 } else { view.at.w as f32 / 8.0 };
        lab.change_viewport(&|viewport| {
            view.pan(viewport, (right as f32 * stride, down as f32 * stride))
        });
    } else {
        lab.change_viewport(&|viewport| view.magnify(viewport, factor, None));
    }
    event.prevent_default();
    event.stop_propagation();
    Some(())
}
