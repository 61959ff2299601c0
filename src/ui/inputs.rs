//! The strings, the examples and the options.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlTextAreaElement, InputEvent, KeyboardEvent};

use super::dom;
use super::lab::{Lab, Topic};
use super::widgets::{button, close_menus, icons, live, menu, select};
use crate::Tie;
use crate::lesson::{catalog, examples};
use crate::settings::{Case, Choice, Theme, Unit};

/// The most bytes that a field edits. A browser takes too long to lay out more.
const EDITABLE: usize = 100_000;

const FIELDS: [(&str, &str); 2] = [("x", "X"), ("y", "Y")];

pub fn inputs(lab: Lab) -> impl IntoView {
    view! {
        <div class="inputs">
            {live(lab, |lab| field(lab, 0))}
            {button("square swap", Some(icons::SWAP), "Swap X and Y", Box::new(move || lab.change(&|player| player.swap())))}
            {live(lab, |lab| field(lab, 1))}
            {menu("examples", "Examples", live(lab, example_list))}
            {menu("options", "Options", live(lab, options))}
        </div>
    }
}

fn field(lab: Lab, place: usize) -> AnyView {
    let (core, (name, label)) = (lab.watch(Topic::Form), FIELDS[place]);
    let question = &core.player.borrow().settings.question;
    let (text, by_line) = (&catalog::strings(question)[place], question.unit == Unit::Line);
    let long = text.len() > EDITABLE;
    let shown = match long {
        true => text.chars().take(200).chain(['…']).collect(),
        false => text.to_string(),
    };
    let set = move |text: &str| lab.change(&|player| player.edit(name, text));
    // Writing a field's own text back to it would cost the caret, the undo list and a composition.
    let show = move |element: web_sys::Element, shown: String| {
        let field: HtmlTextAreaElement = element.unchecked_into();
        if field.value() != shown {
            field.set_value(&shown);
        }
    };
    let before_input = move |event: InputEvent| {
        if let Some(text) = event.data().filter(|text| long || text.len() > EDITABLE) {
            event.prevent_default();
            if text.len() > EDITABLE {
                set(&with_insertion(&event, &text, long));
            }
        }
    };
    let key = move |event: KeyboardEvent| {
        if event.key() == "Enter" && !by_line && !event.shift_key() && !event.is_composing() {
            event.prevent_default();
        }
    };
    let clear = long.then(|| button("bare square", Some(icons::CLOSE), "Too long to edit here: clear it", Box::new(move || set(""))));
    view! {
        <div class=if by_line { "field tall" } else { "field" }>
            <label for=name>{label}</label>
            <textarea
                id=name
                rows="1"
                wrap="off"
                dir="auto"
                placeholder="empty"
                spellcheck="false"
                autocomplete="off"
                autocapitalize="off"
                readonly=long
                use:show=shown
                on:beforeinput=before_input
                on:keydown=key
                on:input=move |event: Event| set(&dom::value(&event))
            ></textarea>
            {clear}
        </div>
    }
    .into_any()
}

/// What the field that `event` came from would hold with `text` put in at its caret.
fn with_insertion(event: &Event, text: &str, replace_all: bool) -> String {
    let Some(field) = dom::closest(event, "textarea").filter(|_| !replace_all) else {
        return text.into();
    };
    let field: HtmlTextAreaElement = field.unchecked_into();
    let old = js_sys::JsString::from(field.value());
    let [start, end] = [field.selection_start(), field.selection_end()].map(|at| at.ok().flatten().unwrap_or(0));
    [&String::from(old.slice(0, start)), text, &String::from(old.slice(end, old.length()))].concat()
}

fn example_list(lab: Lab) -> AnyView {
    let view = lab.watch(Topic::Form).player.borrow().settings.question.view;
    let entry = |strings: String, shows: &'static str, choose: Box<dyn Fn(&mut crate::player::Player)>| {
        let press = move |_| {
            lab.navigate(&choose);
            close_menus(lab, None);
        };
        view! { <button on:click=press><b>{strings}</b>" "<span>{shows}</span></button> }
    };
    let mut entries = Vec::new();
    for example in examples::of(view) {
        let strings = example.strings.map(|text| if text.is_empty() { "ε" } else { text });
        entries.push(entry(strings.join(" / "), example.shows, Box::new(|player| player.choose_example(example))));
    }
    let at_random = |player: &mut crate::player::Player| player.choose_at_random(&mut js_sys::Math::random);
    entries.push(entry("Random pair".into(), "New strings each time, for practice", Box::new(at_random)));
    entries.into_any()
}

fn options(lab: Lab) -> AnyView {
    lab.watch(Topic::Form);
    fn list<T: Choice>(labels: &[&str]) -> Vec<(String, String)> {
        T::NAMES.iter().zip(labels).map(|((_, name), label)| ((*name).into(), (*label).into())).collect()
    }
    let swap = button("swap", Some(icons::SWAP), "Swap X and Y", Box::new(move || lab.change(&|player| player.swap())));
    vec![
        select(lab, "unit", "Unit", list::<Unit>(&["Letters", "Words", "Lines"])),
        select(lab, "case", "Case", list::<Case>(&["Keep: a ≠ A", "Ignore: a = A"])),
        select(lab, "tie", "Tie", list::<Tie>(&["Goes up ↑", "Goes left ←"])),
        select(lab, "theme", "Theme", list::<Theme>(&["As the system", "Light", "Dark"])),
        swap.into_any(),
    ]
    .into_any()
}
