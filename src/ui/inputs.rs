//! The strings, the examples and the options.

use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlTextAreaElement, InputEvent, KeyboardEvent};

use super::browser::browser;
use super::lab::{Lab, Topic};
use super::node::{Node, each, el};
use super::widgets::{button, close_menus, icons, menu, option, select};
use super::{dom, files, scores};
use crate::classroom::Mode;
use crate::lesson::{catalog, examples};
use crate::player::Player;
use crate::settings::{Case, Question, Unit, View};

/// The most bytes that a field edits. A browser takes too long to lay out more.
const EDITABLE: usize = 100_000;

pub fn inputs(lab: Lab) -> Vec<Node> {
    let core = lab.watch(Topic::Form);
    let player = core.player.borrow();
    let question = &player.spelled_out().question;
    let swap = |class| {
        button(
            class,
            Some(icons::SWAP),
            "Swap X and Y",
            Box::new(move |_| lab.change(&Player::swap)),
        )
    };
    let choice = |name, label, options: &[(&str, &str)]| {
        select(lab, name, label, each(options, &|(value, label)| option(value, label)))
    };
    let options = vec![
        choice("unit", "Unit", &[("char", "Letters"), ("word", "Words"), ("line", "Lines")]),
        choice("case", "Case", &[("keep", "Keep: a ≠ A"), ("ignore", "Ignore: a = A")]),
        choice("tie", "Tie", &[("up", "Goes up ↑"), ("left", "Goes left ←")]),
        choice(
            "theme",
            "Theme",
            &[("auto", "As the system"), ("light", "Light"), ("dark", "Dark")],
        ),
        swap("swap"),
    ];
    let mut parts = vec![field(lab, question, 0), swap("swap square"), field(lab, question, 1)];
    if catalog::arity(question.view) == 3 {
        parts.push(field(lab, question, 2));
    }
    parts.push(menu("examples", "Examples", example_list(lab, question.view)));
    parts.push(menu("options", "Options", options));
    parts.push(el("div", "modes").children(modes(lab, &player)));
    if question.view == View::Align {
        parts.push(scores::scores(lab, &player));
    }
    parts.push(files::sources(lab, &player));
    parts
}

/// The ways to use a lesson, other than watching it.
pub fn modes(lab: Lab, player: &Player) -> Vec<Node> {
    let mode = |name, press: fn(Lab)| {
        let press = move |_: &_| {
            close_menus(lab, None);
            press(lab);
        };
        button("mode", None, name, Box::new(press))
    };
    let practise = |lab: Lab| {
        lab.navigate(&Player::toggle_practice);
        lab.after(0.0, |lab| dom::focus(lab.core().find(".active [role=grid]")));
    };
    vec![
        mode("Quiz me", |lab| lab.navigate(&Player::toggle_quiz))
            .pressed(player.mode() == Some(Mode::Quiz)),
        mode("Fill it yourself", practise).pressed(player.mode() == Some(Mode::Practice)),
        mode("Present", |lab| lab.present(true)),
    ]
}

