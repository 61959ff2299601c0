//! The keyboard. Which part hears a key depends on the focus and the mode, so one place decides.

use lcs_lab_core::Cell;
use lcs_lab_lessons::picture::{Input, Viewport, arrow_key};
use lcs_lab_lessons::playback::Jump;
use lcs_lab_lessons::settings::Step;
use leptos::ev;
use leptos::prelude::*;
use web_sys::{Element, Event, EventTarget, KeyboardEvent};

use crate::browser::dom::{self, closest};
use crate::state::{Actions, Classroom, Dialog, Dialogs, Host, Playback, Stage};

const TYPED_IN: &str = "textarea, input:not([type=range])";
const PRESSABLE: &str = "button, summary, select";

#[derive(Clone, Copy)]
struct Keyboard {
    host: Host,
    classroom: Classroom,
    stage: Stage,
    playback: Playback,
    dialogs: Dialogs,
    actions: Actions,
    /// A control keeps the focus after a click, but the keys should then still drive the player.
    clicked: StoredValue<Option<Element>, LocalStorage>,
}

pub fn listen() {
    let host = expect_context::<Host>();
    let keyboard = Keyboard {
        host,
        classroom: expect_context(),
        stage: expect_context(),
        playback: expect_context(),
        dialogs: expect_context(),
        actions: expect_context(),
        clicked: StoredValue::new_local(None),
    };
    // An embed hears only its own keys.
    let scope: EventTarget = if host.is_page { window().into() } else { host.element().into() };
    dom::listen(&scope, ev::pointerdown, move |event| keyboard.note_click(event));
    dom::listen(&scope, ev::click, move |event| keyboard.keep_focus(event));
    dom::listen(&scope, ev::keydown, move |event| keyboard.handle(event, Keyboard::key_down));
    dom::listen(&scope, ev::keyup, move |event| keyboard.handle(event, Keyboard::key_up));
}

/// Each method that takes a key says whether it used it.
impl Keyboard {
    fn note_click(self, event: &Event) {
        // Choosing from a menu leaves the focus on the button that opened it.
        self.clicked.set_value(
            match closest(event, ".menu button").and(closest(event, "details")) {
                Some(menu) => menu.first_element_child(),
                None => closest(event, PRESSABLE),
            },
        );
    }

    /// A button may take itself off the screen, as Next does. The keys must still arrive after that.
    fn keep_focus(self, event: &Event) {
        // After a click in the picture, a clicker's arrows must still be the player's.
        if self.classroom.presenting.get()
            && closest(event, "[role=grid][aria-readonly], .map, .sheet, .rotatable").is_some()
        {
            self.host.focus(".stage");
        }
        if closest(event, "button").is_some() {
            request_animation_frame(move || {
                if self.host.has_lost_focus() {
                    self.host.focus(".stage");
                }
            });
        }
    }

    /// Whether the focus is on a control that was reached by keyboard, and so owns Space and Enter.
    fn is_on_control(self, event: &Event) -> bool {
        closest(event, PRESSABLE).is_some_and(|control| Some(control) != self.clicked.get_value())
    }

    fn handle(self, event: &KeyboardEvent, take: fn(Self, &KeyboardEvent) -> bool) {
        // Autofill sends key events that have no key.
        if js_sys::Reflect::has(event, &"key".into()) != Ok(true) {
            return;
        }
        if take(self, event) {
            event.prevent_default();
        }
        // A host's own shortcuts must not fire on a key that was meant for the element.
        if event.default_prevented() || closest(event, TYPED_IN).is_some() {
            event.stop_propagation();
        }
    }

    fn key_up(self, event: &KeyboardEvent) -> bool {
        event.key() == " " && closest(event, PRESSABLE).is_some() && !self.is_on_control(event)
    }

