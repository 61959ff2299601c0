use leptos::prelude::*;

use crate::browser::browser;
use crate::state::Host;

/// The link to the tutorial, which only a whole page in its folder has beside it.
#[component]
pub fn StartHere() -> impl IntoView {
    let has_tutorial = expect_context::<Host>().is_page && browser().hosted();
    has_tutorial.then(|| view! { <a class="start" href="tutorial.html">"Start here"</a> })
}
