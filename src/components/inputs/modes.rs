use lcs_lab_lessons::classroom::Mode;
use lcs_lab_lessons::settings::View;
use leptos::prelude::*;

use crate::components::widgets::Button;
use crate::state::{Actions, Classroom, Host, SettingsState};

/// The ways to use a lesson, other than watching it.
#[component]
pub fn Modes() -> impl IntoView {
    let host = expect_context::<Host>();
    let actions = expect_context::<Actions>();
    let mode = expect_context::<Classroom>().mode;
    let view = expect_context::<SettingsState>().view;
    let is_on = move |wanted| mode.get() == Some(wanted);
    let press = move |command: fn(Actions)| host.after_closing_menu(move || command(actions));
    move || {
        view! {
            <Button class="mode" label="Quiz me" pressed=is_on(Mode::Quiz) on_press=press(Actions::toggle_quiz) />
            <Show when=move || view.get() != View::Recurrence>
                <Button
                    class="mode"
                    label="Fill it yourself"
                    pressed=is_on(Mode::Practice)
                    on_press=press(Actions::toggle_practice)
                />
            </Show>
            <Button class="mode" label="Present" on_press=press(|actions| actions.present(true)) />
        }
    }
}
