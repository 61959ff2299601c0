use lcs_lab_lessons::settings::scoring::{MATRICES, MODES, Preset};
use lcs_lab_lessons::settings::{Choice, Name};
use leptos::prelude::*;

use super::number_field::NumberField;
use crate::components::widgets::{Button, Menu, SettingSelect, options};
use crate::state::{Address, Host, SettingsState};

/// The alignment's three scores and their presets, and on request all the rest.
#[component]
pub fn Scores() -> impl IntoView {
    let settings = expect_context::<SettingsState>();
    let address = expect_context::<Address>();
    let host = expect_context::<Host>();
    let scoring = move || settings.question.read().scoring;
    let preset = move |preset: Preset| {
        let choose = move || address.navigate(|| settings.editor.write().choose_preset(preset));
        view! { <Button label=preset.label() pressed={scoring().preset() == Some(preset)} on_press=choose /> }
    };
    // Once open it stays so, or clearing Extend would take its field away.
    let asked = RwSignal::new(false);
    let is_open = Memo::new(move |was: Option<&bool>| {
        was == Some(&true) || asked.get() || settings.editor.read().has_field(Name::Extend)
    });
    let open = move || {
        asked.set(true);
        request_animation_frame(move || host.focus("#mode"));
    };
    let matrices = MATRICES.map(|(matrix, name, _)| (Some(matrix).name(), name));
    let matrices = move || options([("none", "None")].into_iter().chain(matrices));
    let advanced = move || {
        view! {
            <NumberField name=Name::Extend label="Extend" />
            <SettingSelect name=Name::Mode label="Mode" options=options(MODES.map(|(mode, name)| (mode.name(), name))) />
            <SettingSelect name=Name::Matrix label="Matrix" options=matrices() />
        }
    };
    let presets = move || {
        view! {
            <div class="toggle" role="group" aria-label="Presets">
                {move || Preset::ALL.into_iter().map(preset).collect_view()}
            </div>
        }
    };
    let in_a_row = move || {
        view! {
            <Show when=move || is_open.get()>{advanced()}</Show>
            {presets()}
            <Show when=move || !is_open.get()>
                <Button label="More scoring" on_press=open />
            </Show>
        }
    };
    view! {
        <div class="scores">
            <Show when=move || scoring().matrix.is_none()>
                <NumberField name=Name::Match label="Match" />
                <NumberField name=Name::Mismatch label="Mismatch" />
            </Show>
            <NumberField name=Name::Gap label="Gap" />
            <Show when=move || host.is_compact() fallback=in_a_row>
                <Menu class="scoring" label="More scoring">{presets()} {advanced()}</Menu>
            </Show>
        </div>
    }
}
