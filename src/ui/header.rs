//! The bar at the top: the name, and what can be done with the page as a whole.

use leptos::prelude::*;

use super::keys;
use super::lab::Lab;
use super::widgets::{button, icon, icons};

pub fn header(lab: Lab) -> impl IntoView {
    let is_page = lab.core().address.is_some();
    view! {
        <header>
            <h1>{icon(icons::LOGO)}"LCS Lab"</h1>
            <p class="tagline">"See how dynamic programming finds the longest common subsequence"</p>
            {button("keys", None, "Keys", Box::new(move || keys::show_help(lab)))}
            {is_page.then(|| button("", None, "Share", Box::new(move || lab.share())))}
        </header>
    }
}
