//! A long list that scrolls as any other does, with only the rows in sight drawn.

use web_sys::{Element, Event};

use super::dom;
use super::lab::Lab;
use super::node::{Node, each, el};
use super::widgets::button;
use crate::picture::{Row, Sheet, Spot, Strand};
use crate::text::Tone;

fn class(tone: Tone, here: bool) -> String {
    [tone.class(), if here { " here" } else { "" }].concat()
}

fn strand(strand: &Strand) -> Node {
    let pieces = each(&strand.pieces, &|piece| {
        let tag = match piece.tone {
            Tone::Removed => "del",
            Tone::Added => "ins",
            _ => "span",
        };
        el(tag, &class(piece.tone, piece.here)).text(&piece.text)
    });
    el("div", &class(strand.tone, strand.here))
        .child(el("small", "").text(&strand.margin))
        .child(el("bdi", "").children(pieces))
}

pub fn sheet(lab: Lab, sheet: &Sheet) -> Node {
    let rows = each(&sheet.rows, &|row| match row {
        Row::Strands(strands) => el("div", "").children(each(strands, &strand)),
        Row::Fold(words, action) => {
            let action = action.clone();
            button("fold", None, words, Box::new(move |_| lab.act(&action)))
        }
    });
    let (scrolled, pixels_a_row) = (sheet.scrolled(), sheet.pixels_a_row());
    // Setting the offset fires the event too, and that must not count as the user's scrolling.
    let has_moved = move |list: &Element| (list.scroll_top() - scrolled).abs() > 1;
    let scroll = move |event: &Event| {
        if let Some(list) = dom::closest(event, ".sheet").filter(has_moved) {
            lab.change_viewport(&|viewport| {
                viewport.spot = Spot::Row(f64::from(list.scroll_top()) / pixels_a_row)
            });
        }
    };
    let rows = el("div", "rows")
        .attr("style", &dom::pixels(&[("top", sheet.offset()), ("--row", sheet.row_height)]))
        .children(rows);
    el("div", if sheet.stacked { "sheet stacked" } else { "sheet" })
        .attr("role", lab.core().landmark("region"))
        .attr("aria-label", sheet.name)
        .attr("tabindex", "0")
        .attr("style", &dom::place(sheet.at))
        .child(el("div", "").attr("style", &dom::pixels(&[("height", sheet.height())])).child(rows))
        .on("scroll", Box::new(scroll))
        .then(Box::new(move |list| {
            if has_moved(list) {
                list.set_scroll_top(scrolled);
            }
        }))
}
