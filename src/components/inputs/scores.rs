use lcs_lab_lessons::settings::scoring::{NAMES, PRESETS};
use leptos::prelude::*;

use super::number_field::NumberField;
use crate::components::widgets::Button;
use crate::state::{Address, SettingsState};

/// The alignment's three scores, and their presets.
#[component]
pub fn Scores() -> impl IntoView {
    let (settings, address) = (expect_context::<SettingsState>(), expect_context::<Address>());
    let preset = move |(place, (label, values)): (usize, (&'static str, [&'static str; 3]))| {
        let set_all = move || {
            NAMES.into_iter().zip(values).for_each(|(name, value)| settings.edit(name, value))
        };
        let is_chosen = settings.question.read().scoring.preset() == Some(place);
        view! { <Button label pressed=is_chosen on_press=move || address.navigate(set_all) /> }
    };
    view! {
        <div class="scores">
            <NumberField name="match" label="Match" />
            <NumberField name="mismatch" label="Mismatch" />
            <NumberField name="gap" label="Gap" />
            <div class="toggle" role="group" aria-label="Presets">
                {move || PRESETS.into_iter().enumerate().map(preset).collect_view()}
            </div>
        </div>
    }
}
