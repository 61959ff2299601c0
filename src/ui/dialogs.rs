//! The dialogs.

use super::lab::Lab;
use super::node::{Node, el};
use super::widgets::{dialog, toast};
use super::{export, race, share};
use crate::player::Dialog;

const KEYS: [(&str, &str); 12] = [
    ("Space", "Play or pause"),
    ("← →", "Step back or forward, as do Page Up and Page Down"),
    ("Home End", "Go to the first or the last step"),
    ("Tab", "Reach a table, where the arrows move from cell to cell, or the cube, which they turn"),
    ("Enter", "In the table: go to the step that wrote the cell"),
    ("+ − 0", "On a diff’s map: zoom in, zoom out, show the whole. The arrows move it"),
    ("Escape", "Leave the table, close a menu, or stop presenting"),
    ("↑ ← D", "In a quiz, or tracing your own path: up, left or diagonal"),
    ("↓ ↑  ] [", "Presenting: jump a row, or a phase"),
    ("H", "Presenting: hide each value until the class has answered"),
    ("F", "Presenting: full screen"),
    ("?", "Show this list"),
];

pub fn open(lab: Lab, which: &Dialog) -> Node {
    let (class, title, mut content) = match which {
        Dialog::Keys => ("keys", "Keys", vec![keys()]),
        Dialog::Share(figure) => ("share", "Share", share::share(lab, figure)),
        Dialog::Export(form) => ("export", "Export", export::export(lab, form)),
        Dialog::Race(race) => ("race", "Which is faster on this computer?", race::race(lab, race)),
    };
    content.push(toast(lab));
    dialog(class, title, content, Box::new(move |_| lab.change(&|player| player.dialog = None)))
}

fn keys() -> Node {
    KEYS.iter().fold(el("dl", ""), |list, (key, does)| {
        list.child(el("dt", "").text(key)).child(el("dd", "").text(does))
    })
}
