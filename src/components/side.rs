use lcs_lab_lessons::settings::View;
use leptos::prelude::*;

use super::code::Code;
use super::log::Log;
use super::program::ProgramCard;
use super::rule::RuleCard;
use super::widgets::Button;
use crate::HAS_COURSEWORK;
use crate::state::SettingsState;

/// The code and the log. Two tabs show one at a time, unless `show` asks for both and they have room.
#[component]
pub fn CodeAndLog() -> impl IntoView {
    let SettingsState { view, options, .. } = expect_context();
    let take_turns = Memo::new(move |_| options.read().show.is_none());
    let first_tab = move || match view.get() {
        View::Recurrence => "Rule",
        _ => "Code",
    };
    let editor = Memo::new(move |_| Some(view.get()).filter(|view| view.has_editor()));
    let card = move || match editor.get() {
        None => Code().into_any(),
        Some(_) if !HAS_COURSEWORK => ().into_any(),
        Some(View::Program) => ProgramCard().into_any(),
        Some(_) => RuleCard().into_any(),
    };
    let shows_log = RwSignal::new(false);
    let tab = move |label: &'static str, is_log| move || view! { <Button label pressed=shows_log.get() == is_log on_press=move || shows_log.set(is_log) /> };
    view! {
        <div class="side" class:tabbed=take_turns>
            <div class=move || if shows_log.get() { "on-log" } else { "on-code" }>
                <div class="toggle" role="group" aria-label="Show">
                    {move || tab(first_tab(), false)}
                    {tab("Log", true)}
                </div>
                {card}
                <Log is_in_sight=Signal::derive(move || shows_log.get() || !take_turns.get()) />
            </div>
        </div>
    }
    .into_any()
}
