//! The bar at the top: the name, and what can be done with the page as a whole.

use super::keys;
use super::lab::Lab;
use super::node::{Node, el};
use super::widgets::{button, icon, icons};

pub fn header(lab: Lab) -> Vec<Node> {
    let mut parts = vec![
        el("h1", "").child(icon(icons::LOGO)).child(el("span", "").text("LCS Lab")),
        el("p", "tagline").text("See how dynamic programming finds the longest common subsequence"),
        button("keys", None, "Keys", Box::new(move |_| keys::show_help(lab))),
    ];
    if lab.core().address.is_some() {
        parts.push(button("", None, "Share", Box::new(move |_| lab.share())));
    }
    parts
}
