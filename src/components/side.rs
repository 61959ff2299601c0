use lcs_lab_lessons::settings::View;
use leptos::prelude::*;

use super::code::Code;
use super::log::Log;
use super::rule::RuleCard;
use super::widgets::Button;
use crate::state::SettingsState;

/// The code and the log. Where there is no room for both, two tabs show one at a time.
#[component]
pub fn CodeAndLog() -> impl IntoView {
    let view = expect_context::<SettingsState>().view;
    let is_rule = move || view.get() == View::Recurrence;
    let shows_log = RwSignal::new(false);
    let tab = move |label: &'static str, is_log| move || view! { <Button label pressed=shows_log.get() == is_log on_press=move || shows_log.set(is_log) /> };
    view! {
        <div class="side">
            <div class=move || if shows_log.get() { "on-log" } else { "on-code" }>
                <div class="toggle" role="group" aria-label="Show">
                    {move || tab(if is_rule() { "Rule" } else { "Code" }, false)}
                    {tab("Log", true)}
                </div>
                <Show when=is_rule fallback=Code>
                    <RuleCard />
                </Show>
                <Log />
            </div>
        </div>
    }
}
