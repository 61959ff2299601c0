//! Choosing and dropping files, and the lines that say how each was read.

use std::cell::Cell;

use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;
use web_sys::{DragEvent, Event, FileList, HtmlInputElement};

use super::browser::browser;
use super::dom::{self, Listener};
use super::lab::Lab;
use super::node::{Node, each, el};
use super::widgets::{button, dismiss, icon, icons, list, option, styled};
use crate::errand::reading::{Found, Reading};
use crate::input::{ENCODINGS, Kind, LARGEST_FILE, TOO_LARGE};
use crate::player::{Player, Source};
use crate::settings::{Choice, Part};
use crate::text::{Text, number};

const SIDES: [&str; 2] = ["X", "Y"];

impl Lab {
    /// Reads a file, or the promise of one, for a side. `failure` is for when its bytes never come.
    pub fn load(
        self,
        side: usize,
        name: &str,
        file: Result<&JsValue, &str>,
        failure: &'static str,
    ) {
        let ticket = self.core().player.borrow_mut().expect_file(side, name);
        let give = move |bytes: Result<Vec<u8>, &str>| {
            let bytes = Cell::new(Some(bytes));
            self.change(&|player| {
                bytes.take().into_iter().for_each(|bytes| player.give_file(side, ticket, bytes))
            });
        };
        let file = match file {
            Ok(file) => file,
            Err(fault) => return give(Err(fault)),
        };
        let done = move |bytes: JsValue| {
            if self.alive().is_some() {
                give(bytes.dyn_into().map(|bytes: Uint8Array| bytes.to_vec()).map_err(|_| failure));
            }
        };
        browser().read(file, &dom::once(Box::new(done)));
        self.change(&|_| {});
    }

    /// One file goes to `side`, and two go to X and Y.
    fn take_files(self, side: usize, files: &FileList) {
        if files.length() > 2 {
            return self.toast(Some((
                "Give one file or two: one for X and one for Y.".into(),
                String::new(),
            )));
        }
        for (place, file) in (0..2).filter_map(|place| Some((place as usize, files.get(place)?))) {
            let bytes =
                if file.size() > LARGEST_FILE as f64 { Err(TOO_LARGE) } else { Ok(&***file) };
            let side = if files.length() == 2 { place } else { side };
            self.load(side, &file.name(), bytes, "It could not be read. It may be a folder.");
        }
    }
}

/// The button in a field that opens a file.
pub fn chooser(lab: Lab, side: usize) -> Node {
    let chosen = move |event: &Event| {
        let Some(input) = dom::closest(event, "input") else { return };
        if let Some(files) = input.unchecked_ref::<HtmlInputElement>().files() {
            lab.take_files(side, &files);
        }
        // So that choosing the same file again reads it again.
        dom::set_value(&input, "");
    };
    let name = ["File for ", SIDES[side]].concat();
    let input = el("input", "").attr("type", "file").attr("multiple", "").attr("aria-label", &name);
    el("div", "file")
        .child(icon(icons::FILE))
        .child(input.attr("title", &name).on("change", Box::new(chosen)))
}

/// A file dropped on a field goes there. Elsewhere it goes to X, unless only X has one already.
pub fn listen(lab: Lab) -> Vec<Listener> {
    let handle = move |name: &str, event: &Event| {
        let (core, transfer) = (lab.core(), event.unchecked_ref::<DragEvent>().data_transfer()?);
        let has_files = transfer.types().includes(&"Files".into(), 0);
        (has_files && core.shows(Part::Inputs)).then(|| event.prevent_default())?;
        let free = {
            let [x, y] = &core.player.borrow().files.sides;
            usize::from(x.source.is_some() && y.source.is_none())
        };
        let field = dom::closest(event, "[data-side]")
            .and_then(|field| dom::number_in(&field, "data-side"));
        let side = field.map_or(free, |side| side as usize);
        let target = if name == "dragover" { SIDES[side] } else { "" };
        _ = core.find(".lab")?.set_attribute("data-drop", target);
        if name == "drop" {
            lab.take_files(side, &transfer.files()?);
        }
        Some(())
    };
    let host = lab.core().host.clone();
    let listener =
        |name| Listener::new(&host, name, Box::new(move |event| _ = handle(name, &event)));
    ["dragover", "dragleave", "drop"].into_iter().map(listener).collect()
}

