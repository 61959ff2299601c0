//! The keyboard.

use std::cell::RefCell;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, EventTarget, KeyboardEvent};

use super::browser::browser;
use super::dom::{self, Listener};
use super::lab::Lab;
use super::{pointer, widgets};
use crate::Cell;
use crate::picture::Input;
use crate::player::{Dialog, Player};
use crate::settings::Step;

const TYPED_IN: &str = "textarea, input:not([type=range])";
const PRESSABLE: &str = "button, summary, select";

pub fn listen(lab: Lab, scope: &EventTarget) -> Vec<Listener> {
    // A control keeps the focus after a click, but the keys should then still drive the player.
    let clicked = Rc::new(RefCell::new(None::<Element>));
    let listener = |name| {
        let clicked = clicked.clone();
        Listener::new(
            scope,
            name,
            Box::new(move |event| {
                let button = dom::closest(&event, PRESSABLE);
                if name == "pointerdown" {
                    // Choosing from a menu leaves the focus on the button that opened it.
                    let in_menu =
                        dom::closest(&event, ".menu button").and(dom::closest(&event, "details"));
                    clicked.replace(in_menu.map_or(button, |menu| menu.first_element_child()));
                    return;
                }
                // Autofill sends key events that have no key.
                if js_sys::Reflect::has(&event, &"key".into()) != Ok(true) {
                    return;
                }
                let event: &KeyboardEvent = event.unchecked_ref();
                let space_plays = button.is_none() || button == *clicked.borrow();
                if name == "keyup" {
                    if event.key() == " " && button.is_some() && space_plays {
                        event.prevent_default();
                    }
                } else if event.key() == "Tab" {
                    clicked.take();
                    if dom::closest(event, "[role=grid]").is_some()
                        && lab.respond(Input::Tab(!event.shift_key()))
                    {
                        event.prevent_default();
                    }
                } else if press(lab, event, space_plays) {
                    event.prevent_default();
                }
                // A host's own shortcuts must not fire on a key that was meant for the element.
                if event.default_prevented() || dom::closest(event, TYPED_IN).is_some() {
                    event.stop_propagation();
                }
            }),
        )
    };
    ["pointerdown", "keydown", "keyup"].into_iter().map(listener).collect()
}

/// Says whether the key was used.
fn press(lab: Lab, event: &KeyboardEvent, space_plays: bool) -> bool {
    let key = event.key();
    if key == "Escape" && widgets::close_menus(lab, None) {
        return true;
    }
    if event.ctrl_key() && matches!(&*key, "Home" | "End") {
        return in_grid(lab, event, &key).is_some();
    }
    let modified = event.ctrl_key() || event.meta_key() || event.alt_key();
    if modified
        || lab.core().find("dialog").is_some()
        || dom::closest(event, TYPED_IN).is_some()
        || (!space_plays && dom::closest(event, "select").is_some())
    {
        return false;
    }
    if answer(lab, &key, space_plays).is_some_and(|input| lab.respond(input)) {
        // The Enter or Tab that follows must be part of the answer too, wherever the focus was.
        let core = lab.core();
        dom::focus(core.find("[role=grid]:not([aria-readonly])").or_else(|| core.find(".stage")));
        return true;
    }
    if present(lab, &key).is_some() {
        return true;
    }
    // These scroll a long text that has the focus.
    if matches!(&*key, "PageUp" | "PageDown" | "Home" | "End")
        && dom::closest(event, ".sheet").is_some()
    {
        return false;
    }
    if in_grid(lab, event, &key).or_else(|| in_cube(lab, event, &key)).is_some() {
        return true;
    }
    match key.as_str() {
        " " if space_plays && event.repeat() => {}
        " " if space_plays => lab.change(&Player::toggle),
        "ArrowLeft" | "PageUp" => lab.change(&|player| player.step_by(-1)),
        "ArrowRight" | "PageDown" => lab.change(&|player| player.step_by(1)),
        "Home" => lab.change(&|player| player.stop_at(Step::At(0))),
        "End" => lab.change(&|player| player.stop_at(Step::End)),
        "?" => lab.change(&|player| player.show(Dialog::Keys)),
        "Escape" => {
            pointer::let_go(lab, event);
            return false;
        }
        _ => return false,
    }
    true
}

/// What a key would mean to a quiz, or to the learner's table. Enter and Space belong to a button
/// that was reached by keyboard.
fn answer(lab: Lab, key: &str, is_free: bool) -> Option<Input> {
    lab.core().player.borrow().mode()?;
    match (key, key.as_bytes()) {
        ("Enter" | " ", _) if !is_free => None,
        ("Enter", _) => Some(Input::Enter),
        ("Backspace" | "Delete", _) => Some(Input::Erase),
        (_, &[byte]) => Some(Input::Type(byte.into())),
        _ => direction(key).map(|(down, right)| Input::Move(down, right)),
    }
}

/// The presenter's keys. A clicker's come first, wherever the focus is.
fn present(lab: Lab, key: &str) -> Option<()> {
    let core = lab.core();
    core.player.borrow().settings.present.then_some(())?;
    match key {
        "PageDown" | "PageUp" => {
            lab.change(&|player| player.step_by(if key == "PageUp" { -1 } else { 1 }))
        }
        "ArrowDown" | "ArrowUp"
            if core.find(":is([role=grid], .rotatable, .map):focus").is_none() =>
        {
            lab.change(&|player| player.jump(key == "ArrowDown", true));
        }
        "]" | "[" => lab.change(&|player| player.jump(key == "]", false)),
        "h" | "H" => lab.change(&|player| player.asks_first ^= true),
        "f" | "F" => browser().fullscreen(&core.host, true),
        "Escape" => lab.present(false),
        _ => return None,
    }
    Some(())
}

fn in_cube(lab: Lab, event: &KeyboardEvent, key: &str) -> Option<()> {
    dom::closest(event, ".rotatable")?;
    let (down, right) = direction(key)?;
    lab.change_viewport(&|viewport| viewport.rotate_from(viewport.rotation, 10 * right, 10 * down));
    Some(())
}

/// How far down and right an arrow key points.
pub fn direction(key: &str) -> Option<(i32, i32)> {
    match key {
        "ArrowUp" => Some((-1, 0)),
        "ArrowDown" => Some((1, 0)),
        "ArrowLeft" => Some((0, -1)),
        "ArrowRight" => Some((0, 1)),
        _ => None,
    }
}

/// Inside a table the keys move from cell to cell.
fn in_grid(lab: Lab, event: &KeyboardEvent, key: &str) -> Option<()> {
    let picture = lab.core().picture.borrow().clone();
    let grid = picture.grids.get(pointer::place_of(event, "data-grid")?)?;
    let from = lab.core().player.borrow().viewport.picked.unwrap_or(grid.current);
    let page = grid.rows.len() as i32;
    let to = match key {
        "PageUp" => grid.offset(from, -page, 0),
        "PageDown" => grid.offset(from, page, 0),
        "Home" if event.ctrl_key() => Cell::default(),
        "End" if event.ctrl_key() => grid.corner,
        "Home" => Cell::new(from.i, 0),
        "End" => Cell::new(from.i, grid.corner.j),
        "Enter" => {
            pointer::go_to_inspected(lab, &picture);
            return Some(());
        }
        _ => direction(key).map(|(down, right)| grid.offset(from, down, right))?,
    };
    lab.change(&|player| {
        player.playing = false;
        player.viewport.pick(to, grid);
    });
    Some(())
}
