use lcs_lab_lessons::settings::Name;
use leptos::prelude::*;

use crate::components::widgets::Select;
use crate::state::{Host, Playback, SettingsState};

const AUTO: &str = "auto";

/// Five speeds, and any other that a link has set.
#[component]
pub fn Speed() -> impl IntoView {
    let settings = expect_context::<SettingsState>();
    let is_paced = expect_context::<Playback>().is_paced;
    let offered = match expect_context::<Host>().is_guest {
        true => ["1", "2", "8", "60", "2000"],
        false => [AUTO, "1", "2", "8", "60"],
    };
    let choose = move |speed: String| {
        settings.editor.write().set(Name::Speed, Some(&*speed).filter(|speed| *speed != AUTO));
    };
    let list = move || {
        let value =
            if is_paced.get() { AUTO.into() } else { settings.options.read().beat().print() };
        let extra = Some(&*value).filter(|value| !offered.contains(value));
        let label = |speed| if speed == AUTO { "Auto".into() } else { format!("{speed}/s") };
        let options =
            offered.into_iter().chain(extra).map(|speed| (speed.into(), label(speed))).collect();
        view! { <Select id="speed" options value on_change=choose /> }
    };
    view! {
        <div class="choice">
            <label for="speed">"Speed, in steps a second"</label>
            {list}
        </div>
    }
}
