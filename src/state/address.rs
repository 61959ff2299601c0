//! Keeps the page's address and its settings the same, in both directions. An embed leaves the
//! address alone.

use gloo_timers::future::TimeoutFuture;
use lcs_lab_lessons::picture::Viewport;
use lcs_lab_lessons::settings::{Omitted, Throttle, link};
use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsValue;

use super::{Host, Playback, SettingsState, Stage, Task};
use crate::browser::{dom, time};

#[derive(Default)]
struct History {
    /// The fragment in the address bar when it was last read or written.
    in_bar: Option<String>,
    /// The fragment that the settings gave then.
    of_settings: String,
    /// Whether the next write starts a new entry.
    push: bool,
    throttle: Throttle,
    /// A write that had to wait.
    delayed: Option<Task>,
    /// A write that waits for its step to be on screen.
    after_frame: Option<Task>,
    omitted: Omitted,
}

#[derive(Clone, Copy)]
pub struct Address {
    host: Host,
    settings: SettingsState,
    stage: Stage,
    playback: Playback,
    history: StoredValue<History>,
}

/// The address before and after its `#`.
fn current() -> (String, String) {
    let address = window().location().href().unwrap_or_default();
    let (page, fragment) = address.split_once('#').unwrap_or((&address, ""));
    (page.into(), fragment.into())
}

impl Address {
    pub fn new() -> Self {
        let address = Self {
            host: expect_context(),
            settings: expect_context(),
            stage: expect_context(),
            playback: expect_context(),
            history: StoredValue::default(),
        };
        if address.host.is_page {
            untrack(|| address.read());
            dom::listen(&window(), ev::hashchange, move |_| address.read());
            Effect::new(move || {
                address.settings.editor.track();
                address.playback.playing.track();
                untrack(|| address.write());
            });
            Effect::new(move || {
                address.settings.track();
                let mut history = address.history.write_value();
                history.after_frame.get_or_insert_with(|| Task::spawn(address.write_after_frame()));
            });
        }
        address
    }

    /// The page's address without a fragment, and the fragment for what is on screen.
    pub fn link(self) -> (String, String) {
        let (page, _) = current();
        let fragment = link::print(&self.settings.snapshot().spelled_out(), page.len());
        (page, fragment)
    }

    /// Takes the settings from the address, if something else has changed it.
    pub fn read(self) {
        if !self.host.is_page {
            return;
        }
        let mut history = self.history.write_value();
        let (page, fragment) = current();
        if history.in_bar.as_ref() == Some(&fragment) {
            return;
        }
        let mut link = link::parse(&fragment);
        let state = window().history().and_then(|history| history.state());
        if link.omitted
            && let Some(mark) = state.ok().and_then(|state| state.as_f64())
            && let Some(strings) = history.omitted.strings(mark)
        {
            link.settings.question.strings = strings.clone();
            link.omitted = false;
        }
        // Rewriting such a link would only take something out of it.
        let stays = link.omitted || page.len() + fragment.len() >= link::LONGEST;
        let autoplay = link.settings.autoplay;
        self.settings.editor.write().open(link);
        history.of_settings = if stays { self.link().1 } else { fragment.clone() };
        history.in_bar = Some(fragment);
        history.push = false;
        self.stage.update(Viewport::release);
        if autoplay { self.playback.play() } else { self.playback.pause() }
    }

    /// Makes a change that Back should undo.
    pub fn navigate(self, change: impl FnOnce()) {
        self.write();
        change();
        self.start_entry();
    }

    /// Leaves the address as it is in the history, by making the next write a new entry.
    pub fn start_entry(self) {
        // A frame shares its history with its host, whose Back button is not ours to fill.
        self.history.write_value().push = !self.host.is_guest;
    }

    pub fn write(self) {
        if !self.host.is_page {
            return;
        }
        let playing = self.playback.playing.get();
        let mut history = self.history.write_value();
        // A change from outside, whose event has yet to arrive, must not be written over.
        if (history.delayed.is_some() && playing) || history.in_bar != Some(current().1) {
            return;
        }
        let (page, fragment) = self.link();
        let strings = self.settings.snapshot().question.strings;
        let omits = link::omits_strings(&fragment);
        if history.push {
            history.omitted.start_entry();
        }
        let is_known = history.omitted.mark(&strings).is_some();
        if omits && !is_known {
            history.omitted.keep(strings.clone(), js_sys::Math::random());
        }
        // Other long strings give the same fragment, but their entry needs its own mark.
        let needs_mark = omits && !is_known && history.in_bar.as_ref() == Some(&fragment);
        if fragment == history.of_settings && !needs_mark {
            history.push = false;
            return;
        }
        if let Err(wait) = history.throttle.spend(time::now(), playing) {
            history.delayed.get_or_insert_with(|| Task::spawn(self.write_after(wait)));
            return;
        }
        let mark =
            history.omitted.mark(&strings).filter(|_| omits).map_or(JsValue::NULL, JsValue::from);
        let whole = format!("{page}#{fragment}");
        let push = std::mem::take(&mut history.push);
        // A sandboxed frame may refuse. The page works on without its address.
        _ = window().history().and_then(|entries| match push {
            true => entries.push_state_with_url(&mark, "", Some(&whole)),
            false => entries.replace_state_with_url(&mark, "", Some(&whole)),
        });
        history.in_bar = Some(current().1);
        history.of_settings = fragment;
    }

    /// A new address has the browser redraw its own bars, which would hold up the step's frame.
    async fn write_after_frame(self) {
        time::next_frame().await;
        time::next_frame().await;
        time::yield_now().await;
        self.history.write_value().after_frame = None;
        untrack(|| self.write());
    }

    async fn write_after(self, milliseconds: f64) {
        TimeoutFuture::new(milliseconds as u32 + 1).await;
        self.history.write_value().delayed = None;
        untrack(|| self.write());
    }
}
