//! The dialog that offers what is on screen as a link, a tag and an iframe.

use super::browser::browser;
use super::dom;
use super::lab::Lab;
use super::node::{Node, el};
use super::widgets::{check, copier};
use crate::export::embed;
use crate::player::Dialog;
use crate::settings::{Choice, Part, Settings, link};

const PARTS: [&str; 6] = ["Methods", "Inputs", "Controls", "Explanation", "Code", "Log"];

pub fn share(lab: Lab, figure: &Settings) -> Vec<Node> {
    let (page, fragment) = lab.link();
    let option = |name, on, change: Box<dyn Fn(&mut Settings)>| {
        let toggle = move |_: &_| {
            lab.change(&|player| {
                if let Some(Dialog::Share(figure)) = &mut player.dialog {
                    change(figure);
                }
            });
        };
        check(name, on, Box::new(toggle))
    };
    let mut options = el("fieldset", "").child(el("legend", "").text("An embedded figure has"));
    for (&(part, _), name) in Part::NAMES.iter().zip(PARTS) {
        let toggle =
            move |figure: &mut Settings| figure.show = figure.show.map(|show| show.toggled(part));
        options = options.child(option(
            name,
            figure.show.is_some_and(|show| show.has(part)),
            Box::new(toggle),
        ));
    }
    options = options
        .child(option("Autoplay", figure.autoplay, Box::new(|figure| figure.autoplay ^= true)))
        .child(option("Loop", figure.repeat, Box::new(|figure| figure.repeat ^= true)));

    let mut ways = el("div", "ways");
    let too_long = link::omits_strings(&fragment);
    for (applies, words) in [
        (
            embed::is_local(&page),
            "Others cannot reach this address: it is on your own computer or network. Put LCS Lab’s dist folder on a web host and share from there, or send them the one file lcs-lab.html.",
        ),
        (
            too_long,
            "The strings are too long for a link, so these leave them out. Send them as files.",
        ),
        (
            !browser().hosted() && !embed::is_local(&page),
            "The tag needs the rest of LCS Lab’s dist folder beside this file.",
        ),
    ] {
        ways = ways.children(applies.then(|| el("p", "notices").text(words)).into_iter().collect());
    }
    let mut figure = figure.clone();
    if too_long {
        figure.question.strings = [Some(Default::default()), Some(Default::default()), None];
    }
    ways = ways.children(vec![
        snippet(lab, "Link", "Opens the page at this step.", [&page, "#", &fragment].concat()),
        options,
        snippet(lab, "Tag", "For your own site.", embed::tag(&page, &figure)),
        snippet(lab, "Iframe", "For sites that allow no scripts.", embed::iframe(&page, &figure)),
    ]);

    // The page's listeners are not the preview's.
    let mut preview = el("lcs-lab", "").on("lcs-step", Box::new(|event| event.stop_propagation()));
    for (name, value) in embed::attributes(&figure) {
        preview = preview.attr(name, &value);
    }
    let preview =
        el("div", "preview").attr("role", "group").attr("aria-label", "Preview").child(preview);
    vec![el("div", "columns").child(ways).child(preview)]
}

fn snippet(lab: Lab, name: &'static str, purpose: &str, text: String) -> Node {
    let copy = copier(lab, &["Copy ", &name.to_ascii_lowercase()].concat(), text.clone());
    let field = el("textarea", "")
        .attr("readonly", "")
        .attr("aria-label", name)
        .attr("rows", if name == "Link" { "2" } else { "3" })
        .then(Box::new(move |field| dom::set_value(field, &text)));
    let title = el("p", "").child(el("b", "").text(name)).child(el("span", "note").text(purpose));
    el("div", "snippet").children(vec![title, copy, field])
}
