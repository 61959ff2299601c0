use lcs_lab_lessons::picture::Action;
use lcs_lab_lessons::settings::View;
use leptos::prelude::*;

use crate::browser::browser;
use crate::components::widgets::{Menu, MenuEntry};
use crate::state::{Actions, Dialog, Dialogs, Host};

/// The ways to take something away.
#[component]
pub fn ShareMenu() -> impl IntoView {
    let is_page = expect_context::<Host>().is_page;
    let actions = expect_context::<Actions>();
    let dialogs = expect_context::<Dialogs>();
    let entry = move |label: &'static str, purpose, dialog| {
        view! { <MenuEntry label purpose on_press=move || dialogs.open(dialog) /> }
    };
    let offline = || {
        view! {
            <a class="entry" href="lcs-lab.html" download="">
                <b>"Download for offline use"</b>
                <span>"The whole lab in one file"</span>
            </a>
        }
    };
    view! {
        <Menu class="sharing" label="Share" purpose="Links, embeds, images, slides and worksheets">
            {is_page.then(|| entry("Link or embed", "This step, to send or to put in your own page", Dialog::Share))}
            {entry("Export and worksheets", "Images, LaTeX, slides and sheets to print", Dialog::Export)}
            {is_page.then(|| view! {
                <MenuEntry label="Mark a class’s links" purpose="Who passed, and what to teach again" on_press=move || actions.run(&Action::Open(View::Marking)) />
            })}
            {(is_page && browser().hosted()).then(offline)}
        </Menu>
    }
}
