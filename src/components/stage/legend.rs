use lcs_lab_lessons::text::Tone;
use leptos::prelude::*;

use crate::state::Stage;

/// What each colour means at this step.
#[component]
pub fn Legend() -> impl IntoView {
    let legend = expect_context::<Stage>().part(|picture| picture.legend.clone());
    let entry = |&(tone, name): &(Tone, &'static str)| {
        view! {
            <li>
                <i class=format!("tile {}", tone.class())></i>
                <span>{name}</span>
            </li>
        }
    };
    view! { <ul class="legend">{move || legend.read().iter().map(entry).collect_view()}</ul> }
}
