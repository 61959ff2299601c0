mod lessons_menu;
mod share_menu;
mod tagline;
mod your_turn_menu;

use lcs_lab_lessons::settings::Part;
use leptos::either::Either;
use leptos::prelude::*;

use self::lessons_menu::LessonsMenu;
use self::share_menu::ShareMenu;
use self::tagline::Tagline;
use self::your_turn_menu::YourTurnMenu;
use super::inputs::InputMenus;
use super::widgets::{Icon, IconView, Menu, MenuEntry};
use crate::state::{Actions, Classroom, Host};

/// The bar at the top: what the page is, and its menus. On a phone those share one button.
#[component]
pub fn Header() -> impl IntoView {
    let host = expect_context::<Host>();
    let classroom = expect_context::<Classroom>();
    let actions = expect_context::<Actions>();
    let name = view! {
        <IconView icon=Icon::Logo />
        <span>"LCS Lab"</span>
    };
    // A host's outline of headings is its own.
    let name = match host.is_page {
        true => Either::Left(view! { <h1 class="name">{name}</h1> }),
        false => Either::Right(view! { <p class="name">{name}</p> }),
    };
    let menus = move || {
        view! {
            <LessonsMenu />
            <YourTurnMenu />
            <Show when=move || host.is_compact() && classroom.shows(Part::Views) && classroom.shows(Part::Inputs)>
                <InputMenus />
            </Show>
            <MenuEntry label="Present" purpose="Large type for a projector and a clicker" on_press=move || actions.present(true) />
            <ShareMenu />
        }
        .into_any()
    };
    view! {
        <header role=host.landmark("banner")>
            {name}
            <Tagline />
            <nav role=host.landmark("navigation") aria-label="Menus">
                <Show when=move || host.is_compact() fallback=menus>
                    <Menu class="all" label="Menu">{menus()}</Menu>
                </Show>
            </nav>
        </header>
    }
    .into_any()
}
