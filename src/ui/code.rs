//! The card with the pseudocode or a program, and its running line.

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

use super::lab::Lab;
use super::node::{Node, each, el};
use super::widgets::{self, copier, option, select};
use crate::classroom::code::{self, LANGUAGES};
use crate::player::Player;
use crate::settings::{Choice, Language};

/// `running` is a listing of the lesson's, and a line of it.
pub fn card(lab: Lab, player: &Player, running: (usize, usize)) -> Node {
    let (settings, mut heading) = (&player.settings, el("div", "heading"));
    let listings = player.lesson().map_or_else(Vec::new, |lesson| lesson.listings());
    // Every listing takes the room of the longest, so that nothing moves between phases.
    let mut height = listings.iter().map(|listing| listing.split('\n').count()).max().unwrap_or(0);
    let (mut text, mut lit) = (listings.get(running.0).cloned().unwrap_or_default(), running.1);
    let (mut list, mut note) = (el("ol", ""), "");
    if code::is_offered(settings.question.view) {
        let options = each(&LANGUAGES, &|(language, name)| option(language.name(), name));
        heading = heading.child(select(lab, "language", "Language", options));
        if settings.language != Language::Pseudocode && player.has_rest() {
            (text, lit) = later!(code::program, settings, running);
            (height, note) = (text.split('\n').count() - 1, code::COUNTING);
            heading = heading.child(copier(lab, "Copy code", text.clone()));
            list = list.attr("tabindex", "0").attr("aria-label", "Program");
        }
    } else {
        heading = heading.child(el("h2", "").text("Pseudocode"));
    }
    let (mut lines, shown) = (text.split('\n'), (!player.is_asking()).then_some(lit));
    for place in 0..height {
        let line = el("li", "").attr_if(shown == Some(place), "aria-current", "step");
        list = list.child(line.text(lines.next().unwrap_or_default()));
    }
    if !note.is_empty() {
        let place =
            say!("{} {} {}", settings.language.name(), settings.question.view.name(), lit).plain();
        // Only a new line moves the list, so that it can be scrolled by hand.
        list = list.then(Box::new(move |list| {
            if list.client_height() > 0 && list.get_attribute("data-at").as_ref() != Some(&place) {
                _ = list.set_attribute("data-at", &place);
                if let Ok(Some(line)) = list.query_selector("[aria-current]") {
                    list.set_scroll_top(
                        line.unchecked_ref::<HtmlElement>().offset_top() - list.client_height() / 2,
                    );
                }
            }
        }));
    }
    widgets::card(lab, "code", "Pseudocode").children(vec![
        heading,
        list,
        el("p", "note").text(note),
    ])
}