fn field(lab: Lab, question: &Question, place: usize) -> Node {
    let (name, label) = [("x", "X"), ("y", "Y"), ("z", "Z")][place];
    let (text, by_line) = (catalog::strings(question)[place].clone(), question.unit == Unit::Line);
    let long = text.len() > EDITABLE;
    let tall = by_line || (!long && text.contains('\n'));
    let set = move |text: &str, event: &Event| {
        // Pasting, dropping and dictating all put in several lines at once, which typing never does.
        let event = event.dyn_ref::<InputEvent>();
        let pasted = event.is_some_and(|event| match event.data() {
            Some(data) => data.len() > 2 && data.contains(['\n', '\r']),
            None => event.input_type().starts_with("insertFrom") && text.contains('\n'),
        });
        lab.change(&|player| player.type_in(place, text, pasted));
    };
    let show = move |field: &_| match long {
        true => dom::set_value(field, &[&text[..text.floor_char_boundary(200)], "…"].concat()),
        false => dom::set_value(field, &text),
    };
    let before_input = move |event: &Event| {
        if let Some(text) =
            event.unchecked_ref::<InputEvent>().data().filter(|text| text.len() > EDITABLE)
        {
            event.prevent_default();
            set(&with_insertion(event, &text), event);
        }
    };
    let key = move |event: &Event| {
        let event: &KeyboardEvent = event.unchecked_ref();
        if event.key_code() == 13 && !by_line && !event.shift_key() && !event.is_composing() {
            event.prevent_default();
        }
    };
    let mut area =
        el("textarea", "").attr("id", name).attr_if(long, "readonly", "").then(Box::new(show));
    for (name, value) in [
        ("rows", "1"),
        ("wrap", "off"),
        ("dir", "auto"),
        ("placeholder", "empty"),
        ("spellcheck", "false"),
        ("autocomplete", "off"),
        ("autocapitalize", "off"),
        ("autocorrect", "off"),
    ] {
        area = area.attr(name, value);
    }
    let area = area
        .on("beforeinput", Box::new(before_input))
        .on("keydown", Box::new(key))
        .on("input", Box::new(move |event| set(&dom::value(event), event)));
    let mut field = el("div", if tall { "field tall" } else { "field" })
        .child(el("label", "").attr("for", name).text(label))
        .child(area)
        .child(el("small", "").text(if place == 0 { reading(question) } else { "" }));
    if place < 2 {
        field = field.number("data-side", place).child(files::chooser(lab, place));
    }
    match long {
        true => field.child(button(
            "bare square",
            Some(icons::CLOSE),
            "Too long to edit here: clear it",
            Box::new(move |event| set("", event)),
        )),
        false => field,
    }
}

/// How the strings are read, where that is not the default. It would be easy to forget.
fn reading(question: &Question) -> &'static str {
    match (question.unit, question.case) {
        (Unit::Char, Case::Keep) => "",
        (Unit::Char, Case::Ignore) => "a = A",
        (Unit::Word, Case::Keep) => "by word",
        (Unit::Word, Case::Ignore) => "by word, a = A",
        (Unit::Line, Case::Keep) => "by line",
        (Unit::Line, Case::Ignore) => "by line, a = A",
    }
}

/// What the field that `event` came from would hold with `text` put in at its caret.
fn with_insertion(event: &Event, text: &str) -> String {
    let Some(field) = dom::closest(event, "textarea") else {
        return text.into();
    };
    let field: HtmlTextAreaElement = field.unchecked_into();
    let old = js_sys::JsString::from(field.value());
    let [start, end] =
        [field.selection_start(), field.selection_end()].map(|at| at.ok().flatten().unwrap_or(0));
    [&String::from(old.slice(0, start)), text, &String::from(old.slice(end, old.length()))].concat()
}

fn example_list(lab: Lab, view: View) -> Vec<Node> {
    let entry = |strings: &str, shows, example: Option<&'static examples::Example>| {
        let press = move |_: &_| {
            match example {
                Some(example) if example.fetched => {
                    for (side, name) in example.strings[..2].iter().enumerate() {
                        let failure = "It could not be fetched. Check the connection, and choose the example again.";
                        lab.load(side, name, Ok(&browser().example(name)), failure);
                    }
                }
                Some(example) => lab.navigate(&|player| player.choose_example(example)),
                None => lab.navigate(&|player| player.choose_at_random(&mut js_sys::Math::random)),
            }
            close_menus(lab, None);
        };
        el("button", "")
            .child(el("b", "").text(strings))
            .child(el("span", "").text(shows))
            .on("click", Box::new(press))
    };
    let mut entries = Vec::new();
    for example in examples::of(view) {
        let strings = example.strings.map(|text| if text.is_empty() { "ε" } else { text });
        let strings = strings[..catalog::arity(view)].join(" / ");
        entries.push(entry(
            if example.title.is_empty() { &strings } else { example.title },
            example.shows,
            Some(example),
        ));
    }
    entries.push(entry(
        if view == View::Three { "Random strings" } else { "Random pair" },
        "New strings each time, for practice",
        None,
    ));
    entries
}
