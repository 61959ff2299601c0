//! The handle that every component holds: it reads the player, changes it, and keeps it running.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use leptos::prelude::*;
use web_sys::{CustomEvent, CustomEventInit, Element, HtmlElement, ShadowRoot};

use super::address::Address;
use super::browser::browser;
use super::map::Touches;
use super::node::Drawn;
use super::{dom, errand};
use crate::classroom::Mode;
use crate::errand::Awaited;
use crate::lesson::Data;
use crate::picture::Picture;
use crate::player::Player;
use crate::settings::{Notice, Part, Parts, Settings, Step};

/// How long one slice of preparing a lesson may hold the page, in milliseconds.
const SLICE: f64 = 8.0;

/// What a component draws again for.
#[derive(Clone, Copy)]
pub enum Topic {
    /// The settings other than the step, the notices and the toast.
    Form,
    /// The lesson, the step, and whether it is playing.
    Frame,
    /// The frame, or the way it is looked at.
    Picture,
}

pub struct Core {
    pub host: HtmlElement,
    pub root: ShadowRoot,
    pub player: RefCell<Player>,
    /// Only the page has one.
    pub address: Option<RefCell<Address>>,
    /// Whether it is on someone else's page, as a tag or in a frame.
    pub is_guest: bool,
    /// Play waits while it is not.
    pub in_sight: Cell<bool>,
    /// What is on screen, for the pointer and the keys to refer to.
    pub picture: RefCell<Rc<Picture>>,
    /// A passing message, and any text for the user to copy by hand.
    pub toast: RefCell<Option<(String, String)>>,
    /// A step, and how many more rows of the log were asked for at it.
    pub log_extra: Cell<(u64, u64)>,
    pub log_scrolled: Cell<bool>,
    /// Whether the slider is being dragged.
    pub scrubbing: Cell<bool>,
    pub touches: Touches,
    /// One for each live part of the screen.
    pub effects: RefCell<Vec<RenderEffect<Vec<Drawn>>>>,
    topics: [ArcTrigger; 3],
    /// The settings that the form shows, with the step left at 0, its notices, its files'
    /// revision, and the presenter's veil.
    form: RefCell<(Settings, Vec<Notice>, u32, bool)>,
    /// The step that listeners last heard of. There is none while the element is being built,
    /// when it could not yet answer them.
    pub announced: Cell<Option<u64>>,
    slice_due: Cell<bool>,
    frame_due: Cell<bool>,
}

#[derive(Clone, Copy)]
pub struct Lab(StoredValue<Rc<Core>, LocalStorage>);

impl Lab {
    pub fn new(host: HtmlElement, root: ShadowRoot) -> Self {
        Self(StoredValue::new_local(Rc::new(Core {
            address: host.has_attribute("page").then(RefCell::default),
            is_guest: !host.has_attribute("page")
                || window().top().ok().flatten() != Some(window()),
            in_sight: Cell::new(true),
            host,
            root,
            player: RefCell::new(Player::new(errand::start)),
            picture: RefCell::default(),
            toast: RefCell::default(),
            log_extra: Cell::default(),
            log_scrolled: Cell::default(),
            scrubbing: Cell::default(),
            touches: Touches::default(),
            effects: RefCell::default(),
            topics: Default::default(),
            form: RefCell::default(),
            announced: Cell::new(None),
            slice_due: Cell::new(false),
            frame_due: Cell::new(false),
        })))
    }

    /// `None` once the element is gone, which a timer may outlive.
    pub fn alive(self) -> Option<Rc<Core>> {
        self.0.try_get_value()
    }

    pub fn core(self) -> Rc<Core> {
        self.alive().expect("components go when their element does")
    }

    /// The core, for a view that must be drawn again when `topic` changes.
    pub fn watch(self, topic: Topic) -> Rc<Core> {
        let core = self.core();
        core.topics[topic as usize].track();
        core
    }

    pub fn redraw(self, topic: Topic) {
        self.core().topics[topic as usize].notify();
    }

    /// Runs `work` after a while, if the element is still there.
    pub fn after(self, milliseconds: f64, work: fn(Self)) {
        dom::after(milliseconds, Box::new(move |_| _ = self.alive().map(|_| work(self))));
    }