/// What each file was taken for, with the means to overrule that, and any that was refused.
pub fn sources(lab: Lab, player: &Player) -> Node {
    let mut lines = el("div", "sources");
    if let Some(example) = player.example() {
        return lines.child(
            el("p", "about")
                .child(el("b", "").text(example.title).text(". "))
                .child(el("span", "").text(example.shows)),
        );
    }
    for (side, files) in player.files.sides.iter().enumerate() {
        lines = lines
            .children(files.source.iter().map(|source| described(lab, side, source)).collect());
    }
    lines
}

pub fn complaints(lab: Lab, player: &Player) -> Node {
    let mut lines = el("div", "complaints");
    for (side, files) in player.files.sides.iter().enumerate() {
        let Some(source) = &files.refused else { continue };
        let mut line =
            el("div", "notices").attr("role", "alert").child(styled("p", "", &source.complaint()));
        if source.found.could_be_text && !source.name.is_empty() {
            let again = reread(lab, side, source, |reading, _| reading.kind = Some(Kind::Text));
            line =
                line.child(button("link", None, "Read it as text", Box::new(move |_| again(""))));
        }
        let forget = move |_: &_| lab.change(&|player| player.files.abandon(side));
        lines = lines.child(line.child(dismiss(Box::new(forget))));
    }
    lines
}

/// A function that reads `source` again for a side, with its reading changed by some value.
fn reread(
    lab: Lab,
    side: usize,
    source: &Source,
    change: fn(&mut Reading, &str),
) -> Box<dyn Fn(&str)> {
    let source = source.clone();
    Box::new(move |value| {
        let mut source = source.clone();
        change(&mut source.reading, value);
        lab.change(&|player| player.read_file(side, source.clone()));
    })
}

fn set_record(reading: &mut Reading, value: &str) {
    reading.record =
        value.parse::<usize>().ok().and_then(|record| record.checked_sub(1)).or(reading.record);
}

fn described(lab: Lab, side: usize, source: &Source) -> Node {
    let (found, mut line) = (&source.found, el("div", "source"));
    let label = |what: &str| [what, SIDES[side]].concat();
    let title =
        say!("{} {}", crate::text::strong(&SIDES[side]), Text::quote(source.title().into()));
    line = line.child(styled("p", "", &title).attr("title", source.title()));

    let (kind, format) =
        (if found.is_sequence() { Kind::Sequence } else { Kind::Text }, found.format_name());
    let kinds = vec![option("text", "Text"), option("sequence", format)];
    let choose = reread(lab, side, source, |reading, value| reading.kind = Kind::named(value));
    line = line.child(list(kind.name(), kinds, choose).attr("aria-label", &label("Kind of ")));

    if !found.is_sequence() && !source.name.is_empty() {
        let guessed = source.reading.encoding.is_none() && found.encoding == "windows-1252";
        let encodings = each(&ENCODINGS, &|(name, label)| {
            option(name, label).text(if guessed && *name == found.encoding {
                " (a guess)"
            } else {
                ""
            })
        });
        let choose = reread(lab, side, source, |reading, value| {
            reading.encoding = Reading::encoding_named(value)
        });
        line = line.child(
            list(&found.encoding, encodings, choose).attr("aria-label", &label("Encoding of ")),
        );
    }
    if found.records > 1 {
        let (chosen, choose) =
            (number(found.record as i64 + 1), reread(lab, side, source, set_record));
        let picker = if found.records <= Found::LISTED {
            let records = found
                .labels
                .iter()
                .enumerate()
                .map(|(place, label)| option(&number(place as i64 + 1), label));
            list(&chosen, records.collect(), choose)
        } else {
            line = line.child(el("span", "").text("record"));
            let input = el("input", "")
                .attr("type", "number")
                .attr("min", "1")
                .number("max", found.records);
            input
                .then(Box::new(move |input| dom::set_value(input, &chosen)))
                .on("change", Box::new(move |event| choose(&dom::value(event))))
        };
        let (other, next) =
            (reread(lab, 1 - side, source, set_record), (found.record + 1) % found.records + 1);
        let offer = say!("Record {} as {}", next, SIDES[1 - side]).plain();
        line = line
            .child(picker.attr("aria-label", &label("Record for ")))
            .child(el("span", "").text(&say!("of {}", found.records as u64).plain()))
            .child(button("link", None, &offer, Box::new(move |_| other(&number(next as i64)))));
    }
    line
}
