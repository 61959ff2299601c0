use lcs_lab_lessons::settings::Step;
use leptos::prelude::*;

use crate::components::widgets::{Icon, IconButton, IconView};
use crate::state::Playback;

/// First, back, play, forward and last.
#[component]
pub fn Transport() -> impl IntoView {
    let playback = expect_context::<Playback>();
    let play_or_pause = move || {
        let (icon, label) =
            if playback.playing.get() { (Icon::Pause, "Pause") } else { (Icon::Play, "Play") };
        view! {
            <IconView icon />
            <span>{label}</span>
        }
    };
    view! {
        <div class="transport">
            <IconButton icon=Icon::First label="First step" on_press=move || playback.stop_at(Step::At(0)) />
            <IconButton icon=Icon::Back label="Step back" on_press=move || playback.step_by(-1) />
            <button class="play" on:click=move |_| playback.toggle()>
                {play_or_pause}
            </button>
            <IconButton icon=Icon::Forward label="Step forward" on_press=move || playback.step_by(1) />
            <IconButton icon=Icon::Last label="Last step" on_press=move || playback.stop_at(Step::End) />
        </div>
    }
}