    /// Changes the player, and brings the screen, the address and the timers into line.
    pub fn change(self, change: &dyn Fn(&mut Player)) {
        let core = self.core();
        let mut player = core.player.borrow_mut();
        change(&mut player);
        if player.refresh() {
            work(&mut player);
            if player.settings.autoplay && !core.is_editing() {
                player.play();
            }
        }
        if let Some(Awaited::Failed(message)) =
            player.rest.take_if(|rest| matches!(rest, Awaited::Failed(_)))
        {
            player.do_without_rest();
            self.toast(Some((message, String::new())));
        }
        let form = (
            Settings { step: Step::At(0), ..player.settings.clone() },
            player.notices.clone(),
            player.files.revision,
            player.asks_first,
        );
        if *core.form.borrow() != form {
            core.form.replace(form);
            self.redraw(Topic::Form);
        }
        self.redraw(Topic::Frame);
        self.redraw(Topic::Picture);

        match player.patch.take_if(|(_, patch)| !patch.is_running()) {
            Some((name, Awaited::Done(bytes))) => browser().save(&name, &bytes),
            Some((_, Awaited::Failed(message))) => self.toast(Some((message, String::new()))),
            _ => {}
        }
        if let (true, Some(address)) = (std::mem::take(&mut player.files.arrived), &core.address) {
            address.borrow_mut().push = true;
        }
        self.keep_working(&player);
        if player.playing {
            self.request_tick(dom::now());
        }
        let reached = (!player.is_preparing()).then(|| (player.step(), player.steps()));
        drop(player);
        self.write_address();
        // Last, and with nothing borrowed: a listener may call back into the element.
        if let Some((step, steps)) = reached
            && core.announced.get().is_some_and(|announced| announced != step)
        {
            core.announced.set(Some(step));
            core.announce(step, steps);
        }
    }

    /// Sets the timer for the next slice of work, if there is any.
    pub fn keep_working(self, player: &Player) {
        if let Some(wait) = player.work_due()
            && !self.core().slice_due.replace(true)
        {
            self.after(wait, |lab| {
                lab.core().slice_due.set(false);
                lab.change(&|player| {
                    work(player);
                    player.poll();
                });
            });
        }
    }

    /// A change that Back should undo.
    pub fn navigate(self, change: &dyn Fn(&mut Player)) {
        self.keep_address();
        self.change(change);
    }

    /// Changes how the step is looked at.
    pub fn change_viewport(self, change: &dyn Fn(&mut crate::picture::Viewport)) {
        let core = self.core();
        let viewport = &mut core.player.borrow_mut().viewport;
        let before = viewport.clone();
        change(viewport);
        if *viewport != before {
            self.redraw(Topic::Picture);
        }
    }

    fn request_tick(self, since: f64) {
        if !self.core().in_sight.get() || self.core().frame_due.replace(true) {
            return;
        }
        let tick = move |_| {
            let Some(core) = self.alive() else { return };
            core.frame_due.set(false);
            let now = dom::now();
            let moved = core.player.borrow_mut().tick((now - since) / 1000.0);
            if core.player.borrow().playing {
                self.request_tick(now);
            }
            if moved {
                self.change(&|_| {});
            }
        };
        _ = window().request_animation_frame(&dom::once(Box::new(tick)));
    }
}

/// Prepares the lesson for one slice of time.
fn work(player: &mut Player) {
    let (until, waiting) = (dom::now() + SLICE, player.is_preparing() && player.playing);
    player.work(&|| dom::now() < until);
    if waiting {
        // Only now is it known where playing must start.
        player.play();
    }
}

impl Core {
    pub fn parts(&self) -> Parts {
        let default = if self.address.is_some() { Parts::PAGE } else { Parts::EMBED };
        self.player.borrow().settings.show.unwrap_or(default)
    }

    pub fn shows(&self, part: Part) -> bool {
        let player = self.player.borrow();
        let is_covered = match part {
            Part::Views | Part::Inputs | Part::Code => player.settings.present,
            Part::Log => player.settings.present || player.mode() == Some(Mode::Practice),
            Part::Controls => player.mode() == Some(Mode::Practice) && !player.settings.present,
            Part::Explanation => false,
        };
        // A question needs its words.
        (self.parts().has(part) && !is_covered)
            || (part == Part::Explanation && player.mode().is_some())
    }

    /// The landmarks of a host's page are its own, so there a part is only a group.
    pub fn landmark(&self, role: &'static str) -> &'static str {
        if self.address.is_some() { role } else { "group" }
    }

    pub fn find(&self, selector: &str) -> Option<Element> {
        self.root.query_selector(selector).ok()?
    }

    fn is_editing(&self) -> bool {
        self.find(".field:focus-within").is_some()
    }

    fn announce(&self, step: u64, steps: u64) {
        let init = CustomEventInit::new();
        init.set_bubbles(true);
        init.set_composed(true);
        init.set_detail(&dom::to_js(&Data::Record(vec![
            ("step", Data::count(step)),
            ("steps", Data::count(steps)),
        ])));
        if let Ok(event) = CustomEvent::new_with_event_init_dict("lcs-step", &init) {
            _ = self.host.dispatch_event(&event);
        }
    }
}
