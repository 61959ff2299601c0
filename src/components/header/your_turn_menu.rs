use lcs_lab_lessons::classroom::Mode;
use lcs_lab_lessons::picture::Action;
use lcs_lab_lessons::settings::View;
use leptos::prelude::*;

use crate::components::widgets::{Menu, MenuEntry, aria_bool};
use crate::state::{Actions, Classroom};

/// What a learner can do with a lesson, other than watch it.
#[component]
pub fn YourTurnMenu() -> impl IntoView {
    let actions = expect_context::<Actions>();
    let mode = expect_context::<Classroom>().mode;

    let entry = move |label: &'static str, purpose, command: fn(Actions), toggles: Option<Mode>| {
        let pressed = move || toggles.map(|own| aria_bool(mode.get() == Some(own)));
        view! { <MenuEntry label purpose on_press=move || command(actions) attr:aria-pressed=pressed /> }
    };
    view! {
        <Menu class="turn" label="Your turn" purpose="Take a quiz, fill a table, check your homework">
            {entry("Quiz me", "Say what comes next, at the key steps", Actions::toggle_quiz, Some(Mode::Quiz))}
            {entry("Fill it yourself", "Type the table, and have each cell marked", Actions::toggle_practice, Some(Mode::Practice))}
            {entry("Cross out letters", "Find a common subsequence by hand", Actions::begin_puzzle, None)}
            {entry("Check my table", "Paste your homework, and see its first mistake", Actions::check_table, None)}
            {entry("Write a recurrence", "Solve a problem, and have your rule checked", Actions::begin_task, None)}
            {entry("Run your program", "Paste Python, and watch its own table fill", |actions| actions.run(&Action::Open(View::Program)), None)}
        </Menu>
    }
}
