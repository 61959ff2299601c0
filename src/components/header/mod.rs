mod course;
mod more_menu;
mod start_here;

use leptos::either::Either;
use leptos::prelude::*;

use self::course::Course;
use self::more_menu::MoreMenu;
pub use self::start_here::StartHere;
use super::widgets::{Button, Icon, IconView};
use crate::state::{Dialog, Dialogs, Host};

/// The bar at the top: the name, the course, and what can be done with the page as a whole.
#[component]
pub fn Header() -> impl IntoView {
    let host = expect_context::<Host>();
    let dialogs = expect_context::<Dialogs>();
    let name = view! {
        <IconView icon=Icon::Logo />
        <span>"LCS Lab"</span>
    };
    // A host's outline of headings is its own.
    let name = match host.is_page {
        true => Either::Left(view! { <h1 class="name">{name}</h1> }),
        false => Either::Right(view! { <p class="name">{name}</p> }),
    };
    let share = move || view! { <Button class="share" label="Share" on_press=move || dialogs.open(Dialog::Share) /> };
    view! {
        <header role=host.landmark("banner")>
            {name}
            <Course />
            <MoreMenu />
            {host.is_page.then(share)}
        </header>
    }
}
