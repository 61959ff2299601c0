use lcs_lab_lessons::classroom::Mode;
use leptos::prelude::*;

use crate::components::widgets::Button;
use crate::state::{Actions, Classroom, Host};

/// The ways to use a lesson, other than watching it.
#[component]
pub fn Modes() -> impl IntoView {
    let (host, actions) = (expect_context::<Host>(), expect_context::<Actions>());
    let mode = expect_context::<Classroom>().mode;
    let is_on = move |wanted| mode.get() == Some(wanted);
    let press = move |command: fn(Actions)| {
        move || {
            host.close_menu();
            command(actions);
        }
    };
    move || {
        view! {
            <Button class="mode" label="Quiz me" pressed=is_on(Mode::Quiz) on_press=press(Actions::toggle_quiz) />
            <Button
                class="mode"
                label="Fill it yourself"
                pressed=is_on(Mode::Practice)
                on_press=press(Actions::toggle_practice)
            />
            <Button class="mode" label="Present" on_press=press(|actions| actions.present(true)) />
        }
    }
}
