use lcs_lab_lessons::picture::Action;
use lcs_lab_lessons::settings::catalog::{self, TABLE_VIEWS};
use leptos::prelude::*;

use crate::browser::browser;
use crate::components::widgets::{Menu, MenuEntry};
use crate::state::{Actions, Host, SettingsState};

/// The tutorial, and the lessons in their order.
#[component]
pub fn LessonsMenu() -> impl IntoView {
    let actions = expect_context::<Actions>();
    let shown = expect_context::<SettingsState>().view;
    let entry = move |view| {
        let is_current = move || catalog::number(shown.get()) == catalog::number(view);
        let open = move || {
            if !is_current() {
                actions.run(&Action::Open(view));
            }
        };
        let (label, purpose) = match TABLE_VIEWS.contains(&view) {
            true => ("The table", "Tabulation, memoization, and the two compared"),
            false => catalog::describe(view),
        };
        view! {
            <MenuEntry label purpose on_press=open attr:role="link" attr:aria-current=move || is_current().then_some("page") />
        }
    };
    // Only a whole page in its folder has the tutorial beside it.
    let tutorial = (expect_context::<Host>().is_page && browser().hosted()).then(|| {
        view! {
            <a class="entry" href="tutorial.html">
                <b>"Start here"</b>
                <span>"A tutorial, from the first idea on"</span>
            </a>
        }
    });
    view! {
        <Menu class="lessons" label="Lessons" purpose="The tutorial, and every method in order">
            {tutorial}
            {catalog::lessons().map(entry).collect_view()}
            <MenuEntry
                label="Problems"
                purpose="A whole course, from Fibonacci and knapsack to trees"
                on_press=move || actions.open_gallery()
                class:unnumbered=true
            />
        </Menu>
    }
}