    fn key_down(self, event: &KeyboardEvent) -> bool {
        let key = &*event.key();
        if key == "Tab" {
            self.clicked.set_value(None);
            let in_table = closest(event, "[role=grid]").is_some();
            return in_table && self.playback.answer(Input::Tab(!event.shift_key()));
        }
        if key == "Escape" && self.host.close_menu() {
            return true;
        }
        if event.ctrl_key() && matches!(key, "Home" | "End") {
            return self.in_table(event, key);
        }
        let is_shortcut = event.ctrl_key() || event.meta_key();
        let is_for_another = event.alt_key()
            || self.dialogs.current().is_some()
            || closest(event, TYPED_IN).is_some()
            || (self.is_on_control(event) && closest(event, "select").is_some());
        if is_for_another {
            return false;
        }
        // Left to the browser, Ctrl+Z would undo the last field that was typed in.
        if is_shortcut {
            let input = Input::of_shortcut(key, event.shift_key());
            return input.is_some_and(|input| self.playback.answer(input));
        }
        if self.answer(event, key) || self.presenting(key) {
            return true;
        }
        let scrolls_text = matches!(key, "PageUp" | "PageDown" | "Home" | "End")
            && closest(event, ".sheet").is_some();
        !scrolls_text
            && (self.in_table(event, key) || self.in_cube(event, key) || self.player(event, key))
    }

    /// In a quiz, or in the learner's table.
    fn answer(self, event: &Event, key: &str) -> bool {
        let is_taken = matches!(key, "Enter" | " ") && self.is_on_control(event);
        let used = !is_taken && Input::of_key(key).is_some_and(|input| self.playback.answer(input));
        if used {
            // The Enter or Tab that follows must be part of the answer too, wherever the focus was.
            let table = self.host.find("[role=grid]:not([aria-readonly])");
            dom::focus(table.or_else(|| self.host.find(".stage")));
        }
        used
    }

    /// A clicker's keys come first, wherever the focus is.
    fn presenting(self, key: &str) -> bool {
        let arrows_are_free =
            || self.host.find(":is([role=grid], .rotatable, .map):focus").is_none();
        match key {
            _ if !self.classroom.presenting.get() => return false,
            "PageDown" => self.playback.step_by(1),
            "PageUp" => self.playback.step_by(-1),
            "ArrowDown" if arrows_are_free() => self.playback.jump(Jump::NextRow),
            "ArrowUp" if arrows_are_free() => self.playback.jump(Jump::PreviousRow),
            "]" => self.playback.jump(Jump::NextPhase),
            "[" => self.playback.jump(Jump::PreviousPhase),
            "h" | "H" => self.classroom.toggle_asking_first(),
            "f" | "F" => self.actions.toggle_full_screen(),
            "Escape" if self.actions.has_way_back() => self.actions.present(false),
            _ => return false,
        }
        true
    }

    /// Inside a table the keys move from cell to cell.
    fn in_table(self, event: &KeyboardEvent, key: &str) -> bool {
        let Some(grid) =
            dom::closest_number(event, "data-grid").and_then(|place| self.stage.grid(place))
        else {
            return false;
        };
        let from = self.stage.viewport.read().picked.unwrap_or(grid.current);
        let page = grid.rows.len() as i32;
        let to = match (key, arrow_key(key)) {
            ("PageUp", _) => grid.offset(from, -page, 0),
            ("PageDown", _) => grid.offset(from, page, 0),
            ("Home", _) if event.ctrl_key() => Cell::default(),
            ("End", _) if event.ctrl_key() => grid.corner,
            ("Home", _) => Cell::new(from.i, 0),
            ("End", _) => Cell::new(from.i, grid.corner.j),
            ("Enter", _) => {
                self.actions.go_to_inspected();
                return true;
            }
            (_, Some((down, right))) => grid.offset(from, down, right),
            (_, None) => return false,
        };
        self.actions.pick(to, &grid);
        true
    }

    fn in_cube(self, event: &Event, key: &str) -> bool {
        let Some((down, right)) = closest(event, ".rotatable").and(arrow_key(key)) else {
            return false;
        };
        self.stage
            .update(|viewport| viewport.rotate_from(viewport.rotation, 10 * right, 10 * down));
        true
    }

    fn player(self, event: &KeyboardEvent, key: &str) -> bool {
        match key {
            " " if self.is_on_control(event) => return false,
            " " if event.repeat() => {}
            " " => self.playback.toggle(),
            "ArrowLeft" | "PageUp" => self.playback.step_by(-1),
            "ArrowRight" | "PageDown" => self.playback.step_by(1),
            "Home" => self.playback.stop_at(Step::At(0)),
            "End" => self.playback.stop_at(Step::End),
            "?" => self.dialogs.open(Dialog::Keys),
            "Escape" => {
                if closest(event, "[role=grid], .rotatable, .map, .sheet").is_some() {
                    self.host.focus(".stage");
                }
                self.stage.update(Viewport::release);
                return false;
            }
            _ => return false,
        }
        true
    }
}
