use lcs_lab_lessons::lesson::catalog::{self, COURSE, TABLE_VIEWS};
use lcs_lab_lessons::picture::Action;
use lcs_lab_lessons::settings::View;
use leptos::prelude::*;

use crate::components::widgets::Menu;
use crate::state::{Actions, Host, SettingsState};

/// The three views of the table share one entry.
fn entry_of(view: View) -> View {
    if TABLE_VIEWS.contains(&view) { View::Tabulation } else { view }
}

fn title(entry: View) -> &'static str {
    if entry == View::Tabulation { "Table" } else { catalog::title(entry) }
}

/// The views in the order of a course. The width decides whether they show as tabs or as a menu.
#[component]
pub fn Course() -> impl IntoView {
    let (host, actions) = (expect_context::<Host>(), expect_context::<Actions>());
    let settings = expect_context::<SettingsState>();
    let shown = move || entry_of(settings.view.get());
    let link = move |view: View| {
        let open = move |_| {
            if shown() != view {
                actions.run(&Action::Open(view));
            }
            host.close_menu();
        };
        view! {
            <button
                class=if COURSE.iter().any(|chapter| chapter[0] == view) { "chapter" } else { "" }
                role="link"
                title=catalog::describe(view).1
                aria-current=(shown() == view).then_some("page")
                on:click=open
            >
                {title(view)}
            </button>
        }
    };
    let links = move || {
        let entries = COURSE.into_iter().flatten().copied().filter(|&view| entry_of(view) == view);
        entries.map(link).collect_view()
    };
    move || {
        view! {
            <nav aria-label="Methods">
                <div class="tabs">{links()}</div>
                <Menu class="course" label=title(shown())>
                    {links()}
                </Menu>
            </nav>
        }
    }
}
