use lcs_lab_lessons::playback::track::{self, Stretch, WHOLE};
use lcs_lab_lessons::settings::Step;
use lcs_lab_lessons::text::grouped;
use leptos::ev::PointerEvent;
use leptos::html;
use leptos::prelude::*;

use crate::state::{LessonState, Playback};

/// The slider, drawn as the phases of the run, and the step's number.
#[component]
pub fn Timeline() -> impl IntoView {
    let lesson = expect_context::<LessonState>();
    let playback = expect_context::<Playback>();
    let LessonState { step, steps, .. } = lesson;
    let phases = move || lesson.get().map_or_else(Vec::new, |lesson| lesson.phases());
    let stretches = move || track::stretches(&phases(), step.get());
    let stretch = |Stretch { name, width, done, is_current, .. }| {
        let done = format!("{}%", 100.0 * done as f32 / WHOLE as f32);
        view! {
            <li class:here=is_current style:flex=width.to_string() style=("--done", done)>
                <span>{name}</span>
            </li>
        }
    };
    let spoken = move || {
        let stretches = stretches();
        let phase =
            stretches.iter().find(|stretch| stretch.is_current).map_or("", |stretch| stretch.name);
        format!("{} of {}. {phase}", grouped(step.get()), grouped(steps.get()))
    };

    // The pointer follows the phases as drawn. The slider's own value serves keys and screen readers.
    let slider = NodeRef::<html::Input>::new();
    let is_scrubbing = StoredValue::new(false);
    let show_step = move || {
        if let Some(slider) = slider.get() {
            let last = steps.get().to_string();
            if slider.max() != last {
                slider.set_max(&last);
            }
            slider.set_value(&step.get().to_string());
        }
    };
    Effect::new(show_step);
    let slide = move |event| {
        if let Some(step) =
            Step::parse(&event_target_value(&event)).filter(|_| !is_scrubbing.get_value())
        {
            playback.stop_at(step);
        }
        show_step();
    };
    let scrub = move |event: PointerEvent| {
        let is_held = event.type_() == "pointerdown" || is_scrubbing.get_value();
        is_scrubbing.set_value(is_held && event.buttons() == 1);
        if let Some(slider) = slider.get().filter(|_| is_scrubbing.get_value()) {
            _ = slider.set_pointer_capture(event.pointer_id());
            let bounds = slider.get_bounding_client_rect();
            let fraction = (f64::from(event.client_x()) - bounds.x()) / bounds.width();
            playback.stop_at(Step::At(track::step_at(&phases(), fraction)));
        }
    };

    // Firefox moves the slider once more as the button comes up, by its own measure of the track.
    let let_go = move |_| request_animation_frame(move || _ = is_scrubbing.try_set_value(false));

    let position = move || {
        let class = if steps.get() < 1000 { "position" } else { "position long" };
        let last = grouped(steps.get());
        let width = format!("{}.5ch", 2 * last.len() + 3);
        view! { <p class=class style:width=width>{format!("{} / {last}", grouped(step.get()))}</p> }
    };

    view! {
        <div class="timeline">
            <div class="track">
                <ul aria-hidden="true">
                    {move || stretches().into_iter().map(stretch).collect_view()}
                </ul>
                <input
                    type="range"
                    node_ref=slider
                    aria-label="Step"
                    min="0"
                    aria-valuetext=spoken
                    on:input=slide
                    on:pointerdown=scrub
                    on:pointermove=scrub
                    on:pointerup=let_go
                />
            </div>
            {position}
        </div>
    }
}
