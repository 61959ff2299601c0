//! Keeps the page's address and its settings the same, in both directions.

use leptos::prelude::window;
use wasm_bindgen::JsValue;

use super::dom;
use super::lab::Lab;
use crate::player::Budget;
use crate::settings::{Shared, link};

#[derive(Default)]
pub struct Address {
    /// The fragment in the address bar when it was last read or written.
    seen: Option<String>,
    /// The fragment that the settings gave then.
    meant: String,
    /// Whether the next write starts a new entry in the history.
    pub push: bool,
    waiting: bool,
    budget: Budget,
    /// The last strings that were too long for the address, and the mark on their history
    /// entries, so that Back does not lose them.
    too_long: Option<(f64, [Option<Shared>; 3])>,
}

/// The address before and after its `#`.
fn current() -> (String, String) {
    let address = window().location().href().unwrap_or_default();
    let (page, fragment) = address.split_once('#').unwrap_or((&address, ""));
    (page.into(), fragment.into())
}

impl Lab {
    /// The page's address without a fragment, and the fragment for what is on screen.
    pub fn link(self) -> (String, String) {
        let (page, _) = current();
        let fragment = link::print(&self.core().player.borrow().spelled_out(), page.len());
        (page, fragment)
    }

    /// Takes the settings from the address, if something else has changed it.
    pub fn read_address(self) {
        let core = self.core();
        let Some(address) = &core.address else { return };
        let (mut address, (page, fragment)) = (address.borrow_mut(), current());
        if address.seen.as_ref() == Some(&fragment) {
            return;
        }
        let mut link = link::parse(&fragment);
        let mark = window()
            .history()
            .and_then(|history| history.state())
            .ok()
            .and_then(|state| state.as_f64());
        if let Some((ours, strings)) = &address.too_long
            && link.omitted
            && mark == Some(*ours)
        {
            (link.settings.question.strings, link.omitted) = (strings.clone(), false);
        }
        // Rewriting such a link would only take something out of it.
        let leave = link.omitted || page.len() + fragment.len() >= link::LONGEST;
        core.player.borrow_mut().open(link);
        address.meant = if leave { self.link().1 } else { fragment.clone() };
        (address.seen, address.push) = (Some(fragment), false);
        drop(address);
        self.change(&|player| {
            if player.settings.autoplay {
                player.play();
            }
        });
    }

    /// Leaves what is on screen in the history, by making the next write a new entry.
    pub fn keep_address(self) {
        self.write_address();
        if let Some(address) = &self.core().address {
            address.borrow_mut().push = true;
        }
    }

    pub fn write_address(self) {
        let core = self.core();
        let Some(address) = &core.address else { return };
        let (mut address, player) = (address.borrow_mut(), core.player.borrow());
        if address.waiting && player.playing {
            return;
        }
        // A change from outside, whose event has yet to arrive, must not be written over.
        if address.seen != Some(current().1) {
            return;
        }
        let (page, fragment) = self.link();
        let strings = &player.settings.question.strings;
        let omits = link::omits_strings(&fragment);
        let kept = address.too_long.as_ref().is_some_and(|(_, kept)| kept == strings);
        if omits && !kept {
            address.too_long = Some((js_sys::Math::random(), strings.clone()));
        }
        if fragment == address.meant && (!omits || kept || address.seen.as_ref() != Some(&fragment))
        {
            address.push = false;
            return;
        }
        if let Err(wait) = address.budget.spend(dom::now(), player.playing) {
            if !std::mem::replace(&mut address.waiting, true) {
                self.after(wait + 1.0, |lab| {
                    if let Some(address) = &lab.core().address {
                        address.borrow_mut().waiting = false;
                    }
                    lab.write_address();
                });
            }
            return;
        }
        let mark = address
            .too_long
            .as_ref()
            .filter(|_| omits)
            .map_or(JsValue::NULL, |(mark, _)| (*mark).into());
        let (whole, push) = ([&page, "#", &fragment].concat(), std::mem::take(&mut address.push));
        // A frame shares its history with its host, whose Back button is not ours to fill.
        let push = push && !core.is_guest;
        // A sandboxed frame may refuse. The page works on without its address.
        _ = window().history().and_then(|history| match push {
            true => history.push_state_with_url(&mark, "", Some(&whole)),
            false => history.replace_state_with_url(&mark, "", Some(&whole)),
        });
        (address.seen, address.meant) = (Some(current().1), fragment);
    }
}
