use lcs_lab_lessons::lesson::catalog::{self, COURSE, TABLE_VIEWS};
use lcs_lab_lessons::picture::Action;
use lcs_lab_lessons::settings::View;
use leptos::prelude::*;

use super::StartHere;
use crate::components::widgets::Menu;
use crate::state::{Actions, Host, SettingsState};

/// The views of a chapter that have an entry. The three of the table share one.
fn entries(chapter: &'static [View]) -> &'static [View] {
    if chapter == TABLE_VIEWS { &chapter[..1] } else { chapter }
}

fn title(entry: View) -> &'static str {
    if TABLE_VIEWS.contains(&entry) { "Table" } else { catalog::title(entry) }
}

/// The course by chapter. The width decides whether that is a row of tabs or one menu.
#[component]
pub fn Course() -> impl IntoView {
    let host = expect_context::<Host>();
    let actions = expect_context::<Actions>();
    let shown = expect_context::<SettingsState>().view;
    let link = move |&view: &View| {
        let is_current = move || title(shown.get()) == title(view);
        let open = move |_| {
            if !is_current() {
                actions.run(&Action::Open(view));
            }
            host.close_menu();
        };
        view! {
            <button
                role="link"
                title=catalog::describe(view).1
                aria-current=move || is_current().then_some("page")
                on:click=open
            >
                {title(view)}
            </button>
        }
    };
    let links = move |views| entries(views).iter().map(link).collect_view();
    let tab = move |(name, views)| match entries(views).len() {
        1 => links(views).into_any(),
        _ => view! { <Menu class="chapter" label=name>{links(views)}</Menu> }.into_any(),
    };
    let group = move |(name, views)| {
        let name = (entries(views).len() > 1).then_some(name);
        view! { <div role="group" aria-label=name>{links(views)}</div> }
    };
    let menu = move || {
        view! {
            <Menu class="course" label=title(shown.get())>
                <StartHere />
                {COURSE.into_iter().map(group).collect_view()}
            </Menu>
        }
    };
    view! {
        <nav aria-label="Methods">
            <div class="tabs">
                <StartHere />
                {COURSE.into_iter().map(tab).collect_view()}
            </div>
            {menu}
        </nav>
    }
}
