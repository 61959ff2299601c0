//! What public/element.js holds for each connected `<lcs-lab>`.

use std::any::Any;
use std::cell::RefCell;
use std::rc::{Rc, Weak};

use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{EventTarget, HtmlElement, ResizeObserver, ShadowRoot};

use super::browser::browser;
use super::dom::{self, Listener};
use super::lab::Lab;
use super::{app, files, keys, pointer, widgets};
use crate::lesson::{Data, Lesson};
use crate::picture::Rect;
use crate::player::{Player, Run};
use crate::settings::{NAMES, Step, Unit};

/// The inside of one element. Not public API: use the element.
#[wasm_bindgen]
pub struct Instance {
    lab: Lab,
    resizes: ResizeObserver,
    slow_result: RefCell<Option<(Weak<dyn Lesson>, JsValue)>>,
    /// What must live as long as the element, in the order that it is dropped.
    _held: Vec<Box<dyn Any>>,
}

#[wasm_bindgen]
impl Instance {
    /// Draws `host` with `settings` into `mount`, which is in its shadow `root`.
    #[wasm_bindgen(constructor)]
    pub fn new(
        host: HtmlElement,
        root: ShadowRoot,
        mount: HtmlElement,
        settings: JsValue,
    ) -> Result<Instance, JsValue> {
        browser().dress(&root, crate::style::SHEET);
        let owner = Owner::new();
        let lab = owner.with(|| Lab::new(host.clone(), root));
        let core = lab.core();
        for name in NAMES {
            let value = js_sys::Reflect::get(&settings, &name.into())?.as_string();
            core.player.borrow_mut().set(name, value.as_deref());
        }
        lab.read_address();
        lab.change(&|_| {});
        let view = owner.with(|| mount_to(mount, move || app::app(lab)));

        let resized = Closure::<dyn FnMut()>::new(move || _ = measure(lab));
        let resizes = ResizeObserver::new(resized.as_ref().unchecked_ref())?;
        if let Some(picture) = core.find(".picture") {
            resizes.observe(&picture);
        }
        measure(lab);

        core.announced.set(Some(core.player.borrow().step()));

        // An embed hears only its own keys.
        let scope: EventTarget = if core.address.is_some() { window().into() } else { host.into() };
        let mut listeners = keys::listen(lab, &scope);
        listeners.extend(pointer::listen(lab));
        listeners.extend(files::listen(lab));
        listeners.push(Listener::new(
            &window(),
            "hashchange",
            Box::new(move |_| lab.read_address()),
        ));
        listeners.push(Listener::new(
            &window(),
            "pointerdown",
            Box::new(move |event| _ = widgets::close_menus(lab, Some(&event))),
        ));
        Ok(Self {
            lab,
            resizes,
            slow_result: RefCell::default(),
            _held: vec![Box::new((listeners, resized, view, owner))],
        })
    }

    /// Takes up the attributes with these comma-separated names, all at once.
    pub fn update(&self, names: &str) {
        let host = &self.lab.core().host;
        let changed = |name: &str| names.split(',').any(|changed| changed == name);
        self.command(&|player| {
            let before = player.settings.question.clone();
            for name in NAMES.into_iter().filter(|name| changed(name)) {
                player.set(name, host.get_attribute(name).as_deref());
            }
            if changed("step") || player.settings.question != before {
                player.set("step", host.get_attribute("step").as_deref());
                player.viewport.release();
            }
            if changed("autoplay") && player.settings.autoplay {
                player.play();
            }
        });
    }

    /// The settings as they now are, for a later instance to start from.
    pub fn settings(&self) -> JsValue {
        let core = self.lab.core();
        let player = core.player.borrow();
        // A unit that nobody chose must stay so, for a file to bring its own.
        let unchosen =
            player.files.chosen_unit.is_none() && player.settings.question.unit == Unit::Char;
        let value = |name| player.settings.get(name).filter(|_| !(name == "unit" && unchosen));
        dom::to_js(&Data::Record(
            NAMES.iter().map(|&name| (name, value(name).map_or(Data::Null, Data::Text))).collect(),
        ))
    }

    /// Says whether any of the element is on screen.
    pub fn sight(&self, in_sight: bool) {
        if self.lab.core().in_sight.replace(in_sight) != in_sight {
            self.lab.change(&|_| {});
        }
    }

    /// Starts playing.
    pub fn play(&self) {
        self.command(&Player::play);
    }

    /// Stops playing.
    pub fn pause(&self) {
        self.command(&|player| player.playing = false);
    }

    /// Goes to a step. One outside the run is the nearer end.
    pub fn seek(&self, step: f64) {
        let step = if step == f64::INFINITY { Step::End } else { Step::At(step as u64) };
        self.command(&|player| player.seek(step));
    }

    /// Catches up with the address and the element's size, and says whether work remains.
    pub fn busy(&self) -> bool {
        self.lab.read_address();
        measure(self.lab) || self.lab.core().player.borrow().is_unsettled()
    }

    /// The element's `state`.
    pub fn state(&self) -> JsValue {
        self.lab.read_address();
        let core = self.lab.core();
        let player = core.player.borrow();
        let state = dom::to_js(&player.state());
        _ = js_sys::Reflect::set(&state, &"result".into(), &self.result(&player));
        state
    }
}

impl Instance {
    /// Changes the player, after any change of address whose event has yet to arrive.
    fn command(&self, change: &dyn Fn(&mut Player)) {
        self.lab.read_address();
        self.lab.change(change);
    }

    /// An alignment's result can have millions of entries, and a listener may read the state at
    /// every step. So a result that is slow to build is built once.
    fn result(&self, player: &Player) -> JsValue {
        let Run::Ready(lesson) = &player.run else { return JsValue::NULL };
        let mut kept = self.slow_result.borrow_mut();
        if let Some((of, result)) = &*kept
            && of.ptr_eq(&Rc::downgrade(lesson))
        {
            return result.clone();
        }
        let (start, result) = (dom::now(), dom::to_js(&lesson.result()));
        *kept = (dom::now() - start > 10.0).then(|| (Rc::downgrade(lesson), result.clone()));
        result
    }
}

impl Drop for Instance {
    fn drop(&mut self) {
        self.resizes.disconnect();
        self.lab.core().effects.take();
    }
}

/// Gives the picture the room that it now has, and says whether that has changed.
fn measure(lab: Lab) -> bool {
    let core = lab.core();
    let Some(picture) = core.find(".picture") else { return false };
    let room = Rect::sized(picture.client_width(), picture.client_height());
    // A hidden element has no room, and keeps what it had.
    let changed = room.w > 0 && room != core.player.borrow().viewport.room;
    if changed {
        lab.change_viewport(&|viewport| viewport.room = room);
    }
    changed
}
